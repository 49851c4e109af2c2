"""The files that other programs read: the bibliography in three formats, an Atom feed and a sitemap."""

from collections.abc import Iterator, Sequence
from functools import partial
from urllib.parse import quote

from coinsgen.formats.bibtex import write_bibtex
from coinsgen.formats.csl.writer import write_csl_json
from coinsgen.formats.ris.writer import write_ris
from coinsgen.model import Date
from coinsgen.site.internal_links import resolve_internal_links
from coinsgen.site.output import PlannedFile
from coinsgen.site.paths import FIND_PAGE, HOME_PAGE
from coinsgen.site.site import Site

FEED_LENGTH = 50  # feed readers fetch the file again and again, so it has only the newest works
SITEMAP_LENGTH = 50_000  # the most URLs that the protocol allows in one file
_MAX_YEAR = 9999  # a year in Atom has four digits


def feed_files(site: Site, paths: Sequence[str]) -> Iterator[PlannedFile]:
    """Yield the exports and the feed. If the site knows its URL, also yield a sitemap of the pages among `paths`."""
    yield "publications.bib", partial(write_bibtex, site.own_entries)
    yield "publications.ris", partial(write_ris, site.own_entries)
    yield "publications.json", partial(write_csl_json, site.own_entries)
    yield "feed.xml", partial(_render_feed, site)
    if site.config.base_url:
        yield from _sitemap_files(site, paths)


def _render_feed(site: Site) -> str:
    """Render the Atom feed. It is dated by its works and not by the clock, so the same input gives the same feed."""
    dated = [entry for entry in site.newest_first if 0 < entry.issued.year <= _MAX_YEAR]
    items = [(site.works[entry.key], _timestamp(entry.issued)) for entry in dated[:FEED_LENGTH]]
    updated = max((timestamp for _, timestamp in items), default=_timestamp(Date(1970)))
    identity = site.config.base_url or f"urn:coinsgen:{quote(site.config.title, safe='')}:"
    feed = site.theme.render("feed.xml", items=items, updated=updated, identity=identity)
    return resolve_internal_links(feed, site.config.base_url)


def _timestamp(date: Date) -> str:
    return f"{date.year:04}-{date.month or 1:02}-{date.day or 1:02}T00:00:00Z"


def _sitemap_files(site: Site, paths: Sequence[str]) -> Iterator[PlannedFile]:
    """Yield sitemap.xml. For a very large site it is an index, and the numbered sitemaps that it names follow."""
    urls = [_relative_url(path) for path in paths if _is_for_search_engines(path)]
    render = partial(site.theme.render, "sitemap.xml")
    if len(urls) <= SITEMAP_LENGTH:
        yield "sitemap.xml", partial(render, addresses=urls, is_index=False)
        return
    parts = {}
    for number, start in enumerate(range(0, len(urls), SITEMAP_LENGTH), 1):
        parts[f"sitemap-{number}.xml"] = urls[start : start + SITEMAP_LENGTH]
    yield "sitemap.xml", partial(render, addresses=list(parts), is_index=True)
    for path, part in parts.items():
        yield path, partial(render, addresses=part, is_index=False)


def _is_for_search_engines(path: str) -> bool:
    return path.endswith(".html") and path != FIND_PAGE and not path.startswith("fragments/")


def _relative_url(path: str) -> str:
    """Return what follows the site's URL in a page's canonical URL."""
    return "" if path == HOME_PAGE else quote(path)
