"""Groups of works under headings: numbering them, and dividing them among pages."""

from collections.abc import Iterator, Sequence

from msgspec import Struct, structs

from coinsgen.model import Entry

FORTHCOMING = "forthcoming"
UNDATED = "undated"


class ParentHeading(Struct, frozen=True):
    """A heading over several groups."""

    slug: str
    text: str
    count: int  # of the works under it, in the whole list


class Group(Struct, frozen=True):
    """The works under one heading of a list. A list with several levels is still one sequence of groups."""

    slug: str  # names the group in URLs and anchors; empty for works that fit no heading
    heading: str
    entries: Sequence[Entry]
    numbers: Sequence[int] = ()  # one for each entry, if the list is numbered
    parents: tuple[ParentHeading, ...] = ()  # the headings above its own, the outermost first


def new_parents(groups: Sequence[Group]) -> Iterator[tuple[Group, list[tuple[int, ParentHeading]]]]:
    """Yield each group with those of its parents that begin with it, each after its depth, which is 0 at the top."""
    previous: tuple[ParentHeading, ...] = ()
    for group in groups:
        depths = range(len(group.parents))
        yield (
            group,
            [(depth, group.parents[depth]) for depth in depths if group.parents[: depth + 1] != previous[: depth + 1]],
        )
        previous = group.parents


def nested(parent: Group, groups: Sequence[Group]) -> list[Group]:
    """Return the groups into which a group's works were divided, under its heading."""
    if [group.heading for group in groups] == [""]:
        return [structs.replace(parent, entries=groups[0].entries)]
    if not parent.heading:
        return list(groups)
    heading = ParentHeading(parent.slug, parent.heading, len(parent.entries))
    return [structs.replace(group, parents=(heading, *group.parents)) for group in groups]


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
            pages[-1].append(structs.replace(group, entries=group.entries[start:end], numbers=group.numbers[start:end]))
            room -= end - start
            start = end
    return pages
