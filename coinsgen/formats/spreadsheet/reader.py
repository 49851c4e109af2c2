"""Reading entries from CSV, TSV and workbooks: one entry from each row below the header."""

from collections.abc import Iterable, Sequence
from itertools import islice

from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.spreadsheet.columns import count_known_headings
from coinsgen.formats.spreadsheet.field_rows import as_table
from coinsgen.formats.spreadsheet.rows import TableRow, csv_rows
from coinsgen.formats.spreadsheet.table import TableReader, is_header
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.model.errors import InputError

_SEPARATORS = ",;\t|"
# A title or notes may stand above the header. These limits say how far to look for it, in rows and in characters.
_HEADER_SEARCH_ROWS = 30
_HEADER_SEARCH_LENGTH = 50_000
_HEADER_ADVICE = 'has headings such as "Title" and "Authors"; add one, or name yours under `fields` in site.yaml'


def read_csv(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of one CSV or TSV file. Raise `InputError` if it has text but no header."""
    (document,) = documents
    rows = list(csv_rows(document.text, _detect_separator(document.text, options)))
    for row in rows:
        if row.is_broken:
            message = "a quotation mark in this row is never closed, or a cell is too long; the row was left out"
            diagnostics.error("broken-entry", message, Origin(document.file, row.line))
    rows = as_table(_filled_rows(rows))
    header_index = _find_header(rows, options)
    if header_index is not None:
        return TableReader(document.file, options, diagnostics).entries(rows, header_index)
    if document.text.strip():
        raise _no_header_error(document.file)
    return []


def read_workbook(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of one workbook, and name each sheet without a header. Raise `InputError` if none has one."""
    # This is imported here so that reading CSV does not wait for it.
    from coinsgen.formats.spreadsheet.workbook.sheets import workbook_sheets

    (document,) = documents
    sheets = {name: as_table(_filled_rows(rows)) for name, rows in workbook_sheets(document).items()}
    header_indexes = {name: _find_header(rows, options) for name, rows in sheets.items()}
    if all(index is None for index in header_indexes.values()):
        raise _no_header_error(document.file)
    entries = []
    for name, rows in sheets.items():
        header_index = header_indexes[name]
        if header_index is not None:
            entries += TableReader(document.file, options, diagnostics, name).entries(rows, header_index)
        elif rows:
            message = f"the sheet {quoted(name)} was not read, since no row {_HEADER_ADVICE}"
            diagnostics.warn("unread-sheet", message, Origin(document.file))
    return entries


def _no_header_error(file: str) -> InputError:
    return InputError("no-header", f"no row {_HEADER_ADVICE}", Origin(file))


def _detect_separator(text: str, options: ReadOptions) -> str:
    """Return the separator with which some row near the start of the text has the most known headings."""
    start = text[:_HEADER_SEARCH_LENGTH]

    def most_headings(separator: str) -> int:
        return max(_heading_counts(csv_rows(start, separator), options), default=0)

    return max(_SEPARATORS, key=most_headings)


def _heading_counts(rows: Iterable[TableRow], options: ReadOptions) -> list[int]:
    """Return the number of known headings in each of the first rows."""
    return [count_known_headings(row.cells, options) for row in islice(rows, _HEADER_SEARCH_ROWS)]


def _filled_rows(rows: list[TableRow]) -> list[TableRow]:
    return [row for row in rows if any(map(str.strip, row.cells))]


def _find_header(rows: list[TableRow], options: ReadOptions) -> int | None:
    """Return the index of the first row that is plainly a header, or else of the one with the most known headings."""
    counts = _heading_counts(rows, options)
    if not any(counts):
        return None
    best = counts.index(max(counts))
    return next((index for index in range(best) if is_header(rows[index].cells, options)), best)
