"""Finding the records in a BibTeX file.

A record is read only as far as the next line that opens one. That keeps a lost brace from
swallowing the rest of the file, and keeps the scan linear however broken the file is.
"""

import re
from collections.abc import Iterator, Mapping

from msgspec import Struct

from coinsgen.formats.bibtex.body import BodyReader, Broken
from coinsgen.formats.options import Document
from coinsgen.formats.values.types import find_type
from coinsgen.model import Diagnostics, Origin
from coinsgen.model.dates import MONTHS

_START = re.compile(r"@[ \t]*([A-Za-z][\w-]*+)\s*([{(])?")
NEXT_RECORD = re.compile(r"\n[ \t]*+@[ \t]*[A-Za-z][\w-]*+\s*[{(]")
_STRING_START = re.compile(r"^[ \t]*@[ \t]*string\s*([{(])", re.IGNORECASE | re.MULTILINE)
_WITHOUT_AT = re.compile(r"^[ \t]*([A-Za-z]+)[ \t]*\{[ \t]*([^\s,={}]+),\s*\w+\s*=", re.MULTILINE)
_FRONT_MATTER = re.compile(r"\s*---[ \t]*\n(?:(?![ \t]*@).*\n)*?---[ \t]*$", re.MULTILINE)
_KEY = re.compile(r"\s*([^\s,={}][^\n,={}]*+|)\s*(?:,|(?=\}))|\s*([^\s,={}]++)[ \t]*+(?=\n|[A-Za-z]+\s*=)(?!\s*=)")
_BRACE = re.compile(r"[{}]")
_MONTH_MACROS = {name.lower(): month for month in MONTHS for name in (month[:3], month)} | {"sept": "September"}
# A value may quote a record or two, as the abstract of a paper on BibTeX does.
QUOTED_RECORDS = 3


Strings = Mapping[str, str]


class Record(Struct, gc=False):
    type: str
    key: str
    fields: dict[str, str]
    origin: Origin


class Piece(Struct, frozen=True):
    document: Document
    start: int
    end: int
    line: int

    @classmethod
    def whole(cls, document: Document) -> "Piece":
        return cls(document, 0, len(document.text), 1)


class Scanner:
    """Scans a file or a piece of one. `shared` holds the `@string`s that are defined outside it."""

    def __init__(self, piece: Piece, diagnostics: Diagnostics, shared: Strings) -> None:
        self.preamble = ""
        self.strings = {**_MONTH_MACROS, **shared}
        self._text = piece.document.text[piece.start : piece.end]
        self._file = piece.document.file
        self._diagnostics = diagnostics
        self._counted = (0, piece.line)

    def records(self) -> Iterator[Record]:
        text = self._text
        front_matter = _FRONT_MATTER.match(text)
        position = front_matter.end() if front_matter else 0
        while start := _START.search(text, position):
            if start.start() - position > 10:
                self._check_free_text(position, start.start())
            kind = start[1].lower()
            before = text[max(text.rfind("\n", position, start.start()) + 1, position) : start.start()]
            position = start.end()
            if "%" in before or before.lstrip().startswith(("//", "#")):
                position = text.find("\n", position) + 1 or len(text)
            elif not start[2]:
                self._check_unopened(kind, before, start)
            elif kind == "comment":
                position = comment_end(text, start.end())
            else:
                record, position = self._read(kind, start)
                if record:
                    yield record
        self._check_free_text(position, len(text))

    def read_strings(self) -> dict[str, str]:
        """Only the `@string`s, for other files to use."""
        for start in _STRING_START.finditer(self._text):
            body = BodyReader(self._text, self.strings, start[1])
            try:
                self.strings |= body.read(start.end(), self._limit(start.end()))
            except Broken:
                continue  # reported when the file is scanned in full
        return self.strings

    def _read(self, kind: str, start: re.Match[str]) -> tuple[Record | None, int]:
        position, limit = start.end(), self._limit(start.end())
        origin = self._origin(start.start())
        key = ""
        if kind not in {"string", "preamble"} and (found := _KEY.match(self._text, position, limit)):
            key, position = (found[1] or found[2] or "").strip(), found.end()
        try:
            body, fields = self._read_body(kind, start[2], position, limit)
        except Broken as broken:
            message = f"{broken.cause}; this {'entry' if key else '@' + kind} was left out"
            self._diagnostics.error("broken-entry", message, self._origin(broken.position), key)
            return None, broken.position
        for code, message, place, subject in body.mends:
            if not subject or self._diagnostics.is_first(code, subject, self._file):
                self._diagnostics.warn(code, message, self._origin(place), key)
        if kind == "string":
            self.strings |= fields
        elif kind == "preamble":
            self.preamble += fields[""]
        else:
            return Record(kind, key, fields, origin), body.position
        return None, body.position

    def _read_body(self, kind: str, opener: str, position: int, limit: int) -> tuple[BodyReader, dict[str, str]]:
        body = BodyReader(self._text, self.strings, opener)
        read = BodyReader.read_preamble if kind == "preamble" else BodyReader.read
        try:
            return body, read(body, position, limit)
        except Broken as broken:
            # Other readings count only if they need no mending at all.
            for wider in range(QUOTED_RECORDS + 1 if broken.is_unbalanced else 0):
                limit = self._limit(limit + 1) if wider else limit
                body = BodyReader(self._text, self.strings, opener, other_escapes=not wider)
                try:
                    fields = read(body, position, limit)
                except Broken:
                    continue
                if all(code == "undefined-macro" for code, *_ in body.mends):
                    return body, fields
            raise

    def _limit(self, position: int) -> int:
        following = NEXT_RECORD.search(self._text, position)
        return following.start() if following else len(self._text)

    def _check_unopened(self, kind: str, before: str, start: re.Match[str]) -> None:
        if not before.strip() and find_type(kind) and "=" in self._text[start.end() : self._limit(start.end())][:300]:
            message = f'"@{start[1]}" is not followed by "{{"; this entry was left out'
            self._diagnostics.error("broken-entry", message, self._origin(start.start()))

    def _check_free_text(self, start: int, end: int) -> None:
        for found in _WITHOUT_AT.finditer(self._text, start, end):
            if find_type(found[1]):
                message = 'this looks like an entry without its "@" and was skipped; add "@", or "%" to hide it'
                self._diagnostics.warn("missing-at", message, self._origin(found.start()), found[2])

    def _origin(self, position: int) -> Origin:
        counted, line = self._counted
        line += self._text.count("\n", counted, position) - self._text.count("\n", position, counted)
        self._counted = (position, line)
        return Origin(self._file, line)


def comment_end(text: str, start: int) -> int:
    """Entries inside a closed `@comment{...}` are commented out; an unclosed one hides nothing.

    `start` is just after the bracket that opens it.
    """
    depth = 0
    for brace in _BRACE.finditer(text, start - 1) if text[start - 1] == "{" else ():
        depth += 1 if brace[0] == "{" else -1
        if depth == 0:
            return brace.end()
        if depth == 2 and text[brace.start() - 8 : brace.start()].lower() == "@comment":
            break
    return start
