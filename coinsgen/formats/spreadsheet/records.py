"""Turning one row of a table into a record."""

import re
from collections.abc import Callable

from coinsgen.formats.records.nodes import Record
from coinsgen.formats.spreadsheet.columns import PRIVATE_PREFIX, Columns, is_bookkeeping_column
from coinsgen.formats.spreadsheet.damage import repair_cells
from coinsgen.formats.spreadsheet.export_types import read_export_type, read_publication_type
from coinsgen.formats.spreadsheet.export_values import read_export_values
from coinsgen.formats.values.venues import split_nlm_citation

# What exports write in a cell that has no value, such as "[No abstract available]".
_PLACEHOLDER = re.compile(r"\[No [\w ]+ (?:available|found)\]|#N/A|N/A|n/a|NA|NULL|nan|NaN|None|[-–—]")
# The two ways to keep a spreadsheet from interpreting a cell: ="0123" and '0123.
_ESCAPED_CELL = re.compile(r"""="(.*)"|'([=+@\d-].*)""", re.DOTALL)
# The id after a name: "Quill, Mara (57190000000)".
_SCOPUS_AUTHOR_ID = re.compile(r" \(\d+\)")
# How PubMed's citation of a chapter introduces the book.
_IN_BOOK = re.compile(r"(?:^|\. )In: ")
# The columns that are worked into other fields. In an export, one that was not needed for that is private.
_WORKED_IN_FIELDS = frozenset({"page-start", "page-end", "group-authors", "publication-type"})


def row_record(columns: Columns, row: list[str], warn: Callable[[str, str], None]) -> Record:
    """Return a row as a record. `warn` is given the code and the message of each repair or guess."""
    user_names = columns.user_names
    cells = _filled_cells(columns.names, row)
    repair_cells(cells, columns, warn)
    _join_page_range(cells)
    _choose_authors(cells)
    if "publication-type" in cells and "publication-type" not in user_names:
        read_publication_type(cells)
    if "journal-book" in cells and "journal-book" not in user_names:
        _read_pubmed_source(cells)
    if columns.database:
        read_export_type(cells, columns.database)
        read_export_values(cells, columns.database, warn)
        unused = _WORKED_IN_FIELDS - user_names.keys()
        return {PRIVATE_PREFIX + name if name in unused else name: cell for name, cell in cells.items() if cell}
    # What goes under `custom` is kept without a warning.
    quiet = [name for name in cells if name not in user_names and name != "eid" and is_bookkeeping_column(name)]
    custom: Record = {name: cells.pop(name) for name in quiet}
    return {**cells, "custom": custom}


def _filled_cells(names: list[str], row: list[str]) -> dict[str, str]:
    """Return the text of each cell that has a real value, by the name of its column."""
    cells = {}
    for name, cell in zip(names, row, strict=False):
        text = cell.strip()
        if escaped := _ESCAPED_CELL.fullmatch(text):
            text = escaped[1] or escaped[2]
        if text and not _PLACEHOLDER.fullmatch(text):
            cells[name] = text
    return cells


def _join_page_range(cells: dict[str, str]) -> None:
    """Join the columns for the first and last page into `pages`, unless the row has that column."""
    if "page-start" not in cells or "pages" in cells:
        return
    first, last = cells.pop("page-start"), cells.pop("page-end", "")
    cells["pages"] = f"{first}-{last}" if last and last != first else first


def _choose_authors(cells: dict[str, str]) -> None:
    """Prefer the authors' full names to abbreviated ones, and credit the group if the row names no person."""
    if "author-full-names" in cells:
        cells["authors"] = _SCOPUS_AUTHOR_ID.sub("", cells.pop("author-full-names"))
    if "group-authors" in cells and "authors" not in cells:
        cells["collaboration"] = cells.pop("group-authors")


def _read_pubmed_source(cells: dict[str, str]) -> None:
    """Read PubMed's "Journal/Book" column, with the date, volume and pages that only its "Citation" column gives."""
    source = cells.pop("journal-book")
    citation = cells.get("citation", "")
    if _IN_BOOK.search(citation):
        cells.setdefault("booktitle", source)
        cells.setdefault("type", "chapter")
        return
    cells.setdefault("journal", source)
    for name, value in split_nlm_citation(citation).items():
        cells.setdefault(name, value)
