"""JSON with numbers as typed, and a list read item by item so that each has a line and fails alone."""

import json
import re

from coinsgen.formats.options import Document
from coinsgen.formats.records.nodes import LocatedList, Value
from coinsgen.model import Diagnostics, Origin

_DECODER = json.JSONDecoder(parse_int=str, parse_float=str, parse_constant=str, strict=False)
_GAP = re.compile(r"(?:[\s,\[\]]++|(?://|#).*+|/\*(?s:.*?)\*/)*+")
_ID = re.compile(r'"id"\s*:\s*"([^"\n]*)"')
_TRAILING_COMMA = re.compile(r'("(?:[^"\\]++|\\.)*+")|,(?=\s*[}\]])')


def load_json_entries(document: Document, diagnostics: Diagnostics) -> list[Value]:
    """The objects of a list, of one object a line, or of a file that is a single object."""
    text, items = document.text, LocatedList()
    position, counted, line = 0, 0, 1
    while (gap := _GAP.match(text, position)) and (position := gap.end()) < len(text):
        line += text.count("\n", counted, position)
        counted = position
        try:
            value, position = _decode(text, position)
        except _BrokenItemError as broken:
            key = found[1] if (found := _ID.search(text, position, broken.end)) else ""
            message = f"this is not valid JSON: {broken.cause}; this entry was left out"
            diagnostics.error("broken-entry", message, Origin(document.file, line + broken.lines_in), key)
            position = broken.end
        else:
            items.append(value)
            items.lines.append(line)
    return [items]


class _BrokenItemError(Exception):
    def __init__(self, cause: str, lines_in: int, end: int) -> None:
        self.cause, self.lines_in, self.end = cause, lines_in, end


def _decode(text: str, start: int) -> tuple[Value, int]:
    try:
        value, end = _DECODER.scan_once(text, start)  # type: ignore[attr-defined]
    except (StopIteration, ValueError, RecursionError):
        pass
    else:
        return value, end
    # The next item is taken to start on the next line that opens a brace at this item's indentation.
    indent = re.match(r"[ \t]*", text[text.rfind("\n", max(start - 200, 0), start) + 1 : start][:200])
    following = re.compile(rf"\n{indent[0] if indent else ''}(?:\}}, ?)?(?=\{{)").search(text, start)
    end = following.end() if following else len(text)
    try:
        return _DECODER.raw_decode(_TRAILING_COMMA.sub(r"\1", text[start:end]))[0], end
    except json.JSONDecodeError as error:
        raise _BrokenItemError(error.msg.lower(), error.lineno - 1, end) from None
    except RecursionError:
        raise _BrokenItemError("it is nested too deep", 0, end) from None
