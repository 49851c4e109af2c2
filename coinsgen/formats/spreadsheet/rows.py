"""Getting rows of text out of CSV files and workbooks."""

import csv
import datetime
import io
from collections.abc import Iterator

from msgspec import Struct

from coinsgen.formats.options import Document
from coinsgen.model import Origin
from coinsgen.model.errors import InputError
from coinsgen.model.text import MAX_VALUE_LENGTH, clean

#: The most that a zipped workbook may unpack to. A small archive can otherwise fill the memory.
MAX_UNPACKED_BYTES = 500_000_000

_ZIP_SIGNATURE = b"PK"


class TableRow(Struct, frozen=True):
    """One row of a CSV file or of a sheet."""

    line: int  # the line on which it starts, or its number in a sheet
    cells: list[str]
    is_broken: bool = False  # it could not be split, and so has no cells


def csv_rows(text: str, separator: str) -> Iterator[TableRow]:
    """Yield the rows of CSV text. A quotation mark that is never closed breaks only its own row."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_VALUE_LENGTH))
    lines = text.splitlines(keepends=True)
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


def workbook_sheets(document: Document) -> Iterator[list[TableRow]]:
    """Yield the rows of each sheet of an .xlsx, .xls or .ods file. Raise `InputError` if it cannot be read."""
    # These are imported here so that reading CSV does not wait for them.
    import zipfile

    from python_calamine import CalamineError, CalamineWorkbook

    try:
        if document.data.startswith(_ZIP_SIGNATURE):
            members = zipfile.ZipFile(io.BytesIO(document.data)).infolist()
            if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
                message = f"this unpacks to over {MAX_UNPACKED_BYTES // 10**6} MB"
                raise InputError("too-large", message, Origin(document.file))
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(document.data))
        for name in workbook.sheet_names:
            sheet = workbook.get_sheet_by_name(name).to_python(skip_empty_area=False)
            yield [TableRow(number, list(map(_cell_text, cells))) for number, cells in enumerate(sheet, 1)]
    except (CalamineError, zipfile.BadZipFile) as error:
        message = f"this is neither text nor a workbook that can be read ({error}); unpack it, or save it as .xlsx"
        raise InputError("not-text", message, Origin(document.file)) from None


def _cell_text(cell: object) -> str:
    """Return a workbook's cell as text: a date as "2020-05-13" without any time, and 4.0 as "4"."""
    if isinstance(cell, datetime.date):
        return cell.isoformat().partition("T")[0]
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return clean(str(cell))
