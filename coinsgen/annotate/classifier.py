"""Running a classifier made of boosted decision trees. training/train_finder.py makes the two that there are."""

from collections.abc import Mapping
from functools import cache
from math import exp
from pathlib import Path

import msgspec

MODELS = Path(__file__).with_name("models")


class Fork(msgspec.Struct, array_like=True, gc=False):
    """A question in a tree. Each answer leads to another question, or to a score."""

    feature: str
    threshold: float
    if_at_most: "Fork | float"
    if_more: "Fork | float"


class Classifier(msgspec.Struct):
    """Trees whose scores add up to the log-odds of a "yes"."""

    bias: float
    trees: list[Fork]

    def probability(self, features: Mapping[str, float]) -> float:
        """Return the probability that the answer for something with these features is "yes"."""
        log_odds = self.bias
        for tree in self.trees:
            node: Fork | float = tree
            while isinstance(node, Fork):
                node = node.if_at_most if features[node.feature] <= node.threshold else node.if_more
            log_odds += node
        return 1 / (1 + exp(-log_odds))


@cache
def load_classifier(name: str) -> Classifier:
    """Return the classifier in one of the models' files."""
    return msgspec.json.decode((MODELS / name).read_bytes(), type=Classifier)
