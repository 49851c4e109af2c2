"""The rules of `coinsgen check` that reading and planning a site do not already apply."""

import datetime
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence

from rapidfuzz.distance import OSA

from coinsgen.bibliography.duplicates import comparable_surname, title_words
from coinsgen.model import Diagnostics, Entry, Name, Origin, checksums
from coinsgen.model.diagnostics import quoted
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.identifiers import doi_url
from coinsgen.model.pages import page_bounds
from coinsgen.model.text import comparable
from coinsgen.project.fetched.records import FetchedData
from coinsgen.project.people import Member, Members, given_words, givens_agree, surname_key

_YEARS_AHEAD = 3

Problem = tuple[str, str]  # a code and a message


def check_entries(entries: Sequence[Entry], members: Members, settings: Origin, diagnostics: Diagnostics) -> None:
    rules: list[Callable[[Entry], Iterable[Problem]]] = [_identifiers, _dates, _pages, _findability]
    for entry in entries:
        for rule in rules:
            for code, message in rule(entry):
                # One wrong ISSN is usually in every article from that journal.
                if code != "bad-issn" or diagnostics.is_first(code, message, entry.origin.file):
                    diagnostics.warn(code, message, entry.origin, entry.key)
    for member in members.all:
        if member.person.orcid and not checksums.is_orcid(member.person.orcid):
            diagnostics.warn("bad-orcid", f"the ORCID iD of {member.name} fails its checksum; copy it again", settings)
    _aliases(entries, members, diagnostics)
    _near_duplicates(entries, diagnostics)


def check_notices(entries: Iterable[Entry], fetched: FetchedData, diagnostics: Diagnostics) -> None:
    for entry in entries:
        for kind, doi in fetched.notices(entry):
            code = "corrected" if kind == "correction" else "retracted"
            state = code if kind == "correction" else "retracted or called into doubt"
            message = f"this work was {state}, and the site says so; see {doi_url(doi)}"
            diagnostics.warn(code, message, entry.origin, entry.key)


def _identifiers(entry: Entry) -> Iterator[Problem]:
    for name, values, is_valid in (
        ("isbn", entry.isbns, checksums.is_isbn),
        ("issn", entry.all_issns, checksums.is_issn),
    ):
        for value in values:
            if not is_valid(value):
                yield f"bad-{name}", f"the {name.upper()} {value} fails its checksum; look for a mistyped digit"
        if not values and (typed := entry.get_extra(name)):
            yield f"bad-{name}", f"{quoted(typed)} is not an {name.upper()}; correct it or move it to its own field"


def _dates(entry: Entry) -> Iterator[Problem]:
    date = entry.issued
    if date.year > datetime.date.today().year + _YEARS_AHEAD:
        yield "impossible-date", f"the year {date.year} is far in the future; correct it"
    elif 0 < date.year < 1450 and (entry.doi or entry.type in SERIAL_TYPES or entry.type == "paper-conference"):
        yield "impossible-date", f"the year {date.year} is before printing; correct it"
    if date.end and date.end.year < date.year:
        yield "impossible-date", f"the date {date} ends before it begins; correct it"


def _pages(entry: Entry) -> Iterator[Problem]:
    first, last = page_bounds(entry.pages)
    if first.isdecimal() and last.isdecimal() and len(first + last) < 20 and int(last) < int(first):
        yield "bad-pages", f"the pages {entry.pages} run backwards; correct them"


def _findability(entry: Entry) -> Iterator[Problem]:
    if entry.doi or entry.pmid or entry.arxiv or entry.isbns or (entry.title and entry.is_forthcoming):
        return
    lacks = {"a title": not entry.title}
    # Resolvers are for what libraries hold. A talk or a web page is found by its link or not at all.
    if entry.is_part:
        lacks["the journal or book"] = not (entry.container_title or entry.issns or entry.event_title)
        lacks["a year"] = not (entry.issued.year or entry.volume)
    elif entry.type in {"book", "thesis", "report"}:
        lacks["an author or a year"] = not (entry.creators or entry.issued.year)
    elif entry.type == "document" and not (entry.url or entry.links):
        lacks["an author and a year"] = not (entry.creators and entry.issued.year)
    if missing := [name for name, is_missing in lacks.items() if is_missing]:
        yield "thin-entry", f"a library cannot find this without {' and '.join(missing)}; add that, or a DOI"


def _aliases(entries: Sequence[Entry], members: Members, diagnostics: Diagnostics) -> None:
    by_initial: dict[str, list[Member]] = defaultdict(list)
    for member in members.all:
        by_initial["".join(given_words(member.name))[:1]].append(member)
    seen: set[Name] = set()
    for entry in entries if members.all else ():
        for name in entry.creators:
            if name not in seen and not name.literal and members.find(name) is None:
                seen.add(name)
                initials = dict.fromkeys(("".join(given_words(name))[:1], surname_key(name)[:1]))
                likely = [
                    m
                    for initial in initials
                    for m in by_initial[initial]
                    if _may_be(name, m.name) and m not in members.among(entry)
                ]
                if likely:
                    who = " or ".join(str(member.name) for member in likely)
                    message = f'"{name.inverted}" may be {who}; if so, add it to their aliases in site.yaml'
                    diagnostics.warn("missing-alias", message, entry.origin, entry.key)


def _may_be(name: Name, member: Name) -> bool:
    surname, own = surname_key(name), surname_key(member)
    given, own_given = ("".join(given_words(person)[:1]) for person in (name, member))
    if surname == own:
        is_near = len(own_given) > 3 and (
            OSA.distance(given, own_given) == 1 or own_given.startswith(given) or given.startswith(own_given)
        )
        return givens_agree(name, member) or is_near
    if (surname, given) == (own_given, own):
        return True  # given and family name the wrong way round
    parts, own_parts = (set(comparable(person.surname).split()) for person in (name, member))
    is_misspelt = len(own) > 4 and OSA.distance(surname, own, score_cutoff=2) <= 1 + (len(own) > 8)
    return givens_agree(name, member) and (is_misspelt or parts < own_parts or own_parts < parts)


def _near_duplicates(entries: Sequence[Entry], diagnostics: Diagnostics) -> None:
    """Records that were not merged because something in them disagrees, though most of it does not."""
    first_seen: dict[tuple[object, ...], Entry] = {}
    for entry in entries:
        words = title_words(entry)
        if len(words) > 3 and entry.creators:
            surnames = tuple(comparable_surname(name.surname) for name in entry.creators[:3])
            first = first_seen.setdefault(("".join(words), surnames, entry.type, entry.issued.year), entry)
            is_another_version = first.edition != entry.edition or (first.doi and entry.doi and first.doi != entry.doi)
            if first is not entry and not is_another_version and entry.type not in {"speech", "document", "webpage"}:
                message = f"this has the title, authors and year of {first.key} at {first.origin}"
                message += "; if they are one work, delete one"
                diagnostics.warn("possible-duplicate", message, entry.origin, entry.key)
