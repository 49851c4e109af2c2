"""The cells of a KBART file, however it was saved. It is read line by line, since it may have millions."""

import csv
import re
from collections import deque
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from coinsgen.model import Origin
from coinsgen.model.errors import InputError
from coinsgen.utils.decoding import detect_utf16_or_32
from coinsgen.utils.encodings import CP1252_CHARACTERS

IDENTIFIER_COLUMNS = ("print_identifier", "online_identifier")

_DELIMITERS = "\t,;|"
_MAX_LINES_BEFORE_HEADER = 50
_MAX_LINES_IN_A_ROW = 20
# Python's "surrogateescape" stands for each byte that is not UTF-8 with the character U+DC00 plus that byte.
_CP1252_BY_ESCAPE = {0xDC00 + byte: CP1252_CHARACTERS[byte] for byte in range(128, 256)}

Line = tuple[int, str]


def read_table(path: Path) -> Iterator[tuple[int, list[str]]]:
    """Yield the line number and the cells of each row. The first is the header, with names as KBART spells them.

    Raise InputError if there is no header or no row, and OSError if the file cannot be read.
    """
    with path.open("rb") as raw:
        wide_encoding = detect_utf16_or_32(raw.read(4096))
    with path.open(
        encoding=wide_encoding or "utf-8-sig", errors="replace" if wide_encoding else "surrogateescape"
    ) as f:
        lines = enumerate(f, 1)
        number, delimiter, names = _find_header(lines, path)
        yield number, names
        rows = _rows(lines, delimiter, len(names))
        first = next((row for row in rows if any(map(str.strip, row[1]))), None)
        if first is None:  # an export that failed must not pass for a library with no titles
            raise InputError("no-entries", "it has no rows below its header", Origin(str(path)))
        yield first
        yield from rows


def readable(cell: str) -> str:
    """Return a cell with any bytes that were not UTF-8 read as Windows-1252."""
    return cell if cell.isascii() else cell.translate(_CP1252_BY_ESCAPE)


def column_name(cell: str) -> str:
    """Return a header cell as KBART spells it: "title_url" for "Title URL"."""
    return "_".join(re.findall("[a-z0-9]+", cell.lower()))


def _find_header(lines: Iterator[Line], path: Path) -> tuple[int, str, list[str]]:
    for number, line in islice(lines, _MAX_LINES_BEFORE_HEADER):
        for delimiter in _DELIMITERS:
            names = [column_name(cell) for cell in line.split(delimiter)]
            if len(names) > 1 and any(name in names for name in IDENTIFIER_COLUMNS):
                return number, delimiter, names
    message = "no row names the column print_identifier or online_identifier; export the titles as KBART text"
    raise InputError("no-header", message, Origin(str(path)))


def _rows(lines: Iterator[Line], delimiter: str, width: int) -> Iterator[tuple[int, list[str]]]:
    ahead: deque[Line] = deque()  # lines that were read in search of a closing quotation mark
    while line := (ahead.popleft() if ahead else next(lines, None)):
        number, text = line
        cells = None
        if text.startswith('"') or f'{delimiter}"' in text:
            ahead.extend(islice(lines, _MAX_LINES_IN_A_ROW - len(ahead)))
            cells = _quoted_cells(text, ahead, delimiter, width)
        yield number, cells or text.rstrip("\n").split(delimiter)


def _quoted_cells(text: str, ahead: deque[Line], delimiter: str, width: int) -> list[str] | None:
    """Return the cells of a row with quoted cells, and take any further lines of it from `ahead`.

    Return None if the marks are only part of the text. KBART itself has no quoting, so a title may start with one.
    """

    def lines() -> Iterator[str]:
        yield text
        yield from (following for _, following in ahead)

    reader = csv.reader(lines(), delimiter=delimiter, strict=True)
    try:
        cells = next(reader)
    except csv.Error:
        return None
    if reader.line_num > 1 and any(cell.count(delimiter) >= max(width - 2, 1) for cell in cells if "\n" in cell):
        return None  # two stray marks would swallow the rows between them
    for _ in range(reader.line_num - 1):
        ahead.popleft()
    return cells
