"""The built-in citation styles, with one module for each, and the parts that they share.

`STYLES["apa"].reference(entry)` formats an entry. To add a style, subclass `CitationStyle` and list it here.
"""

from coinsgen.styles.apa import Apa
from coinsgen.styles.base import CitationStyle
from coinsgen.styles.chicago import Chicago
from coinsgen.styles.ieee import Ieee
from coinsgen.styles.mla import Mla
from coinsgen.styles.vancouver import Vancouver

#: Each style, by the name that `style` in site.yaml and `--style` take.
STYLES: dict[str, CitationStyle] = {
    "apa": Apa(),
    "chicago": Chicago(),
    "mla": Mla(),
    "ieee": Ieee(),
    "vancouver": Vancouver(),
}

__all__ = ["STYLES", "CitationStyle"]
