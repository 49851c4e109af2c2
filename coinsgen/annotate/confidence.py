"""Turning the parser's probabilities into one that is honest on real pages.

The parser learns from tidier references than pages have, so it is too sure of itself. training/calibrate.py measures by
how much.
"""

from functools import cache
from math import exp, log, prod

import msgspec

from coinsgen.annotate.classifier import MODELS
from coinsgen.formats.references import Parsed

CALIBRATION = MODELS / "calibration.json"

# The fields by which a reader or a resolver tells a work.
_MAIN_FIELDS = ("title", "authors", "issued", "container_title", "volume")
_NEARLY_CERTAIN = 0.999


class Calibration(msgspec.Struct):
    """A straight line from the parser's log-odds to the true ones."""

    slope: float
    intercept: float


def raw_log_odds(parsed: Parsed) -> float:
    """Return the parser's own log-odds that every main field which gets written is right."""
    doubtful = parsed.doubtful_fields
    joint = prod(parsed.probabilities.get(name, 1.0) for name in _MAIN_FIELDS if name not in doubtful)
    joint = min(joint, _NEARLY_CERTAIN)
    return log(joint / (1 - joint))


def probability_right(parsed: Parsed) -> float:
    """Return the probability that no main field of a reference's span is wrong."""
    calibration = _load_calibration()
    return 1 / (1 + exp(-calibration.intercept - calibration.slope * raw_log_odds(parsed)))


@cache
def _load_calibration() -> Calibration:
    return msgspec.json.decode(CALIBRATION.read_bytes(), type=Calibration)
