"""Read the body of one BibTeX record, repairing the mistakes whose meaning is clear.

The body is what follows the key: in `@book{quill2020, title = {Tides}, year = 2020}`, the two fields and the final
brace.
"""

import re

from msgspec import Struct

from coinsgen.formats.bibtex.cursor import BrokenRecordError, RecordCursor
from coinsgen.formats.bibtex.field_value import read_value
from coinsgen.formats.bibtex.simple_fields import read_simple_fields
from coinsgen.model.diagnostics import quoted
from coinsgen.model.text import MAX_VALUE_LENGTH

# Exporters repeat these fields on purpose, once for each item.
_REPEATABLE_FIELDS = frozenset({"keywords", "keyword", "tags", "funding_details"})
# A field's name and its equals sign: `title = `. A name may contain spaces (`Funding Text = `), so its length is
# limited to keep a sentence from being taken for one.
_FIELD_START = re.compile(r'(?P<name>[^\s=,{}"()#%][^\n=,{}"#%]{0,60}?)\s*=\s*')


def read_fields(cursor: RecordCursor) -> dict[str, str]:
    """Return the record's values by lower-case field name, and leave the cursor after the record.

    Repairs are added to the cursor. A mistake that cannot be repaired raises `BrokenRecordError`.
    """
    return _BodyReader(cursor).read()


def read_preamble(cursor: RecordCursor) -> dict[str, str]:
    """Read the body of a `@preamble`, which is one value without a name, and return it as the field "preamble"."""
    _skip_separators(cursor)
    return {"preamble": read_value(cursor, "preamble")}


class _PossibleEnd(Struct):
    """What had been read at a closing brace that may have been either a typo or the real end of the record."""

    fields: dict[str, str]
    position: int
    repair_count: int


class _BodyReader:
    """Collects the fields of one record."""

    def __init__(self, cursor: RecordCursor) -> None:
        self._cursor = cursor
        self._fields: dict[str, str] = {}
        # Messages point to the last field that was read.
        self._last_name = ""
        self._last_start = cursor.position
        self._possible_end: _PossibleEnd | None = None

    def read(self) -> dict[str, str]:
        """Return the fields. If those after a closing brace are broken, return only those before it."""
        try:
            self._read_to_end()
        except BrokenRecordError:
            if self._possible_end is None:
                raise
            self._go_back_to(self._possible_end)
        return self._fields

    def _read_to_end(self) -> None:
        cursor = self._cursor
        # The fast path knows only the usual escapes, and does not check the length of a value.
        can_use_fast_path = not cursor.swaps_escapes and cursor.limit - cursor.position < MAX_VALUE_LENGTH
        while True:
            if can_use_fast_path:
                self._read_simple_fields()
            _skip_separators(cursor)
            character = cursor.peek()
            if character in {"", "@"}:
                self._repair_missing_closer()
                return
            if character == cursor.closer:
                cursor.position += 1
                if not _is_before_another_field(cursor):
                    return
                self._repair_early_closer()
            else:
                self._read_field()
            _skip_separators(cursor)

    def _read_simple_fields(self) -> None:
        if last_field := read_simple_fields(self._cursor, self._fields):
            self._last_name = last_field["name"].lower()
            self._last_start = last_field.start("name")

    def _read_field(self) -> None:
        """Read one `name = value`, or skip the text that stands where one should."""
        cursor = self._cursor
        start = cursor.position
        field_start = cursor.consume(_FIELD_START)
        if field_start is None:
            _skip_stray_text(cursor, self._last_name)
            return
        name = field_start["name"].lower()
        value = read_value(cursor, name)
        if self._fields.get(name, "").strip():
            self._add_repeated_field(name, value, start)
        else:
            self._fields[name] = value
        if _is_comma_missing(cursor):
            cursor.add_repair("missing-comma", f'a comma is missing after the field "{name}"; add it', cursor.position)
        self._last_name = name
        self._last_start = start

    def _add_repeated_field(self, name: str, value: str, start: int) -> None:
        """Join a field's second value to its first if the field is a list. Otherwise keep the first."""
        earlier = self._fields[name]
        if name in _REPEATABLE_FIELDS:
            separator = ";" if ";" in earlier else ","
            self._fields[name] = f"{earlier}{separator} {value}"
            return
        if value == earlier:
            outcome = "remove one"
        elif name in {"author", "editor"}:
            self._fields[name] = f"{earlier} and {value}"
            outcome = "both lists were used"
        else:
            outcome = f"{quoted(value)} was not used"
        self._cursor.add_repair("repeated-field", f'"{name}" is given twice; {outcome}', start)

    def _repair_missing_closer(self) -> None:
        """Accept a record that is never closed, unless an unclosed brace in its last value is the cause."""
        cursor = self._cursor
        name, start = self._last_name, self._last_start
        if _has_swallowed_rest_of_record(self._fields.get(name, "")):
            raise BrokenRecordError(f'a "{{" in the field "{name}" is never closed', start, is_unbalanced=True)
        if cursor.position >= len(cursor.text) and not name:
            raise BrokenRecordError("the file ends inside the entry", start)
        cursor.add_repair("unclosed-entry", f'the closing "{cursor.closer}" is missing after this field; add it', start)

    def _repair_early_closer(self) -> None:
        """Treat the closing bracket just read as a typo, as in `title = {Tides}}, year = 2020`."""
        cursor = self._cursor
        if cursor.repairs and cursor.repairs[-1].code == "stray-text":
            # In `title = {A} b}, year = 2020`, the skipped text was really the end of the value.
            raise BrokenRecordError('a "}" has no "{" to close', cursor.position, is_unbalanced=True)
        if self._possible_end is None and cursor.peek() != ",":
            self._possible_end = _PossibleEnd(dict(self._fields), cursor.position, len(cursor.repairs))
        cursor.add_repair("extra-brace", 'a "}" closes the entry before its last field; remove it', cursor.position)

    def _go_back_to(self, end: _PossibleEnd) -> None:
        """Forget everything that was read after a closing brace that proved to be the end of the record."""
        cursor = self._cursor
        self._fields = end.fields
        cursor.position = end.position
        del cursor.repairs[end.repair_count :]
        message = 'a broken field follows the closing "}" and was skipped; repair or remove it'
        cursor.add_repair("stray-text", message, end.position)


_SEPARATOR = re.compile(
    r"""
      [\s,]+
    | (?: % | // ) .*     # a comment, to the end of its line
    | \# (?= [#\s]* [A-Za-z]+ \b (?! \s* [#,}] ) ) .*
                          # `# check this` is a comment too, but `# jan,` is part of a value
    """,
    re.VERBOSE,
)


def _skip_separators(cursor: RecordCursor) -> None:
    """Move the cursor past the white space, commas and comments between two fields."""
    while cursor.consume(_SEPARATOR):
        pass


_ANOTHER_FIELD = re.compile(
    r"""
      \s* , \s*     [\w-]+ \s* = \s* [{"\w]    # after a comma: `, year = 2`
    | [ \t]* \n \s* [\w-]+ \s* = \s* [{"]      # on a later line, without a comma: `year = {`
    """,
    re.VERBOSE,
)


def _is_before_another_field(cursor: RecordCursor) -> bool:
    return cursor.match(_ANOTHER_FIELD) is not None


# A line comment, whose commas separate nothing.
_PERCENT_COMMENT = re.compile(r"%.*")


def _is_comma_missing(cursor: RecordCursor) -> bool:
    """Return whether another field follows the cursor with no comma before it. The cursor does not move."""
    if cursor.peek() == ",":
        return False
    value_end = cursor.position
    _skip_separators(cursor)
    gap = _PERCENT_COMMENT.sub("", cursor.text[value_end : cursor.position])
    is_before_field = cursor.match(_FIELD_START) is not None
    cursor.position = value_end
    return is_before_field and "," not in gap


_STRAY_TEXT = re.compile(
    r"""
    [^\n{}"=]*?                  # words that cannot be part of a field: `check this one`
    (?= \n | \Z                  # up to the end of the line,
      | , \s* [\w-]+ \s* =       # the next field,
      | \s* \}                   # or the end of the record
    )
    """,
    re.VERBOSE,
)
_MAX_STRAY_TEXT_LENGTH = 1000  # for one match, so that a huge line cannot make the search slow
_EXCERPT_LENGTH = 80  # enough to fill the quotation in a message


def _skip_stray_text(cursor: RecordCursor, previous_field: str) -> None:
    """Move past a remark between two fields. Text that looks like part of a field raises `BrokenRecordError`."""
    start = cursor.position
    # The line break at the limit is included, since it may be what ends the remark.
    end = min(cursor.limit + 1, start + _MAX_STRAY_TEXT_LENGTH)
    stray = _STRAY_TEXT.match(cursor.text, start, end)
    if stray is None or not stray[0]:
        excerpt = cursor.text[start : min(start + _EXCERPT_LENGTH, cursor.limit)].partition("\n")[0]
        where = f' after the field "{previous_field}"' if previous_field else ""
        cause = f"expected name = {{value}}{where} but found {quoted(excerpt)}"
        raise BrokenRecordError(cause, start, is_unbalanced=True)
    cursor.add_repair("stray-text", f"{quoted(stray[0])} is not a field and was skipped; start a comment with %", start)
    cursor.position = stray.end()


_REST_OF_RECORD = re.compile(
    r"""
      , \s* [\w-]+ \s* = \s* [{"\d]    # another field: `Tides, year = 2020`
    | [,\n] \s* \Z                     # the comma or line break that comes before a record's closing brace
    """,
    re.VERBOSE,
)


def _has_swallowed_rest_of_record(value: str) -> bool:
    """Return whether a value seems to lack its own closing brace and to have taken the record's instead."""
    return _REST_OF_RECORD.search(value) is not None
