"""Read the value of one BibTeX field: braced or quoted text, a number, a `@string` name, or several joined by `#`."""

import re

from coinsgen.formats.bibtex.cursor import BrokenRecordError, RecordCursor
from coinsgen.model.diagnostics import quoted
from coinsgen.model.text import MAX_VALUE_LENGTH

_CONCATENATION = re.compile(r"\s*#\s*")


def read_value(cursor: RecordCursor, field_name: str) -> str:
    """Return the value at the cursor and move past it. For example, `"J. " # {Sea}` gives `J. Sea`.

    The value is still TeX. `field_name` is used only in messages.
    """
    start = cursor.position
    value = ""
    while True:
        if cursor.peek() in {"{", '"'}:
            value += _read_delimited(cursor, field_name)
        else:
            value += _read_bare(cursor)
        if len(value) > MAX_VALUE_LENGTH:
            raise BrokenRecordError(f'the field "{field_name}" is longer than {MAX_VALUE_LENGTH:,} characters', start)
        if not cursor.consume(_CONCATENATION):
            return value


# Braces and quotation marks. `\"` is matched as a whole, so that its quotation mark is passed over.
_DELIMITER = re.compile(r'\\"|[{}"]')
# The same, but `\{` and `\}` are passed over instead.
_DELIMITER_WITH_SWAPPED_ESCAPES = re.compile(r'\\[{}]|[{}"]')


def _read_delimited(cursor: RecordCursor, field_name: str) -> str:
    """Read text in braces or quotation marks, and return it without them."""
    start = cursor.position
    is_quoted = cursor.peek() == '"'
    closer = '"' if is_quoted else "}"
    depth = 0 if is_quoted else 1
    pattern = _DELIMITER_WITH_SWAPPED_ESCAPES if cursor.swaps_escapes else _DELIMITER
    for delimiter in pattern.finditer(cursor.text, start + 1, cursor.limit):
        if delimiter[0] == "{":
            depth += 1
        elif delimiter[0] == "}":
            depth -= 1
        if depth < 0:
            break
        if depth == 0 and delimiter[0] == closer:
            value = cursor.text[start + 1 : delimiter.start()]
            if is_quoted and _ends_in_field_name(value):
                break  # this quotation mark opens the next field's value
            cursor.position = delimiter.end()
            return value
    return _read_unclosed(cursor, field_name, has_open_brace=depth > 0)


# The end of `"Tides, year = `, which runs into the next field because its closing quotation mark is missing.
_TRAILING_FIELD_NAME = re.compile(r",\s+[\w-]+\s*=\s*\Z")
_TRAILING_FIELD_NAME_LENGTH = 80  # room for an indented name, without searching the whole of a long value


def _ends_in_field_name(value: str) -> bool:
    return _TRAILING_FIELD_NAME.search(value[-_TRAILING_FIELD_NAME_LENGTH:]) is not None


# The `"Tides` of `title = "Tides}`: an unclosed value on one line, with only the record's closing brace after it.
_UNCLOSED_LAST_VALUE = re.compile(r'"(?P<value>[^"{}\n=]*)(?=\n?\s*\}\s*\Z)')


def _read_unclosed(cursor: RecordCursor, field_name: str, *, has_open_brace: bool) -> str:
    """Read a value whose closing delimiter is missing. Only for the last field is it clear where the value ends."""
    start = cursor.position
    unclosed = cursor.consume(_UNCLOSED_LAST_VALUE)
    if unclosed is None:
        opener = 'a "{"' if has_open_brace else "a quotation mark"
        raise BrokenRecordError(f'{opener} in the field "{field_name}" is never closed', start, is_unbalanced=True)
    cursor.add_repair("unclosed-quote", f'the closing quotation mark of "{field_name}" is missing; add it', start)
    return unclosed["value"].rstrip(", ")


# A number or a `@string` name: `2020`, `jan`.
_BARE_WORD = re.compile(r'[^\s,{}"#()=%]+')
# The rest of a value that should have been in braces: the ` of Brine` of `journal = Journal of Brine,`.
_MORE_BARE_WORDS = re.compile(r'[ \t]*[^\s,{}"#=%)][^\n,{}"#=]*+(?=[\n,}])')


def _read_bare(cursor: RecordCursor) -> str:
    """Read a number or a `@string` name. Any other text without delimiters is kept as it is, with a warning."""
    start = cursor.position
    if not cursor.consume(_BARE_WORD):
        return ""
    if cursor.closer == "}":  # otherwise the further words might take in the ")" that ends the record
        cursor.consume(_MORE_BARE_WORDS)
    raw = cursor.text[start : cursor.position].rstrip()
    if raw.lower() in cursor.strings:
        return cursor.strings[raw.lower()]
    if not raw.isdigit():
        message = f"no @string defines {quoted(raw)}, so it was used as text; define it or put it in braces"
        cursor.add_repair("undefined-macro", message, start, subject=raw)
    return raw
