"""The days that a date may stand for, counted as by `date.toordinal`."""

import re
import unicodedata
from calendar import monthrange
from contextlib import suppress
from datetime import MAXYEAR, date

from coinsgen.model.dates import Date

#: A first and a last day.
Days = tuple[int, int]

_TIME = r"(?:[ T][0-9]{1,2}:[0-9].*)?"
_YEAR_FIRST = re.compile(r"([0-9]{4})(?:\.0|[-/.]([0-9]{1,2})(?:[-/.]([0-9]{1,2}))?)?" + _TIME)
_COMPACT = re.compile(r"([0-9]{4})([0-9]{2})([0-9]{2})")
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.])([0-9]{1,2})\2([0-9]{4})" + _TIME)
_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split()
_NAMED_MONTH = re.compile(
    rf"(?:([0-9]{{1,2}})[- ])?({'|'.join(_MONTHS)})[a-z]*\.?[- ](?:([0-9]{{1,2}}),? )?([0-9]{{4}})", re.I | re.A
)
# A spreadsheet may group the digits of a year, or save a date as its count of days.
_GROUPED_YEAR = re.compile(r"([12])[,.' ]([0-9]{3})")
_DAY_COUNT = re.compile("[1-6][0-9]{4}")
_SPREADSHEET_EPOCH = date(1899, 12, 30).toordinal()


def days_of(year: int, month: int = 0, day: int = 0) -> Days:
    """Return the days of a year, a month or one day. Raise ValueError if the calendar has no such date."""
    last_month = month or 12
    first = date(year, month or 1, day or 1)
    return first.toordinal(), date(year, last_month, day or monthrange(year, last_month)[1]).toordinal()


def days_of_publication(issued: Date) -> Days | None:
    """Return the days within which a work appeared, or None if its date does not say."""
    first = _days_or_year(issued)
    last = _days_or_year(issued.end) if issued.end else None
    return (first[0], max(first[1], last[1])) if first and last else first


def _days_or_year(issued: Date) -> Days | None:
    if not 1 <= issued.year <= MAXYEAR:
        return None
    try:
        return days_of(issued.year, issued.month, issued.day)
    except ValueError:
        return days_of(issued.year)


def readings_of(text: str) -> list[Days]:
    """Return what a cell's date may mean, or nothing if it is no date.

    A spreadsheet saves 1 February as 01/02/2020 or as 02/01/2020, so such a date has two readings.
    """
    text = unicodedata.normalize("NFKC", text)
    if _DAY_COUNT.fullmatch(text):
        return [(_SPREADSHEET_EPOCH + int(text),) * 2]
    candidates: list[tuple[str | int, ...]] = []
    if match := _YEAR_FIRST.fullmatch(text) or _COMPACT.fullmatch(text):
        candidates.append((match[1], match[2], match[3]))
    elif match := _YEAR_LAST.fullmatch(text):
        candidates.append((match[4], match[3], match[1]))
        if match[2] != ".":  # with full stops, the day always comes first
            candidates.append((match[4], match[1], match[3]))
    elif match := _NAMED_MONTH.fullmatch(text):
        candidates.append((match[4], _MONTHS.index(match[2].lower()) + 1, match[1] or match[3]))
    elif match := _GROUPED_YEAR.fullmatch(text):
        candidates.append((match[1] + match[2],))
    readings = []
    for parts in candidates:
        with suppress(ValueError):
            readings.append(days_of(*(int(part or 0) for part in parts)))
    return readings
