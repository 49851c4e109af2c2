"""Reading a text file of printed references."""

from collections.abc import Sequence

from msgspec import structs

from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.references.fields import label_fields
from coinsgen.formats.references.parser import read_labelling
from coinsgen.formats.references.runs import Run
from coinsgen.formats.references.style import in_common_style
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.diagnostics import quoted
from coinsgen.model.text import collapse_whitespace, numbered_lines

_FIELD_NAMES = {"container_title": "container", "collection_title": "series", "issued": "date"}


def read_text_references(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return an entry for each line."""
    (document,) = documents
    lines = list(numbered_lines(document.text, document.file, diagnostics))
    labellings = in_common_style([label_fields([Run(collapse_whitespace(line))]) for line, _ in lines])
    entries: list[Entry] = []
    for (line, origin), labelling in zip(lines, labellings, strict=True):
        parsed = read_labelling(labelling, origin, previous=entries[-1].creators if entries else ())
        if parsed.is_sure and not parsed.doubtful_fields:
            entries.append(parsed.entry)
        else:
            entries.append(doubted(parsed.entry, line, diagnostics, parsed.doubtful_fields))
    return entries


def field_name(attribute: str) -> str:
    """Return the word by which a message names an attribute of an entry."""
    return _FIELD_NAMES.get(attribute, attribute)


def doubted(entry: Entry, printed: str, diagnostics: Diagnostics, attributes: Sequence[str] = ()) -> Entry:
    """Return the entry with the text that it was made from, and warn that the two should be compared."""
    what = ", ".join(map(field_name, attributes)) or "entry"
    message = f"{quoted(printed)} is hard to take apart, so check its {what}; the whole is in its source-text"
    diagnostics.warn("doubtful-reference", message, entry.origin)
    return structs.replace(entry, extra=(*entry.extra, ("source-text", collapse_whitespace(printed))))
