"""Reading entries from CSL-JSON."""

from collections.abc import Sequence

from coinsgen.formats.csl.loader import load_json_entries
from coinsgen.formats.fields import (
    Dialect,
)
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.reader import RecordReader
from coinsgen.model import Diagnostics, Entry


def read_csl_json(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    (document,) = documents
    reader = RecordReader(document.file, Dialect.CSL, options, diagnostics)
    return [entry for value in load_json_entries(document, diagnostics) for entry in reader.entries(value)]
