"""Labelling a list's doubtful references again, with what its other references show of its style.

One list keeps to one style. If italics mark the journal in twenty references, they probably do in the next. Its
authors and journals come up again and again, too.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate

from coinsgen.formats.references.crf import BEGINS, Leaning
from coinsgen.formats.references.fields import Labelling, favouring

#: Something that a word has in common with words of other references, such as ("face", 1).
Context = tuple[object, ...]

# A stretch of this probability is an example for others. A reference made only of such needs no second look.
_SURE = 0.9
# A context counts if so many references have it, and it goes with one label in this share of them.
_MIN_EXAMPLES = 2
_MIN_AGREEMENT = 0.8
_WEIGHTS = {"opening": 0.5, "face": 0.1, "line": 0.1, "words": 0.3}


def in_common_style(labellings: Sequence[Labelling]) -> list[Labelling]:
    """Return the labellings, of which each doubtful one is made again."""
    doubtful = [any(stretch.probability < _SURE for stretch in each.stretches) for each in labellings]
    if len(labellings) <= _MIN_EXAMPLES or not any(doubtful):
        return list(labellings)
    style = _learn_style(labellings)
    return [
        labelling.relabelled([_leaning(contexts, style) for contexts in _contexts(labelling)]) if is_due else labelling
        for labelling, is_due in zip(labellings, doubtful, strict=True)
    ]


def _learn_style(labellings: Sequence[Labelling]) -> dict[Context, Leaning]:
    """Return a leaning for each context that nearly always goes with one label."""
    examples: dict[Context, Counter[str]] = defaultdict(Counter)
    for labelling in labellings:
        for context, label in set(_examples(labelling)):
            examples[context][label] += 1
    style: dict[Context, Leaning] = {}
    for context, labels in examples.items():
        label = max(labels, key=labels.__getitem__)
        if labels[label] >= max(_MIN_EXAMPLES, labels.total() * _MIN_AGREEMENT):
            weight = _WEIGHTS[str(context[0])]
            style[context] = {label: weight} if context[0] == "opening" else favouring(label, weight)
    return style


def _examples(labelling: Labelling) -> Iterator[tuple[Context, str]]:
    """Yield each context of each surely labelled word, with its label."""
    contexts = _contexts(labelling)
    for stretch in labelling.stretches:
        if stretch.probability >= _SURE:
            for index in range(stretch.start, stretch.end):
                prefix = BEGINS if index == stretch.start and stretch.is_marked_start else ""
                yield from (
                    (c, prefix + stretch.label if c[0] == "opening" else stretch.label) for c in contexts[index]
                )


def _contexts(labelling: Labelling) -> list[list[Context]]:
    """Return the contexts of each word."""
    tokens = labelling.tokens
    lines = list(accumulate(token.gap == "\n" for token in tokens))
    all_contexts = []
    for index, token in enumerate(tokens):
        word, before = token.word, tokens[max(index - 1, 0)]
        contexts: list[Context] = []
        if token.gap != " " or token.face != before.face:
            contexts.append(("opening", before.word.shape[0], before.face, token.gap, token.face, word.shape[0]))
        if token.face:
            contexts.append(("face", token.face, word.is_number))
        if lines[-1]:
            contexts.append(("line", lines[index], word.is_number))
        if not word.is_number and len(word.folded) > 1 and word.shape[0] != "a":
            contexts.append(("words", before.word.folded if token.gap in " ." else token.gap, word.folded))
        all_contexts.append(contexts)
    return all_contexts


def _leaning(contexts: list[Context], style: dict[Context, Leaning]) -> Leaning:
    total: dict[str, float] = {}
    for context in contexts:
        for label, weight in style.get(context, {}).items():
            total[label] = total.get(label, 0.0) + weight
    return total
