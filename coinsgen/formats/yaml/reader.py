"""Reading entries from YAML."""

from collections.abc import Sequence

from coinsgen.formats.fields import (
    Dialect,
)
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.yaml.loader import load_yaml_entries
from coinsgen.model import Diagnostics, Entry


def read_yaml(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    (document,) = documents
    reader = RecordReader(document.file, Dialect.PLAIN, options, diagnostics)
    return [entry for value in load_yaml_entries(document, diagnostics) for entry in reader.entries(value)]
