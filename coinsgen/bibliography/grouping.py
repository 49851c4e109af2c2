"""Groups of works under headings, their numbers and their pages."""

from collections.abc import Sequence

from msgspec import Struct

from coinsgen.model import Entry

FORTHCOMING = "forthcoming"
UNDATED = "undated"


class Group(Struct, frozen=True):
    """`slug` names the group in addresses and anchors. `numbers` go with `entries`, if the list is numbered."""

    slug: str
    heading: str
    entries: Sequence[Entry]
    numbers: Sequence[int] = ()


def year_of(entry: Entry) -> str:
    return FORTHCOMING if entry.is_forthcoming else str(entry.issued.year or UNDATED)


def _numbered(groups: list[Group], numbering: str) -> list[Group]:
    if numbering == "none":
        return groups
    total, before, numbered = sum(len(group.entries) for group in groups), 0, []
    for group in groups:
        count = len(group.entries)
        if numbering == "reverse":
            numbers = range(total - before, total - before - count, -1)
        else:
            numbers = range(before + 1, before + count + 1)
        before += count if numbering != "group" else 0
        numbered.append(Group(group.slug, group.heading, group.entries, numbers))
    return numbered


def paginate(groups: list[Group], size: int) -> list[list[Group]]:
    """Pages of `size` works. A group that does not fit goes on under the same heading."""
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
