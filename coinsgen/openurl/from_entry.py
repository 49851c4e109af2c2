"""Describing an entry as a ContextObject.

Two readers want different things. A resolver wants the standard's keys and a short address. Zotero,
which reads the span, also takes keys from outside the format and picks the item type in its own way.
"""

import re
from collections.abc import Iterable, Iterator

from coinsgen.model import Entry, Name
from coinsgen.model.dates import SEASONS
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES
from coinsgen.model.identifiers import arxiv_url
from coinsgen.model.pages import page_bounds
from coinsgen.model.urls import is_web_url
from coinsgen.model.zotero import ZOTERO_TYPES
from coinsgen.openurl.context import FORMAT_PREFIX, VERSION, ContextObject, Pair
from coinsgen.openurl.people import author_pairs, creator_pairs

# Zotero tells these types from the format and genre. Any other has to be named, which only dc can do.
_TOLD_BY_FORMAT = frozenset({"journalArticle", "bookSection", "conferencePaper", "book", "patent", "report", "thesis"})
_BOOK_GENRES = {
    **dict.fromkeys(PART_TYPES, "bookitem"),
    "book": "book",
    "paper-conference": "proceeding",
    "report": "report",
}
_FORMATS = {
    **dict.fromkeys((*SERIAL_TYPES, "article", "periodical"), "journal"),
    **dict.fromkeys(_BOOK_GENRES, "book"),
    "thesis": "dissertation",
    "patent": "patent",
}
_CATALOGUE_IDENTIFIERS = {
    "oclc": ("info:oclcnum/", re.compile(r"\d+")),
    "lccn": ("info:lccn/", re.compile(r"[a-z]{0,3}\d{2,4}-?\d{4,6}")),
    "hdl": ("info:hdl/", re.compile(r"[\d.]+/\S+")),
    "bibcode": ("info:bibcode/", re.compile(r"\d{4}\S{15}")),
    "adsurl": ("info:bibcode/", re.compile(r"(?:\S+/abs/)(\d{4}[^\s%]{15})")),
    "urn": ("", re.compile(r"(?i:urn:nbn:)\S+")),
}
_PATENT_NUMBER = re.compile(r"([A-Z]{2})[ -]?[\d,./ ]+?(?:[ -]?([A-Z]\d?))?")


def context_for_span(entry: Entry, referrer: str = "") -> ContextObject:
    """Everything that Zotero can take from COinS. `referrer` names the site, as in "example.edu:coinsgen"."""
    return Referent(entry, referrer).for_span()


def context_for_resolver(entry: Entry, referrer: str = "") -> ContextObject:
    """Only the standard's keys, for a link to a library."""
    return Referent(entry, referrer).for_resolver()


class Referent:
    """What the two descriptions of an entry share, for a caller that needs both."""

    def __init__(self, entry: Entry, referrer: str = "") -> None:
        self._entry = entry
        self._format = _FORMATS.get(entry.type, "dc")
        self._identifiers = [("rfr_id", f"info:sid/{referrer}")] if referrer else []
        self._identifiers += [("rft_id", identifier) for identifier in _identifiers(entry)]
        self._metadata = _filled(_METADATA[self._format](entry))

    def for_resolver(self) -> ContextObject:
        entry = self._entry
        if self._format == "dc":
            return self._context("dc", _address(entry), self._metadata, creator_pairs(entry, for_zotero=False))
        metadata = self._metadata
        if self._format == "book" and entry.volume:
            metadata = [pair for pair in metadata if pair[0] != "rft.volume"]  # the format has no such key
        return self._context(self._format, "", metadata, author_pairs(entry, for_zotero=False))

    def for_span(self) -> ContextObject:
        entry = self._entry
        if ZOTERO_TYPES.get(entry.type) in _TOLD_BY_FORMAT:
            people = author_pairs(entry, for_zotero=True)
            return self._context(self._format, _address(entry), self._metadata, people + _description(entry))
        place = (("rft.volume", entry.volume), ("rft.issue", entry.issue), ("rft.pages", entry.pages))
        metadata = _filled((*_dublin_core(entry), *(place if entry.is_part else ())))
        people = creator_pairs(entry, for_zotero=True)
        return self._context("dc", _address(entry), metadata, people + _description(entry))

    def _context(self, format: str, address: str, metadata: list[Pair], rest: list[Pair]) -> ContextObject:
        opening = (("ctx_ver", VERSION), ("rft_val_fmt", FORMAT_PREFIX + format), *self._identifiers)
        return ContextObject((*opening, *([("rft_id", address)] if address else ()), *metadata, *_filled(rest)))


def _filled(pairs: Iterable[Pair]) -> list[Pair]:
    return [pair for pair in pairs if pair[1]]


def _identifiers(entry: Entry) -> Iterator[str]:
    if entry.doi:
        yield f"info:doi/{entry.doi}"
    if entry.pmid:
        yield f"info:pmid/{entry.pmid}"
    if entry.arxiv:
        yield f"info:arxiv/{entry.arxiv}"
    if entry.isbns and entry.type == "book":
        yield f"urn:ISBN:{entry.isbns[0]}"
    for name, value in entry.extra:
        if name in _CATALOGUE_IDENTIFIERS and (found := _CATALOGUE_IDENTIFIERS[name][1].fullmatch(value)):
            yield _CATALOGUE_IDENTIFIERS[name][0] + found[found.lastindex or 0]


def _address(entry: Entry) -> str:
    if is_web_url(entry.url):
        return entry.url
    return arxiv_url(entry.arxiv) if entry.arxiv and entry.type == "article" else ""


def _first(values: tuple[str, ...]) -> str:
    return values[0] if values else ""


def _pages(entry: Entry) -> tuple[Pair, ...]:
    if not entry.pages:
        return ()
    first, last = page_bounds(entry.pages)
    return (("rft.spage", first), ("rft.epage", last), ("rft.pages", entry.pages))


def _journal(entry: Entry) -> tuple[Pair, ...]:
    date = entry.issued
    is_whole = entry.type == "periodical"
    genre = (
        ("issue" if entry.issue else "journal") if is_whole else "preprint" if entry.type == "article" else "article"
    )
    return (
        ("rft.genre", genre),
        ("rft.atitle", "" if is_whole else entry.title.plain),
        ("rft.jtitle", entry.title.plain if is_whole else entry.container_title.plain),
        ("rft.stitle", entry.container_title_short),
        ("rft.date", date.iso),
        ("rft.chron", date.text),
        ("rft.ssn", SEASONS[date.season - 1] if date.season else ""),
        ("rft.quarter", str(date.quarter or "")),
        ("rft.volume", entry.volume),
        ("rft.part", entry.get_extra("part")),
        ("rft.issue", entry.issue),
        *_pages(entry),
        ("rft.artnum", entry.number),
        ("rft.issn", _first(entry.issns)),
        ("rft.eissn", entry.eissn),
        ("rft.isbn", _first(entry.isbns)),
        ("rft.coden", entry.get_extra("coden")),
    )


def _book(entry: Entry) -> tuple[Pair, ...]:
    is_part = entry.type in PART_TYPES
    return (
        ("rft.genre", _BOOK_GENRES[entry.type]),
        ("rft.atitle", entry.title.plain if is_part else ""),
        ("rft.btitle", (entry.container_title.plain or entry.event_title) if is_part else entry.title.plain),
        ("rft.date", entry.issued.iso),
        ("rft.pub", entry.publisher),
        ("rft.place", entry.place),
        ("rft.edition", entry.edition),
        ("rft.series", entry.collection_title),
        ("rft.volume", entry.volume),
        *_pages(entry),
        ("rft.tpages", entry.number_of_pages),
        ("rft.isbn", _first(entry.isbns)),
        ("rft.issn", _first(entry.issns) or entry.eissn),
    )


def _dissertation(entry: Entry) -> tuple[Pair, ...]:
    return (
        ("rft.title", entry.title.plain),
        ("rft.date", entry.issued.iso),
        ("rft.degree", entry.genre),
        ("rft.inst", entry.publisher),
        ("rft.advisor", _joined(entry.named("advisor"))),
        ("rft.co", entry.get_extra("country")),
        ("rft.tpages", entry.number_of_pages),
        ("rft.isbn", _first(entry.isbns)),
    )


def _patent(entry: Entry) -> tuple[Pair, ...]:
    number = _PATENT_NUMBER.fullmatch(entry.number)
    return (
        ("rft.title", entry.title.plain),
        ("rft.date", entry.issued.iso),
        ("rft.number", entry.number),
        ("rft.cc", number[1] if number else ""),
        ("rft.kind", (number[2] or "") if number else ""),
        ("rft.co", entry.get_extra("country")),
        ("rft.assignee", _joined(entry.named("holder"))),
    )


def _dublin_core(entry: Entry) -> tuple[Pair, ...]:
    return (
        ("rft.type", ZOTERO_TYPES.get(entry.type, "document")),
        ("rft.title", entry.title.plain),
        ("rft.source", entry.container_title.plain or entry.event_title),
        ("rft.date", entry.issued.iso),
        ("rft.publisher", entry.publisher),
        ("rft.identifier", f"ISBN {entry.isbns[0]}" if entry.isbns else ""),
        ("rft.identifier", f"ISSN {entry.issns[0]}" if entry.issns else ""),
    )


_METADATA = {"journal": _journal, "book": _book, "dissertation": _dissertation, "patent": _patent, "dc": _dublin_core}


def _description(entry: Entry) -> list[Pair]:
    """The standard has these in dc only, but Zotero reads them in any format."""
    pairs = [("rft.contributor", name.inverted) for name in entry.editors]
    pairs.append(("rft.language", entry.language))
    pairs += [("rft.subject", tag) for tag in entry.tags]
    pairs.append(("rft.description", entry.abstract.plain))
    return pairs


def _joined(names: tuple[Name, ...]) -> str:
    return "; ".join(map(str, names))
