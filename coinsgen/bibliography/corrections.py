"""Corrections: entries that change another entry, whose own file is not the user's to edit."""

from collections.abc import Sequence

from msgspec import structs

from coinsgen.bibliography.keys import make_keys_unique
from coinsgen.formats.fields import CORRECTS
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.identifiers import find_doi
from coinsgen.utils.suggestions import did_you_mean


def is_correction(entry: Entry) -> bool:
    """Tell whether the entry corrects another work, and is not a work itself."""
    return bool(entry.get_extra(CORRECTS))


def apply_corrections(
    works: Sequence[Entry], corrections: Sequence[Entry], diagnostics: Diagnostics, *, keep_unmatched: bool = False
) -> list[Entry]:
    """Return the works with each correction made to the one that it names by key or DOI.

    A correction that names none of the works is an error. With `keep_unmatched`, it is added to the result instead.
    """
    corrected = list(works)
    if not corrections:
        return corrected
    positions = _positions_by_name(works)
    unmatched = []
    for correction in corrections:
        name = correction.get_extra(CORRECTS)
        position = positions.get(name, positions.get(find_doi(name).lower()))
        if position is not None:
            corrected[position] = _with_correction(corrected[position], correction)
        elif keep_unmatched:
            unmatched.append(correction)
        else:
            advice = did_you_mean(name, positions, otherwise="give a key as `coinsgen check` shows it")
            diagnostics.error("unknown-key", f'no work has the key or DOI "{name}"; {advice}', correction.origin)
    if unmatched:
        return make_keys_unique(corrected + unmatched, diagnostics, merge_repeats=False)
    return corrected


def _positions_by_name(works: Sequence[Entry]) -> dict[str, int]:
    """Return the position of each work, by each of its keys and by its DOI in lower case."""
    positions = {}
    for position, work in enumerate(works):
        for name in (*work.other_keys, work.doi.lower(), work.key):
            if name:
                positions[name] = position
    return positions


def _with_correction(work: Entry, correction: Entry) -> Entry:
    """Return the work with the correction's fields in place of its own. It keeps its key, and so its URL."""
    changes = structs.replace(
        correction,
        key=work.key,
        type=work.type if correction.type == "document" else correction.type,
        extra=tuple((name, value) for name, value in correction.extra if name != CORRECTS),
        origin=work.origin,
    )
    return changes.completed_from(work)
