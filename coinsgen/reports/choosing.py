"""Choosing and arranging the works that `--list` and `--filter` ask for, as the project's site would."""

from collections.abc import Sequence

from coinsgen.bibliography.grouping import Group
from coinsgen.config.embedding import load_options, read_list_request
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.project.lists import Selector
from coinsgen.project.people import Members
from coinsgen.project.project import Project
from coinsgen.project.theme import load_theme
from coinsgen.styles.web import WebStyle
from coinsgen.utils.slugs import label_slug


class ListChoice:
    """A named list or else the main list, narrowed by a filter in YAML. A mistake in either raises ConfigError."""

    def __init__(self, project: Project, name: str, conditions: str, diagnostics: Diagnostics) -> None:
        self.project = project
        self.name = name
        given = {"filter": load_options(conditions, Origin("--filter"))} if conditions else {}
        self._request = read_list_request(name, given, project.config, Origin())
        self._diagnostics = diagnostics
        self.strings = load_theme(project, diagnostics).strings
        self.members = Members(project.config.people)

    @property
    def title(self) -> str:
        """The title of the named list, or else of the site."""
        config = self.project.config
        for named in config.lists if self.name else ():
            if label_slug(named.name or named.title) == label_slug(self.name):
                return named.title or named.name
        return config.title

    def groups(self, entries: Sequence[Entry]) -> list[Group]:
        """Return the list's works under their headings, and warn if it has none."""
        fetched = self.project.fetched()
        if self.members.all:
            for entry in entries:
                self.members.settle(entry, fetched, self._diagnostics)
        selector = Selector(self.members, WebStyle(self.strings), self.project.config, fetched)
        groups = selector.select(entries, self._request.options, self._request.named_filter)
        if entries and not groups:
            self._diagnostics.warn("empty-list", "no work meets the filter of this list", Origin())
        return groups

    def entries(self, entries: Sequence[Entry]) -> list[Entry]:
        """Return each of the list's works once: in a named list's order, and otherwise in the order given."""
        chosen = works_in(self.groups(entries))
        if self.name:
            return chosen
        keys = {entry.key for entry in chosen}
        return [entry for entry in entries if entry.key in keys]


def works_in(groups: Sequence[Group]) -> list[Entry]:
    """Return each work once, though one with several tags may be in several groups."""
    return list({entry.key: entry for group in groups for entry in group.entries}.values())
