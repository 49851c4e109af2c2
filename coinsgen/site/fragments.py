"""Fragments: bare lists of works, to be pasted into a page of another site."""

from collections.abc import Sequence

from coinsgen.bibliography.grouping import Group
from coinsgen.model import Diagnostics, Entry
from coinsgen.project.project import Project
from coinsgen.site.context import Site


def render_fragment(entries: Sequence[Entry], project: Project, diagnostics: Diagnostics) -> str:
    """Return the entries as one HTML list, in the order given and in the project's style and theme."""
    site = Site(project, entries, project.output, diagnostics, has_pages=False)
    return site.fragment([Group("", "", entries)], "")
