import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.command import write_files
from tests.support.reports import NUMBERED_LISTS, PROJECT

BIB = {"a.bib": PROJECT["content/works.bib"]}


def lines(result):
    assert result.exit_code == 0, result.stderr
    return [line for line in result.stdout.splitlines() if line.strip("=-~")]


def keys(result):
    return [item["id"] for item in json.loads(result.stdout)]


def test_the_main_list_is_the_sites_own_works_in_apa(cli):
    assert lines(cli("convert", "--to", "text", files=PROJECT)) == [
        "Brine Lab",
        "2021",
        "Venn, A., & Quill, M. (2021). Tides. Sea.",
        "Tarn, I. (2021). Rope. Knot Press.",
        "2020",
        "Quill, M., & Tarn, I. (2020). Growth of Vibrio in CO₂. Brine. https://doi.org/10.5555/a_b<1>#2",
    ]


def test_a_filter_narrows_a_named_list(cli):
    result = cli("convert", "--to", "text", "--list", "annual-list", "--filter", "author: Quill", files=PROJECT)
    assert lines(result) == ["Annual list", "2021", "Journal articles", "1. Venn, A., & Quill, M. (2021). Tides. Sea."]


def test_sections_stand_above_two_levels_of_groups(cli):
    settings = "group: [year, type]\nsections: [{title: Ours, filter: {author: Quill}}]"
    result = cli("convert", "--to", "markdown", "--filter", "years: 2021", files=PROJECT | {"site.yaml": settings})
    assert [line for line in lines(result) if line.startswith("##")] == [
        *("## Ours", "### 2021", "#### Journal articles"),
        *("## Other works", "### 2021", "#### Books"),
    ]


@pytest.mark.parametrize(("name", "numbers"), NUMBERED_LISTS)
def test_numbers_follow_the_list(cli, name, numbers):
    text = cli("convert", "--to", "text", "--list", name, files=PROJECT).stdout
    assert re.findall(r"(?m)^(\d)\. ", text) == list(map(str, numbers))


def test_a_numeric_style_is_numbered_unless_the_settings_say_otherwise(cli):
    command = ("convert", "a.bib", "--to", "text", "--style", "ieee")
    assert re.findall(r"\[\d\]", cli(*command, files=BIB).stdout) == ["[1]", "[2]", "[3]", "[4]"]
    assert "[1]" not in cli(*command, files={"site.yaml": "numbering: none"}).stdout


def test_a_report_of_named_files_lists_each_work_once(cli):
    files = BIB | {"b.bib": BIB["a.bib"].replace("{brine,", "{again,")}
    assert cli("convert", "a.bib", "b.bib", "--to", "text", files=files).stdout.count("Growth of") == 1


def test_a_csl_file_gives_the_style(cli, pandoc):
    style = """<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
        <info><title/><id/><category citation-format="numeric"/></info><citation><layout/></citation>
        <bibliography><layout><text variable="publisher" font-style="italic"/></layout></bibliography></style>"""
    result = cli("convert", "--to", "markdown", "--style", "a.csl", files=PROJECT | {"a.csl": style})
    assert "2\\. *Knot Press*" in lines(result)
    assert "1\\. Tides" in lines(result)
    assert "the style prints nothing for this work" in result.stderr


def test_a_retracted_work_says_so(cli, monkeypatch):
    notices = lambda self, entry: [("retraction", "10.5555/gone")] if entry.doi else []  # noqa: E731
    monkeypatch.setattr("coinsgen.project.fetched.records.FetchedData.notices", notices)
    text = cli("convert", "--to", "markdown", files=PROJECT).stdout
    assert text.count(r"\[[Retracted](https://doi.org/10.5555/gone)\]") == 1


def test_text_keeps_the_exponents_of_a_formula_apart(cli):
    files = {"a.bib": "@book{a, title={On $x^{n+1} y_i^2$}, year=2020}"}
    assert "On x^(n+1) y_i²" in cli("convert", "a.bib", "--to", "text", files=files).stdout


def test_without_sources_any_format_gets_the_published_works(cli):
    result = cli("convert", "--to", "csl-json", files=PROJECT)
    assert keys(result) == ["brine", "rope", "tides", "theirs"]
    assert "secret" not in result.stdout
    assert "secret" in cli("convert", "content/works.bib", "--to", "csl-json").stdout


def test_a_filter_keeps_the_order_of_the_input_and_a_list_has_its_own(cli):
    assert keys(cli("convert", "--to", "csl-json", "--filter", "years: 2021", files=PROJECT)) == ["rope", "tides"]
    assert keys(cli("convert", "--to", "csl-json", "--list", "up")) == ["tides", "rope", "brine"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--list", "anual list"], 'did you mean "annual-list"?'),
        (["--filter", "yeers: 2020"], 'did you mean "years"?'),
        (["--filter", "2020"], "--filter: error: give each name with its value"),
        (["--filter", ""], "--filter is empty"),
        (["--style", "apaa"], 'did you mean "apa"?'),
    ],
)
def test_a_mistake_is_explained_and_nothing_is_written(cli, arguments, message):
    result = cli("convert", "--to", "text", "-o", "out.txt", *arguments, files=PROJECT)
    assert (result.exit_code, Path("out.txt").exists()) == (2, False)
    assert message in result.stderr


def test_a_source_is_needed_without_settings(cli):
    result = cli("convert", "--to", "text", files={"content/a.bib": BIB["a.bib"]})
    assert result.exit_code == 2
    assert "SOURCE" in result.stderr


@pytest.mark.parametrize("arguments", [[], ["content/works.bib", "--filter", "years: 2020"]])
def test_a_source_is_not_replaced_by_a_part_of_itself(cli, arguments):
    result = cli("convert", *arguments, "--to", "bibtex", "-o", "content/works.bib", files=PROJECT)
    assert "[bad-output]" in result.stderr
    assert Path("content/works.bib").read_text("utf-8") == PROJECT["content/works.bib"]


def test_an_empty_list_is_reported_and_replaces_no_file(cli):
    result = cli("convert", "--to", "text", "--filter", "years: 1999", "-o", "old", files=PROJECT | {"old": "Kept"})
    assert (result.exit_code, Path("old").read_text("utf-8")) == (1, "Kept")
    assert "[empty-list]" in result.stderr


def test_word_says_which_extra_it_needs(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "docx", None)
    result = cli("convert", "--to", "docx", "-o", "a.docx", files=PROJECT)
    assert result.exit_code == 2
    assert "coinsgen[docx]" in result.stderr


def test_word_is_not_sent_to_a_terminal(folder):
    write_files(PROJECT)
    controller, terminal = pytest.importorskip("pty").openpty()
    command = [sys.executable, "-B", "-m", "coinsgen", "convert", "--to", "docx"]
    try:
        result = subprocess.run(command, stdout=terminal, stderr=subprocess.PIPE, text=True, timeout=60)
    finally:
        os.close(controller)
        os.close(terminal)
    assert result.returncode == 2
    assert "name a file with -o" in result.stderr
