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
    assert entry.title.plain == 'A "b c'
    assert entry.container_title.plain == "J. Sea"
    assert entry.issued == Date(2020, 5)


def test_comments_and_free_text_are_passed_over():
    (entry,), diagnostics = read(
        "---\nlayout: bib\n---\nWrite to mq@example.org.\n% @misc{no, title={No}}\n"
        "@comment{ @misc{hidden, title={No}} }\n@Comment jabref-meta\n"
        "@misc{k, % why, = {\n  title = {100% sure}, % }\n  % year = 1999,\n  year = 2020\n}"
    )
    assert entry.key == "k"
    assert entry.title.plain == "100% sure"
    assert entry.issued.year == 2020
    assert entry.origin.line == 8
    assert not diagnostics


def test_a_value_may_quote_an_entry():
    entries, diagnostics = read("@misc{k, abstract={Write\n@misc{x, title={X}}\nto cite.}, year=2020}\n" + GOOD)
    assert [entry.key for entry in entries] == ["k", "good"]
    assert not diagnostics


@pytest.mark.parametrize(("source", "title"), [(r'"M\"uller"', "Müller"), (r"{a \{ b}", "a { b")])
def test_escapes_that_bibtex_itself_trips_on(source, title):
    assert bib(f"title={source}, year=2020").title.plain == title


@pytest.mark.parametrize(
    ("source", "code", "line"),
    [
        ("@misc{k,\n title={T}\n year=2020}", "missing-comma", 2),
        ("@misc{k, title={T},\n title={U}, year=2020}", "repeated-field", 2),
        ("@misc{k, title=T, year=2020}", "undefined-macro", 1),
        ("@misc{k, title={T},\n year=2020\n", "unclosed-entry", 2),
        ("@misc{k, title={T}},\n year=2020}", "extra-brace", 1),
        ("@misc{k, title={T},\n check this one\n year=2020}", "stray-text", 2),
        ('@misc{k, year=2020,\n title="T}', "unclosed-quote", 2),
        ("@misc{k, title={T}, year=2020}\n note={Open", "stray-text", 1),
        ("@odd{k, title={T}, year=2020}", "unknown-type", 1),
    ],
)
def test_a_repairable_mistake_gives_a_warning(source, code, line):
    entries, (warning,) = read(f"{source}\n{GOOD}")
    assert [entry.title.plain for entry in entries] == ["T", "Good"]
    assert [entry.issued.year for entry in entries] == [2020, 2020]
    assert warning.severity is Severity.WARNING
    assert warning.code == code
    assert warning.origin.line == line
    assert warning.key == "k"


@pytest.mark.parametrize(
    ("source", "cause"),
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
def test_a_broken_entry_costs_only_itself(source, cause):
    entries, (error,) = read(f"{source}\n{GOOD}")
    assert [entry.key for entry in entries] == ["good"]
    assert error.severity is Severity.ERROR
    assert error.origin.line == 2
    assert error.key == "k"
    assert cause in error.message


@pytest.mark.parametrize(
    ("source", "code"), [("@misc k, title={T}}", "broken-entry"), ("misc{k, title={T}}", "missing-at")]
)
def test_a_mangled_start_is_not_passed_over(source, code):
    assert codes(read(f"{source}\n{GOOD}")[1]) == [code]


def test_keys_that_are_missing_or_repeated():
    entries, diagnostics = read(
        "@misc{title={Tides}, author={Ada Venn}, year=2020}\n@misc{k,title={A}}@misc{k,title={B}}"
    )
    assert [entry.key for entry in entries] == ["venn2020tides", "k", "k-2"]
    assert codes(diagnostics) == ["repeated-key"]


def test_crossref_and_xdata():
    paper, proceedings = read(
        "@xdata{elm, publisher={Elm}}\n@inproceedings{p, title={Paper}, crossref={RD}}\n"
        "@proceedings{rd, title={Rope Days}, editor={Ada Venn}, year=2018, doi={10.5555/rd}, xdata={elm}}"
    )[0]
    assert paper.container_title.plain == "Rope Days"
    assert paper.publisher == "Elm"
    assert paper.issued.year == 2018
    assert paper.editors == proceedings.editors
    assert paper.doi == ""


def test_a_circle_of_crossrefs_is_reported():
    entries, diagnostics = read("@misc{a, title={A}, crossref={b}}\n@misc{b, title={B}, crossref={a}}")
    assert len(entries) == 2
    assert codes(diagnostics) == ["circular-parent"]


def test_files_share_strings_and_parents_in_any_order(folder):
    write_files(
        {
            "a.bib": "@inbook{a, title={A}, publisher=elm, crossref={b}}",
            "b.bib": "@string{elm={Elm}}\n@book{b, title={B}}",
        }
    )
    chapter, _ = coinsgen.read("a.bib", "b.bib")
    assert chapter.publisher == "Elm"
    assert chapter.container_title.plain == "B"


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


SYNTAX_FRAGMENTS = [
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


@given(st.lists(st.one_of(st.sampled_from(SYNTAX_FRAGMENTS), st.text(max_size=3)), max_size=40).map("".join))
@example("author={")
@example(", author={")
def test_never_raises_and_never_loses_the_entry_before(noise):
    entries, _ = read(GOOD + noise, "bibtex")
    assert entries[0].title.plain == "Good"
