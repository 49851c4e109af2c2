"""Entries from YAML and JSON records, in coinsgen's own form or in CSL's."""

from collections.abc import Iterator

from msgspec import structs

from coinsgen.formats.draft import Draft
from coinsgen.formats.fields import (
    CORRECTS,
    Dialect,
    FieldKind,
    field_kinds,
    is_known_field,
    normalize_field_name,
    plan_fields,
    with_standard_names,
    without_private_fields,
)
from coinsgen.formats.hayagriva import from_hayagriva, is_hayagriva
from coinsgen.formats.jekyll import identifier_in_id
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.records.hand_kept import looks_like_citation, parsed_citation, tidied, whole_citation
from coinsgen.formats.records.nodes import MAX_DEPTH, Record, Value, exceeded_limit, line_of
from coinsgen.formats.records.values import fill, links_of, names_of, text_of
from coinsgen.formats.tex import TexError
from coinsgen.formats.values.types import CONFERENCE_NAME, GENRES, find_type, infer_type
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.model.entry import TYPES
from coinsgen.model.errors import InputError
from coinsgen.model.identifiers import find_doi
from coinsgen.model.text import clean
from coinsgen.utils.suggestions import did_you_mean

#: The version of the YAML entry format. A file may state it, as `format_version`, beside `references`.
FORMAT_VERSION = 1

_KEY_FIELDS = ("key", "citation-key", "citekey", "id")
_SIGNS_OF_AN_ENTRY = frozenset(
    """title name author authors editor editors doi pmid arxiv isbn type issued year journal url citation
    corrects""".split()
)
_SIGNS_OF_CSL = frozenset({"issued", "container-title"})
# What the CSL-JSON writer puts under `custom` because CSL has no place for it. All else there is an extra field.
_KEPT_IN_CUSTOM = frozenset(
    "more-authors more-editors arxiv eissn abbr award thumbnail selected links advisor holder".split()
)


class RecordReader:
    def __init__(self, file: str, dialect: Dialect, options: ReadOptions, diagnostics: Diagnostics) -> None:
        self._file = file
        self._dialect = dialect
        self._options = options
        self._diagnostics = diagnostics

    def entries(self, value: Value, line: int = 1, key: str = "", section: str = "", depth: int = 0) -> Iterator[Entry]:
        """The entries in a list, a mapping from key to entry, or sections that hold either."""
        origin = Origin(self._file, line)
        if depth > MAX_DEPTH:
            message = f"lists and mappings are nested more than {MAX_DEPTH} deep; this entry was left out"
            self._diagnostics.error("broken-entry", message, origin)
        elif isinstance(value, list):
            for index, item in enumerate(value):
                yield from self.entries(item, line_of(value, index, line), section=key or section, depth=depth + 1)
        elif isinstance(value, dict) and self._is_entry(value):
            if entry := self.entry(value, origin, key, section):
                yield entry
        elif isinstance(value, dict) and any(isinstance(item, list | dict) for item in value.values()):
            self._check_version(value, line)
            heading = text_of(value.get("year")) if isinstance(value.get("year"), str) else key or section
            for name, item in value.items():
                if isinstance(item, list | dict):
                    # The list in {year: 2020, papers: [...]} stands under the year, and not under its own name.
                    own_name = "" if heading[:4].isdecimal() and isinstance(item, list) else name
                    yield from self.entries(item, line_of(value, name, line), own_name, heading, depth + 1)
        elif isinstance(value, str) and (doi := find_doi(value)) and " " not in value:
            yield Entry(key=key, doi=doi, origin=origin)
        elif isinstance(value, str) and looks_like_citation(value):
            yield from filter(None, [self.entry({"citation": value}, origin, key, section)])
        elif (
            isinstance(value, dict)
            and len(value) == 1
            and looks_like_citation(text := ": ".join(map(text_of, *value.items())))
        ):
            yield from self.entries(text, line, key, section)  # a citation that YAML split at its colon
        elif value and (not isinstance(value, dict) or any(value.values())):
            advice = "which has fields such as title; name yours under `fields` in site.yaml"
            message = f"{quoted(text_of(value))} is not an entry, {advice}; it was left out"
            self._diagnostics.error("broken-entry", message, origin, key)

    def _is_entry(self, record: Record) -> bool:
        fields = with_standard_names(record, self._options)
        signs = [value for name, value in fields.items() if value and normalize_field_name(name) in _SIGNS_OF_AN_ENTRY]
        # A section may have a year or a title, or be called "journal", but only a section lists entries.
        is_section = any(isinstance(value, list) and _lists_entries(name, value) for name, value in fields.items())
        has_signs = any(not _holds_entries(value) for value in signs) or identifier_in_id(fields.get("id"))
        return bool(has_signs) and not is_section

    def _check_version(self, top: Record, line: int) -> None:
        version = text_of(top.get("format_version"))
        if version not in {"", *map(str, range(1, FORMAT_VERSION + 1))}:
            message = f"format_version {quoted(version)} is newer than this coinsgen reads; upgrade coinsgen"
            raise InputError("newer-format", message, Origin(self._file, line_of(top, "format_version", line)))

    def entry(self, record: Record, origin: Origin, key: str = "", section: str = "") -> Entry | None:
        for field, value in record.items():
            if fault := exceeded_limit(value):
                message = f"the field {quoted(field)} {fault}; this entry was left out"
                self._diagnostics.error("broken-entry", message, origin, key)
                return None
        fields: Record = {
            clean(name): value for name, value in with_standard_names(record, self._options).items() if value
        }
        if is_hayagriva(fields):
            return self._entry(from_hayagriva(fields), Dialect.CSL, origin, key)
        if self._dialect is Dialect.CSL or not _SIGNS_OF_CSL.isdisjoint(fields):
            return self._entry(fields, Dialect.CSL, origin, key)
        if CORRECTS in fields:
            return self._entry(fields, Dialect.PLAIN, origin, key)
        fields, parsed = tidied(without_private_fields(fields, self._options), section), None
        if name := whole_citation(fields):
            is_title = normalize_field_name(name) in {"title", "name"}
            has_title = not is_title and "title" in fields
            text = text_of(fields[name])
            parsed = parsed_citation(text, origin, self._diagnostics, must_be_sure=is_title, has_title=has_title)
            typed = fields.pop(name)
            if parsed is None and not has_title:
                fields["title"] = typed
        entry = self._entry(fields, Dialect.PLAIN, origin, key)
        if entry and parsed:
            return structs.replace(entry.completed_from(parsed), type=entry.type if "type" in fields else parsed.type)
        return entry

    def _entry(self, record: Record, dialect: Dialect, origin: Origin, key: str) -> Entry | None:
        fields: Record = {name: value for name, value in record.items() if value not in (None, "", [], {})}
        names = {normalize_field_name(name): name for name in fields}
        keys = [text_of(fields.pop(names[name])) for name in _KEY_FIELDS if name in names]
        typed = text_of(fields.pop(names["type"])) if "type" in names else ""
        draft = Draft(keys[0] if keys else key, "document", origin, self._diagnostics)
        is_csl_type = dialect is Dialect.CSL and typed in TYPES and "journal" not in names
        draft.type = typed if is_csl_type else find_type(typed)
        if not draft.type:
            draft.type = infer_type(names)
            if typed and self._diagnostics.is_first("unknown-type", typed, self._file):
                draft.warn("unknown-type", f"{quoted(typed)} is not a known type, so it was read as {draft.type}")
        custom = fields.pop(names["custom"]) if isinstance(fields.get(names.get("custom", "")), dict) else {}
        own = {clean(name): value for name, value in custom.items() if value} if isinstance(custom, dict) else {}
        fields |= {name: own.pop(name) for name in list(own) if name in _KEPT_IN_CUSTOM and name not in fields}
        for name, address in links_of(fields.pop(names.get("links", "links"), None)):
            is_own_field = name in {"doi", "arxiv", "url"} and name not in names
            fields.setdefault(name if is_own_field else f"url-{name}", address)
        has_more = {target: fields.pop(f"more-{target}", None) for target in ("authors", "editors")}
        name = ""
        try:
            for slot in plan_fields(tuple(fields), draft.type, dialect, self._options):
                name = slot.name
                fill(draft, slot.target, slot.kind, fields[name])
                if slot.kind is FieldKind.EXTRA:
                    self._report_unknown(name, draft)
            draft.extra += (
                (s.name, text_of(own[s.name])) for s in plan_fields(tuple(own), draft.type, dialect, self._options)
            )
        except (TexError, RecursionError) as error:
            self._diagnostics.error("broken-entry", f'in "{name}", {error}; this entry was left out', origin, draft.key)
            return None
        draft.values |= {f"more_{target}": True for target, flag in has_more.items() if flag}
        if draft.type == "thesis" and typed.lower() in GENRES:
            draft.values.setdefault("genre", GENRES[typed.lower()])
        if (
            not typed
            and "journal" not in names
            and CONFERENCE_NAME.search(str(draft.values.get("container_title", "")))
        ):
            draft.type = "paper-conference"
        if "collaboration" in names:
            draft.credit_collaboration()
        _mark_equal_contributors(draft, fields.get(names.get("equal-contributions", "")))
        if CORRECTS in names and not typed:
            draft.type = "document"  # which leaves the work's own
        else:
            draft.has_generic_type = typed.lower() in {"", "misc"}
        return draft.finish()

    def _report_unknown(self, name: str, draft: Draft) -> None:
        is_named = normalize_field_name(name) in {part for pair in self._options.field_names for part in pair}
        if not (is_named or is_known_field(name)) and self._diagnostics.is_first("unknown-field", name, self._file):
            advice = did_you_mean(
                normalize_field_name(name),
                field_kinds(),
                "to use it, or keep it quietly, name it under `fields` in site.yaml",
                0.8,
            )
            draft.warn("unknown-field", f"the field {quoted(name)} is kept but not understood; {advice}")


def _holds_entries(value: Value) -> bool:
    first = value[0] if isinstance(value, list) and value else value
    return isinstance(first, dict) and "title" in map(str.lower, first)


def _lists_entries(name: str, items: list[Value]) -> bool:
    if name.lower() in {"references", "papers", "publications", "pubs", "items", "entries", "works"}:
        return bool(items) and (isinstance(items[0], dict) or name != "references")
    return (
        _holds_entries(items)
        and isinstance(items[0], dict)
        and not {"author", "authors", "doi"}.isdisjoint(items[0])
        and name != "parent"
    )


def _mark_equal_contributors(draft: Draft, listed: Value) -> None:
    if equals := set(names_of(listed).names):
        authors = draft.values.get("authors", ())
        draft.values["authors"] = tuple(
            structs.replace(name, marks="*") if name in equals else name for name in authors
        )
