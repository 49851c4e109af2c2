"""Reading the sheets of a workbook, once it is known to fit in memory."""

import datetime
import io
import struct
import zipfile
import zlib
from collections.abc import Sequence
from xml.parsers.expat import ExpatError

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from coinsgen.formats.options import Document
from coinsgen.formats.spreadsheet.rows import TableRow
from coinsgen.formats.spreadsheet.workbook import ods
from coinsgen.formats.spreadsheet.workbook.budget import Budget
from coinsgen.formats.spreadsheet.workbook.xls import measure_xls
from coinsgen.formats.spreadsheet.workbook.xlsx import measure_excel
from coinsgen.model import Origin
from coinsgen.model.errors import InputError
from coinsgen.model.text import clean

_ZIP_SIGNATURE = b"PK"
# What reading a damaged file raises. `zipfile` has RuntimeError for a password or an unknown compression.
_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, ExpatError, ValueError, RuntimeError, EOFError, OSError)


def workbook_sheets(document: Document) -> dict[str, list[TableRow]]:
    """Return the filled rows of each sheet, by its name. Raise `InputError` if the file is damaged or too large."""
    try:
        _measure(document)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(document.data))
        return {name: _rows(workbook.get_sheet_by_name(name)) for name in dict.fromkeys(workbook.sheet_names)}
    except _DAMAGE as error:
        cause = str(error)
    except (LookupError, struct.error):
        cause = "a part of it is missing"
    except BaseException as error:
        if type(error).__name__ != "PanicException":  # Calamine's own failure, whose class cannot be imported
            raise
        cause = "it is damaged"
    message = f"this is neither text nor a workbook that can be read ({cause}); unpack it, or save it as .xlsx"
    raise InputError("not-text", message, Origin(document.file))


def _measure(document: Document) -> None:
    """Raise `InputError` if reading the workbook would take too much memory."""
    budget = Budget(document.file, len(document.data))
    if not document.data.startswith(_ZIP_SIGNATURE):
        measure_xls(document.data, budget)
        return
    with zipfile.ZipFile(io.BytesIO(document.data)) as archive:
        budget.unpack(sum(member.file_size for member in archive.infolist()))
        is_excel = measure_excel(archive, budget)
        if ods.CONTENT in archive.namelist():
            ods.measure_ods(archive, budget)
        elif not is_excel:
            raise ValueError("it holds no sheets")


def _rows(sheet: CalamineSheet) -> list[TableRow]:
    """Return the rows that have a filled cell. Each ends with its last such cell."""
    rows = enumerate(sheet.to_python(skip_empty_area=False), 1)
    return [TableRow(number, _texts(cells)) for number, cells in rows if cells.count("") < len(cells)]


def _texts(cells: Sequence[object]) -> list[str]:
    texts = ["" if cell == "" else _cell_text(cell) for cell in cells]
    while texts and not texts[-1].strip():
        texts.pop()
    return texts


def _cell_text(cell: object) -> str:
    """Return a workbook's cell as text: a date as "2020-05-13" without any time, and 4.0 as "4"."""
    if isinstance(cell, datetime.date):
        return cell.isoformat().partition("T")[0]
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    return clean(str(cell))
