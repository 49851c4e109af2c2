"""Telling initials that are written together, as in "Quill, MJ", from given names in capitals, as in "LI, BO"."""

import re

# Up to this many capitals beside a surname in ordinary letters are always initials.
_MAX_CERTAIN_INITIALS = 3
# Web of Science gives at most this many initials.
_MAX_INITIALS = 5
# Two capitals nearly always are initials, except for these given names, most of which are Chinese or Korean.
_TWO_LETTER_NAMES = frozenset(
    "AI AL AN BO DI ED FU HE HU JI JO JU KE LE LI LU MO NA QI SU WU XI XU YA YE YI YU".split()
)
# The start of a word that can be spoken: "IAN", "WEI", "CHEN", "FRED", "SVEN", but not "JRR" or "HJAM".
_SYLLABLE = re.compile(r"(?:[B-DF-HJ-NP-TV-XZ]|[CGKPSTWZ]H|[BCFGKP]L|[BCDFGKPT]R|S[CKLMNPTVW]|[DGHK]W|BJ)?[AEIOUY]")


def separate_initials(given: list[str], surname: list[str]) -> list[str]:
    """Return the words of a given name with "M. J." in place of "MJ". Words that may be names stay as they are."""
    return [". ".join(word) + "." if word.isupper() and _is_joined_initials(word, surname) else word for word in given]


def _is_joined_initials(word: str, surname: list[str]) -> bool:
    """Return whether a word in capitals is several initials."""
    if not (1 < len(word) <= _MAX_INITIALS and word.isalpha()) or word == "III":
        return False
    has_small_letters = any(letter.islower() for letter in "".join(surname)[1:])
    if has_small_letters and len(word) <= _MAX_CERTAIN_INITIALS:
        return True
    if not word.isascii():
        return False
    if len(word) == 2:
        return word not in _TWO_LETTER_NAMES
    return _SYLLABLE.match(word) is None
