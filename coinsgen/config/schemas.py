"""JSON Schemas for editors, made from the same definitions that the readers use.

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
# Scalars are read as the text typed, whatever a YAML parser takes them for.
_TEXT: Schema = {"type": ["string", "number", "boolean", "null"]}


def schemas() -> dict[str, str]:
    made = {
        "site.schema.json": {"title": "coinsgen site.yaml", **_of_type(inspect.type_info(Config), is_top=True)},
        "entries.schema.json": {"title": "coinsgen entries", **_entries()},
    }
    return {name: json.dumps({"$schema": _DIALECT, **schema}, indent=1) + "\n" for name, schema in made.items()}


def _one_or_many(item: Schema) -> Schema:
    return {"anyOf": [item, {"type": "array", "items": item}]}


def _of_type(kind: inspect.Type, *, is_top: bool = False) -> Schema:
    if isinstance(kind, inspect.UnionType):
        return _of_type(kind.types[0])
    if isinstance(kind, inspect.VarTupleType):
        return _one_or_many(_of_type(kind.item_type))
    if isinstance(kind, inspect.DictType):
        return {"type": ["object", "null"], "additionalProperties": _of_type(kind.value_type)}
    if isinstance(kind, inspect.StructType):
        return {
            "type": ["object", "null"] if is_top else ["object", "string", "null"],
            "properties": {field.encode_name: _of_type(field.type) for field in kind.fields},
            "required": [field.encode_name for field in kind.fields if field.required],
            "additionalProperties": False,
        }
    if isinstance(kind, inspect.LiteralType):
        numbers = [float(value) for value in map(str, kind.values) if value.replace(".", "").isdigit()]
        return {"enum": [*kind.values, *numbers, *([False] if "off" in kind.values else [])]}
    if isinstance(kind, inspect.IntType):
        return {"type": ["integer", "null"], **({} if kind.ge is None else {"minimum": kind.ge})}
    if isinstance(kind, inspect.BoolType):
        return {"enum": [True, False, "yes", "no", "on", "off", None]}
    return _TEXT


def _entries() -> Schema:
    text: Schema = {"$ref": "#/$defs/text"}
    shapes: dict[FieldKind, Schema] = {
        FieldKind.NAMES: _one_or_many({"anyOf": [text, {"type": "object", "additionalProperties": text}]}),
        FieldKind.DATE: {"anyOf": [text, {"type": ["object", "array"]}]},
        **dict.fromkeys((FieldKind.TAGS, FieldKind.LINK, FieldKind.ADDRESS, FieldKind.TEXT), _one_or_many(text)),
    }
    names = {
        spelling: shapes.get(kind, text)
        for name, kind in field_kinds().items()
        for spelling in (name, name.replace("-", "_"))
    }
    links = _one_or_many({"anyOf": [text, {"type": "object"}]})
    entry: Schema = {
        "type": "object",
        "properties": {"key": text, "type": text, "links": links, **dict(sorted(names.items()))},
    }
    listed: Schema = {"type": "array", "items": {"$ref": "#/$defs/entry"}}
    keyed = {
        "type": "object",
        "properties": {"format_version": {"const": 1}},
        "additionalProperties": {"anyOf": [{"$ref": "#/$defs/entry"}, listed]},
    }
    return {"anyOf": [listed, keyed], "$defs": {"text": _TEXT, "entry": entry}}


if __name__ == "__main__":
    for file_name, content in schemas().items():
        Path(sys.argv[1], file_name).write_text(content, "utf-8", newline="\n")
