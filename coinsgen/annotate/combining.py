"""Gathering lines into possible references, from the innermost element outwards."""

import re
from itertools import dropwhile, pairwise

from coinsgen.annotate.grouping import LineGroup, absorb, merged
from coinsgen.annotate.roles import WHOLE, Role
from coinsgen.annotate.sections import LINE_LEVEL, SECTION, names_a_section
from coinsgen.formats.references import Face
from coinsgen.formats.references.signs import LIST_LABEL, YEAR, find_ditto

_MOST_LINES = 8
_OPENS_QUOTED = re.compile(r"[\"“„][^\"“”]{8,}[\"“”]")


def combine(groups: list[LineGroup], *, is_item: bool) -> list[LineGroup]:
    """The groups inside one element, joined where they are parts of one reference."""
    if len(groups) < 2:
        return groups
    if cited := [group for group in groups if group.cited_keys is not None]:
        # A `data-cite` on a part of an item speaks for the whole item.
        if is_item and len(groups) <= _MOST_LINES:
            for group in cited[-1:]:
                group.lines = merged(groups).lines
            return cited
        return _combine_in_order(groups)
    _find_short_titles(groups)
    groups = _with_rows_paired(groups)
    start = 0
    while start < len(groups) and (groups[start].is_heading or _is_bare_year(groups[start])):
        groups[start].is_heading = True
        start += 1
    body = [group for group in groups[start:] if group.lines]
    if body and _is_one_reference(body, is_item):
        return [*groups[:start], merged(body)]
    return _combine_in_order(groups)


def _find_short_titles(groups: list[LineGroup]) -> None:
    """A heading of a word or two is a work's title if what follows has none, or if it links from a card."""
    headings = [index for index, group in enumerate(groups) if group.is_heading]
    for index in headings:
        heading = groups[index]
        line = heading.lines[0]
        if heading.level == LINE_LEVEL or line.roles or SECTION.fullmatch(line.text) or names_a_section(line.text):
            continue
        following = [g.roles for g in groups[index + 1 : index + 3] if not (g.is_item or g.is_heading)]
        is_untitled = set(following) == {Role.NAMES, Role.VENUE}
        if not is_untitled and len(headings) == 1 and len(groups) <= _MOST_LINES and line.is_all(Face.LINK):
            is_untitled = sum(bool(g.roles & Role.NAMES) for g in groups) == 1 and not any(g.is_item for g in groups)
        if is_untitled:
            heading.is_heading, heading.roles, line.roles = False, Role.TITLE, Role.TITLE


def _with_rows_paired(groups: list[LineGroup]) -> list[LineGroup]:
    """Some tables give each work two rows: its title, and then its authors and venue."""
    rows = [group for group in groups if group.is_item and not group.is_heading and group.lines]
    named = [index for index, row in enumerate(rows) if row.roles & Role.NAMES]
    # Only if all are so, since a row that names a topic also looks like a title.
    if not named or not all(index and _is_title_row(rows[index - 1]) for index in named):
        return groups
    if sum(bool(rows[index].roles & Role.TITLE) for index in named) * 2 > len(named):
        return groups
    taken = set()
    for index in named:
        title = rows[index - 1]
        title.roles |= Role.TITLE
        for row in [rows[index], *(row for row in rows[index + 1 : index + 2] if row.roles == Role.VENUE)]:
            absorb(title, row)
            taken.add(id(row))
    return [group for group in groups if id(group) not in taken]


def _is_title_row(row: LineGroup) -> bool:
    lines = row.cited_lines
    return len(lines) == 1 and (row.roles == Role.TITLE or (not row.roles and lines[0].is_all(Face.BOLD | Face.LINK)))


def _are_apart(last: LineGroup, group: LineGroup) -> bool:
    """Whether each is a reference in itself, whichever of its parts could be made out."""
    text, before = group.lines[0].text, last.lines[0].text
    if find_ditto(text) or (_OPENS_QUOTED.match(text) and _OPENS_QUOTED.match(before)):
        return True
    is_whole = last.roles & Role.VENUE and (last.roles | group.roles) & (Role.TITLE | Role.NAMES)
    are_paragraphs = last.is_paragraph and group.is_paragraph and len(last.cited_lines) == 1
    return bool(is_whole and are_paragraphs and all(len(t.split()) > 7 and YEAR.search(t) for t in (before, text)))


def _is_bare_year(group: LineGroup) -> bool:
    return len(group.lines) == 1 and len(group.lines[0].text) == 4 and group.lines[0].text.isdigit()


def _is_numbered(group: LineGroup) -> bool:
    label = LIST_LABEL.match(group.lines[0].text)
    return label is not None and label[0].strip()[-1] in ".)]•·▪◦■●"


def _begins_next_entry(last: LineGroup, group: LineGroup) -> bool:
    """Tell whether the markup or the numbering puts a line in the next entry, however little the line holds."""
    is_bare_term = group.lines[0].is_term and not group.is_substantial
    return last.is_substantial and (is_bare_term or (_is_numbered(last) and _is_numbered(group)))


def _is_one_reference(groups: list[LineGroup], is_item: bool) -> bool:
    parts = [group for group in groups if group.is_substantial]
    if len(parts) > _MOST_LINES or sum(len(group.lines) for group in groups) > _MOST_LINES * 4:
        return False
    if parts and any(_begins_next_entry(parts[0], group) for group in _after(parts[0], groups)):
        return False
    if not is_item and (any(group.is_heading for group in groups) or not parts):
        return False
    if not is_item and any(_are_apart(*pair) for pair in pairwise(parts)):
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


def _after(first: LineGroup, groups: list[LineGroup]) -> list[LineGroup]:
    return list(dropwhile(lambda group: group is not first, groups))[1:]


def _combine_in_order(groups: list[LineGroup]) -> list[LineGroup]:
    """A line joins the group before it, unless it brings what that group already has."""
    combined: list[LineGroup] = []
    for index, group in enumerate(groups):
        last = combined[-1] if combined else None
        if _is_bare_year(group) and not (last and last.is_substantial and not last.roles & Role.VENUE):
            group.is_heading = True
        following = groups[index + 1] if index + 1 < len(groups) else None
        if last and _continues(last, group, following):
            absorb(last, group)
        elif group.lines or (last and last.lines):
            combined.append(group)
    return combined


def _continues(last: LineGroup, group: LineGroup, following: LineGroup | None) -> bool:
    if not (last.lines and group.lines) or last.is_heading or group.is_heading:
        return False
    if last.cited_keys is not None or group.cited_keys is not None or (last.is_item and group.is_item):
        return False
    if len(last.lines) > _MOST_LINES * 2 or _begins_next_entry(last, group):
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
    if last.is_item or group.is_item or _are_apart(last, group):
        return False
    if last.roles & Role.VENUE:
        return not last.roles & group.roles & (Role.TITLE | Role.NAMES) and group.roles != Role.TITLE
    if last.roles & group.roles == Role.TITLE and bool(last.roles & Role.NAMES):
        return group.roles == Role.TITLE | Role.VENUE  # a venue with a long name
    return not last.roles & group.roles & WHOLE
