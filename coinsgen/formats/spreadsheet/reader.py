"""Reading CSV, TSV and workbooks, row by row."""

import csv
import datetime
import io
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from coinsgen.formats.fields import Dialect, is_known_field, normalize_field_name
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.spreadsheet.columns import headings, row_record
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.errors import InputError
from coinsgen.model.text import MAX_VALUE_LENGTH, clean

MAX_UNPACKED_BYTES = 500_000_000

_SEPARATORS = ",;\t|"
_ROWS_BEFORE_HEADER = 30
_IDENTIFYING = frozenset("title name citation reference doi pmid arxiv isbn url".split())

Rows = Iterable[tuple[int, list[str]]]


def read_csv(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    (document,) = documents
    head = document.text[:50_000]
    separator = max(_SEPARATORS, key=lambda candidate: _best_header(_rows(head, candidate), options)[0])
    rows = list(_rows(document.text, separator, document.file, diagnostics))
    entries = _read_table(rows, document.file, options, diagnostics)
    if entries is None and document.text.strip():
        raise _no_header(document.file)
    return entries or []


def read_workbook(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Every sheet that has a header. A row's number stands for its line."""
    (document,) = documents
    tables = [_read_table(rows, document.file, options, diagnostics) for rows in _sheets(document)]
    if all(table is None for table in tables):
        raise _no_header(document.file)
    return [entry for table in tables for entry in table or ()]


def _no_header(file: str) -> InputError:
    message = 'no row has headings such as "Title" and "Authors"; add one, or name yours under `fields` in site.yaml'
    return InputError("no-header", message, Origin(file))


def _sheets(document: Document) -> Iterator[Rows]:
    import zipfile

    from python_calamine import CalamineError, CalamineWorkbook

    try:
        if document.data.startswith(b"PK"):
            unpacked = sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(document.data)).infolist())
            if unpacked > MAX_UNPACKED_BYTES:
                raise InputError(
                    "too-large", f"this unpacks to over {MAX_UNPACKED_BYTES // 10**6} MB", Origin(document.file)
                )
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(document.data))
        for name in workbook.sheet_names:
            cells = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            yield [(number, [_cell_text(cell) for cell in row]) for number, row in enumerate(cells, 1)]
    except (CalamineError, zipfile.BadZipFile) as error:
        message = f"this is neither text nor a workbook that can be read ({error}); unpack it, or save it as .xlsx"
        raise InputError("not-text", message, Origin(document.file)) from None


def _cell_text(cell: object) -> str:
    if isinstance(cell, datetime.date):
        return cell.isoformat()[:10]
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else clean(str(cell))


def _rows(
    text: str, separator: str, file: str = "", diagnostics: Diagnostics | None = None
) -> Iterator[tuple[int, list[str]]]:
    """Each row with its first line. A quotation mark that never closes costs its own row only."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_VALUE_LENGTH))
    lines, start = text.splitlines(keepends=True), 0
    while start < len(lines):
        reader = csv.reader(
            (lines[i] for i in range(start, len(lines))),
            delimiter=separator,
            skipinitialspace=separator != "\t",
            strict=True,
        )
        try:
            row, length = next(reader), reader.line_num
        except csv.Error:
            # Cells such as `"Big" data` break the rules but are plain enough.
            row, length = next(csv.reader([lines[start][:MAX_VALUE_LENGTH]], delimiter=separator)), 1
            if lines[start].count('"') % 2 or len(lines[start]) > MAX_VALUE_LENGTH:
                row = []
                if diagnostics:
                    message = (
                        "a quotation mark in this row is never closed, or a cell is too long; the row was left out"
                    )
                    diagnostics.error("broken-entry", message, Origin(file, start + 1))
        yield start + 1, row
        start += length


def _best_header(rows: Rows, options: ReadOptions) -> tuple[int, int]:
    """How many headings are known in the row that has most, and which row that is."""
    best = (0, 0)
    for index, (_, row) in enumerate(islice(rows, _ROWS_BEFORE_HEADER)):
        names = set(headings([cell for cell in row if len(cell) < 60], options))
        best = max(best, (sum(is_known_field(name) or name in dict(options.field_names) for name in names), -index))
    return best[0], -best[1]


def _read_table(rows: Rows, file: str, options: ReadOptions, diagnostics: Diagnostics) -> list[Entry] | None:
    rows = [(number, row) for number, row in rows if any(map(str.strip, row))]
    known, position = _best_header(rows, options)
    if not known:
        return None
    header = rows[position][1]
    names = _unique(headings(header, options), {normalize_field_name(cell) for cell in header})
    reader = RecordReader(file, Dialect.PLAIN, options, diagnostics)
    entries = []
    for number, row in rows[position + 1 :]:
        origin = Origin(file, number)
        if row == header or (row[0].startswith("#") and not any(row[1:])):
            continue
        if any(cell.strip() for cell in row[len(header) :]):
            message = (
                f"this row has {len(row)} cells for {len(header)} headings and was left out; put quotes round its text"
            )
            diagnostics.error("broken-entry", message, origin)
        elif not (record := row_record(names, row, options)).keys() & {*_IDENTIFYING, *dict(options.field_names)}:
            diagnostics.warn("empty-entry", "this row has no title or identifier and was skipped", origin)
        elif entry := reader.entry(record, origin):
            entries.append(entry)
    return entries


def _unique(names: list[str], typed: set[str]) -> list[str]:
    """Zotero has both "Item Type" and "Type", and the second is a genre."""
    unique: list[str] = []
    for number, name in enumerate(names, 1):
        if name == "type" and "type" in unique and "item-type" in typed:
            name = "genre"
        unique.append(name if name and name not in unique else f"{name or 'column'}-{number}")
    return unique
