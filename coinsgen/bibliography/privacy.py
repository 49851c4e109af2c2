"""Keeping paths on an author's own computer out of what is published."""

from msgspec import structs

from coinsgen.model import Diagnostics, Entry, RichText
from coinsgen.model.urls import contains_local_path


def without_local_paths(entry: Entry, diagnostics: Diagnostics) -> Entry:
    """Return the entry without any value that names a local file, such as "C:/Users/mara/paper.pdf".

    The loss of a field that pages show is reported. An extra field goes quietly, since many programs add such fields.
    """
    changes: dict[str, object] = {}
    for field in ("url", "thumbnail", "publisher"):
        if contains_local_path(getattr(entry, field)):
            changes[field] = ""
    if contains_local_path(entry.note.plain):
        changes["note"] = RichText()
    local_links = [link for link in entry.links if contains_local_path(link.url)]

    for name in (*changes, *(link.kind for link in local_links)):
        message = f"the {name} names a file on one computer and was left out; use a web address or a relative path"
        diagnostics.warn("local-path", message, entry.origin, entry.key)

    if local_links:
        changes["links"] = tuple(link for link in entry.links if link not in local_links)
    extra = tuple((name, value) for name, value in entry.extra if not contains_local_path(value))
    if len(extra) < len(entry.extra):
        changes["extra"] = extra
    return structs.replace(entry, **changes) if changes else entry
