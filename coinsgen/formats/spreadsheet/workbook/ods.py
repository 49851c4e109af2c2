"""Measuring an OpenDocument spreadsheet, in which one element can stand for any number of rows, cells or spaces."""

from zipfile import ZipFile

from coinsgen.formats.spreadsheet.workbook.budget import Budget
from coinsgen.formats.spreadsheet.workbook.elements import Element, elements

#: The member that holds every sheet.
CONTENT = "content.xml"


def measure_ods(archive: ZipFile, budget: Budget) -> None:
    """Count every filled cell of an .ods file."""
    row = column = row_repeats = cell_count = 0  # the row and column are the last that the current cell covers
    for element in elements(archive.open(CONTENT)):
        if element.name == "table":
            budget.start_sheet(element.attributes.get("table:name", ""))
            row = 0
        elif element.name == "table-row":
            row_repeats = _count(element, "table:number-rows-repeated")
            row, column = row + row_repeats, 0
        elif element.name in {"table-cell", "covered-table-cell"}:
            column_repeats = _count(element, "table:number-columns-repeated")
            column += column_repeats
            cell_count = row_repeats * column_repeats if _is_filled(element) else 0
            if cell_count:
                budget.fill(row, column, sum(map(len, element.attributes.values())), cell_count)
        elif cell_count:
            spaces = _count(element, "text:c") if element.name == "s" else 0
            budget.add_text(row, column, (len(element.text) + spaces + 1) * cell_count)


def _is_filled(cell: Element) -> bool:
    return any(name.startswith("office:") or name == "table:formula" for name in cell.attributes)


def _count(element: Element, attribute: str) -> int:
    """Return the number of repeats that an attribute gives, which is at least 1."""
    return max(1, int(element.attributes.get(attribute, "1")))
