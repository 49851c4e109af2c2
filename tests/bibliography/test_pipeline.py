"""Every command, and the Python API, makes the same bibliography from the same sources."""

import json
from pathlib import Path

import pytest

import coinsgen
from tests.support.command import write_files

PAPER = "title={Knots and splices at sea}, author={Quill, Mara}, journal={Rope}, year=2020"
FILES = {
    "content/a.bib": f"@article{{a, {PAPER}, owner={{mq}}}}\n@book{{b, title={{Tides}}, year=2019}}",
    "content/b.bib": f"@article{{a, {PAPER}, volume=4}}\n@article{{c, {PAPER}, pages={{1--9}}}}",
    "content/fixes.yaml": "- {corrects: b, title: Tides and salt}",
    "site.yaml": "title: Lab",
}


@pytest.fixture
def published(cli):
    assert cli("build", files=FILES).exit_code == 0
    return Path("output/publications.json").read_text("utf-8")


def test_a_build_merges_corrects_and_hides(published):
    paper, book = json.loads(published)
    assert paper["volume"] == "4"
    assert paper["page"] == "1-9"
    assert paper["custom"].keys() == {"other_keys"}
    assert book["title"] == "Tides and salt"


def test_convert_gives_what_a_build_publishes(cli, published):
    assert cli("convert", "content", "--public", "--merge", "--to", "csl-json").stdout == published


def test_the_api_gives_what_a_build_publishes(published):
    assert coinsgen.write(coinsgen.load_project().entries(), "csl-json") == published
    entries = coinsgen.read(*sorted(Path("content").iterdir()), public=True, merge=True)
    assert coinsgen.write(entries, "csl-json") == published


def test_a_plain_conversion_makes_corrections_too(cli):
    result = cli("convert", "content/a.bib", "content/fixes.yaml", "--to", "csl-json", files=FILES)
    assert [item["title"] for item in json.loads(result.stdout)] == ["Knots and splices at sea", "Tides and salt"]


def test_a_file_of_corrections_can_be_converted_alone(cli):
    result = cli("convert", "content/fixes.yaml", "--to", "bibtex", files=FILES)
    assert result.exit_code == 0
    assert "corrects = {b}" in result.stdout


def test_a_page_is_a_source_for_every_command(cli):
    page = "<ul><li>Quill, M. (2020). Growth of cells in cold brine. <i>Journal of Brine</i>, 4, 10-19.</ul>"
    write_files({"list.html": page})
    assert [entry.volume for entry in coinsgen.read("list.html")] == ["4"]
    assert "Built 1 work" in cli("build", "list.html").stderr
