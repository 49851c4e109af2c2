import pytest
from hypothesis import given

import coinsgen
from coinsgen.openurl import context_for_resolver
from tests.support.reading import bib, span_of
from tests.support.strategies import entries

_AUTHOR = "aulast aufirst auinit auinit1 auinitm ausuffix au aucorp "
STANDARD_KEYS = {
    "journal": _AUTHOR + "atitle title jtitle stitle date chron ssn quarter volume part issue spage epage pages artnum"
    " issn eissn isbn coden sici genre",
    "book": _AUTHOR + "btitle atitle title place pub date edition tpages series spage epage pages issn isbn bici genre",
    "dissertation": _AUTHOR + "title co cc inst advisor date tpages isbn degree",
    "patent": "inventor invlast invfirst title co cc kind applcc applnumber number date applyear appldate assignee",
    "dc": "title creator subject description publisher contributor date type format identifier source language",
}


@pytest.mark.parametrize(
    ("kind", "fields", "format", "expected"),
    [
        (
            "article",
            "journal={J}, month={Winter}, pages={545--7}, issn={0096-0551 (print), 1873-6742 (electronic)}",
            "journal",
            {"atitle": "T", "ssn": "winter", "spage": "545", "epage": "547", "issn": "0096-0551", "eissn": "1873-6742"},
        ),
        ("article", "journal={J}, month={2nd Quarter}, eid=e7", "journal", {"quarter": "2", "artnum": "e7"}),
        (
            "book",
            "isbn={0-201-13448-9}, pagetotal=99",
            "book",
            {"btitle": "T", "isbn": "0-201-13448-9", "tpages": "99"},
        ),
        ("incollection", "booktitle={B}", "book", {"genre": "bookitem", "atitle": "T", "btitle": "B"}),
        ("inproceedings", "booktitle={B}", "book", {"genre": "proceeding", "atitle": "T", "btitle": "B"}),
        ("techreport", "institution={Elm}", "book", {"genre": "report", "btitle": "T", "pub": "Elm"}),
        ("phdthesis", "school={Elm}", "dissertation", {"title": "T", "inst": "Elm", "degree": "PhD thesis"}),
        ("patent", "number={US4405829A}, author={Ada Venn}", "patent", {"cc": "US", "kind": "A", "invlast": "Venn"}),
        ("software", "author={Ada Venn}", "dc", {"type": "computerProgram", "creator": "Venn, Ada"}),
    ],
)
def test_each_format(kind, fields, format, expected):
    context = span_of(bib(f"title={{T}}, year=2020, {fields}", kind))
    assert context.get("ctx_ver") == "Z39.88-2004"
    assert context.format == format
    assert {key: context.get(f"rft.{key}") for key in expected} == expected


def test_identifiers_and_referrer():
    entry = bib("title={T}, journal={J}, doi={10.5555/a+b}, pmid=7, url={https://x.org/a}, oclc=12")
    context = coinsgen.parse_span(coinsgen.coins(entry, site_url="https://earth.example.edu/pubs/"))
    assert context.get_all("rft_id") == ["info:doi/10.5555/a+b", "info:pmid/7", "info:oclcnum/12", "https://x.org/a"]
    assert context.get("rfr_id") == "info:sid/earth.example.edu:coinsgen"


@given(entries())
def test_any_text_survives_the_span(entry):
    span = coinsgen.coins(entry)
    context = coinsgen.parse_span(span)
    assert all(pair.count("=") == 1 and not pair.endswith("=") for pair in span.split('"')[3].split("&amp;"))
    assert entry.title.plain in {context.get(f"rft.{key}") for key in ("atitle", "btitle", "title")}
    assert context.get("rft.description") == entry.abstract.plain
    values = {value for _, value in context.pairs}
    assert all(name.inverted in values or name.surname in values for name in entry.authors)
    if context.format == "book":
        assert context.get("rft.pub") == entry.publisher
        assert context.get("rft.place") == entry.place
    if context.format == "journal":
        assert context.get("rft.jtitle") == entry.container_title.plain
        assert context.get("rft.volume") == entry.volume


@given(entries())
def test_a_resolver_gets_only_the_standards_keys(entry):
    context = context_for_resolver(entry)
    assert {key[4:] for key, _ in context.pairs if key.startswith("rft.")} <= set(STANDARD_KEYS[context.format].split())
