"""Slips of the hand, which must cost no file and pass in no silence."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.command import REPOSITORY, snapshot, write_files

BIB = "@article{a, author={Quill, Mara}, title={Growth in cold brine}, journal={Brine}, year=2020, grant={HUSH}}"
PROJECT = {
    "site.yaml": "library: {catalogue_api: {system: koha, base: 'http://127.0.0.1:9/'}}",
    "content/a.bib": BIB,
    "page.html": "<ul><li>Quill, M. (2020). Growth in cold brine. Brine.</ul>",
    "empty.bib": "",
    "desk.sqlite": "stands for the database",
}


@pytest.mark.parametrize(
    ("command", "code"),
    [
        ("annotate page.html --check --report page.html", "bad-output"),
        ("annotate page.html -o content/a.bib", "bad-output"),
        ("annotate page.html -o site.yaml", "bad-output"),
        ("holdings --report content/a.bib", "bad-output"),
        ("desk requests --csv desk.sqlite", "bad-output"),
        ("add 10.5555/a --to site.yaml", "bad-output"),
        ("convert content/a.bib --to coins -o content/a.bib", "bad-output"),
        ("convert page.html --to bibtex -o page.html", "bad-output"),
        ("convert content/a.bib --to ris -o new/", "bad-output"),
        ("convert empty.bib --to bibtex -o content/a.bib", "not-replaced"),
    ],
)
def test_a_result_never_replaces_an_input_or_empties_a_file(cli, folder, command, code):
    write_files(PROJECT)
    before = snapshot(folder)
    result = cli(*command.split())
    assert result.exit_code > 0
    assert f"[{code}]" in result.stderr
    assert snapshot(folder) == before


def test_a_bibliography_can_be_tidied_in_place(cli):
    assert cli("convert", "content/a.bib", "--to", "bibtex", "-o", "content/a.bib", files=PROJECT).exit_code == 0
    assert "  year = {2020},\n" in Path("content/a.bib").read_text("utf-8")


@pytest.mark.parametrize(
    ("files", "said"),
    [
        (
            {"site.yaml": "\nsources: [content, 'gone/*.bib']"},
            'site.yaml:2: warning: sources: there is no folder "gone"',
        ),
        ({"site.yaml": "\ncontent: contnet"}, "site.yaml:2: error: content: there is no folder"),
        ({"site.yaml": "\nstyle: appa"}, "site.yaml:2: error: style:"),
        ({"site.yaml": "resolver: https://[your-library].example.edu/"}, "base must be a whole address"),
        ({"content/a.md": "---\ndraft: true\nA plan"}, "a.md:1: error: the front matter is never closed"),
        ({"content/old/refs": BIB}, "[unread-bibliography]"),
        ({"content/b.bib": "@book{b, title={B}, url={" + "word " * 1000 + "}}"}, "[missing-link]"),
        ({"content/b.bib": "%PDF-1.7\n1 0 obj"}, "[not-text]"),
        ({"themes/default/templates/partials/entry.html": "{% macro entry() %}{% endmacro %}"}, "entry(work)"),
    ],
)
def test_a_slip_in_a_project_is_named(cli, files, said):
    result = cli("build", "--strict", files={"content/a.bib": BIB} | files)
    assert result.exit_code > 0
    assert said in result.stderr


@pytest.mark.parametrize(
    ("name", "is_built"),
    [("content/b.bib", False), ("site.yaml", False), ("content/cv.pdf", True), ("content/about.md", True)],
)
def test_a_link_whose_file_has_moved_is_named(cli, symlink, name, is_built):
    write_files({"content/a.bib": BIB})
    symlink(name, "moved")
    assert "leads to no file" in cli("build").stderr
    assert Path("output").exists() == is_built


def test_private_fields_need_no_brackets(cli):
    assert cli("build", files={"content/a.bib": BIB, "site.yaml": "private_fields: cost, grant"}).exit_code == 0
    assert not any(b"HUSH" in content for content in snapshot("output").values())


def test_a_page_that_cannot_be_written_does_not_stop_the_others(cli):
    files = {"in/a/p.html": PROJECT["page.html"], "in/b/p.html": PROJECT["page.html"], "out/a": "a file"}
    result = cli("annotate", "in", "-o", "out", files=files)
    assert result.exit_code == 1
    assert "Z3988" in Path("out/b/p.html").read_text("utf-8")


@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_standard_output_on_a_full_disk_is_one_line(folder, unbuffered):
    resource = pytest.importorskip("resource", reason="this system cannot limit a file's size")
    write_files({"a.bib": BIB})
    with Path("out.ris").open("wb") as output:
        done = subprocess.run(
            [sys.executable, "-B", "-m", "coinsgen", "convert", "a.bib", "--to", "ris"],
            env=os.environ | {"PYTHONPATH": str(REPOSITORY), "PYTHONUNBUFFERED": unbuffered},
            stdout=output,
            stderr=subprocess.PIPE,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20, 20)),
        )
    (line,) = done.stderr.splitlines()
    assert done.returncode == 1
    assert b"[cannot-write]" in line
