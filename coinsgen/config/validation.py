"""Checking hand-written YAML against a class of settings, with errors that name the line and the likely fix.

A setting is named by its path from the top of the file, such as `people[0].name`. The top itself has an empty path.
"""

import re
from typing import TypeVar

import msgspec
from msgspec import inspect

from coinsgen.formats.records.nodes import Value, line_of
from coinsgen.model import ConfigError, Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.utils.suggestions import did_you_mean

T = TypeVar("T")

_TRUE_WORDS = frozenset({"true", "yes", "on", "1"})
_FALSE_WORDS = frozenset({"false", "no", "off", "0"})
# The end of an error from msgspec, such as " - at `$.people[0]`" or " - at `key` in `$.checks`".
_ERROR_LOCATION = re.compile(r" - at `(?:key` in `)?\$\.?(?P<path>.*)`\Z", re.DOTALL)
# The terms in msgspec's errors, each with the words that users are shown in its place.
_PLAIN_WORDS = {
    "`str`": "text",
    "`array`": "a list",
    "`object`": "name: value pairs",
    "`int`": "a whole number",
    "Object missing required field": "this needs",
}


def convert_settings(value: Value, model: type[T], origin: Origin, *, ignore_unknown: bool = False) -> T:
    """Return loaded YAML as an instance of the Struct class `model`, or raise ConfigError at the first mistake.

    `origin` is where the YAML starts. A key that `model` lacks is a mistake, unless `ignore_unknown` is true.
    """
    if value is None:
        value = {}
    normalizer = _SettingsNormalizer(origin, ignore_unknown)
    normalized = normalizer.normalize(value, inspect.type_info(model), "", origin.line)
    try:
        return msgspec.convert(normalized, model, strict=False)
    except msgspec.ValidationError as error:
        raise normalizer.explain(error) from None


class _SettingsNormalizer:
    """Rewrites the short and loose forms that users may write into those that msgspec accepts.

    It notes the line of every setting on the way, so that it can also say where an error from msgspec belongs.
    """

    def __init__(self, origin: Origin, ignore_unknown: bool) -> None:
        self._origin = origin
        self._ignore_unknown = ignore_unknown
        self._lines: dict[str, int] = {}  # by the path of the setting

    def normalize(self, value: Value, kind: inspect.Type, path: str, line: int) -> object:
        """Return the value of the setting at `path` and `line` in the form that its type `kind` requires."""
        self._lines[path] = line
        if isinstance(kind, inspect.Metadata):
            kind = kind.type
        if isinstance(kind, inspect.UnionType):  # the only unions are `X | None` and `X | tuple[X, ...]`
            lists = [each for each in kind.types if isinstance(each, inspect.VarTupleType)]
            others = [each for each in kind.types if each not in lists]
            return self.normalize(value, lists[0] if lists and isinstance(value, list) else others[0], path, line)
        if isinstance(kind, inspect.StructType):
            return self._normalize_section(value, kind, path, line)
        if isinstance(kind, inspect.VarTupleType):
            return self._normalize_list(value, kind, path, line)
        if isinstance(kind, inspect.DictType) and isinstance(value, dict):
            return {
                name: self.normalize(item or "", kind.value_type, f"{path}.{name}", line_of(value, name, line))
                for name, item in value.items()
            }
        if isinstance(value, str):
            return self._normalize_scalar(value.strip(), kind, path)
        return value

    def explain(self, error: msgspec.ValidationError) -> ConfigError:
        """Return an error from msgspec in plain words, with the line of the setting that it is about."""
        cause = str(error)
        path = ""
        if location := _ERROR_LOCATION.search(cause):
            cause = cause[: location.start()]
            path = location["path"]
        for term, words in _PLAIN_WORDS.items():
            cause = cause.replace(term, words)
        # A message from a section's own check starts with the name of a setting, whose line is more exact.
        if first_word := re.match(r"\w+", cause):
            setting_line = self._lines.get(f"{path}.{first_word[0]}".lstrip("."))
            if setting_line:
                self._lines[path] = setting_line
        return self._error(path, cause[:1].lower() + cause[1:])

    def _normalize_section(self, value: Value, kind: inspect.StructType, path: str, line: int) -> dict[str, object]:
        """Return a section with its keys in lower case with underscores, and without the keys that have no value."""
        field_types = {field.encode_name: field.type for field in kind.fields}
        if isinstance(value, str) and path:
            first_field = next(iter(field_types))
            value = {first_field: value}  # "resolver: URL" is short for "resolver: {base: URL}"
        if not isinstance(value, dict):
            raise self._error(path, "expected lines of the form name: value")
        section = {}
        for raw_name, item in value.items():
            name = re.sub(r"[ -]", "_", raw_name.strip().lower())
            item_path = f"{path}.{name}" if path else name
            item_line = line_of(value, raw_name, line)
            self._lines[item_path] = item_line
            if name not in field_types:
                if self._ignore_unknown:
                    continue
                advice = did_you_mean(name, field_types)
                raise self._error(item_path, f"there is no such setting; {advice}", "unknown-setting")
            if item is not None:
                section[name] = self.normalize(item, field_types[name], item_path, item_line)
        return section

    def _normalize_list(self, value: Value, kind: inspect.VarTupleType, path: str, line: int) -> list[object]:
        """Return a list without its empty items. A single value stands for a list of one."""
        items: list[Value] = value if isinstance(value, list) else [value]
        filled_items = [item for item in items if item is not None]
        return [
            self.normalize(item, kind.item_type, f"{path}[{index}]", line_of(items, index, line))
            for index, item in enumerate(filled_items)
        ]

    def _normalize_scalar(self, text: str, kind: inspect.Type, path: str) -> object:
        """Return the boolean or the choice that the text names in any case, or the text itself for other types."""
        word = text.lower()
        if isinstance(kind, inspect.BoolType):
            if word not in _TRUE_WORDS | _FALSE_WORDS:
                raise self._error(path, f"{quoted(text)} should be true or false")
            return word in _TRUE_WORDS
        if isinstance(kind, inspect.LiteralType):
            choices = {str(choice): choice for choice in kind.values}
            if word not in choices:
                raise self._error(path, f"{quoted(text)} is not a choice here; {did_you_mean(text, choices)}")
            return choices[word]
        return text

    def _error(self, path: str, cause: str, code: str = "bad-setting") -> ConfigError:
        """Return the error for the setting at `path`, placed on its line."""
        # msgspec writes "[...]" for any key of a mapping, so then only the line of the mapping is known.
        mapping_path = path.partition("[...]")[0]
        line = self._lines.get(path) or self._lines.get(mapping_path, self._origin.line)
        message = f"{path}: {cause}" if path else cause
        return ConfigError(code, message, Origin(self._origin.file, line))
