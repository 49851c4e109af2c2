import json

import pytest

from coinsgen.model import Date, Name, Severity
from tests.support.reading import codes, one, read


def test_the_documented_form():
    entry = one(
        """
- key: quill2020
  type: article
  title: Growth of <i>Vibrio ficta</i> in brine
  authors: ["Quill, Mara", "Ivo van Tarn", {organization: Moss and Fern Survey Group}]
  journal: Journal of Brine
  issue: 2
  date: 2020-05
  tags: [microbiology]
  links: {pdf: files/quill2020.pdf, Talk: "https://example.org/brine"}
"""
    )
    assert entry.type == "article-journal"
    assert entry.issue == "2"
    assert entry.issued == Date(2020, 5)
    assert entry.tags == ("microbiology",)
    assert entry.title.html() == "Growth of <i>Vibrio ficta</i> in brine"
    assert entry.authors[1:] == (
        Name(family="Tarn", given="Ivo", particle="van"),
        Name(literal="Moss and Fern Survey Group"),
    )
    assert [link.kind for link in entry.links] == ["pdf", "talk"]
    assert entry.origin.line == 2


def test_scalars_stay_as_typed():
    entry = one("k: {title: no, volume: 0123, version: 1.10, pages: 1_000, issue: 12:30, note: null}", "yaml")
    assert entry.key == "k"
    assert entry.title.plain == "no"
    assert entry.volume == "0123"
    assert entry.version == "1.10"
    assert entry.pages == "1_000"
    assert entry.issue == "12:30"
    assert entry.note.plain == ""


def test_csl_yaml_as_pandoc_writes_it():
    entry = one(
        "---\ntitle: My notes\nreferences:\n- id: k\n  type: article\n  title: T\n  issued:\n"
        "  - year: 2020\n    month: 5\n  author:\n  - {family: Tarn, given: Ivo, dropping-particle: van}\n...\n"
    )
    assert entry.key == "k"
    assert entry.type == "article"
    assert entry.issued == Date(2020, 5)
    assert str(entry.authors[0]) == "Ivo van Tarn"


@pytest.mark.parametrize(
    ("issued", "date"),
    [
        ({"date-parts": [["2020", 5, 1]]}, Date(2020, 5, 1)),
        ({"date-parts": [[2019], [2020]]}, Date(2019, end=Date(2020))),
        ({"date-parts": [[2020]], "season": 2}, Date(2020, season=2)),
        ({"date-parts": [[None]]}, Date()),
        ({"literal": "in press"}, Date(text="in press")),
        ({"raw": "May 2020"}, Date(2020, 5)),
    ],
)
def test_csl_dates(issued, date):
    assert one(json.dumps([{"id": 7, "type": "book", "title": "T", "issued": issued}])).issued == date


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("- key: a\n  title: A\n- key: b\n  title: B: bad\n- key: c\n  title: C\n", 4),
        ("references:\n  - {key: a, title: A}\n  - key: b\n    title: 'B\n  - {key: c, title: C}\n", 4),
        ("a:\n  title: A\n  tags:\n  - x\nb:\n  title: [B\nc:\n  title: C\n", 6),
        ('[\n {"id": "a", "title": "A"},\n {"id": "b"\n  "title": "B"},\n {"id": "c", "title": "C",}\n]', 4),
    ],
)
def test_a_syntax_error_costs_one_entry(text, line):
    entries, (error,) = read(text)
    assert [entry.key for entry in entries] == ["a", "c"]
    assert error.severity == Severity.ERROR
    assert error.key == "b"
    assert error.origin.line == line


def test_a_repeated_key_in_a_mapping_loses_no_work():
    entries, diagnostics = read("a:\n  title: One\na:\n  title: Two\n")
    assert [entry.title.plain for entry in entries] == ["One", "Two"]
    assert codes(diagnostics) == ["repeated-key"]


def test_anchors_and_merges():
    _, second = read("- &base {title: A, journal: J, year: 2020}\n- {<<: *base, title: B}\n")[0]
    assert second.title.plain == "B"
    assert second.container_title.plain == "J"


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(12)), "too-large"),
        ("a: " + "[" * 200 + "]" * 200, "too-deep"),
        ("format_version: 2\nreferences: [{title: T}]", "newer-format"),
    ],
    ids=["aliases", "depth", "version"],
)
def test_refusals(text, code):
    assert codes(read(text, "yaml")[1]) == [code]


def test_maths_and_money():
    entry = one(r"- title: $5 or $10 for $\beta$ in <script>", "yaml")
    assert entry.title.html() == "$5 or $10 for β in &lt;script&gt;"
