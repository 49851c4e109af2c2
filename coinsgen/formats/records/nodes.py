"""The values that YAML and JSON are loaded into: text, and lists and mappings that remember their line numbers."""

from typing import TypeAlias

from coinsgen.model.text import MAX_VALUE_LENGTH

#: How deep lists and mappings may be nested. This is far beyond real files, and well within Python's recursion limit.
MAX_DEPTH = 50


class LocatedList(list["Value"]):
    """A list whose `lines[i]` is the number of the line on which item `i` starts."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[int] = []


class LocatedDict(dict[str, "Value"]):
    """A mapping whose `lines[name]` is the number of the line on which that name stands."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[str, int] = {}


Value: TypeAlias = str | list["Value"] | dict[str, "Value"] | None
Record: TypeAlias = dict[str, Value]


def as_list(value: Value) -> list[Value]:
    """Return a list unchanged, and any other value as the only item of a list."""
    return value if isinstance(value, list) else [value]


def line_of(container: Value, position: int | str, default: int) -> int:
    """Return the line number of a list's item or a mapping's key, or `default` if it was not recorded."""
    if isinstance(container, LocatedList) and isinstance(position, int):
        return container.lines[position]
    if isinstance(container, LocatedDict) and isinstance(position, str):
        return container.lines.get(position, default)
    return default


def exceeded_limit(value: Value, depth: int = 0) -> str:
    """Return words for a message, such as "is nested more than 50 deep", if the value is too large; else ""."""
    if isinstance(value, str) and len(value) > MAX_VALUE_LENGTH:
        return f"is longer than {MAX_VALUE_LENGTH:,} characters"
    if not isinstance(value, list | dict):
        return ""
    if depth > MAX_DEPTH:
        return f"is nested more than {MAX_DEPTH} deep"
    items = value.values() if isinstance(value, dict) else value
    for item in items:
        if problem := exceeded_limit(item, depth + 1):
            return problem
    return ""
