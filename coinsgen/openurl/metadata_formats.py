"""The five metadata formats of a ContextObject: which one suits an entry, and the entry's fields in each one's keys."""

import re

from coinsgen.model import Entry
from coinsgen.model.dates import SEASONS
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES
from coinsgen.model.pages import page_bounds
from coinsgen.model.zotero import ZOTERO_TYPES
from coinsgen.openurl.context import Pair, without_empty_values

# The CSL types that the book format describes, with the rft.genre of each.
_BOOK_GENRES = {
    **dict.fromkeys(PART_TYPES, "bookitem"),
    "book": "book",
    "paper-conference": "proceeding",
    "report": "report",
}
_FORMAT_BY_TYPE = {
    **dict.fromkeys((*SERIAL_TYPES, "article", "periodical"), "journal"),
    **dict.fromkeys(_BOOK_GENRES, "book"),
    "thesis": "dissertation",
    "patent": "patent",
}
# "US4405829A" or "EP 1,234,567 B1"
_PATENT_NUMBER = re.compile(r"(?P<country>[A-Z]{2})[ -]?[\d,./ ]+?(?:[ -]?(?P<kind>[A-Z]\d?))?")


def format_for(entry: Entry) -> str:
    """Return the format that suits the entry's type: "journal", "book", "dissertation", "patent", or else "dc"."""
    return _FORMAT_BY_TYPE.get(entry.type, "dc")


def metadata_pairs(entry: Entry, format_name: str) -> list[Pair]:
    """Return the entry's title, date, source and so on, but not its authors, in the keys of a format.

    `format_name` must be the entry's own format, from `format_for`, or "dc", which can describe any entry.
    """
    return without_empty_values(_PAIRS_BY_FORMAT[format_name](entry))


def _journal_pairs(entry: Entry) -> list[Pair]:
    if entry.type == "periodical":
        article_title, journal_title = "", entry.title.plain
    else:
        article_title, journal_title = entry.title.plain, entry.container_title.plain
    date = entry.issued
    return [
        ("rft.genre", _journal_genre(entry)),
        ("rft.atitle", article_title),
        ("rft.jtitle", journal_title),
        ("rft.stitle", entry.container_title_short),
        ("rft.date", date.iso_or_bce),
        ("rft.chron", date.text),
        ("rft.ssn", SEASONS[date.season - 1] if date.season else ""),
        ("rft.quarter", str(date.quarter or "")),
        ("rft.volume", entry.volume),
        ("rft.part", entry.get_extra("part")),
        ("rft.issue", entry.issue),
        *_page_pairs(entry),
        ("rft.artnum", entry.number),
        ("rft.issn", _first(entry.issns)),
        ("rft.eissn", entry.eissn),
        ("rft.isbn", _first(entry.isbns)),
        ("rft.coden", entry.get_extra("coden")),
    ]


def _journal_genre(entry: Entry) -> str:
    if entry.type == "periodical":
        return "issue" if entry.issue else "journal"
    if entry.type == "article":  # CSL's type for a preprint
        return "preprint"
    return "article"


def _book_pairs(entry: Entry) -> list[Pair]:
    if entry.type in PART_TYPES:
        chapter_title, book_title = entry.title.plain, entry.container_title.plain or entry.event_title
    else:
        chapter_title, book_title = "", entry.title.plain
    return [
        ("rft.genre", _BOOK_GENRES[entry.type]),
        ("rft.atitle", chapter_title),
        ("rft.btitle", book_title),
        ("rft.date", entry.issued.iso_or_bce),
        ("rft.pub", entry.publisher),
        ("rft.place", entry.place),
        ("rft.edition", entry.edition),
        ("rft.series", entry.collection_title),
        ("rft.volume", entry.volume),
        *_page_pairs(entry),
        ("rft.tpages", entry.number_of_pages),
        ("rft.isbn", _first(entry.isbns)),
        ("rft.issn", _first(entry.issns) or entry.eissn),
    ]


def _dissertation_pairs(entry: Entry) -> list[Pair]:
    return [
        ("rft.title", entry.title.plain),
        ("rft.date", entry.issued.iso_or_bce),
        ("rft.degree", entry.genre),
        ("rft.inst", entry.publisher),
        ("rft.advisor", _names_in_role(entry, "advisor")),
        ("rft.co", entry.get_extra("country")),
        ("rft.tpages", entry.number_of_pages),
        ("rft.isbn", _first(entry.isbns)),
    ]


def _patent_pairs(entry: Entry) -> list[Pair]:
    country_code = kind_code = ""
    if number := _PATENT_NUMBER.fullmatch(entry.number):
        country_code, kind_code = number["country"], number["kind"] or ""
    return [
        ("rft.title", entry.title.plain),
        ("rft.date", entry.issued.iso_or_bce),
        ("rft.number", entry.number),
        ("rft.cc", country_code),
        ("rft.kind", kind_code),
        ("rft.co", entry.get_extra("country")),
        ("rft.assignee", _names_in_role(entry, "holder")),
    ]


def _dublin_core_pairs(entry: Entry) -> list[Pair]:
    pairs = [
        ("rft.type", ZOTERO_TYPES.get(entry.type, "document")),
        ("rft.title", entry.title.plain),
        ("rft.source", entry.container_title.plain or entry.event_title),
        ("rft.date", entry.issued.iso_or_bce),
        ("rft.publisher", entry.publisher),
    ]
    if entry.isbns:
        pairs.append(("rft.identifier", f"ISBN {entry.isbns[0]}"))
    if entry.issns:
        pairs.append(("rft.identifier", f"ISSN {entry.issns[0]}"))
    return pairs


_PAIRS_BY_FORMAT = {
    "journal": _journal_pairs,
    "book": _book_pairs,
    "dissertation": _dissertation_pairs,
    "patent": _patent_pairs,
    "dc": _dublin_core_pairs,
}


def _page_pairs(entry: Entry) -> list[Pair]:
    if not entry.pages:
        return []
    first_page, last_page = page_bounds(entry.pages)
    return [("rft.spage", first_page), ("rft.epage", last_page), ("rft.pages", entry.pages)]


def _names_in_role(entry: Entry, role: str) -> str:
    """Return the entry's contributors who have the role, separated by semicolons."""
    return "; ".join(map(str, entry.names_with_role(role)))


def _first(values: tuple[str, ...]) -> str:
    """Return the first value, or "" if there is none."""
    return values[0] if values else ""
