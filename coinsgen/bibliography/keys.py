"""Citation keys: making one for an entry that has none, and making sure that no two entries share one."""

from collections import Counter
from collections.abc import Container, Sequence

from msgspec import structs

from coinsgen.bibliography.comparison import ComparedRecord, prepare_record
from coinsgen.bibliography.matching import MAX_COMPARED, decide
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.text import comparable

# A key becomes a file name, so its parts are kept short.
_MAX_SURNAME_LENGTH = 30
_MAX_WORD_LENGTH = 20
# Shorter words, such as "the" and "on", say nothing about a title.
_MIN_WORD_LENGTH = 4


def make_keys_unique(entries: Sequence[Entry], diagnostics: Diagnostics, *, merge_repeats: bool) -> list[Entry]:
    """Return the entries, each with a key of its own. A repeated key gets a number, as in "quill2020-2".

    With `merge_repeats`, a second copy of a work under the same key is merged into the first instead.
    """
    uses = Counter(entry.key for entry in entries)
    new_keys = _KeyMaker(taken=set(uses))
    result: list[Entry] = []
    first_with_key: dict[str, Entry] = {}
    positions_by_key_and_title: dict[tuple[str, str], list[int]] = {}

    for entry in entries:
        if not entry.key:
            result.append(structs.replace(entry, key=new_keys.make(suggest_key(entry))))
            continue
        if uses[entry.key] == 1:
            result.append(entry)
            continue

        position = None
        if merge_repeats:
            record = prepare_record(entry)
            alike = positions_by_key_and_title.setdefault((entry.key, record.letters), [])
            position = next((known for known in alike[-MAX_COMPARED:] if _is_copy(result[known], record)), None)
            if position is None:
                alike.append(len(result))
        if position is not None:
            message = f"this repeats the entry at {result[position].origin} and is listed once; delete one"
            diagnostics.warn("repeated-entry", message, entry.origin, entry.key)
            result[position] = result[position].completed_from(entry)
        elif entry.key not in first_with_key:
            first_with_key[entry.key] = entry
            result.append(entry)
        else:
            key, first = new_keys.make(entry.key), first_with_key[entry.key]
            message = f"the entry at {first.origin} has this key too, so this one is {key}; rename it"
            diagnostics.warn("repeated-key", message, entry.origin, entry.key)
            result.append(structs.replace(entry, key=key))
    return result


def unused_key(entry: Entry, taken: Container[str]) -> str:
    """Return a key for the entry that is not among `taken`."""
    stem = suggest_key(entry)
    key, number = stem, 1
    while key in taken:
        number += 1
        key = f"{stem}-{number}"
    return key


def suggest_key(entry: Entry) -> str:
    """Return a key made of the first surname, the year and a word of the title, such as "quill2020growth"."""
    surname = comparable(entry.creators[0].surname).replace(" ", "") if entry.creators else ""
    words = comparable(entry.title.plain or entry.doi or entry.url).split()
    word = next((word for word in words if len(word) >= _MIN_WORD_LENGTH), "".join(words))
    year = entry.issued.year or ""
    return f"{surname[:_MAX_SURNAME_LENGTH]}{year}{word[:_MAX_WORD_LENGTH]}" or "untitled"


class _KeyMaker:
    """Hands out keys that are not taken. It remembers each stem's last number, so many repeats stay quick."""

    def __init__(self, taken: set[str]) -> None:
        self._taken = taken
        self._last_number: dict[str, int] = {}

    def make(self, stem: str) -> str:
        """Return the stem if it is free, and otherwise the stem with the next free number."""
        key = stem
        while key in self._taken:
            self._last_number[stem] = self._last_number.get(stem, 1) + 1
            key = f"{stem}-{self._last_number[stem]}"
        self._taken.add(key)
        return key


def _is_copy(first: Entry, second: ComparedRecord) -> bool:
    """Tell whether two entries with one key and title are one work. With those, it is enough that nothing objects."""
    return not decide(prepare_record(first), second).has_objection
