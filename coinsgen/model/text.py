"""Cleaning plain strings, and normalising them for comparison."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from coinsgen.model.diagnostics import Diagnostics, Origin

#: No real field is longer, and a reader refuses one that is.
MAX_VALUE_LENGTH = 1_000_000

#: Matches what XML forbids, and what only ever gets into a bibliography by accident.
_INVISIBLE = re.compile(
    r"\x1b\[[0-9;]*m"  # a terminal's colour code
    r"|[\x00-\x08\x0e-\x1f\x7f-\x9f"  # control characters other than whitespace
    r"\xad\u200b\ufeff"  # the soft hyphen, the zero-width space and the byte order mark
    r"\ud800-\udfff\ufffe\uffff]"  # surrogates and noncharacters
)
_COMBINING_ACCENTS = re.compile("[\u0300-\u036f]")
#: The plain forms of the letters that Unicode does not split into a base letter and an accent.
_PLAIN_LETTERS = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
)
_NOT_A_WORD = re.compile(r"[\W_]+")
#: The digits for each number that a title may give as a Roman numeral or a word: "2" for "ii" and "two".
_NUMERALS = {
    **{word: str(number) for number, word in enumerate("i ii iii iv v vi vii viii ix x".split(), 1)},
    **{word: str(number) for number, word in enumerate("one two three four five".split(), 1)},
}
#: Words that mark a work as following up another one with almost the same title.
_FOLLOW_UP_WORDS = frozenset(
    "erratum errata corrigendum correction retraction addendum comment reply supplement".split()
)


def clean(text: str) -> str:
    """Return the text with its accents composed (NFC), and without control or invisible characters."""
    if text.isascii() and text.isprintable():
        return text
    spaced = text.replace("\v", " ").replace("\f", " ")
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", spaced))


def collapse_whitespace(text: str) -> str:
    """Return the text on one line, with single spaces between words and none at the ends."""
    return " ".join(text.split())


def fold(text: str) -> str:
    """Return the text in lower case and without accents: "sorensen-muller" for "Sørensen-Müller"."""
    if text.isascii():
        return text.lower()
    unaccented = _COMBINING_ACCENTS.sub("", unicodedata.normalize("NFKD", text))
    return unicodedata.normalize("NFC", unaccented.casefold().translate(_PLAIN_LETTERS))


def comparable(text: str) -> str:
    """Return the words without case, accents or punctuation, so that variants are equal: "Café: B" gives "cafe b"."""
    return _NOT_A_WORD.sub(" ", fold(text)).strip()


def distinguishing_words(words: Iterable[str]) -> list[str]:
    """Return the lower-case words of a title that tell "Part I" from "Part II", and a paper from its erratum.

    Numbers are given as digits: ["erratum", "rope", "part", "ii"] gives ["erratum", "2"].
    """
    distinguishing = []
    for word in words:
        if word in _NUMERALS:
            distinguishing.append(_NUMERALS[word])
        elif word.isdecimal() or word in _FOLLOW_UP_WORDS:
            distinguishing.append(word)
    return distinguishing


def numbered_lines(text: str, file: str, diagnostics: Diagnostics) -> Iterator[tuple[str, Origin]]:
    """Yield each line with its origin, for formats that have one entry a line.

    Blank lines are skipped. A line longer than MAX_VALUE_LENGTH is reported and left out.
    """
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > MAX_VALUE_LENGTH:
            message = f"this line is longer than {MAX_VALUE_LENGTH:,} characters and was left out"
            diagnostics.error("broken-entry", message, Origin(file, number))
        elif line.strip():
            yield line, Origin(file, number)
