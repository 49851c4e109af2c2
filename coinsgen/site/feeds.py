"""The site as other programs take it: the bibliography in three formats, an Atom feed and a sitemap."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from urllib.parse import quote

from coinsgen.formats.bibtex import write_bibtex
from coinsgen.formats.csl.writer import write_csl_json
from coinsgen.formats.ris.writer import write_ris
from coinsgen.model import Date
from coinsgen.site.addresses import FIND, ROOT
from coinsgen.site.context import Site

FEED_LENGTH = 50
SITEMAP_LENGTH = 50_000  # the most that the protocol allows in one file


def feed_files(site: Site, addresses: Sequence[str]) -> Iterator[tuple[str, Callable[[], str]]]:
    for suffix, write in (("bib", write_bibtex), ("ris", write_ris), ("json", write_csl_json)):
        yield f"publications.{suffix}", partial(write, site.entries)
    yield "feed.xml", partial(_atom, site)
    if site.config.base_url:
        yield from _sitemaps(site, addresses)


def _atom(site: Site) -> str:
    """Dated by its works and not by the clock, so that the same input gives the same feed."""
    entries = [entry for entry in site.newest_first if 0 < entry.issued.year < 10000][:FEED_LENGTH]
    items = [(site.works[entry.key], _timestamp(entry.issued)) for entry in entries]
    updated = max((stamp for _, stamp in items), default=_timestamp(Date(1970)))
    identity = site.config.base_url or f"urn:coinsgen:{quote(site.config.title, safe='')}:"
    feed = site.theme.render("feed.xml", items=items, updated=updated, identity=identity)
    return feed.replace(ROOT, site.config.base_url)


def _timestamp(date: Date) -> str:
    return f"{date.year:04}-{date.month or 1:02}-{date.day or 1:02}T00:00:00Z"


def _sitemaps(site: Site, addresses: Sequence[str]) -> Iterator[tuple[str, Callable[[], str]]]:
    pages = [
        "" if address == "index.html" else quote(address)
        for address in addresses
        if address.endswith(".html") and address != FIND and not address.startswith("fragments/")
    ]
    render = partial(site.theme.render, "sitemap.xml", is_index=False)
    if len(pages) <= SITEMAP_LENGTH:
        yield "sitemap.xml", partial(render, addresses=pages)
        return
    parts = {f"sitemap-{start // SITEMAP_LENGTH + 1}.xml": start for start in range(0, len(pages), SITEMAP_LENGTH)}
    yield "sitemap.xml", partial(render, addresses=list(parts), is_index=True)
    for name, start in parts.items():
        yield name, partial(render, addresses=pages[start : start + SITEMAP_LENGTH])
