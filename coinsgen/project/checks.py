"""The rules of `coinsgen check` that reading the sources and planning the site do not already apply."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from coinsgen.model import Diagnostics, Entry, Origin, checksums
from coinsgen.model.diagnostics import quoted
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.identifiers import doi_url
from coinsgen.model.pages import page_bounds
from coinsgen.project.aliases import check_aliases
from coinsgen.project.fetched.records import FetchedData
from coinsgen.project.people import Members

# Publishers date issues and books a little ahead, so only a later year than this is taken for a typo.
_MAX_YEARS_AHEAD = 3
_FIRST_YEAR_OF_PRINTING = 1450
# A longer run of digits is not a pair of page numbers.
_MAX_PAGE_DIGITS = 19


class Problem(NamedTuple):
    """What a rule found wrong with an entry."""

    code: str
    message: str


def check_entries(entries: Sequence[Entry], members: Members, settings: Origin, diagnostics: Diagnostics) -> None:
    """Warn about what looks wrong in the entries and the members. `settings` is where the members are listed."""
    for entry in entries:
        for rule in (_check_standard_numbers, _check_date, _check_pages, _check_findable):
            for code, message in rule(entry):
                # One wrong ISSN is usually in every article from that journal.
                if code != "bad-issn" or diagnostics.is_first_report(code, message, entry.origin.file):
                    diagnostics.warn(code, message, entry.origin, entry.key)
    for member in members.all:
        if member.person.orcid and not checksums.is_orcid(member.person.orcid):
            diagnostics.warn("bad-orcid", f"the ORCID iD of {member.name} fails its checksum; copy it again", settings)
    check_aliases(entries, members, diagnostics)


def check_notices(entries: Iterable[Entry], fetched: FetchedData, diagnostics: Diagnostics) -> None:
    """Warn about each work for which `sync` has found a correction, a retraction or an expression of concern."""
    for entry in entries:
        for kind, doi in fetched.notices(entry):
            if kind == "correction":
                code, state = "corrected", "corrected"
            else:
                code, state = "retracted", "retracted or called into doubt"
            message = f"this work was {state}, and the site says so; see {doi_url(doi)}"
            diagnostics.warn(code, message, entry.origin, entry.key)


def _check_standard_numbers(entry: Entry) -> Iterator[Problem]:
    """Find ISBNs and ISSNs with a wrong check digit, and other text in their fields."""
    for field, numbers in (("isbn", entry.isbns), ("issn", entry.all_issns)):
        code, label = f"bad-{field}", field.upper()
        is_valid = checksums.is_isbn if field == "isbn" else checksums.is_issn
        for number in numbers:
            if not is_valid(number):
                yield Problem(code, f"the {label} {number} fails its checksum; look for a mistyped digit")
        other_text = entry.get_extra(field)
        if other_text and not numbers:
            yield Problem(code, f"{quoted(other_text)} is not an {label}; correct it or move it to its own field")


def _check_date(entry: Entry) -> Iterator[Problem]:
    date = entry.issued
    is_modern_kind = bool(entry.doi) or entry.type in SERIAL_TYPES or entry.type == "paper-conference"
    if date.year > datetime.date.today().year + _MAX_YEARS_AHEAD:
        yield Problem("impossible-date", f"the year {date.year} is far in the future; correct it")
    elif is_modern_kind and 0 < date.year < _FIRST_YEAR_OF_PRINTING:
        yield Problem("impossible-date", f"the year {date.year} is before printing; correct it")
    if date.end and date.end.year < date.year:
        yield Problem("impossible-date", f"the date {date} ends before it begins; correct it")


def _check_pages(entry: Entry) -> Iterator[Problem]:
    first, last = page_bounds(entry.pages)
    are_numbers = first.isdecimal() and last.isdecimal() and len(first + last) <= _MAX_PAGE_DIGITS
    if are_numbers and int(last) < int(first):
        yield Problem("bad-pages", f"the pages {entry.pages} run backwards; correct them")


def _check_findable(entry: Entry) -> Iterator[Problem]:
    """Find entries that say too little for a library's resolver to identify the work."""
    if entry.doi or entry.pmid or entry.arxiv or entry.isbns or (entry.title and entry.is_forthcoming):
        return
    if missing := " and ".join(_missing_for_a_library(entry)):
        yield Problem("thin-entry", f"a library cannot find this without {missing}; add that, or a DOI")


def _missing_for_a_library(entry: Entry) -> Iterator[str]:
    """Name what the entry lacks. A talk or a web page needs only a title, since it is found by its link."""
    if not entry.title:
        yield "a title"
    if entry.is_part and not (entry.container_title or entry.issns or entry.event_title):
        yield "the journal or book"
    if entry.is_part and not (entry.issued.year or entry.volume):
        yield "a year"
    if entry.type in {"book", "thesis", "report"} and not (entry.creators or entry.issued.year):
        yield "an author or a year"
    has_link = bool(entry.url or entry.links)
    if entry.type == "document" and not has_link and not (entry.creators and entry.issued.year):
        yield "an author and a year"
