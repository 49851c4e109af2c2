"""The data behind search. They are scripts rather than JSON, because a page on `file:` cannot fetch."""

import json
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from coinsgen.formats.ris_writer import write_ris
from coinsgen.model import Entry
from coinsgen.site.addresses import ROOT, label_slug
from coinsgen.site.context import Site
from coinsgen.site.selection import year_of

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


def facet_values(site: Site, entry: Entry) -> list[object]:
    """Year, type, people and tags. Where no members are listed, every author counts."""
    year = year_of(entry)
    names = [member.name for member in site.members.among(entry)] if site.members.all else entry.creators[:50]
    tags = [site.tag_labels[label_slug(tag)] for tag in entry.tags]
    return [site.strings.get(year, year), site.describer.type_name(entry.type), [str(name) for name in names], tags]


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
        rows.append([*shown, " ".join(filter(None, unseen)), *facet_values(site, entry)])
    return {"rows": rows, "htmlChunk": HTML_CHUNK, "exportChunk": EXPORT_CHUNK}


def _html(site: Site, entries: Sequence[Entry]) -> object:
    return [str(site.entry_html(site.works[entry.key])).replace(ROOT, "") for entry in entries]


def _exports(site: Site, entries: Sequence[Entry]) -> object:
    return [{"bib": site.works[entry.key].bibtex, "ris": write_ris([entry])} for entry in entries]
