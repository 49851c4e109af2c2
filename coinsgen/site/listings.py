"""The lists that a site has: the main list, those in the settings, and one for each person, year, type and tag."""

from collections import Counter
from collections.abc import Iterator, Sequence

from msgspec import Struct

from coinsgen.bibliography.grouping import Group
from coinsgen.config.settings import Arrangement
from coinsgen.model import Entry
from coinsgen.project.people import Member
from coinsgen.site.content_pages import ContentPage
from coinsgen.site.paths import category_stem
from coinsgen.site.people import card_of
from coinsgen.site.sections import entries_in
from coinsgen.site.site import Site
from coinsgen.utils.slugs import label_slug

#: The chart covers at most this many years, so that one very old work does not squeeze all the other bars.
_MAX_CHART_YEARS = 200


class Listing(Struct, frozen=True):
    """One list of works, which may fill several pages."""

    kind: str  # "main", "list" (from the settings), "person", "year", "type" or "tag"
    stem: str  # the path of its first page, without ".html"
    title: str
    label: str  # the short form of the title, for the Browse page
    entries: Sequence[Entry]  # each work once
    groups: list[Group]  # the works under their headings
    context: dict[str, object] = {}  # further variables for the template


def main_listing(site: Site, intro: ContentPage | None) -> Listing:
    """Return the list of all works for the home page. `intro` is the user's index.md, if there is one."""
    title = site.config.title
    if intro and intro.title:
        title = intro.title
    groups = site.selector.arrange(site.own_entries, site.config)
    context: dict[str, object] = {
        "intro": intro,
        "chart": _works_per_year(site.own_entries),
    }
    return Listing("main", "index", title, "", site.own_entries, groups, context)


def _works_per_year(entries: Sequence[Entry]) -> list[tuple[int, int]]:
    """Return each year of the chart with its number of works, or nothing if there is too little to draw."""
    counts = Counter(entry.issued.year for entry in entries if entry.issued.year > 0 and not entry.is_forthcoming)
    if len(counts) < 2 or max(counts.values()) < 2:
        return []
    last = max(counts)
    first = min(year for year in counts if year > last - _MAX_CHART_YEARS)
    return [(year, counts[year]) for year in range(first, last + 1)]


def configured_listings(site: Site) -> Iterator[Listing]:
    """Yield the lists that the `lists` setting describes, and warn of any that is empty."""
    for settings in site.config.lists:
        title = settings.title or settings.name
        stem = f"lists/{label_slug(settings.name or settings.title)}"
        groups = site.selector.select(site.entries, settings)
        # A work with several tags is in several groups.
        entries = {entry.key: entry for entry in entries_in(groups)}
        if not entries:
            message = f'no work meets the filter of the list "{title}"'
            site.diagnostics.warn("empty-list", message, site.project.origin_of("lists"))
        yield Listing("list", stem, title, title, list(entries.values()), groups, {"nav": settings.nav})


def category_listings(site: Site) -> Iterator[Listing]:
    """Yield a list for each member, year, type and tag."""
    entries_by_member = _entries_by_member(site)
    for member in site.members.all:
        entries = entries_by_member[member]
        card = card_of(member, len(entries), site)
        yield _category_listing(site, "person", member.stem, member.label, entries, person=member.person, card=card)
    for kind in ("year", "type", "tag"):
        for group in site.selector.group(site.own_entries, kind):
            if group.slug:  # the works without a tag get no page
                stem = category_stem(kind, group.slug)
                yield _category_listing(site, kind, stem, group.heading, group.entries)


def _category_listing(
    site: Site, kind: str, stem: str, label: str, entries: Sequence[Entry], **context: object
) -> Listing:
    config = site.config
    # One year's works, grouped by year, would have a single heading.
    levels = tuple(level for level in config.levels if level != kind)
    if config.levels == (kind,) and not config.sections:
        levels = ("type",) if kind == "year" else ("year",)
    arrangement = Arrangement(sections=config.sections, group=levels, sort=config.sort, numbering=config.numbering)
    groups = site.selector.arrange(entries, arrangement)
    title = site.strings.fill(f"{kind}_title", name=label)
    return Listing(kind, stem, title, label, entries, groups, context)


def _entries_by_member(site: Site) -> dict[Member, list[Entry]]:
    if not site.members.all:
        return {}
    entries: dict[Member, list[Entry]] = {member: [] for member in site.members.all}
    for entry in site.own_entries:
        for member in site.members.among(entry):
            entries[member].append(entry)
    return entries
