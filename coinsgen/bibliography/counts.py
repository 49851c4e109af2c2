"""What became of the records that were read, so that none can be lost unnoticed."""

from collections.abc import Iterable

from msgspec import Struct

from coinsgen.model import Diagnostic

#: A reader reports each record that gives no entry exactly once, with one of these codes.
LEFT_OUT_CODES = frozenset({"broken-entry", "empty-entry", "missing-at", "unpublished"})
#: Each record that is merged into another is reported exactly once, with one of these codes.
MERGE_CODES = frozenset({"merged", "repeated-entry"})


class RecordCounts(Struct, frozen=True, kw_only=True):
    """The number of records, and of each thing that a record can become. Those add up to `records`."""

    files: int
    records: int  # in the files and in the fetched lists
    works: int
    merged: int
    corrections: int
    left_out: int


def count_codes(problems: Iterable[Diagnostic], codes: frozenset[str]) -> int:
    """Return how many of the problems have one of the codes."""
    return sum(1 for problem in problems if problem.code in codes)
