"""CSV for people to open in a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

# The full-width forms count too in East Asian spreadsheets.
_FORMULA = re.compile(r"[\t\r\n]|\s*[-=+@＝＋－＠]")


def write_csv(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    """With the byte order mark by which Excel knows UTF-8, and an apostrophe before what could be a formula."""
    text = io.StringIO()
    # Every cell is quoted, or a locale that splits at semicolons would find new cells within one.
    writer = csv.writer(text, quoting=csv.QUOTE_ALL)
    writer.writerows([f"'{cell}" if _FORMULA.match(cell) else cell for cell in row] for row in (columns, *rows))
    return text.getvalue().encode("utf-8-sig")
