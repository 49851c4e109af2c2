"""Dates as bibliographies give them: partial, seasonal, a range, or only words."""

from __future__ import annotations

import re

from msgspec import Struct

SEASONS = ("spring", "summer", "fall", "winter")
MONTHS = tuple("January February March April May June July August September October November December".split())
_SEASON_MONTHS = (3, 6, 9, 12)
_FORTHCOMING = re.compile(
    r"\b(?:in[ -]?press|forthcoming|to appear|accepted|submitted|(?:in|under) (?:review|revision)"
    r"|in[ -]?prep\w*|to be published|im druck|im erscheinen|[àa] para[iî]tre|sous presse|en prensa|no prelo)\b",
    re.IGNORECASE,
)


class Date(Struct, frozen=True, gc=False):
    """A part that is not known is 0. `text` keeps whatever would not parse, such as "in press"."""

    year: int = 0
    month: int = 0
    day: int = 0
    season: int = 0  # 1 to 4, counted through SEASONS
    quarter: int = 0
    end: Date | None = None
    text: str = ""

    @property
    def parts(self) -> tuple[int, ...]:
        """Year, month and day, as far as they are known."""
        if not self.year:
            return ()
        return (self.year, self.month, self.day)[: 3 if self.month and self.day else 2 if self.month else 1]

    @property
    def iso(self) -> str:
        """YYYY, YYYY-MM or YYYY-MM-DD; empty without a year."""
        if not self.year:
            return ""
        year = f"{self.year:04}" if self.year > 0 else f"{self.year:05}"
        if not self.month:
            return year
        return f"{year}-{self.month:02}-{self.day:02}" if self.day else f"{year}-{self.month:02}"

    @property
    def sort_key(self) -> tuple[int, int, int]:
        if self.season and not self.month:
            return (self.year, _SEASON_MONTHS[self.season - 1], 0)
        return (self.year, self.month or max(self.quarter * 3 - 2, 0), self.day)

    def __bool__(self) -> bool:
        return bool(self.year or self.text)

    def __str__(self) -> str:
        """A spelling that reads back as the same date."""
        if not self.year:
            return self.text
        if self.season:
            start = f"{SEASONS[self.season - 1].title()} {self.year}"
        else:
            start = f"{self.year} Q{self.quarter}" if self.quarter else self.iso
        span = f"{start}/{self.end}" if self.end else start
        return f"{span} ({self.text})" if self.text else span


def is_forthcoming(text: str) -> bool:
    """Whether the words say that a work is not out yet."""
    return bool(text) and _FORTHCOMING.search(text) is not None
