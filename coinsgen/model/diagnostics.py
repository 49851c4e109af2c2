"""Problems as values, so that one run can report all of them."""

from collections.abc import Iterable, Iterator
from enum import StrEnum

from msgspec import Struct, structs


class Severity(StrEnum):
    """How serious a problem is, which decides whether the run fails."""

    #: Something was left out, and the run fails.
    ERROR = "error"
    #: Something was repaired or guessed. Only a strict run fails.
    WARNING = "warning"
    #: Something is worth knowing. It never fails a run.
    NOTE = "note"


class Origin(Struct, frozen=True, gc=False):
    """A place in a user's file, which prints as "refs.bib:12"."""

    #: The file's path as messages show it, or empty if there is no file.
    file: str = ""
    #: The line number, counted from 1. Line 0 stands for the file as a whole.
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class Diagnostic(Struct, frozen=True, gc=False):
    """One problem, which prints as "file:line: warning: key: message [code]"."""

    #: How serious the problem is.
    severity: Severity
    #: The stable name for this kind of problem, such as "bad-doi". docs/checks.md lists them.
    code: str
    #: A sentence for the user that says what is wrong and what to do.
    message: str
    #: The file and line that have the problem.
    origin: Origin = Origin()
    #: The key of the entry that the problem is in, or empty if it is not about one entry.
    key: str = ""

    @property
    def statement(self) -> str:
        """The message, after the key of the entry that it is about."""
        return f"{self.key}: {self.message}" if self.key else self.message

    def __str__(self) -> str:
        place = str(self.origin) or "coinsgen"
        return f"{place}: {self.severity}: {self.statement} [{self.code}]"


class Diagnostics:
    """Collects the diagnostics of one run. Iterating gives them in order, with the user's severities applied."""

    def __init__(self, items: Iterable[Diagnostic] = ()) -> None:
        self._items = list(items)
        #: For each code that the user has configured, the severity that they prefer, or "off".
        self.severities: dict[str, str] = {}
        #: How many items `take_unshown` has already handed out.
        self._shown_count = 0
        #: For each (code, subject, file) that `is_first_report` has seen, the index of the item that reports it.
        self._first_reports: dict[tuple[str, str, str], int] = {}

    def __iter__(self) -> Iterator[Diagnostic]:
        return iter(self._apply_severities(self._items))

    def extend(self, items: Iterable[Diagnostic]) -> None:
        """Add diagnostics that were made elsewhere."""
        self._items.extend(items)

    def error(self, code: str, message: str, origin: Origin, key: str = "") -> None:
        """Record that something was left out. `key` names the entry, if the problem is in one."""
        self._items.append(Diagnostic(Severity.ERROR, code, message, origin, key))

    def warn(self, code: str, message: str, origin: Origin, key: str = "") -> None:
        """Record that something was repaired or guessed. `key` names the entry, if the problem is in one."""
        self._items.append(Diagnostic(Severity.WARNING, code, message, origin, key))

    def note(self, code: str, message: str, origin: Origin, key: str = "") -> None:
        """Record something that is only worth knowing. `key` names the entry, if the note is about one."""
        self._items.append(Diagnostic(Severity.NOTE, code, message, origin, key))

    def is_first_report(self, code: str, subject: str, file: str) -> bool:
        """Return True only the first time that it is asked about this code, subject and file.

        Use it to report only once a problem that one edit repairs everywhere, such as an unknown field, whose name
        is then the subject. After True, the next diagnostic that is added must be the one that reports the problem.
        """
        problem = (code, subject, file)
        if problem in self._first_reports:
            return False
        self._first_reports[problem] = len(self._items)
        return True

    def continue_with(self, later: "Diagnostics") -> None:
        """Add what another part of the same job collected, except the problems that `is_first_report` has seen here."""
        repeated_indexes = set()
        for problem, index in later._first_reports.items():
            if not self.is_first_report(*problem):
                repeated_indexes.add(index)
        self._items += [item for index, item in enumerate(later._items) if index not in repeated_indexes]

    def as_reported(self) -> list[Diagnostic]:
        """Return every diagnostic with its own severity, whatever the user prefers. Guards against loss use this."""
        return list(self._items)

    def take_unshown(self) -> list[Diagnostic]:
        """Return what has been collected since the last call, for commands that report as they go."""
        unshown = self._items[self._shown_count :]
        self._shown_count = len(self._items)
        return self._apply_severities(unshown)

    def _apply_severities(self, items: list[Diagnostic]) -> list[Diagnostic]:
        """Return the items with the severities that the user prefers, and without those that are turned off."""
        configured = []
        for item in items:
            preferred = self.severities.get(item.code)
            if not preferred:
                configured.append(item)
            elif preferred != "off":
                configured.append(structs.replace(item, severity=Severity(preferred)))
        return configured

    def count(self, severity: Severity) -> int:
        """Return how many diagnostics have this severity, once the user's preferences are applied."""
        return sum(1 for item in self if item.severity is severity)

    def failed(self, *, strict: bool = False) -> bool:
        """Return whether there is any error. With `strict`, a warning counts too."""
        if self.count(Severity.ERROR) > 0:
            return True
        return strict and self.count(Severity.WARNING) > 0


def quoted(value: str, limit: int = 60) -> str:
    """Return a user's value as a message shows it: in quotation marks, on one line, and cut to `limit` characters."""
    # The value may be huge, so only its start is read, with room for whitespace that will be collapsed.
    start = value[: limit * 4]
    text = " ".join(start.split())
    if len(text) > limit:
        text = text[: limit - 1] + "…"
    return f'"{text}"'
