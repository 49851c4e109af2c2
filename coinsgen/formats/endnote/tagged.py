"""Reading EndNote's tagged format (.enw), and Refer, which it extends. Both consist of lines such as "%T Tides"."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from coinsgen.formats.endnote.fields import endnote_entry
from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.records.tagged_lines import TaggedRecord
from coinsgen.model import Diagnostics, Entry, Origin

# The start of "%T Tides" or "%@ 1234-5679".
_TAG_LINE = re.compile(r"\s*%(?P<tag>[^\sa-z%])(?:\s|$)")
# The generic field for each tag.
_FIELDS = dict(
    pair.split(":")
    for pair in """0:ref-type A:authors E:secondary-authors Y:tertiary-authors ?:subsidiary-authors H:translated-authors
    T:title B:secondary-title J:full-title S:tertiary-title O:alt-title !:short-title Q:translated-title D:year 8:date
    V:volume N:number P:pages 6:num-vols 7:edition 9:work-type &:section C:pub-location I:publisher @:isbn
    R:electronic-resource-num U:url >:pdf-url [:access-date X:abstract K:keyword G:language F:label L:call-num
    M:accession-num W:remote-database-provider ~:remote-database-name Z:notes <:research-notes +:auth-address
    (:orig-pub ):reprint-edition *:reviewed-item ^:caption =:modified-date 1:custom1 2:custom2 3:custom3 4:custom4
    #:custom5 $:custom6 ]:custom7""".split()
)
# The fields that may go on after a blank line.
_LONG_FIELDS = frozenset({"abstract", "notes", "research-notes", "keyword", "other"})


class _TagLine(NamedTuple):
    number: int
    field: str
    text: list[str]  # the line's own, and that of any lines that continue it


def read_enw(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of one file in EndNote's tagged format."""
    (document,) = documents
    reader = RecordReader(document.file, Dialect.CSL, options, diagnostics)
    entries = (endnote_entry(fields, reader, diagnostics) for fields in _records(document))
    return [entry for entry in entries if entry]


def _records(document: Document) -> Iterator[TaggedRecord]:
    """Yield the fields of each record. A record starts at its type, or after a blank line if it has none."""
    record: TaggedRecord | None = None
    for block in _blocks(document.text):
        if record is not None and _starts_record(block, record):
            yield record
            record = None
        for line in block:
            if record is not None and line.field == "ref-type" and "ref-type" in record:
                yield record
                record = None
            if record is None:
                record = TaggedRecord(Origin(document.file, line.number))
            text = "\n".join(line.text).strip()
            if text or line.field == "ref-type":
                record.add(line.field, text)
    if record is not None:
        yield record


def _starts_record(block: list[_TagLine], previous: TaggedRecord) -> bool:
    """Tell whether lines that follow a blank line are a new record. An abstract may end in a blank line too."""
    fields = [line.field for line in block]
    if fields[0] == "ref-type":
        return True
    own_fields = fields[: fields.index("ref-type")] if "ref-type" in fields else fields
    has_second_title = "title" in own_fields and "title" in previous
    return has_second_title or ("ref-type" not in previous and len(block) > 1)


def _blocks(text: str) -> Iterator[list[_TagLine]]:
    """Yield each run of tagged lines that a blank line ends. A line without a tag continues the one before it."""
    block: list[_TagLine] = []
    follows_blank_line = False
    for number, line in enumerate(text.split("\n"), 1):
        if match := _TAG_LINE.match(line):
            if follows_blank_line and block:
                yield block
                block = []
            block.append(_TagLine(number, _FIELDS.get(match["tag"], "other"), [line[match.end() :].strip()]))
        elif block and line.strip():
            if follows_blank_line and block[-1].field not in _LONG_FIELDS:
                block.append(_TagLine(number, "other", []))  # such as a database's footer
            block[-1].text.append(line.strip())
        follows_blank_line = not line.strip()
    if block:
        yield block
