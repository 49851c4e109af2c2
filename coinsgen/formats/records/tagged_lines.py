"""What RIS and PubMed files share: records of tagged lines, where an untagged line continues the one before."""

import re
from collections.abc import Iterator

from coinsgen.formats.options import Document
from coinsgen.model import Origin
from coinsgen.model.text import MAX_VALUE_LENGTH
from coinsgen.utils.decoding import with_ordinary_spaces


class Tags(dict[str, list[str]]):
    """A record's values by tag. What is taken is removed, so that the rest can be kept as extra fields."""

    def __init__(self, origin: Origin) -> None:
        super().__init__()
        self.origin = origin
        self.order: list[tuple[str, int]] = []

    def first(self, *tags: str) -> str:
        """The first value of the first of these tags that the record has."""
        for tag in tags:
            if self.get(tag):
                return self[tag].pop(0)
        return ""

    def every(self, *tags: str) -> list[str]:
        """All the values of these tags, in the record's order."""
        values = [self[tag][index] for tag, index in self.order if tag in tags and index < len(self.get(tag, ()))]
        for tag in tags:
            self.pop(tag, None)
        return values


def read_tagged(document: Document, tag_line: re.Pattern[str], opener: str, closer: str = "") -> Iterator[Tags]:
    record: Tags | None = None
    last: list[str] = []
    for number, line in enumerate(document.text.split("\n"), 1):
        found = tag_line.match(line if line.isascii() else with_ordinary_spaces(line))
        if found is None:
            if record is not None and last and line.strip() and len(last[-1]) <= MAX_VALUE_LENGTH:
                last[-1] += f"\n{line.strip()}"
            continue
        tag, value = found[1].upper(), line[found.end() :].strip()
        if record is not None and (tag == closer or (tag == opener and opener in record)):
            yield record
            record = None
        if tag != closer:
            record = Tags(Origin(document.file, number)) if record is None else record
            last = record.setdefault(tag, [])
            record.order.append((tag, len(last)))
            last.append(value)
    if record is not None:
        yield record
