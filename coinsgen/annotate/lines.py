"""A line of a page as a reader sees it, and the elements that hold it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from bs4 import Tag
from msgspec import Struct

from coinsgen.annotate.own_links import Hyperlink
from coinsgen.annotate.profiles import Profile, profile_of
from coinsgen.formats.references import Run
from coinsgen.formats.references.runs import text_of

#: No entry has more lines, even with its links, its abstract and a label for each field.
MAX_ENTRY_LINES = 24
HEADING_TAGS = frozenset("h1 h2 h3 h4 h5 h6 summary caption legend".split())
_ITEM_TAGS = frozenset({"li", "tr", "article"})


class Box(Struct, eq=False):
    """An element that starts a new line, such as a paragraph or a table cell."""

    tag: str
    #: Its tag and first class, which the like elements of a list have in common.
    shape: str
    parent: Box | None
    #: The numbers of its first line, and of the line after its last.
    start: int
    end: int = 0

    def and_ancestors(self) -> Iterator[Box]:
        """Yield this box, and then each one around it."""
        box: Box | None = self
        while box:
            yield box
            box = box.parent

    def enclosing_item(self) -> Box | None:
        """Return the innermost list item, table row or article that is this box or is around it."""
        return next((box for box in self.and_ancestors() if box.tag in _ITEM_TAGS), None)


class ExistingSpan(NamedTuple):
    """A COinS span that another program made."""

    title: str
    spot: int


class Citation(NamedTuple):
    """An element with the attribute `data-cite`."""

    keys: list[str]
    spot: int  # the end of its text


class Line(Struct, eq=False, dict=True):
    """Text between two line breaks. A spot is a place in the page's bytes where something can be inserted."""

    box: Box
    runs: list[Run] = []
    #: The spot at the end of each run, by the run's number. Only a run that the page does not have lacks one.
    spots: dict[int, int] = {}
    #: How many empty lines, empty paragraphs or rules are just above it.
    blanks_before: int = 0
    links: list[Hyperlink] = []
    spans: list[ExistingSpan] = []
    citations: list[Citation] = []
    microdata: list[Tag] = []  # the items that start on this line
    bibtex: str = ""  # a record that the page shows in place of any text

    @cached_property
    def text(self) -> str:
        """Its words, with single spaces."""
        return " ".join(text_of(self.runs).split())

    @cached_property
    def profile(self) -> Profile:
        """What kinds of words it has."""
        return profile_of(self.runs, self.text)

    @cached_property
    def item(self) -> Box | None:
        """The innermost list item, table row or article that holds it, unless that is too long to be one entry."""
        item = self.box.enclosing_item()
        return item if item and item.end - item.start <= MAX_ENTRY_LINES else None

    @cached_property
    def heading_tag(self) -> str:
        """The tag of the heading element that it is in, or ""."""
        return next((box.tag for box in self.box.and_ancestors() if box.tag in HEADING_TAGS), "")

    @cached_property
    def shape(self) -> tuple[object, ...]:
        """What it has in common with the same line of the other entries in a list: its elements and its face."""
        boxes = [box.shape for box, _ in zip(self.box.and_ancestors(), range(3), strict=False)]
        return (*boxes, self.profile.whole_face)
