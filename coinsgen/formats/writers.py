"""The formats that a bibliography can be written in."""

from collections.abc import Callable, Iterable

from coinsgen.formats.bibtex import write_bibtex
from coinsgen.formats.csl import write_csl_json
from coinsgen.formats.ris_writer import write_ris
from coinsgen.formats.yaml_writer import write_yaml
from coinsgen.model import Entry

WRITERS: dict[str, Callable[[Iterable[Entry]], str]] = {
    "bibtex": write_bibtex,
    "csl-json": write_csl_json,
    "ris": write_ris,
    "yaml": write_yaml,
}
