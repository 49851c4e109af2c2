"""Telling a file's format from its name and content."""

import re
from pathlib import Path

from coinsgen.formats.options import Document
from coinsgen.formats.registry import FORMATS
from coinsgen.model import Diagnostics
from coinsgen.model.errors import InputError
from coinsgen.utils.decoding import decode, with_ordinary_spaces

_ONLY_FOR_REFERENCES = ("bibtex", "ris", "pubmed")


def detect_format(document: Document) -> str:
    """By content where that is plain, since exports are often misnamed; else by the file's extension."""
    suffix = Path(document.file).suffix.lower()
    named = next((name for name, known in FORMATS.items() if suffix in known.suffixes), "")
    head = "\n".join(line[:2000] for line in with_ordinary_spaces(document.text[:100_000]).split("\n"))
    if named and re.search(FORMATS[named].signature, head):
        return named
    fitting = [name for name, known in FORMATS.items() if re.search(known.signature, head)]
    # Much text looks a little like YAML or a table, so that alone does not overrule an extension.
    if named and named != "xlsx" and set(fitting) <= {"yaml", "csv"}:
        return named
    is_table_first = "csv" in fitting and re.search(FORMATS["csv"].signature, head.lstrip().partition("\n")[0])
    return "csv" if is_table_first and fitting[0] == "yaml" else fitting[0] if fitting else ""


def is_bibliography(path: Path) -> bool:
    """Whether a file that nobody named as one plainly is: by its extension, or by how it starts."""
    suffix = path.suffix.lower()
    if any(suffix in FORMATS[name].suffixes for name in _ONLY_FOR_REFERENCES):
        return True
    if suffix not in {"", ".txt", ".csv", ".tsv", ".json", ".yaml", ".yml"}:
        return False
    try:
        with path.open("rb") as file:
            head = decode(file.read(4096), str(path), Diagnostics())
    except (OSError, InputError):
        return False
    name = detect_format(Document(head, str(path)))
    if name in _ONLY_FOR_REFERENCES or head.startswith("PT\tAU"):
        return True
    has_fields = all(re.search(rf"(?i)\b{field}s?\b", head) for field in ("title", "author"))
    return has_fields and bool(name) and suffix in FORMATS[name].suffixes
