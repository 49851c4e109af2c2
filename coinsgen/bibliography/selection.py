"""Tests by which a list chooses its works."""

import re

from coinsgen.model import Entry

YEAR_RANGE = re.compile(r"(\d{4})?\s*(-|–|\.\.)?\s*(\d{4})?")


def in_years(entry: Entry, span: str) -> bool:
    first, dash, last = found.groups("") if (found := YEAR_RANGE.fullmatch(span)) else ("", "", "")
    if not entry.issued.year:
        return entry.is_forthcoming and bool(dash) and not last
    return int(first or 0) <= entry.issued.year <= int(last or (9999 if dash else first))
