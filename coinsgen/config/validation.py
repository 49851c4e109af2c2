"""Checking hand-typed YAML against a msgspec Struct, with errors that name the line and the likely fix."""

import re
from typing import TypeVar

import msgspec
from msgspec import inspect

from coinsgen.formats.records.nodes import Value, line_of
from coinsgen.model import ConfigError, Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.utils.suggestions import did_you_mean

T = TypeVar("T")

_BOOLEANS = {**dict.fromkeys(("true", "yes", "on", "1"), True), **dict.fromkeys(("false", "no", "off", "0"), False)}
_LOCATED = re.compile(r"(.*?)(?: - at `(?:key` in `)?\$\.?(.*)`)?", re.DOTALL)
_TYPE_WORDS = {"`str`": "text", "`array`": "a list", "`object`": "name: value pairs", "`int`": "a whole number"}


def convert_settings(value: Value, model: type[T], origin: Origin, *, ignore_unknown: bool = False) -> T:
    checker = _Checker(origin, ignore_unknown)
    prepared = checker.prepare({} if value is None else value, inspect.type_info(model), "", origin.line)
    try:
        return msgspec.convert(prepared, model, strict=False)
    except msgspec.ValidationError as error:
        cause, path = located.groups("") if (located := _LOCATED.fullmatch(str(error))) else (str(error), "")
        for name, words in _TYPE_WORDS.items():
            cause = cause.replace(name, words)
        cause = cause.replace("Object missing required field", "this needs")
        # A section's own check opens with the name of the key that it is about.
        if (key := re.match(r"\w+", cause)) and (line := checker.lines.get(f"{path}.{key[0]}".lstrip("."))):
            checker.lines[path] = line
        raise checker.error(path, cause[:1].lower() + cause[1:]) from None


class _Checker:
    """Walks a value beside its type: forgives what people vary, and notes each path's line."""

    def __init__(self, origin: Origin, ignore_unknown: bool) -> None:
        self._ignore_unknown = ignore_unknown
        self._origin = origin
        self.lines: dict[str, int] = {}

    def error(self, path: str, cause: str, code: str = "bad-setting") -> ConfigError:
        line = self.lines.get(path) or self.lines.get(path.partition("[...]")[0], self._origin.line)
        return ConfigError(code, f"{path}: {cause}" if path else cause, Origin(self._origin.file, line))

    def prepare(self, value: Value, kind: inspect.Type, path: str, line: int) -> object:
        self.lines[path] = line
        if isinstance(kind, inspect.Metadata):
            kind = kind.type
        if isinstance(kind, inspect.UnionType):
            return self.prepare(value, kind.types[0], path, line)
        if isinstance(kind, inspect.StructType):
            return self._struct(value, kind, path, line)
        if isinstance(kind, inspect.VarTupleType):
            items: list[Value] = value if isinstance(value, list) else [value]
            return [
                self.prepare(item, kind.item_type, f"{path}[{index}]", line_of(items, index, line))
                for index, item in enumerate(item for item in items if item is not None)
            ]
        if isinstance(kind, inspect.DictType) and isinstance(value, dict):
            return {
                name: self.prepare(item or "", kind.value_type, f"{path}.{name}", line_of(value, name, line))
                for name, item in value.items()
            }
        return self._scalar(value.strip(), kind, path) if isinstance(value, str) else value

    def _struct(self, value: Value, kind: inspect.StructType, path: str, line: int) -> object:
        fields = {field.encode_name: field.type for field in kind.fields}
        if isinstance(value, str) and path:
            value = {next(iter(fields)): value}  # "resolver: URL" is short for "resolver: {base: URL}"
        if not isinstance(value, dict):
            raise self.error(path, "expected lines of the form name: value")
        prepared = {}
        for typed, item in value.items():
            name = re.sub(r"[ -]", "_", typed.strip().lower())
            inner = f"{path}.{name}" if path else name
            self.lines[inner] = line_of(value, typed, line)
            if name not in fields and self._ignore_unknown:
                continue
            if name not in fields:
                raise self.error(inner, f"there is no such setting; {did_you_mean(name, fields)}", "unknown-setting")
            if item is not None:
                prepared[name] = self.prepare(item, fields[name], inner, self.lines[inner])
        return prepared

    def _scalar(self, text: str, kind: inspect.Type, path: str) -> object:
        if isinstance(kind, inspect.BoolType):
            if text.lower() not in _BOOLEANS:
                raise self.error(path, f"{quoted(text)} should be true or false")
            return _BOOLEANS[text.lower()]
        if isinstance(kind, inspect.LiteralType):
            choices = {str(choice): choice for choice in kind.values}
            if text.lower() not in choices:
                raise self.error(path, f"{quoted(text)} is not a choice here; {did_you_mean(text, choices)}")
            return choices[text.lower()]
        return text
