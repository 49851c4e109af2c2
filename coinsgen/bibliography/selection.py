"""Choosing the works of a year or a range of years."""

import re

from coinsgen.model import Entry

#: A year or a range of years, as in "2020", "2015-2020", "2015-" or "-2020". The groups are first, dash and last.
YEAR_RANGE = re.compile(r"(\d{4})?\s*(-|–|\.\.)?\s*(\d{4})?")


def in_years(entry: Entry, years: str) -> bool:
    """Tell whether the work is from a year such as "2020", or from a range such as "2015-2020".

    A forthcoming work without a year is in every range that has no end, such as "2015-".
    """
    year_range = YEAR_RANGE.fullmatch(years)
    if year_range is None:
        return False
    first, dash, last = year_range.groups("")
    has_no_end = bool(dash) and not last
    if not entry.issued.year:
        return entry.is_forthcoming and has_no_end
    if entry.issued.year < int(first or 0):
        return False
    return has_no_end or entry.issued.year <= int(last or first)
