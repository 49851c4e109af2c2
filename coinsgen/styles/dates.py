"""Dates in the order and with the month names that a style asks for."""

from collections.abc import Sequence

from msgspec import structs

from coinsgen.model import Date
from coinsgen.model.dates import MONTHS
from coinsgen.styles.terms import Terms

THREE_LETTER_MONTHS = tuple(month[:3] for month in MONTHS)
_SEASONS = ("Spring", "Summer", "Autumn", "Winter")

#: The year, month and day as they are printed, under "y", "m" and "d". A part that is left out is empty.
_DateParts = dict[str, str]


def format_year(terms: Terms, date: Date) -> str:
    """Return "2020", "2020–2021", "1988–", "ca. 1723" or "44 BCE". A date without a year gives its words."""
    if not date.year:
        return date.text
    if terms.local:
        return terms.local_dates(terms.local, short=False, with_year=True).date(_cut_to(date, "y"))
    years = _year_with_era(date.year)
    if date.end and date.end.year and date.end.year != date.year:
        years = _year_range(date.year, date.end.year)
    return _qualified(years, date)


def format_date(terms: Terms, date: Date, order: str, months: Sequence[str] = MONTHS, *, day_width: int = 1) -> str:
    """Return the parts of the date that `order` names: "mdy" gives "May 4, 2020", and "ym" gives "2020 May".

    The day is padded with zeros to `day_width` digits. Another language has its own order and months, and abbreviates
    them if the style does.
    """
    if not date.year or not (date.month or date.season):
        return format_year(terms, date) if "y" in order else ""
    if terms.local:
        writer = terms.local_dates(terms.local, short=months is not MONTHS, with_year="y" in order)
        return writer.date(_cut_to(date, order))
    start = _date_parts(date, order, months, day_width)
    if date.end and date.end.year:
        text = _format_range(start, _date_parts(date.end, order, months, day_width), order)
    else:
        text = _arrange(start, order)
    return _qualified(text, date) if "y" in order else text


def _cut_to(date: Date, order: str) -> Date:
    """Return the date with only the parts that `order` names. "ca." and an open end go with the year."""
    cut = structs.replace(
        date,
        month=date.month if "m" in order else 0,
        season=date.season if "m" in order else 0,
        quarter=0,
        day=date.day if "d" in order else 0,
        text="",
        end=None,
        is_approximate=date.is_approximate and "y" in order,
        is_open_ended=date.is_open_ended and "y" in order,
    )
    if not date.end or not date.end.year or not ("y" in order or date.end.month or date.end.season):
        return cut
    end = _cut_to(date.end, order)
    is_range = (end.year, end.month, end.season, end.day) != (cut.year, cut.month, cut.season, cut.day)
    return structs.replace(cut, end=end) if is_range else cut


def _year_with_era(year: int) -> str:
    return str(year) if year > 0 else f"{-year} BCE"


def _year_range(first: int, last: int) -> str:
    """Return "2020–2021", "384–322 BCE" or "27 BCE–14 CE"."""
    if first > 0:
        return f"{first}–{_year_with_era(last)}"
    if last < 0:
        return f"{-first}–{-last} BCE"
    return f"{-first} BCE–{last} CE"


def _qualified(text: str, date: Date) -> str:
    """Put "ca." before the text of an approximate date, and a dash after that of a range that has not ended."""
    if date.is_approximate:
        text = f"ca. {text}"
    return f"{text}–" if date.is_open_ended else text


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
    parts = {"y": _year_with_era(date.year), "m": "", "d": ""}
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
