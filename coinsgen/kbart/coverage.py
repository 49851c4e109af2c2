"""Whether the dates, volumes, issues and embargo of a row take in a work."""

import re
import unicodedata
from datetime import date
from enum import IntEnum

from msgspec import Struct

from coinsgen.kbart.days import Days, days_of_publication
from coinsgen.kbart.embargo import Embargo
from coinsgen.model import Entry

# "12", "Vol. 12", "12(present)", "12 Part A" or "3-4", but not the supplement "S1".
_NUMBERS = re.compile(r"(?:(?:v|vol|volume|no|issue)\.? ?)?([0-9]{1,9})(?: ?[-\u2013/] ?([0-9]{1,9}))?(?![0-9])", re.I)
# A paper that appears online first can be dated a year before its volume.
_DAYS_THAT_A_VOLUME_MAY_DIFFER = 366

#: The lowest and the highest number of a volume or issue, which differ in a double issue.
Numbers = tuple[int, int]


class Covered(IntEnum):
    """Whether a work is covered. The least of several verdicts is the verdict of them all together."""

    NO = 0
    PERHAPS = 1
    YES = 2


def numbers_in(text: str) -> Numbers | None:
    """Return the numbers of a volume or an issue, or None if it is not numbered in sequence."""
    match = _NUMBERS.match(unicodedata.normalize("NFKC", text).strip())
    if match is None:
        return None
    first = int(match[1])
    return first, max(first, int(match[2] or 0))


class Position(Struct, frozen=True, gc=False):
    """Where a work stands in the run of its periodical, as far as that is known."""

    days: Days | None = None
    volume: Numbers | None = None
    issue: Numbers | None = None

    @classmethod
    def of(cls, entry: Entry) -> "Position":
        """Return the position of an entry."""
        return cls(days_of_publication(entry.issued), numbers_in(entry.volume), numbers_in(entry.issue))


class CoverageLimit(Struct, frozen=True, gc=False):
    """One end of a row's coverage."""

    is_last: bool
    days: Days | None = None  # the outermost day that is covered; two days if the date has two readings
    volume: int | None = None
    issue: int | None = None

    def admits(self, work: Position) -> Covered:
        """Return whether the work is on the covered side. Its volume settles what its date leaves open."""
        by_number = self._admits_number(work)
        if not (self.days and work.days):
            return by_number
        by_date = min(self._side(work.days, day) for day in self.days)
        if by_date != max(self._side(work.days, day) for day in self.days):
            by_date = Covered.PERHAPS
        if by_date == Covered.PERHAPS:
            return by_number
        if by_number in (Covered.PERHAPS, by_date):
            return by_date
        # They disagree. Far from the limit that means that the volumes were numbered anew, so the date decides.
        distance = min(abs(day - limit) for day in work.days for limit in self.days)
        return Covered.PERHAPS if distance <= _DAYS_THAT_A_VOLUME_MAY_DIFFER else by_date

    def _admits_number(self, work: Position) -> Covered:
        if self.volume is None or work.volume is None:
            return Covered.PERHAPS
        is_whole_volume = self.issue is None or (self.issue <= 1 and not self.is_last)
        if work.volume != (self.volume, self.volume) or self.issue is None or is_whole_volume:
            return self._side(work.volume, self.volume)
        return self._side(work.issue, self.issue) if work.issue else Covered.PERHAPS

    def _side(self, span: tuple[int, int], limit: int) -> Covered:
        return _within(span, span[0], limit) if self.is_last else _within(span, limit, span[1])


def _within(span: tuple[int, int], first: int, last: int) -> Covered:
    if first > last or span[1] < first or span[0] > last:
        return Covered.NO
    return Covered.YES if first <= span[0] and span[1] <= last else Covered.PERHAPS


class Coverage(Struct, frozen=True, gc=False):
    """What one row offers of a title. Without a `last` limit, it runs to the present."""

    first: CoverageLimit | None = None
    last: CoverageLimit | None = None
    embargo: Embargo | None = None
    is_doubtful: bool = False  # it has only selected articles, or the row does not say clearly what it has

    def includes(self, work: Position, today: date) -> Covered:
        """Return whether the work can be read today."""
        verdicts = [Covered.PERHAPS if self.is_doubtful else Covered.YES]
        verdicts += [limit.admits(work) for limit in (self.first, self.last) if limit]
        if self.embargo:
            verdicts.append(_within(work.days, *self.embargo.open_days(today)) if work.days else Covered.PERHAPS)
        return min(verdicts)

    def years(self, today: date) -> str:
        """Return the years that can be read today, as a range with no words, or "" if the row gives no dates."""
        firsts = [self.first.days[0]] if self.first and self.first.days else []
        lasts = [self.last.days[1]] if self.last and self.last.days else []
        if self.embargo:
            opens, closes = self.embargo.open_days(today)
            firsts += [opens] if self.embargo.begins else []
            lasts += [closes] if self.embargo.ends else []
        if not (firsts or lasts):
            return ""
        return f"{_year(max(firsts)) if firsts else ''}\u2013{_year(min(lasts)) if lasts else ''}"


def _year(day: int) -> int:
    return date.fromordinal(max(day, 1)).year
