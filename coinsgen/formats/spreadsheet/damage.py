"""Undoing what a spreadsheet program does to cells that it takes for dates or numbers."""

import datetime
import re
from collections.abc import Callable

from coinsgen.formats.fields import FieldKind, field_kinds
from coinsgen.formats.spreadsheet.columns import Columns
from coinsgen.formats.values.date_words import MONTH_NUMBERS
from coinsgen.model.diagnostics import quoted
from coinsgen.model.text import fold

# A date as a count of days, possibly with a time: "42152" or "42152.5".
# These five-digit numbers reach from 1927 to 2091, and are never a year.
_SERIAL_DATE = re.compile(r"([1-6]\d{4})(?:[.,]\d+)?")
_SERIAL_DAY_ZERO = datetime.date(1899, 12, 30)

_PAGE_FIELDS = frozenset({"pages", "page", "page-range"})
# The fields that may hold a range such as 10-12, which a spreadsheet takes for a date.
_RANGE_FIELDS = _PAGE_FIELDS | {"issue", "no", "number", "volume", "vol"}
_IDENTIFIER_FIELDS = frozenset("isbn isbn-13 issn eissn pmid pubmed-id number article-number eid".split())
# The fields that hold one whole number. In `pages`, "1,204" may be a list.
_NUMBER_FIELDS = frozenset("year publication-year volume vol issue page-start page-end pmid pubmed-id".split())
_REPAIRED_FIELDS = _RANGE_FIELDS | _IDENTIFIER_FIELDS | _NUMBER_FIELDS
# The months as spreadsheets abbreviate them in Polish, Turkish and Finnish, without accents.
_OTHER_MONTHS = (
    "sty lut mar kwi maj cze lip sie wrz paz lis gru",
    "oca sub mar nis may haz tem agu eyl eki kas ara",
    "tammi helmi maalis huhti touko kesa heina elo syys loka marras joulu",
)
_MONTHS = {name: number for names in _OTHER_MONTHS for number, name in enumerate(names.split(), 1)}
_MONTHS |= {"mrz": 3, "mrt": 3, "des": 12} | MONTH_NUMBERS
# "10-Dec", "10. Dez" or "10-déc."
_DAY_AND_MONTH = re.compile(r"(?P<number>\d\d?)(?P<separator>[-/ ]|\. ?)(?P<month>[^\W\d]{3,9})\.?")
# "Oct-12", "Okt 12" or "oct.-12"
_MONTH_AND_YEAR = re.compile(r"(?P<month>[^\W\d]{3,9})\.?(?P<separator>[-/. ])(?P<number>\d\d?)")
# "10月12日" or "10월 12일"
_EAST_ASIAN_DAY = re.compile(r"(\d\d?)[月월] ?(\d\d?)[日일]")
# "2020-12-10" or "2020/12/10", possibly with midnight after it.
_YEAR_FIRST = re.compile(r"(?P<year>\d{4})[-/](?P<one>\d\d?)[-/](?P<other>\d\d?)(?:[ T]0?0:00(?::00)?)?")
# "10/12/2020" or "10.12.2020", likewise.
_YEAR_LAST = re.compile(r"(?P<one>\d\d?)[./](?P<other>\d\d?)[./](?P<year>\d{4})(?: 0?0:00(?::00)?)?")
# A whole number in a column that is formatted for amounts: "1,204", "1 204" or "4.0".
_FORMATTED_NUMBER = re.compile(r"([1-9]\d{0,2}(?:[,.'\s]\d{3})+|\d+)(?:[.,]00?)?")
_NOT_DIGIT = re.compile(r"\D")
# "9.78E+12" or "9,78031E+12"
_ROUNDED_NUMBER = re.compile(r"(\d)(?:[.,](\d+))?[Ee]\+(\d\d)")
# A range that is read as a day gets the year in which it was typed. An earlier year comes from the range itself.
_YEARS_OF_TYPING = range(2000, 2050)
# An issue may be named by its date, so a whole date is taken for joined issues only if they are as close as 1-4.
_MAX_JOINED_ISSUES = 3
_REMEDY = "format the column as text and type it again"


def repair_cells(cells: dict[str, str], columns: Columns, warn: Callable[[str, str], None]) -> None:
    """Restore the dates, ranges and identifiers of a row. What cannot be restored is kept under a private name."""
    _convert_serial_dates(cells, columns)
    for name, cell in list(cells.items()):
        field = columns.field(name)
        if field not in _REPAIRED_FIELDS:
            continue
        if field in _NUMBER_FIELDS and (number := _FORMATTED_NUMBER.fullmatch(cell)):
            cell = cells[name] = _NOT_DIGIT.sub("", number[1])
        if rounded := _ROUNDED_NUMBER.fullmatch(cell):
            digits, length = rounded[1] + (rounded[2] or ""), int(rounded[3]) + 1
            if len(digits) >= length:
                cells[name] = digits[:length]
                continue
            cells[f"export-{name}"] = cells.pop(name)
            problem = f"a spreadsheet rounded the {field} to {quoted(cell)}, so its digits are lost and it was left out"
            warn("damaged-cell", f"{problem}; {_REMEDY}")
        elif field in _RANGE_FIELDS and (ranges := _possible_ranges(cell, is_pages=field in _PAGE_FIELDS)):
            if len(ranges) == 1:
                cells[name] = ranges[0]
                outcome = f"was read as {ranges[0]}"
            else:
                cells[f"export-{name}"] = cells.pop(name)
                outcome = f"may have been {' or '.join(ranges)} and was left out"
            problem = f"a spreadsheet turned the {field} into the date {quoted(cell)}, which {outcome}"
            warn("damaged-cell", f"{problem}; {_REMEDY}")


def _possible_ranges(cell: str, is_pages: bool) -> list[str]:
    """Return the ranges that a spreadsheet may have turned into this date, or none if the cell is no such date.

    Whether the day or the month came first depends on the country, but a range starts with the smaller number.
    """
    if named := _DAY_AND_MONTH.fullmatch(cell) or _MONTH_AND_YEAR.fullmatch(cell):
        month = _MONTHS.get(fold(named["month"]))
        may_be_meant = named["separator"] == " " and not is_pages  # the issue of "12 May"
        return [_range(month, int(named["number"]))] if month and not may_be_meant else []
    if day := _EAST_ASIAN_DAY.fullmatch(cell):
        return [_range(int(day[1]), int(day[2]))]
    if not is_pages and _SERIAL_DATE.fullmatch(cell):  # five digits may well be a page
        date = _SERIAL_DAY_ZERO + datetime.timedelta(days=int(cell[:5]))
        cell = date.isoformat() if date.year in _YEARS_OF_TYPING else ""
    whole = _YEAR_FIRST.fullmatch(cell) or _YEAR_LAST.fullmatch(cell)
    if not whole:
        return []
    year = int(whole["year"])
    smaller, larger = sorted((int(whole["one"]), int(whole["other"])))
    as_day = _range(smaller, larger)
    if not is_pages:
        return [as_day] if 0 < larger - smaller <= _MAX_JOINED_ISSUES else []
    # 10-19 can become October 2019, which is stored as the first of that month.
    if smaller != 1 or larger > 12 or year % 100 <= larger:
        return [as_day]
    as_month = _range(larger, year % 100)
    return [as_day, as_month] if larger > 1 and year in _YEARS_OF_TYPING else [as_month]


def _range(one: int, other: int) -> str:
    return f"{min(one, other)}-{max(one, other)}"


def _convert_serial_dates(cells: dict[str, str], columns: Columns) -> None:
    """Convert the counts of days that a spreadsheet shows when a date loses its format: 42152 is 2015-05-28."""
    for name, cell in list(cells.items()):
        serial = _SERIAL_DATE.fullmatch(cell)
        if not serial:
            continue
        field = columns.field(name)
        date = _SERIAL_DAY_ZERO + datetime.timedelta(days=int(serial[1]))
        if field in {"date", "publication-date"} and _contradicts_year(date, cells):
            # Excel gives "MAY 28" the year in which the file was opened, so this date is set aside.
            cells[f"export-{name}"] = cells.pop(name)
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
