"""Gathering lines into possible references, from the innermost element outwards."""

from __future__ import annotations

import re
from collections.abc import Iterable

from msgspec import Struct
from turbohtml import Element

from coinsgen.annotate.roles import WHOLE, Role, is_only_links, roles_of
from coinsgen.formats.references import Face, Run
from coinsgen.formats.references.parser import LIST_LABEL, YEAR
from coinsgen.model.text import squeeze

_MOST_LINES = 8
_SECTION = re.compile(
    r"(?i)(?:[\w&/-]+ ){0,4}?(?:publications|papers|articles|preprints|books|chapters|theses|talks|patents|reports"
    r"|references|bibliography|proceedings|conferences|journals|workshops|news|awards|teaching|service|grants|students)"
    r"(?: \(.*\)| and \w+| in \w+)?:?|(?:before |pre-)?(?:19|20)\d\d(?: ?(?:[–-]|and|&) ?\w*)?:?"
)
_BRACKETED = re.compile(r"\[[^\[\]]*\]|\([^()]*\)")
_WORD = re.compile(r"[^\W\d_]+")


class Line(Struct):
    runs: list[Run] = []
    spots: list[int] = []
    addresses: list[str] = []
    coins: list[tuple[str, int]] = []  # each span's title and spot
    scopes: list[Element] = []  # microdata items
    text: str = ""
    is_links: bool = False
    roles: int = Role.NONE


class Group(Struct):
    """Lines that seem to belong together. A group without lines is a blank line between others."""

    lines: list[Line]
    roles: int = Role.NONE
    is_heading: bool = False
    level: int = 7  # of a heading: 1 to 6 for those elements, and 7 for a line that reads like one
    is_item: bool = False  # a list item or table row holds it
    cited_keys: list[str] | None = None  # from `data-cite`
    own_spot: int = -1
    scopes: list[Element] = []

    @classmethod
    def of(cls, line: Line) -> Group:
        if line.addresses:
            line.is_links = _is_link_row(line)
            line.runs = _without_link_labels(line.runs)
        line.text = squeeze("".join(run.text for run in line.runs))
        is_heading = len(line.text) < 60 and _SECTION.fullmatch(line.text) is not None
        line.roles = Role.NONE if line.is_links else roles_of(line.text)
        # A year alone may head a section or date a reference; its neighbours settle which.
        if is_heading and not line.text.isdigit():
            return cls([line], is_heading=True)
        return cls([line], line.roles, scopes=list(line.scopes))

    @classmethod
    def gap(cls) -> Group:
        return cls([])

    @classmethod
    def cited(cls, groups: list[Group], keys: str, spot: int) -> Group:
        group = _merged(groups)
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
        return [
            line
            for line in self.lines
            if line.roles & WHOLE
            or not (line.roles or line.is_links or LIST_LABEL.fullmatch(line.text) or _is_only_labels(line.text))
        ]

    @property
    def text(self) -> str:
        return "\n".join(line.text for line in self.cited_lines)

    @property
    def runs(self) -> list[Run]:
        runs: list[Run] = []
        for line in self.cited_lines:
            runs += (Run("\n"), *_single_spaced(line.runs))
        return runs[1:]

    @property
    def addresses(self) -> list[str]:
        return [address for line in self.lines if line.roles != Role.PROSE for address in line.addresses]

    @property
    def bibtex(self) -> str:
        return next(("".join(run.text for run in line.runs) for line in self.lines if line.roles == Role.BIBTEX), "")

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
        return [spot for line in lines for spot in line.spots] or [self.own_spot] * (self.own_spot >= 0)


def _is_link_row(line: Line) -> bool:
    outside_links = "".join(run.text for run in line.runs if not run.face & Face.LINK)
    is_short = all(len(run.text.split()) < 4 for run in line.runs)
    return is_short and not re.search(r"\w", outside_links) and re.search(r"[\[|]", outside_links) is not None


def _is_only_labels(text: str) -> bool:
    return is_only_links(_WORD.findall(text.lower())) and not any(map(str.isdigit, text))


def _without_link_labels(runs: list[Run]) -> list[Run]:
    """The line without "[pdf | code]" and the like."""
    text = "".join([run.text for run in runs])
    is_link = b"".join([(b"\1" if run.face & Face.LINK else b"\0") * len(run.text) for run in runs])
    dropped = bytearray(len(text))
    for found in _BRACKETED.finditer(text):
        words = list(_WORD.finditer(text, *found.span()))
        if (
            words
            and len(words) < 12
            and all(is_link[word.start()] for word in words)
            and not re.search(r"\d{4}", found[0])
        ):
            dropped[found.start() : found.end()] = b"\1" * len(found[0])
    kept, position = [], 0
    for run in runs:
        piece = (
            "".join(c for index, c in enumerate(run.text, position) if not dropped[index]) if 1 in dropped else run.text
        )
        position += len(run.text)
        is_label = run.face & Face.LINK and len(piece) < 30 and _WORD.search(piece) and _is_only_labels(piece)
        kept.append(Run(" " if is_label else piece, run.face))
    return kept


def _single_spaced(runs: list[Run]) -> list[Run]:
    kept, after_space = list[Run](), True
    for run in runs:
        if piece := run.text.lstrip(" ") if after_space else run.text:
            joins = kept and kept[-1].face == run.face
            kept.append(Run(kept.pop().text + piece if joins else piece, run.face))
            after_space = piece.endswith(" ")
    return kept


def _merged(groups: Iterable[Group]) -> Group:
    whole = Group([])
    for group in groups:
        _absorb(whole, group)
    return whole


def _absorb(group: Group, other: Group) -> None:
    group.lines += other.lines
    group.scopes += other.scopes
    group.roles |= other.roles
    group.is_item |= other.is_item


def combine(groups: list[Group], *, is_item: bool) -> list[Group]:
    """The groups inside one element, joined where they are parts of one reference."""
    if len(groups) < 2:
        return groups
    if cited := [group for group in groups if group.cited_keys is not None]:
        # A `data-cite` on a part of an item speaks for the whole item.
        if is_item and len(groups) <= _MOST_LINES:
            for group in cited[-1:]:
                group.lines = _merged(groups).lines
            return cited
        return _combine_in_order(groups)
    start = 0
    while start < len(groups) and (groups[start].is_heading or _is_bare_year(groups[start])):
        groups[start].is_heading = True
        start += 1
    body = [group for group in groups[start:] if group.lines]
    if body and _is_one_reference(body, is_item):
        return [*groups[:start], _merged(body)]
    return _combine_in_order(groups)


def _is_bare_year(group: Group) -> bool:
    return len(group.lines) == 1 and len(group.lines[0].text) == 4 and group.lines[0].text.isdigit()


def _is_numbered(group: Group) -> bool:
    label = LIST_LABEL.match(group.lines[0].text)
    return label is not None and label[0].strip()[-1] in ".)]•·▪◦■●"


def _is_one_reference(groups: list[Group], is_item: bool) -> bool:
    parts = [group for group in groups if group.is_substantial]
    if len(parts) > _MOST_LINES or sum(len(group.lines) for group in groups) > _MOST_LINES * 4:
        return False
    if any(map(_is_numbered, parts[1:])) and _is_numbered(parts[0]):
        return False
    if not is_item and (any(group.is_heading for group in groups) or not parts):
        return False

    is_dated_once = sum(bool(YEAR.search(group.text)) for group in parts) == 1
    if is_item and is_dated_once and len(parts) <= 4 and not any(group.is_item for group in parts):
        return True

    def count(roles: int) -> int:
        return sum(group.roles & roles == roles for group in parts)

    names = count(Role.NAMES)
    if is_item and names == 2 and count(Role.TITLE) < 2:
        names = 1  # a list of authors that runs over two lines, or a title that looks like names
    if (
        names > 1
        or count(Role.TITLE | Role.VENUE) > 1 + (is_item and names)
        or sum(g.is_item for g in parts) > 1 + is_item
    ):
        return False
    return is_item or len(parts) == 1 or (not count(WHOLE) and count(Role.TITLE) <= 1 + names)


def _combine_in_order(groups: list[Group]) -> list[Group]:
    """A line joins the group before it, unless it brings what that group already has."""
    combined: list[Group] = []
    for index, group in enumerate(groups):
        last = combined[-1] if combined else None
        if _is_bare_year(group) and not (last and last.is_substantial and not last.roles & Role.VENUE):
            group.is_heading = True
        following = groups[index + 1] if index + 1 < len(groups) else None
        if last and _continues(last, group, following):
            _absorb(last, group)
        elif group.lines or (last and last.lines):
            combined.append(group)
    return combined


def _continues(last: Group, group: Group, following: Group | None) -> bool:
    if not (last.lines and group.lines) or last.is_heading or group.is_heading:
        return False
    if last.cited_keys is not None or group.cited_keys is not None or (last.is_item and group.is_item):
        return False
    if len(last.lines) > _MOST_LINES * 2:
        return False
    if (
        group.is_substantial
        and last.is_substantial
        and (_is_numbered(group) or (last.roles & WHOLE == WHOLE and len(group.text) > 100))
    ):
        return False
    if not group.is_substantial:
        # A short line before names or a venue may be a short title, and a label belongs to what follows.
        opens = bool(group.text) and bool(last.roles & Role.VENUE) and bool(following and following.is_substantial)
        return not opens or (following is not None and bool(following.roles & Role.TITLE))
    if not last.is_substantial:
        return not last.roles and len(last.lines) < 3 and not group.roles & Role.TITLE and not last.is_item
    if last.is_item or group.is_item:
        return False
    if bool(last.roles & Role.VENUE):
        return not last.roles & group.roles & (Role.TITLE | Role.NAMES) and group.roles != Role.TITLE
    if last.roles & group.roles == Role.TITLE and bool(last.roles & Role.NAMES):
        return group.roles == Role.TITLE | Role.VENUE  # a venue with a long name
    return not last.roles & group.roles & WHOLE
