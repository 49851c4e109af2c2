"""Sorting and grouping works. Every sort is stable, so ties stay in file order."""

from collections.abc import Iterable

from coinsgen.model import Entry

FORTHCOMING = "forthcoming"
UNDATED = "undated"


def newest_first(entries: Iterable[Entry]) -> list[Entry]:
    return sorted(entries, key=_date_key, reverse=True)


def year_of(entry: Entry) -> str:
    return FORTHCOMING if entry.is_forthcoming else str(entry.issued.year or UNDATED)


def _date_key(entry: Entry) -> tuple[bool, bool, tuple[int, int, int]]:
    return (entry.is_forthcoming, bool(entry.issued.year), entry.issued.sort_key)
