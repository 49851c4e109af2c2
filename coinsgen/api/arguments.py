"""Checking the arguments of the public functions, so that a mistake is named where it is made."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from msgspec import structs

from coinsgen.links import Resolver
from coinsgen.model import Entry, Name


def require_text(name: str, value: object, advice: str = "") -> None:
    """Raise TypeError unless the argument called `name` is a string. `advice` says what to do instead."""
    if not isinstance(value, str):
        raise wrong_type(name, "a string", value, advice)


def require_path(name: str, value: object, advice: str = "") -> None:
    """Raise TypeError unless the argument called `name` is a string or a path."""
    if not isinstance(value, str | os.PathLike):
        raise wrong_type(name, "a path", value, advice)


def require_entry(value: object) -> None:
    """Raise TypeError unless the argument is one entry."""
    if not isinstance(value, Entry):
        advice = "call this for each entry of the list" if isinstance(value, list | tuple) else ""
        raise wrong_type("entry", "a coinsgen.Entry", value, advice)


def as_entry_list(entries: Iterable[Entry]) -> list[Entry]:
    """Return the entries as a list, or raise TypeError if the argument is anything but a collection of entries."""
    if isinstance(entries, Entry):
        raise wrong_type("entries", "a list of entries", entries, "put a single entry in a list")
    if isinstance(entries, str | bytes) or not isinstance(entries, Iterable):
        raise wrong_type("entries", "a list of entries", entries, "coinsgen.read() gives one")
    listed = list(entries)
    for entry in listed:
        if not isinstance(entry, Entry):
            raise wrong_type("each of the entries", "a coinsgen.Entry", entry)
    return listed


def as_resolver(resolver: Resolver | str | None) -> Resolver:
    """Return the resolver that an argument stands for: itself, the one at a base URL, or none."""
    if resolver is None or isinstance(resolver, str):
        return Resolver(base=resolver or "")
    if not isinstance(resolver, Resolver):
        raise wrong_type("resolver", "a coinsgen.Resolver or a URL", resolver)
    return resolver


@contextmanager
def wrong_fields_explained(*entries: Entry) -> Iterator[None]:
    """If the block fails because an entry was made with a value of the wrong type, say which field that is.

    Nothing checks an entry's fields when it is made, so `Entry(key="a", title="Tides")` fails only when it is used.
    """
    try:
        yield
    except (AttributeError, TypeError):
        for entry in entries:
            _require_field_types(entry)
        raise


def wrong_type(name: str, expected: str, value: object, advice: str = "") -> TypeError:
    """Return the error for an argument of the wrong type."""
    message = f"{name} must be {expected}, not {type(value).__name__}"
    return TypeError(f"{message}; {advice}" if advice else message)


def _require_field_types(entry: Entry) -> None:
    """Raise TypeError for the first field whose value is not of the same type as that field's default."""
    defaults = structs.asdict(Entry(key=""))
    for field, value in structs.asdict(entry).items():
        expected = type(defaults[field])
        if not isinstance(value, expected):
            raise wrong_type(f"the {field} of the entry {entry.key!r}", f"a {expected.__name__}", value) from None
    for name in (*entry.authors, *entry.editors):
        if not isinstance(name, Name):
            raise wrong_type(f"each author and editor of the entry {entry.key!r}", "a Name", name) from None
