"""What the BibTeX scanner is given, and what it finds."""

from msgspec import Struct

from coinsgen.formats.options import Document
from coinsgen.model import Origin


class DocumentPiece(Struct, frozen=True):
    """The part of a BibTeX file's text from `start` to `end`. It may be the whole file."""

    document: Document
    start: int
    end: int
    first_line: int  # the number, in the file, of the line on which the piece starts

    @classmethod
    def whole(cls, document: Document) -> "DocumentPiece":
        """Return the piece that covers all of a file."""
        return cls(document, 0, len(document.text), 1)


class BibtexRecord(Struct, gc=False):
    """One `@type{key, name = value, ...}` of a file, before its fields are interpreted."""

    type: str  # in lower case, without the "@"
    key: str  # empty if the record has none
    fields: dict[str, str]  # by lower-case name; the values are TeX, with `@string` names already replaced
    origin: Origin
