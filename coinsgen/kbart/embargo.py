"""Moving walls such as "P1Y" and "R10Y;P30D". Days are counted as by `date.toordinal`."""

import re
from datetime import date

from msgspec import Struct

FIRST_DAY = date.min.toordinal()
LAST_DAY = date.max.toordinal()

_WALL = re.compile(r"([RP])([0-9]{1,6})([DMY])")


class Wall(Struct, frozen=True, gc=False):
    """The start of the most recent days, calendar months or calendar years. The current one counts as the first."""

    length: int
    unit: str  # "D", "M" or "Y"

    def first_day(self, today: date) -> int:
        """Return the first day on the recent side of the wall."""
        earlier = self.length - 1
        if self.unit == "D":
            return today.toordinal() - earlier
        months = today.year * 12 + today.month - 1 - earlier if self.unit == "M" else (today.year - earlier) * 12
        year, month = divmod(months, 12)
        return date(year, month + 1, 1).toordinal() if year >= 1 else FIRST_DAY


class Embargo(Struct, frozen=True, gc=False):
    """The walls between which a title can be read."""

    begins: Wall | None = None  # R: only what is more recent can be read
    ends: Wall | None = None  # P: only what is older can be read

    def open_days(self, today: date) -> tuple[int, int]:
        """Return the first and the last day of publication that can be read today."""
        first = self.begins.first_day(today) if self.begins else FIRST_DAY
        last = self.ends.first_day(today) - 1 if self.ends else LAST_DAY
        return first, last


def parse_embargo(text: str) -> Embargo | None:
    """Return the embargo in a cell, or None if the cell is empty. Raise ValueError if it holds anything else."""
    walls: dict[str, Wall] = {}
    for part in filter(None, re.split("[;,]", "".join(text.upper().split()))):
        wall = _WALL.fullmatch(part)
        if wall is None or wall[1] in walls:
            raise ValueError(text)
        walls[wall[1]] = Wall(int(wall[2]), wall[3])
    return Embargo(walls.get("R"), walls.get("P")) if walls else None
