"""Dates as bibliographies give them: partial, seasonal, a range, or only words."""

from __future__ import annotations

import re

from msgspec import Struct

SEASONS = ("spring", "summer", "fall", "winter")
MONTHS = tuple("January February March April May June July August September October November December".split())
#: The month in which each season begins, which is where it sorts.
_SEASON_MONTHS = (3, 6, 9, 12)
#: Matches the words for a work that is not out yet, in English, German, French, Spanish and Portuguese.
_FORTHCOMING = re.compile(
    r"\b(?:in[ -]?press|forthcoming|to appear|accepted|submitted|(?:in|under) (?:review|revision)"
    r"|in[ -]?prep\w*|to be published|im druck|im erscheinen|[àa] para[iî]tre|sous presse|en prensa|no prelo)\b",
    re.IGNORECASE,
)


class Date(Struct, frozen=True, gc=False):
    """A date that may be partial, a range, or only words. It is false when it has neither a year nor words."""

    #: The year, which is 0 if it is not known, and negative before the common era: -344 is 344 BCE.
    year: int = 0
    #: The month from 1 to 12, or 0 if it is not known.
    month: int = 0
    #: The day of the month, or 0 if it is not known.
    day: int = 0
    #: The season from 1 for spring to 4 for winter, or 0 if the date names none.
    season: int = 0
    #: The quarter of the year from 1 to 4, or 0 if the date names none.
    quarter: int = 0
    #: The last date of a range, or None for a single date.
    end: Date | None = None
    #: Any words that could not be read as a date, such as "in press".
    text: str = ""
    #: Whether the date is only roughly known, as in "ca. 1723".
    is_approximate: bool = False
    #: Whether the date begins a range that has not ended, as in "1988–".
    is_open_ended: bool = False

    @property
    def parts(self) -> tuple[int, ...]:
        """The year, month and day, as far as they are known: (2020, 5) for May 2020."""
        if not self.year:
            return ()
        if not self.month:
            return (self.year,)
        if not self.day:
            return (self.year, self.month)
        return (self.year, self.month, self.day)

    @property
    def iso(self) -> str:
        """The date as YYYY, YYYY-MM or YYYY-MM-DD. It is empty without a year.

        ISO 8601 counts a year zero, so 344 BCE is "-0343".
        """
        if not self.year:
            return ""
        year = f"{self.year:04}" if self.year > 0 else f"-{-self.year - 1:04}"
        if not self.month:
            return year
        if not self.day:
            return f"{year}-{self.month:02}"
        return f"{year}-{self.month:02}-{self.day:02}"

    @property
    def iso_or_bce(self) -> str:
        """The date as `iso` gives it, or as "344 BCE", for programs that would overlook a minus sign."""
        return f"{-self.year} BCE" if self.year < 0 else self.iso

    @property
    def sort_key(self) -> tuple[int, int, int]:
        """The year, month and day to sort by. A season or quarter counts as its first month."""
        if self.month:
            return (self.year, self.month, self.day)
        if self.season:
            return (self.year, _SEASON_MONTHS[self.season - 1], 0)
        if self.quarter:
            first_month = (self.quarter - 1) * 3 + 1
            return (self.year, first_month, self.day)
        return (self.year, 0, self.day)

    def __bool__(self) -> bool:
        return bool(self.year or self.text)

    def __str__(self) -> str:
        """Return text that reads back as the same date, such as "2020-05/2020-06", "1723~" or "Spring 2020"."""
        if not self.year:
            return self.text
        if self.season:
            written = f"{SEASONS[self.season - 1].title()} {self.year}"
        elif self.quarter:
            written = f"{self.year} Q{self.quarter}"
        else:
            written = self.iso
        if self.is_approximate:
            written += "~"
        if self.end:
            written += f"/{self.end}"
        elif self.is_open_ended:
            written += "/.."
        if self.text:
            written += f" ({self.text})"
        return written


def is_forthcoming(text: str) -> bool:
    """Return whether the words say that a work is not out yet, as "in press" and "submitted" do."""
    return bool(text) and _FORTHCOMING.search(text) is not None
