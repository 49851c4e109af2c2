"""Lists of works in the form that templates take: sections, each with a heading and its items."""

from collections.abc import Iterable

from msgspec import Struct

from coinsgen.bibliography.grouping import Group
from coinsgen.model import Entry
from coinsgen.site.site import Site
from coinsgen.site.work import Work


class Section(Struct, frozen=True):
    """The works under one heading of a list."""

    heading: str
    anchor: str  # empty if the section has none
    items: list[Work]


def make_sections(
    site: Site, groups: Iterable[Group], used_anchors: set[str], *, is_bare: bool = False
) -> list[Section]:
    """Return a section for each group. `is_bare` is for a fragment.

    An id must be unique in its page, so an anchor that is in `used_anchors` is left out. The others are added to it.
    """

    def claim(anchor: str) -> str:
        if anchor in used_anchors:
            return ""
        used_anchors.add(anchor)
        return anchor

    sections = []
    for group in groups:
        numbers = group.numbers or [0] * len(group.entries)
        items = []
        for entry, number in zip(group.entries, numbers, strict=True):
            work = site.works[entry.key]
            items.append(work.in_list(claim(f"work-{work.slug}"), number, is_bare=is_bare))
        anchor = claim(f"group-{group.slug}") if group.slug else ""
        sections.append(Section(group.heading, anchor, items))
    return sections


def entries_in(groups: Iterable[Group]) -> list[Entry]:
    """Return the entries of all the groups in order. An entry that is in several groups is repeated."""
    return [entry for group in groups for entry in group.entries]
