"""Sharing a long job among the cores.

A forked process starts with all that its parent has read, so only results need to be sent. Where forking is
unsafe or would not pay, the same job runs in one part. COINSGEN_JOBS sets the most parts.
"""

import gc
import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack
from typing import Generic, Self, TypeVar

T = TypeVar("T")
R = TypeVar("R")

_SMALLEST_PART = 750
_MOST_PARTS = 4


def in_parts(
    job: Callable[[Iterable[T]], R], items: Sequence[T], watch: Callable[[Sequence[T]], Iterable[T]] = iter
) -> list[R]:
    """The job's result for each stretch of the items, in order. `watch` sees the stretch that this process does.

    The job must tell all it has to tell by its result, and be safe to run twice.
    """
    count = max(min(_cores(), len(items) // _SMALLEST_PART), 1)
    first, *others = (items[len(items) * part // count : len(items) * (part + 1) // count] for part in range(count))
    with ExitStack() as stack:
        helpers = [stack.enter_context(_Helper(job, part)) for part in others]
        return [job(watch(first)), *(helper.result() for helper in helpers)]


def _cores() -> int:
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    wanted = os.environ.get("COINSGEN_JOBS", "")
    return int(wanted) if wanted.isdecimal() else min(len(os.sched_getaffinity(0)), _MOST_PARTS)


class _Helper(Generic[T, R]):
    def __init__(self, job: Callable[[Iterable[T]], R], items: Sequence[T]) -> None:
        self._job, self._items = job, items

    def __enter__(self) -> Self:
        reading, writing = os.pipe()
        try:
            self._process: int | None = os.fork()
        except OSError:
            self._process = None
        if self._process == 0:
            try:
                gc.disable()  # a collection would touch, and so copy, the parent's memory
                os.close(reading)
                with os.fdopen(writing, "wb") as pipe:
                    pipe.write(pickle.dumps(self._job(self._items), pickle.HIGHEST_PROTOCOL))
            finally:
                os._exit(0)
        os.close(writing)
        self._pipe = os.fdopen(reading, "rb")
        return self

    def result(self) -> R:
        try:
            result: R = pickle.load(self._pipe)
        except (EOFError, pickle.UnpicklingError):
            # Whatever stopped the helper either does not happen here, or is raised where it can be reported.
            return self._job(self._items)
        return result

    def __exit__(self, *_: object) -> None:
        self._pipe.close()
        if self._process:
            os.kill(self._process, signal.SIGKILL)
            os.waitpid(self._process, 0)
