"""The lines of a page, and groups of them that may be references."""

from __future__ import annotations

import re
from collections.abc import Iterable

from bs4 import Tag
from msgspec import Struct

from coinsgen.annotate.asides import CITATION_LEAD, REMARK, is_excerpt, is_link_row, is_only_labels, without_links_aside
from coinsgen.annotate.own_links import Address, own_urls
from coinsgen.annotate.roles import WHOLE, Role, roles_of
from coinsgen.annotate.sections import LINE_LEVEL, SECTION
from coinsgen.formats.references import Face, Run
from coinsgen.formats.references.signs import LIST_LABEL, YEAR
from coinsgen.formats.references.tokens import sliced, text_of
from coinsgen.model.text import collapse_whitespace

_DATE_FIRST = re.compile(r"\s*((?:[A-Z][a-z]{2,8},? )?\d{4})[ ·|]+(?=\w)")


class Line(Struct):
    runs: list[Run] = []
    marked_runs: list[Run] = []  # all of its text, with the marker of each spot
    spots: list[int] = []
    item: int = 0  # a number for the list item or table row that holds it, or 0 if none does
    addresses: list[Address] = []
    coins: list[tuple[str, int]] = []  # each span's title and spot
    scopes: list[Tag] = []  # microdata items
    text: str = ""
    is_links: bool = False
    is_term: bool = False  # it is in a <dt>, and so begins an entry
    is_citation: bool = False  # it is introduced as the way to cite the work
    roles: int = Role.NONE

    def is_all(self, faces: int) -> bool:
        return all(run.face & faces for run in self.runs if run.text.strip(" .,"))


class LineGroup(Struct):
    """Lines that seem to belong together. A group without lines is a blank line between others."""

    lines: list[Line]
    roles: int = Role.NONE
    is_heading: bool = False
    level: int = LINE_LEVEL  # of a heading
    is_item: bool = False  # a list item or table row holds it
    is_paragraph: bool = False
    cited_keys: list[str] | None = None  # from `data-cite`
    own_spot: int | None = None  # of the element that has `data-cite`
    scopes: list[Tag] = []

    @classmethod
    def of(cls, line: Line) -> LineGroup:
        if line.addresses:
            line.is_links = is_link_row(line.runs)
            line.runs = without_links_aside(line.runs)
        text = text_of(line.runs)
        if lead := CITATION_LEAD.match(text):
            line.runs, line.is_citation, text = sliced(line.runs, lead.end()), True, text[lead.end() :]
        line.text = collapse_whitespace(text)
        line.is_links |= REMARK.match(line.text) is not None
        is_heading = len(line.text) < 60 and SECTION.fullmatch(line.text) is not None
        line.roles = Role.NONE if line.is_links else roles_of(line.text)
        # A year alone may head a section or date a reference; its neighbours settle which.
        if is_heading and not line.text.isdigit():
            return cls([line], is_heading=True)
        return cls([line], line.roles, scopes=list(line.scopes))

    @classmethod
    def gap(cls) -> LineGroup:
        return cls([])

    @classmethod
    def cited(cls, groups: list[LineGroup], keys: str, spot: int) -> LineGroup:
        group = merged(groups)
        group.cited_keys, group.own_spot = re.findall(r"[^\s,;]+", keys), spot
        return group

    def mark_as_heading(self, level: int) -> None:
        """A heading element names a section, unless it is long enough to be a work's title."""
        is_section = self.is_heading or (self.text and not self.roles & (Role.TITLE | Role.NAMES))
        if is_section and (len(self.text.split()) < 3 or self.roles or self.is_heading):
            self.is_heading, self.level, self.roles = True, level, Role.NONE

    @property
    def is_substantial(self) -> bool:
        return bool(self.roles & WHOLE) and not self.is_heading

    @property
    def cited_lines(self) -> list[Line]:
        """The lines of the reference proper, without its abstract, BibTeX, label and rows of links."""
        lines = [
            line
            for line in self.lines
            if line.roles & WHOLE
            or not (line.roles or line.is_links or LIST_LABEL.fullmatch(line.text) or is_only_labels(line.text))
        ]
        return _essential(lines) if len(lines) > 1 else lines

    @property
    def has_excerpt(self) -> bool:
        return any(is_excerpt(line.text) for line in self.lines[1:])

    @property
    def text(self) -> str:
        return "\n".join(line.text for line in self.cited_lines)

    @property
    def runs(self) -> list[Run]:
        runs: list[Run] = []
        for line_runs in _in_usual_order(self.cited_lines):
            runs += (Run("\n"), *_single_spaced(line_runs))
        return runs[1:]

    @property
    def addresses(self) -> list[str]:
        addresses = [address for line in self.lines if line.roles != Role.PROSE for address in line.addresses]
        is_plain = not any(address.label for address in addresses)
        return [address.url for address in addresses] if is_plain else own_urls(addresses, self.text)

    @property
    def bibtex(self) -> str:
        return next((text_of(line.runs) for line in self.lines if line.roles == Role.BIBTEX), "")

    @property
    def coins(self) -> list[tuple[str, int]]:
        return [span for line in self.lines for span in line.coins]

    @property
    def spots(self) -> list[int]:
        """Of the text up to the reference's last line, and of a row of links that follows at once."""
        cited = self.cited_lines
        count = next((index + 1 for index, line in enumerate(self.lines) if cited and line is cited[-1]), 0)
        following = self.lines[count : count + 1]
        lines = self.lines[:count] + [line for line in following if not line.roles and line.addresses]
        spots = [spot for line in lines for spot in line.spots]
        return spots if spots or self.own_spot is None else [self.own_spot]


def _essential(lines: list[Line]) -> list[Line]:
    """A card's own citation if it has one; else its lines without the excerpt that follows the title."""
    if citations := [line for line in lines if line.is_citation and YEAR.search(line.text) and len(line.text) > 40]:
        return citations[:1]
    title = next((i for i, line in enumerate(lines) if _is_set_as_title(line)), len(lines))
    return [line for i, line in enumerate(lines) if i <= title or line.roles != Role.TITLE or not is_excerpt(line.text)]


def _is_set_as_title(line: Line) -> bool:
    return line.roles in (Role.TITLE, Role.NONE) and line.is_all(Face.BOLD | Face.LINK)


def _in_usual_order(lines: list[Line]) -> list[list[Run]]:
    """A card may put authors, date and venue above its title, which no printed style does."""
    is_card = len(lines) == 3 and lines[0].roles == Role.NAMES and _is_set_as_title(lines[2])
    if not (is_card and (lines[1].roles == Role.VENUE or _DATE_FIRST.match(lines[1].text))):
        return [line.runs for line in lines]
    venue = lines[1].runs
    if date := _DATE_FIRST.match(text_of(venue)):
        venue = [Run(date.string[date.end() :].strip(), Face.ITALIC), Run(f", {date[1]}")]
    return [lines[2].runs, lines[0].runs, venue]


def _single_spaced(runs: list[Run]) -> list[Run]:
    kept, after_space = list[Run](), True
    for run in runs:
        if piece := run.text.lstrip(" ") if after_space else run.text:
            joins = kept and kept[-1].face == run.face
            kept.append(Run(kept.pop().text + piece if joins else piece, run.face))
            after_space = piece.endswith(" ")
    return kept


def merged(groups: Iterable[LineGroup]) -> LineGroup:
    whole = LineGroup([])
    for group in groups:
        absorb(whole, group)
    return whole


def absorb(group: LineGroup, other: LineGroup) -> None:
    group.lines += other.lines
    group.scopes += other.scopes
    group.roles |= other.roles
    group.is_item |= other.is_item
