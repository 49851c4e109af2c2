"""Keeping a database's housekeeping, and paths on an author's own computer, out of what is published."""

import re

from msgspec import structs

from coinsgen.bibliography.corrections import is_correction
from coinsgen.formats.fields import normalize_field_name
from coinsgen.formats.fields.private import BIBLIOGRAPHIC_FIELDS, LOCATION_FIELDS, PRIVATE_FIELDS, matches_any
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.values.housekeeping import (
    housekeeping_in_abstract,
    housekeeping_in_note,
    is_in_archive,
    report_withheld,
)
from coinsgen.formats.values.text_ranges import without_ranges
from coinsgen.model import Diagnostics, Entry, RichText
from coinsgen.model.diagnostics import quoted
from coinsgen.model.urls import contains_local_path

#: The formats that programs write and people seldom do.
_EXPORT_SUFFIXES = (".ris", ".nbib", ".enw", ".ciw", ".xml", ".json", ".txt")
# The keys that Zotero gives in BibTeX: "quill_brine_2020" or "quill_brine_2020-1".
_ZOTERO_KEY = re.compile(r"[a-z-]+(?:_[a-z0-9-]+)+_(?:\d{4}|nodate)(?:-\d+)?")
# The page of a record in a database: "https://www.scopus.com/inward/record.uri?eid=…". A proxy turns dots into hyphens.
_RECORD_URL = re.compile(r"(?:scopus|ebscohost|proquest|embase|webofscience)[.-]com\b|ovidweb\.cgi")
#: Fields that only a database writes: those of Web of Science, Scopus, Crossref and INSPEC, in that order.
_DATABASE_FIELDS = frozenset(
    """unique-id times-cited cited-references number-of-cited-references web-of-science-categories doc-delivery-number
    abbrev-source-title funding-details is-referenced-by-count inspec-controlled-terms""".split()
)
#: What databases write in the field `source`.
_DATABASE_SOURCES = frozenset({"scopus", "web of science", "embase", "crossref", "datacite", "dimensions"})
#: Housekeeping that a reference manager passes on from a database, as shell patterns of normalized names.
_PASSED_ON_FIELDS = ("*reference*", "*affiliation*", "*address*", "fund*", "accession*", "coden", "database*")


def public_entry(entry: Entry, diagnostics: Diagnostics, options: ReadOptions) -> Entry:
    """Return the entry as it may be published. A field in `options.field_names` is the user's own, and stays."""
    if (entry.note.plain or entry.abstract.plain or entry.extra) and not is_correction(entry):
        entry = _without_housekeeping(entry, diagnostics, options)
    return _without_local_paths(entry, diagnostics)


def _without_housekeeping(entry: Entry, diagnostics: Diagnostics, options: ReadOptions) -> Entry:
    """Return the entry without what a database added to its note, its abstract and its extra fields."""
    is_from_database = _is_from_database(entry)
    is_export = is_from_database or _is_from_program(entry)
    changes: dict[str, object] = {}
    for field, find in (("note", housekeeping_in_note), ("abstract", housekeeping_in_abstract)):
        text: RichText = getattr(entry, field)
        if text.plain and (ranges := find(text.plain, is_export=is_export)):
            changes[field] = without_ranges(text, ranges)
            report_withheld(f"part of the {field}", entry.origin, diagnostics)

    withheld = [name for name, _ in entry.extra if matches_any(normalize_field_name(name), PRIVATE_FIELDS)]
    if is_export:
        users_fields = {normalize_field_name(name) for pair in options.field_names for name in pair}
        for name in _housekeeping_fields(entry, is_from_database=is_from_database):
            if normalize_field_name(name) not in users_fields:
                withheld.append(name)
                remedy = "to publish it, name it under `fields` in site.yaml"
                report_withheld(f"the field {quoted(name)}", entry.origin, diagnostics, remedy)
    if withheld:
        changes["extra"] = tuple(field for field in entry.extra if field[0] not in withheld)
    return structs.replace(entry, **changes) if changes else entry


def _is_from_database(entry: Entry) -> bool:
    """Tell whether the record bears the mark of a database, which may then have added fields of any name."""
    for name, value in entry.extra:
        normalized = normalize_field_name(name)
        if normalized in _DATABASE_FIELDS or (normalized == "source" and value.lower() in _DATABASE_SOURCES):
            return True
    return False


def _is_from_program(entry: Entry) -> bool:
    """Tell whether a reference manager or another program wrote the record."""
    if entry.origin.file.lower().endswith(_EXPORT_SUFFIXES):
        return True
    return bool(_ZOTERO_KEY.fullmatch(entry.key) or _RECORD_URL.search(entry.url))


def _housekeeping_fields(entry: Entry, *, is_from_database: bool) -> list[str]:
    """Return the names of the extra fields of an export that do not describe the work."""
    has_location = is_in_archive(entry.type, entry.get_extra("archive"))
    names = []
    for name, _ in entry.extra:
        normalized = normalize_field_name(name)
        if normalized == "archive" and entry.type == "thesis":
            continue  # styles name the database that published a thesis
        if normalized in LOCATION_FIELDS:
            if normalized == "source" or not has_location:
                names.append(name)
        elif normalized not in BIBLIOGRAPHIC_FIELDS and (
            is_from_database or matches_any(normalized, _PASSED_ON_FIELDS)
        ):
            names.append(name)
    return names


def _without_local_paths(entry: Entry, diagnostics: Diagnostics) -> Entry:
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
