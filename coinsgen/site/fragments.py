"""Fragments: bare lists of works, to be pasted into a page of another site."""

from collections.abc import Sequence

from coinsgen.bibliography.grouping import Group
from coinsgen.model import Diagnostics, Entry
from coinsgen.project.project import Project
from coinsgen.site.internal_links import resolve_internal_links
from coinsgen.site.sections import make_sections
from coinsgen.site.site import Site


def render_fragment(entries: Sequence[Entry], project: Project, diagnostics: Diagnostics) -> str:
    """Return the entries as one HTML list, in the order given and in the project's style and theme."""
    site = Site(project, entries, project.output, diagnostics, has_pages=False)
    return render_groups(site, [Group("", "", entries)], root="")


def render_groups(site: Site, groups: Sequence[Group], root: str) -> str:
    """Return the groups as a fragment. Its links into the site start with the `url` setting, or else with `root`."""
    sections = make_sections(site, groups, set(), is_bare=True)
    html = site.theme.render("fragment.html", sections=sections)
    return resolve_internal_links(html, site.config.base_url or root)
