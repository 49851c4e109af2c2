"""Make the lexicon, and train the models that label a reference's fields and split its names.

    python training/train_parser.py CORPUS [lexicon] [names] [fields]

CORPUS/references holds the data that coinsgen/formats/references/models/NOTICE credits. Every step is taken unless some
are named. The models use the lexicon, so they must be trained again when it changes.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import groupby, islice
from pathlib import Path
from random import Random

import labelled
import pycrfsuite
from grammar import Grammar
from marked import Piece, read_pieces
from msgspec import structs
from records import Pools, Values, load_pools

from coinsgen.formats.references.crf import BEGINS, FAVOURS
from coinsgen.formats.references.features import field_features
from coinsgen.formats.references.fields import FIELD_MODEL
from coinsgen.formats.references.people import NAME_MODEL, name_features
from coinsgen.formats.references.runs import Run, text_of
from coinsgen.formats.references.tokens import Token, split_words, tokenize
from coinsgen.formats.references.words import LEXICON, MODELS
from coinsgen.model.text import comparable, fold

MADE_REFERENCES = 30_000
MADE_NAME_LISTS = 30_000
FIELD_SETTINGS = {"c1": 0.25, "c2": 0.6, "max_iterations": 100, "feature.minfreq": 3}
NAME_SETTINGS = {"c1": 0.2, "c2": 0.5, "max_iterations": 120, "feature.minfreq": 3}

# Fields of several words, whose first word gets a label of its own. That lets the model learn what a boundary is like.
LONG_FIELDS = {"author", "editor", "title", "journal", "container", "publisher", "location", "genre", "other"}
# How many one-word samples teach the model that a "favours" feature means its label.
FAVOURING_SAMPLES = 20
# Strangers' pages have words that the lexicon lacks, and whole languages. Each sample forgets one of these shares.
FORGOTTEN_SHARES = (0, 0, 0.1, 0.2, 0.3, 0.8)

WRAPPED_SHARE = 0.05
CARELESS_SHARE = 0.1

# The letter of each kind of value in the lexicon, and how much one use counts. Titles far outnumber the others.
USAGES = {
    "family": ("f", 12),
    "given": ("g", 12),
    "title": ("t", 1),
    "journal": ("j", 2),
    "abbreviation": ("j", 2),
    "conference": ("j", 2),
    "publisher": ("p", 2),
    "place": ("l", 8),
}
MIN_USES = 3
MIN_USAGE_SHARE = 0.25


def write_lexicon(pools: Pools) -> None:
    """Write the kinds of value that each word is common in."""
    uses = defaultdict(Counter)
    for (kind, _), values in pools.items():
        if kind in USAGES:
            letter, weight = USAGES[kind]
            for value in values:
                for word in split_words(value):
                    # A capital in a title may be a name's, but a word in lower case is surely an ordinary one.
                    is_ordinary = kind == "title" and word.islower()
                    uses[fold(word)][letter] += weight * (3 if is_ordinary else 1)
    by_usage = defaultdict(list)
    for word, counts in sorted(uses.items()):
        if counts.total() > MIN_USES and word.isascii() and not any(map(str.isdigit, word)) and comparable(word):
            common = [letter for letter, count in counts.most_common(2) if count >= counts.total() * MIN_USAGE_SHARE]
            by_usage["".join(common) or "t"].append(word)
    LEXICON.write_text("".join(f"{usage} {' '.join(words)}\n" for usage, words in sorted(by_usage.items())), "utf-8")


def tokens_of(pieces: list[Piece], random: Random) -> tuple[str, list[Token], list[Piece]]:
    """Return a sample's text, its tokens with some words forgotten, and the piece that each token starts in."""
    runs = [Run(piece.text, piece.face) for piece in pieces]
    piece_at = [piece for piece in pieces for _ in piece.text]
    tokens, share = tokenize(runs), random.choice(FORGOTTEN_SHARES)
    for token in tokens:
        if token.word.usage and not token.word.cue and random.random() < share:
            token.word = structs.replace(token.word, usage="", folded=token.word.folded[::-1])
    return text_of(runs), tokens, [piece_at[token.start] for token in tokens]


def field_labels(pieces: list[Piece]) -> list[str]:
    """Return the label of each token, given its piece."""
    labels = []
    for field, group in groupby(piece.field for piece in pieces):
        labels += [BEGINS + field if field in LONG_FIELDS else field] + [field] * (len(list(group)) - 1)
    return labels


def name_labels(pieces: list[Piece]) -> list[str]:
    """Return the label of each token of a list of names. Each person's first word begins a stretch."""
    labels, seen = [], set()
    for piece in pieces:
        is_first = piece.name_part != "other" and piece.person not in seen
        labels.append(BEGINS + piece.name_part if is_first else piece.name_part)
        if is_first:
            seen.add(piece.person)
    return labels


def made_samples(grammar: Grammar, random: Random) -> Iterator[list[Piece]]:
    """Yield references in random styles, without end. Some are as untidy as those that people type."""
    while True:
        pieces = read_pieces(grammar.sample("sample"))
        if random.random() < WRAPPED_SHARE:
            pieces = [piece._replace(text=_changed(piece.text, " ", "\n", random)) for piece in pieces]
        if random.random() < CARELESS_SHARE:
            old, new = random.choice([(",", ""), (".", ""), (",", "."), (".", ","), (",", ";")])
            pieces = [p._replace(text=_changed(p.text, old, new, random)) if p.field == "other" else p for p in pieces]
        yield pieces


def _changed(text: str, old: str, new: str, random: Random) -> str:
    chance = 0.07 if old == " " else 0.3
    return "".join(new if character == old and random.random() < chance else character for character in text)


def train_fields(references: list[labelled.Reference], grammar: Grammar, random: Random) -> None:
    """Train on the labelled strings and on made ones."""
    trainer = pycrfsuite.Trainer(params=FIELD_SETTINGS | {"feature.possible_transitions": True}, verbose=False)
    real = [[Piece(text, label) for label, text in reference if text] for reference in references]
    made = list(islice(made_samples(grammar, random), MADE_REFERENCES))
    all_labels = set()
    for sample in real + made:
        text, tokens, pieces = tokens_of(sample, random)
        if tokens:
            trainer.append(field_features(text, tokens), labels := field_labels(pieces))
            all_labels.update(labels)
    for label in sorted(all_labels) * FAVOURING_SAMPLES:
        trainer.append([[FAVOURS + label]], [label])
    trainer.train(str(MODELS / FIELD_MODEL))


def train_names(grammar: Grammar, random: Random) -> None:
    """Train on the authors and editors of made references."""
    trainer = pycrfsuite.Trainer(params=NAME_SETTINGS | {"feature.possible_transitions": True}, verbose=False)
    count, samples = 0, made_samples(grammar, random)
    while count < MADE_NAME_LISTS:
        _, tokens, pieces = tokens_of(next(samples), random)
        for field in ("author", "editor"):
            if own := [(token, piece) for token, piece in zip(tokens, pieces, strict=True) if piece.field == field]:
                trainer.append(name_features([token for token, _ in own]), name_labels([piece for _, piece in own]))
                count += 1
    trainer.train(str(MODELS / NAME_MODEL))


def main() -> None:
    """Take the steps that the command line names, or all of them."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("steps", nargs="*", default=["lexicon", "names", "fields"])
    arguments = parser.parse_args()

    references, _ = labelled.load(arguments.corpus / "references")
    pools = load_pools(arguments.corpus / "references", references)
    random = Random()
    grammar = Grammar(["names", "references"], Values(pools, random), random)
    if "lexicon" in arguments.steps:
        write_lexicon(pools)
    if "names" in arguments.steps:
        random.seed(1)
        train_names(grammar, random)
    if "fields" in arguments.steps:
        random.seed(2)
        train_fields(references, grammar, random)


if __name__ == "__main__":
    main()
