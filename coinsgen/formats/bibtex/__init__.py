"""BibTeX and biblatex."""

from coinsgen.formats.bibtex.reader import read_bibtex
from coinsgen.formats.bibtex.writer import write_bibtex

__all__ = ["read_bibtex", "write_bibtex"]
