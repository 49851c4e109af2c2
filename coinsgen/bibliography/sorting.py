"""Putting works in order. Every sort is stable, so works that tie stay in the order of their files."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from coinsgen.bibliography.collation import collation
from coinsgen.bibliography.filing import Filing, SortTexts
from coinsgen.model import Entry
from coinsgen.model.text import fold

T = TypeVar("T")

#: A sort key as site.yaml gives it: "title", "-date" or "year asc". The groups are sign, name and direction.
SORT_KEY = re.compile(r"([-+]?)(date|year|author|title|type|venue|key|file|citations)(?: (asc|desc))?", re.IGNORECASE)

_DATE_KEYS = frozenset({"date", "year"})


class SortKey(NamedTuple):
    """What to sort by, and in which direction."""

    name: str
    is_descending: bool


def parse_sort_key(text: str) -> SortKey:
    """Read a key that `SORT_KEY` matches. Dates run from the newest and citations from the most, by default."""
    key = SORT_KEY.fullmatch(text.lower())
    if key is None:
        raise ValueError(f'"{text}" is not a sort key')
    sign, name, direction = key.groups("")
    if sign or direction:
        return SortKey(name, sign == "-" or direction == "desc")
    return SortKey(name, name in _DATE_KEYS or name == "citations")


def sort_entries(
    entries: Sequence[Entry], keys: Sequence[str], ranks: Mapping[str, Callable[[Entry], int]], filing: Filing
) -> list[Entry]:
    """Return the entries sorted by the keys, of which the first counts most. `ranks` has "type" and "citations"."""
    alphabetical: dict[str, Callable[[Entry], SortTexts]] = {
        "author": filing.by_author,
        "title": filing.by_title,
        "venue": lambda entry: (entry.container_title.plain,),
    }
    ordered = list(entries)
    for key in map(parse_sort_key, reversed(keys)):
        if key.name == "file":
            ordered = list(reversed(entries) if key.is_descending else entries)
        elif key.name in alphabetical:
            ordered = sort_alphabetically(ordered, alphabetical[key.name], filing.language, reverse=key.is_descending)
        else:
            ordered.sort(key=ranks.get(key.name) or _key_function(key.name), reverse=key.is_descending)
    return ordered


def is_oldest_first(keys: Iterable[str]) -> bool:
    """Tell whether the first of the keys that is a date runs from the oldest."""
    for key in map(parse_sort_key, keys):
        if key.name in _DATE_KEYS:
            return not key.is_descending
    return False


def year_order(entry: Entry) -> tuple[bool, bool, int]:
    """Return a sort key that puts undated works first, then the years in order, and forthcoming works last."""
    if entry.is_forthcoming:
        return (True, True, 0)
    return (False, bool(entry.issued.year), entry.issued.year)


def sort_alphabetically(
    items: Sequence[T], texts_of: Callable[[T], SortTexts], language: str, *, reverse: bool = False
) -> list[T]:
    """Return the items in the language's order of their texts. A later text counts only if the earlier ones tie."""
    all_texts = [texts_of(item) for item in items]
    collate = collation({text for texts in all_texts for text in texts}, language)
    keys = [tuple(map(collate, texts)) for texts in all_texts]
    return [items[position] for position in sorted(range(len(items)), key=keys.__getitem__, reverse=reverse)]


def _key_function(name: str) -> Callable[[Entry], Any]:
    if name == "year":
        return year_order
    if name == "date":
        return lambda entry: (entry.is_forthcoming, bool(entry.issued.year), entry.issued.sort_key)
    return lambda entry: fold(entry.key)
