"""Loading YAML with every scalar as the text that was written, so that `0123`, `no` and `1.10` stay as they are."""

import re
from itertools import pairwise

from coinsgen.formats.options import Document
from coinsgen.formats.records.nodes import Value
from coinsgen.formats.yaml.composer import Composer, YamlSyntaxError
from coinsgen.model import Diagnostics

_INDENT_WITH_TABS = re.compile(r"^ *\t[ \t]*", re.MULTILINE)
# The start of "  - title: Tides".
_LIST_ITEM = re.compile(r"^(?P<indent> *)-(?=\s)", re.MULTILINE)
# An unindented key whose value starts on the next line: "quill2020:" or "references:  # all of them".
_TOP_LEVEL_KEY = re.compile(r"^[^\s#%-].*:[ \t]*(?:#.*)?$", re.MULTILINE)
# The start of a line that is not blank, a comment or a list item.
_FIELD_LINE = re.compile(r"\s*[^\s#-]")
# "key: quill2020" or "id: 'quill2020'"
_KEY_FIELD = re.compile(r"\b(?:key|id): *[\"']?([^\s\"',}]+)")


def load_yaml(document: Document, diagnostics: Diagnostics) -> list[Value]:
    """Return the value of each YAML document in a file. Raise `InputError` if it is invalid or exceeds a limit."""
    return Composer(document.file, diagnostics).compose(_with_plain_spaces(document.text))


def load_yaml_entries(document: Document, diagnostics: Diagnostics) -> list[Value]:
    """Load a YAML file of entries, so that a syntax error loses only the entry that contains it.

    Return the value of each YAML document, or after a syntax error the value of each entry that could be loaded.
    """
    # The warnings of a failed attempt are dropped, because the second attempt repeats them.
    warnings = Diagnostics()
    try:
        values = load_yaml(document, warnings)
    except YamlSyntaxError:
        pieces = _split_into_entries(_with_plain_spaces(document.text))
        if len(pieces) < 2:
            raise
        return _load_pieces(pieces, document.file, diagnostics)
    diagnostics.extend(warnings)
    return values


def _with_plain_spaces(text: str) -> str:
    """Replace no-break spaces, which copying from a web page leaves behind, and tabs in indentation by spaces."""
    text = text.replace("\xa0", " ")
    if "\t" not in text:
        return text
    return _INDENT_WITH_TABS.sub(lambda indent: indent[0].expandtabs(2), text)


def _load_pieces(pieces: list[str], file: str, diagnostics: Diagnostics) -> list[Value]:
    """Load the consecutive pieces of a file one by one. Report and skip each piece that has a syntax error."""
    composer = Composer(file, diagnostics)
    values: list[Value] = []
    first_line = 1
    for piece in pieces:
        try:
            values += composer.compose(piece, first_line)
        except YamlSyntaxError as error:
            message = f"{error.diagnostic.message}; this entry was left out"
            diagnostics.error("broken-entry", message, error.diagnostic.origin, _find_key(piece))
        first_line += piece.count("\n")
    return values


def _find_key(entry: str) -> str:
    """Return the citation key in the text of an entry that could not be loaded, or "" if none is found."""
    if field := _KEY_FIELD.search(entry):
        return field[1]
    if _TOP_LEVEL_KEY.match(entry):
        return entry.partition(":")[0]
    return ""


def _split_into_entries(text: str) -> list[str]:
    """Cut a file wherever an entry seems to start, going by indentation alone."""
    key_starts = [key.start() for key in _TOP_LEVEL_KEY.finditer(text)]
    starts = sorted({0, *key_starts, *_list_entry_starts(text, key_starts)})
    return [text[start:end] for start, end in pairwise([*starts, len(text)])]


def _list_entry_starts(text: str, key_starts: list[int]) -> list[int]:
    """Return the positions of the list items that are entries, given the positions of the top-level keys.

    The first list holds entries if it stands directly under a top-level key or under none. Otherwise it is a
    field of an entry, such as its authors.
    """
    first_item = _LIST_ITEM.search(text)
    if first_item is None:
        return []
    heading_start = max((start for start in key_starts if start < first_item.start()), default=0)
    lines_above = text[heading_start : first_item.start()].splitlines()
    fields_above = [line for line in lines_above if _FIELD_LINE.match(line)]
    if len(fields_above) > 1:
        return []
    return [item.start() for item in _LIST_ITEM.finditer(text) if item["indent"] == first_item["indent"]]
