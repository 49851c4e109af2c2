"""Titles and surnames in the form in which two records are compared."""

import re
from functools import lru_cache

from coinsgen.model import Entry
from coinsgen.model.text import comparable

# PubMed and Web of Science spell out Greek letters.
_GREEK_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau
    upsilon phi chi psi omega""".split()
_SPELL_GREEK = str.maketrans(dict(zip("αβγδεζηθικλμνξοπρστυφχψω", _GREEK_NAMES, strict=True)))
# The "e" that stands for an umlaut in "mueller".
_UMLAUT_E = re.compile(r"(?<=[aou])e(?=.)")


def title_words(entry: Entry) -> list[str]:
    """Return the words of the title in lower case and without accents. "and" is dropped, since "&" may replace it."""
    text = comparable(entry.title.plain)
    if not text.isascii():
        text = text.translate(_SPELL_GREEK)
    return [word for word in text.split() if word != "and"]


def first_surname(entry: Entry) -> str:
    """Return the comparable surname of the first author or editor, or "" if there is none."""
    return comparable_surname(entry.creators[0].surname) if entry.creators else ""


@lru_cache(maxsize=16384)
def comparable_surname(surname: str) -> str:
    """Return a surname without its particle or umlauts: "von Müller" and "Mueller" both give "muller"."""
    last_word = comparable(surname).rpartition(" ")[2]
    return _UMLAUT_E.sub("", last_word)
