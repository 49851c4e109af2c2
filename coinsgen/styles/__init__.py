"""The built-in citation styles."""

from coinsgen.styles.apa import Apa
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.chicago import Chicago
from coinsgen.styles.ieee import Ieee
from coinsgen.styles.mla import Mla
from coinsgen.styles.vancouver import Vancouver

STYLES: dict[str, CitationStyle] = {
    "apa": Apa(),
    "chicago": Chicago(),
    "mla": Mla(),
    "ieee": Ieee(),
    "vancouver": Vancouver(),
}

__all__ = ["STYLES", "CitationStyle"]
