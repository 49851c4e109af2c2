"""Reading CSV, TSV and workbooks: Zotero's and Scopus's exports, and tables with ordinary headings."""

import csv
import datetime
import io
import re
from collections.abc import Iterable, Iterator, Sequence

from coinsgen.formats.fields import Dialect, is_known, normal_name
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records import RecordReader
from coinsgen.formats.tree import Record
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.errors import InputError
from coinsgen.model.text import clean

MAX_CELL = 1_000_000
MAX_UNPACKED_BYTES = 500_000_000

_SEPARATORS = ",;\t|"
_ROWS_BEFORE_HEADER = 30
_HEADINGS = {
    # Zotero
    "item-type": "type",
    "publication-title": "publication",
    "abstract-note": "abstract",
    "access-date": "accessed",
    "num-pages": "number-of-pages",
    "manual-tags": "tags",
    "automatic-tags": "keywords",
    "journal-abbreviation": "container-title-short",
    "extra": "note",
    "rights": "license",
    "series-editor": "collection-editor",
    "book-author": "container-author",
    "conference-name": "event-title",
    "meeting-name": "event",
    "archive-location": "archive_location",
    "library-catalog": "source",
    # Scopus and Web of Science
    "source-title": "publication",
    "abbreviated-source-title": "container-title-short",
    "document-type": "type",
    "art-no": "article-number",
    "page-count": "number-of-pages",
    "conference-location": "event-place",
    "language-of-original-document": "language",
    "article-title": "title",
    "document-title": "title",
    "paper-title": "title",
}
# Columns of those exports that have no part in a reference. They are kept, and need no remark.
_BOOKKEEPING = re.compile(
    r"(?:authors?-s?-?id|cited-by|affiliations|authors-with|index-keywords|funding|references|sponsors|conference-"
    r"|publication-stage|open-access|eid$|molecular|chemicals|tradenames|manufacturers|series-|archive|coden|author-full)"
)
_VALUE_TYPES = {
    "review": "article",
    "letter": "article",
    "note": "article",
    "editorial": "article",
    "erratum": "article",
}
_NO_VALUE = re.compile(r"\[No [\w ]+ (?:available|found)\]|#N/A|N/A|n/a|NA|NULL|nan|NaN|None|[-–—]")
_DRESSED = re.compile(r"""="(.*)"|'([=+@\d-].*)""", re.DOTALL)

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
        message = f"this is not a workbook that can be read ({error}); save it as .xlsx or CSV"
        raise InputError("not-text", message, Origin(document.file)) from None


def _cell_text(cell: object) -> str:
    if isinstance(cell, datetime.date):
        return cell.isoformat()[:10]
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() else clean(str(cell))


def _rows(
    text: str, separator: str, file: str = "", diagnostics: Diagnostics | None = None
) -> Iterator[tuple[int, list[str]]]:
    """Each row with its first line. A quotation mark that never closes costs its own row only."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL))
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
            row, length = next(csv.reader([lines[start][:MAX_CELL]], delimiter=separator)), 1
            if lines[start].count('"') % 2 or len(lines[start]) > MAX_CELL:
                row = []
                if diagnostics:
                    message = (
                        "a quotation mark in this row is never closed, or a cell is too long; the row was left out"
                    )
                    diagnostics.error("broken-entry", message, Origin(file, start + 1))
        yield start + 1, row
        start += length


def _heading(typed: str, options: ReadOptions) -> str:
    name = normal_name(re.sub(r"\(s\)", "s", typed, flags=re.IGNORECASE))
    if name in dict(options.field_names):
        return name
    name = re.sub(r"[^\w]+", "-", name).strip("-")
    return _HEADINGS.get(name, name)


def _best_header(rows: Rows, options: ReadOptions) -> tuple[int, int]:
    """How many headings are known in the row that has most, and which row that is."""
    best = (0, 0)
    for index, (_, row) in zip(range(_ROWS_BEFORE_HEADER), (row for row in rows), strict=False):
        names = {_heading(cell, options) for cell in row if len(cell) < 60}
        best = max(best, (sum(is_known(name) or name in dict(options.field_names) for name in names), -index))
    return best[0], -best[1]


def _read_table(rows: Rows, file: str, options: ReadOptions, diagnostics: Diagnostics) -> list[Entry] | None:
    rows = [(number, row) for number, row in rows if any(map(str.strip, row))]
    known, position = _best_header(rows, options)
    if not known:
        return None
    header = rows[position][1]
    names = _unique([_heading(cell, options) for cell in header], {normal_name(cell) for cell in header})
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
        elif not (record := _record(names, row)).keys() & {*_IDENTIFYING, *dict(options.field_names)}:
            diagnostics.warn("empty-entry", "this row has no title or identifier and was skipped", origin)
        elif entry := reader.entry(record, origin):
            entries.append(entry)
    return entries


_IDENTIFYING = frozenset("title name citation reference doi pmid arxiv isbn url".split())


def _unique(names: list[str], typed: set[str]) -> list[str]:
    """Zotero has both "Item Type" and "Type", and the second is a genre."""
    unique: list[str] = []
    for number, name in enumerate(names, 1):
        if name == "type" and "type" in unique and "item-type" in typed:
            name = "genre"
        unique.append(name if name and name not in unique else f"{name or 'column'}-{number}")
    return unique


def _record(names: list[str], row: list[str]) -> Record:
    cells = {}
    for name, cell in zip(names, map(str.strip, row), strict=False):
        if dressed := _DRESSED.fullmatch(cell):
            cell = dressed[1] or dressed[2] or ""
        if cell and not _NO_VALUE.fullmatch(cell):
            cells[name] = cell
    if "page-start" in cells:
        cells["pages"] = "-".join(filter(None, (cells.pop("page-start"), cells.pop("page-end", ""))))
    if "author-full-names" in cells:
        cells["authors"] = re.sub(r" \(\d+\)", "", cells.pop("author-full-names"))
    if "eid" in cells or "document-type" in cells:
        cells["type"] = _VALUE_TYPES.get(cells.get("type", "").lower(), cells.get("type", ""))
    custom: Record = {
        f"x-{name}" if name == "eid" else name: cells.pop(name) for name in list(cells) if _is_bookkeeping(name, cells)
    }
    return {**cells, "custom": custom}


def _is_bookkeeping(name: str, cells: dict[str, str]) -> bool:
    if name == "eid":
        return cells[name].startswith("2-s2")
    return bool(_BOOKKEEPING.match(name)) and not is_known(name)
