"""Loading JSON item by item, so that each item has a line number and a syntax error loses only one of them.

Numbers stay the text that was written, so that a version of 1.10 does not become 1.1.
"""

import json
import re

from coinsgen.formats.options import Document
from coinsgen.formats.records.nodes import LocatedList, Value
from coinsgen.model import Diagnostics, Origin

_DECODER = json.JSONDecoder(parse_int=str, parse_float=str, parse_constant=str, strict=False)

# Repetition of groups is left to loops in Python: before 3.11.5, `re` mismatches a possessive quantifier on a group,
# and an ordinary one takes memory for every repeat.
_BETWEEN_ITEMS = re.compile(
    r"""[\s,\[\]]+          # blank space, and the commas and brackets of the list
    | (?://|\#) .*          # a comment to the end of the line
    | /\* (?s:.*?) \*/      # a block comment""",
    re.VERBOSE,
)
# An escape such as \", a quotation mark, or a comma before a closing bracket.
_ESCAPE_QUOTE_OR_TRAILING_COMMA = re.compile(r'\\.|"|,(?=\s*[}\]])')
# "id": "quill2020"
_ID_FIELD = re.compile(r'"id"\s*:\s*"([^"\n]*)"')
# How far back to look for the start of a line. Without a limit, a file of one long line would take quadratic time.
_MAX_INDENT = 200


class _BrokenItemError(Exception):
    """An item is not valid JSON."""

    def __init__(self, cause: str, line_offset: int, end: int) -> None:
        self.cause = cause
        self.line_offset = line_offset  # from the item's first line to the line of the error
        self.end = end  # the position in the text at which reading can go on


def load_json_entries(document: Document, diagnostics: Diagnostics) -> list[Value]:
    """Load a file that holds a list of objects, one object on each line, or a single object.

    The result has the same shape as for a YAML file of one document: its only item is the list of objects.
    """
    text = document.text
    items = LocatedList()
    last_comment_end = text.rfind("*/")
    start = _skip_to_item(text, 0, last_comment_end)
    line = 1 + text.count("\n", 0, start)
    while start < len(text):
        try:
            value, end = _decode_item(text, start)
        except _BrokenItemError as broken:
            end = broken.end
            message = f"this is not valid JSON: {broken.cause}; this entry was left out"
            origin = Origin(document.file, line + broken.line_offset)
            diagnostics.error("broken-entry", message, origin, _find_id(text[start:end]))
        else:
            items.append(value)
            items.lines.append(line)
        next_start = _skip_to_item(text, end, last_comment_end)
        line += text.count("\n", start, next_start)
        start = next_start
    return [items]


def _skip_to_item(text: str, position: int, last_comment_end: int) -> int:
    """Return the first position from `position` on that is not blank space, list punctuation or a comment.

    `last_comment_end` is the position of the text's last "*/". It spares each unclosed "/*" a search to the end.
    """
    while True:
        is_unclosed_comment = text.startswith("/*", position) and position + len("/*") > last_comment_end
        skipped = None if is_unclosed_comment else _BETWEEN_ITEMS.match(text, position)
        if skipped is None:
            return position
        position = skipped.end()


def _find_id(item: str) -> str:
    """Return the id in the text of an item that could not be decoded, or "" if none is found."""
    match = _ID_FIELD.search(item)
    return match[1] if match else ""


def _decode_item(text: str, start: int) -> tuple[Value, int]:
    """Return the value that starts at `start`, and the position after it. Raise `_BrokenItemError` if it is invalid."""
    try:
        value, end = _DECODER.scan_once(text, start)  # type: ignore[attr-defined]
    except (StopIteration, ValueError, RecursionError):
        return _decode_after_repair(text, start)
    return value, end


def _decode_after_repair(text: str, start: int) -> tuple[Value, int]:
    """Decode an invalid item without its trailing commas. Raise `_BrokenItemError` if that does not help."""
    end = _guess_end_of_item(text, start)
    try:
        value, _ = _DECODER.raw_decode(_without_trailing_commas(text[start:end]))
    except json.JSONDecodeError as error:
        raise _BrokenItemError(error.msg.lower(), error.lineno - 1, end) from None
    except RecursionError:
        raise _BrokenItemError("it is nested too deep", 0, end) from None
    return value, end


def _guess_end_of_item(text: str, start: int) -> int:
    """Return where the next item seems to start: at the next "{" or "}, {" that is indented like this item."""
    line_start = text.rfind("\n", max(start - _MAX_INDENT, 0), start) + 1
    before_item = text[line_start : min(start, line_start + _MAX_INDENT)]
    indent = before_item.removesuffix(before_item.lstrip(" \t"))
    next_item = re.compile(rf"\n{indent}(?:\}}, ?)?(?=\{{)").search(text, start)
    return next_item.end() if next_item else len(text)


def _without_trailing_commas(item: str) -> str:
    """Return JSON text without the commas before closing brackets, as in `[1, 2,]`. Strings are left alone."""
    kept = []
    position = 0
    in_string = False
    for token in _ESCAPE_QUOTE_OR_TRAILING_COMMA.finditer(item):
        if token[0] == '"':
            in_string = not in_string
        elif token[0] == "," and not in_string:
            kept.append(item[position : token.start()])
            position = token.end()
    kept.append(item[position:])
    return "".join(kept)
