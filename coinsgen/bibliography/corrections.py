"""Corrections: entries that change another entry, whose own file is not the user's to edit.

A correction may also settle whether that entry is the same work as others. This module finds the records that are
meant, and `correcting` makes the changes.
"""

from collections.abc import Sequence

from msgspec import Struct

from coinsgen.formats.fields import CORRECTS
from coinsgen.formats.records.corrections import NOT_SAME_AS, SAME_AS, listed_in
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.identifiers import find_doi
from coinsgen.utils.suggestions import did_you_mean


class Corrections(Struct):
    """What the user's corrections ask for. A record is known by its position in the list of entries."""

    #: The corrections of each record, each with its rank among all of them, since a later one wins.
    changes: dict[int, list[tuple[int, Entry]]] = {}
    #: The pairs of records that are one work, each with the place that says so.
    same: list[tuple[int, int, Origin]] = []
    #: The pairs of records that are two works.
    different: list[tuple[int, int]] = []
    #: The corrections that name a record which is not there, if those are to be kept.
    unmatched: list[Entry] = []


def is_correction(entry: Entry) -> bool:
    """Tell whether the entry corrects another work, and is not a work itself."""
    return bool(entry.get_extra(CORRECTS))


def resolve_corrections(
    entries: Sequence[Entry], corrections: Sequence[Entry], diagnostics: Diagnostics, *, keep_unmatched: bool = False
) -> Corrections:
    """Find the entries that each correction names by key or DOI.

    A name that no entry has is an error. With `keep_unmatched`, its correction is set aside whole instead.
    """
    resolved = Corrections()
    if not corrections:
        return resolved
    known = _positions_by_name(entries)
    for rank, correction in enumerate(corrections):
        target = correction.get_extra(CORRECTS)
        same, different = listed_in(correction, SAME_AS), listed_in(correction, NOT_SAME_AS)
        found = {name: known.get(name) or known.get(find_doi(name).lower(), []) for name in (target, *same, *different)}
        unknown = [name for name, positions in found.items() if not positions]
        if unknown and keep_unmatched:
            resolved.unmatched.append(correction)
            continue
        for name in unknown:
            advice = did_you_mean(name, known, otherwise="give a key as `coinsgen check` shows it")
            diagnostics.error("unknown-key", f'no work has the key or DOI "{name}"; {advice}', correction.origin)
        if not found[target]:
            continue

        # Several records may have one DOI. Any that the correction also names by key is not the one that it corrects.
        others = {found[name][0] for name in (*same, *different) if len(found[name]) == 1}
        targets = [position for position in found[target] if position not in others] or found[target]
        resolved.changes.setdefault(targets[-1], []).append((rank, correction))
        for name in same:
            resolved.same += [(targets[-1], position, correction.origin) for position in found[name][-1:]]
        for name in different:
            pairs = [(targets[-1], position) for position in found[name] if position != targets[-1]]
            if found[name] and not pairs:
                message = f'"{name}" is the corrected record itself; give each of the two records a key of its own'
                diagnostics.error("contradictory-correction", message, correction.origin)
            resolved.different += pairs
    return resolved


def _positions_by_name(entries: Sequence[Entry]) -> dict[str, list[int]]:
    """Return the positions of the entries that have each key, and each DOI in lower case."""
    positions: dict[str, list[int]] = {}
    for position, entry in enumerate(entries):
        for name in filter(None, (*entry.other_keys, entry.doi.lower())):
            positions.setdefault(name, []).append(position)
    return positions | {entry.key: [position] for position, entry in enumerate(entries)}
