"""Building values from the events of PyYAML's parser, with line numbers and with limits on depth and aliases."""

from collections.abc import Iterator
from typing import Any

import yaml
from msgspec import Struct

from coinsgen.formats.records.nodes import MAX_DEPTH, LocatedDict, LocatedList, Value, as_list
from coinsgen.model import Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.model.text import clean

#: How much aliases may add to a file, in characters. Aliases of aliases can make a few lines expand to gigabytes.
MAX_ALIASED = 20_000_000
# Each value counts as this many characters beyond its text, so that empty lists and strings count too.
_SIZE_OF_A_VALUE = 20

# The loader written in C is faster, but not every installation of PyYAML has it.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset({"", "~", "null", "NULL"})
_MERGE_KEY = "<<"


class YamlSyntaxError(InputError):
    """Text is not valid YAML. Unlike after a limit is exceeded, other parts of the file may still be read."""


class _AnchoredValue(Struct, frozen=True):
    """A value that was named with `&name`, and the size that each alias `*name` adds to the file."""

    value: Value
    size: int


class Composer:
    """Turns the YAML of one file into text, lists and mappings.

    It works on the parser's events, so that depth and aliases are counted before they cost time or memory.
    Anchors are remembered from one call of `compose` to the next, so a file can be read in pieces.
    """

    def __init__(self, file: str, diagnostics: Diagnostics) -> None:
        self._file = file
        self._diagnostics = diagnostics
        self._anchors: dict[str, _AnchoredValue] = {}
        self._total_size = 0  # of all values so far, with aliases expanded
        self._aliased_size = 0  # the part of that size which aliases added
        self._first_line = 1  # the line of the file on which the current text starts
        self._events: Iterator[Any] = iter(())

    def compose(self, text: str, first_line: int = 1) -> list[Value]:
        """Return the value of each YAML document in `text`, which starts on that line of the file."""
        self._first_line = first_line
        self._events = yaml.parse(text, _LOADER)
        documents = []
        try:
            for event in self._events:
                if isinstance(event, yaml.DocumentStartEvent):
                    documents.append(self._read_value(next(self._events), depth=0))
        except yaml.MarkedYAMLError as error:
            message = f"this is not valid YAML: {error.problem}{_advice(error)}"
            origin = Origin(self._file, first_line + _lines_before_error(error, text))
            raise YamlSyntaxError("bad-yaml", message, origin) from None
        except yaml.YAMLError as error:
            raise YamlSyntaxError("bad-yaml", f"this is not valid YAML: {error}", Origin(self._file)) from None
        return documents

    def _line(self, event: Any) -> int:
        return self._first_line + int(event.start_mark.line)

    def _origin(self, event: Any) -> Origin:
        return Origin(self._file, self._line(event))

    def _read_value(self, event: Any, depth: int) -> Value:
        """Return the value that starts with this event, and consume the rest of its events."""
        if isinstance(event, yaml.AliasEvent):
            return self._read_alias(event)
        size_before = self._total_size
        value: Value
        if isinstance(event, yaml.ScalarEvent):
            is_null = not event.style and event.value in _NULLS  # "null" in quotes has a style, and is text
            value = None if is_null else clean(event.value)
            self._total_size += len(event.value)
        elif depth > MAX_DEPTH:
            message = f"lists and mappings are nested more than {MAX_DEPTH} deep"
            raise InputError("too-deep", message, self._origin(event))
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._read_list(depth)
        else:
            value = self._read_mapping(depth)
        self._total_size += _SIZE_OF_A_VALUE
        if event.anchor:
            self._anchors[event.anchor] = _AnchoredValue(value, self._total_size - size_before)
        return value

    def _read_alias(self, event: Any) -> Value:
        """Return the value that `*name` refers to, and count its size against `MAX_ALIASED`."""
        if event.anchor not in self._anchors:
            message = f'no anchor is named "{event.anchor}"; put a value that starts with * in quotes'
            raise YamlSyntaxError("bad-yaml", message, self._origin(event))
        anchored = self._anchors[event.anchor]
        self._total_size += anchored.size
        self._aliased_size += anchored.size
        if self._aliased_size > MAX_ALIASED:
            message = f"aliases expand to more than {MAX_ALIASED:,} characters"
            raise InputError("too-large", message, self._origin(event))
        return anchored.value

    def _read_list(self, depth: int) -> LocatedList:
        """Consume events up to the end of the list that has just started, and return its items."""
        items = LocatedList()
        for event in self._events:
            if isinstance(event, yaml.SequenceEndEvent):
                break
            items.lines.append(self._line(event))
            items.append(self._read_value(event, depth + 1))
        return items

    def _read_mapping(self, depth: int) -> LocatedDict:
        """Consume events up to the end of the mapping that has just started, and return its fields."""
        fields = LocatedDict()
        merged: list[Value] = []
        for event in self._events:
            if isinstance(event, yaml.MappingEndEvent):
                break
            name = self._read_value(event, depth + 1)
            value = self._read_value(next(self._events), depth + 1)
            if not isinstance(name, str):
                raise YamlSyntaxError("bad-yaml", "put a value that starts with { or [ in quotes", self._origin(event))
            if name == _MERGE_KEY:
                merged += as_list(value)
            elif fields.get(name) is None:
                fields[name] = value
                fields.lines[name] = self._line(event)
            else:
                self._handle_repeated_name(fields, name, value, self._origin(event), depth)
        _add_merged_fields(fields, merged)
        return fields

    def _handle_repeated_name(self, fields: LocatedDict, name: str, value: Value, origin: Origin, depth: int) -> None:
        """Warn of a name that a mapping has twice. The second value is dropped, unless it may be a whole entry."""
        message = f'"{name}" is also on line {fields.lines[name]}'
        is_entry_or_section = depth == 0 and isinstance(value, dict | list)
        if not is_entry_or_section:
            self._diagnostics.warn("repeated-field", f"{message}, and that value was used; remove one", origin)
            return
        new_name = f"{name}-{origin.line}"
        fields[new_name] = value
        fields.lines[new_name] = origin.line
        self._diagnostics.warn("repeated-key", f'{message}, so this one is "{new_name}"; rename it', origin)


def _add_merged_fields(fields: LocatedDict, merged: list[Value]) -> None:
    """Add the fields of the mappings that were merged with `<<: *name`, without replacing any that exist."""
    for defaults in merged:
        if isinstance(defaults, dict):
            for name, value in defaults.items():
                fields.setdefault(name, value)


def _is_in_quotes(error: yaml.MarkedYAMLError) -> bool:
    """Return whether the error arose inside a quoted value."""
    return "quoted" in (error.context or "")


def _lines_before_error(error: yaml.MarkedYAMLError, text: str) -> int:
    """Return how many lines of the text precede the one to report. For a quoted value, that is where it starts."""
    mark = error.context_mark if _is_in_quotes(error) else error.problem_mark
    if not mark:
        return 0
    last_line = text.rstrip("\n").count("\n")
    return min(mark.line, last_line)


def _advice(error: yaml.MarkedYAMLError) -> str:
    """Return a hint to append to the message for the two most common mistakes, or ""."""
    if "mapping values" in (error.problem or ""):
        return ' (put a value that holds ": " in quotes)'
    if _is_in_quotes(error):
        return " (a quotation mark is never closed)"
    return ""
