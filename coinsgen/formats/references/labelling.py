"""Running the model."""

from functools import cache
from itertools import groupby
from pathlib import Path
from threading import Lock
from typing import Any

from msgspec import Struct

from coinsgen.formats.references.features import boundaries, features
from coinsgen.formats.references.tokens import Token

MODEL = Path(__file__).with_name("model.crfsuite")

_in_use = Lock()


class Stretch(Struct, frozen=True):
    """Neighbouring words with one label. `sureness` is the model's for the least certain of them."""

    label: str
    first: int
    last: int
    sureness: float


@cache
def _tagger() -> tuple[Any, bytes]:
    import pycrfsuite

    # From memory, since CRFsuite cannot open a path that is not ASCII on Windows. It keeps no copy of the bytes.
    model, tagger = MODEL.read_bytes(), pycrfsuite.Tagger()
    tagger.open_inmemory(model)
    return tagger, model


def label(text: str, tokens: list[Token]) -> list[Stretch]:
    evidence = features(text, tokens)
    with _in_use:
        tagger = _tagger()[0]
        labels: list[str] = tagger.tag(evidence)
        sureness = [tagger.marginal(name, index) for index, name in enumerate(labels)]
        in_title = [tagger.marginal("title", index) for index in range(len(labels))]
    can_begin = [*boundaries(text, tokens), True]
    stretches = []
    for name, members in groupby(range(len(labels)), labels.__getitem__):
        first, last = (indexes := list(members))[0], indexes[-1]
        least = min(sureness[first : last + 1])
        if name == "title":
            # A title is also in doubt if a word beside it may belong to it, or nothing marks its ends.
            beside = [1 - in_title[index] for index in (first - 1, last + 1) if 0 <= index < len(labels)]
            least = min(least, *beside, 1.0) * (1.0 if can_begin[first] and can_begin[last + 1] else 0.7)
        stretches.append(Stretch(name, first, last, least))
    return stretches
