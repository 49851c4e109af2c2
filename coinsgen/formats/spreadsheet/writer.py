"""Writing CSV that is safe to open in a spreadsheet program."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

# How a cell starts if a spreadsheet may run it as a formula. East Asian versions accept the full-width signs too.
_FORMULA_START = re.compile(r"[\t\r\n]|\s*[-=+@＝＋－＠]")


def write_csv(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    """Return a CSV file with `columns` as its header, and with the byte order mark by which Excel recognises UTF-8."""
    text = io.StringIO()
    # Every cell is quoted, or a locale that splits at semicolons would find new cells within one.
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    for row in (columns, *rows):
        writer.writerow(map(_escape_formula, row))
    return text.getvalue().encode("utf-8-sig")


def _escape_formula(cell: str) -> str:
    """Put an apostrophe before a cell that could be a formula, so that a spreadsheet shows it as text."""
    return f"'{cell}" if _FORMULA_START.match(cell) else cell
