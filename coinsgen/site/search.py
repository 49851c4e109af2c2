"""The data behind search. They are scripts rather than JSON, because a page on `file:` cannot fetch."""

import json
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from coinsgen.formats.ris.writer import write_ris
from coinsgen.model import Entry
from coinsgen.site.addresses import ROOT
from coinsgen.site.context import Site

#: Works per file of entry HTML, and per file of exports. A search fetches only those that it needs.
HTML_CHUNK = 50
EXPORT_CHUNK = 500
#: Abstracts are searched too, as long as together they stay under this many characters.
MAX_ABSTRACT_TEXT = 2_000_000


def search_files(site: Site) -> Iterator[tuple[str, Callable[[], str]]]:
    entries = site.newest_first
    yield "search/index.js", partial(_script, "index", _index, site, entries)
    for kind, size, make in (("html", HTML_CHUNK, _html), ("export", EXPORT_CHUNK, _exports)):
        for number, start in enumerate(range(0, len(entries), size)):
            name = f"{kind}-{number}"
            yield f"search/{name}.js", partial(_script, name, make, site, entries[start : start + size])


def _script(name: str, make: Callable[[Site, Sequence[Entry]], object], site: Site, entries: Sequence[Entry]) -> str:
    data = json.dumps(make(site, entries), ensure_ascii=False, separators=(",", ":"))
    # JSON.parse is quicker than a literal, and a host that sends no charset cannot garble ASCII.
    return f'coinsgenLoaded("{name}",JSON.parse({json.dumps(data)}));\n'


def _index(site: Site, entries: Sequence[Entry]) -> object:
    with_abstracts = sum(len(entry.abstract.plain) for entry in entries) <= MAX_ABSTRACT_TEXT
    rows = []
    for entry in entries:
        work = site.works[entry.key]
        unseen = (entry.key, entry.doi, entry.abbr, entry.note.plain, entry.abstract.plain if with_abstracts else "")
        names = ", ".join(map(str, entry.creators))
        shown = (work.slug, work.plain_title, names, work.venue.striptags())
        rows.append([*shown, " ".join(filter(None, unseen)), *site.facets(entry)])
    return {"rows": rows, "htmlChunk": HTML_CHUNK, "exportChunk": EXPORT_CHUNK}


def _html(site: Site, entries: Sequence[Entry]) -> object:
    return [site.entry_html(site.works[entry.key]).replace(ROOT, "") for entry in entries]


def _exports(site: Site, entries: Sequence[Entry]) -> object:
    return [{"bib": site.works[entry.key].bibtex, "ris": write_ris([entry])} for entry in entries]
