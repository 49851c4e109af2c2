"""Reading the titles of a KBART file. A bad row is counted and named, and never stops the reading."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from operator import itemgetter
from pathlib import Path

from msgspec import Struct

from coinsgen.kbart.coverage import Coverage, CoverageLimit, numbers_in
from coinsgen.kbart.days import readings_of
from coinsgen.kbart.embargo import parse_embargo
from coinsgen.kbart.keys import ISSN_LENGTH, keys_in
from coinsgen.kbart.table import IDENTIFIER_COLUMNS, column_name, read_table, readable
from coinsgen.model import Diagnostics, Origin
from coinsgen.model.diagnostics import quoted

_COLUMNS = (
    *IDENTIFIER_COLUMNS,
    *"""title_url coverage_depth publication_type monograph_volume oclc_collection_name embargo_info
    date_first_issue_online num_first_vol_online num_first_issue_online
    date_last_issue_online num_last_vol_online num_last_issue_online""".split(),
)
# What people type in a cell that should be empty. In a last date, each means "to the present".
_EMPTY = frozenset({"", "-", "n/a", "na", "none", "null", "present", "current", "ongoing"})
_FULL_DEPTH = re.compile("|full_?text|e_?books?|video|audio")
_NOT_FULL_TEXT = re.compile("abstract|print|index|citation|microf|toc|table_of")
_DATE_IN_NAME = re.compile(r"[-_ ]*[0-9]{4}-[0-9]{2}-[0-9]{2}$")
_NAMED_ROWS = 5  # of each file; the rest are notes, which --verbose shows
_NOTED_ROWS = 1000
_CACHED_CELLS = 50_000


class TitleRow(Struct, frozen=True, gc=False):
    """One provider's offer of one title."""

    provider: str
    url: str  # as the file has it, which may be no web address
    coverage: Coverage


def read_titles(path: Path, diagnostics: Diagnostics) -> Iterator[tuple[list[str], TitleRow]]:
    """Yield the keys and the row of each title that is online in full text. Raise as `read_table` does."""
    rows = read_table(path)
    _, names = next(rows)
    width = len(names)
    # A column that the file lacks is read from an empty cell after the last.
    pick = itemgetter(*(names.index(name) if name in names else -1 for name in _COLUMNS))
    padding = [""] * width
    providers = {"": provider_of(path)}
    bad_rows = _BadRows(path, diagnostics)
    for line, cells in rows:
        if len(cells) > width and _is_shifted(cells, names):
            del cells[0]
        cells += padding[len(cells) :]
        cells.append("")
        printed, online, url, depth, kind, volume, collection, embargo, *ends = map(str.strip, pick(cells))
        is_full = _is_full_text(depth)
        if is_full is False:
            continue
        keys = keys_in(printed) + keys_in(online)
        if not keys:
            if any(map(str.strip, cells)) and column_name(printed or online) not in IDENTIFIER_COLUMNS:
                bad_rows.add(line, "left out", _missing_identifier(printed, online))
            continue
        if isbns := [key for key in keys if len(key) > ISSN_LENGTH]:
            # The ISSN beside an ISBN is that of a series, of which this row offers only one book.
            keys, ends = isbns, [""] * 6
        elif kind.lower() == "monograph" and not any(ends) and volume != "0":
            ends = ["", volume, ""] * 2
        coverage, problem = _coverage(embargo, bool(is_full), bool(isbns), *ends)
        if problem:
            bad_rows.add(line, 'kept as "perhaps"', problem)
        if collection not in providers:
            providers[collection] = readable(collection)
        yield keys, TitleRow(providers[collection], readable(url), coverage)
    bad_rows.report_count()


def provider_of(path: Path) -> str:
    """Return the provider that a file is named for: "Seabase" for Seabase_Global_AllTitles_2020-05-17.txt."""
    name, dates = _DATE_IN_NAME.subn("", path.stem)
    return (name.partition("_")[0] if dates else name.replace("_", " ")) or path.stem


def _is_shifted(cells: list[str], names: list[str]) -> bool:
    """Return whether a stray delimiter at the start of a row has put its title where an identifier belongs."""
    if cells[0] or names[:2] != ["publication_title", "print_identifier"]:
        return False
    return cells[1].strip().lower() not in _EMPTY and not keys_in(cells[1].strip())


def _missing_identifier(printed: str, online: str) -> str:
    cell = next((cell for cell in (printed, online) if cell.lower() not in _EMPTY), "")
    return f"{quoted(readable(cell))} is no ISSN or ISBN" if cell else "it has no ISSN or ISBN"


@lru_cache(maxsize=256)
def _is_full_text(depth: str) -> bool | None:
    """Return whether a depth of coverage is online full text, or None if it is so in part or is not understood."""
    name = column_name(depth)
    if "selected" in name:
        return None
    if _FULL_DEPTH.fullmatch(name) or "fulltext" in name.replace("_", ""):
        return True
    return False if _NOT_FULL_TEXT.match(name) else None


@lru_cache(maxsize=_CACHED_CELLS)
def _coverage(embargo_cell: str, is_full: bool, is_book: bool, *ends: str) -> tuple[Coverage, str]:
    """Return a row's coverage, and what is wrong with it. What cannot be read is left out and makes it doubtful."""
    first, first_problem = _limit(False, *ends[:3])
    last, last_problem = _limit(True, *ends[3:])
    problem = first_problem or last_problem
    if first and last and first.days and last.days and first.days[0] > last.days[1]:
        first, last, problem = None, None, "its last date is before its first"
    try:
        embargo = None if embargo_cell.lower() in _EMPTY else parse_embargo(embargo_cell)
    except ValueError:
        embargo, problem = None, f"{quoted(readable(embargo_cell))} is no embargo such as P1Y or R10Y;P30D"
    is_stated = bool(is_book or first or last or embargo)
    return Coverage(first, last, embargo, is_doubtful=bool(problem) or not (is_full and is_stated)), problem


@lru_cache(maxsize=_CACHED_CELLS)
def _limit(is_last: bool, date_cell: str, volume_cell: str, issue_cell: str) -> tuple[CoverageLimit | None, str]:
    side = int(is_last)
    outermost, problem = _outermost_days(date_cell, side)
    # With no last date, "12(present)" is the newest volume and not the end.
    is_open = is_last and not outermost and ("present" in volume_cell.lower() or date_cell.isalpha())
    volume = None if is_open else numbers_in(volume_cell)
    issue = numbers_in(issue_cell)
    if not (outermost or volume):
        return None, problem
    return CoverageLimit(is_last, outermost, volume[side] if volume else None, issue[side] if issue else None), problem


@lru_cache(maxsize=_CACHED_CELLS)
def _outermost_days(cell: str, side: int) -> tuple[tuple[int, int] | None, str]:
    if days := [reading[side] for reading in readings_of(cell)]:
        return (min(days), max(days)), ""
    return None, "" if cell.lower() in _EMPTY else f"{quoted(readable(cell))} is no date such as 2020-05-17"


class _BadRows:
    """The bad rows of one file. Only the first few are warnings, since a file may have thousands."""

    def __init__(self, path: Path, diagnostics: Diagnostics) -> None:
        self._file = str(path)
        self._diagnostics = diagnostics
        self._counts: Counter[str] = Counter()

    def add(self, line: int, fate: str, cause: str) -> None:
        self._counts[fate] += 1
        total = self._counts.total()
        if total <= _NOTED_ROWS:
            report = self._diagnostics.warn if total <= _NAMED_ROWS else self._diagnostics.note
            report("kbart-row", f"this row was {fate}, since {cause}", Origin(self._file, line))

    def report_count(self) -> None:
        if (total := self._counts.total()) > _NAMED_ROWS:
            fates = " and ".join(f"{count:,} {fate}" for fate, count in self._counts.items())
            message = f"{total:,} rows are bad: {fates}; `coinsgen holdings --verbose` names up to {_NOTED_ROWS:,}"
            self._diagnostics.warn("kbart-row", message, Origin(self._file))
