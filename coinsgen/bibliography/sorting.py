"""Putting works in order. Every sort is stable, so works that tie stay in the order of their files."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple

from coinsgen.model import Entry
from coinsgen.model.text import fold

#: A sort key as site.yaml gives it: "title", "-date" or "year asc". The groups are sign, name and direction.
SORT_KEY = re.compile(r"([-+]?)(date|year|author|title|type|venue|key|file)(?: (asc|desc))?", re.IGNORECASE)

_DATE_KEYS = frozenset({"date", "year"})
# Later authors almost never decide the order, and a list may have thousands.
_SORTED_AUTHORS = 6
# The text that each alphabetical key sorts by.
_SORT_TEXTS: dict[str, Callable[[Entry], str]] = {
    "author": lambda entry: "  ".join(name.inverted for name in entry.creators[:_SORTED_AUTHORS]) or entry.title.plain,
    "title": lambda entry: entry.title.plain.lstrip("\"'“‘«[("),
    "venue": lambda entry: entry.container_title.plain,
    "key": lambda entry: entry.key,
}


class SortKey(NamedTuple):
    """What to sort by, and in which direction."""

    name: str
    is_descending: bool


def parse_sort_key(text: str) -> SortKey:
    """Read a key that `SORT_KEY` matches. Dates run from the newest unless the key says otherwise."""
    key = SORT_KEY.fullmatch(text.lower())
    if key is None:
        raise ValueError(f'"{text}" is not a sort key')
    sign, name, direction = key.groups("")
    if sign or direction:
        return SortKey(name, sign == "-" or direction == "desc")
    return SortKey(name, name in _DATE_KEYS)


def sort_entries(entries: Sequence[Entry], keys: Sequence[str], type_rank: Callable[[str], int]) -> list[Entry]:
    """Return the entries sorted by the keys, of which the first counts most. `type_rank` gives the order of types."""
    ordered = list(entries)
    for key in map(parse_sort_key, reversed(keys)):
        if key.name == "file":
            ordered = list(reversed(entries) if key.is_descending else entries)
        else:
            ordered.sort(key=_key_function(key.name, entries, type_rank), reverse=key.is_descending)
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


def collation(texts: Iterable[str]) -> Callable[[str], Any]:
    """Return a function that gives an alphabetical sort key for each of these texts.

    The Unicode collation tables take a while to load, so they are used only if a text has letters that are not Latin.
    """
    if all(map(_is_latin, texts)):
        return lambda text: fold(text).replace(",", " ")
    return _unicode_collation()


def _key_function(name: str, entries: Sequence[Entry], type_rank: Callable[[str], int]) -> Callable[[Entry], Any]:
    if name == "year":
        return year_order
    if name == "date":
        return lambda entry: (entry.is_forthcoming, bool(entry.issued.year), entry.issued.sort_key)
    if name == "type":
        return lambda entry: type_rank(entry.type)
    text_of = _SORT_TEXTS[name]
    collate = collation(map(text_of, entries))
    return lambda entry: collate(text_of(entry))


def _is_latin(text: str) -> bool:
    return text.isascii() or all(letter.isascii() or not letter.isalpha() for letter in fold(text))


@cache
def _unicode_collation() -> Callable[[str], Any]:
    from pyuca import Collator

    return cache(Collator().sort_key)
