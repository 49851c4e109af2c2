"""References as they are printed, taken apart by conditional random fields. The scripts in `training/` make those."""

from coinsgen.formats.references.parser import Parsed, parse_reference
from coinsgen.formats.references.runs import Face, Run

__all__ = ["Face", "Parsed", "Run", "parse_reference"]
