"""Telling whether two names of a journal, a conference or a place could be the same, however each is abbreviated."""

import re
from enum import Enum, auto
from functools import lru_cache

from coinsgen.model import Entry
from coinsgen.model.text import comparable

# Words that one form of a name has and another leaves out.
_FILLER_WORDS = frozenset(
    "the of on and for in at de la der und fur et proceedings proc international annual conference conf".split()
)
# A word that shows a name to be a meeting's.
_MEETING = re.compile(r"\b(?:proc|proceedings|conf|conference|symp|symposium|workshop|congress|meeting)\b", re.I)
# What a catalogue puts after a journal's name: " : official journal of …", " (London)" or " = Revue de …".
_DESCRIPTION = re.compile(r" ?[:(\[=].*|\.(?=[A-Z][a-z]+ [a-z]).*")
# The ending of "Proc Natl Acad Sci U S A" and of its full name.
_COUNTRY = re.compile(r" (?:u s a|usa|of the united states of america)$")
# Shorter runs of letters fit too many names, and longer ones are words.
_ACRONYM_LENGTHS = range(3, 10)
# An acronym takes at most this many letters from one word, as "neurips" takes "neur".
_MAX_LETTERS_FROM_A_WORD = 4
# A contraction such as "natl" has at least this many letters, and leaves out at least as many.
_MIN_CONTRACTION_LENGTH = 4
# No real name is longer, and comparing two takes more than linear time.
_MAX_COMPARED_LENGTH = 300


class VenueMatch(Enum):
    """How the names of two venues are related."""

    MISSING = auto()
    SAME = auto()
    CONTAINED = auto()  # "Rope" and "Rope Research", which may be one name cut short or two journals
    DIFFERENT = auto()


def compare_venues(first: Entry, second: Entry) -> VenueMatch:
    """Return how the journals, books or conferences of two records are related."""
    first_name, second_name = _venue_name(first), _venue_name(second)
    if not (first_name and second_name):
        return VenueMatch.MISSING
    if first_name == second_name or not set(first.all_issns).isdisjoint(second.all_issns):
        return VenueMatch.SAME
    return _compare_names(first_name[:_MAX_COMPARED_LENGTH], second_name[:_MAX_COMPARED_LENGTH])


def names_agree(first: str, second: str) -> bool:
    """Tell whether one name of a place, an event or an institution could be the other, shortened."""
    short, long = sorted((comparable(name[:_MAX_COMPARED_LENGTH]).split() for name in (first, second)), key=_length)
    words = [word for word in short if word not in _FILLER_WORDS]
    return _is_contained(words, long) or (len(words) == 1 and is_acronym(words[0], long))


def is_acronym(letters: str, words: list[str]) -> bool:
    """Tell whether the letters are made of the starts of some of the words, in order, as in "icml" or "neurips"."""
    if len(letters) not in _ACRONYM_LENGTHS:
        return False
    covered = {0}  # each number of leading letters that the words so far can account for
    for word in words:
        starts = [word[:length] for length in range(1, _MAX_LETTERS_FROM_A_WORD + 1)]
        covered |= {count + len(start) for count in covered for start in starts if letters.startswith(start, count)}
    return len(letters) in covered


def _venue_name(entry: Entry) -> str:
    return entry.container_title.plain or entry.container_title_short or entry.event_title


@lru_cache(maxsize=4096)
def _compare_names(first: str, second: str) -> VenueMatch:
    short, long = sorted((_venue_words(first), _venue_words(second)), key=_length)
    if len(short) > 1 and ("workshop" in short) != ("workshop" in long):
        return VenueMatch.DIFFERENT  # a workshop is not the conference that it is held at
    is_meeting, is_other_meeting = bool(_MEETING.search(first)), bool(_MEETING.search(second))
    short_main, long_main = sorted((_venue_words(_DESCRIPTION.sub("", name)) for name in (first, second)), key=_length)
    if short_main and len(short_main) == len(long_main) and _is_contained(short_main, long_main):
        # A journal's name may be all that is left of a meeting's: "Conference on Machine Learning".
        return VenueMatch.SAME if is_meeting == is_other_meeting else VenueMatch.CONTAINED
    if _is_contained(short, long):
        return VenueMatch.SAME if is_meeting and is_other_meeting else VenueMatch.CONTAINED
    # An acronym stands alone or after its society's name, as in "IEEE ICRA".
    if len(short) <= 2 and is_acronym(short[-1], comparable(max(first, second, key=len)).split()):
        return VenueMatch.SAME
    return VenueMatch.DIFFERENT


def _venue_words(name: str) -> list[str]:
    """Return the words of a venue's name, without fillers, years and ordinals."""
    words = _COUNTRY.sub("", comparable(name)).split()
    return [word for word in words if word not in _FILLER_WORDS and not word[0].isdigit()]


def _length(words: list[str]) -> int:
    return sum(map(len, words))


def _is_contained(words: list[str], full_words: list[str]) -> bool:
    return all(any(_abbreviates(word, full_word) for full_word in full_words) for word in words)


def _abbreviates(word: str, full_word: str) -> bool:
    """Tell whether `word` is the start of `full_word`, or a contraction of it as "natl" is of "national"."""
    if word.isdecimal():
        return word == full_word.rstrip("stndrh")  # "3" is "3rd", but not "30"
    if full_word.startswith(word):
        return True
    if min(len(word), len(full_word) - len(word)) < _MIN_CONTRACTION_LENGTH:
        return False
    if word[:2] != full_word[:2] or word[-1] != full_word[-1]:
        return False
    remaining_letters = iter(full_word)  # each search goes on where the last one ended, so the order must agree
    return all(letter in remaining_letters for letter in word)
