"""Dates in the order and with the month names that a style asks for."""

from collections.abc import Sequence

from coinsgen.model import Date
from coinsgen.model.dates import MONTHS

THREE_LETTER_MONTHS = tuple(month[:3] for month in MONTHS)
_SEASONS = ("Spring", "Summer", "Autumn", "Winter")

#: The year, month and day as they are printed, under "y", "m" and "d". A part that is left out is empty.
_DateParts = dict[str, str]


def format_year(date: Date) -> str:
    """Return "2020", "2020–2021" or "44 BCE". A date without a year gives its words, such as "in press"."""
    if not date.year:
        return date.text
    start = str(date.year) if date.year > 0 else f"{-date.year} BCE"
    if date.end and date.end.year and date.end.year != date.year:
        return f"{start}–{date.end.year}"
    return start


def format_date(date: Date, order: str, months: Sequence[str] = MONTHS, *, day_width: int = 1) -> str:
    """Return the parts of the date that `order` names: "mdy" gives "May 4, 2020", and "ym" gives "2020 May".

    The day is padded with zeros to `day_width` digits.
    """
    if not date.year or not (date.month or date.season):
        return format_year(date) if "y" in order else ""
    start = _date_parts(date, order, months, day_width)
    if not date.end or not date.end.year:
        return _arrange(start, order)
    end = _date_parts(date.end, order, months, day_width)
    return _format_range(start, end, order)


def _format_range(start: _DateParts, end: _DateParts, order: str) -> str:
    """Return a range that says once what both ends share: "May 4–6, 2020" or "May–June 2020"."""
    if start == end:
        return _arrange(start, order)
    is_same_year = start["y"] == end["y"]
    if is_same_year and start["m"] == end["m"] and start["d"] and end["d"]:
        return _arrange(start | {"d": f"{start['d']}–{end['d']}"}, order)
    if is_same_year and end["m"]:
        if order.startswith("y"):
            end = end | {"y": ""}
        else:
            start = start | {"y": ""}
    return "–".join(filter(None, (_arrange(start, order), _arrange(end, order))))


def _date_parts(date: Date, order: str, months: Sequence[str], day_width: int) -> _DateParts:
    """Return each part of the date as text. A season takes the place of a missing month."""
    parts = {"y": str(date.year), "m": "", "d": ""}
    if date.month:
        parts["m"] = months[date.month - 1]
    elif date.season:
        parts["m"] = _SEASONS[date.season - 1]
    if date.month and date.day and "d" in order:
        parts["d"] = f"{date.day:0{day_width}}"
    return parts


def _arrange(parts: _DateParts, order: str) -> str:
    """Join the parts in the given order. Only the American "May 4, 2020" has a comma."""
    if order == "mdy" and parts["d"] and parts["y"]:
        return f"{parts['m']} {parts['d']}, {parts['y']}"
    return " ".join([parts[letter] for letter in order if parts[letter]])
