"""Every attribute of an entry is in the field table, and comes back from every format that can hold it."""

import pytest
from msgspec import structs

import coinsgen
from coinsgen.formats.fields import FIELDS
from coinsgen.formats.registry import FORMATS
from coinsgen.model import Contributor, Date, Entry, Link, Name, RichText
from tests.support.reading import one

# These say where an entry came from and how it relates to others. Reading works them out, and no file stores them.
DERIVED = {"origin", "preprint_key", "published_key"}
# These are written as part of a record's frame or of a list of names, and so have no row of their own.
WITHOUT_A_ROW = {"key", "type", "more_authors", "more_editors", "extra"}
STORED = [name for name in Entry.__struct_fields__ if name not in DERIVED]
ROUND_TRIP_FORMATS = [format.name for format in FORMATS if format.reader and format.writer]

# For each format, the attributes that it has no place for.
CANNOT_HOLD = {
    "ris": {
        *("more_authors", "more_editors", "status", "event_title", "event_place", "eissn", "number_of_pages"),
        *("abbr", "award", "thumbnail", "selected", "extra", "original_date", "issue_title", "other_keys"),
    }
}
# RIS shares a tag between two attributes, and tells them apart by the type of work.
TYPE_FOR_RIS = {"version": "software"}

# A value for each attribute that cannot take just any value of its type.
SAMPLES = {
    "type": "patent",
    "other_keys": ("old_key", "older--key"),
    "authors": (Name(family="Quill", given="Mara"),),
    "editors": (Name(family="Tarn", given="Ivo", particle="van"),),
    "contributors": (Contributor("translator", Name(family="Venn", given="Ada")),),
    "pages": "10-19",
    "number_of_pages": "240",
    "doi": "10.5555/brine.2020.1",
    "isbns": ("978-0-306-40615-7",),
    "issns": ("0028-0836",),
    "eissn": "1476-4687",
    "pmid": "12345",
    "pmcid": "PMC12345",
    "arxiv": "2001.00001",
    "url": "https://example.org/brine",
    "tags": ("salt", "sea water"),
    "links": (Link("pdf", "https://example.org/brine.pdf"),),
    "extra": (("shelf", "B 12"),),
}


def sample(name):
    """A value for the attribute. A new attribute gets one by its type, so that it is tested at once."""
    by_type = {str: "Sample", RichText: RichText("Sample"), Date: Date(2020, 5, 17), bool: True}
    return SAMPLES.get(name) or by_type[type(getattr(Entry(key=""), name))]


def round_trip(entry, format):
    return one(coinsgen.write([entry], format), format)


def test_the_table_has_one_row_for_each_attribute():
    assert sorted(field.attribute for field in FIELDS) == sorted(set(STORED) - WITHOUT_A_ROW)


@pytest.mark.parametrize("format", ROUND_TRIP_FORMATS)
@pytest.mark.parametrize("name", STORED)
def test_an_attribute_comes_back_from_every_format_that_can_hold_it(name, format):
    entry_type = TYPE_FOR_RIS.get(name, "report") if format == "ris" else "report"
    base = Entry(key="k", type=entry_type, title=RichText("Tides"), authors=SAMPLES["authors"], url=SAMPLES["url"])
    entry = structs.replace(base, **{name: sample(name)})
    comes_back = getattr(round_trip(entry, format), name) == sample(name)
    assert comes_back == (name not in CANNOT_HOLD.get(format, ()))


@pytest.mark.parametrize("format", [name for name in ROUND_TRIP_FORMATS if name not in CANNOT_HOLD])
@pytest.mark.parametrize("entry_type", ["article-journal", "book", "chapter", "thesis", "software"])
def test_all_attributes_come_back_together(entry_type, format):
    entry = Entry(**{name: sample(name) for name in STORED} | {"type": entry_type})
    back = round_trip(entry, format)
    assert structs.replace(back, origin=entry.origin) == entry
