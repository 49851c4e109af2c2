"""YAML with every scalar as the text that was typed, so that `0123`, `no` and `1.10` stay what they are."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from coinsgen.formats.options import Document
from coinsgen.formats.records.nodes import MAX_DEPTH, LocatedDict, LocatedList, Value
from coinsgen.model import Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.model.text import clean

#: How many values, and characters of text, aliases may add to a file.
MAX_ALIASED = 20_000_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset({"", "~", "null", "NULL"})
_INDENT_TABS = re.compile(r"^ *\t[ \t]*", re.MULTILINE)
_LIST_ITEM = re.compile(r"^( *)-(?=\s)", re.MULTILINE)
_TOP_KEY = re.compile(r"^[^\s#%-].*:[ \t]*(?:#.*)?$", re.MULTILINE)
_KEY_FIELD = re.compile(r"\b(?:key|id): *[\"']?([^\s\"',}]+)")
_VALUE_COST = 20


class YamlSyntaxError(InputError):
    pass


def load_yaml(document: Document, diagnostics: Diagnostics) -> list[Value]:
    """The value of each document in the file."""
    return _Composer(document.file, diagnostics).compose(_with_plain_spaces(document.text), 0)


def load_yaml_entries(document: Document, diagnostics: Diagnostics) -> list[Value]:
    """As `load_yaml`, but a syntax error costs only the entry that holds it."""
    try:
        attempt = Diagnostics()
        values = load_yaml(document, attempt)
    except YamlSyntaxError:
        pieces = list(_split_entries(_with_plain_spaces(document.text)))
        if len(pieces) < 2:
            raise
    else:
        diagnostics.extend(attempt)
        return values
    composer, values = _Composer(document.file, diagnostics), []
    for piece, lines_before in pieces:
        try:
            values += composer.compose(piece, lines_before)
        except YamlSyntaxError as error:
            key = found[1] if (found := _KEY_FIELD.search(piece)) else ""
            if not key and _TOP_KEY.match(piece):
                key = piece.partition(":")[0]
            problem = error.diagnostic
            diagnostics.error("broken-entry", f"{problem.message}; this entry was left out", problem.origin, key)
    return values


def _with_plain_spaces(text: str) -> str:
    text = text.replace("\xa0", " ")  # a page that YAML was copied from leaves no-break spaces in it
    return _INDENT_TABS.sub(lambda indent: indent[0].expandtabs(2), text) if "\t" in text else text


def _split_entries(text: str) -> Iterator[tuple[str, int]]:
    """Cut the file where each entry starts, going by indentation alone."""
    starts = [key.start() for key in _TOP_KEY.finditer(text)]
    if item := _LIST_ITEM.search(text):
        heading = text[max((start for start in starts if start < item.start()), default=0) : item.start()]
        is_list_of_entries = sum(bool(re.match(r"\s*[^\s#-]", line)) for line in heading.splitlines()) <= 1
        if is_list_of_entries:
            starts += [found.start() for found in _LIST_ITEM.finditer(text) if found[1] == item[1]]
    starts = sorted({0, *starts})
    lines_before = 0
    for start, end in zip(starts, [*starts[1:], len(text)], strict=True):
        yield text[start:end], lines_before
        lines_before += text.count("\n", start, end)


class _Composer:
    """Builds values from the parser's events, where depth and aliases can be counted before they cost anything."""

    def __init__(self, file: str, diagnostics: Diagnostics) -> None:
        self._file = file
        self._diagnostics = diagnostics
        self._anchors: dict[str, tuple[Value, int]] = {}
        self._size = self._aliased = self._offset = 0
        self._events: Iterator[Any] = iter(())

    def compose(self, text: str, lines_before: int) -> list[Value]:
        self._offset = lines_before + 1
        self._events = yaml.parse(text, _LOADER)
        try:
            return [self._value(next(self._events), 0) for event in self._events if _opens_document(event)]
        except yaml.MarkedYAMLError as error:
            mark = error.context_mark if "quoted" in (error.context or "") else error.problem_mark
            line = min(mark.line, text.rstrip("\n").count("\n")) if mark else 0
            message = f"this is not valid YAML: {error.problem}{_advice(error)}"
            raise YamlSyntaxError("bad-yaml", message, Origin(self._file, line + self._offset)) from None
        except yaml.YAMLError as error:
            raise YamlSyntaxError("bad-yaml", f"this is not valid YAML: {error}", Origin(self._file)) from None

    def _line(self, event: Any) -> int:
        return int(event.start_mark.line) + self._offset

    def _value(self, event: Any, depth: int) -> Value:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event)
        size_before = self._size
        value: Value
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else clean(event.value)
            self._size += len(event.value)
        elif depth > MAX_DEPTH:
            message = f"lists and mappings are nested more than {MAX_DEPTH} deep"
            raise InputError("too-deep", message, Origin(self._file, self._line(event)))
        else:
            value = self._items(depth) if isinstance(event, yaml.SequenceStartEvent) else self._fields(depth)
        self._size += _VALUE_COST
        if event.anchor:
            self._anchors[event.anchor] = (value, self._size - size_before)
        return value

    def _alias(self, event: Any) -> Value:
        origin = Origin(self._file, self._line(event))
        if event.anchor not in self._anchors:
            message = f'no anchor is named "{event.anchor}"; put a value that starts with * in quotes'
            raise YamlSyntaxError("bad-yaml", message, origin)
        value, size = self._anchors[event.anchor]
        self._size += size
        self._aliased += size
        if self._aliased > MAX_ALIASED:
            raise InputError("too-large", f"aliases expand to more than {MAX_ALIASED:,} characters", origin)
        return value

    def _items(self, depth: int) -> LocatedList:
        items = LocatedList()
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.lines.append(self._line(event))
            items.append(self._value(event, depth + 1))
        return items

    def _fields(self, depth: int) -> LocatedDict:
        fields, merged = LocatedDict(), list[Value]()
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            name, origin = self._value(event, depth + 1), Origin(self._file, self._line(event))
            value = self._value(next(self._events), depth + 1)
            if not isinstance(name, str):
                raise YamlSyntaxError("bad-yaml", "put a value that starts with { or [ in quotes", origin)
            if name == "<<":
                merged += value if isinstance(value, list) else [value]
            elif fields.get(name) is None:
                fields[name], fields.lines[name] = value, origin.line
            else:
                self._repeat(fields, name, value, origin, depth)
        for defaults in merged:
            for name, value in defaults.items() if isinstance(defaults, dict) else ():
                fields.setdefault(name, value)
        return fields

    def _repeat(self, fields: LocatedDict, name: str, value: Value, origin: Origin, depth: int) -> None:
        message = f'"{name}" is also on line {fields.lines[name]}'
        if depth == 0 and isinstance(value, dict | list):
            # At the top it is the key of an entry or a section, and the second must not be lost.
            name = f"{name}-{origin.line}"
            fields[name], fields.lines[name] = value, origin.line
            self._diagnostics.warn("repeated-key", f'{message}, so this one is "{name}"; rename it', origin)
        else:
            self._diagnostics.warn("repeated-field", f"{message}, and that value was used; remove one", origin)


def _opens_document(event: Any) -> bool:
    return isinstance(event, yaml.DocumentStartEvent)


def _advice(error: yaml.MarkedYAMLError) -> str:
    if "mapping values" in (error.problem or ""):
        return ' (put a value that holds ": " in quotes)'
    return " (a quotation mark is never closed)" if "quoted" in (error.context or "") else ""
