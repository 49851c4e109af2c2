"""Helpers for plain strings."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from coinsgen.model.diagnostics import Diagnostics, Origin

#: No real field is longer, and a reader refuses one that is.
MAX_VALUE_LENGTH = 1_000_000

# Characters that XML forbids or that only ever get into a bibliography by accident, and terminal colours.
_INVISIBLE = re.compile("\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\ud800-\udfff\ufeff\ufffe\uffff]")
_ACCENTS = re.compile("[\u0300-\u036f]")
_NOT_A_WORD = re.compile(r"[\W_]+")
_ASCII_WORDS = bytes(byte if bytes([byte]).isalnum() else ord(" ") for byte in range(256)).lower()
_NUMERALS = {
    word: str(number)
    for words in ("i ii iii iv v vi vii viii ix x", "one two three four five")
    for number, word in enumerate(words.split(), 1)
}
_AFTERTHOUGHTS = frozenset("erratum errata corrigendum correction retraction addendum comment reply supplement".split())
_UNDECOMPOSED = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
)


def clean(text: str) -> str:
    """Compose accents and remove control characters."""
    if text.isascii() and text.isprintable():
        return text
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text.replace("\v", " ").replace("\f", " ")))


def collapse_whitespace(text: str) -> str:
    """One line with single spaces."""
    return " ".join(text.split())


def fold(text: str) -> str:
    """Lower case without accents."""
    if text.isascii():
        return text.lower()
    bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", text))
    return unicodedata.normalize("NFC", bare.casefold().translate(_UNDECOMPOSED))


def comparable(text: str) -> str:
    """The words alone, for asking whether two spellings mean the same."""
    if text.isascii():
        return " ".join(text.encode().translate(_ASCII_WORDS).decode().split())
    return _NOT_A_WORD.sub(" ", fold(text)).strip()


def distinguishing_words(words: Iterable[str]) -> list[str]:
    """The words of a title that tell "Part I" from "Part II", and a paper from its erratum."""
    return [
        _NUMERALS.get(word, word) for word in words if word in _NUMERALS or word.isdecimal() or word in _AFTERTHOUGHTS
    ]


def numbered_lines(text: str, file: str, diagnostics: Diagnostics) -> Iterator[tuple[str, Origin]]:
    """For files of one entry a line. A blank line is passed over, and an absurdly long one reported."""
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > MAX_VALUE_LENGTH:
            message = f"this line is longer than {MAX_VALUE_LENGTH:,} characters and was left out"
            diagnostics.error("broken-entry", message, Origin(file, number))
        elif line.strip():
            yield line, Origin(file, number)
