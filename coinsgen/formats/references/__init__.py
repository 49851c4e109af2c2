"""References as they are printed, parsed by a conditional random field. `training/` makes its model."""

from coinsgen.formats.references.parser import Parsed, parse_reference
from coinsgen.formats.references.tokens import Face, Run

__all__ = ["Face", "Parsed", "Run", "parse_reference"]
