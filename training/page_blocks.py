"""Where the references are on real pages, to train the classifiers that find them.

page_blocks.tsv has a line for each page that is not held back: its path in the corpus, and then the offsets of the
first and the last text of each reference, in the bytes that `Source.data` gives. A "?" marks text that is too doubtful
to learn from. The file is model-labelled, and holds none of the pages' text.
"""

from pathlib import Path
from typing import NamedTuple

LABELS = Path(__file__).with_name("page_blocks.tsv")


class Extent(NamedTuple):
    """The bytes of one entry on a page."""

    start: int
    end: int  # inclusive
    is_reference: bool | None  # None where that is in doubt


def load() -> dict[str, list[Extent]]:
    """Return the extents on each page, by its path in the corpus."""
    pages = {}
    for line in LABELS.read_text("utf-8").splitlines():
        path, _, extents = line.partition("\t")
        pages[path] = [
            Extent(*map(int, extent.rstrip("?").split("-")), None if extent.endswith("?") else True)
            for extent in extents.split()
        ]
    return pages
