"""Running a conditional random field: a model that gives each word of a text a label."""

from collections.abc import Mapping, Sequence
from functools import cache
from threading import Lock
from typing import Any

from msgspec import Struct

from coinsgen.formats.references.words import MODELS

#: Stands before the label of a word that begins a stretch, as in "B-title".
BEGINS = "B-"
#: Stands before a label to make the feature that favours that label alone. Training gives each such feature a weight.
FAVOURS = "favours="

#: For one word, how much evidence from outside the text favours each label.
Leaning = Mapping[str, float]

_in_use = Lock()  # a tagger holds the text that it is working on


class Stretch(Struct, frozen=True):
    """Neighbouring words with one label."""

    label: str
    start: int  # the number of its first word
    end: int  # the number of the word after it
    probability: float  # that just these words have the label
    is_marked_start: bool = False  # its first word's label has the prefix BEGINS


def label_words(
    model: str, features: Sequence[list[str]], leanings: Sequence[Leaning] = (), alike: Sequence[str] = ()
) -> list[Stretch]:
    """Return the likeliest labels by the model in this file. The `alike` labels count as one in a probability."""
    if not features:
        return []
    evidence: Sequence[object] = features
    if any(leanings):
        evidence = [_with_leaning(own, leaning) for own, leaning in zip(features, leanings, strict=True)]
    with _in_use:
        tagger, known_labels, _ = _load(model)
        labels: list[str] = tagger.tag(evidence)

        def probability_of(label: str, index: int) -> float:
            prefix, name = split_label(label)
            variants = [prefix + other for other in alike] if name in alike else [label]
            return sum(tagger.marginal(variant, index) for variant in variants if variant in known_labels)

        stretches = []
        for start, end in _bounds(labels):
            name = split_label(labels[start])[1]
            least = min(probability_of(labels[index], index) for index in range(start, end))
            goes_on = probability_of(name, end) if end < len(labels) else 0.0
            probability = max(min(least, 1 - goes_on), 0.0)
            stretches.append(Stretch(name, start, end, probability, labels[start].startswith(BEGINS)))
    return stretches


def split_label(label: str) -> tuple[str, str]:
    """Return a label's prefix and its name: ("B-", "title") for "B-title", and ("", "title") for "title"."""
    return (BEGINS, label.removeprefix(BEGINS)) if label.startswith(BEGINS) else ("", label)


def _bounds(labels: list[str]) -> list[tuple[int, int]]:
    """Return where each stretch starts and ends."""
    bounds: list[tuple[int, int]] = []
    for index, label in enumerate(labels):
        if bounds and label == split_label(labels[index - 1])[1]:
            bounds[-1] = (bounds[-1][0], index + 1)
        else:
            bounds.append((index, index + 1))
    return bounds


def _with_leaning(features: list[str], leaning: Leaning) -> list[str] | dict[str, float]:
    if not leaning:
        return features
    return dict.fromkeys(features, 1.0) | {FAVOURS + label: weight for label, weight in leaning.items()}


@cache
def _load(model: str) -> tuple[Any, frozenset[str], bytes]:
    import pycrfsuite

    # From memory, since CRFsuite cannot open a path that is not ASCII on Windows. It keeps no copy of the bytes.
    data, tagger = (MODELS / model).read_bytes(), pycrfsuite.Tagger()
    tagger.open_inmemory(data)
    return tagger, frozenset(tagger.labels()), data
