"""Reading entries from YAML."""

from collections.abc import Sequence

from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.lists import ListReader
from coinsgen.formats.yaml.loader import load_yaml_entries
from coinsgen.model import Diagnostics, Entry


def read_yaml(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Read one YAML file, whose entries may be in coinsgen's form, in CSL's or in Hayagriva's."""
    (document,) = documents
    reader = ListReader(document.file, Dialect.PLAIN, options, diagnostics)
    return [entry for value in load_yaml_entries(document, diagnostics) for entry in reader.entries(value)]
