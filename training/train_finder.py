"""Train the two classifiers that find references on a page: where a block begins, and whether it is a reference.

    python training/train_finder.py CORPUS

They learn from made pages, and from the real ones in page_blocks.tsv. The second uses the parser, so it must be trained
again when that changes. No held-back page is used.
"""

import argparse
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

import labelled
import msgspec
import page_blocks
from grammar import Grammar
from made_pages import PageMaker
from page_blocks import Extent
from records import Values, load_pools
from sklearn.ensemble import HistGradientBoostingClassifier

from coinsgen.annotate.classifier import MODELS, Classifier, Fork, load_classifier
from coinsgen.annotate.grouping import BOUNDARY_MODEL, Layout, find_blocks
from coinsgen.annotate.lines import Line
from coinsgen.annotate.recognising import REFERENCE_MODEL, block_features, could_be_reference
from coinsgen.annotate.source import Marked
from coinsgen.annotate.walking import PageText, read_page_text
from coinsgen.formats.references.fields import label_fields
from coinsgen.model import Diagnostics
from coinsgen.utils.page_source import Source

MADE_PAGES = 4000
# A real page counts as much as this many examples from made ones, however long it is.
REAL_PAGE_WEIGHT = 120
MAX_REAL_WEIGHT = 5
MISSED_SHARE = 0.06
SETTINGS = {"max_iter": 200, "learning_rate": 0.1, "max_leaf_nodes": 24, "min_samples_leaf": 30, "l2_regularization": 5}
SETTINGS |= {"max_features": 0.3, "early_stopping": False, "random_state": 0}


class Page(NamedTuple):
    """A page's text, and the entry that each of its lines is in."""

    text: PageText
    entries: dict[Line, Extent | None]
    is_real: bool


class Example(NamedTuple):
    """A question for a classifier, with its answer."""

    features: dict[str, float]
    answer: bool
    weight: float = 1.0


def read_page(content: bytes, extents: list[Extent], is_real: bool) -> Page:
    """Return a page as the annotator reads it."""
    source = Source(content, "page.html")
    marked = Marked(source.data)
    text = read_page_text(source.text_of(marked.data, Diagnostics()))
    starts = [extent.start for extent in extents]
    entries = {}
    for line in text.lines:
        if line.spots:
            offset = marked.spots[min(line.spots.values())].start
            extent = extents[bisect_right(starts, offset) - 1] if extents else None
            entries[line] = extent if extent and extent.start <= offset <= extent.end else None
    return Page(text, entries, is_real)


def made_pages(corpus: Path) -> Iterator[Page]:
    """Yield the made pages."""
    random = Random(0)
    pools = load_pools(corpus / "references", labelled.load(corpus / "references")[0])
    maker = PageMaker(Grammar(["names", "references", "pages"], Values(pools, random), random), random)
    for _ in range(MADE_PAGES):
        yield read_page(*maker.make(), is_real=False)


def boundary_examples(page: Page) -> Iterator[Example]:
    """Yield each line that is known to begin a block or not to. Between lines outside entries, that is unknown."""
    lines, start, random = page.text.lines, 0, Random(len(page.entries))
    layout, previous = Layout(lines), page.entries.get(lines[0]) if lines else None
    for number, line in enumerate(lines[1:], 1):
        if line in page.entries:
            entry = page.entries[line]
            known = [extent for extent in (previous, entry) if extent]
            begins = entry is None or entry != previous
            if known and all(extent.is_reference is not None for extent in known):
                yield Example(layout.features(start, number), begins)
            # The classifier must recover from its own mistakes, so now and then a beginning is treated as missed.
            if begins and (random.random() > MISSED_SHARE or number - start > 6):
                start = number
            previous = entry


def reference_examples(page: Page) -> Iterator[Example]:
    """Yield each block that the annotator would parse. One is a reference if it has most of a reference's words."""
    blocks = [block for block in find_blocks(page.text) if could_be_reference(block)]
    all_features = block_features(blocks, [label_fields(block.runs) for block in blocks])
    for block, features in zip(blocks, all_features, strict=True):
        longest = max(block.cited_lines, key=lambda line: line.profile.length)
        entry = page.entries.get(longest)
        if entry is None or entry.is_reference is False:
            yield Example(features, False)
        elif entry.is_reference and _starts_entry(block.lines, entry, page):
            yield Example(features, True)


def _starts_entry(lines: list[Line], entry: Extent, page: Page) -> bool:
    """Tell whether some lines have the start of an entry, and are not only a part that was wrongly cut off."""
    first = next(line for line, other in page.entries.items() if other == entry and line.profile.length > 1)
    return first in lines


def weighted(page: Page, examples: Iterable[Example]) -> list[Example]:
    """Return a page's examples with their weights."""
    examples = list(examples)
    weight = min(REAL_PAGE_WEIGHT / max(len(examples), 1), MAX_REAL_WEIGHT) if page.is_real else 1.0
    return [example._replace(weight=weight) for example in examples]


def train(examples: list[Example]) -> Classifier:
    """Return boosted trees in the form that coinsgen runs, so that it needs no scikit-learn."""
    names = sorted(examples[0].features)
    table = [[float(example.features[name]) for name in names] for example in examples]
    model = HistGradientBoostingClassifier(**SETTINGS)
    model.fit(table, [example.answer for example in examples], [example.weight for example in examples])

    def branch(nodes, number: int) -> Fork | float:
        node = nodes[number]
        if node["is_leaf"]:
            return round(float(node["value"]), 4)
        threshold = round(float(node["num_threshold"]), 5)
        return Fork(names[node["feature_idx"]], threshold, branch(nodes, node["left"]), branch(nodes, node["right"]))

    # scikit-learn has no public way to read these trees, so the copy is checked against the original.
    trees = [branch(predictor.nodes, 0) for (predictor,) in model._predictors]
    classifier = Classifier(float(model._baseline_prediction[0, 0]), [tree for tree in trees if isinstance(tree, Fork)])
    expected = model.predict_proba(table[:200])[:, 1]
    differences = [abs(classifier.probability(e.features) - p) for e, p in zip(examples, expected, strict=False)]
    if sum(differences) > 0.5:
        raise RuntimeError("the trees were not copied rightly from this version of scikit-learn")
    return classifier


def save(classifier: Classifier, name: str) -> None:
    """Write a classifier to the package, and use it from now on."""
    (MODELS / name).write_bytes(msgspec.json.encode(classifier) + b"\n")
    load_classifier.cache_clear()


def main() -> None:
    """Train both classifiers."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", type=Path)
    corpus = parser.parse_args().corpus

    pages = [read_page((corpus / path).read_bytes(), extents, True) for path, extents in page_blocks.load().items()]
    pages += made_pages(corpus)
    for name, examples_on in ((BOUNDARY_MODEL, boundary_examples), (REFERENCE_MODEL, reference_examples)):
        save(train([example for page in pages for example in weighted(page, examples_on(page))]), name)


if __name__ == "__main__":
    main()
