"""What was decided about one reference on a page, and why."""

from enum import StrEnum

from msgspec import Struct, structs

from coinsgen.annotate.blocks import Block
from coinsgen.annotate.source import Marked
from coinsgen.formats.references import Parsed
from coinsgen.model import Entry, Origin
from coinsgen.openurl import ContextObject


class Decision(StrEnum):
    """What happens to a reference."""

    ANNOTATED = "annotated"
    KEPT = "kept"  # it has another program's span
    LEFT = "left"


class Basis(StrEnum):
    """Where the description of a work comes from. The values are the report's words."""

    NONE = ""
    OWN_SPAN = "its own span"
    CITATION = "data-cite"
    BIBLIOGRAPHY = "bibliography"
    BIBTEX = "embedded BibTeX"
    MICRODATA = "microdata"
    LOOKUP = "text, confirmed by Crossref"
    TEXT = "text"
    IDENTIFIER = "its identifier alone"


class Finding(Struct, kw_only=True):
    """A reference, or some text that might have been one."""

    text: str
    origin: Origin
    spot: int  # where its span goes
    decision: Decision = Decision.LEFT
    objection: str = ""  # why it was left alone
    entry: Entry | None = None  # the work, as its span describes it
    basis: Basis = Basis.NONE
    confidence: float = 0.0
    #: What the text has in common with the bibliography's entry, such as "title" and "first author".
    agreements: tuple[str, ...] = ()
    is_exact: bool = False  # the text has the work's own title or identifier, and not only something like it
    parsed: Parsed | None = None  # all that the parser made of the text, with the fields that were too doubtful
    context: ContextObject | None = None  # of a span that is kept
    has_link: bool = False

    @property
    def evidence(self) -> str:
        """The basis and the agreements in words, such as "bibliography: title, year"."""
        return f"{self.basis}: {', '.join(self.agreements)}" if self.agreements else str(self.basis)

    @property
    def has_span(self) -> bool:
        """Whether it gets a span, or has one already."""
        return self.decision is not Decision.LEFT

    def annotated(self, entry: Entry, basis: Basis, confidence: float) -> "Finding":
        """Return this finding with the work that its span is to describe."""
        confidence = round(confidence, 2)
        return structs.replace(self, decision=Decision.ANNOTATED, entry=entry, basis=basis, confidence=confidence)

    def leave(self, objection: str) -> "Finding":
        """Decide against a span, and return this finding."""
        self.decision, self.objection = Decision.LEFT, objection
        return self


class Places(Struct, frozen=True):
    """Tells where in a page's file a block is."""

    marked: Marked
    file: str

    def blank_finding(self, block: Block) -> Finding | None:
        """Return an undecided finding at the end of a block, or None if nothing can be inserted there."""
        first, last = block.first_spot, block.spot_after_line()
        if first is None:
            return None
        origin = Origin(self.file, self.marked.line_of(first))
        return Finding(text=block.text, origin=origin, spot=first if last is None else last)
