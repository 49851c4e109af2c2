"""Comparing the spans on a labelled page with its labels."""

import re
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from rapidfuzz import fuzz

from coinsgen.annotate.finder import ReferenceFinder
from coinsgen.annotate.findings import Finding
from coinsgen.annotate.page import Annotator
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.names import is_east_asian
from coinsgen.model.text import comparable

FIELDS = ("title", "first_author", "year", "container", "volume")

# The class that makes a span COinS. Some pages have spans of their own, which the annotator would keep.
_COINS_CLASS = re.compile(rb"\bZ3988\b")
_REMARK_AT_END = re.compile(r"\([^()]*\)\s*$")  # as in "Symposium on Knots (SOK)"
_MIN_TITLE_SIMILARITY = 85
# One title counts as a part of another only if it has this many letters.
_MIN_PART_LENGTH = 12


class Outcome(StrEnum):
    """What became of a labelled reference."""

    RIGHT = "right"
    INCOMPLETE = "incomplete"  # a field is missing, and none is wrong
    WRONG = "wrong"
    MISSED = "missed"


class Verdict(NamedTuple):
    """How one labelled reference came out."""

    label: dict[str, str]
    outcome: Outcome
    finding: Finding | None
    differences: dict[str, str]


def without_own_spans(page: Path) -> bytes:
    """Return a page whose own COinS spans are no longer any."""
    return _COINS_CLASS.sub(b"plain", page.read_bytes())


def parse_page(page: Path) -> list[Finding]:
    """Return the findings that get a span when a page is annotated without a bibliography."""
    annotated = Annotator(finder=ReferenceFinder()).annotate(without_own_spans(page), page.name, Diagnostics())
    return [finding for finding in annotated.findings if finding.has_span]


def judge(label: dict[str, str], findings: list[Finding]) -> Verdict:
    """Return the verdict on the span that is nearest to a label."""
    candidates = [(_differences(label, f.entry), f) for f in findings if _is_about(label, f.entry)]
    if not candidates:
        return Verdict(label, Outcome.MISSED, None, {})
    differences, finding = min(candidates, key=lambda candidate: len(candidate[0]))
    outcome = Outcome.WRONG if any(differences.values()) else Outcome.INCOMPLETE if differences else Outcome.RIGHT
    return Verdict(label, outcome, finding, differences)


def _letters(text: str) -> str:
    return comparable(text).removeprefix("the ").replace(" ", "")


def _is_about(label: dict[str, str], entry: Entry) -> bool:
    """Tell whether a span has roughly the label's title or, where that has none, its first author and year."""
    wanted, written = _letters(label["title"]), _letters(entry.title.plain)
    if not wanted:
        return {"first_author", "year"}.isdisjoint(_differences(label, entry))
    shorter, longer = sorted((wanted, written), key=len)
    is_part = len(shorter) >= _MIN_PART_LENGTH and shorter in longer
    return is_part or fuzz.ratio(wanted, written) > _MIN_TITLE_SIMILARITY


def _differences(label: dict[str, str], entry: Entry) -> dict[str, str]:
    """Return what a span has in each labelled field that differs. That is "" if it has nothing there."""
    first = entry.authors[0] if entry.authors else None
    written = {
        "title": entry.title.plain,
        "first_author": first.surname if first else "",
        "year": str(entry.issued.year or ""),
        "container": entry.container_title.plain,
        "volume": entry.volume,
    }
    return {name: written[name] for name in FIELDS if label[name] and not _agree(name, label[name], written[name])}


def _agree(field: str, wanted: str, written: str) -> bool:
    if not written:
        return False
    if field == "container":
        return _letters(_REMARK_AT_END.sub("", wanted)) == _letters(_REMARK_AT_END.sub("", written))
    if field == "first_author" and is_east_asian(wanted):
        return written.startswith(wanted) or wanted.startswith(written)  # such a name may be left whole
    if field == "first_author":
        return _letters(wanted.split()[-1]) == _letters(written.split()[-1])  # a particle may go with either part
    return _letters(wanted) == _letters(written)
