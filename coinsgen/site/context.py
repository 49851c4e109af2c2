"""Everything that the pages of one build are made from."""

from collections.abc import Iterable, Sequence
from functools import cache, cached_property
from itertools import chain
from pathlib import Path

from markupsafe import Markup
from msgspec import Struct

from coinsgen.formats.settings import suggestion
from coinsgen.model import ConfigError, Diagnostics, Entry
from coinsgen.model.identifiers import orcid_url
from coinsgen.parallel import in_parts
from coinsgen.site.addresses import ROOT, label_slug
from coinsgen.site.assets import Assets
from coinsgen.site.citing import Citing
from coinsgen.site.describe import Describer
from coinsgen.site.people import Members
from coinsgen.site.project import Project
from coinsgen.site.selection import Group, Selector
from coinsgen.site.theme import Theme
from coinsgen.site.works import Presenter, Work


class Item(Struct, frozen=True, gc=False):
    """A work in a list. `anchor` is empty where the page has listed the work before."""

    work: Work
    html: Markup
    anchor: str
    number: int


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
        self.theme = load_theme(project)
        self.strings = self.theme.strings
        self.describer = Describer(self.strings)
        self.members = Members(self.config.people)
        self.selector = Selector(self.members, self.describer, self.config.type_order)
        self.citing = Citing(project, entries)
        self.assets = Assets(project, output, diagnostics)
        self.presenter = Presenter(
            self.config, self.describer, self.members, self.citing, self.assets, project.fetched(), has_pages=has_pages
        )
        self.works = {entry.key: Work(entry, self.presenter) for entry in entries}
        self.theme.environment.globals |= {
            "site": self.config,
            "root": Markup(ROOT),
            "orcid_url": orcid_url,
            "has_pages": has_pages,
            "has_library_links": has_pages or bool(self.config.resolver.base or self.config.url),
        }
        self._rendered: dict[Work, Markup] = {}
        self.bare_html = cache(self._bare_html)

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

    def entry_html(self, work: Work) -> Markup:
        if work not in self._rendered:
            self._rendered[work] = self.theme.macro("partials/entry.html", "entry")(work)
        return self._rendered[work]

    def render_entries(self) -> None:
        """All at once and on every core, for a build that will need each on several pages."""

        def render(works: Iterable[Work]) -> list[tuple[Markup, dict[str, object]]]:
            return [(self.entry_html(work), work.costly_parts() if self.has_pages else {}) for work in works]

        works = list(self.works.values())
        for work, (html, parts) in zip(works, chain.from_iterable(in_parts(render, works)), strict=True):
            self._rendered[work] = html
            vars(work).update(parts)

    def _bare_html(self, work: Work) -> Markup:
        return self.theme.macro("partials/bare_entry.html", "bare_entry")(work)

    def sections(self, groups: Iterable[Group], seen: set[str] | None = None, *, bare: bool = False) -> list[Section]:
        """The groups as templates take them. `seen` gathers a page's anchors, so that none is used twice."""
        seen = set() if seen is None else seen
        render = self.bare_html if bare else self.entry_html

        def unused(anchor: str) -> str:
            if anchor in seen:
                return ""
            seen.add(anchor)
            return anchor

        sections = []
        for group in groups:
            works = [self.works[entry.key] for entry in group.entries]
            numbers = group.numbers or [0] * len(works)
            items = [Item(w, render(w), unused(f"work-{w.slug}"), n) for w, n in zip(works, numbers, strict=True)]
            sections.append(Section(group.heading, group.slug and unused(f"group-{group.slug}"), items))
        return sections

    def fragment(self, groups: Iterable[Group], root: str) -> str:
        """A bare list for another site's page. Its links into this site need `url` to be set."""
        html = self.theme.render("fragment.html", sections=self.sections(groups, bare=True))
        return html.replace(ROOT, self.config.base_url or root)


def load_theme(project: Project) -> Theme:
    name = project.config.theme
    folder = next((path for path in (project.root / "themes" / name, project.root / name) if path.is_dir()), None)
    if folder is None and name != "default":
        raise ConfigError("bad-setting", f'theme: there is no folder "themes/{name}"', project.origin)
    theme = Theme(folder)
    for key in project.config.strings:
        if key not in theme.strings and not key.startswith(("link_", "type_", "types_")):
            message = f"strings.{key}: there is no such string; {suggestion(key, theme.strings)}"
            raise ConfigError("unknown-setting", message, project.origin)
    theme.strings.update(project.config.strings)
    return theme
