"""Lists of works in the form that templates take: sections, each with a heading and its items."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from msgspec import Struct

from coinsgen.bibliography.grouping import Group, new_parents
from coinsgen.model import Entry
from coinsgen.site.site import Site
from coinsgen.site.work import Work

# A shorter list is quickly scrolled, and more links than this would be a list of their own.
_MIN_WORKS_FOR_JUMPS = 20
_MAX_JUMPS = 80

#: A heading's text, its URL, and the number of works under it.
JumpLink = tuple[str, str, int]


class Part(Struct, frozen=True):
    """A heading over several sections."""

    text: str
    anchor: str
    depth: int  # how many headings are above it


class Section(Struct, frozen=True):
    """The works under one heading of a list."""

    heading: str
    anchor: str  # empty if the section has none
    items: list[Work]
    depth: int = 0  # how many headings are above its own
    new_parents: list[Part] = []  # those of them that begin here


def make_sections(
    site: Site, groups: Sequence[Group], used_anchors: set[str], *, is_bare: bool = False, has_facets: bool = False
) -> list[Section]:
    """Return a section for each group. `is_bare` is for a fragment, and `has_facets` for search within the page.

    An id must be unique in its page, so an anchor that is in `used_anchors` is left out. The others are added to it.
    """

    def claim(anchor: str) -> str:
        if anchor in used_anchors:
            return ""
        used_anchors.add(anchor)
        return anchor

    sections = []
    for group, parents in new_parents(groups):
        numbers = group.numbers or [0] * len(group.entries)
        items = []
        for entry, number in zip(group.entries, numbers, strict=True):
            work = site.works[entry.key]
            items.append(work.in_list(claim(f"work-{work.slug}"), number, is_bare=is_bare, has_facets=has_facets))
        slugs = [parent.slug for parent in group.parents]
        parts = [Part(parent.text, claim(group_anchor(*slugs[: depth + 1])), depth) for depth, parent in parents]
        anchor = claim(group_anchor(*slugs, group.slug)) if group.slug else ""
        sections.append(Section(group.heading, anchor, items, len(slugs), parts))
    return sections


def group_anchor(*slugs: str) -> str:
    """Return the id of a heading, from its own slug after those of the headings above it."""
    return "-".join(("group", *slugs))


def jump_links(pages: Sequence[Sequence[Group]], urls: Sequence[str]) -> list[JumpLink]:
    """Return a link to each top heading of a list, given the groups and the URL of each page. A short list has none."""
    links: dict[str, tuple[str, str]] = {}
    keys: dict[str, set[str]] = defaultdict(set)
    for groups, url in zip(pages, urls, strict=True):
        for group in groups:
            slug, text = (
                (group.parents[0].slug, group.parents[0].text) if group.parents else (group.slug, group.heading)
            )
            if slug:
                links.setdefault(slug, (text, f"{url}#{group_anchor(slug)}"))
                keys[slug].update(entry.key for entry in group.entries)
    if sum(map(len, keys.values())) < _MIN_WORKS_FOR_JUMPS or not 1 < len(links) <= _MAX_JUMPS:
        return []
    return [(text, url, len(keys[slug])) for slug, (text, url) in links.items()]


def entries_in(groups: Iterable[Group]) -> list[Entry]:
    """Return the entries of all the groups in order. An entry that is in several groups is repeated."""
    return [entry for group in groups for entry in group.entries]
