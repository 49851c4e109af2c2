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
    return _context(entry, referrer, for_span=True)


def context_for_resolver(entry: Entry, referrer: str = "") -> ContextObject:
    """Only the standard's keys, for a link to a library."""
    return _context(entry, referrer, for_span=False)


def _context(entry: Entry, referrer: str, *, for_span: bool) -> ContextObject:
    kind = entry.type
    metadata: Iterable[Pair]
    if for_span and ZOTERO_TYPES.get(kind) not in _TOLD_BY_FORMAT:
        name, metadata = "dc", _dublin_core(entry, for_span)
    elif kind in SERIAL_TYPES or kind in {"article", "periodical"}:
        name, metadata = "journal", _journal(entry)
    elif kind in _BOOK_GENRES:
        name, metadata = "book", _book(entry, for_span)
    elif kind == "thesis":
        name, metadata = "dissertation", _dissertation(entry)
    elif kind == "patent":
        name, metadata = "patent", _patent(entry)
    else:
        name, metadata = "dc", _dublin_core(entry, for_span)
    pairs = [
        ("ctx_ver", VERSION),
        ("rft_val_fmt", FORMAT_PREFIX + name),
        ("rfr_id", referrer and f"info:sid/{referrer}"),
        *(("rft_id", identifier) for identifier in _identifiers(entry, with_url=for_span or name == "dc")),
        *metadata,
        *(creator_pairs(entry, for_span) if name == "dc" else author_pairs(entry, for_zotero=for_span)),
        *(_description(entry) if for_span else ()),
    ]
    return ContextObject(tuple([pair for pair in pairs if pair[1]]))


def _identifiers(entry: Entry, *, with_url: bool) -> Iterator[str]:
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
    if with_url and is_web_url(entry.url):
        yield entry.url
    elif with_url and entry.arxiv and entry.type == "article":
        yield arxiv_url(entry.arxiv)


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


def _book(entry: Entry, for_span: bool) -> tuple[Pair, ...]:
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
        ("rft.volume", entry.volume if for_span else ""),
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


def _dublin_core(entry: Entry, for_span: bool) -> Iterator[Pair]:
    yield "rft.type", ZOTERO_TYPES.get(entry.type, "document")
    yield "rft.title", entry.title.plain
    yield "rft.source", entry.container_title.plain or entry.event_title
    yield "rft.date", entry.issued.iso
    yield "rft.publisher", entry.publisher
    yield "rft.identifier", f"ISBN {entry.isbns[0]}" if entry.isbns else ""
    yield "rft.identifier", f"ISSN {entry.issns[0]}" if entry.issns else ""
    if for_span and entry.is_part:
        yield from (("rft.volume", entry.volume), ("rft.issue", entry.issue), ("rft.pages", entry.pages))


def _description(entry: Entry) -> Iterator[Pair]:
    """The standard has these in dc only, but Zotero reads them in any format."""
    for name in entry.editors:
        yield "rft.contributor", name.inverted
    yield "rft.language", entry.language
    for tag in entry.tags:
        yield "rft.subject", tag
    yield "rft.description", entry.abstract.plain


def _joined(names: tuple[Name, ...]) -> str:
    return "; ".join(map(str, names))
