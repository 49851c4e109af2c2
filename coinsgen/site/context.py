"""Everything that the pages of one build are made from."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import chain, repeat
from pathlib import Path

import msgspec
from markupsafe import Markup
from msgspec import Struct

from coinsgen.bibliography.grouping import Group, year_of
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.identifiers import orcid_url
from coinsgen.project.lists import Selector
from coinsgen.project.people import Members
from coinsgen.project.project import Project
from coinsgen.project.theme import load_theme
from coinsgen.site.addresses import ROOT
from coinsgen.site.assets import Assets
from coinsgen.site.citing import Citing
from coinsgen.site.presenter import CostlyParts, Presenter
from coinsgen.site.works import Work
from coinsgen.styles.web import WebStyle
from coinsgen.utils.slugs import label_slug
from coinsgen.utils.workers import map_in_chunks


class Item(Struct, frozen=True, gc=False):
    """A work in a list. `anchor` is empty where the page has listed the work before."""

    work: Work
    anchor: str
    number: int
    _html: str
    _facets: str = ""

    @property
    def html(self) -> Markup:
        return Markup(self._html)  # a copy, so made only for the moment that it is written

    @property
    def attributes(self) -> Markup:
        """Those of its `<li>`. The facets are what search filters by, on a site that has no index to hold them."""
        anchor = f' id="{self.anchor}"' if self.anchor else ""
        number = f' value="{self.number}"' if self.number else ""
        return Markup(f"{anchor}{number} data-facets='{self._facets}'" if self._facets else anchor + number)


class Section(Struct, frozen=True):
    heading: str
    anchor: str
    items: list[Item]


class Site:
    def __init__(
        self, project: Project, entries: Sequence[Entry], output: Path, diagnostics: Diagnostics, *, has_pages: bool
    ) -> None:
        self.project = project
        self.config = project.config
        self.entries = entries
        self.diagnostics = diagnostics
        self.has_pages = has_pages
        self.theme = load_theme(project, diagnostics)
        self.strings = self.theme.strings
        self.describer = WebStyle(self.strings)
        self.members = Members(self.config.people)
        self.selector = Selector(self.members, self.describer, self.config.type_order)
        self.citing = Citing(project, entries)
        self.assets = Assets(project, output, diagnostics)
        self.fetched = project.fetched()
        self.presenter = Presenter(
            self.config, self.describer, self.members, self.citing, self.assets, self.fetched, has_pages=has_pages
        )
        self.works = {entry.key: Work(entry, self.presenter) for entry in entries}
        self.theme.environment.globals |= {
            "site": self.config,
            "root": Markup(ROOT),
            "orcid_url": orcid_url,
            "has_pages": has_pages,
            "has_library_links": has_pages or bool(self.config.resolver.base or self.config.url),
        }
        self._entry_html: dict[Work, str] = {}
        self._facet_attributes: dict[Work, str] = {}
        self._bare_html: dict[Work, Markup] = {}

    @cached_property
    def newest_first(self) -> list[Entry]:
        return self.selector.sort(self.entries, ["date"])

    @cached_property
    def tag_labels(self) -> dict[str, str]:
        """The first spelling of each tag, by slug."""
        return {label_slug(tag): tag for entry in reversed(self.entries) for tag in entry.tags}

    def find_work(self, key: str) -> Work | None:
        """By its own key, or by that of a record that was merged into it."""
        return self.works.get(key) or self.works.get(self._merged_keys.get(key, ""))

    @cached_property
    def _merged_keys(self) -> dict[str, str]:
        return {key: entry.key for entry in self.entries for key in entry.other_keys}

    def facets(self, entry: Entry) -> list[object]:
        """Year, type, people and tags. Where no members are listed, every author counts."""
        year = year_of(entry)
        names = [member.name for member in self.members.among(entry)] if self.members.all else entry.creators[:50]
        tags = [self.tag_labels[label_slug(tag)] for tag in entry.tags]
        return [self.strings.get(year, year), self.describer.type_name(entry.type), list(map(str, names)), tags]

    def entry_html(self, work: Work) -> str:
        if work not in self._entry_html:
            self._entry_html[work] = str(self.theme.macro("partials/entry.html", "entry")(work))
        return self._entry_html[work]

    def _facet_attribute(self, work: Work) -> str:
        """For an attribute in single quotes. A site of many pages has the facets in its search index instead."""
        if self.has_pages:
            return ""
        if work not in self._facet_attributes:
            text = msgspec.json.encode(self.facets(work.entry)).decode()
            self._facet_attributes[work] = text.replace("&", "&amp;").replace("'", "&#39;").replace("<", "&lt;")
        return self._facet_attributes[work]

    def render_entries(self) -> None:
        """All at once and on every core, for a build that is going to need each of them."""

        def render(works: Sequence[Work]) -> list[tuple[str, str, CostlyParts | None]]:
            costly = self.presenter.costly_parts([work.entry for work in works])
            for work, parts in zip(works, costly, strict=True):
                work.costly_parts = parts
            html, facets = list(map(self.entry_html, works)), list(map(self._facet_attribute, works))
            return list(zip(html, facets, costly if self.has_pages else repeat(None), strict=False))

        works = list(self.works.values())
        for work, (html, facets, parts) in zip(works, chain.from_iterable(map_in_chunks(render, works)), strict=True):
            self._entry_html[work], self._facet_attributes[work] = html, facets
            if parts:
                work.costly_parts = parts

    def item(self, work: Work, anchor: str, number: int) -> Item:
        return Item(work, anchor, number, self.entry_html(work), self._facet_attribute(work))

    def _bare_item(self, work: Work, anchor: str, number: int) -> Item:
        if work not in self._bare_html:
            self._bare_html[work] = self.theme.macro("partials/bare_entry.html", "bare_entry")(work)
        return Item(work, anchor, number, self._bare_html[work])

    def sections(self, groups: Iterable[Group], seen: set[str] | None = None, *, bare: bool = False) -> list[Section]:
        """The groups as templates take them. `seen` gathers a page's anchors, so that none is used twice."""
        seen = set() if seen is None else seen
        item = self._bare_item if bare else self.item

        def unused(anchor: str) -> str:
            if anchor in seen:
                return ""
            seen.add(anchor)
            return anchor

        sections = []
        for group in groups:
            works = [self.works[entry.key] for entry in group.entries]
            numbers = group.numbers or [0] * len(works)
            items = [
                item(work, unused(f"work-{work.slug}"), number) for work, number in zip(works, numbers, strict=True)
            ]
            sections.append(Section(group.heading, group.slug and unused(f"group-{group.slug}"), items))
        return sections

    def fragment(self, groups: Iterable[Group], root: str) -> str:
        """A bare list for another site's page. Its links into this site need `url` to be set."""
        html = self.theme.render("fragment.html", sections=self.sections(groups, bare=True))
        return html.replace(ROOT, self.config.base_url or root)
