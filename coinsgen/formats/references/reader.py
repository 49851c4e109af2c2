"""Reading a text file of printed references."""

from collections.abc import Sequence

from msgspec import structs

from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.references.parser import SURE_ENOUGH, parse_reference
from coinsgen.formats.references.tokens import Run
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.diagnostics import quoted
from coinsgen.model.text import collapse_whitespace, numbered_lines


def read_text_references(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """One reference a line."""
    (document,) = documents
    entries: list[Entry] = []
    for line, origin in numbered_lines(document.text, document.file, diagnostics):
        previous = entries[-1].creators if entries else ()
        parsed = parse_reference([Run(collapse_whitespace(line))], origin, previous=previous)
        entries.append(doubted(parsed.entry, line, diagnostics) if parsed.sureness < SURE_ENOUGH else parsed.entry)
    return entries


def doubted(entry: Entry, printed: str, diagnostics: Diagnostics) -> Entry:
    """The entry with the text that it was made from, and a warning to compare the two."""
    message = f"{quoted(printed)} is hard to take apart, so check its entry; the whole is in its source-text"
    diagnostics.warn("doubtful-reference", message, entry.origin)
    return structs.replace(entry, extra=(*entry.extra, ("source-text", collapse_whitespace(printed))))
