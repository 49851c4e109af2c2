"""Problems as values, so that one run can report all of them."""

from collections.abc import Iterable, Iterator
from enum import StrEnum

from msgspec import Struct, structs


class Severity(StrEnum):
    ERROR = "error"  # something was left out
    WARNING = "warning"  # something was mended or guessed
    NOTE = "note"  # worth knowing; never fails a run


class Origin(Struct, frozen=True, gc=False):
    """A place in a user's file. Line 0 stands for the file as a whole."""

    file: str = ""
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class Diagnostic(Struct, frozen=True, gc=False):
    severity: Severity
    code: str
    message: str
    origin: Origin = Origin()
    key: str = ""

    @property
    def statement(self) -> str:
        """The message, after the key of the entry that it is about."""
        return f"{self.key}: {self.message}" if self.key else self.message

    def __str__(self) -> str:
        return f"{str(self.origin) or 'coinsgen'}: {self.severity}: {self.statement} [{self.code}]"


class Diagnostics:
    """Collects the diagnostics of one run."""

    def __init__(self, items: Iterable[Diagnostic] = ()) -> None:
        self._items = list(items)
        self.severities: dict[str, str] = {}  # by code: a severity that the user prefers, or "off"
        self._shown = 0
        self._subjects: dict[tuple[str, str, str], int] = {}  # with the place of the item that told of each

    def __iter__(self) -> Iterator[Diagnostic]:
        return iter(self._as_configured(self._items))

    def extend(self, items: Iterable[Diagnostic]) -> None:
        self._items.extend(items)

    def error(self, code: str, message: str, origin: Origin, key: str = "") -> None:
        self._items.append(Diagnostic(Severity.ERROR, code, message, origin, key))

    def warn(self, code: str, message: str, origin: Origin, key: str = "") -> None:
        self._items.append(Diagnostic(Severity.WARNING, code, message, origin, key))

    def note(self, code: str, message: str, origin: Origin, key: str = "") -> None:
        self._items.append(Diagnostic(Severity.NOTE, code, message, origin, key))

    def is_first(self, code: str, subject: str, file: str) -> bool:
        """Whether this file has yet to hear of `subject`, for faults that one edit mends everywhere.

        If so, the next diagnostic must be the one that tells of it.
        """
        known = len(self._subjects)
        self._subjects.setdefault((code, subject, file), len(self._items))
        return len(self._subjects) > known

    def continue_with(self, later: "Diagnostics") -> None:
        """Add what another part of the same job collected, as if it had been collected here."""
        repeats = {place for subject, place in later._subjects.items() if not self.is_first(*subject)}
        self._items += (item for place, item in enumerate(later._items) if place not in repeats)

    def take_unshown(self) -> list[Diagnostic]:
        """What has been collected since the last call, for commands that report as they go."""
        unshown, self._shown = self._items[self._shown :], len(self._items)
        return self._as_configured(unshown)

    def _as_configured(self, items: list[Diagnostic]) -> list[Diagnostic]:
        return [
            structs.replace(item, severity=Severity(chosen)) if chosen else item
            for item in items
            if (chosen := self.severities.get(item.code)) != "off"
        ]

    def count(self, severity: Severity) -> int:
        return sum(item.severity is severity for item in self)

    def failed(self, *, strict: bool = False) -> bool:
        return bool(self.count(Severity.ERROR) or (strict and self.count(Severity.WARNING)))


def quoted(value: str, limit: int = 60) -> str:
    """A user's value as a message shows it: on one line, and short."""
    text = " ".join(value[: limit * 4].split())
    return f'"{text}"' if len(text) <= limit else f'"{text[: limit - 1]}…"'
