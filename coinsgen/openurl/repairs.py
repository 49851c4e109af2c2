"""The record of what was mended in an OpenURL."""

from msgspec import Struct


class Repair(Struct, frozen=True):
    kind: str  # "encoding", "key", "identifier", "value", "genre" or "format"
    message: str

    def __str__(self) -> str:
        return self.message


class Repairs(dict[Repair, None]):
    """Each repair once, in the order made."""

    def add(self, kind: str, message: str) -> None:
        self[Repair(kind, message)] = None
