import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import coinsgen
from coinsgen.model import Date, Severity
from tests.support.command import write_files
from tests.support.reading import bib, codes, one, read

GOOD = "@article{good, title={Good}, year=2020}\n"


def test_strings_joins_months_and_parentheses():
    entry = one(
        '@STRING(j = "J. " # {Sea})\n@Article(k, Title = "A {"}b" # " c", JOURNAL = J, month = May, year = 2020)'
    )
    assert (entry.title.plain, entry.container_title.plain, entry.issued) == ('A "b c', "J. Sea", Date(2020, 5))


def test_comments_and_free_text_are_passed_over():
    entries, diagnostics = read(
        "---\nlayout: bib\n---\nWrite to mq@example.org.\n% @misc{no, title={No}}\n"
        "@comment{ @misc{hidden, title={No}} }\n@Comment jabref-meta\n"
        "@misc{k, % why, = {\n  title = {100% sure}, % }\n  % year = 1999,\n  year = 2020\n}"
    )
    assert [(e.key, e.title.plain, e.issued.year, e.origin.line) for e in entries] == [("k", "100% sure", 2020, 8)]
    assert not diagnostics


def test_a_value_may_quote_an_entry():
    entries, diagnostics = read("@misc{k, abstract={Write\n@misc{x, title={X}}\nto cite.}, year=2020}\n" + GOOD)
    assert ([entry.key for entry in entries], diagnostics) == (["k", "good"], [])


@pytest.mark.parametrize(("typed", "title"), [(r'"M\"uller"', "Müller"), (r"{a \{ b}", "a { b")])
def test_escapes_that_bibtex_itself_trips_on(typed, title):
    assert bib(f"title={typed}, year=2020").title.plain == title


@pytest.mark.parametrize(
    ("typed", "code", "line"),
    [
        ("@misc{k,\n title={T}\n year=2020}", "missing-comma", 2),
        ("@misc{k, title={T},\n title={U}, year=2020}", "repeated-field", 2),
        ("@misc{k, title=T, year=2020}", "undefined-macro", 1),
        ("@misc{k, title={T},\n year=2020\n", "unclosed-entry", 2),
        ("@misc{k, title={T}},\n year=2020}", "extra-brace", 1),
        ("@misc{k, title={T},\n check this one\n year=2020}", "stray-text", 2),
        ('@misc{k, year=2020,\n title="T}', "unclosed-quote", 2),
        ("@odd{k, title={T}, year=2020}", "unknown-type", 1),
    ],
)
def test_what_is_mended(typed, code, line):
    entries, (warning,) = read(f"{typed}\n{GOOD}")
    assert [(entry.title.plain, entry.issued.year) for entry in entries] == [("T", 2020), ("Good", 2020)]
    assert (warning.severity, warning.code, warning.origin.line, warning.key) == (Severity.WARNING, code, line, "k")


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("@misc{k,\n title={Open, year=2020,\n}", '"title" is never closed'),
        ("@misc{k,\n title={A {B {C, year={2020}\n}", '"title" is never closed'),
        ('@misc{k,\n title="Open,\n year="2020"}', "quotation mark"),
        ("@misc{k,\n title {T}}", "expected name = {value}"),
        ("@misc{k,\n title={A} b}, year=2020}", 'no "{" to close'),
        ("\n@misc{k, title={" + "{" * 999 + "\\x" + "}" * 999 + "}}", "nested more than"),
        ("@misc{k,\n title={" + "x" * 1_000_001 + "}}", "longer than"),
    ],
    ids=range(7),
)
def test_a_broken_entry_costs_only_itself(typed, cause):
    entries, (error,) = read(f"{typed}\n{GOOD}")
    assert [entry.key for entry in entries] == ["good"]
    assert (error.severity, error.origin.line, error.key) == (Severity.ERROR, 2, "k")
    assert cause in error.message


@pytest.mark.parametrize(
    ("typed", "code"), [("@misc k, title={T}}", "broken-entry"), ("misc{k, title={T}}", "missing-at")]
)
def test_a_mangled_start_is_not_passed_over(typed, code):
    assert codes(read(f"{typed}\n{GOOD}")[1]) == [code]


def test_keys_that_are_missing_or_repeated():
    entries, diagnostics = read(
        "@misc{title={Tides}, author={Ada Venn}, year=2020}\n@misc{k,title={A}}@misc{k,title={B}}"
    )
    assert ([entry.key for entry in entries], codes(diagnostics)) == (["venn2020tides", "k", "k-2"], ["repeated-key"])


def test_crossref_and_xdata():
    paper, proceedings = read(
        "@xdata{elm, publisher={Elm}}\n@inproceedings{p, title={Paper}, crossref={RD}}\n"
        "@proceedings{rd, title={Rope Days}, editor={Ada Venn}, year=2018, doi={10.5555/rd}, xdata={elm}}"
    )[0]
    assert (paper.container_title.plain, paper.publisher, paper.issued.year) == ("Rope Days", "Elm", 2018)
    assert (paper.editors, paper.doi) == (proceedings.editors, "")


def test_a_circle_of_crossrefs_is_reported():
    entries, diagnostics = read("@misc{a, title={A}, crossref={b}}\n@misc{b, title={B}, crossref={a}}")
    assert (len(entries), codes(diagnostics)) == (2, ["circular-parent"])


def test_files_share_strings_and_parents_in_any_order(folder):
    write_files(
        {
            "a.bib": "@inbook{a, title={A}, publisher=elm, crossref={b}}",
            "b.bib": "@string{elm={Elm}}\n@book{b, title={B}}",
        }
    )
    chapter, _ = coinsgen.read("a.bib", "b.bib")
    assert (chapter.publisher, chapter.container_title.plain) == ("Elm", "B")


@pytest.mark.parametrize(
    ("kind", "fields", "expected"),
    [
        ("article", "journal={arXiv preprint arXiv:2101.00001}", {"type": "article", "arxiv": "2101.00001"}),
        ("article", "journal={J}, eprint={hep-th/9901001}", {"type": "article-journal", "arxiv": "hep-th/9901001"}),
        ("online", "eprint={2101.00001v2}, eprinttype={arxiv}", {"type": "article", "arxiv": "2101.00001v2"}),
        ("misc", r"howpublished={\url{https://x.org/a\_b~c}}", {"type": "webpage", "url": "https://x.org/a_b~c"}),
        ("article", "journal={J}, number=2, eid={e5}", {"issue": "2", "number": "e5"}),
        ("article", "journal={J}, entrysubtype={magazine}", {"type": "article-magazine"}),
        ("thesis", "type={mathesis}, institution={Elm}", {"genre": "Master's thesis", "publisher": "Elm"}),
        ("techreport", "number={TR-1}, location={Basel}", {"type": "report", "number": "TR-1", "place": "Basel"}),
        ("book", "series={Knots}, number=7, coden={????}", {"collection_number": "7", "extra": ()}),
        (
            "book",
            r"doi={https://doi.org/10.5555/a{\_}b}, shelf={B\&7}",
            {"doi": "10.5555/a_b", "extra": (("shelf", "B&7"),)},
        ),
    ],
)
def test_fields(kind, fields, expected):
    entry = bib(f"title={{T}}, {fields}", kind)
    assert {name: getattr(entry, name) for name in expected} == expected


_PIECES = [
    *'@{}()",=#%\\$~ \n',
    "@misc{k,",
    "@string{",
    "@comment{",
    "@preamble{",
    "title",
    "author=",
    "year=",
    " and ",
    "x",
    "1",
]


@given(st.lists(st.one_of(st.sampled_from(_PIECES), st.text(max_size=3)), max_size=40).map("".join))
@example("author={")
@example(", author={")
def test_never_raises_and_never_loses_the_entry_before(noise):
    entries, _ = read(GOOD + noise, "bibtex")
    assert entries[0].title.plain == "Good"
