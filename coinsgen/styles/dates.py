"""Dates in the order and with the month names that a style asks for."""

from collections.abc import Sequence

from coinsgen.model import Date
from coinsgen.model.dates import MONTHS

THREE_LETTER_MONTHS = tuple(month[:3] for month in MONTHS)
_SEASONS = ("Spring", "Summer", "Autumn", "Winter")


def year(date: Date) -> str:
    """The year or years, or the words that stand for them."""
    if not date.year:
        return date.text
    start = str(date.year) if date.year > 0 else f"{-date.year} BCE"
    return f"{start}–{date.end.year}" if date.end and date.end.year not in (0, date.year) else start


def spell(date: Date, order: str, months: Sequence[str] = MONTHS, *, day_width: int = 1) -> str:
    """`order` names the parts to print: "mdy" gives "May 4, 2020", and "ym" gives "2020 May"."""
    if not date.year or not (date.month or date.season):
        return year(date) if "y" in order else ""
    start = _parts(date, order, months, day_width)
    stop = _parts(date.end, order, months, day_width) if date.end and date.end.year else start
    if start == stop:
        return _arrange(start, order)
    # A range says once what both ends share: "May 4–6, 2020".
    if start["y"] == stop["y"] and start["m"] == stop["m"] and start["d"] and stop["d"]:
        return _arrange(start | {"d": f"{start['d']}–{stop['d']}"}, order)
    if start["y"] == stop["y"] and stop["m"]:
        (stop if order[0] == "y" else start)["y"] = ""
    return "–".join(filter(None, (_arrange(start, order), _arrange(stop, order))))


def _parts(date: Date, order: str, months: Sequence[str], day_width: int) -> dict[str, str]:
    season = _SEASONS[date.season - 1] if date.season else ""
    return {
        "y": str(date.year),
        "m": months[date.month - 1] if date.month else season,
        "d": f"{date.day:0{day_width}}" if date.day and date.month and "d" in order else "",
    }


def _arrange(parts: dict[str, str], order: str) -> str:
    if order == "mdy" and parts["d"] and parts["y"]:
        return f"{parts['m']} {parts['d']}, {parts['y']}"
    return " ".join([parts[part] for part in order if parts[part]])
