"""Links to an interlibrary loan request that is already filled in with a work's details."""

from collections.abc import Mapping

from coinsgen.links.mail import MAIL_STRINGS, citation_lines, mailto_link
from coinsgen.links.settings import Loans
from coinsgen.links.urls import encode_query, with_query
from coinsgen.model import Entry
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES
from coinsgen.model.pages import page_bounds
from coinsgen.openurl.context import Pair

# The key under which Relais takes the title of the journal, book or thesis, by genre.
_RELAIS_TITLE_KEYS = {"article": "jtitle", "bookitem": "btitle", "book": "btitle", "dissertation": "title"}


def loan_link(entry: Entry, loans: Loans, referrer: str = "", *, strings: Mapping[str, str] = MAIL_STRINGS) -> str:
    """Return a link to the filled-in request form, or a mailto: link if requests go by e-mail.

    `referrer` names the site that the request comes from, as in "example.edu:coinsgen". `strings` word an e-mail.
    """
    if loans.system == "email":
        subject = strings["mail_loan"].replace("{title}", entry.title.plain)
        return mailto_link(loans.base, subject, citation_lines(entry, strings))
    if loans.system == "relais":
        return with_query(loans.base, encode_query(_relais_pairs(entry, referrer)))
    return with_query(loans.base, encode_query(_illiad_pairs(entry, referrer)))


def _relais_pairs(entry: Entry, referrer: str) -> list[Pair]:
    """Return the keys and values that fill in Relais's request form.

    There is no `id`, which Relais takes as the patron's, and no `fmt`, which stops it from using an OCLC number.
    """
    oclc_number = entry.get_extra("oclc")
    return [
        *_common_pairs(entry),
        (_RELAIS_TITLE_KEYS[_genre(entry)], _title_to_borrow(entry)),
        ("date", entry.issued.iso),
        ("issn", next(iter(entry.issns), "")),
        ("eissn", entry.eissn),
        ("bibsrc", "FirstSearch:WorldCat" if oclc_number else referrer),
        ("verify", oclc_number),
    ]


def _illiad_pairs(entry: Entry, referrer: str) -> list[Pair]:
    """Return the keys and values that fill in ILLiad's request form."""
    _, last_page = page_bounds(entry.pages)
    return [
        *_common_pairs(entry),
        ("title", _title_to_borrow(entry)),
        ("year", str(entry.issued.year or "")),
        ("month", str(entry.issued.month or "")),
        ("epage", last_page),
        ("issn", next(iter(entry.issns), "") or entry.eissn),
        ("pmid", entry.pmid),
        ("rft_id", f"info:doi/{entry.doi}" if entry.doi else ""),
        ("rft.pub", entry.publisher),
        ("rft.place", entry.place),
        ("rft.edition", entry.edition),
        ("rfe_dat", entry.get_extra("oclc")),
        ("sid", referrer),
    ]


def _common_pairs(entry: Entry) -> list[Pair]:
    """Return the keys and values that both Relais and ILLiad take."""
    pairs = [("genre", _genre(entry))]
    if entry.creators:
        first_author = entry.creators[0]
        pairs += [("aulast", first_author.surname), ("aufirst", first_author.forenames)]
    first_page, _ = page_bounds(entry.pages)
    if entry.is_part:
        pairs.append(("atitle", entry.title.plain))
        first_page = first_page or entry.number  # an article number stands in for the pages
    isbn = next(iter(entry.isbns), "").replace("-", "")
    return [*pairs, ("volume", entry.volume), ("issue", entry.issue), ("spage", first_page), ("isbn", isbn)]


def _genre(entry: Entry) -> str:
    """Return the OpenURL genre under which the work is requested."""
    if entry.type in SERIAL_TYPES or entry.type == "periodical":
        return "article"
    if entry.type in PART_TYPES:
        return "bookitem"
    if entry.type == "thesis":
        return "dissertation"
    return "book"


def _title_to_borrow(entry: Entry) -> str:
    """Return the title of what a lender holds: an article's journal, a chapter's book, or else the work itself."""
    if entry.type == "patent" and entry.number:
        return f"{entry.title.plain} ({entry.number})"
    if entry.is_part:
        return entry.container_title.plain
    return entry.title.plain
