"""The words of the web layout."""

import pytest

from coinsgen.model import Date, Entry, Name, RichText
from coinsgen.model.entry import TYPES, Contributor
from coinsgen.project.theme import Theme
from coinsgen.styles.web import WebStyle

OSK, VENN = Name(family="Osk", given="Pell"), Name(family="Venn", given="Ada")


def style(**replacements):
    strings = Theme().strings
    strings.update(replacements)
    return WebStyle(strings)


def venue(entry_type, container="", strings=None, **fields):
    entry = Entry(key="a", type=entry_type, container_title=RichText.of([container]), **fields)
    return style(**strings or {}).venue(entry)


@pytest.mark.parametrize(
    ("date", "text"),
    [
        (Date(1723, is_approximate=True), "ca. 1723"),
        (Date(1988, is_open_ended=True), "1988–"),
        (Date(-344), "344 BCE"),
        (Date(-344, is_approximate=True), "ca. 344 BCE"),
        (Date(-44, 3, 15), "15 March 44 BCE"),
        (Date(-384, end=Date(-322)), "384–322 BCE"),
        (Date(-27, end=Date(14)), "27 BCE–14"),
        (Date(1723, end=Date(1730, is_approximate=True)), "ca. 1723–1730"),
        (Date(2020, 5, end=Date(2020, 6)), "May–June 2020"),
        (Date(2020, 5, 3, end=Date(2020, 5, 7)), "3–7 May 2020"),
        (Date(2020, end=Date(2020)), "2020"),
        (Date(text="in press"), "in press"),
    ],
)
def test_dates(date, text):
    assert style().date(date) == text


def test_a_reprint_shows_its_original_date():
    reprint = venue("book", publisher="Elm", issued=Date(2004), original_date=Date(1867))
    assert reprint == "Elm, 2004, first published 1867"


def test_every_type_has_a_name_of_its_own():
    assert len({style().type_name(entry_type) for entry_type in TYPES}) == len(TYPES)


def test_a_type_whose_name_a_site_gave_keeps_it_as_its_heading():
    assert style(type_review="Rezension").type_name("review", plural=True) == "Rezension"


@pytest.mark.parametrize(
    ("entry_type", "container", "fields", "text"),
    [
        ("book", "", {"volume": "19", "issue": "1"}, "vol. 19, no. 1"),
        ("book", "", {"volume": "19", "number": "1"}, "vol. 19, no. 1"),
        ("book", "", {"volume": "19", "collection_number": "1"}, "vol. 19, no. 1"),
        ("book", "", {"collection_title": "Salt Studies", "collection_number": "7"}, "Salt Studies 7"),
        ("book", "", {"volume": "Bd. 3"}, "Bd. 3"),
        ("book", "", {"volume": "XII A"}, "vol. XII A"),
        ("book", "", {"pages": "xii + 224"}, "xii + 224 pp."),
        ("book", "", {"pages": "15-20"}, "pp. 15–20"),
        ("book", "", {"status": "published", "issued": Date(2016)}, "2016"),
        ("book", "", {"status": "in press", "issued": Date(2016)}, "2016, in press"),
        ("report", "", {"number": "12"}, "Report 12"),
        ("paper-conference", "Jars", {"volume": "119", "number": "440"}, "In <i>Jars</i>, vol. 119, no. 440"),
        ("paper-conference", "In Conference on Brine", {}, "<i>In Conference on Brine</i>"),
        ("chapter", "Inland Seas", {}, "In <i>Inland Seas</i>"),
        ("article-journal", "Brine", {"volume": "4", "issue": "2", "pages": "10-19"}, "<i>Brine</i> 4(2), 10–19"),
        ("article-journal", "Brine", {"issue": "2", "pages": "10-19"}, "<i>Brine</i>, no. 2, pp. 10–19"),
        ("article-journal", "Brine", {"volume": "4", "issue_title": RichText.of(["Jars"])}, "<i>Brine</i> 4, “Jars”"),
        ("article-journal", "Brine", {"pages": "10.5555/a", "doi": "10.5555/a"}, "<i>Brine</i>"),
        ("periodical", "", {"volume": "6", "issue_title": RichText.of(["A & B"])}, "“A &amp; B”, vol. 6"),
    ],
)
def test_venues(entry_type, container, fields, text):
    assert venue(entry_type, container, **fields) == text


@pytest.mark.parametrize(
    ("edition", "text"),
    [
        ("1", "1st ed."),
        ("2.", "2nd ed."),
        ("3", "3rd ed."),
        ("12", "12th ed."),
        ("21", "21st ed."),
        ("3rd", "3rd ed."),
        ("Revised", "Revised ed."),
        ("Revised edition", "Revised edition"),
        ("2ed", "2ed"),
        ("第2版", "第2版"),
    ],
)
def test_editions(edition, text):
    assert venue("book", edition=edition) == text


@pytest.mark.parametrize(
    ("strings", "fields", "text"),
    [
        ({"edition": "{edition}. Aufl."}, {"edition": "3"}, "3. Aufl."),
        ({"edition": "{edition} éd.", "ordinal": "{number}e"}, {"edition": "3"}, "3e éd."),
        ({"edition": "{edition} ed."}, {"edition": "3"}, "3rd ed."),
        ({"pages": "S. {pages}"}, {"pages": "396"}, "S. 396"),
        ({"edited_by": "hg. von {names}"}, {"authors": (OSK,), "editors": (OSK, VENN)}, "hg. von Pell Osk, Ada Venn"),
    ],
)
def test_no_english_gets_into_a_phrase_that_a_site_has_translated(strings, fields, text):
    assert venue("book", strings=strings, **fields) == text


@pytest.mark.parametrize(
    ("fields", "text"),
    [
        ({"contributors": (Contributor("container-author", OSK),)}, "by Pell Osk"),
        ({"contributors": (Contributor("container-author", VENN),)}, ""),
        ({"editors": (OSK, VENN)}, "edited by Pell Osk and Ada Venn"),
        ({"editors": (OSK,), "more_editors": True}, "edited by Pell Osk et al."),
        ({"editors": (OSK,), "contributors": (Contributor("translator", OSK),)}, "edited and translated by Pell Osk"),
    ],
)
def test_credits(fields, text):
    assert venue("chapter", authors=(VENN,), **fields) == text
