"""Deciding whether two records describe the same work.

A wrong merge loses a work and a missed one loses nothing, so any real disagreement keeps two records apart.
"""

import re
from collections.abc import Hashable
from enum import StrEnum

from msgspec import Struct

from coinsgen.bibliography.normalizing import comparable_surname, first_surname, title_words
from coinsgen.bibliography.venues import FILLER_WORDS, venues_agree
from coinsgen.model import Entry
from coinsgen.model.entry import PART_TYPES
from coinsgen.model.identifiers import isbn_core, unversioned
from coinsgen.model.pages import page_bounds
from coinsgen.model.text import comparable, distinguishing_words

# A title that many works have, such as "guest editors introduction" or "reply to tarn et al".
_GENERIC_TITLE = re.compile(
    r"(?:guest |from the )?(?:editors?(?: s)? \w+|editorial|introduction|preface|foreword|letters?"
    r"|book reviews?|reviews?|erratum|errata|corrigendum|correction|reply|response|comment(?:ary)?"
    r"|discussion|news|obituary|abstracts?)(?: \w+){0,3}"
)
# A title of fewer letters is as weak evidence as a generic one.
_MIN_DISTINCTIVE_TITLE_LENGTH = 12
# Two titles or lists of authors agree if they share this much of the shorter one, which leaves room for typos.
_MIN_SHARED = 0.6
# Databases cut long lists of authors short, so only the first ones are compared.
_COMPARED_AUTHORS = 10
# In a shorter word, one changed letter usually makes another word.
_MIN_RESPELLED_LENGTH = 5
# Databases disagree on which of these a paper in published proceedings is.
_INTERCHANGEABLE_TYPES = frozenset({"paper-conference", "chapter", "article-journal"})
_ORDINALS = {"first": "1", "second": "2", "third": "3", "fourth": "4", "fifth": "5"}


class MatchKind(StrEnum):
    """What two records have in common, in the words that the report of a merge uses."""

    DOI = "DOI"
    PMID = "PMID"
    ARXIV = "arXiv id"
    ISBN = "ISBN"
    DESCRIPTION = "title, year and authors"


class MatchKey(Struct, frozen=True, gc=False):
    """A value that two records of one work are likely to share."""

    kind: MatchKind
    value: Hashable


def match_keys(entry: Entry) -> list[MatchKey]:
    """Return the entry's match keys, with the most reliable first."""
    keys = []
    if entry.doi:
        keys.append(MatchKey(MatchKind.DOI, entry.doi.lower()))
    if entry.pmid:
        keys.append(MatchKey(MatchKind.PMID, entry.pmid))
    if entry.arxiv:
        keys.append(MatchKey(MatchKind.ARXIV, unversioned(entry.arxiv)))
    if entry.type == "book":
        keys += [MatchKey(MatchKind.ISBN, isbn_core(isbn)) for isbn in entry.isbns]
    if entry.title:
        description = ("".join(title_words(entry)), entry.issued.year, first_surname(entry))
        keys.append(MatchKey(MatchKind.DESCRIPTION, description))
    return keys


def is_same_work(first: Entry, second: Entry, shared: MatchKind) -> bool:
    """Tell whether two records that share a match key of this kind are one work."""
    if _differ(first.doi, second.doi) or _differ(first.pmid, second.pmid):
        return False
    if shared in {MatchKind.DOI, MatchKind.PMID}:
        return _titles_agree(first, second)

    is_only_one_a_preprint = (first.type == "article") != (second.type == "article")
    if is_only_one_a_preprint and first.title and second.title:
        return False
    if _differ(first.volume, second.volume) or _differ(first.version, second.version):
        return False
    if shared is MatchKind.ISBN:
        return _is_same_printing(first, second) and _titles_agree(first, second)
    if _edition_number(first) != _edition_number(second):
        return False
    if shared is MatchKind.ARXIV:
        return _titles_agree(first, second) and venues_agree(first, second)
    return _is_same_by_description(first, second)


def _is_same_printing(first: Entry, second: Entry) -> bool:
    """Tell whether two books agree in edition and year, since publishers keep an ISBN across revisions."""
    if first.edition and second.edition and _edition_number(first) != _edition_number(second):
        return False
    return not (first.issued.year and second.issued.year) or first.issued.year == second.issued.year


def _is_same_by_description(first: Entry, second: Entry) -> bool:
    """Tell whether two records with the same title, year and first author are one work."""
    first_page, second_page = _place_in_volume(first), _place_in_volume(second)
    if _differ(first_page, second_page) or _differ(first.issue, second.issue) or _differ(first.number, second.number):
        return False
    if _differ(unversioned(first.arxiv), unversioned(second.arxiv)) or not _authors_agree(first, second):
        return False
    if first.type == "book" and first.isbns and second.isbns and _differ(first.publisher, second.publisher):
        return False

    is_on_same_page = bool(first_page and second_page) and "?" not in first_page
    has_author_and_date = bool(first.creators and first.issued)
    if not (has_author_and_date and _is_distinctive(title_words(first))):
        # Many works share such a description, so only their place in print can show two of them to be one.
        if has_author_and_date and first.type == second.type == "book":
            return True
        return is_on_same_page and first.issue == second.issue and venues_agree(first, second)

    types = {first.type, second.type} - {"document"}
    if len(types) < 2:
        return is_on_same_page or venues_agree(first, second)
    if not types <= _INTERCHANGEABLE_TYPES:
        return False
    have_venues = bool(first.container_title and second.container_title)
    return is_on_same_page or (have_venues and venues_agree(first, second))


def _titles_agree(first: Entry, second: Entry) -> bool:
    """Tell whether two records with one identifier also have titles of one work.

    An identifier is easily pasted into the wrong record, and a book's is often given to each of its chapters.
    """
    types = {first.type, second.type}
    first_words, second_words = title_words(first), title_words(second)
    if not (first_words and second_words):
        return True
    first_page, second_page = page_bounds(first.pages)[0], page_bounds(second.pages)[0]
    is_part_of_a_book = not types.isdisjoint(PART_TYPES)
    is_elsewhere_in_the_book = is_part_of_a_book and _differ(first_page, second_page)
    if is_part_of_a_book and "book" in types:
        return False  # a chapter is not its book, even if they have one title

    if "".join(first_words) == "".join(second_words):
        if not is_elsewhere_in_the_book:
            return True
        # Each section of a book may have its own "Introduction".
        return not _GENERIC_TITLE.fullmatch(" ".join(first_words)) and _authors_agree(first, second)

    if is_elsewhere_in_the_book or not _authors_agree(first, second):
        return False
    is_on_same_page = bool(first_page and second_page) and not _differ(first_page, second_page)
    if "chapter" in types and not is_on_same_page:
        return _lacks_only_subtitle(first, second) or _lacks_only_subtitle(second, first)
    return _words_agree(first_words, second_words, allow_other_words=is_on_same_page)


def _words_agree(first: list[str], second: list[str], *, allow_other_words: bool) -> bool:
    """Tell whether one title is the start of the other, or has mostly the same words and the same numbers."""
    shorter, longer = sorted((first, second), key=len)
    if longer[: len(shorter)] == shorter and "part" not in longer:
        return True
    if len(set(first) & set(second)) < len(set(shorter)) * _MIN_SHARED:
        return False
    if distinguishing_words(first) != distinguishing_words(second):
        return False
    return allow_other_words or all(_is_minor_difference(word, longer) for word in set(shorter) - set(longer))


def _is_minor_difference(word: str, other_title: list[str]) -> bool:
    """Tell whether a word that the other title lacks is only a filler, or is there in another spelling ("colour")."""
    from rapidfuzz.distance import OSA

    if word in FILLER_WORDS or word in {"a", "an"}:
        return True
    if len(word) < _MIN_RESPELLED_LENGTH:
        return False
    return any(word[:2] == other[:2] and OSA.distance(word, other) <= 1 for other in other_title)


def _lacks_only_subtitle(short: Entry, long: Entry) -> bool:
    """Tell whether `short` has the title of `long` up to its colon, and what follows is not a number or the like."""
    main_title, _, subtitle = long.title.plain.partition(":")
    if comparable(main_title) != comparable(short.title.plain):
        return False
    return not distinguishing_words(comparable(subtitle).split())


def _authors_agree(first: Entry, second: Entry) -> bool:
    """Tell whether most surnames of the shorter list of authors are in the other. An empty list agrees with any."""
    if first.creators == second.creators:
        return True
    first_names = {comparable_surname(name.surname) for name in first.creators[:_COMPARED_AUTHORS]}
    second_names = {comparable_surname(name.surname) for name in second.creators[:_COMPARED_AUTHORS]}
    return len(first_names & second_names) >= min(len(first_names), len(second_names)) * _MIN_SHARED


def _is_distinctive(words: list[str]) -> bool:
    """Tell whether few other works are likely to have a title of these words."""
    return len("".join(words)) >= _MIN_DISTINCTIVE_TITLE_LENGTH and not _GENERIC_TITLE.fullmatch(" ".join(words))


def _place_in_volume(entry: Entry) -> str:
    """Return the first page, or the pages as written if that is unclear. A book's pages are a count and not a place."""
    if entry.type == "book":
        return ""
    return page_bounds(entry.pages)[0] or entry.pages


def _edition_number(entry: Entry) -> str:
    """Return "2" for "2nd ed." or "Second", the first word of any other edition, and "1" if none is given."""
    first_word = re.search(r"\d+|[^\W\d]+", entry.edition.lower())
    return _ORDINALS.get(first_word[0], first_word[0]) if first_word else "1"


def _differ(first: str, second: str) -> bool:
    """Tell whether both values are known and differ in more than case, punctuation or leading zeros."""
    if not (first and second) or first == second:
        return False
    return comparable(first).lstrip("0") != comparable(second).lstrip("0")
