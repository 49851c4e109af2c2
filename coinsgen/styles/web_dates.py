"""Dates in the words of the web layout."""

from coinsgen.model import Date
from coinsgen.model.strings import Strings


class WebDates:
    """Writes dates in a site's own words, which are taken from `strings`."""

    def __init__(self, strings: Strings) -> None:
        self._strings = strings
        self._months = [month.strip() for month in strings["months"].split(",")]
        self._seasons = [season.strip() for season in strings["seasons"].split(",")]

    def date(self, date: Date) -> str:
        """Return a date or a range in words, such as "13 May 2020", "May–June 2020", "ca. 1723" or "1988–"."""
        if not date.year:
            return self._strings.phrase(date.text)
        if date.end:
            text = self._range(date, date.end)
        elif date.is_open_ended:
            text = self._strings.fill("date_open", date=self._single_date(date))
        else:
            text = self._single_date(date)
        if date.is_approximate or (date.end and date.end.is_approximate):
            text = self._strings.fill("date_approximate", date=text)
        return f"{text} ({self._strings.phrase(date.text)})" if date.text else text

    def year(self, year: int) -> str:
        """Return a year in words: "2020", or "344 BCE" for -344."""
        return self._strings.fill("year_bce", year=-year) if year < 0 else str(year)

    def _range(self, start: Date, end: Date) -> str:
        first, last = self._part_of_year(start), self._part_of_year(end)
        if end.year == start.year and first and last and not start.day and not end.day:
            return self._strings.fill("date_month", month=f"{first}–{last}", year=self.year(start.year))
        if (end.year, end.month) == (start.year, start.month) and start.day and end.day > start.day:
            days = self._days(start.day, end.day)
            return self._strings.fill("date_day", day=days, month=first, year=self.year(start.year))
        if end.year < 0 and not (first or last):
            return self._strings.fill("year_bce", year=f"{-start.year}–{-end.year}")
        return "–".join(dict.fromkeys((self._single_date(start), self._single_date(end))))

    def _single_date(self, date: Date) -> str:
        """Return a date in words, without the end of its range."""
        part_of_year = self._part_of_year(date)
        if not part_of_year:
            return self.year(date.year)
        pattern = "date_day" if date.day else "date_month"
        return self._strings.fill(pattern, day=self._day(date.day), month=part_of_year, year=self.year(date.year))

    def _day(self, day: int) -> str:
        """Return a day's number, or a form such as "1er" for the first of a month."""
        return (self._own("first_day") if day == 1 else "") or str(day)

    def _days(self, first: int, last: int) -> str:
        pattern = self._own("day_range") or "{first}–{last}"
        return pattern.replace("{first}", self._day(first)).replace("{last}", str(last))

    def _own(self, name: str) -> str:
        """Return a string that refines `date_day`, or nothing if a site has reworded only that."""
        return self._strings.get(name, "") if self._strings.goes_with(name, "date_day") else ""

    def _part_of_year(self, date: Date) -> str:
        """Return the name of a date's month, season or quarter, or an empty string if it has none."""
        # The names come from the user, who may have given too few.
        if date.month:
            return self._months[(date.month - 1) % len(self._months)]
        if date.season:
            return self._seasons[(date.season - 1) % len(self._seasons)]
        if date.quarter:
            return self._strings.fill("quarter", number=date.quarter)
        return ""
