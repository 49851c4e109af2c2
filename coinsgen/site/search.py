"""The data that the theme's search-data.js loads: an index, each work's HTML, and each work's exports.

The files are scripts rather than JSON, because a page that is opened from the disk cannot fetch JSON.
"""

import json
from collections.abc import Callable, Iterator, Sequence

from coinsgen.formats.ris.writer import write_ris
from coinsgen.site.internal_links import resolve_internal_links
from coinsgen.site.output import PlannedFile
from coinsgen.site.site import Site
from coinsgen.site.work import Work

#: Works per file of HTML, and per file of exports. A search fetches only the files that it needs.
HTML_CHUNK = 50
EXPORT_CHUNK = 500
#: Abstracts are searched too, unless they would add more than this many characters to the index.
MAX_ABSTRACT_TEXT = 2_000_000


def search_files(site: Site) -> Iterator[PlannedFile]:
    """Yield the files of the search/ folder."""
    works = searched_works(site)
    yield script_file("index", _index, works)
    for number, chunk in enumerate(_chunks(works, HTML_CHUNK)):
        yield script_file(f"html-{number}", _html, chunk)
    for number, chunk in enumerate(_chunks(works, EXPORT_CHUNK)):
        yield script_file(f"export-{number}", _exports, chunk)


def searched_works(site: Site) -> list[Work]:
    """Return the works in the order of all these files: the site's own, the newest first, and then any others."""
    keys = dict.fromkeys(entry.key for entry in (*site.newest_first, *site.entries))
    return [site.works[key] for key in keys]


def _chunks(works: Sequence[Work], size: int) -> list[Sequence[Work]]:
    return [works[start : start + size] for start in range(0, len(works), size)]


def script_file(name: str, make_data: Callable[[Sequence[Work]], object], works: Sequence[Work]) -> PlannedFile:
    """Plan a script that hands the result of `make_data(works)` to the page."""

    def render() -> str:
        data = json.dumps(make_data(works), ensure_ascii=False, separators=(",", ":"))
        # JSON.parse is quicker than a literal, and a host that sends no charset cannot garble ASCII.
        return f'coinsgenLoaded("{name}",JSON.parse({json.dumps(data)}));\n'

    return f"search/{name}.js", render


def _index(works: Sequence[Work]) -> object:
    with_abstracts = sum(len(work.entry.abstract.plain) for work in works) <= MAX_ABSTRACT_TEXT
    rows = [_index_row(work, with_abstracts) for work in works]
    own_count = len(works[0].site.own_entries)
    return {"rows": rows, "ownCount": own_count, "htmlChunk": HTML_CHUNK, "exportChunk": EXPORT_CHUNK}


def _index_row(work: Work, with_abstract: bool) -> list[object]:
    """Return a work's slug, title, authors and venue, then the text that is searched but not shown, then its facets."""
    entry = work.entry
    authors = ", ".join(map(str, entry.creators))
    hidden = [entry.key, entry.doi, entry.abbr, entry.note.plain]
    if with_abstract:
        hidden.append(entry.abstract.plain)
    hidden_text = " ".join(filter(None, hidden))
    return [work.slug, work.plain_title, authors, work.venue.striptags(), hidden_text, *work.facets]


def _html(works: Sequence[Work]) -> object:
    # Results are shown on the main list, which is at the top of the site.
    return [resolve_internal_links(work.entry_html, root="") for work in works]


def _exports(works: Sequence[Work]) -> object:
    return [{"bib": work.bibtex, "ris": write_ris([work.entry])} for work in works]
