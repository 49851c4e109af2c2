"""Turning one record of named values into an entry. YAML, JSON, RIS, tables and the services all end here."""

from msgspec import structs

from coinsgen.formats.draft import Draft
from coinsgen.formats.fields import (
    CORRECTS,
    FIELDS,
    Dialect,
    FieldKind,
    field_kinds,
    is_known_field,
    normalize_field_name,
    plan_fields,
    with_standard_names,
    without_private_fields,
)
from coinsgen.formats.fields.names import NON_CSL_ROLES
from coinsgen.formats.hayagriva import from_hayagriva, is_hayagriva
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.records.corrections import split_correction
from coinsgen.formats.records.hand_kept import find_citation_field, parse_citation, with_standard_fields
from coinsgen.formats.records.nodes import Record, Value, as_list, exceeded_limit
from coinsgen.formats.records.values import links_of, names_of, store_field, text_of
from coinsgen.formats.tex import TexError
from coinsgen.formats.values.labelled_links import links_in_field
from coinsgen.formats.values.types import CONFERENCE_NAME, GENRES, find_type, infer_type
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.model.entry import TYPES
from coinsgen.model.text import clean
from coinsgen.utils.suggestions import did_you_mean

#: The name that each field has in a record, by its normalized name: {"short-title": "Short Title"}.
FieldNames = dict[str, str]

_KEY_FIELDS = ("key", "citation-key", "citekey", "id")
# A record with one of these fields is in CSL's form, whatever file it is in.
_CSL_ONLY_FIELDS = frozenset({"issued", "container-title"})
# People write these, and programs that write CSL never do.
_HAND_KEPT_FIELDS = frozenset("key authors editors venue booktitle year date pages tags links".split())
# What the CSL-JSON writer puts under `custom`. Everything else there is an extra field.
_STANDARD_CUSTOM_FIELDS = frozenset(
    {"more-authors", "more-editors", *NON_CSL_ROLES}
    | {field.attribute for field in FIELDS if not field.csl and field.attribute != "contributors"}
)
# Unknown fields are common and mostly meant, so only a very similar name is suggested.
_MIN_SUGGESTION_SIMILARITY = 0.8


class RecordReader:
    """Reads the records of one file, each of which maps field names to values."""

    def __init__(self, file: str, dialect: Dialect, options: ReadOptions, diagnostics: Diagnostics) -> None:
        self._file = file
        self._dialect = dialect
        self._options = options
        self._diagnostics = diagnostics

    def entry(self, record: Record, origin: Origin, key: str = "", section: str = "") -> Entry | None:
        """Return the record's entry, or report an error and return None.

        `key` is used if the record has none of its own. `section` is the heading that it stands under, such as a year.
        """
        for name, value in record.items():
            if problem := exceeded_limit(value):
                message = f"the field {quoted(name)} {problem}; this entry was left out"
                self._diagnostics.error("broken-entry", message, origin, key)
                return None
        renamed = with_standard_names(record, self._options)
        fields: Record = {clean(name): value for name, value in renamed.items() if value}
        if CORRECTS in fields:
            return self._read_correction(renamed, origin, key)
        if is_hayagriva(fields):
            return self._read(from_hayagriva(fields), Dialect.CSL, origin, key)
        if self._dialect is Dialect.CSL or _is_in_csl_form(fields):
            return self._read(fields, Dialect.CSL, origin, key)
        fields = with_standard_fields(without_private_fields(fields, self._options), section)
        return self._read_hand_kept(fields, origin, key)

    def _read_correction(self, record: Record, origin: Origin, key: str) -> Entry | None:
        """Read a record that corrects another. Its empty values count, and it has a type only if it states one."""
        fields, extra = split_correction({clean(name): value for name, value in record.items()})
        dialect = self._dialect if "type" in fields else Dialect.PLAIN
        entry = self._read({"type": "document"} | fields, dialect, origin, key)
        return structs.replace(entry, extra=(*extra, *entry.extra)) if entry else None

    def _read_hand_kept(self, fields: Record, origin: Origin, key: str) -> Entry | None:
        """Read a record that somebody typed. If a field holds a whole citation, that supplies what the rest lacks."""
        citation_field = find_citation_field(fields)
        if not citation_field:
            return self._read(fields, Dialect.PLAIN, origin, key)
        is_in_title = normalize_field_name(citation_field) in {"title", "name"}
        has_title = not is_in_title and "title" in fields
        citation = fields.pop(citation_field)
        parsed = parse_citation(
            text_of(citation), origin, self._diagnostics, may_be_title=is_in_title, has_title=has_title
        )
        if parsed is None and not has_title:
            fields["title"] = citation
        entry = self._read(fields, Dialect.PLAIN, origin, key)
        if entry is None or parsed is None:
            return entry
        entry_type = entry.type if "type" in fields else parsed.type
        return structs.replace(entry.completed_from(parsed), type=entry_type)

    def _read(self, record: Record, dialect: Dialect, origin: Origin, key: str) -> Entry | None:
        """Read a record whose fields are in their usual form."""
        fields: Record = {name: value for name, value in record.items() if value not in (None, "", [], {})}
        names: FieldNames = {normalize_field_name(name): name for name in fields}

        keys = [text_of(fields.pop(names[name])) for name in _KEY_FIELDS if name in names]
        draft = Draft(keys[0] if keys else key, "document", origin, self._diagnostics)
        stated_type = text_of(fields.pop(names["type"])) if "type" in names else ""
        draft.type = self._entry_type(stated_type, names, dialect, draft)

        extra_fields = _take_custom(fields, names)
        _spread_links(fields, names)
        more_names = [role for role in ("authors", "editors") if fields.pop(f"more-{role}", None)]
        if not self._fill(draft, fields, dialect):
            return None
        for field in plan_fields(tuple(extra_fields), draft.type, dialect, self._options):
            draft.extra.append((field.name, text_of(extra_fields[field.name])))
        draft.values |= {f"more_{role}": True for role in more_names}

        _refine_type(draft, stated_type, names)
        if "collaboration" in names:
            draft.credit_collaboration()
        if "equal-contributions" in names:
            _mark_equal_contributors(draft, fields.get(names["equal-contributions"]))
        return draft.finish()

    def _entry_type(self, stated_type: str, names: FieldNames, dialect: Dialect, draft: Draft) -> str:
        """Return the CSL type that the record states, or else the one that its field names suggest."""
        # CSL's "article" is a preprint, but somebody who also writes `journal` means a journal article.
        if dialect is Dialect.CSL and stated_type in TYPES and "journal" not in names:
            return stated_type
        if entry_type := find_type(stated_type):
            return entry_type
        entry_type = infer_type(names)
        if stated_type and self._diagnostics.is_first_report("unknown-type", stated_type, self._file):
            draft.warn("unknown-type", f"{quoted(stated_type)} is not a known type, so it was read as {entry_type}")
        return entry_type

    def _fill(self, draft: Draft, fields: Record, dialect: Dialect) -> bool:
        """Put each field's value in the draft. If one cannot be read, report an error and return False."""
        for field in plan_fields(tuple(fields), draft.type, dialect, self._options):
            try:
                store_field(draft, field.target, field.kind, fields[field.name])
            except (TexError, RecursionError) as error:
                message = f'in "{field.name}", {error}; this entry was left out'
                self._diagnostics.error("broken-entry", message, draft.origin, draft.key)
                return False
            if field.kind is FieldKind.EXTRA and not links_in_field(field.name, text_of(fields[field.name])):
                self._warn_if_unknown(field.name, draft)
        return True

    def _warn_if_unknown(self, name: str, draft: Draft) -> None:
        """Warn, once for each file, about a field that neither coinsgen nor `fields` in site.yaml knows."""
        normalized = normalize_field_name(name)
        is_in_settings = any(normalized in pair for pair in self._options.field_names)
        if is_in_settings or is_known_field(name):
            return
        if self._diagnostics.is_first_report("unknown-field", normalized, self._file):
            general_advice = "to use it, or keep it quietly, name it under `fields` in site.yaml"
            advice = did_you_mean(normalized, field_kinds(), general_advice, _MIN_SUGGESTION_SIMILARITY)
            draft.warn("unknown-field", f"the field {quoted(name)} is kept but not understood; {advice}")


def _is_in_csl_form(fields: Record) -> bool:
    """Tell whether a record of a YAML file or a table has CSL's meanings.

    CSL's "article" is a preprint, so that type needs more proof than one field name, which people also borrow. A
    program gives an `id` or a date in parts, and each name in parts.
    """
    if _CSL_ONLY_FIELDS.isdisjoint(fields):
        return False
    if fields.get("type") != "article":
        return True
    has_typed_names = any(isinstance(name, str) for name in as_list(fields.get("author", [])))
    has_id_or_date_parts = "id" in fields or isinstance(fields.get("issued"), dict | list)
    return has_id_or_date_parts and not has_typed_names and _HAND_KEPT_FIELDS.isdisjoint(fields)


def _take_custom(fields: Record, names: FieldNames) -> Record:
    """Remove `custom` from the fields. Its standard fields join the others, and the rest are returned."""
    custom = fields.get(names.get("custom", ""))
    if not isinstance(custom, dict):
        return {}
    del fields[names["custom"]]
    extra_fields: Record = {clean(name): value for name, value in custom.items() if value}
    for name in list(extra_fields):
        if name in _STANDARD_CUSTOM_FIELDS and name not in fields:
            fields[name] = extra_fields.pop(name)
    return extra_fields


def _spread_links(fields: Record, names: FieldNames) -> None:
    """Replace `links` by a field for each link, so that `links: {code: URL}` becomes `url-code: URL`."""
    for kind, url in links_of(fields.pop(names.get("links", "links"), None)):
        fills_own_field = kind in {"doi", "arxiv", "url"} and kind not in names
        fields.setdefault(kind if fills_own_field else f"url-{kind}", url)


def _refine_type(draft: Draft, stated_type: str, names: FieldNames) -> None:
    """Settle what depends on both the stated type and the values: a thesis's genre, and an untyped conference paper."""
    if draft.type == "thesis" and stated_type.lower() in GENRES:
        draft.values.setdefault("genre", GENRES[stated_type.lower()])
    draft.has_generic_type = stated_type.lower() in {"", "misc"}
    venue = str(draft.values.get("container_title", ""))
    if not stated_type and "journal" not in names and CONFERENCE_NAME.search(venue):
        draft.type = "paper-conference"


def _mark_equal_contributors(draft: Draft, listed: Value) -> None:
    """Put an asterisk on each author whom `listed` names."""
    if equal_contributors := set(names_of(listed).names):
        draft.values["authors"] = tuple(
            structs.replace(name, marks="*") if name in equal_contributors else name
            for name in draft.values.get("authors", ())
        )
