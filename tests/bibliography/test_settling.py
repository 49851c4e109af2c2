"""Corrections that empty a field, depend on the work's type, or settle whether two records are one work."""

import re
from pathlib import Path

import pytest

import coinsgen
from coinsgen.model import Date
from tests.support.command import write_files

PAPER = "title: Growth of bacteria in brine, authors: [Mara Quill], journal: Brine"
WORK = f"""- {{key: a, {PAPER}, date: 2020-02-29, issue: 1, selected: true, note: Old, tags: [salt], doi: 10.5555/a,
    pdf: "https://a.example/a.pdf", translator: Ivo Tarn, custom: {{shelf: B}}}}
"""
TWINS = f"- {{key: a, {PAPER}, year: 2020, doi: 10.5555/a}}\n- {{key: b, {PAPER}, year: 2020}}\n"
DOUBTFUL = f"- {{key: a, {PAPER}, year: 2020}}\n- {{key: 'b:1', {PAPER}, year: 2021}}\n"


def read(text, merge=True):
    diagnostics = coinsgen.Diagnostics()
    return coinsgen.read_text(text, merge=merge, diagnostics=diagnostics), list(diagnostics)


@pytest.mark.parametrize("merge", [True, False])
@pytest.mark.parametrize(
    ("fields", "attribute", "value"),
    [
        ("selected: false", "selected", False),
        ("number: 3", "issue", "3"),
        ("number: 3", "number", ""),
        ("number: 3, type: report", "number", "3"),
        ("number: ''", "issue", ""),
        ("article_number: e7", "number", "e7"),
        ("note: ''", "note", coinsgen.RichText()),
        ("note: null", "note", coinsgen.RichText()),
        ("tags: []", "tags", ()),
        ("authors: []", "authors", ()),
        ("doi: ''", "doi", ""),
        ("pdf: ''", "links", ()),
        ("links: {pdf: ''}", "links", ()),
        ("translator: ''", "contributors", ()),
        ("shelf: ''", "extra", ()),
        ("type: misc", "type", "document"),
        ("url: 'https://a.example/'", "type", "article-journal"),
        ("issued: 2021", "type", "article-journal"),
        ("subtitle: a study", "title", coinsgen.RichText("Growth of bacteria in brine: a study")),
        ("year: 2024", "issued", Date(2024, 2, 29)),
        ("year: 2021", "issued", Date(2021, 2)),
        ("date: 2021", "issued", Date(2021)),
        ("month: May", "issued", Date(2020, 5, 29)),
        ("day: 3", "issued", Date(2020, 2, 3)),
        ("month: ''", "issued", Date(2020)),
        ("year: in press", "issued", Date(text="in press")),
    ],
)
def test_a_correction_sets_or_empties_a_field(fields, attribute, value, merge):
    (work,), _ = read(f"{WORK}- {{corrects: a, {fields}}}", merge)
    assert getattr(work, attribute) == value


def test_an_empty_cell_of_a_table_empties_nothing(cli):
    write_files({"a.yaml": WORK, "fixes.csv": "corrects,title,note,volume\na,Brine,,4\n"})
    assert coinsgen.read("a.yaml", "fixes.csv")[0].note.plain == "Old"


@pytest.mark.parametrize(("format", "suffix"), [("yaml", "yaml"), ("csl-json", "json"), ("bibtex", "bib")])
def test_corrections_that_are_converted_alone_still_do_the_same(cli, format, suffix):
    fixes = "- {corrects: a, selected: false, number: 3, note: '', year: 2021}\n- {corrects: a, not_same_as: [b]}"
    files = {"a.yaml": f"{WORK}- {{key: b, {PAPER}, year: 2020}}", "fixes.yaml": fixes}
    assert cli("convert", "fixes.yaml", "--to", format, "-o", f"copy.{suffix}", files=files).exit_code == 0
    assert coinsgen.read("a.yaml", f"copy.{suffix}", merge=True) == coinsgen.read("a.yaml", "fixes.yaml", merge=True)


def test_a_field_stays_empty_though_another_copy_fills_it():
    (work,), _ = read(f"{WORK}- {{key: b, {PAPER}, year: 2020}}\n- {{corrects: b, note: ''}}")
    assert not work.note


@pytest.mark.parametrize(("field", "count"), [("same_as", 1), ("not_same_as", 2)])
def test_the_reported_line_settles_a_doubtful_pair(cli, field, count):
    warning = cli("build", files={"content/a.yaml": DOUBTFUL}).stderr
    Path("content/fixes.yaml").write_text(re.search("`(.*)`", warning)[1].replace("same_as", field))
    assert cli("build", "--strict").exit_code == 0
    assert len(coinsgen.read("output/publications.json")) == count


@pytest.mark.parametrize("line", ["a, not_same_as: b", "b, not_same_as: [a]", "b, not_same_as: 'doi:10.5555/A'"])
def test_not_same_as_prevents_a_merge(line):
    assert len(read(f"{TWINS}- {{corrects: {line}}}")[0]) == 2


def test_a_third_copy_does_not_join_what_is_kept_apart():
    works, _ = read(f"{TWINS}- {{key: c, {PAPER}, year: 2020}}\n- {{corrects: a, not_same_as: b}}")
    assert [work.key for work in works] == ["a", "b"]


def test_same_as_merges_anything_and_is_reported_once():
    _, problems = read(f"{WORK}- {{key: b, title: Tides, type: book}}\n- {{corrects: b, same_as: 10.5555/a}}")
    assert [problem.code for problem in problems] == ["merged"]


def test_a_corrected_year_settles_a_pair():
    _, problems = read(DOUBTFUL + "- {corrects: 'b:1', year: 2020}")
    assert [problem.code for problem in problems] == ["merged"]


def test_a_correction_that_parts_a_doubtful_pair_ends_the_doubt():
    assert read(DOUBTFUL + "- {corrects: 'b:1', type: talk}")[1] == []


@pytest.mark.parametrize(
    ("fields", "code"),
    [
        ("same_as: z", "unknown-key"),
        ("not_same_as: [b, z]", "unknown-key"),
        ("same_as: b, not_same_as: b", "contradictory-correction"),
        ("not_same_as: a", "contradictory-correction"),
    ],
)
def test_what_cannot_be_obeyed_is_an_error(fields, code):
    _, problems = read(f"{TWINS}- {{corrects: a, {fields}}}")
    assert [problem.code for problem in problems if problem.severity == "error"] == [code]
