"""A page that the release annotated can be checked, annotated again and restored."""

import shutil
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

import coinsgen
from tests.release.paths import PROJECT, V1

ORIGINAL = (V1 / "annotated/original.html").read_bytes()
TITLES = ["Growth of Vibrio ficta in brine", "Rope and its knots", "Tides of the Århus Bight"]


@pytest.fixture
def page_file(folder):
    """Copy the annotated page, which has Windows line ends and is in Windows-1252."""
    return Path(shutil.copyfile(V1 / "annotated/annotated.html", "page.html"))


def test_remove_gives_the_original_bytes_back(page_file, cli):
    assert page_file.read_bytes().count(b"Z3988") == 3
    assert cli("annotate", page_file, "--remove", "--in-place").exit_code == 0
    assert page_file.read_bytes() == ORIGINAL


def test_a_second_run_replaces_the_releases_insertions(page_file, cli):
    options = ["--bib", PROJECT / "content/works.bib", "--resolver", "https://new.example.edu/openurl"]
    assert cli("annotate", page_file, *options, "--in-place").exit_code == 0
    page = BeautifulSoup(page_file.read_bytes(), "html5lib")
    contexts = [coinsgen.parse_span(str(span)) for span in page.select('span.Z3988[data-coinsgen="1"]')]
    assert [context.get("rft.atitle") or context.get("rft.btitle") for context in contexts] == TITLES
    assert len(page.select('.coinsgen-find a[href^="https://new.example.edu/openurl?"]')) == 3
    assert b"resolver.example.edu" not in page_file.read_bytes()
    cli("annotate", page_file, "--remove", "--in-place")
    assert page_file.read_bytes() == ORIGINAL


def test_the_releases_spans_pass_the_check(page_file, cli):
    result = cli("check", page_file, "--strict")
    assert result.exit_code == 0, result.stderr
