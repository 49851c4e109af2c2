"""Writing entries in coinsgen's own YAML form."""

import re
from collections.abc import Iterable
from typing import Any

import yaml

from coinsgen.formats.fields import EntryField, FieldKind, fields_in_order, filled_fields, has_more_names
from coinsgen.formats.records.markdown import escape_markdown
from coinsgen.formats.values.markup import write_markup
from coinsgen.formats.values.names import read_name
from coinsgen.model import Date, Entry, Name, RichText
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES

_FIELDS = fields_in_order(
    """title title_short authors editors contributors container_title container_title_short collection_title
    collection_number event_title event_place genre publisher place edition version volume issue issue_title
    number pages number_of_pages issued original_date status doi isbns issns eissn pmid pmcid arxiv url
    accessed language abstract note tags links"""
)
# People call a journal article "article", which is CSL's name for a preprint.
_TYPE_NAMES = {"article-journal": "article", "article": "preprint"}
# The YAML reader takes Markdown in these fields for links and emphasis.
_MARKDOWN_FIELDS = frozenset({"title", "container_title"})
# A number that every YAML parser reads back as the same digits, such as 2020 but not 0123.
_PLAIN_NUMBER = re.compile(r"[1-9][0-9]{0,8}")
# Wide enough that a title stays on one line, where it is easy to search for and to edit.
_LINE_WIDTH = 1000


def write_yaml(entries: Iterable[Entry]) -> str:
    """Return the entries as a YAML list, with an empty line between them."""
    return "\n".join(_list_item(_record(entry)) for entry in entries) or "[]\n"


def _list_item(record: dict[str, object]) -> str:
    dumper: Any = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return yaml.dump(
        [record], Dumper=dumper, allow_unicode=True, sort_keys=False, default_flow_style=False, width=_LINE_WIDTH
    )


def _record(entry: Entry) -> dict[str, object]:
    """Return the entry as the mapping that is written. Its extra fields go under `custom`."""
    fields: dict[str, object] = {"key": entry.key, "type": _TYPE_NAMES.get(entry.type, entry.type)}
    for field, value in filled_fields(entry, _FIELDS):
        if field.attribute == "contributors":
            fields |= {role: [_yaml_name(name) for name in entry.names_with_role(role)] for role in entry.roles}
        else:
            fields[_field_name(field, entry.type)] = _yaml_value(field, value, entry)
    record = {name: _as_number_if_plain(value) for name, value in fields.items() if value}
    if entry.extra:
        record["custom"] = dict(entry.extra)
    return record


def _field_name(field: EntryField, entry_type: str) -> str:
    """Return the name that people would give the field in a work of this type."""
    if field.attribute == "container_title" and entry_type in SERIAL_TYPES:
        return "journal"
    if field.attribute == "container_title" and entry_type in PART_TYPES:
        return "booktitle"
    if field.attribute == "publisher" and entry_type in {"thesis", "report"}:
        return "institution"
    if field.attribute == "number" and entry_type in SERIAL_TYPES:
        return "article_number"  # an article's `number` would be read back as its issue
    return field.yaml or field.attribute


def _yaml_value(field: EntryField, value: Any, entry: Entry) -> object:
    if isinstance(value, RichText):
        text = write_markup(value)
        return escape_markdown(text) if field.attribute in _MARKDOWN_FIELDS else text
    if isinstance(value, Date):
        return str(value)
    if field.kind is FieldKind.NAMES:
        names = [_yaml_name(name) for name in value]
        return [*names, "others"] if has_more_names(entry, field) else names
    if field.kind is FieldKind.TAGS:
        return list(value)
    if field.kind is FieldKind.LINK:
        return {link.kind: entry.get_link(link.kind) for link in value}
    if isinstance(value, tuple | list):
        return ", ".join(value)
    return value


def _as_number_if_plain(value: object) -> object:
    """Turn "2020" into 2020, which is written without quotation marks. Any other value stays as it is."""
    if isinstance(value, str) and _PLAIN_NUMBER.fullmatch(value):
        return int(value)
    return value


def _yaml_name(name: Name) -> object:
    """Return "Quill, Mara" if that text reads back as the same name, and else a mapping of the name's parts."""
    text = name.inverted + name.marks
    if not name.literal and text != "others" and read_name(text) == name:
        return text
    parts = {}
    for part in name.__struct_fields__:
        if value := getattr(name, part):
            parts["organization" if part == "literal" else part] = value
    return parts
