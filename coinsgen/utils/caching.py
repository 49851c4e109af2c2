"""A cached property without a lock."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

T = TypeVar("T")


class cached_property(Generic[T]):  # noqa: N801
    """A property that is computed on first use and then kept in the instance.

    In Python 3.11, `functools.cached_property` takes a lock on each first use. A build does that several times for
    every work, so it uses this one. From Python 3.12 on, the two are alike.
    """

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, instance: Any, owner: type | None = None) -> T:
        """Compute the value and store it under the property's name, where later lookups find it first."""
        value = instance.__dict__[self._compute.__name__] = self._compute(instance)
        return value
