"""Telling whether two names of a journal or a conference could be the same, however each is abbreviated."""

import re

from coinsgen.model import Entry
from coinsgen.model.text import comparable

#: Words that one form of a venue's name has and another leaves out.
FILLER_WORDS = frozenset("the of on and for in proceedings proc international annual conference conf".split())

# The ending of "Proc Natl Acad Sci U S A" and of its full name.
_COUNTRY = re.compile(r" (?:u s a|usa|of the united states of america)$")
# Shorter runs of letters fit too many names, and longer ones are words.
_ACRONYM_LENGTHS = range(3, 10)
# An acronym takes at most this many letters from one word, as "neurips" takes "neur".
_MAX_LETTERS_FROM_A_WORD = 4
# A contraction such as "natl" has at least this many letters, and leaves out at least as many.
_MIN_CONTRACTION_LENGTH = 4


def venues_agree(first: Entry, second: Entry) -> bool:
    """Tell whether one entry's venue could be the other's. A venue that is missing agrees with any."""
    if first.container_title and first.container_title.plain == second.container_title.plain:
        return True
    short, long = sorted((_venue_words(first), _venue_words(second)), key=lambda words: len("".join(words)))
    if len(short) > 1 and ("workshop" in short) != ("workshop" in long):
        return False  # a workshop is not the conference that it is held at
    if all(any(_abbreviates(word, full_word) for full_word in long) for word in short):
        return True
    # An acronym stands alone or after its society's name, as in "IEEE ICRA".
    longer_name = max(first.container_title.plain, second.container_title.plain, key=len)
    return len(short) <= 2 and _is_acronym(short[-1], comparable(longer_name).split())


def _venue_words(entry: Entry) -> list[str]:
    """Return the words of the venue's name, without fillers, years and ordinals."""
    name = _COUNTRY.sub("", comparable(entry.container_title.plain or entry.event_title))
    return [word for word in name.split() if word not in FILLER_WORDS and not word[0].isdigit()]


def _abbreviates(word: str, full_word: str) -> bool:
    """Tell whether `word` is the start of `full_word`, or a contraction of it as "natl" is of "national"."""
    if full_word.startswith(word):
        return True
    if min(len(word), len(full_word) - len(word)) < _MIN_CONTRACTION_LENGTH:
        return False
    if word[:2] != full_word[:2] or word[-1] != full_word[-1]:
        return False
    remaining_letters = iter(full_word)  # each search goes on where the last one ended, so the order must agree
    return all(letter in remaining_letters for letter in word)


def _is_acronym(letters: str, words: list[str]) -> bool:
    """Tell whether the letters are made of the starts of some of the words, in order, as in "icml" or "neurips"."""
    if len(letters) not in _ACRONYM_LENGTHS:
        return False
    covered = {0}  # each number of leading letters that the words so far can account for
    for word in words:
        starts = [word[:length] for length in range(1, _MAX_LETTERS_FROM_A_WORD + 1)]
        covered |= {count + len(start) for count in covered for start in starts if letters.startswith(start, count)}
    return len(letters) in covered
