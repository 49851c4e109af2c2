"""What YAML and JSON are read into: text, lists and mappings that remember their lines."""

from typing import TypeAlias

from coinsgen.model.text import MAX_VALUE_LENGTH

MAX_DEPTH = 50


class LocatedList(list["Value"]):
    """`lines[i]` is where item i starts."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: list[int] = []


class LocatedDict(dict[str, "Value"]):
    """`lines[name]` is where that name stands."""

    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[str, int] = {}


Value: TypeAlias = str | list["Value"] | dict[str, "Value"] | None
Record: TypeAlias = dict[str, Value]


def line_of(container: Value, position: int | str, default: int) -> int:
    if isinstance(container, LocatedList) and isinstance(position, int):
        return container.lines[position]
    if isinstance(container, LocatedDict) and isinstance(position, str):
        return container.lines.get(position, default)
    return default


def exceeded_limit(value: Value, depth: int = 0) -> str:
    """How the value goes beyond what any real field holds; empty if it does not."""
    if not isinstance(value, list | dict):
        is_long = isinstance(value, str) and len(value) > MAX_VALUE_LENGTH
        return f"is longer than {MAX_VALUE_LENGTH:,} characters" if is_long else ""
    if depth > MAX_DEPTH:
        return f"is nested more than {MAX_DEPTH} deep"
    for item in value.values() if isinstance(value, dict) else value:
        if fault := exceeded_limit(item, depth + 1):
            return fault
    return ""
