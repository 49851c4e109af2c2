"""Groups of works under headings: numbering them, and dividing them among pages."""

from collections.abc import Sequence

from msgspec import Struct, structs

from coinsgen.model import Entry

FORTHCOMING = "forthcoming"
UNDATED = "undated"


class Group(Struct, frozen=True):
    """The works under one heading of a list."""

    slug: str  # names the group in URLs and anchors; empty for works that fit no heading
    heading: str
    entries: Sequence[Entry]
    numbers: Sequence[int] = ()  # one for each entry, if the list is numbered


def year_of(entry: Entry) -> str:
    """Return the year that the work is listed under: its number, "forthcoming" or "undated"."""
    if entry.is_forthcoming:
        return FORTHCOMING
    return str(entry.issued.year or UNDATED)


def with_numbers(groups: list[Group], numbering: str) -> list[Group]:
    """Return the groups with a number for each work.

    `numbering` is "continuous" (1, 2, 3), "reverse" (3, 2, 1), "group" (from 1 in each group) or "none".
    """
    if numbering == "none":
        return groups
    total = sum(len(group.entries) for group in groups)
    numbered, works_before = [], 0
    for group in groups:
        count = len(group.entries)
        if numbering == "reverse":
            numbers = range(total - works_before, total - works_before - count, -1)
        elif numbering == "group":
            numbers = range(1, count + 1)
        else:
            numbers = range(works_before + 1, works_before + count + 1)
        numbered.append(structs.replace(group, numbers=numbers))
        works_before += count
    return numbered


def paginate(groups: list[Group], size: int) -> list[list[Group]]:
    """Divide the groups among pages of `size` works. A group that does not fit goes on under the same heading."""
    pages: list[list[Group]] = [[]]
    room = size
    for group in groups:
        start = 0
        while start < len(group.entries):
            if not room:
                pages.append([])
                room = size
            end = min(start + room, len(group.entries))
            pages[-1].append(Group(group.slug, group.heading, group.entries[start:end], group.numbers[start:end]))
            room -= end - start
            start = end
    return pages
