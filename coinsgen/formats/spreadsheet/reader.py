"""Reading entries from CSV, TSV and workbooks: one entry from each row below the header."""

from collections.abc import Iterable, Sequence
from itertools import islice

from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.spreadsheet.columns import column_names, count_known_headings
from coinsgen.formats.spreadsheet.records import row_record
from coinsgen.formats.spreadsheet.rows import TableRow, csv_rows, workbook_sheets
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.errors import InputError

_SEPARATORS = ",;\t|"
# A title or notes may stand above the header. These limits say how far to look for it, in rows and in characters.
_HEADER_SEARCH_ROWS = 30
_HEADER_SEARCH_LENGTH = 50_000
# A row must fill one of these to be an entry.
_IDENTIFYING_FIELDS = frozenset("title name citation reference doi pmid arxiv isbn url".split())


def read_csv(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of one CSV or TSV file. Raise `InputError` if it has text but no header."""
    (document,) = documents
    rows = list(csv_rows(document.text, _detect_separator(document.text, options)))
    for row in rows:
        if row.is_broken:
            message = "a quotation mark in this row is never closed, or a cell is too long; the row was left out"
            diagnostics.error("broken-entry", message, Origin(document.file, row.line))
    table = _rows_from_header(rows, options)
    if table:
        return _read_table(table, document.file, options, diagnostics)
    if document.text.strip():
        raise _no_header_error(document.file)
    return []


def read_workbook(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of every sheet of one workbook that has a header. Raise `InputError` if none has one."""
    (document,) = documents
    entries = []
    has_header = False
    for rows in workbook_sheets(document):
        if table := _rows_from_header(rows, options):
            has_header = True
            entries += _read_table(table, document.file, options, diagnostics)
    if not has_header:
        raise _no_header_error(document.file)
    return entries


def _no_header_error(file: str) -> InputError:
    message = 'no row has headings such as "Title" and "Authors"; add one, or name yours under `fields` in site.yaml'
    return InputError("no-header", message, Origin(file))


def _detect_separator(text: str, options: ReadOptions) -> str:
    """Return the separator with which some row near the start of the text has the most known headings."""
    start = text[:_HEADER_SEARCH_LENGTH]

    def most_headings(separator: str) -> int:
        return max(_heading_counts(csv_rows(start, separator), options), default=0)

    return max(_SEPARATORS, key=most_headings)


def _heading_counts(rows: Iterable[TableRow], options: ReadOptions) -> list[int]:
    """Return the number of known headings in each of the first rows."""
    return [count_known_headings(row.cells, options) for row in islice(rows, _HEADER_SEARCH_ROWS)]


def _rows_from_header(rows: list[TableRow], options: ReadOptions) -> list[TableRow]:
    """Return the header and the rows below it that are not blank, or an empty list if there is no header."""
    filled_rows = [row for row in rows if _has_text(row.cells)]
    counts = _heading_counts(filled_rows, options)
    if not any(counts):
        return []
    header_index = counts.index(max(counts))
    return filled_rows[header_index:]


def _has_text(cells: list[str]) -> bool:
    return any(cell.strip() for cell in cells)


def _read_table(table: list[TableRow], file: str, options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of a table whose first row is its header, and report the rows that give none."""
    header, *rows = table
    names = column_names(header.cells, options)
    identifying_fields = _IDENTIFYING_FIELDS.union(dict(options.field_names))
    reader = RecordReader(file, Dialect.PLAIN, options, diagnostics)
    entries = []
    for row in rows:
        is_comment = row.cells[0].startswith("#") and not any(row.cells[1:])
        if is_comment or row.cells == header.cells:  # joined exports repeat their header
            continue
        origin = Origin(file, row.line)
        if _has_text(row.cells[len(names) :]):
            problem = f"this row has {len(row.cells)} cells for {len(names)} headings and was left out"
            diagnostics.error("broken-entry", f"{problem}; put quotes round its text", origin)
            continue
        record = row_record(names, row.cells, options)
        if identifying_fields.isdisjoint(record):
            diagnostics.warn("empty-entry", "this row has no title or identifier and was skipped", origin)
        elif entry := reader.entry(record, origin):
            entries.append(entry)
    return entries
