"""Keeping paths on an author's own computer out of what is published."""

from functools import lru_cache
from operator import itemgetter

from msgspec import structs

from coinsgen.model import Diagnostics, Entry, RichText
from coinsgen.model.urls import contains_local_path

_is_local = lru_cache(maxsize=4096)(contains_local_path)


def without_local_paths(entry: Entry, diagnostics: Diagnostics) -> Entry:
    changes: dict[str, object] = {
        name: RichText() if name == "note" else ""
        for name, value in (
            ("url", entry.url),
            ("thumbnail", entry.thumbnail),
            ("publisher", entry.publisher),
            ("note", entry.note.plain),
        )
        if value and contains_local_path(value)
    }
    local_links = [link for link in entry.links if contains_local_path(link.url)]
    for name in (*changes, *(link.kind for link in local_links)):
        message = f"the {name} names a file on one computer and was left out; use a web address or a relative path"
        diagnostics.warn("local-path", message, entry.origin, entry.key)
    if local_links:
        changes["links"] = tuple(link for link in entry.links if link not in local_links)
    if any(map(_is_local, map(itemgetter(1), entry.extra))):
        changes["extra"] = tuple(pair for pair in entry.extra if not _is_local(pair[1]))
    return structs.replace(entry, **changes) if changes else entry
