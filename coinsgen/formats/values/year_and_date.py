"""Joining the two fields in which EndNote and Web of Science give a date."""

import re

from coinsgen.formats.values.dates import read_date

# A date as RIS writes it, which EndNote keeps when it imports one: "2020/05/17/" or "2020///".
_SLASHED_DATE = re.compile(r"(\d{4})/(\d{0,2})/(\d{0,2})(?:/.*)?")
# A time after a date: " 14:02:11" or "T00:00:00Z".
_TIME = re.compile(r"[ T]\d\d:\d\d.*")
_YEAR = re.compile(r"\d{4}")


def date_within_year(year: str, date: str) -> str:
    """Return the fullest date that agrees with the year: "2020-05-17" for "2020" and "MAY 17".

    `date` may be a whole date, a part of one, or unrelated. It is used only if it can be read without a guess.
    """
    date = _TIME.sub("", date)
    if slashed := _SLASHED_DATE.fullmatch(date):
        date = "-".join(filter(None, slashed.groups()))
    known = read_date(year).date
    if not date or not known.year or known.month:
        return year or date
    fuller = read_date(date if _YEAR.search(date) else f"{date} {known.year}")
    agrees = fuller.date.year == known.year and not fuller.date.text and not fuller.problem
    return str(fuller.date) if agrees else year
