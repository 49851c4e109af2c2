"""Entries that put right another entry, whose own file is not the user's to edit."""

from collections.abc import Iterable, Sequence

from msgspec import structs

from coinsgen.formats.fields import CORRECTS
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.identifiers import find_doi
from coinsgen.utils.suggestions import did_you_mean


def is_correction(entry: Entry) -> bool:
    return bool(entry.get_extra(CORRECTS))


def apply_corrections(works: Sequence[Entry], corrections: Iterable[Entry], diagnostics: Diagnostics) -> list[Entry]:
    """A correction names its work by key or DOI. The work keeps its key, and so its address."""
    result = list(works)
    places: dict[str, int] = {}
    for correction in corrections:
        places = places or _places(works)
        name = correction.get_extra(CORRECTS)
        place = places.get(name, places.get(find_doi(name).lower()))
        if place is None:
            advice = did_you_mean(name, places, otherwise="give a key as `coinsgen check` shows it")
            diagnostics.error("unknown-key", f'no work has the key or DOI "{name}"; {advice}', correction.origin)
        else:
            result[place] = _with_correction(result[place], correction)
    return result


def _places(works: Sequence[Entry]) -> dict[str, int]:
    named = ((place, (*work.other_keys, work.doi.lower(), work.key)) for place, work in enumerate(works))
    return {name: place for place, names in named for name in names if name}


def _with_correction(work: Entry, correction: Entry) -> Entry:
    changes = structs.replace(
        correction,
        key=work.key,
        type=work.type if correction.type == "document" else correction.type,
        extra=tuple(pair for pair in correction.extra if pair[0] != CORRECTS),
        origin=work.origin,
    )
    return changes.completed_from(work)
