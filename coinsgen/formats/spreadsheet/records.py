"""Turning one row of a table into a record, and undoing what spreadsheets and databases do to its cells."""

import datetime
import re

from coinsgen.formats.fields import FieldKind, field_kinds
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.records.nodes import Record
from coinsgen.formats.spreadsheet.columns import is_bookkeeping_column
from coinsgen.formats.values.venues import split_nlm_citation

# What exports write in a cell that has no value, such as "[No abstract available]".
_PLACEHOLDER = re.compile(r"\[No [\w ]+ (?:available|found)\]|#N/A|N/A|n/a|NA|NULL|nan|NaN|None|[-–—]")
# The two ways to keep a spreadsheet from interpreting a cell: ="0123" and '0123.
_ESCAPED_CELL = re.compile(r"""="(.*)"|'([=+@\d-].*)""", re.DOTALL)
# A date as a count of days, possibly with a time: "42152" or "42152.5".
# These five-digit numbers reach from 1927 to 2091, and are never a year.
_SERIAL_DATE = re.compile(r"([1-6]\d{4})(?:[.,]\d+)?")
_SERIAL_DAY_ZERO = datetime.date(1899, 12, 30)

# The id after a name: "Quill, Mara (57190000000)".
_SCOPUS_AUTHOR_ID = re.compile(r" \(\d+\)")
# Elsewhere than in Scopus, a column "eid" holds an article number.
_SCOPUS_ID_PREFIX = "2-s2"
_SCOPUS_ARTICLE_TYPES = frozenset({"review", "letter", "note", "editorial", "erratum"})
# Web of Science's letters for journal, conference, book, series and patent.
_TYPE_FOR_WOS_LETTER = {"J": "article", "C": "conference", "B": "chapter", "S": "chapter", "P": "patent"}
# How PubMed's citation of a chapter introduces the book.
_IN_BOOK = re.compile(r"(?:^|\. )In: ")


def row_record(names: list[str], row: list[str], options: ReadOptions) -> Record:
    """Return a row as a record, given the field name of each column. Bookkeeping columns go under `custom`."""
    user_names = dict(options.field_names)
    cells = _filled_cells(names, row)
    _convert_serial_dates(cells, user_names)
    _join_page_range(cells)
    _choose_authors(cells)
    if "eid" in cells:
        _read_scopus_type(cells)
    if "publication-type" in cells and "publication-type" not in user_names:
        _read_publication_type(cells)
    if "journal-book" in cells and "journal-book" not in user_names:
        _read_pubmed_source(cells)
    bookkeeping = _take_bookkeeping(cells, user_names)
    return {**cells, "custom": bookkeeping}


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


def _convert_serial_dates(cells: dict[str, str], user_names: dict[str, str]) -> None:
    """Convert the counts of days that a spreadsheet shows when a date loses its format: 42152 is 2015-05-28.

    `user_names` maps the user's own column names to standard fields.
    """
    for name, cell in list(cells.items()):
        serial = _SERIAL_DATE.fullmatch(cell)
        if not serial:
            continue
        field = user_names.get(name, name)
        date = _SERIAL_DAY_ZERO + datetime.timedelta(days=int(serial[1]))
        if field in {"date", "publication-date"} and _contradicts_year(date, cells):
            # Excel gives "MAY 28" the year in which the file was opened, so this date is set aside.
            cells[f"{name}-as-typed"] = cells.pop(name)
        elif _holds_date(field):
            cells[name] = date.isoformat()


def _contradicts_year(date: datetime.date, cells: dict[str, str]) -> bool:
    """Return whether the row has a column for the year that gives another year than the date does."""
    year = cells.get("year") or cells.get("publication-year", "")
    return len(year) == 4 and year != str(date.year)


def _holds_date(field: str) -> bool:
    """Return whether a standard field is for a date or a year."""
    kinds = field_kinds()
    return field in kinds and (kinds[field] is FieldKind.DATE or field.endswith("year"))


def _join_page_range(cells: dict[str, str]) -> None:
    """Join the columns for the first and last page into `pages`, unless the row has that column."""
    if "page-start" not in cells or "pages" in cells:
        return
    cells["pages"] = cells.pop("page-start")
    if "page-end" in cells:
        cells["pages"] += "-" + cells.pop("page-end")


def _choose_authors(cells: dict[str, str]) -> None:
    """Prefer the authors' full names to abbreviated ones, and credit the group if the row names no person."""
    if "author-full-names" in cells:
        cells["authors"] = _SCOPUS_AUTHOR_ID.sub("", cells.pop("author-full-names"))
    if "group-authors" in cells and "authors" not in cells:
        cells["collaboration"] = cells.pop("group-authors")


def _read_scopus_type(cells: dict[str, str]) -> None:
    """Read Scopus's types "Review", "Letter" and the like as the journal articles that they are."""
    document_type = cells.get("type", "")
    cells["type"] = "article" if document_type.lower() in _SCOPUS_ARTICLE_TYPES else document_type


def _read_publication_type(cells: dict[str, str]) -> None:
    """Set the type from a "Publication Type" column, which holds a type's name or one of Web of Science's letters."""
    letter = cells["publication-type"]
    if letter not in _TYPE_FOR_WOS_LETTER:
        if "type" not in cells:
            cells["type"] = cells.pop("publication-type")
        return
    del cells["publication-type"]
    if "supplement" in cells:  # here it is the number of an issue's supplement, not a link
        cells["wos-supplement"] = cells.pop("supplement")
    document_type = cells.get("type", "")
    if document_type:
        cells["document-type"] = document_type
    cells["type"] = _web_of_science_type(letter, document_type.lower(), has_source="publication" in cells)


def _web_of_science_type(letter: str, document_type: str, has_source: bool) -> str:
    """Return a work's type from the letter for its kind of source and a list such as "article; book chapter"."""
    if "book chapter" in document_type:
        return "chapter"
    usual_type = _TYPE_FOR_WOS_LETTER[letter]
    if usual_type != "chapter":
        return usual_type
    if "proceedings" in document_type:
        return "conference"
    if document_type == "book" or not has_source:
        return "book"
    return "chapter"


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


def _take_bookkeeping(cells: dict[str, str], user_names: dict[str, str]) -> Record:
    """Remove and return the cells that hold a database's own data, except those of columns that the user has mapped."""
    bookkeeping: Record = {}
    for name in list(cells):
        if name in user_names:
            continue
        if name == "eid":
            if cells[name].startswith(_SCOPUS_ID_PREFIX):
                bookkeeping["x-eid"] = cells.pop(name)
        elif is_bookkeeping_column(name):
            bookkeeping[name] = cells.pop(name)
    return bookkeeping
