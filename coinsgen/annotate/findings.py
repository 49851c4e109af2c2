"""What was decided about one reference on a page, and why."""

from enum import StrEnum

from msgspec import Struct, structs

from coinsgen.annotate.grouping import LineGroup
from coinsgen.annotate.source import Marked
from coinsgen.model import Entry, Origin
from coinsgen.openurl import ContextObject


class Decision(StrEnum):
    ANNOTATED = "annotated"
    KEPT = "kept"  # it has somebody else's span
    LEFT = "left"


class Finding(Struct, kw_only=True):
    text: str
    origin: Origin
    spot: int
    decision: Decision = Decision.LEFT
    evidence: str = ""
    objection: str = ""  # why the evidence was not enough
    sureness: float = 0.0
    entry: Entry | None = None
    context: ContextObject | None = None  # of a span that is kept
    is_exact: bool = False  # the text has the work's own title or identifier, and not only something like it
    has_link: bool = False

    @property
    def reason(self) -> str:
        """Why it was left alone."""
        return self.objection or self.evidence


def blank_finding(group: LineGroup, marked: Marked, file: str) -> Finding | None:
    """Return an undecided finding at the end of some lines, or None if nothing can be inserted there."""
    spots = group.spots or [spot for _, spot in group.coins]
    if not spots:
        return None
    return Finding(text=group.text.replace("\n", " "), origin=Origin(file, marked.line_of(spots[0])), spot=max(spots))


def decided(blank: Finding, entry: Entry, evidence: str, sureness: float, is_enough: bool) -> Finding:
    """Return the finding with its work, to be annotated if the evidence is enough and otherwise left alone."""
    decision = Decision.ANNOTATED if is_enough else Decision.LEFT
    return structs.replace(blank, decision=decision, entry=entry, evidence=evidence, sureness=round(sureness, 2))
