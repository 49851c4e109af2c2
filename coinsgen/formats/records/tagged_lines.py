"""Splitting RIS and PubMed files into records. Both consist of lines such as "TI  - Tides", with a tag and a value."""

import re
from collections.abc import Container, Iterator

from coinsgen.formats.options import Document
from coinsgen.model import Origin
from coinsgen.model.text import MAX_VALUE_LENGTH
from coinsgen.utils.decoding import with_ordinary_spaces


class TaggedRecord(dict[str, list[str]]):
    """The values of one record, by tag.

    `take_first` and `take_all` remove what they return, so that whatever is left can be kept as extra fields.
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
            for index, value in enumerate(self.get(tag, ())):
                if value:
                    return self[tag].pop(index)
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
    document: Document,
    tag_line: re.Pattern[str],
    opener: str,
    closer: str = "",
    *,
    other_openers: Container[str] = (),
    trailers: Container[str] = (),
) -> Iterator[TaggedRecord]:
    """Yield the records of a file.

    `tag_line` matches the start of a line up to its value, with the tag in group 1. A record ends at the tag `closer`,
    or where `opener` or one of `other_openers` occurs for the second time. `trailers` are tags that still belong to a
    record when they follow its closer.
    """
    record: TaggedRecord | None = None
    is_closed = follows_blank_line = False
    for number, line in enumerate(document.text.split("\n"), 1):
        match = tag_line.match(line if line.isascii() else with_ordinary_spaces(line))
        if match is None:
            follows_blank_line = not line.strip()
            if record is not None and not is_closed and not follows_blank_line:
                record.continue_last_value(line.strip())
            continue
        tag = match[1].upper()
        if tag == closer:
            is_closed = True
            continue
        if record is not None:
            is_opener = tag == opener or tag in other_openers
            # Without closers, records that open with different tags are only set apart by a blank line.
            follows_record = not closer and follows_blank_line and "TI" in record
            if (is_closed and tag not in trailers) or (is_opener and (tag in record or follows_record)):
                yield record
                record = None
        if record is None:
            record = TaggedRecord(Origin(document.file, number))
            is_closed = False
        record.add(tag, line[match.end() :].strip())
        follows_blank_line = False
    if record is not None:
        yield record
