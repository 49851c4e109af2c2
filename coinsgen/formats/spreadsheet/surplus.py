"""Placing the cells of a row that has more of them than its table has columns."""

import re

from coinsgen.formats.spreadsheet.columns import PRIVATE_PREFIX, Columns

# What the cells of some columns look like. A row whose cells have slipped to the right no longer fits them.
_YEAR = re.compile(r"\d{4}\Z")
_SHAPES = {
    "year": _YEAR,
    "publication-year": _YEAR,
    "date": re.compile(r"\d{4}-\d\d"),
    "doi": re.compile(r"(?:\S{0,20}doi\S{0,6})?10\.\d{4}"),
    "url": re.compile(r"https?://"),
    "export-eid": re.compile(r"2-s2\.0-"),
}
# Scopus gives each paragraph of this column a cell, but heads only as many as the first rows need.
_FUNDING_TEXT = f"{PRIVATE_PREFIX}funding-text"


def place_cells(cells: list[str], columns: Columns) -> tuple[list[str], list[str]] | None:
    """Return a cell for each column and the filled cells left over, or None if a cell might be in the wrong column."""
    width = len(columns.names)
    extra = len(cells) - width
    surplus = [cell for cell in cells[width:] if cell.strip()]
    shapes = {
        index: _SHAPES[field] for index, field in enumerate(map(columns.field, columns.names)) if field in _SHAPES
    }

    funding = max((index for index, name in enumerate(columns.names) if name.startswith(_FUNDING_TEXT)), default=0)
    if funding and surplus:
        end = funding + extra + 1
        joined = [*cells[:funding], " ".join(cells[funding:end]), *cells[end:]]
        fitting = [index for index, shape in shapes.items() if shape.match(joined[index].strip())]
        all_fit = all(index in fitting or not joined[index].strip() for index in shapes)
        if all_fit and fitting and min(fitting) < funding < max(fitting):
            return joined, []

    def fits_further_right(index: int) -> bool:
        return any(shapes[index].match(cell.strip()) for cell in cells[index + 1 : index + extra + 1])

    fitting = [index for index, shape in shapes.items() if shape.match(cells[index].strip())]
    if not surplus:  # separators at the end of the line, unless they are there because a cell was split
        has_slipped = any(index not in fitting and fits_further_right(index) for index in shapes)
        return None if has_slipped else (cells[:width], [])
    # Nothing has slipped if the last column that is published holds what it should, and no cell after it could.
    last = max(index for index, name in enumerate(columns.names) if not name.startswith(PRIVATE_PREFIX))
    for index in fitting:
        may_be_cut = index == last and shapes[index] is not _YEAR  # an address can hold a comma
        if index >= last and not may_be_cut and not fits_further_right(index):
            return cells[:width], surplus
    return None
