"""The evidence for and against two records being one work. Each function here weighs one aspect of them."""

import re
from collections.abc import Callable, Iterator

from msgspec import structs

from coinsgen.bibliography.authors import AuthorMatch
from coinsgen.bibliography.comparison import RecordPair
from coinsgen.bibliography.identifier_evidence import weigh_identifiers
from coinsgen.bibliography.locations import PageMatch, issue_numbers
from coinsgen.bibliography.titles import OTHER_WORDS, TitleMatch
from coinsgen.bibliography.venues import VenueMatch, names_agree
from coinsgen.bibliography.weights import CONFLICT, DISPROOF, Evidence
from coinsgen.model import Entry
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES
from coinsgen.model.identifiers import is_doi_url
from coinsgen.model.text import comparable

_TITLES = {
    TitleMatch.EQUAL: Evidence("title", 6),
    TitleMatch.RESPELLED: Evidence("title (but for spelling)", 5),
    TitleMatch.SUBTITLED: Evidence("title (but for a subtitle)", 2),
    TitleMatch.ABBREVIATED: Evidence("title (but for an abbreviation)", 2),
    TitleMatch.TRANSLATED: Evidence("title (in translation)", 1),
    TitleMatch.SHORTENED: Evidence("one title has more words", -1),
    TitleMatch.REWORDED: Evidence("the titles differ in some words", -1),
    TitleMatch.FOREIGN: Evidence("the titles differ, perhaps in language", -2),
    TitleMatch.UNRELATED: Evidence("the titles differ", -6),
    TitleMatch.SEQUEL: Evidence("the titles are of different parts, or of a work and an answer to it", DISPROOF),
}
_AUTHORS = {
    AuthorMatch.MANY_ALIKE: Evidence("authors", 4),
    AuthorMatch.ALIKE: Evidence("authors", 3),
    AuthorMatch.OTHER_GIVEN_NAME: Evidence("an author's given name differs", -1),
    AuthorMatch.OVERLAPPING: Evidence("some authors differ", -1),
    AuthorMatch.DIFFERENT: Evidence("the authors differ", -8),
}
_PAGES = {
    PageMatch.SAME_ARTICLE: Evidence("pages", 6),
    PageMatch.SAME_LENGTH: Evidence("pages", 4),
    PageMatch.SAME_START: Evidence("first page", 3),
    PageMatch.OVERLAPPING: Evidence("the pages only overlap", -1),
    PageMatch.DIFFERENT: Evidence("the pages differ", -5),
}
# Databases disagree on which of these a paper in published proceedings is.
_PAPER_TYPES = SERIAL_TYPES | PART_TYPES
# Works of these types are given or posted many times, and only their circumstances tell one time from another.
_REPEATED_TYPES = frozenset(
    "speech document webpage manuscript event performance broadcast interview post post-weblog software dataset".split()
)
# Works of these types are found by their URL.
_ONLINE_TYPES = frozenset({"webpage", "post", "post-weblog", "software", "dataset"})
# A word by which a record of no particular type shows that it is not the paper of the same title.
_NOT_A_PAPER = re.compile(
    r"\b(?:data|data ?sets?|software|code|talks?|posters?|slides|presentations?|presented|seminar|lecture|keynote"
    r"|videos?|zenodo|figshare|dryad|dataverse|github)\b",
    re.IGNORECASE,
)
# An issue that is named as a supplement or a part: "Suppl 2", "S1" or "Pt 1".
_SUPPLEMENT = re.compile(r"\b(?:sup|p(?:ar)?t|s\d)", re.IGNORECASE)
# The degree of a thesis that is not a doctoral one.
_FIRST_DEGREE = re.compile(r"master|bachelor|diplom|\b[mb]\.?(?:sc?|a)\b", re.IGNORECASE)
# What two forms of one URL may differ in: "https://www." and a final slash.
_URL_TRIMMINGS = re.compile(r"^https?://(?:www\.)?|/$")
_ORDINALS = {"first": "1", "second": "2", "third": "3", "fourth": "4", "fifth": "5"}


def weigh_volume_and_issue(pair: RecordPair) -> Iterator[Evidence]:
    """Weigh the volumes and issues. A column has the same title, author and even page in every issue."""
    if pair.has_same_volume:
        yield Evidence("volume", 1)
    elif all(pair.volumes):
        may_be_a_typo = pair.pages is PageMatch.SAME_ARTICLE and pair.is_unmistakable
        yield Evidence("the volumes differ", -4 if may_be_a_typo else CONFLICT)
    elif any(pair.volumes) and pair.types == {"book"} and not (pair.has_same_title or pair.has_same_isbn):
        yield Evidence("only one is a volume of a set", CONFLICT)

    first_issues, second_issues = issue_numbers(pair.first.issue), issue_numbers(pair.second.issue)
    if first_issues & second_issues:
        yield Evidence("issue", 1)
    elif first_issues and second_issues:
        # One database calls a supplement "6", after its issue, and another "Suppl 2".
        is_renumbered = pair.is_in_same_place and _SUPPLEMENT.search(f"{pair.first.issue} {pair.second.issue}")
        yield Evidence("the issues differ", -2 if is_renumbered or pair.is_unmistakable else CONFLICT)


def weigh_dates(pair: RecordPair) -> Iterator[Evidence]:
    """Weigh the dates. One database gives the day on which an article went online, and another that of its issue."""
    first, second = pair.first.issued, pair.second.issued
    if not (first.year and second.year):
        return
    is_in_same_volume = pair.has_same_volume and (pair.are_articles or pair.has_same_first_page)
    if first.year != second.year:
        is_next_year = abs(first.year - second.year) == 1
        if is_in_same_volume and (is_next_year or pair.has_same_first_page):
            yield Evidence("the years differ", -1)
        elif is_next_year and pair.pages is PageMatch.SAME_ARTICLE and not pair.are_articles:
            yield Evidence("the years differ", -2)  # proceedings may come out in the year after their meeting
        else:
            may_be_online_first = is_next_year and pair.are_articles and pair.pages is PageMatch.UNKNOWN
            yield Evidence("the years differ", -3 if may_be_online_first else CONFLICT)
        return

    yield Evidence("year", 1)
    has_other_day = any(one != other for one, other in zip(first.parts, second.parts, strict=False))
    has_other_season = bool(first.season and second.season) and first.season != second.season
    if (has_other_day or has_other_season) and not pair.is_in_same_place:
        is_published_once = pair.types <= {"article-journal", "book", "chapter"} or pair.has_same_first_page
        yield Evidence("the dates differ", -3 if is_published_once else CONFLICT)


def weigh_pages(pair: RecordPair) -> Iterator[Evidence]:
    """Weigh the pages. One page may hold several letters or abstracts by the same people."""
    if pair.pages is PageMatch.DIFFERENT and not pair.has_same_title:
        yield Evidence("the titles and pages differ", CONFLICT)
    elif pair.pages in _PAGES:
        yield _PAGES[pair.pages]
    if pair.has_same_first_page and pair.pages is not PageMatch.SAME_ARTICLE and pair.titles in OTHER_WORDS:
        yield Evidence("several works may start on that page", -3)


def weigh_titles(pair: RecordPair) -> Iterator[Evidence]:
    """Weigh the titles. One that many works have says little."""
    if pair.has_same_title and pair.has_generic_title:
        yield Evidence("title", 2)
    elif pair.has_same_title and pair.has_common_title:
        # Beside its author and its year, a short title needs one more likeness, such as the journal.
        yield Evidence("title", 5 if pair.has_like_authors else 2)
    elif pair.titles is TitleMatch.TRANSLATED and (pair.has_other_last_page or not pair.has_like_authors):
        yield _TITLES[TitleMatch.FOREIGN]
    elif pair.titles in _TITLES:
        yield _TITLES[pair.titles]


def weigh_authors(pair: RecordPair) -> Iterator[Evidence]:
    """Weigh the authors. For an unsigned work, its publisher or its page must stand in for them."""
    if pair.authors in _AUTHORS:
        yield _AUTHORS[pair.authors]
    elif pair.authors is AuthorMatch.ANONYMOUS and pair.has_same_title:
        is_published_alone = pair.types.isdisjoint(_PAPER_TYPES | _REPEATED_TYPES)
        if pair.has_same_first_page:
            yield Evidence("lack of an author", 2)
        elif is_published_alone and pair.first.publisher and pair.first.publisher == pair.second.publisher:
            yield Evidence("publisher", 3)
        elif pair.first.issued and _is_exact_copy(pair.first, pair.second):
            yield Evidence("other fields", 3)


def _is_exact_copy(first: Entry, second: Entry) -> bool:
    return first == structs.replace(second, key=first.key, origin=first.origin)


def weigh_venues(pair: RecordPair) -> Iterator[Evidence]:
    """Weigh the journals, books or conferences. One printed place may go by very different names."""
    is_cut_short = pair.venues is VenueMatch.CONTAINED and (pair.is_in_same_place or pair.types <= PART_TYPES)
    if pair.venues is VenueMatch.SAME or is_cut_short:
        yield Evidence("journal" if pair.are_articles else "venue", 1)
    elif pair.venues is VenueMatch.CONTAINED:
        yield Evidence("one venue's name has more words", -2)
    elif pair.venues is VenueMatch.DIFFERENT:
        has_same_issue = bool(pair.first.issue) and pair.first.issue == pair.second.issue
        is_renamed = pair.is_in_same_place or (pair.has_same_volume and has_same_issue)
        yield Evidence("the venues differ", -2 if is_renamed else CONFLICT)


def weigh_types(pair: RecordPair) -> Iterator[Evidence]:
    """Weigh the types. A paper, its preprint, its data set and a talk about it often have one title."""
    if len(pair.types) == 1 or pair.are_articles or pair.types == {"document", "webpage"}:
        return
    if "article" in pair.types:
        yield Evidence("only one is a preprint", CONFLICT)
    elif _is_by_product(pair.first, pair.second) or _is_by_product(pair.second, pair.first):
        yield Evidence("the types differ", CONFLICT)
    elif "document" not in pair.types and not pair.types <= _PAPER_TYPES:
        if not ("webpage" in pair.types and pair.first.url == pair.second.url):
            yield Evidence("the types differ", CONFLICT)
    elif pair.is_in_same_place or pair.venues is VenueMatch.SAME:
        return
    elif "document" not in pair.types:
        yield Evidence("the types differ", CONFLICT)
    else:
        yield from _weigh_untyped(*sorted((pair.first, pair.second), key=lambda entry: entry.type != "document"))


def _is_by_product(entry: Entry, other: Entry) -> bool:
    """Tell whether a loosely typed record calls itself a poster, a talk or the like, while the other is a paper.

    The two often share a URL or a venue, so those say nothing here.
    """
    is_loosely_typed = entry.type in {"document", "webpage"}
    return is_loosely_typed and other.type not in _REPEATED_TYPES and _NOT_A_PAPER.search(entry.genre) is not None


def _weigh_untyped(untyped: Entry, typed: Entry) -> Iterator[Evidence]:
    """Weigh a record of no particular type, such as BibTeX's @misc, against one that has a type."""
    if not untyped.title or (untyped.publisher and untyped.publisher == typed.publisher):
        return
    description = " ".join((untyped.genre, untyped.publisher, untyped.note.plain, *untyped.tags))
    if typed.type not in _REPEATED_TYPES and _NOT_A_PAPER.search(description):
        yield Evidence("the types differ", CONFLICT)
    else:
        yield Evidence("only one has a type", -3)


def weigh_editions(pair: RecordPair) -> Iterator[Evidence]:
    """Weigh the editions, versions, numbers and degrees, which tell apart works that are otherwise alike."""
    first, second = pair.first, pair.second
    has_other_edition = first.edition != second.edition and _edition_number(first) != _edition_number(second)
    if has_other_edition and ((first.edition and second.edition) or not pair.has_same_isbn):
        yield Evidence("the editions differ", CONFLICT)
    if _differ(first.version.lstrip("vV"), second.version.lstrip("vV")):
        yield Evidence("the versions differ", CONFLICT)
    if _differ(first.number, second.number) and not pair.is_in_same_place:
        yield Evidence("the numbers differ", CONFLICT)
    have_degrees = pair.types == {"thesis"} and first.genre and second.genre
    if have_degrees and bool(_FIRST_DEGREE.search(first.genre)) != bool(_FIRST_DEGREE.search(second.genre)):
        yield Evidence("the degrees differ", CONFLICT)


def weigh_circumstances(pair: RecordPair) -> Iterator[Evidence]:
    """Weigh the places, events, schools and URLs. Where a work is printed makes them matter less, or not at all."""
    if pair.is_in_same_place or pair.has_same_isbn:
        return
    first, second = pair.first, pair.second
    is_repeated = pair.types <= _REPEATED_TYPES
    is_in_one_venue = pair.types <= _PAPER_TYPES and pair.venues is VenueMatch.SAME
    urls = [_URL_TRIMMINGS.sub("", entry.url.lower()) for entry in (first, second) if not is_doi_url(entry.url)]
    has_urls = len(urls) == 2 and all(urls)
    if has_urls and urls[0] != urls[1]:
        yield Evidence("the URLs differ", CONFLICT if is_repeated else -3)
    elif has_urls and pair.types <= _ONLINE_TYPES and pair.has_same_title:
        yield Evidence("URL", 4)

    names = {"events": (first.event_title, second.event_title)}
    if not (pair.are_articles and is_in_one_venue):
        names["places"] = (first.event_place or first.place, second.event_place or second.place)
    if not is_in_one_venue:
        names["schools" if "thesis" in pair.types else "publishers"] = (first.publisher, second.publisher)
    if is_repeated:
        names["kinds"] = (first.genre, second.genre)
        names["dates of the events"] = (first.get_extra("event-date"), second.get_extra("event-date"))
        if not (has_urls and urls[0] == urls[1] and "webpage" in pair.types):
            names["notes"] = (first.note.plain, second.note.plain)
    # A publisher has several names and offices.
    may_be_imprint = pair.types == {"book"} or (is_in_one_venue and pair.has_same_first_page)
    for plural, (one, other) in names.items():
        if one and other and one != other and not names_agree(one, other):
            yield Evidence(f"the {plural} differ", -3 if may_be_imprint else CONFLICT)


#: Every aspect. Those that are quick to weigh, and most often in conflict, come first.
ASPECTS: tuple[Callable[[RecordPair], Iterator[Evidence]], ...] = (
    weigh_identifiers,
    weigh_volume_and_issue,
    weigh_dates,
    weigh_pages,
    weigh_types,
    weigh_venues,
    weigh_authors,
    weigh_titles,
    weigh_editions,
    weigh_circumstances,
)


def _edition_number(entry: Entry) -> str:
    """Return "2" for "2nd ed." or "Second", the first word of any other edition, and "1" if none is given."""
    first_word = re.search(r"\d+|[^\W\d]+", entry.edition.lower())
    return _ORDINALS.get(first_word[0], first_word[0]) if first_word else "1"


def _differ(first: str, second: str) -> bool:
    """Tell whether both values are known and differ in more than case, punctuation or leading zeros."""
    if not (first and second) or first == second:
        return False
    return comparable(first).lstrip("0") != comparable(second).lstrip("0")
