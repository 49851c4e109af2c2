"""Keeping count of the memory that a workbook would need."""

from string import ascii_uppercase

from coinsgen.model import Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.model.errors import InputError

#: The most cells, filled or not, that all sheets may span. That is 100,000 rows of 100 columns, and takes 600 MB.
MAX_CELLS = 10_000_000
#: The most that any workbook may unpack to.
MAX_UNPACKED_BYTES = 500_000_000
#: How many times its own size a workbook may unpack to. Real ones reach about 20.
MAX_EXPANSION = 100
#: What even the smallest workbook may unpack to.
MIN_ALLOWANCE = 10_000_000
# What a filled cell takes beside its text, as an object and in a row.
_CELL_BYTES = 100


class Budget:
    """Adds up a workbook's parts, cells and text, and raises `InputError` as soon as one passes its limit."""

    def __init__(self, file: str, size: int) -> None:
        self._origin = Origin(file)
        self._allowance = min(MAX_UNPACKED_BYTES, max(MIN_ALLOWANCE, size * MAX_EXPANSION))
        self._unpacked_bytes = 0
        self._content_bytes = 0
        self._cells_of_earlier_sheets = 0
        self._sheet = ""
        self._rows = 0
        self._columns = 0

    def unpack(self, size: int) -> None:
        """Count a part of the file that is about to be read."""
        self._unpacked_bytes += size
        if self._unpacked_bytes > self._allowance:
            raise self._error(f"this unpacks to over {self._allowance // 10**6} MB; save its list of works as CSV")

    def start_sheet(self, name: str) -> None:
        """Take the cells that follow as those of another sheet."""
        self._cells_of_earlier_sheets += self._rows * self._columns
        self._sheet, self._rows, self._columns = name, 0, 0

    def fill(self, row: int, column: int, length: int = 0, count: int = 1) -> None:
        """Count `count` filled cells with `length` characters each. The last is at `row` and `column`, from 1."""
        if row > self._rows or column > self._columns:
            self._rows, self._columns = max(row, self._rows), max(column, self._columns)
            if self._cells_of_earlier_sheets + self._rows * self._columns > MAX_CELLS:
                raise self._error(
                    f"with the cell {self._place(row, column)}, this spans over {MAX_CELLS:,} cells, up to row"
                    f" {self._rows} and column {_column_name(self._columns)}; delete the rows and columns outside"
                    " the list, where a cell may hold just a space"
                )
        self.add_text(row, column, (length + _CELL_BYTES) * count)

    def add_text(self, row: int, column: int, length: int) -> None:
        """Count more characters for a cell that has been filled."""
        self._content_bytes += length
        if self._content_bytes > self._allowance:
            raise self._error(
                f"at the cell {self._place(row, column)}, repeated cells come to over {self._allowance // 10**6} MB;"
                " delete them, or save the list of works as CSV"
            )

    def _place(self, row: int, column: int) -> str:
        return f"{_column_name(column)}{row} of the sheet {quoted(self._sheet)}"

    def _error(self, message: str) -> InputError:
        return InputError("too-large", message, self._origin)


def _column_name(number: int) -> str:
    """Return the letters of a column: "A" for 1 and "AA" for 27."""
    name = ""
    while number > 0:
        number, letter = divmod(number - 1, len(ascii_uppercase))
        name = ascii_uppercase[letter] + name
    return name
