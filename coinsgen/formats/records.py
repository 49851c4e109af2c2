"""Entries from YAML and JSON records, in coinsgen's own form or in CSL's."""

import json
import re
from collections.abc import Iterator, Sequence

from msgspec import structs

from coinsgen.formats.date_text import read_date
from coinsgen.formats.draft import Draft
from coinsgen.formats.entry_types import GENRES, find_type, infer_type
from coinsgen.formats.fields import Dialect, Kind, normal_name, plan_fields
from coinsgen.formats.json_tree import load_json_entries
from coinsgen.formats.markup import read_markup
from coinsgen.formats.name_text import NameList, read_name, read_names
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.tex import TexError
from coinsgen.formats.tree import Value, line_of
from coinsgen.formats.yaml_tree import load_yaml_entries
from coinsgen.model import Date, Diagnostics, Entry, Link, Name, Origin
from coinsgen.model.dates import SEASONS
from coinsgen.model.diagnostics import quoted
from coinsgen.model.entry import TYPES
from coinsgen.model.errors import InputError
from coinsgen.model.text import clean, squeeze

#: The version of the YAML entry format. A file may state it, as `format_version`, beside `references`.
FORMAT_VERSION = 1

_KEY_FIELDS = ("key", "citation-key", "citekey", "id")
_SIGNS_OF_AN_ENTRY = frozenset("title name author authors editor editors doi type issued year journal url".split())
_SIGNS_OF_CSL = frozenset({"issued", "container-title", "id"})
# Spreadsheets and data frames turn 2020 into 2020.0.
_WHOLE_NUMBERS = frozenset({"year", "month", "day", "volume", "issue", "pages", "pmid", "number_of_pages", "isbn"})
_WHOLE_FLOAT = re.compile(r"^(\d+)\.0+$")
_NAME_PARTS = {
    **dict.fromkeys(("family", "last", "surname", "last-name", "lastname", "family-names"), "family"),
    **dict.fromkeys(("given", "first", "first-name", "firstname", "given-names"), "given"),
    **dict.fromkeys(("literal", "organization", "organisation"), "literal"),
    **dict.fromkeys(("particle", "non-dropping-particle"), "particle"),
    "dropping-particle": "dropping_particle",
    "suffix": "suffix",
    "marks": "marks",
}

Record = dict[str, Value]


def read_yaml(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    (document,) = documents
    reader = RecordReader(document.file, Dialect.PLAIN, options, diagnostics)
    return [entry for value in load_yaml_entries(document, diagnostics) for entry in reader.entries(value)]


def read_json(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    (document,) = documents
    reader = RecordReader(document.file, Dialect.CSL, options, diagnostics)
    return [entry for value in load_json_entries(document, diagnostics) for entry in reader.entries(value)]


class RecordReader:
    def __init__(self, file: str, dialect: Dialect, options: ReadOptions, diagnostics: Diagnostics) -> None:
        self._file = file
        self._dialect = dialect
        self._options = options
        self._diagnostics = diagnostics

    def entries(self, value: Value, line: int = 1, key: str = "") -> Iterator[Entry]:
        """The entries in a list, a mapping from key to entry, or sections that hold either."""
        if isinstance(value, list):
            for index, item in enumerate(value):
                yield from self.entries(item, line_of(value, index, line))
        elif isinstance(value, dict) and _is_entry(value):
            if entry := self.entry(value, Origin(self._file, line), key):
                yield entry
        elif isinstance(value, dict) and any(isinstance(item, list | dict) for item in value.values()):
            self._check_version(value, line)
            for name, item in value.items():
                if isinstance(item, list | dict):
                    yield from self.entries(item, line_of(value, name, line), name)
        elif value and (not isinstance(value, dict) or any(value.values())):
            message = f"{quoted(_text(value))} is not an entry, which has fields such as title; it was left out"
            self._diagnostics.error("broken-entry", message, Origin(self._file, line), key)

    def _check_version(self, top: Record, line: int) -> None:
        version = _text(top.get("format_version"))
        if version not in {"", *map(str, range(1, FORMAT_VERSION + 1))}:
            message = f"format_version {quoted(version)} is newer than this coinsgen reads; upgrade coinsgen"
            raise InputError("newer-format", message, Origin(self._file, line_of(top, "format_version", line)))

    def entry(self, record: Record, origin: Origin, key: str = "") -> Entry | None:
        fields: Record = {clean(name): value for name, value in record.items() if value not in (None, "", [], {})}
        names = {normal_name(name): name for name in fields}
        is_csl = self._dialect is Dialect.CSL or not _SIGNS_OF_CSL.isdisjoint(names)
        keys = [_text(fields.pop(names[name])) for name in _KEY_FIELDS if name in names]
        typed = _text(fields.pop(names["type"])) if "type" in names else ""
        draft = Draft(keys[0] if keys else key, "document", origin, self._diagnostics)
        draft.type = typed if is_csl and typed in TYPES and "journal" not in names else find_type(typed)
        if not draft.type:
            draft.type = infer_type(names)
            if typed and self._diagnostics.is_first("unknown-type", typed, self._file):
                draft.warn("unknown-type", f"{quoted(typed)} is not a known type, so it was read as {draft.type}")
        custom = fields.pop(names["custom"]) if isinstance(fields.get(names.get("custom", "")), dict) else {}
        fields = {**(custom if isinstance(custom, dict) else {}), **fields}
        for name, address in _links(fields.pop(names.get("links", "links"), None)):
            is_own_field = name in {"doi", "arxiv", "url"} and name not in names
            fields.setdefault(name if is_own_field else f"url-{name}", address)
        has_more = {target: fields.pop(f"more-{target}", None) for target in ("authors", "editors")}
        name = ""
        try:
            dialect = Dialect.CSL if is_csl else Dialect.PLAIN
            for slot in plan_fields(tuple(fields), draft.type, dialect, self._options):
                name = slot.name
                _fill(draft, slot.target, slot.kind, fields[name])
        except (TexError, RecursionError) as error:
            self._diagnostics.error("broken-entry", f'in "{name}", {error}; this entry was left out', origin, draft.key)
            return None
        draft.values |= {f"more_{target}": True for target, flag in has_more.items() if flag}
        if draft.type == "thesis" and typed.lower() in GENRES:
            draft.values.setdefault("genre", GENRES[typed.lower()])
        return draft.finish(is_vague=typed.lower() in {"", "misc"})


def _is_entry(record: Record) -> bool:
    signs = [value for name, value in record.items() if value and normal_name(name) in _SIGNS_OF_AN_ENTRY]
    # A section may be called "journal", and a pandoc metadata block has a title beside its references.
    return not isinstance(record.get("references"), list) and any(not _holds_entries(value) for value in signs)


def _holds_entries(value: Value) -> bool:
    first = value[0] if isinstance(value, list) and value else value
    return isinstance(first, dict) and "title" in map(str.lower, first)


def _fill(draft: Draft, target: str, kind: Kind, value: Value) -> None:
    if kind is Kind.RICH or kind is Kind.PARAGRAPHS:
        source = clean(value) if isinstance(value, str) else _text(value)
        draft.values[target] = read_markup(source, paragraphs=kind is Kind.PARAGRAPHS)
    elif kind is Kind.NAMES:
        draft.add_names(target, _names(value))
    elif kind is Kind.DATE:
        draft.values[target] = _csl_date(value) if isinstance(value, dict | list) else _text(value)
    elif kind is Kind.TAGS:
        if isinstance(value, list):
            draft.tags += map(_text, value)
        else:
            draft.add_tags(_text(value))
    elif kind is Kind.LINK:
        draft.links += (Link(target, _text(address)) for address in (value if isinstance(value, list) else [value]))
    elif kind is Kind.EXTRA:
        draft.extra.append((target, _text(value)))
    elif target in _WHOLE_NUMBERS:
        draft.values[target] = _WHOLE_FLOAT.sub(r"\1", _text(value))
    else:
        draft.values[target] = _text(value[0] if kind is Kind.ADDRESS and isinstance(value, list) else value)


def _text(value: object) -> str:
    if isinstance(value, str):
        return squeeze(clean(value))
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return ", ".join(map(_text, value))
    return "" if value is None else clean(json.dumps(value, ensure_ascii=False))


def _links(value: Value) -> Iterator[tuple[str, Value]]:
    """`links` as a mapping from kind to address, or as a list of such, of {name, url} or of addresses."""
    for item in value if isinstance(value, list) else [value]:
        if isinstance(item, str):
            yield "website", item
        elif isinstance(item, dict) and isinstance(item.get("url"), str) and item.keys() & {"name", "label"}:
            yield normal_name(_text(item.get("name") or item.get("label"))), item["url"]
        elif isinstance(item, dict):
            yield from ((normal_name(clean(kind)), address) for kind, address in item.items() if address)


def _names(value: Value) -> NameList:
    if isinstance(value, str):
        return read_names(_text(value))
    names = [name for item in (value if isinstance(value, list) else [value]) if item and (name := _name(item))]
    has_more = bool(names) and re.fullmatch(r"others|et al\.?", str(names[-1])) is not None
    return NameList(tuple(name for name in names[: len(names) - has_more] if name.surname), has_more)


def _name(value: Value) -> Name:
    if not isinstance(value, dict):
        return read_name(_text(value))
    parts = {
        _NAME_PARTS[part]: _text(text) for name, text in value.items() if (part := normal_name(name)) in _NAME_PARTS
    }
    if not parts.get("family") and not parts.get("literal"):
        return read_name(_text(value.get("name"))) if "name" in value else Name(family=parts.get("given", ""))
    return Name(**parts)


def _csl_date(value: list[Value] | Record) -> Date | str:
    """A date object of CSL-JSON or CSL-YAML; or its text, where that is all it has."""
    if isinstance(value, list):
        ends = [_csl_date(item) if isinstance(item, dict | list) else _text(item) for item in value]
        return (
            "/".join(map(str, ends))
            if any(isinstance(item, dict | list) for item in value)
            else "-".join(map(str, ends))
        )
    words = _text(value.get("literal") or value.get("raw"))
    ranges = value.get("date-parts") or [[value.get(part) for part in ("year", "month", "day")]]
    rows = [row for row in ranges if isinstance(row, list)] or [ranges] if isinstance(ranges, list) else []
    typed = "/".join(filter(None, ("-".join(_text(part).removesuffix(".0") for part in row if part) for row in rows)))
    date = read_date(typed).date
    if not typed or read_date(words).date.parts == date.parts:
        return words
    season = _text(value.get("season")).lower().replace("autumn", "fall")
    number = int(season) if season in {"1", "2", "3", "4"} else SEASONS.index(season) + 1 if season in SEASONS else 0
    return structs.replace(date, season=number) if number and date.year and not date.month else typed
