"""Splitting RIS and PubMed files into records. Both consist of lines such as "TI  - Tides", with a tag and a value."""

import re
from collections.abc import Iterator

from coinsgen.formats.options import Document
from coinsgen.model import Origin
from coinsgen.model.text import MAX_VALUE_LENGTH
from coinsgen.utils.decoding import with_ordinary_spaces


class TaggedRecord(dict[str, list[str]]):
    """The values of one record, by tag.

    `first` and `every` remove what they return, so that whatever is left can be kept as extra fields.
    """

    def __init__(self, origin: Origin) -> None:
        super().__init__()
        self.origin = origin
        #: For each tagged line in the file's order: its tag, and the index of its value among that tag's values.
        self.order: list[tuple[str, int]] = []

    def add(self, tag: str, value: str) -> None:
        """Append the value of a tagged line to the record."""
        values = self.setdefault(tag, [])
        self.order.append((tag, len(values)))
        values.append(value)

    def continue_last_value(self, line: str) -> None:
        """Append a line without a tag to the value before it."""
        tag, _ = self.order[-1]
        values = self[tag]
        # A value beyond the limit is refused later, so it need not grow any further.
        if len(values[-1]) <= MAX_VALUE_LENGTH:
            values[-1] += f"\n{line}"

    def take_first(self, *tags: str) -> str:
        """Remove and return the first value of the first of these tags that has one, or return ""."""
        for tag in tags:
            if self.get(tag):
                return self[tag].pop(0)
        return ""

    def take_all(self, *tags: str) -> list[str]:
        """Remove and return all the values of these tags, in the file's order."""
        values = []
        for tag, index in self.order:
            if tag in tags and index < len(self.get(tag, ())):
                values.append(self[tag][index])
        for tag in tags:
            self.pop(tag, None)
        return values


def read_tagged_records(
    document: Document, tag_line: re.Pattern[str], opener: str, closer: str = ""
) -> Iterator[TaggedRecord]:
    """Yield the records of a file.

    `tag_line` matches the start of a line up to its value, with the tag in group 1. A record ends at the tag `closer`,
    or where the tag `opener` occurs for the second time.
    """
    record: TaggedRecord | None = None
    for number, line in enumerate(document.text.split("\n"), 1):
        match = tag_line.match(line if line.isascii() else with_ordinary_spaces(line))
        if match is None:
            if record is not None and line.strip():
                record.continue_last_value(line.strip())
            continue
        tag = match[1].upper()
        if record is not None and (tag == closer or (tag == opener and opener in record)):
            yield record
            record = None
        if tag == closer:
            continue
        if record is None:
            record = TaggedRecord(Origin(document.file, number))
        record.add(tag, line[match.end() :].strip())
    if record is not None:
        yield record
