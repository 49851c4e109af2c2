"""JSON Schemas for editors, made from the same definitions that the readers use.

To write them again after a setting or a field has changed, run:

    python -m coinsgen.config.schemas docs/schemas
"""

import json
import sys
from pathlib import Path

from msgspec import inspect

from coinsgen.config.settings import Config
from coinsgen.formats.fields import FieldKind, field_kinds

Schema = dict[str, object]

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
# Scalars are read as the text that was written, even where an editor's YAML parser sees a number or a boolean.
_TEXT: Schema = {"type": ["string", "number", "boolean", "null"]}
_TEXT_REFERENCE: Schema = {"$ref": "#/$defs/text"}
_ENTRY_REFERENCE: Schema = {"$ref": "#/$defs/entry"}


def schemas() -> dict[str, str]:
    """Return the text of each schema by its file name."""
    by_file = {
        "site.schema.json": {"title": "coinsgen site.yaml", **_site_schema()},
        "entries.schema.json": {"title": "coinsgen entries", **_entries_schema()},
    }
    return {name: json.dumps({"$schema": _DIALECT, **schema}, indent=1) + "\n" for name, schema in by_file.items()}


def _one_or_many(item: Schema) -> Schema:
    return {"anyOf": [item, {"type": "array", "items": item}]}


def _site_schema() -> Schema:
    """Return the schema of site.yaml. Unlike a section, the whole file cannot be shortened to one text."""
    return {**_setting_schema(inspect.type_info(Config)), "type": ["object", "null"]}


def _setting_schema(kind: inspect.Type) -> Schema:
    """Return the schema for a setting of the given type, with the short forms that `validation` accepts."""
    if isinstance(kind, inspect.UnionType):  # the only unions are `X | None` and `X | tuple[X, ...]`
        lists = [each for each in kind.types if isinstance(each, inspect.VarTupleType)]
        return _setting_schema((lists or kind.types)[0])
    if isinstance(kind, inspect.VarTupleType):
        return _one_or_many(_setting_schema(kind.item_type))
    if isinstance(kind, inspect.DictType):
        return {"type": ["object", "null"], "additionalProperties": _setting_schema(kind.value_type)}
    if isinstance(kind, inspect.StructType):
        return {
            "type": ["object", "string", "null"],
            "properties": {field.encode_name: _setting_schema(field.type) for field in kind.fields},
            "required": [field.encode_name for field in kind.fields if field.required],
            "additionalProperties": False,
        }
    if isinstance(kind, inspect.LiteralType):
        return _choices_schema(kind)
    if isinstance(kind, inspect.IntType):
        schema: Schema = {"type": ["integer", "null"]}
        if kind.ge is not None:
            schema["minimum"] = kind.ge
        return schema
    if isinstance(kind, inspect.BoolType):
        return {"enum": [True, False, "yes", "no", "on", "off", None]}
    return _TEXT


def _choices_schema(kind: inspect.LiteralType) -> Schema:
    """Return the schema for a fixed set of choices. An editor reads a bare 1.0 as a number, and off as false."""
    choices: list[object] = list(kind.values)
    for choice in map(str, kind.values):
        if choice.replace(".", "").isdigit():
            choices.append(float(choice))
    if "off" in kind.values:
        choices.append(False)
    return {"enum": choices}


def _entries_schema() -> Schema:
    """Return the schema of a YAML bibliography, which is a list of entries or a mapping from keys to entries."""
    as_list: Schema = {"type": "array", "items": _ENTRY_REFERENCE}
    as_mapping = {
        "type": "object",
        "properties": {"format_version": {"const": 1}},
        "additionalProperties": {"anyOf": [_ENTRY_REFERENCE, as_list]},
    }
    return {"anyOf": [as_list, as_mapping], "$defs": {"text": _TEXT, "entry": _entry_schema()}}


def _entry_schema() -> Schema:
    """Return the schema of one entry, in which a field's name may have hyphens or underscores."""
    fields = {}
    for name, kind in field_kinds().items():
        fields[name] = _field_schema(kind)
        fields[name.replace("-", "_")] = _field_schema(kind)
    links = _one_or_many({"anyOf": [_TEXT_REFERENCE, {"type": "object"}]})
    properties = {"key": _TEXT_REFERENCE, "type": _TEXT_REFERENCE, "links": links}
    properties.update(sorted(fields.items()))
    return {"type": "object", "properties": properties}


def _field_schema(kind: FieldKind) -> Schema:
    if kind is FieldKind.NAMES:
        name_in_parts = {"type": "object", "additionalProperties": _TEXT_REFERENCE}
        return _one_or_many({"anyOf": [_TEXT_REFERENCE, name_in_parts]})
    if kind is FieldKind.DATE:
        return {"anyOf": [_TEXT_REFERENCE, {"type": ["object", "array"]}]}
    if kind in {FieldKind.TAGS, FieldKind.LINK, FieldKind.VERBATIM, FieldKind.TEXT}:
        return _one_or_many(_TEXT_REFERENCE)
    return _TEXT_REFERENCE


if __name__ == "__main__":
    for file_name, content in schemas().items():
        Path(sys.argv[1], file_name).write_text(content, "utf-8", newline="\n")
