"""Reading a site made from the Greene lab's Lab Website Template."""

import re
from collections.abc import Sequence
from pathlib import Path

from msgspec import structs

from coinsgen.formats.fields import Dialect
from coinsgen.formats.hosts.front_matter import as_record, read_fields
from coinsgen.formats.hosts.profile import HostPerson, SiteProfile, bare_name, has_left, photo_at
from coinsgen.formats.hosts.works import with_linked_identifiers, without_filler
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.lists import ListReader
from coinsgen.formats.records.nodes import Record, as_list
from coinsgen.formats.records.values import text_of
from coinsgen.formats.values.types import find_type
from coinsgen.formats.yaml.loader import load_yaml_entries
from coinsgen.model import Diagnostics, Entry, Severity
from coinsgen.model.identifiers import bare_orcid

# The fields that say how the template found a record, or where it shows it.
_OWN_FIELDS = ("plugin", "file", "orcid", "term", "gsid", "group", "style", "_cache")
_STANDARD_NAMES = {"description": "note", "extra-links": "buttons"}
# The types whose `publisher` is a publisher. For all others it is the journal or other venue.
_WHOLE_TYPES = frozenset({"book", "thesis", "report", "software", "dataset"})
# A work without a journal gets its registered publisher. These are those of bioRxiv, OSF and other preprint servers.
_PREPRINT_PUBLISHERS = frozenset(
    {"Cold Spring Harbor Laboratory", "openRxiv", "Center for Open Science", "Research Square Platform LLC"}
)
# Manubot's link for a DOI is often a short DOI, such as "https://doi.org/gmpf6v".
_SHORT_DOI = re.compile(r"https?://doi\.org/\w+")
# The full stop that PubMed puts after a title. One after an abbreviation, as in "in the U.S.", stays.
_FINAL_STOP = re.compile(r"(?<=[\w)]{3})\.$")
_REPOSITORY = re.compile(r"[\w-]+/[\w.-]+")


def read_greene(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Read one file of citations."""
    (document,) = documents
    problems = Diagnostics()
    reader = ListReader(document.file, Dialect.PLAIN, options, problems)
    entries: list[Entry] = []
    for records in load_yaml_entries(document, diagnostics):
        for record in as_list(records):
            if isinstance(record, dict):
                _convert_fields(record)
        entries += reader.entries(records)
    # The template invites fields of the lab's own, by which its pages choose works.
    diagnostics.extend(
        structs.replace(problem, severity=Severity.NOTE) if problem.code == "unknown-field" else problem
        for problem in problems
    )
    return [with_linked_identifiers(entry) for entry in entries]


def _convert_fields(record: Record) -> None:
    """Give a record's fields their standard names and meanings. This works in place, so that line numbers stay."""
    if text_of(record.pop("remove", "")).lower() in {"true", "yes"}:
        record.clear()
    for name in _OWN_FIELDS:
        record.pop(name, None)
    for name, standard in _STANDARD_NAMES.items():
        if name in record and standard not in record:
            record[standard] = record.pop(name)

    # The type only picks an icon, and so may be any word.
    if not find_type(text_of(record.get("type"))):
        record.pop("type", None)
    if text_of(record.get("publisher")) in _PREPRINT_PUBLISHERS:
        record["type"] = "preprint"
    is_book = text_of(record.get("id")).startswith("isbn:")
    if record.get("publisher") and not is_book and find_type(text_of(record.get("type"))) not in _WHOLE_TYPES:
        record.setdefault("venue", record.pop("publisher"))

    record["date"] = without_filler(text_of(record.get("date")))
    if isinstance(title := record.get("title"), str):
        record["title"] = _FINAL_STOP.sub("", title)
    if text_of(record.get("id")).startswith("doi:") and _SHORT_DOI.fullmatch(text_of(record.get("link"))):
        del record["link"]
    if _REPOSITORY.fullmatch(repository := text_of(record.get("repo"))):
        record["repo"] = f"https://github.com/{repository}"


def read_profile(root: Path, diagnostics: Diagnostics) -> SiteProfile:
    """Return the members who have a page in the site."""
    members = []
    for file in sorted((root / "_members").glob("*.md")):
        fields = read_fields(file, diagnostics)
        # Early versions of the template call these fields `title` and `search`.
        if name := bare_name(fields.get("name") or fields.get("title")):
            aliases = map(text_of, as_list(fields.get("aliases") or fields.get("search") or []))
            orcid = bare_orcid(text_of(as_record(fields.get("links")).get("orcid")))
            member = HostPerson(
                name,
                tuple(filter(None, aliases)),
                orcid=orcid,
                role=text_of(fields.get("description")),  # its `role` only picks an icon
                photo=photo_at(text_of(fields.get("image")), root),
                is_former=has_left(fields.get("group")),
            )
            members.append(member)
    return SiteProfile(members)
