"""What was decided about one reference on a page, and why."""

from enum import StrEnum

from msgspec import Struct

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
    has_link: bool = False

    @property
    def reason(self) -> str:
        """Why it was left alone."""
        return self.objection or self.evidence
