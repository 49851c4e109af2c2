"""Reading the rows of one table, each of which is a work, a heading, a header or an error."""

from collections.abc import Iterable

from coinsgen.formats.fields import Dialect, field_kinds
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.records.nodes import Record
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.spreadsheet.columns import PRIVATE_PREFIX, Columns, count_known_headings, read_header
from coinsgen.formats.spreadsheet.headings import Heading, Outline, read_heading
from coinsgen.formats.spreadsheet.records import row_record
from coinsgen.formats.spreadsheet.rows import TableRow
from coinsgen.formats.spreadsheet.surplus import place_cells
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.diagnostics import quoted

# A title or a remark above the header fills a cell or two. A row with more may be a work.
_MIN_CELLS_OF_WORK = 3
# A title that stands alone in its row may be a heading if it has no more words than this...
_MAX_WORDS_OF_HEADING = 4
# ...and if at least this share of the rows has more than a title.
_MIN_SHARE_OF_FULL_ROWS = 0.75
_DATE_FIELDS = frozenset("year publication-year pub-year date issued publication-date pub-date published".split())
# A row with nothing but these has only been made ready: it has its number, or a box to tick.
_PREFILLED_FIELDS = frozenset({"no", "number", "selected", "featured", "highlight"})


def is_header(cells: list[str], options: ReadOptions) -> bool:
    """Return whether a row is plainly a header: one cell is for the title, and most name a field."""
    if not any(cell.rstrip()[-5:].lower() == "title" for cell in cells):
        return False
    filled_count = sum(1 for cell in cells if cell.strip())
    return count_known_headings(cells, options) > max(1, filled_count // 2)


class TableReader:
    """Reads the rows of one CSV file or of one sheet."""

    def __init__(self, file: str, options: ReadOptions, diagnostics: Diagnostics, sheet: str | None = None) -> None:
        """`sheet` is the name of a workbook's sheet. There, a cell cannot slip into another column as it can in CSV."""
        self._file = file
        self._options = options
        self._diagnostics = diagnostics
        self._sheet = sheet
        self._this_row = "this row" if sheet is None else f"this row of the sheet {quoted(sheet)}"
        self._reader = RecordReader(file, Dialect.PLAIN, options, diagnostics)
        self._outline = Outline()

    def entries(self, rows: list[TableRow], header_index: int) -> list[Entry]:
        """Return the entries in rows that are not blank. A further header starts a table with columns of its own."""
        headers = [header_index]
        for index in range(header_index + 1, len(rows)):
            cells = rows[index].cells
            if cells == rows[headers[-1]].cells or is_header(cells, self._options):
                headers.append(index)
        self._read_above_header(rows[:header_index], has_more_tables=len(headers) > 1)
        entries: list[Entry] = []
        for start, end in zip(headers, [*headers[1:], len(rows)], strict=True):
            entries += self._read_table(rows[start].cells, rows[start + 1 : end])
        return entries

    def _read_above_header(self, rows: list[TableRow], has_more_tables: bool) -> None:
        """Report what may be a work. A heading there counts only if it is that of the first of several tables."""
        for row in rows:
            filled = _filled(row.cells)
            if len(set(filled)) >= _MIN_CELLS_OF_WORK and not _is_comment(filled[:1]):
                message = f"{self._this_row} is above the header and was not read; if it is a work, move it below"
                self._diagnostics.warn("unread-row", message, Origin(self._file, row.line))
            elif has_more_tables and (heading := read_heading(filled)):
                self._start_section(heading, Origin(self._file, row.line))

    def _read_table(self, header: list[str], rows: list[TableRow]) -> Iterable[Entry]:
        rows = [row for row in rows if not _is_comment(row.cells)]
        if not rows:
            return
        if self._sheet is not None:
            header = header + [""] * (max(len(row.cells) for row in rows) - len(header))
        columns = read_header(header, self._options, rows[0].cells)
        filled_rows = [_filled(row.cells) for row in rows]
        headings = _find_headings(filled_rows)
        others = [filled for filled, heading in zip(filled_rows, headings, strict=True) if not heading]
        is_mostly_full = sum(len(filled) > 1 for filled in others) >= _MIN_SHARE_OF_FULL_ROWS * len(others)
        for row, filled, heading in zip(rows, filled_rows, headings, strict=True):
            origin = Origin(self._file, row.line)
            if heading:
                self._start_section(heading, origin)
            elif entry := self._read_work(row.cells, columns, origin):
                if is_mostly_full and len(filled) == 1 and 0 < len(entry.title.plain.split()) <= _MAX_WORDS_OF_HEADING:
                    problem = f"{quoted(filled[0])} stands alone in {self._this_row}, and was read as a work"
                    remedy = "give it an author or a year, or end it with a colon if it is a heading"
                    self._diagnostics.warn("possible-heading", f"{problem}; {remedy}", origin)
                yield entry

    def _start_section(self, heading: Heading, origin: Origin) -> None:
        self._outline.add(heading)
        message = f"{quoted(heading.text)} was taken for a heading or a total, and not for a work"
        if heading.fields:
            message += f"; the rows under it get its {' and '.join(heading.fields)} if they have none"
        self._diagnostics.note("heading-row", message, origin)

    def _read_work(self, cells: list[str], columns: Columns, origin: Origin) -> Entry | None:
        """Return the entry of a row, or report why it has none."""

        def warn(code: str, message: str) -> None:
            self._diagnostics.warn(code, message, origin)

        surplus: list[str] = []
        if len(cells) > len(columns.names):
            placed = place_cells(cells, columns)
            if placed is None:
                problem = f"this row has {len(cells)} cells for {len(columns.names)} headings and was left out"
                self._diagnostics.error("broken-entry", f"{problem}; put quotes round its text", origin)
                return None
            cells, surplus = placed
        record = row_record(columns, cells, warn)
        if columns.identifying.isdisjoint(record):
            self._report_unidentified(record, columns, origin)
            return None
        if surplus:
            text = record[f"{PRIVATE_PREFIX}surplus"] = ", ".join(surplus)
            warn(
                "surplus-cells", f"{quoted(text)} stands after the last column and is not published; give it a heading"
            )
        if implied := self._outline.fields_for_work():
            _add_missing(record, implied, columns)
        return self._reader.entry(record, origin)

    def _report_unidentified(self, record: Record, columns: Columns, origin: Origin) -> None:
        """Report a row without a title or an identifier, which is an error unless it holds nothing."""
        names = [name for name, value in record.items() if value and columns.field(name) not in _PREFILLED_FIELDS]
        # A column that is not understood may hold anything, so there only a number or a tick counts as nothing.
        has_data = any(
            columns.field(name) in field_kinds() or str(record[name]).lower().strip("0123456789.") not in {"", "false"}
            for name in names
        )
        if has_data:
            message = f"{self._this_row} has no title or identifier and was left out; give it one, or delete it"
            self._diagnostics.error("broken-entry", message, origin)
        else:
            self._diagnostics.warn("empty-entry", f"{self._this_row} holds no work and was skipped", origin)


def _filled(cells: list[str]) -> list[str]:
    return list(filter(None, map(str.strip, cells)))


def _is_comment(cells: list[str]) -> bool:
    return cells[0].startswith("#") and not any(cells[1:])


def _find_headings(filled_rows: list[list[str]]) -> list[Heading | None]:
    """Return the heading that each row is, or None. In a list of bare titles, a single "1984" is one of them."""
    headings = list(map(read_heading, filled_rows))
    if all(len(filled) == 1 for filled in filled_rows):
        years = [index for index, heading in enumerate(headings) if heading and heading.text.isdecimal()]
        if len(years) == 1:
            headings[years[0]] = None
    return headings


def _add_missing(record: Record, implied: dict[str, str], columns: Columns) -> None:
    """Give a record the year, status or type that its headings imply, where it has none of its own."""
    fields = set(map(columns.field, record))
    if not fields.isdisjoint(_DATE_FIELDS):
        fields.add("year")
    record.update({name: value for name, value in implied.items() if name not in fields})
