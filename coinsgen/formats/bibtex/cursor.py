"""The state of reading one BibTeX record: the position reached, and the mistakes found so far."""

import re
from collections.abc import Mapping

from msgspec import Struct

#: The text that each `@string` name stands for. The names are in lower case.
StringDefinitions = Mapping[str, str]


class SyntaxRepair(Struct, frozen=True):
    """A mistake in a record that the reader could work around. It is reported as a warning."""

    code: str
    message: str
    position: int
    subject: str = ""  # if set, only the first repair in a file with this code and subject is reported


class BrokenRecordError(Exception):
    """A mistake that cannot be repaired. The scanner reports it and leaves the record out."""

    def __init__(self, cause: str, position: int, *, is_unbalanced: bool = False) -> None:
        self.cause = cause
        self.position = position
        self.is_unbalanced = is_unbalanced  # braces or quotation marks did not pair up, so a retry may help


class RecordCursor(Struct):
    """A position inside one record, with everything that is needed to read on from there."""

    text: str  # all the text that is being scanned, not only this record
    position: int
    limit: int  # reading stops here even if the record is still open
    closer: str  # the bracket that ends the record: "}" or ")"
    strings: StringDefinitions
    # Normally `\{` and `\}` count as braces and `\"` does not end a quoted value. This reverses both rules.
    swaps_escapes: bool = False
    repairs: list[SyntaxRepair] = []  # msgspec gives each cursor its own list

    def peek(self) -> str:
        """Return the next character without moving, or "" at the limit."""
        return self.text[self.position] if self.position < self.limit else ""

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        """Match the pattern at the current position without moving."""
        return pattern.match(self.text, self.position, self.limit)

    def consume(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        """Match the pattern at the current position, and move past it if it matches."""
        match = pattern.match(self.text, self.position, self.limit)
        if match:
            self.position = match.end()
        return match

    def add_repair(self, code: str, message: str, position: int, subject: str = "") -> None:
        """Record a mistake that was worked around."""
        self.repairs.append(SyntaxRepair(code, message, position, subject))
