"""How a long run of requests shows its progress."""

from collections.abc import Iterable
from typing import Protocol, TypeVar

T = TypeVar("T")


class ProgressTracker(Protocol):
    """A function that passes items through, and may show a progress bar while they are consumed."""

    def __call__(self, items: Iterable[T], description: str, total: int) -> Iterable[T]:
        """Return the same items. `total` is how many there are, or 0 if that is not known."""
