"""Finding the entries in a YAML or JSON document, however they are arranged in lists, mappings and sections."""

from collections.abc import Iterator

from coinsgen.formats.fields import Dialect, normalize_field_name, with_standard_names
from coinsgen.formats.jekyll import identifier_in_id
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.records.hand_kept import looks_like_citation
from coinsgen.formats.records.nodes import MAX_DEPTH, Record, Value, line_of
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.records.values import text_of
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.model.errors import InputError
from coinsgen.model.identifiers import find_doi

#: The version of the YAML entry format. A file may state it, as `format_version`, beside `references`.
FORMAT_VERSION = 1

# A mapping with one of these fields is an entry, unless it also lists entries.
_ENTRY_FIELDS = frozenset(
    """title name author authors editor editors doi pmid arxiv isbn type issued year journal url citation
    corrects""".split()
)
# A list under one of these names holds entries.
_LIST_NAMES = frozenset({"papers", "publications", "pubs", "items", "entries", "works"})


class ListReader:
    """Reads all the entries of one YAML or JSON file."""

    def __init__(self, file: str, dialect: Dialect, options: ReadOptions, diagnostics: Diagnostics) -> None:
        self._file = file
        self._options = options
        self._diagnostics = diagnostics
        self._records = RecordReader(file, dialect, options, diagnostics)

    def entries(self, value: Value, line: int = 1, key: str = "", section: str = "", depth: int = 0) -> Iterator[Entry]:
        """Yield the entries in a list, in a mapping from key to entry, or in sections that hold either.

        The other arguments say where the value stands: its line, the name that it has in a mapping, the heading of
        its section, and how deep it is nested.
        """
        origin = Origin(self._file, line)
        if depth > MAX_DEPTH:
            message = f"lists and mappings are nested more than {MAX_DEPTH} deep; this entry was left out"
            self._diagnostics.error("broken-entry", message, origin)
        elif isinstance(value, list):
            for index, item in enumerate(value):
                yield from self.entries(item, line_of(value, index, line), section=key or section, depth=depth + 1)
        elif isinstance(value, dict) and self._is_entry(value):
            if entry := self._records.entry(value, origin, key, section):
                yield entry
        elif isinstance(value, dict) and any(isinstance(item, list | dict) for item in value.values()):
            yield from self._entries_in_section(value, line, key or section, depth)
        elif entry := self._entry_from_text(value, origin, key, section):
            yield entry

    def _entries_in_section(self, section: Record, line: int, heading: str, depth: int) -> Iterator[Entry]:
        """Yield the entries under each name of a mapping. Its `year`, if it has one, replaces the heading."""
        self._check_format_version(section, line)
        if isinstance(section.get("year"), str):
            heading = text_of(section["year"])
        is_under_a_year = heading[:4].isdecimal()
        for name, item in section.items():
            if isinstance(item, list | dict):
                # The list in {year: 2020, papers: [...]} stands under the year, and not under its own name.
                key = "" if is_under_a_year and isinstance(item, list) else name
                yield from self.entries(item, line_of(section, name, line), key, heading, depth + 1)

    def _entry_from_text(self, value: Value, origin: Origin, key: str, section: str) -> Entry | None:
        """Read an item that is only a DOI or a whole citation. Anything else that is not empty is reported."""
        if isinstance(value, str):
            doi = find_doi(value)
            if doi and " " not in value:
                return Entry(key=key, doi=doi, origin=origin)
        text = _as_one_string(value)
        if looks_like_citation(text):
            return self._records.entry({"citation": text}, origin, key, section)
        is_empty = not any(value.values()) if isinstance(value, dict) else not value
        if not is_empty:
            advice = "which has fields such as title; name yours under `fields` in site.yaml"
            message = f"{quoted(text_of(value))} is not an entry, {advice}; it was left out"
            self._diagnostics.error("broken-entry", message, origin, key)
        return None

    def _is_entry(self, record: Record) -> bool:
        """Tell an entry from a section. A section too may have a year or a title, but only a section lists entries."""
        fields = with_standard_names(record, self._options)
        if any(_is_list_of_entries(name, value) for name, value in fields.items()):
            return False
        for name, value in fields.items():
            if value and normalize_field_name(name) in _ENTRY_FIELDS and not _starts_with_titled_mapping(value):
                return True
        return identifier_in_id(fields.get("id")) is not None

    def _check_format_version(self, section: Record, line: int) -> None:
        """Refuse the whole file if it says that a later coinsgen wrote it."""
        version = text_of(section.get("format_version"))
        known_versions = [str(number) for number in range(1, FORMAT_VERSION + 1)]
        if version and version not in known_versions:
            message = f"format_version {quoted(version)} is newer than this coinsgen reads; upgrade coinsgen"
            raise InputError("newer-format", message, Origin(self._file, line_of(section, "format_version", line)))


def _as_one_string(value: Value) -> str:
    """Return a string as it is, or put together one that YAML split at a colon. Anything else gives ""."""
    if isinstance(value, str):
        return value
    if isinstance(value, dict) and len(value) == 1:
        ((before, after),) = value.items()
        return f"{text_of(before)}: {text_of(after)}"
    return ""


def _starts_with_titled_mapping(value: Value) -> bool:
    """Tell whether the value, or its first item if it is a list, is a mapping with a title."""
    first = value[0] if isinstance(value, list) and value else value
    return isinstance(first, dict) and "title" in map(str.lower, first)


def _is_list_of_entries(name: str, value: Value) -> bool:
    """Tell whether a field of this name and value lists entries, and not the parts of one entry."""
    if not isinstance(value, list) or not value:
        return False
    first = value[0]
    if name.lower() in _LIST_NAMES:
        return True
    if name.lower() == "references":
        return isinstance(first, dict) or name != "references"  # CSL's own `references` lists strings
    if name == "parent":
        return False  # Hayagriva's name for the journal or book
    has_author_or_doi = isinstance(first, dict) and not {"author", "authors", "doi"}.isdisjoint(first)
    return has_author_or_doi and _starts_with_titled_mapping(first)
