"""Telling a file's format from its content and its name."""

import re
from pathlib import Path

from coinsgen.formats.options import Document
from coinsgen.formats.registry import FORMATS, INPUT_FORMATS, Format, format_by_suffix
from coinsgen.model import Diagnostics
from coinsgen.model.errors import InputError
from coinsgen.utils.decoding import decode, with_ordinary_spaces

# A signature may follow a long header of comments. Cutting each line short keeps the patterns quick.
_SEARCHED_CHARACTERS = 100_000
_SEARCHED_LINE_LENGTH = 2000
# Enough for the first record of a file that is only glanced at.
_PEEKED_BYTES = 4096
# Files with these suffixes hold references only sometimes, so their content decides.
_GENERAL_SUFFIXES = frozenset({"", ".txt", ".csv", ".tsv", ".json", ".yaml", ".yml"})
_WEB_OF_SCIENCE_HEADER = "PT\tAU"


def detect_format(document: Document) -> str:
    """Return the name of a text document's format, or "" if it has none that coinsgen knows.

    Content counts for more than the suffix, since exports are often misnamed.
    """
    lines = with_ordinary_spaces(document.text[:_SEARCHED_CHARACTERS]).split("\n")
    head = "\n".join(line[:_SEARCHED_LINE_LENGTH] for line in lines)
    named = format_by_suffix(document.file)
    if named and _has_signature(head, named):
        return named.name
    matching = [format for format in FORMATS if _has_signature(head, format)]
    if named and not (named.is_binary or named.is_page) and all(format.has_weak_signature for format in matching):
        return named.name
    if not matching:
        return ""
    # A cell of a table can look like a line of YAML, so a header in the first line settles it.
    first_line = head.lstrip().partition("\n")[0]
    if matching[0].name == "yaml" and _has_signature(first_line, INPUT_FORMATS["csv"]):
        return "csv"
    return matching[0].name


def is_bibliography(path: Path) -> bool:
    """Tell whether a file that nobody named as a source is plainly a bibliography, by its suffix or by its start."""
    named = format_by_suffix(path)
    if named and named.is_only_for_references:
        return True
    if path.suffix.lower() not in _GENERAL_SUFFIXES:
        return False
    head = _peek(path)
    detected = INPUT_FORMATS.get(detect_format(Document(head, str(path))))
    if head.startswith(_WEB_OF_SCIENCE_HEADER) or (detected and detected.is_only_for_references):
        return True
    mentions_title_and_author = all(re.search(rf"(?i)\b{field}s?\b", head) for field in ("title", "author"))
    return mentions_title_and_author and detected is not None and detected is named


def _has_signature(text: str, format: Format) -> bool:
    return bool(format.signature) and re.search(format.signature, text) is not None


def _peek(path: Path) -> str:
    """Return the start of a file as text, or "" if it is not text or cannot be read."""
    try:
        with path.open("rb") as file:
            return decode(file.read(_PEEKED_BYTES), str(path), Diagnostics())
    except (OSError, InputError):
        return ""
