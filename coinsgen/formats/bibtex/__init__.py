"""Read and write BibTeX and biblatex.

`reader.py` holds the steps of reading: `scanner.py` finds the records in a file, `body.py` reads the fields of each,
`inheritance.py` follows `crossref` and `xdata`, and `conversion.py` turns the records into entries.
"""

from coinsgen.formats.bibtex.reader import read_bibtex
from coinsgen.formats.bibtex.writer import write_bibtex

__all__ = ["read_bibtex", "write_bibtex"]
