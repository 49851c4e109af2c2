"""Reading dates in their many written forms: "2020-05-13", "13. Mai 2020", "Autumn 2020", "1998-99", "in press"."""

import re
from calendar import monthrange
from functools import lru_cache

from msgspec import Struct, structs

from coinsgen.formats.values import date_qualifiers
from coinsgen.formats.values.date_words import (
    FILLER_WORDS,
    MONTH_NUMBERS,
    QUARTER_NUMBERS,
    SEASON_NUMBERS,
    month_abbreviation,
)
from coinsgen.model import Date
from coinsgen.model.dates import is_forthcoming
from coinsgen.model.text import fold

_NO_DATE = frozenset({"n.d.", "n.d", "nd", "n/a", "no date", "undated", "0", "0000"})

# "2020", "2020-05-13", "2020/5/13", RIS's "2020///" or "2020-05-13T10:00:00Z"
_YEAR_FIRST = re.compile(r"(-?\d{4})(?:[-/.](\d\d?)(?:[-/.](\d\d?))?)?/*(?:[T ]\d\d?:\d\d.*)?")
# "20200513"
_DIGITS_ONLY = re.compile(r"([12]\d{3})(\d\d)(\d\d)")
# "05/2020", "13.05.2020" or "05/13/2020 10:00"
_YEAR_LAST = re.compile(
    r"""(?: (?P<first>\d\d?) (?P<separator>[-/.]) [ ]? )?
    (?P<second>\d\d?) [-/.] [ ]?
    (?P<year>\d{4})
    (?: ,?[ ]\d\d?:\d\d.* )?  # a time of day""",
    re.VERBOSE,
)
# "2019-11/2020-02"
_ISO_RANGE = re.compile(r"(-?\d{4}[\d-]*)/(-?\d{4}[\d-]*)")
# "May 2019 – June 2020"
_RANGE = re.compile(r"(.*\d{4}.*?)\s*(?:/|[-–—]+)\s*(.*\d{4}.*)")
# "1998-99"
_SHORT_RANGE = re.compile(r"(?P<century>\d\d)(?P<start>\d\d)\s*(?:/|[-–—]+)\s*(?P<end>\d\d)")
# "2020 (reprinted)"
_DATE_WITH_REMARK = re.compile(r"(?P<date>.*(?:\d|~|/\.\.)) \((?P<remark>(?!\?\)).+)\)")
# A month field of "4" or "6--7".
_NUMERIC_MONTHS = re.compile(r"(\d\d?)(?:\s*[-–/]+\s*(\d\d?))?")
# "q3", "3rd quarter" or "third quarter"
_QUARTER = re.compile(r"\bq([1-4])\b|\b([1-4]|first|second|third|fourth)(?:st|nd|rd|th)? quarter\b")
# "10:30", "10:30:00" or "1:30 pm"
_TIME = re.compile(r"\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?")
_NUMBER_OR_WORD = re.compile(r"\d+|[^\W\d]+")

# Real dates are shorter than this, and `_RANGE` is slow on long text.
_MAX_LENGTH = 100
# EDTF, biblatex and CSL write the seasons as months 21 to 24.
_SEASON_OF_MONTH = {21: 1, 22: 2, 23: 3, 24: 4}
# "1950-75" is a range, but with a greater span the last two digits are more likely a mistyped month.
_MAX_YEARS_IN_SHORT_RANGE = 30
# Dates recur throughout a bibliography. The limit bounds the memory of a process that runs for long.
_CACHED_DATES = 8192


class ParsedDate(Struct, frozen=True):
    """A date that was read from text, and the reason if some of the text could not be read."""

    date: Date
    problem: str = ""  # a clause for a warning, such as "there is no month 13"


@lru_cache(maxsize=_CACHED_DATES)
def read_date(text: str) -> ParsedDate:
    """Read as much of a date as is certain. Words that are no part of it, such as "to appear", go in `Date.text`."""
    if not text or text.lower() in _NO_DATE:
        return ParsedDate(Date())
    if len(text) > _MAX_LENGTH:
        return ParsedDate(Date(text=text), "it is too long for one")
    return (
        _read_date_with_remark(text)
        or _read_period_or_era(text)
        or _read_qualified(text)
        or _read_short_range(text)
        or _read_year_first(text)
        or _read_year_last(text)
        or _read_range(text)
        or _read_words(text)
    )


@lru_cache(maxsize=_CACHED_DATES)
def read_date_fields(year: str, month: str = "", day: str = "") -> ParsedDate:
    """Read a date that is given in separate fields.

    A field may hold more than its name says: the year may be "2020-05", and the month "August 8" or "Winter".
    """
    from_year = read_date(year)
    date = from_year.date
    if not month or not date.year or date.month:
        return from_year
    if numeric := _NUMERIC_MONTHS.fullmatch(month):
        numbers = [int(number) for number in numeric.groups() if number]
        if not all(1 <= number <= 12 for number in numbers):
            return ParsedDate(date, f"there is no month {month}")
        month = "-".join(map(month_abbreviation, numbers))
    combined = _read_words(f"{month} {day} {date.year}"[:_MAX_LENGTH])
    if combined.date.year and not combined.date.text:
        end = combined.date.end or date.end
        qualifiers = {"is_approximate": date.is_approximate, "is_open_ended": date.is_open_ended}
        return ParsedDate(structs.replace(combined.date, text=date.text, end=end, **qualifiers), combined.problem)
    remark = date.text or f"{month} {day}".strip()
    problem = "" if is_forthcoming(remark) else "the month is not one"
    return ParsedDate(structs.replace(date, text=remark), problem)


def _validated_date(year: int, month: int, day: int) -> ParsedDate:
    """Make a date, leaving out a month or day that does not exist. Zero means that a part is not given."""
    if not month:
        return ParsedDate(Date(year))
    if month in _SEASON_OF_MONTH and not day:
        return ParsedDate(Date(year, season=_SEASON_OF_MONTH[month]))
    if month > 12:
        return ParsedDate(Date(year), f"there is no month {month}")
    # Leap years repeat every 400 years, so this brings any year into the range that Python supports.
    _, days_in_month = monthrange(2000 + year % 400, month)
    if day > days_in_month:
        return ParsedDate(Date(year, month), f"that month has no day {day}")
    return ParsedDate(Date(year, month, day))


def _read_date_with_remark(text: str) -> ParsedDate | None:
    """Read "2020 (reprinted)", or return None if the text has another form."""
    match = _DATE_WITH_REMARK.fullmatch(text)
    if not match:
        return None
    parsed = read_date(match["date"])
    if not parsed.date.year:
        return None
    return ParsedDate(structs.replace(parsed.date, text=match["remark"]), parsed.problem)


def _read_period_or_era(text: str) -> ParsedDate | None:
    """Read "19XX" or "344 BCE", or return None if the text has another form."""
    date = date_qualifiers.read_period(text) or date_qualifiers.read_year_with_era(text)
    return ParsedDate(date) if date else None


def _read_qualified(text: str) -> ParsedDate | None:
    """Read a date that is approximate, open at one end or partly unspecified, or return None if it is none of those."""
    exact = date_qualifiers.without_approximation(text)
    with_end = date_qualifiers.without_open_end(exact)
    with_start = date_qualifiers.without_open_start(with_end)
    bare = date_qualifiers.without_unspecified_parts(with_start)
    if bare == text:
        return None
    parsed = read_date(bare)
    if not parsed.date.year:
        return None
    date = structs.replace(parsed.date, is_approximate=exact != text, is_open_ended=with_end != exact)
    if with_start != with_end:
        return ParsedDate(structs.replace(date, text="or earlier"), "the range has no start")
    return ParsedDate(date, parsed.problem)


def _read_short_range(text: str) -> ParsedDate | None:
    """Read "1998-99" as a range of years. Return None for any other text, such as the month "2003-04"."""
    match = _SHORT_RANGE.fullmatch(text)
    if not match:
        return None
    last_digits = int(match["end"])
    start = int(match["century"] + match["start"])
    end = int(match["century"] + match["end"])
    # "2020-21" is a range, but "2020-22" is the summer of 2020.
    max_years = 1 if last_digits in _SEASON_OF_MONTH else _MAX_YEARS_IN_SHORT_RANGE
    if last_digits > 12 and start < end <= start + max_years:
        return ParsedDate(Date(start, end=Date(end)))
    return None


def _read_year_first(text: str) -> ParsedDate | None:
    """Read "2020-05-13" or "20200513", or return None if the text has another form."""
    match = _YEAR_FIRST.fullmatch(text) or _DIGITS_ONLY.fullmatch(text)
    if not match:
        return None
    year, month, day = map(int, match.groups(default="0"))
    if text.startswith("-"):
        year -= 1  # ISO 8601 counts a year zero, so "-0343" is 344 BCE
    return _validated_date(year, month, day)


def _read_year_last(text: str) -> ParsedDate | None:
    """Read "13.05.2020" or "05/13/2020", or return None if the text has another form."""
    match = _YEAR_LAST.fullmatch(text)
    if not match:
        return None
    first, second, year = int(match["first"] or 0), int(match["second"]), int(match["year"])
    first_could_be_month = 1 <= first <= 12
    is_european = match["separator"] == "." and second <= 12
    if not first_could_be_month or first == second or is_european:
        return _validated_date(year, month=second, day=first)
    if second > 12:
        return _validated_date(year, month=first, day=second)
    return ParsedDate(Date(year), "the day and the month could be either way round")


def _read_range(text: str) -> ParsedDate | None:
    """Read a range that has a year at both ends, such as "1885/1888", or return None."""
    match = _ISO_RANGE.fullmatch(text) or _RANGE.fullmatch(text)
    if not match:
        return None
    start, end = read_date(match[1]), read_date(match[2])
    if not start.date.year or not end.date.year or start.date.text or end.date.text:
        return None
    return ParsedDate(structs.replace(start.date, end=end.date), start.problem or end.problem)


class _DateWords:
    """The numbers and words of a date such as "May 13th, 2020", sorted by what they mean."""

    def __init__(self, text: str) -> None:
        self.years: list[int] = []
        self.months: list[int] = []
        self.days: list[int] = []
        self.seasons: list[int] = []
        self.quarter = 0
        self.has_unknown_words = False
        folded = _TIME.sub("", fold(text))
        if quarter := _QUARTER.search(folded):
            self.quarter = QUARTER_NUMBERS[quarter[1] or quarter[2]]
        for word in _NUMBER_OR_WORD.findall(_QUARTER.sub("", folded)):
            self._add(word)
        if "月" in text and self.days:  # in "2020年5月13日" the first small number is the month
            self.months = [self.days.pop(0)]

    def _add(self, word: str) -> None:
        if word.isdecimal():
            if len(word) == 4:
                self.years.append(int(word))
            elif len(word) <= 2:
                self.days.append(int(word))
        elif word in MONTH_NUMBERS:
            self.months.append(MONTH_NUMBERS[word])
        elif word in SEASON_NUMBERS:
            self.seasons.append(SEASON_NUMBERS[word])
        elif word not in FILLER_WORDS:
            self.has_unknown_words = True


def _read_words(text: str) -> ParsedDate:
    """Read a date from its words and numbers, in whatever order they stand."""
    words = _DateWords(text)
    if not words.years:
        return _read_without_year(text)
    year = words.years[0]
    if words.has_unknown_words:
        return ParsedDate(Date(year, text=_remark_beside_year(text, year)))
    if words.days and not words.months:
        return ParsedDate(Date(year), "it has no month")
    if words.quarter:
        return ParsedDate(Date(year, quarter=words.quarter))
    if words.months:
        return _date_from_months(year, words.months, words.days)
    if len(words.seasons) > 1:
        return ParsedDate(Date(year, season=words.seasons[0], end=Date(year, season=words.seasons[1])))
    if words.seasons:
        return ParsedDate(Date(year, season=words.seasons[0]))
    return ParsedDate(Date(year))


def _read_without_year(text: str) -> ParsedDate:
    """Read text that has no number of four digits: an early year such as "868", or words such as "in press"."""
    if text.isdecimal() and len(text) == 3:
        return ParsedDate(Date(int(text)))
    if is_forthcoming(text):
        return ParsedDate(Date(text=text))
    return ParsedDate(Date(text=text), "it has no year of four digits")


def _remark_beside_year(text: str, year: int) -> str:
    """Return the text without its year: "to appear" for "2027, to appear"."""
    without_year = text.replace(str(year), "", 1)
    remark = " ".join(without_year.split()).strip(" ,.;()[]")
    if len(remark) == 1:
        return ""  # the letter in "2020a" only tells two works apart in a citation
    return remark


def _date_from_months(year: int, months: list[int], days: list[int]) -> ParsedDate:
    """Make a date from one month and at most one day, or a range from more, as in "2019 Nov-Dec"."""
    first_day = days[0] if days else 0
    start = _validated_date(year, months[0], first_day)
    if len(months) == 1 and len(days) <= 1:
        return start
    last_year = year + 1 if months[-1] < months[0] else year  # "2019 Dec-Jan" ends in 2020
    last_day = days[-1] if len(days) > 1 else 0
    end = _validated_date(last_year, months[-1], last_day)
    return ParsedDate(structs.replace(start.date, end=end.date), start.problem)
