"""Reading entries from CSL-JSON."""

from collections.abc import Sequence

from coinsgen.formats.csl.loader import load_json_entries
from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.lists import ListReader
from coinsgen.model import Diagnostics, Entry


def read_csl_json(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Read one JSON document: a list of CSL items, a single item, or one item on each line."""
    (document,) = documents
    reader = ListReader(document.file, Dialect.CSL, options, diagnostics)
    return [entry for value in load_json_entries(document, diagnostics) for entry in reader.entries(value)]
