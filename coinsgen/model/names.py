"""The names of people and organisations."""

import re
from functools import lru_cache

from msgspec import Struct

#: Matches each word of a given name, with any hyphen before it: "Jean", "-Paul" and "R" in "Jean-Paul R."
_GIVEN_WORD = re.compile(r"(?P<hyphen>-?)(?P<word>[^\s.-]+)")
#: A word of up to this many capitals is read as initials, like "JRR". A longer one is a name, like "JOHN".
_MAX_JOINED_INITIALS = 3


class Name(Struct, frozen=True, gc=False, kw_only=True, cache_hash=True):
    """The name of a person, in CSL's parts, or of an organisation. `str(name)` gives "Ivo van Tarn Jr."."""

    #: The family name, such as "Tarn".
    family: str = ""
    #: The given names or their initials, such as "Ivo R."
    given: str = ""
    #: A particle that stays before the family name when the name is inverted: the "van" of "van Gogh, Vincent".
    particle: str = ""
    #: A particle that follows the given names when the name is inverted: the "von" of "Humboldt, Alexander von".
    dropping_particle: str = ""
    #: What follows the name, such as "Jr." or "III".
    suffix: str = ""
    #: The whole name of an organisation, or any other name that must not be split into parts.
    literal: str = ""
    #: The marks that show this person's contribution to one work, such as "*†".
    marks: str = ""

    @property
    def surname(self) -> str:
        """The family name with its particle, such as "van Tarn", or the whole name of an organisation."""
        return self.literal or _attach(self.particle, self.family)

    @property
    def forenames(self) -> str:
        """The given names with any dropping particle, such as "Alexander von"."""
        return _attach(self.given, self.dropping_particle) if self.dropping_particle else self.given

    @property
    def initials(self) -> str:
        """The initials of the given names: "J.-P. R." for "Jean-Paul Robert", and "J. R." for "JR"."""
        return _initials(self.given)

    @property
    def inverted(self) -> str:
        """The name with the surname first, such as "van Tarn, Ivo, Jr."."""
        return ", ".join(filter(None, (self.surname, self.forenames, self.suffix)))

    def __str__(self) -> str:
        if is_east_asian(self.family) and is_east_asian(self.given):
            return self.family + self.given
        name = _attach(self.forenames, self.surname)
        return f"{name} {self.suffix}" if self.suffix else name


def is_east_asian(text: str) -> bool:
    """Return whether the text starts in Chinese, Japanese or Korean script.

    Names in these scripts put the family name first, with no space after it.
    """
    return "\u3040" <= text[:1] <= "\ud7af"  # from Hiragana, through the Han characters, to Hangul


@lru_cache(maxsize=4096)  # the same people recur throughout a bibliography
def _initials(given: str) -> str:
    initials = ""
    for hyphen, word in _GIVEN_WORD.findall(given):
        letters = [letter for letter in word if letter.isalpha()]
        if not letters:
            continue
        separator = hyphen or " "
        if word.isupper() and len(letters) <= _MAX_JOINED_INITIALS:
            initials += separator + ". ".join(letters) + "."
        else:
            initials += separator + letters[0] + "."
    return initials.lstrip(" -")


def _attach(first: str, second: str) -> str:
    """Join two parts of a name with a space, but with none after a particle such as "d'" or "al-"."""
    if not first or not second:
        return first or second
    if first[-1] in "'’-":
        return first + second
    return f"{first} {second}"
