"""Dates that are approximate, open, partly unknown or before the common era, and the date of a first edition."""

import json

import pytest

import coinsgen
from coinsgen.formats.values.dates import read_date, read_date_fields
from coinsgen.formats.zotero_rdf import rdf_item
from coinsgen.model import Date, Entry, RichText
from coinsgen.openurl.from_entry import context_for_span
from tests.support.reading import one

CIRCA = Date(1723, is_approximate=True)
OPEN = Date(1988, is_open_ended=True)
NINETIES = Date(1990, end=Date(1999))


def book(issued, **fields):
    return Entry(key="k", type="book", title=RichText("Tides"), issued=issued, **fields)


@pytest.mark.parametrize(
    ("text", "date"),
    [
        *((text, CIRCA) for text in ("1723~", "1723?", "1723%", "~1723", "ca. 1723", "c.1723", "Circa 1723")),
        *((text, CIRCA) for text in ("[1723?]", "[ca. 1723]", "um 1723", "1723 (?)")),
        *((text, OPEN) for text in ("1988/..", "1988-", "1988–", "1988 - present", "1988 to date")),
        *((text, NINETIES) for text in ("199X", "199u", "[199-?]", "1990s")),
        *((text, Date(-344)) for text in ("-0343", "-344", "344 BCE", "344 B.C.", "344 v. Chr.")),
        ("19XX", Date(1900, end=Date(1999))),
        ("1999-XX-XX", Date(1999)),
        ("1999-05-XX", Date(1999, 5)),
        ("1934~/1936~", Date(1934, end=Date(1936), is_approximate=True)),
        ("-0383/-0321", Date(-384, end=Date(-322))),
        ("ca. 384–322 BC", Date(-384, end=Date(-322), is_approximate=True)),
        ("AD 79", Date(79)),
        ("c1999", Date(1999)),  # a catalogue's year of copyright
        ("2020/", Date(2020)),  # as RIS writes a year
        ("2020-05-13T10:00:00-05:00", Date(2020, 5, 13)),
        ("Dec. 2020", Date(2020, 12)),
    ],
)
def test_a_date_is_read_without_a_warning(text, date):
    parsed = read_date(text)
    assert (parsed.date, parsed.problem) == (date, "")


def test_a_range_without_a_start_is_reported():
    assert read_date("../1997").problem == "the range has no start"


def test_a_separate_month_leaves_the_year_approximate():
    assert read_date_fields("ca. 1723", "May").date == Date(1723, 5, is_approximate=True)


@pytest.mark.parametrize(
    ("field", "date"),
    [
        ("date={1723~}", CIRCA),
        ("date={1723%}", CIRCA),
        ("year={ca.~1723}", CIRCA),
        ("year={1723~}", CIRCA),
        ("date={1988/}", OPEN),
        ("year={1988--}", OPEN),
        ("date={-0343}", Date(-344)),
        ("date={May~2020}", Date(2020, 5)),
    ],
)
def test_bibtex(field, date):
    assert one(f"@book{{k, title={{Tides}}, {field}}}", "bibtex").issued == date


@pytest.mark.parametrize("field", ["origdate", "origyear"])
def test_the_original_date_is_exported(field):
    entry = one(f"@book{{k, title={{Tides}}, {field}={{1867}}, date={{2004}}}}", "bibtex")
    assert json.loads(coinsgen.write([entry], "csl-json"))[0]["original-date"] == {"date-parts": [[1867]]}


@pytest.mark.parametrize(
    ("issued", "date"),
    [
        ({"date-parts": [[1723]], "circa": True}, CIRCA),
        ({"date-parts": [[1723]], "circa": 1}, CIRCA),
        ({"date-parts": [[1723]], "circa": False}, Date(1723)),
        ({"raw": "1723", "circa": "true"}, CIRCA),
        ({"date-parts": [[1988], [0]]}, OPEN),
        ({"raw": "1988/"}, OPEN),
        ({"date-parts": [[-1200]]}, Date(-1200)),
        ({"date-parts": [[868, 5, 11]]}, Date(868, 5, 11)),
    ],
)
def test_csl(issued, date):
    assert one(json.dumps([{"id": "k", "title": "Tides", "issued": issued}]), "csl-json").issued == date


def test_an_open_range_in_yaml():
    assert one("- {title: Tides, date: 1988/}", "yaml").issued == OPEN


def test_an_approximate_date_in_hayagriva():
    assert one("k: {type: book, title: Tides, date: ~1723, page-total: 9}", "yaml").issued == CIRCA


@pytest.mark.parametrize("format", ["bibtex", "yaml", "csl-json"])
@pytest.mark.parametrize(
    "date",
    [
        CIRCA,
        OPEN,
        NINETIES,
        Date(-1),
        Date(-1200),
        Date(-44, 3, 15),
        Date(79),
        Date(-384, end=Date(-322), is_approximate=True),
        Date(1988, 5, is_approximate=True, is_open_ended=True),
        Date(1723, season=1, is_approximate=True),
        Date(1723, text="reprinted", is_approximate=True),
    ],
    ids=str,
)
def test_a_date_comes_back(date, format):
    back = one(coinsgen.write([book(date, original_date=date)], format), format)
    assert (back.issued, back.original_date) == (date, date)


def test_biblatex_gets_an_unescaped_tilde():
    assert "date = {1723~}" in coinsgen.write([book(CIRCA)], "bibtex")


@pytest.mark.parametrize(("date", "text"), [(CIRCA, "1723"), (OPEN, "1988"), (Date(-344), "344 BCE")])
def test_coins(date, text):
    assert context_for_span(book(date)).get("rft.date") == text


@pytest.mark.parametrize(("date", "text"), [(CIRCA, "ca. 1723"), (OPEN, "1988–"), (Date(-344), "344 BCE")])
def test_zotero(date, text):
    assert f"<dc:date>{text}</dc:date>" in rdf_item(book(date), "k")


def test_zotero_gets_the_original_date():
    assert "Original Date: 1867" in rdf_item(book(Date(2004), original_date=Date(1867)), "k")
