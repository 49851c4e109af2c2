"""Find the records in a BibTeX file.

A record is read only as far as the next line that opens one. That keeps a lost brace from
swallowing the rest of the file, and keeps the scan linear however broken the file is.
"""

import re
from collections.abc import Iterator

from msgspec import structs

from coinsgen.formats.bibtex.body import read_fields, read_preamble
from coinsgen.formats.bibtex.cursor import BrokenRecordError, RecordCursor, StringDefinitions, SyntaxRepair
from coinsgen.formats.bibtex.record import BibtexRecord, DocumentPiece
from coinsgen.formats.values.types import find_type
from coinsgen.model import Diagnostics, Origin
from coinsgen.model.dates import MONTHS

#: A line that opens a record, with the line break before it: `\n@article{`.
RECORD_LINE = re.compile(r"\n[ \t]*+@[ \t]*[A-Za-z][\w-]*+\s*[{(]")
#: How many records a value may quote. The abstract of a paper on BibTeX may show one or two.
MAX_QUOTED_RECORDS = 3

# The start of a record, `@article{`. It also matches without the bracket, so that the mistake can be reported.
_RECORD_START = re.compile(r"@[ \t]*(?P<type>[A-Za-z][\w-]*+)\s*(?P<opener>[{(])?")
# `@string{` at the start of a line.
_STRING_START = re.compile(r"^[ \t]*@[ \t]*string\s*(?P<opener>[{(])", re.IGNORECASE | re.MULTILINE)
# A record that has lost its "@": `article{quill2020, title =`.
_RECORD_WITHOUT_AT = re.compile(r"^[ \t]*(?P<type>[A-Za-z]+)[ \t]*\{[ \t]*(?P<key>[^\s,={}]+),\s*\w+\s*=", re.MULTILINE)
# Jekyll's settings between two lines of `---` at the top of a file. None of the lines between may open a record.
_FRONT_MATTER = re.compile(r"\s*---[ \t]*\n(?:(?![ \t]*@).*\n)*?---[ \t]*$", re.MULTILINE)
# A key before a comma or the closing brace: `quill2020,`. It may be empty or contain spaces.
_KEY = re.compile(r"\s*+(?P<key>[^\s,={}][^\n,={}]*+|)\s*(?:,|(?=\}))")
# A key whose comma is missing: the `quill2020` of `quill2020 title =`, or one that ends its line.
_KEY_WITHOUT_COMMA = re.compile(r"\s*(?P<key>[^\s,={}]++)[ \t]*+(?=\n|[A-Za-z]+\s*=)(?!\s*=)")
_BRACE = re.compile(r"[{}]")

_CLOSERS = {"{": "}", "(": ")"}
_MONTH_STRINGS = {
    **{month[:3].lower(): month for month in MONTHS},
    **{month.lower(): month for month in MONTHS},
    "sept": "September",
}
# Shorter text between two records, usually a blank line, is not searched for a record that has lost its "@".
_MIN_CHECKED_GAP = 11
# After an `@article` without a bracket, an equals sign within this many characters shows that fields follow.
_FIRST_FIELD_DISTANCE = 300


class BibtexScanner:
    """Scans a BibTeX file, or a piece of one, and reports the mistakes in its syntax.

    `strings` starts with the months and `outside_strings`, which other files or pieces define. It grows during the
    scan, and so does `preamble`, the joined text of every `@preamble`.
    """

    def __init__(self, piece: DocumentPiece, outside_strings: StringDefinitions, diagnostics: Diagnostics) -> None:
        self.preamble = ""
        self.strings = {**_MONTH_STRINGS, **outside_strings}
        self._text = piece.document.text[piece.start : piece.end]
        self._file = piece.document.file
        self._diagnostics = diagnostics
        # Lines are counted from the last position that was asked for, and not from the top each time.
        self._counted_position = 0
        self._counted_line = piece.first_line

    def scan_records(self) -> Iterator[BibtexRecord]:
        """Yield every record that can be read, except `@string`, `@preamble` and `@comment`."""
        text = self._text
        front_matter = _FRONT_MATTER.match(text)
        position = front_matter.end() if front_matter else 0
        while start := _RECORD_START.search(text, position):
            if start.start() - position >= _MIN_CHECKED_GAP:
                self._report_missing_at_signs(position, start.start())
            line_prefix = text[position : start.start()].rpartition("\n")[2]
            if _is_line_comment(line_prefix):
                position = _next_line_start(text, start.end())
            elif not start["opener"]:
                self._report_missing_opener(start, line_prefix)
                position = start.end()
            elif start["type"].lower() == "comment":
                position = find_comment_end(text, start.end())
            else:
                record, position = self._read_record(start)
                if record:
                    yield record
        self._report_missing_at_signs(position, len(text))

    def scan_strings(self) -> dict[str, str]:
        """Read only the `@string` records, reporting nothing, and return all the definitions known after them."""
        for start in _STRING_START.finditer(self._text):
            try:
                self.strings |= read_fields(self._cursor_after(start))
            except BrokenRecordError:
                continue  # it is reported when the file is scanned in full
        return self.strings

    def _cursor_after(self, start: re.Match[str]) -> RecordCursor:
        """Return a cursor that stands just inside a record's opening bracket."""
        limit = _next_record_line(self._text, start.end())
        return RecordCursor(self._text, start.end(), limit, _CLOSERS[start["opener"]], self.strings)

    def _read_record(self, start: re.Match[str]) -> tuple[BibtexRecord | None, int]:
        """Return the record that opens at `start`, and the position from which to scan on.

        The record is None if it is broken, or is a `@string` or `@preamble`, which the scanner keeps for itself.
        """
        record_type = start["type"].lower()
        origin = self._origin_at(start.start())
        cursor = self._cursor_after(start)
        key = "" if record_type in {"string", "preamble"} else _read_key(cursor)
        try:
            fields, cursor = _read_body(cursor, record_type)
        except BrokenRecordError as error:
            what = "entry" if key else f"@{record_type}"
            message = f"{error.cause}; this {what} was left out"
            code = "broken-definition" if record_type in {"string", "preamble"} else "broken-entry"
            self._diagnostics.error(code, message, self._origin_at(error.position), key)
            return None, error.position
        for repair in cursor.repairs:
            self._report_repair(repair, key)
        if record_type == "string":
            self.strings |= fields
        elif record_type == "preamble":
            self.preamble += fields["preamble"]
        else:
            return BibtexRecord(record_type, key, fields, origin), cursor.position
        return None, cursor.position

    def _report_repair(self, repair: SyntaxRepair, key: str) -> None:
        if not repair.subject or self._diagnostics.is_first_report(repair.code, repair.subject, self._file):
            self._diagnostics.warn(repair.code, repair.message, self._origin_at(repair.position), key)

    def _report_missing_opener(self, start: re.Match[str], line_prefix: str) -> None:
        """Report an `@type` without a bracket if it was meant as a record, and is not, say, in an e-mail address."""
        if line_prefix.strip() or not find_type(start["type"].lower()):
            return
        end = min(_next_record_line(self._text, start.end()), start.end() + _FIRST_FIELD_DISTANCE)
        if "=" in self._text[start.end() : end]:
            message = f'"@{start["type"]}" is not followed by "{{"; this entry was left out'
            self._diagnostics.error("broken-entry", message, self._origin_at(start.start()))

    def _report_missing_at_signs(self, start: int, end: int) -> None:
        """Report whatever looks like a record in a stretch of text between records."""
        for match in _RECORD_WITHOUT_AT.finditer(self._text, start, end):
            if find_type(match["type"]):
                message = 'this looks like an entry without its "@" and was skipped; add "@", or "%" to hide it'
                self._diagnostics.warn("missing-at", message, self._origin_at(match.start()), match["key"])

    def _origin_at(self, position: int) -> Origin:
        """Return the file and line of a position in the text."""
        if position >= self._counted_position:
            self._counted_line += self._text.count("\n", self._counted_position, position)
        else:
            self._counted_line -= self._text.count("\n", position, self._counted_position)
        self._counted_position = position
        return Origin(self._file, self._counted_line)


def _read_key(cursor: RecordCursor) -> str:
    """Read a record's key, or return "" if it has none."""
    match = cursor.consume(_KEY) or cursor.consume(_KEY_WITHOUT_COMMA)
    return match["key"].strip() if match else ""


def _read_body(cursor: RecordCursor, record_type: str) -> tuple[dict[str, str], RecordCursor]:
    """Return a record's fields, and the cursor that read them, which holds the repairs and the end position.

    If the braces or quotation marks do not pair up, other ways to read the record are tried. One of those is
    accepted only if it finds no mistake in the syntax. Otherwise the first error is raised.
    """
    read = read_preamble if record_type == "preamble" else read_fields
    body_start = cursor.position
    try:
        return read(cursor), cursor
    except BrokenRecordError as error:
        if not error.is_unbalanced:
            raise
        for retry in _cursors_for_retries(cursor, body_start):
            try:
                fields = read(retry)
            except BrokenRecordError:
                continue
            if all(repair.code == "undefined-macro" for repair in retry.repairs):
                return fields, retry
        raise


def _cursors_for_retries(failed: RecordCursor, body_start: int) -> Iterator[RecordCursor]:
    """Yield a new cursor for each other way to read a record whose braces or quotation marks did not pair up."""
    # The author may have meant `\{` as a character, or `\"` as the end of a value.
    yield structs.replace(failed, position=body_start, repairs=[], swaps_escapes=True)
    # What looked like the next record may be quoted inside a value of this one.
    limit = failed.limit
    for _ in range(MAX_QUOTED_RECORDS):
        limit = _next_record_line(failed.text, limit + 1)
        yield structs.replace(failed, position=body_start, repairs=[], limit=limit)


def _is_line_comment(line_prefix: str) -> bool:
    """Return whether the start of a line makes the rest of it a comment."""
    return "%" in line_prefix or line_prefix.lstrip().startswith(("//", "#"))


def _next_line_start(text: str, position: int) -> int:
    line_break = text.find("\n", position)
    return len(text) if line_break < 0 else line_break + 1


def _next_record_line(text: str, position: int) -> int:
    """Return the position of the line break before the next line that opens a record, or the end of the text."""
    line = RECORD_LINE.search(text, position)
    return line.start() if line else len(text)


def find_comment_end(text: str, start: int) -> int:
    """Return the position after the `@comment{...}` whose opening bracket is just before `start`.

    Records inside the braces are commented out. A comment that is unclosed or in parentheses hides nothing, so for
    those `start` is returned.
    """
    if text[start - 1] != "{":
        return start
    depth = 1
    for brace in _BRACE.finditer(text, start):
        depth += 1 if brace[0] == "{" else -1
        if depth == 0:
            return brace.end()
        before_brace = text[brace.start() - len("@comment") : brace.start()]
        if depth == 2 and before_brace.lower() == "@comment":
            break  # the next comment opens, so this one was never closed
    return start
