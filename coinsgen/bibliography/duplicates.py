"""Listing each work once, however many people sent it.

A record is compared only with the few that share a match key with it, so the time grows in step with the list.
"""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence

from msgspec import structs

from coinsgen.bibliography.matching import MatchKey, is_same_work, match_keys
from coinsgen.bibliography.preprints import link_preprints
from coinsgen.model import Diagnostics, Entry

# A record is compared with this many of the latest works under each key. Without a limit, a thousand columns with
# one title, year and author would take a million comparisons.
_MAX_COMPARED = 5


def merge_duplicates(
    entries: Sequence[Entry], diagnostics: Diagnostics, *, user_keys: Container[str] = ()
) -> list[Entry]:
    """Return the entries with all records of one work merged into the first. Earlier records win, field by field.

    A key among `user_keys` wins over a generated one, since its owner cites it and links to it. A preprint is not
    merged with its published version; the two are linked.
    """
    works: list[Entry] = []
    positions_by_key: dict[MatchKey, list[int]] = defaultdict(list)
    for entry in entries:
        keys = match_keys(entry)
        for key, position in _candidates(keys, positions_by_key):
            first = works[position]
            if is_same_work(first, entry, key.kind):
                message = f"merged into {first.key} at {first.origin}, which has the same {key.kind}"
                diagnostics.note("merged", message, entry.origin, entry.key)
                works[position] = _merge(first, entry, user_keys)
                break
        else:
            position = len(works)
            works.append(entry)
        for key in keys:
            positions = positions_by_key[key]
            if position not in positions:
                positions.append(position)
                del positions[:-_MAX_COMPARED]
    return link_preprints(works)


def find_same_work(entries: Iterable[Entry], entry: Entry) -> Entry | None:
    """Return the first of `entries` that `merge_duplicates` would merge with `entry`, if there is one."""
    keys = set(match_keys(entry))
    for known in entries:
        if any(key in keys and is_same_work(known, entry, key.kind) for key in match_keys(known)):
            return known
    return None


def _candidates(keys: list[MatchKey], positions_by_key: dict[MatchKey, list[int]]) -> Iterator[tuple[MatchKey, int]]:
    """Yield the position of each work that has one of the keys, with that key."""
    for key in keys:
        for position in positions_by_key.get(key, ()):
            yield key, position


def _merge(first: Entry, second: Entry, user_keys: Container[str]) -> Entry:
    """Return the first record, completed from the second. The key that loses is kept among `other_keys`."""
    key, other_key = first.key, second.key
    if second.key in user_keys and first.key not in user_keys:
        key, other_key = second.key, first.key
    changes: dict[str, object] = {"key": key, "other_keys": (*first.other_keys, other_key, *second.other_keys)}
    if first.type == "document" or not first.title:
        changes["type"] = second.type

    # The second record's month, or the rest of its authors, adds to what the first says without contradicting it.
    known_date, other_date = first.issued.parts, second.issued.parts
    if len(other_date) > len(known_date) and other_date[: len(known_date)] == known_date:
        changes["issued"] = second.issued
    if first.more_authors and len(second.authors) > len(first.authors):
        changes |= {"authors": second.authors, "more_authors": second.more_authors}
    return structs.replace(first.completed_from(second), **changes)
