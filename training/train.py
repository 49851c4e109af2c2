"""Train the model that parses references.

    python training/train.py FOLDER

FOLDER holds anystyle-core.xml, anystyle-good.xml and grobid.tar.xz; see docs/annotating.md for their origin.
"""

import sys
from pathlib import Path
from random import Random

import pycrfsuite
from labelled import load
from restyle import Restyler, Styled

from coinsgen.formats.references.features import features
from coinsgen.formats.references.labelling import MODEL
from coinsgen.formats.references.tokens import Run, tokenize

RESTYLED = 11_000
SETTINGS = {"c1": 0.1, "c2": 0.1, "max_iterations": 150, "feature.minfreq": 2, "feature.possible_transitions": True}


def add(trainer: pycrfsuite.Trainer, styled: Styled) -> None:
    text, tokens = tokenize([Run(text, face) for _, text, face in styled])
    labels = [label for label, text, _ in styled for _ in text]
    if tokens:
        trainer.append(features(text, tokens), [labels[token.start] for token in tokens])


def main(folder: Path) -> None:
    references, _ = load(folder)
    trainer = pycrfsuite.Trainer(params=SETTINGS, verbose=False)
    for reference in references:
        add(trainer, [(label, text, 0) for label, text in reference])
    restyler = Restyler(references, Random(0))
    for _ in range(RESTYLED):
        add(trainer, restyler.make())
    trainer.train(str(MODEL))
    print(f"Trained on {len(references):,} references; the model is {MODEL.stat().st_size:,} bytes")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
