"""Rendering lists and citations for a page of another site, with the files that they need beside that page."""

import hashlib
import os
import re
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import unquote

from markupsafe import Markup, escape
from msgspec import Struct, structs

from coinsgen.config.embedding import ListRequest
from coinsgen.formats.zotero_rdf import rdf_document, rdf_item
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.project.project import Project
from coinsgen.site.citations import CitedWork, ReferenceList, cited_entries
from coinsgen.site.internal_links import internal_link, resolve_internal_links
from coinsgen.site.library_page import library_choices
from coinsgen.site.pages import MAX_RECORD_WORKS
from coinsgen.site.paths import FIND_PAGE, relative_root
from coinsgen.site.sections import Section, entries_in, make_sections
from coinsgen.site.site import Site

# The path in each link to a file of the site.
_INTERNAL_PATH = re.compile(re.escape(internal_link("")) + r'([^"<#?]*)')
# A file or folder such as "_data".
_LEADING_UNDERSCORE = re.compile(r"(?<![^/])_+(?P<name>[^/.]*)")
# A link from a preprint to its published version, or back.
_LINK_TO_WORK = re.compile(r'<a href="#(?P<anchor>work-[^"]*)">[^<>]*</a>')
# The theme's files that only a whole site uses.
_SITE_ONLY_FILES = frozenset({"search.js", "embed.js"})


class PageParts(Struct, frozen=True):
    """What goes into one page, and beside it."""

    lists: list[str]
    citations: list[str]
    references: str  # the list of the cited works; empty if there are none
    files: dict[str, bytes | Path]  # by their paths in the assets folder


class _ShownList(Struct, frozen=True):
    site: Site
    sections: list[Section]
    level: int = 2
    has_search: bool = False


class ListRenderer:
    """Renders any number of pages' lists from one reading of the bibliography."""

    def __init__(self, project: Project, entries: Sequence[Entry], diagnostics: Diagnostics) -> None:
        self._project = project
        self._entries = entries
        self._diagnostics = diagnostics
        self._sites: dict[str, Site] = {}  # by citation style

    def render(
        self,
        requests: Sequence[ListRequest],
        assets_url: str,
        citations: Sequence[Sequence[CitedWork]] = (),
        page: str = "",
    ) -> PageParts:
        """Return the parts of one page. `citations` are in the page's order, and `page` names it in messages."""
        site = self._site("")
        anchors: set[str] = set()
        shown = [self._choose(request, anchors) for request in requests]
        keys = [cited.key for citation in citations for cited in citation]
        references = ReferenceList(site, cited_entries(site, keys, lambda _: Origin(page)))
        if sections := references.sections():
            shown.append(_ShownList(site, sections))

        # Zotero heeds only a page's first record, so all the lists share one.
        works = {work.entry.key: work for each in shown for section in each.sections for work in section.items}
        files: dict[str, bytes | Path] = {}
        record = ""
        if site.config.zotero_records and 0 < len(works) <= MAX_RECORD_WORKS:
            record = self._record_name(requests, keys, assets_url)
            document = rdf_document(rdf_item(work.entry, work.slug, work.pdf) for work in works.values())
            files[record] = _with_asset_urls(document, site, assets_url).encode()

        rendered = [_render_list(each, record, anchors, is_first=each is shown[0]) for each in shown]
        if shown:
            files |= _shared_files(site, "".join(rendered))
        rendered = [_with_asset_urls(html, site, assets_url) for html in rendered]
        cited = [references.citation_html(citation) for citation in citations]
        return PageParts(rendered[: len(requests)], cited, "".join(rendered[len(requests) :]), files)

    def has_work(self, key: str) -> bool:
        """Tell whether a work can be cited by this key."""
        return self._site("").find_work(key) is not None

    def _site(self, style: str) -> Site:
        if style not in self._sites:
            project = self._project
            if style:
                project = structs.replace(project, config=structs.replace(project.config, style=style))
            self._sites[style] = Site(project, self._entries, project.output, self._diagnostics, has_pages=False)
        return self._sites[style]

    def _choose(self, request: ListRequest, anchors: set[str]) -> _ShownList:
        options, site = request.options, self._site(request.options.style)
        groups = site.selector.select(site.entries, options, request.named_filter)
        if not entries_in(groups):
            self._diagnostics.warn("empty-list", "no work meets the filter of this list", request.origin)
            return _ShownList(site, [])
        has_search = not options.limit if options.search is None else options.search
        return _ShownList(site, make_sections(site, groups, anchors, has_facets=has_search), options.level, has_search)

    def _record_name(self, requests: Sequence[ListRequest], cited_keys: Sequence[str], assets_url: str) -> str:
        """Return a name that follows from what the page asks for, and so stays the same when a work is added."""
        sources = [Path(os.path.relpath(source)).as_posix() for source in self._project.given_sources]
        asked = [sources, assets_url, cited_keys, [(request.named_filter, request.options) for request in requests]]
        return f"records/{hashlib.sha256(repr(asked).encode()).hexdigest()[:12]}.rdf"


def _render_list(shown: _ShownList, record: str, anchors: set[str], *, is_first: bool) -> str:
    """Return a list's HTML. The first on a page also loads the stylesheet and the script."""
    html = shown.site.theme.render(
        "embedded.html",
        sections=shown.sections,
        level=shown.level,
        has_search=shown.has_search,
        record=Markup(internal_link(record)) if record else "",
        is_first=is_first,
    )
    return _LINK_TO_WORK.sub(lambda link: link[0] if link["anchor"] in anchors else "", html)


def _shared_files(site: Site, html: str) -> dict[str, bytes | Path]:
    """Return the theme's files, and those of the user's files and pages that the HTML links to."""
    static = site.theme.static_files()
    files: dict[str, bytes | Path] = {f"static/{name}": static[name] for name in static if name not in _SITE_ONLY_FILES}
    for path in sorted({unquote(path) for path in _INTERNAL_PATH.findall(html)}):
        if path == FIND_PAGE:
            files[path] = _render_library_page(site)
        elif path in site.assets.files:
            files[_place_of_copy(path)] = site.assets.files[path]
    return files


def _place_of_copy(path: str) -> str:
    """Return the path of a user's file in the assets folder. Jekyll would not publish "_data/a.pdf" under that name."""
    return "files/" + _LEADING_UNDERSCORE.sub(r"\g<name>_", path)


def _with_asset_urls(text: str, site: Site, assets_url: str) -> str:
    """Return HTML or XML with each internal link leading into the assets folder."""

    def url_of(link: re.Match[str]) -> str:
        is_copied = unquote(link[1]) in site.assets.files
        return str(escape(assets_url)) + (_place_of_copy(link[1]) if is_copied else link[1])

    return _INTERNAL_PATH.sub(url_of, text)


def _render_library_page(site: Site) -> bytes:
    context = library_choices(site.config) | {"title": site.strings["library"], "logo": "", "has_free_copies": False}
    html = site.theme.render("embedded_find.html", address=FIND_PAGE, record="", **context)
    return resolve_internal_links(html, relative_root(FIND_PAGE)).encode()
