"""An interlibrary loan request, filled in."""

from typing import Literal

from msgspec import Struct

from coinsgen.links.mail import citation_lines, mailto
from coinsgen.links.resolver import query_of, with_query
from coinsgen.model import Entry
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES
from coinsgen.model.pages import page_bounds
from coinsgen.model.urls import is_email, is_web_url
from coinsgen.openurl.context import Pair


class Loans(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """`base` is the address of the request form, or an e-mail address."""

    base: str
    system: Literal["email", "relais", "illiad"] = "email"

    def __post_init__(self) -> None:
        if not (is_email if self.system == "email" else is_web_url)(self.base):
            raise ValueError("base must be an e-mail address, or a web address with `system: relais` or `illiad`")


def loan_link(entry: Entry, loans: Loans, referrer: str = "") -> str:
    if loans.system == "email":
        return mailto(loans.base, f"Interlibrary loan request: {entry.title.plain}", citation_lines(entry))
    dialect = _relais if loans.system == "relais" else _illiad
    return with_query(loans.base, query_of(dialect(entry, referrer)))


def _genre(entry: Entry) -> str:
    if entry.type in SERIAL_TYPES or entry.type == "periodical":
        return "article"
    return "bookitem" if entry.type in PART_TYPES else "dissertation" if entry.type == "thesis" else "book"


def _shared(entry: Entry) -> tuple[list[Pair], str]:
    """The keys that both systems take, and the title of the journal or book."""
    lead = entry.creators[0] if entry.creators else None
    pairs = [
        ("genre", _genre(entry)),
        ("aulast", lead.surname if lead else ""),
        ("aufirst", lead.forenames if lead else ""),
        ("atitle", entry.title.plain if entry.is_part else ""),
        ("volume", entry.volume),
        ("issue", entry.issue),
        ("spage", page_bounds(entry.pages)[0] or (entry.number if entry.is_part else "")),
        ("isbn", "".join(entry.isbns[:1]).replace("-", "")),
    ]
    if entry.type == "patent" and entry.number:
        return pairs, f"{entry.title.plain} ({entry.number})"
    return pairs, entry.container_title.plain if entry.is_part else entry.title.plain


def _relais(entry: Entry, referrer: str) -> list[Pair]:
    """No `id`, which to Relais is the patron's, and no `fmt`, which stops it from using an OCLC number."""
    pairs, whole = _shared(entry)
    oclc = entry.get_extra("oclc")
    return [
        *pairs,
        ({"article": "jtitle", "dissertation": "title"}.get(_genre(entry), "btitle"), whole),
        ("date", entry.issued.iso),
        ("issn", "".join(entry.issns[:1])),
        ("eissn", entry.eissn),
        ("bibsrc", "FirstSearch:WorldCat" if oclc else referrer),
        ("verify", oclc),
    ]


def _illiad(entry: Entry, referrer: str) -> list[Pair]:
    pairs, whole = _shared(entry)
    return [
        *pairs,
        ("title", whole),
        ("year", str(entry.issued.year or "")),
        ("month", str(entry.issued.month or "")),
        ("epage", page_bounds(entry.pages)[1]),
        ("issn", "".join(entry.issns[:1]) or entry.eissn),
        ("pmid", entry.pmid),
        ("rft_id", entry.doi and f"info:doi/{entry.doi}"),
        ("rft.pub", entry.publisher),
        ("rft.place", entry.place),
        ("rft.edition", entry.edition),
        ("rfe_dat", entry.get_extra("oclc")),
        ("sid", referrer),
    ]
