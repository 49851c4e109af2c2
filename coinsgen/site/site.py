"""The site: the settings, theme and works that all files of one build share."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from markupsafe import Markup
from msgspec import structs

from coinsgen.links import referrer_for
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.identifiers import orcid_url
from coinsgen.project.lists import Selector
from coinsgen.project.people import Coauthors, Members
from coinsgen.project.project import Project
from coinsgen.project.theme import load_theme
from coinsgen.site.assets import Assets
from coinsgen.site.citation_style import CslStyle, choose_style
from coinsgen.site.internal_links import internal_link
from coinsgen.site.work import Work
from coinsgen.styles import CitationStyle
from coinsgen.styles.web import WebStyle
from coinsgen.utils.slugs import label_slug


class Site:
    """Everything that the files of one build are made from.

    `has_pages` is false for a single page or a fragment, where works and people have no pages of their own.
    """

    def __init__(
        self, project: Project, entries: Sequence[Entry], output: Path, diagnostics: Diagnostics, *, has_pages: bool
    ) -> None:
        self.project = project
        self.config = project.config
        self.entries = entries
        self.diagnostics = diagnostics
        self.has_pages = has_pages
        self.fetched = project.fetched()
        self.referrer = referrer_for(self.config.url)  # how the site names itself in an OpenURL

        self.theme = load_theme(project, diagnostics)
        self.strings = self.theme.strings
        self.web_style = WebStyle(self.strings)
        self.citation_style = choose_style(project, entries)  # None for the web layout
        self.members = Members(self.config.people)
        if self.members.all:
            for entry in entries:
                self.members.settle(entry, self.fetched, diagnostics)
        self.coauthors = Coauthors(self.config.coauthors)
        self.selector = Selector(self.members, self.web_style, self.config, self.fetched)
        self.own_entries = self.selector.meeting(entries, self.config.filter)  # those that the site lists
        self.assets = Assets(project, output, diagnostics)
        self.works = {entry.key: Work.of(entry, self) for entry in entries}

        self.theme.environment.globals |= {
            "site": self.config,
            "root": Markup(internal_link("")),
            "orcid_url": orcid_url,
            "has_pages": has_pages,
            "has_library_links": has_pages or bool(self.config.resolver.base or self.config.url),
        }

    @cached_property
    def newest_first(self) -> list[Entry]:
        """The site's own entries in order of date, whatever order the site's lists have."""
        return self.selector.sort(self.own_entries, ["date"])

    @cached_property
    def tag_labels(self) -> dict[str, str]:
        """The spelling to show for each tag, by its slug. It is that of the first entry that has the tag."""
        labels = {}
        for entry in reversed(self.entries):
            for tag in entry.tags:
                labels[label_slug(tag)] = tag
        return labels

    @cached_property
    def style_for_copying(self) -> CitationStyle | CslStyle:
        """The site's citation style. The web layout is no style, so APA stands in for it."""
        in_apa = structs.replace(self.project, config=structs.replace(self.config, style="apa"))
        style = self.citation_style or choose_style(in_apa, ())
        assert style is not None
        return style

    def find_work(self, key: str) -> Work | None:
        """Return the work that has this key, or into which a duplicate with this key was merged."""
        if key in self.works:
            return self.works[key]
        return self._works_by_merged_key.get(key)

    @cached_property
    def _works_by_merged_key(self) -> dict[str, Work]:
        return {key: work for work in self.works.values() for key in work.entry.other_keys}
