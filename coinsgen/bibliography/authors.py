"""Telling whether two lists of authors name the same people, however a database has cut or garbled them."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache

from msgspec import Struct

from coinsgen.bibliography.normalizing import without_umlauts
from coinsgen.model import Name
from coinsgen.model.text import comparable

# Databases cut long lists of authors short, so only the first ones are compared.
_COMPARED_AUTHORS = 10
# Two lists are alike if they share this much of the shorter one, which leaves room for a garbled name.
_MIN_SHARED = 0.6
# This many people in common are unlikely to be namesakes.
_MANY_AUTHORS = 3
# In a shorter surname, one changed letter usually makes another, as with Wang and Wong.
_MIN_RESPELLED_LENGTH = 5
# A given name of this length may be short for another, as Ben is. Li is not short for Lin.
_MIN_SHORT_FORM_LENGTH = 3
_PARTICLES = frozenset("van von de der den del della di da dos du la le el al ter ten jr sr".split())
_NOBODY = frozenset({"anonymous", "anon", "unknown", "others", "et al", "no authors listed"})
# A word in the name of a group, which one database gives as the author where another lists its members.
_GROUP = re.compile(r"\b(?:group|study|trial\w*|investigators|collaborat\w+|committee|consortium|team|society)\b")


class AuthorMatch(Enum):
    """How two lists of authors are related."""

    ANONYMOUS = auto()  # neither record names anybody
    MISSING = auto()  # one record names nobody, or only a group where the other names people
    MANY_ALIKE = auto()
    ALIKE = auto()
    OTHER_GIVEN_NAME = auto()  # alike, but for one person's given name
    OVERLAPPING = auto()
    DIFFERENT = auto()


class _ComparableName(Struct, frozen=True):
    surnames: frozenset[str]  # each word of the surname, and all of them joined
    given_names: tuple[str, ...]  # those that are spelled out
    initials: str
    is_group: bool


def compare_authors(first_names: Sequence[Name], second_names: Sequence[Name]) -> AuthorMatch:
    """Return how two lists of names are related, in whatever order each has them."""
    first = _comparable_names(first_names)
    second = first if first_names == second_names else _comparable_names(second_names)
    shorter, longer = (first, second) if len(first) <= len(second) else (second, first)
    if not longer:
        return AuthorMatch.ANONYMOUS
    if not shorter:
        return AuthorMatch.MISSING
    shared = namesakes = 0
    for name in shorter:
        if name in longer or any(_is_same_person(name, other) for other in longer):
            shared += 1
        elif any(name.surnames == other.surnames for other in longer):
            namesakes += 1

    if not shared:
        has_only_groups = [all(name.is_group for name in names) for names in (shorter, longer)]
        return AuthorMatch.MISSING if has_only_groups[0] != has_only_groups[1] else AuthorMatch.DIFFERENT
    if shared + namesakes < len(shorter) * _MIN_SHARED:
        return AuthorMatch.OVERLAPPING
    if namesakes:
        return AuthorMatch.OTHER_GIVEN_NAME
    return AuthorMatch.MANY_ALIKE if shared >= _MANY_AUTHORS else AuthorMatch.ALIKE


def _comparable_names(names: Sequence[Name]) -> list[_ComparableName]:
    return list(filter(None, map(_comparable_name, names[:_COMPARED_AUTHORS])))


@lru_cache(maxsize=4096)
def _comparable_name(name: Name) -> _ComparableName | None:
    """Return the parts by which a name is compared, or None for "Anonymous" and the like."""
    surname = comparable(name.surname)
    if surname in _NOBODY:
        return None
    is_group = bool(_GROUP.search(comparable(str(name))))
    words = without_umlauts(surname).split()
    surnames = {"".join(words)}
    if not (name.literal or is_group):
        surnames |= {word for word in words if len(word) > 1 and word not in _PARTICLES}

    if comparable(name.given) in {"jr", "sr"}:  # "Quill, Jr" has lost its given name
        return _ComparableName(frozenset(surnames), (), "", is_group)
    initials = comparable(name.initials).replace(" ", "")
    spelled_out = [word for word in name.given.replace("-", "").split() if "." not in word]
    given_names = [without_umlauts(comparable(word)) for word in spelled_out if len(word) > 1]
    are_initials = len("".join(given_names)) <= len(initials)  # as in "Quill, MJ"
    is_body = is_group or bool(name.literal)
    return _ComparableName(frozenset(surnames), () if are_initials else tuple(given_names), initials, is_body)


def _is_same_person(first: _ComparableName, second: _ComparableName) -> bool:
    """Tell whether two names could be one person's, also if one has its surname among the given names."""
    if not first.surnames.isdisjoint(second.surnames) or _is_respelled(first, second):
        return _given_names_agree(first, second)
    return not (first.surnames.isdisjoint(second.given_names) and second.surnames.isdisjoint(first.given_names))


def _is_respelled(first: _ComparableName, second: _ComparableName) -> bool:
    from rapidfuzz.distance import OSA

    one, other = max(first.surnames, key=len), max(second.surnames, key=len)
    return min(len(one), len(other)) >= _MIN_RESPELLED_LENGTH and one[0] == other[0] and OSA.distance(one, other) <= 1


def _given_names_agree(first: _ComparableName, second: _ComparableName) -> bool:
    """Tell whether the given names could be the same. "J. Mara" agrees with "Mara" and "M.", but not with "Mona"."""
    if not (first.initials and second.initials):
        return True
    if first.initials[0] not in second.initials and second.initials[0] not in first.initials:
        return False
    if not (first.given_names and second.given_names):
        return True
    if first.given_names[0][:1] != second.given_names[0][:1]:
        return True  # each spells out a name for which the other has an initial
    short, long = sorted(("".join(first.given_names), "".join(second.given_names)), key=len)
    if first.given_names[0] == second.given_names[0] or short == long:
        return True
    return len(short) >= _MIN_SHORT_FORM_LENGTH and long.startswith(short)
