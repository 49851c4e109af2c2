"""People and organisations."""

import re
from functools import lru_cache

from msgspec import Struct

_GIVEN_PART = re.compile(r"(-?)([^\s.-]+)")


class Name(Struct, frozen=True, gc=False, kw_only=True, cache_hash=True):
    """A person in CSL's parts, or an organisation in `literal`."""

    family: str = ""
    given: str = ""
    particle: str = ""  # stays with the family name: "van" in "van Gogh"
    dropping_particle: str = ""  # follows the given name when inverted: "Humboldt, Alexander von"
    suffix: str = ""
    literal: str = ""
    marks: str = ""  # contribution marks, such as "*†"

    @property
    def surname(self) -> str:
        """The name that an index files this under."""
        return self.literal or _attach(self.particle, self.family)

    @property
    def forenames(self) -> str:
        return _attach(self.given, self.dropping_particle) if self.dropping_particle else self.given

    @property
    def initials(self) -> str:
        """ "J.-P. R." for "Jean-Paul Robert", and "J. R." for "JR"."""
        return _initials(self.given)

    @property
    def inverted(self) -> str:
        """ "van Tarn, Ivo, Jr." """
        return ", ".join(filter(None, (self.surname, self.forenames, self.suffix)))

    def __str__(self) -> str:
        if is_east_asian(self.family) and is_east_asian(self.given):
            return self.family + self.given
        name = _attach(self.forenames, self.surname)
        return f"{name} {self.suffix}" if self.suffix else name


def is_east_asian(text: str) -> bool:
    """Whether the text opens in a script that puts the family name first, with no space."""
    return "\u3040" <= text[:1] <= "\ud7af"


@lru_cache(maxsize=4096)
def _initials(given: str) -> str:
    initials: list[str] = []
    for hyphen, word in _GIVEN_PART.findall(given):
        letters = [letter for letter in word if letter.isalpha()]
        is_run = word.isupper() and len(letters) <= 3
        for letter in letters if is_run else letters[:1]:
            initials.append(f"{hyphen or ' '}{letter}.")
            hyphen = ""
    return "".join(initials).lstrip(" -")


def _attach(first: str, second: str) -> str:
    if not first or not second:
        return first or second
    return first + second if first[-1] in "'’-" else f"{first} {second}"
