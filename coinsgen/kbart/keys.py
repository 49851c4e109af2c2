"""The keys under which ISSNs and ISBNs are indexed, which are the same however they are written."""

import re

from coinsgen.model.checksums import is_isbn, is_issn

ISSN_LENGTH = 8

_SEPARATORS = re.compile(r"[-\s\u2010-\u2015\u2212]")
_IDENTIFIER = re.compile(r"(?<![0-9.])(?:97[89][0-9]{10}|[0-9]{9}[0-9X]|[0-9]{7}[0-9X])(?![0-9X])")
_LISTED = re.compile(r"[,;|/]|\s+(?=[0-9]{4}-[0-9]{3}[0-9X]\b|97[89][0-9]{10})")


def keys_in(text: str) -> list[str]:
    """Return a key for each ISSN and ISBN in a cell or a field.

    An ISSN's key is its 8 characters. An ISBN's is the first 12 digits of its long form. Check digits are not tested,
    since a publisher's wrong one is often in the citation too.
    """
    compact = text.replace("-", "")
    if _IDENTIFIER.fullmatch(compact):
        return [_key(compact)]
    if not text:
        return []
    if text.isascii() and text.isdecimal():  # a spreadsheet drops the zeros at the start of a number
        if len(text) >= 5 and is_issn(text.zfill(ISSN_LENGTH)):
            return [text.zfill(ISSN_LENGTH)]
        return [_key(text.zfill(10))] if len(text) == 9 and is_isbn(text.zfill(10)) else []
    parts = (_SEPARATORS.sub("", part) for part in _LISTED.split(text.upper()))
    return [_key(found) for part in parts for found in _IDENTIFIER.findall(part)]


def _key(identifier: str) -> str:
    return f"978{identifier[:9]}" if len(identifier) == 10 else identifier[:12]
