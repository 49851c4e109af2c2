"""Reading dates however they are spelt."""

import re
from calendar import monthrange
from functools import lru_cache

from msgspec import Struct, structs

from coinsgen.model import Date
from coinsgen.model.dates import is_forthcoming
from coinsgen.model.text import fold

# English, German, French, Spanish, Italian, Portuguese, Dutch and Russian, without accents.
_MONTH_NAMES = (
    "january januar janner janvier enero gennaio janeiro januari январь января",
    "february februar fevrier febrero febbraio fevereiro februari февраль февраля",
    "march marz maerz mars marzo marco maart марта",
    "april avril abril aprile апрель апреля",
    "may mai mayo maggio maio mei маи мая",
    "june juni juin junio giugno junho июнь июня",
    "july juli juillet julio luglio julho июль июля",
    "august aout agosto augustus августа",
    "september septembre septiembre settembre setembro сентябрь сентября",
    "october oktober octobre octubre ottobre outubro октябрь октября",
    "november novembre noviembre novembro ноябрь ноября",
    "december dezember decembre diciembre dicembre dezembro декабрь декабря",
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in range(3, len(name) + 1)
    if name[:length] != "jui"
}
_SEASONS = {"spring": 1, "summer": 2, "fall": 3, "autumn": 3, "winter": 4}
_SEASONS |= {"spr": 1, "sum": 2, "fal": 3, "win": 4}  # Web of Science's
_ORDINALS = {"first": 1, "second": 2, "third": 3, "fourth": 4}
_FILLERS = frozenset("st nd rd th er of de del the and to г 年 月 日".split())
_NO_DATE = frozenset({"n.d.", "n.d", "nd", "n/a", "no date", "undated", "0", "0000"})

_ISO = re.compile(r"(-?\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?))?)?/*(?:[T ]\d\d?:\d\d.*)?")
_COMPACT = re.compile(r"([12]\d{3})(\d\d)(\d\d)")
_YEAR_LAST = re.compile(r"(?:(\d\d?)([-/.]) ?)?(\d\d?)[-/.] ?(\d{4})(?:,? \d\d?:\d\d.*)?")
_ISO_RANGE = re.compile(r"(\d{4}[\d-]*)/(\d{4}[\d-]*)")
_RANGE = re.compile(r"(.*\d{4}.*?)\s*(?:/|[-–—]+)\s*(.*\d{4}.*)")
_SHORT_RANGE = re.compile(r"(\d\d)(\d\d)\s*(?:/|[-–—]+)\s*(\d\d)")
_REMARK = re.compile(r"(.*\d) \((.+)\)")
_QUARTER = re.compile(r"\bq([1-4])\b|\b([1-4]|first|second|third|fourth)(?:st|nd|rd|th)? quarter\b")
_TIME = re.compile(r"\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?")
_WORD = re.compile(r"\d+|[^\W\d]+")
_MAX_LENGTH = 100


class ParsedDate(Struct, frozen=True):
    date: Date
    doubt: str = ""  # why part of the text was not taken as a date


@lru_cache(maxsize=8192)
def read_date(text: str) -> ParsedDate:
    """What is certain of a date. The rest is kept in `Date.text`."""
    if not text or text.lower() in _NO_DATE:
        return ParsedDate(Date())
    if len(text) > _MAX_LENGTH:
        return ParsedDate(Date(text=text), "it is too long for one")
    if (remark := _REMARK.fullmatch(text)) and (known := read_date(remark[1])).date.year:
        return ParsedDate(structs.replace(known.date, text=remark[2]), known.doubt)
    return _read_numbers(text) or _read_range(text) or _read_words(text)


@lru_cache(maxsize=8192)
def read_date_fields(year: str, month: str = "", day: str = "") -> ParsedDate:
    """A date given in separate fields, each of which may hold more than its name says."""
    known = read_date(year)
    if not month or not known.date.year or known.date.month:
        return known
    if numbers := re.fullmatch(r"(\d\d?)(?:\s*[-–/]+\s*(\d\d?))?", month):
        if not all(1 <= int(number) <= 12 for number in numbers.groups() if number):
            return ParsedDate(known.date, f"there is no month {month}")
        month = "-".join(_MONTH_NAMES[int(number) - 1][:3] for number in numbers.groups() if number)
    whole = _read_words(f"{month} {day} {known.date.year}"[:_MAX_LENGTH])
    if not whole.date.year or whole.date.text:
        rest = known.date.text or f"{month} {day}".strip()
        return ParsedDate(
            structs.replace(known.date, text=rest), "" if is_forthcoming(rest) else "the month is not one"
        )
    return ParsedDate(
        structs.replace(whole.date, text=known.date.text, end=whole.date.end or known.date.end), whole.doubt
    )


def _checked(year: int, month: int, day: int) -> ParsedDate:
    if 21 <= month <= 24 and not day:  # how EDTF, biblatex and CSL number the seasons
        return ParsedDate(Date(year, season=month - 20))
    if month > 12:
        return ParsedDate(Date(year), f"there is no month {month}")
    if month and day > monthrange(2000 + year % 400, month)[1]:
        return ParsedDate(Date(year, month), f"that month has no day {day}")
    return ParsedDate(Date(year, month, day if month else 0))


def _read_numbers(text: str) -> ParsedDate | None:
    if short := _SHORT_RANGE.fullmatch(text):
        start, end = int(short[1] + short[2]), int(short[1] + short[3])
        if int(short[3]) > 12 and 0 < end - start <= (1 if 21 <= int(short[3]) <= 24 else 30):
            return ParsedDate(Date(start, end=Date(end)))
    if found := _ISO.fullmatch(text) or _COMPACT.fullmatch(text):
        year, month, day = (int(part or 0) for part in found.groups())
        return _checked(year, month, day)
    if found := _YEAR_LAST.fullmatch(text):
        first, second, year = int(found[1] or 0), int(found[3]), int(found[4])
        if not first or first > 12 or first == second or (found[2] == "." and second <= 12):
            return _checked(year, second, first)
        if second > 12:
            return _checked(year, first, second)
        return ParsedDate(Date(year), "the day and the month could be either way round")
    return None


def _read_range(text: str) -> ParsedDate | None:
    if found := _ISO_RANGE.fullmatch(text) or _RANGE.fullmatch(text):
        start, end = read_date(found[1]), read_date(found[2])
        if start.date.year and end.date.year and not (start.date.text or end.date.text):
            return ParsedDate(structs.replace(start.date, end=end.date), start.doubt or end.doubt)
    return None


def _read_words(text: str) -> ParsedDate:
    folded = _TIME.sub("", fold(text))
    quarter = _QUARTER.search(folded)
    words = [word for word in _WORD.findall(_QUARTER.sub("", folded)) if word not in _FILLERS]
    years = [int(word) for word in words if word.isdecimal() and len(word) == 4]
    months = [_MONTHS[word] for word in words if word in _MONTHS]
    seasons = [_SEASONS[word] for word in words if word in _SEASONS]
    days = [int(word) for word in words if word.isdecimal() and len(word) <= 2]
    if not years:
        if text.isdecimal() and len(text) == 3:
            return ParsedDate(Date(int(text)))
        return ParsedDate(Date(text=text), "" if is_forthcoming(text) else "it has no year of four digits")
    year = years[0]
    if "月" in text and days:
        months = [days.pop(0)]
    rest = [word for word in words if not (word.isdecimal() or word in _MONTHS or word in _SEASONS)]
    remark = " ".join(text.replace(str(year), "", 1).split()).strip(" ,.;()[]") if rest else ""
    if remark or (days and not months):
        is_letter = len(remark) == 1  # "2020a" tells two works apart in a citation
        return ParsedDate(Date(year, text="" if is_letter else remark), "" if rest else "it has no month")
    if quarter:
        number = quarter[1] or quarter[2]
        return ParsedDate(Date(year, quarter=_ORDINALS.get(number) or int(number)))
    if not months:
        end = Date(year, season=seasons[1]) if len(seasons) > 1 else None
        return ParsedDate(Date(year, season=seasons[0] if seasons else 0, end=end))
    start = _checked(year, months[0], days[0] if days else 0)
    if len(months) == 1 and len(days) <= 1:
        return start
    end = _checked(year + (months[-1] < months[0]), months[-1], days[-1] if len(days) > 1 else 0).date
    return ParsedDate(structs.replace(start.date, end=end), start.doubt)
