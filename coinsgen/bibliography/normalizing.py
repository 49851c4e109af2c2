"""Titles and surnames in the form in which two records are compared."""

import re
from functools import lru_cache

from coinsgen.model import Entry
from coinsgen.model.text import comparable

#: The names of the Greek letters, which PubMed and Web of Science spell out.
GREEK_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau
    upsilon phi chi psi omega""".split()
_SPELL_GREEK = str.maketrans(dict(zip("αβγδεζηθικλμνξοπρστυφχψω", GREEK_NAMES, strict=True)))
# The "e" that stands for an umlaut in "mueller".
_UMLAUT_E = re.compile(r"(?<=[aou])e(?=.)")
# Turns ASCII into lower case, with a space for all but letters and digits. It is several times quicker than a pattern.
_PLAIN_ASCII = bytes(ord(chr(code).lower() if chr(code).isalnum() else " ") for code in range(128)).ljust(256)


def title_words(entry: Entry) -> list[str]:
    """Return the words of the entry's title, as `comparable_words` gives them."""
    return comparable_words(entry.title.plain)


def comparable_words(text: str) -> list[str]:
    """Return the words in lower case and without accents. "and" is dropped, since "&" may replace it."""
    if text.isascii():
        plain = text.encode().translate(_PLAIN_ASCII).decode()
    else:
        plain = comparable(text).translate(_SPELL_GREEK)
    return f" {plain} ".replace(" and ", " ").split()


def first_surname(entry: Entry) -> str:
    """Return the comparable surname of the first author or editor, or "" if there is none."""
    creators = entry.creators
    return comparable_surname(creators[0].surname) if creators else ""


@lru_cache(maxsize=16384)
def comparable_surname(surname: str) -> str:
    """Return a surname without its particle or umlauts: "von Müller" and "Mueller" both give "muller"."""
    return without_umlauts(comparable(surname).rpartition(" ")[2])


def without_umlauts(text: str) -> str:
    """Return comparable text without any "e" that may stand for an umlaut: "muller" for "mueller"."""
    return _UMLAUT_E.sub("", text)
