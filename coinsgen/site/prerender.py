"""Rendering all works before any page, which makes a large build faster and does not change its result.

A `Work` renders each of its parts on first use and keeps it. Left to that, every process that writes pages would
render the same works again.
"""

from collections.abc import Sequence
from itertools import chain

from coinsgen.site.site import Site
from coinsgen.site.work import Work
from coinsgen.utils.workers import map_in_chunks

# These name cached properties of `Work`.
_PARTS_OF_AN_ENTRY = ("referent", "span_html", "library_url", "bibtex", "links")
_KEPT_FOR_A_SITE = ("entry_html", "span_html", "library_url", "bibtex", "facets_json")
_KEPT_FOR_A_SINGLE_PAGE = ("entry_html", "facets_json")


def prerender_works(site: Site) -> None:
    """Render every work on all cores, and store in each the parts that the site's pages will ask for."""
    kept = _KEPT_FOR_A_SITE if site.has_pages else _KEPT_FOR_A_SINGLE_PAGE

    def render_chunk(chunk: Sequence[Work]) -> list[list[str]]:
        # One part for all works, then the next part: its code stays in the processor's cache, which saves
        # about 8% of a single-page build.
        for name in (*_PARTS_OF_AN_ENTRY, *kept):
            for work in chunk:
                getattr(work, name)
        return [_take_parts(work, kept) for work in chunk]

    works = list(site.works.values())
    rendered = chain.from_iterable(map_in_chunks(render_chunk, works))
    for work, parts in zip(works, rendered, strict=True):
        vars(work).update(zip(kept, parts, strict=True))


def _take_parts(work: Work, names: Sequence[str]) -> list[str]:
    """Return the named parts of a work, and empty its cache so that the other parts take no memory."""
    parts = [getattr(work, name) for name in names]
    vars(work).clear()
    return parts
