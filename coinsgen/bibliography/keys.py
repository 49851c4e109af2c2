"""Making every entry's key its own."""

from collections import Counter
from collections.abc import Container, Iterable
from itertools import count

from msgspec import structs

from coinsgen.model import Diagnostics, Entry
from coinsgen.model.text import comparable

_TELLING_FIELDS = ("container_title", "volume", "issue", "pages", "edition", "doi", "url")


def make_keys_unique(entries: Iterable[Entry], diagnostics: Diagnostics, *, merge_repeats: bool) -> list[Entry]:
    """A repeated key gets a number. With `merge_repeats`, a second copy of the same work joins the first."""
    listed = list(entries)
    taken = {entry.key for entry in listed}
    repeated = {key for key, count in Counter(entry.key for entry in listed).items() if count > 1}
    result: list[Entry] = []
    first_use: dict[str, Entry] = {}
    positions: dict[tuple[object, ...], int] = {}
    numbers: Counter[str] = Counter()
    for entry in listed:
        if entry.key and entry.key not in repeated:
            result.append(entry)
            continue
        position = positions.setdefault(_identity(entry), len(result))
        if entry.key and merge_repeats and position < len(result) and not _conflict(result[position], entry):
            message = f"this repeats the entry at {result[position].origin} and is listed once; delete one"
            diagnostics.warn("repeated-entry", message, entry.origin, entry.key)
            result[position] = result[position].completed_from(entry)
            continue
        if entry.key and first_use.setdefault(entry.key, entry) is entry:
            result.append(entry)
            continue
        stem = key = entry.key or suggest_key(entry)
        while key in taken:
            numbers[stem] += 1
            key = f"{stem}-{numbers[stem] + 1}"
        taken.add(key)
        if entry.key:
            message = f"the entry at {first_use[entry.key].origin} has this key too, so this one is {key}; rename it"
            diagnostics.warn("repeated-key", message, entry.origin, entry.key)
        result.append(structs.replace(entry, key=key))
    return result


def unused_key(entry: Entry, taken: Container[str]) -> str:
    stem = suggest_key(entry)
    return next(key for number in count(1) if (key := f"{stem}-{number}" if number > 1 else stem) not in taken)


def suggest_key(entry: Entry) -> str:
    """A key such as "quill2020growth"."""
    surname = comparable(entry.creators[0].surname).replace(" ", "") if entry.creators else ""
    words = comparable(entry.title.plain or entry.doi or entry.url).split()
    word = next((word for word in words if len(word) > 3), "".join(words))
    return f"{surname[:30]}{entry.issued.year or ''}{word[:20]}" or "untitled"


def _identity(entry: Entry) -> tuple[object, ...]:
    surnames = tuple(comparable(name.surname) for name in entry.creators[:1])
    return (entry.key, entry.type, comparable(entry.title.plain), entry.issued.year, surnames)


def _conflict(first: Entry, second: Entry) -> bool:
    pairs = ((str(getattr(first, name)), str(getattr(second, name))) for name in _TELLING_FIELDS)
    return any(one and other and comparable(one) != comparable(other) for one, other in pairs)
