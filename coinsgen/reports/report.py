"""A report, as the writer of each format gets it."""

from collections.abc import Iterator, Sequence

from msgspec import Struct

from coinsgen.model import Entry, RichText

_REGIONS_WITH_LETTER_PAPER = frozenset({"US", "CA", "MX"})


class ReportItem(Struct, frozen=True):
    """One work in a report."""

    entry: Entry
    reference: RichText
    number: int = 0  # 0 in a list without numbers


class ReportPart(Struct, frozen=True):
    """The works between one heading and the next."""

    headings: Sequence[tuple[int, str]]  # those that begin here, each after its level; 1 is just below the title
    items: Sequence[ReportItem]


class Report(Struct, frozen=True):
    """A titled list of formatted references."""

    title: str
    language: str  # a tag such as "en" or "pt-BR"
    parts: Sequence[ReportPart]
    label_pattern: str = "{}."  # how a number is shown

    @property
    def items(self) -> Iterator[ReportItem]:
        """The works of all the parts."""
        return (item for part in self.parts for item in part.items)

    @property
    def widest_label(self) -> str:
        """The label that the others are aligned with. It is empty in a list without numbers."""
        return self.label(max((item.number for item in self.items), default=0))

    @property
    def uses_letter_paper(self) -> bool:
        """Whether the language names a country in which US Letter is usual, and not A4."""
        return not _REGIONS_WITH_LETTER_PAPER.isdisjoint(self.language.upper().split("-")[1:])

    def label(self, number: int) -> str:
        """Return what stands before the work with this number, such as "3." or "[3]"."""
        return self.label_pattern.format(number) if number else ""
