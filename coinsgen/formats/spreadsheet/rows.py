"""Getting rows of text out of CSV files."""

import csv
import io
from collections.abc import Iterator

from msgspec import Struct

from coinsgen.model.text import MAX_VALUE_LENGTH


class TableRow(Struct, frozen=True):
    """One row of a CSV file or of a sheet."""

    line: int  # the line on which it starts, or its number in a sheet
    cells: list[str]
    is_broken: bool = False  # it could not be split, and so has no cells


def csv_rows(text: str, separator: str) -> Iterator[TableRow]:
    """Yield the rows of CSV text. A quotation mark that is never closed breaks only its own row."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_VALUE_LENGTH))
    lines = io.StringIO(text, newline="").readlines()  # `splitlines` would also split at U+2028 in a cell
    start = 0
    while start < len(lines):
        # Each row gets a new reader, so that reading can resume on the line after a broken one.
        remaining_lines = (lines[index] for index in range(start, len(lines)))
        reader = csv.reader(remaining_lines, delimiter=separator, skipinitialspace=separator != "\t", strict=True)
        try:
            cells = next(reader)
        except csv.Error:
            yield _split_leniently(lines[start], start + 1, separator)
            start += 1
        else:
            yield TableRow(start + 1, cells)
            start += reader.line_num


def _split_leniently(line: str, number: int, separator: str) -> TableRow:
    """Split a line that breaks the rules of CSV but may still be clear, as with the cell `"Big" data`."""
    has_unclosed_quote = line.count('"') % 2 == 1
    if has_unclosed_quote or len(line) > MAX_VALUE_LENGTH:
        return TableRow(number, [], is_broken=True)
    return TableRow(number, next(csv.reader([line], delimiter=separator)))
