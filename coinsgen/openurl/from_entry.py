"""Describing an entry as a ContextObject.

Two readers want different things. A resolver wants the standard's keys and a short URL. Zotero, which reads
the COinS span, also takes keys from outside the format, and picks the item type in its own way.
"""

import re
from collections.abc import Iterator

from coinsgen.model import Entry
from coinsgen.model.identifiers import arxiv_url
from coinsgen.model.urls import is_web_url
from coinsgen.model.zotero import ZOTERO_TYPES
from coinsgen.openurl.authors_from_entry import author_pairs, creator_pairs
from coinsgen.openurl.context import FORMAT_PREFIX, VERSION, ContextObject, Pair, without_empty_values
from coinsgen.openurl.metadata_formats import format_for, metadata_pairs

# Zotero infers these item types from the format and genre. Any other must be named, which only Dublin Core can do.
_TYPES_THAT_ZOTERO_INFERS = frozenset(
    {"journalArticle", "bookSection", "conferencePaper", "book", "patent", "report", "thesis"}
)
# The extra fields of an entry that can hold an identifier. Each has the prefix of its URI, and a pattern that the
# whole value must match, whose group is the identifier.
_EXTRA_IDENTIFIERS = {
    "oclc": ("info:oclcnum/", re.compile(r"(\d+)")),  # 12345678
    "lccn": ("info:lccn/", re.compile(r"([a-z]{0,3}\d{2,4}-?\d{4,6})")),  # 85-28845
    "hdl": ("info:hdl/", re.compile(r"([\d.]+/\S+)")),  # 1721.1/12345
    "bibcode": ("info:bibcode/", re.compile(r"(\d{4}\S{15})")),  # 2020ApJ...900..100Q
    "adsurl": ("info:bibcode/", re.compile(r"\S+/abs/(\d{4}[^\s%]{15})")),  # https://HOST/abs/2020ApJ...900..100Q
    "urn": ("", re.compile(r"((?i:urn:nbn:)\S+)")),  # urn:nbn:de:101-2020
}


def context_for_span(entry: Entry, referrer: str = "") -> ContextObject:
    """Describe the entry with all that Zotero can take from COinS. `referrer` is the site: "example.edu:coinsgen"."""
    return Referent(entry, referrer).for_span()


def context_for_resolver(entry: Entry, referrer: str = "") -> ContextObject:
    """Describe the entry with only the standard's keys. `referrer` is the site: "example.edu:coinsgen"."""
    return Referent(entry, referrer).for_resolver()


class Referent:
    """A work to be described for a resolver, for a COinS span, or for both without doing the shared part twice."""

    def __init__(self, entry: Entry, referrer: str = "") -> None:
        self._entry = entry
        self._format = format_for(entry)
        self._metadata = metadata_pairs(entry, self._format)
        self._identifiers = [("rft_id", uri) for uri in _identifier_uris(entry)]
        if referrer:
            self._identifiers.insert(0, ("rfr_id", f"info:sid/{referrer}"))

    def for_resolver(self) -> ContextObject:
        """Return the description for a link to a resolver, which has only the keys of the work's format."""
        entry = self._entry
        if self._format == "dc":
            return self._context("dc", _url_pairs(entry) + self._metadata + creator_pairs(entry, for_zotero=False))
        metadata = self._metadata
        if self._format == "book" and entry.volume:
            metadata = [(key, value) for key, value in metadata if key != "rft.volume"]  # not a key of this format
        return self._context(self._format, metadata + author_pairs(entry, for_zotero=False))

    def for_span(self) -> ContextObject:
        """Return the description for a COinS span, which has every key that Zotero reads."""
        entry = self._entry
        if ZOTERO_TYPES.get(entry.type) in _TYPES_THAT_ZOTERO_INFERS:
            format_name = self._format
            metadata = self._metadata
            authors = author_pairs(entry, for_zotero=True)
        else:
            format_name = "dc"
            metadata = metadata_pairs(entry, "dc") + _position_pairs(entry)
            authors = creator_pairs(entry, for_zotero=True)
        return self._context(format_name, _url_pairs(entry) + metadata + authors + _description_pairs(entry))

    def _context(self, format_name: str, pairs: list[Pair]) -> ContextObject:
        """Return a ContextObject of the version, the format, the identifiers and then the given pairs."""
        header = (("ctx_ver", VERSION), ("rft_val_fmt", FORMAT_PREFIX + format_name))
        return ContextObject((*header, *self._identifiers, *pairs))


def _identifier_uris(entry: Entry) -> Iterator[str]:
    """Yield each of the entry's identifiers as a URI, such as "info:doi/10.5555/1"."""
    if entry.doi:
        yield f"info:doi/{entry.doi}"
    if entry.pmid:
        yield f"info:pmid/{entry.pmid}"
    if entry.arxiv:
        yield f"info:arxiv/{entry.arxiv}"
    if entry.isbns and entry.type == "book":
        yield f"urn:ISBN:{entry.isbns[0]}"
    for field, value in entry.extra:
        if field in _EXTRA_IDENTIFIERS:
            prefix, pattern = _EXTRA_IDENTIFIERS[field]
            if match := pattern.fullmatch(value):
                yield prefix + match[1]


def _url_pairs(entry: Entry) -> list[Pair]:
    """Return the work's own URL as an rft_id, if it has one. A preprint's page at arXiv counts as its URL."""
    if is_web_url(entry.url):
        return [("rft_id", entry.url)]
    if entry.arxiv and entry.type == "article":
        return [("rft_id", arxiv_url(entry.arxiv))]
    return []


def _position_pairs(entry: Entry) -> list[Pair]:
    """Return the volume, issue and pages of a work that is part of another. Zotero reads them even in Dublin Core."""
    if not entry.is_part:
        return []
    return without_empty_values((("rft.volume", entry.volume), ("rft.issue", entry.issue), ("rft.pages", entry.pages)))


def _description_pairs(entry: Entry) -> list[Pair]:
    """Return the editors, language, tags and abstract. These are Dublin Core keys, which Zotero reads in any format."""
    pairs = [("rft.contributor", name.inverted) for name in entry.editors]
    pairs.append(("rft.language", entry.language))
    pairs += [("rft.subject", tag) for tag in entry.tags]
    pairs.append(("rft.description", entry.abstract.plain))
    return without_empty_values(pairs)
