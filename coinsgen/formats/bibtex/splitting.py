"""Cut long BibTeX files into pieces that can be scanned separately, and so on different cores.

This is only for speed. Scanning the pieces gives the same records and problems as scanning the whole file.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from coinsgen.formats.bibtex.record import DocumentPiece
from coinsgen.formats.bibtex.scanner import MAX_QUOTED_RECORDS, RECORD_LINE, find_comment_end
from coinsgen.formats.options import Document

#: The least number of characters in a piece. That is some milliseconds of work, as `map_in_chunks` asks.
PIECE_LENGTH = 50_000

_SPECIAL_RECORD_START = re.compile(r"@[ \t]*(?P<type>(?i:string|preamble|comment))\s*[{(]")
_INHERITING_FIELD = re.compile(r"(?:crossref|xdata)\s*=")


def split_documents(documents: Sequence[Document]) -> list[list[DocumentPiece]]:
    """Return the pieces of each file, in order. There is at least one for each.

    A file's first piece holds all its `@string` and `@preamble` records, so it must be scanned before the others.
    If any record may inherit fields, no file is cut, since its parent could be anywhere.
    """
    if any(_may_inherit(document) for document in documents):
        return [[DocumentPiece.whole(document)] for document in documents]
    return [list(_split(document)) for document in documents]


def _may_inherit(document: Document) -> bool:
    """Return whether the file seems to have a `crossref` or `xdata` field."""
    text = document.text.lower()
    if "crossref" not in text and "xdata" not in text:  # much faster than the pattern on a long file
        return False
    return _INHERITING_FIELD.search(text) is not None


def _split(document: Document) -> Iterator[DocumentPiece]:
    text = document.text
    start = 0
    line = 1
    earliest_cut = max(_positions_for_first_piece(text), default=PIECE_LENGTH)
    while cut := _find_safe_cut(text, earliest_cut):
        yield DocumentPiece(document, start, cut, line)
        line += text.count("\n", start, cut)
        start = cut
        earliest_cut = cut + PIECE_LENGTH
    yield DocumentPiece(document, start, len(text), line)


def _positions_for_first_piece(text: str) -> Iterator[int]:
    """Yield the position of each `@string` and `@preamble`, and the end of each `@comment` that hides a record."""
    for start in _SPECIAL_RECORD_START.finditer(text):
        if start["type"].lower() != "comment":
            yield start.end()
            continue
        comment_end = find_comment_end(text, start.end())
        if RECORD_LINE.search(text, start.end(), comment_end):
            yield comment_end


def _find_safe_cut(text: str, position: int) -> int | None:
    """Return the start of a record after `position` that cannot be a quotation inside another record's value.

    That is certain when more records with balanced braces come directly before it than a value may quote.
    """
    balanced_in_a_row = 0
    for line, next_line in pairwise(RECORD_LINE.finditer(text, position)):
        record = text[line.start() : next_line.start()]
        if line[0].endswith("{") and record.count("{") == record.count("}"):
            balanced_in_a_row += 1
        else:
            balanced_in_a_row = 0
        if balanced_in_a_row > MAX_QUOTED_RECORDS:
            return next_line.start()
    return None
