"""Cutting a long BibTeX file into pieces that can be scanned apart, and so on different cores."""

import re
from collections.abc import Iterator
from itertools import pairwise

from coinsgen.formats.bibtex.scanner import NEXT_RECORD, QUOTED_RECORDS, Piece, comment_end
from coinsgen.formats.options import Document

PIECE_LENGTH = 50_000
_NOT_AN_ENTRY = re.compile(r"@[ \t]*(?i:(string|preamble|comment))\s*[{(]")
_INHERITING = re.compile(r"(?:crossref|xdata)\s*=")


def may_inherit(document: Document) -> bool:
    """Whether a record might need another's fields, and so all the records at once."""
    text = document.text.lower()
    return ("crossref" in text or "xdata" in text) and _INHERITING.search(text) is not None


def split(document: Document) -> Iterator[Piece]:
    """The first piece holds every `@string` and `@preamble`, and every `@comment` that hides a record."""
    text = document.text
    start, line = 0, 1
    position = max(_ends_of_what_reaches_far(text), default=PIECE_LENGTH)
    while cut := _next_cut(text, position):
        yield Piece(document, start, cut, line)
        line += text.count("\n", start, cut)
        start, position = cut, cut + PIECE_LENGTH
    yield Piece(document, start, len(text), line)


def _ends_of_what_reaches_far(text: str) -> Iterator[int]:
    for found in _NOT_AN_ENTRY.finditer(text):
        if found[1].lower() != "comment":
            yield found.end()
        elif NEXT_RECORD.search(text, found.end(), end := comment_end(text, found.end())):
            yield end


def _next_cut(text: str, position: int) -> int:
    """The start of a record that follows so many plainly whole ones that no value can be quoting it; else 0."""
    whole = 0
    for this, following in pairwise(NEXT_RECORD.finditer(text, position)):
        record = text[this.start() : following.start()]
        whole = whole + 1 if this[0].endswith("{") and record.count("{") == record.count("}") else 0
        if whole > QUOTED_RECORDS:
            return following.start()
    return 0
