"""The record of what was repaired while an OpenURL was read."""

from collections.abc import Iterator

from msgspec import Struct


class Repair(Struct, frozen=True):
    """One change that was made to an OpenURL so that it could be read."""

    kind: str  # "encoding", "key", "identifier", "value", "genre" or "format"
    message: str  # for the user, such as "values were percent-encoded twice"

    def __str__(self) -> str:
        return self.message


class Repairs:
    """Collects the repairs of one OpenURL. Iterating gives each of them once, in the order in which they were made."""

    def __init__(self) -> None:
        self._repairs: list[Repair] = []

    def add(self, kind: str, message: str) -> None:
        """Record a repair of one of the kinds that `Repair` lists."""
        self._repairs.append(Repair(kind, message))

    def __iter__(self) -> Iterator[Repair]:
        return iter(dict.fromkeys(self._repairs))
