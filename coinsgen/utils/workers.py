"""Sharing a long job among the cores.

A forked process starts with all that its parent has read, so only results need to be sent. Each process takes the
next small part when it is free, so none waits for a slower one. Where forking is unsafe or would not pay, this
process does every part. COINSGEN_JOBS sets the most processes.
"""

import gc
import os
import pickle
import select
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from typing import Generic, NoReturn, TypeVar

T = TypeVar("T")
R = TypeVar("R")

#: Is given the numbers of a job's parts and yields them again, to show how far the job has come.
Progress = Callable[[range], Iterable[int]]

_MOST_PARTS = 1000  # their tickets must fit in the smallest pipe
_TICKET_BYTES = 2
_PARTS_WORTH_A_PROCESS = 7
_MOST_PROCESSES = 4
_RESULT_PIPE_BYTES = 1 << 20


def map_in_chunks(
    job: Callable[[Sequence[T]], R], items: Sequence[T], *, part_size: int = 100, progress: Progress = iter
) -> list[R]:
    """The job's result for each stretch of the items, in order.

    The job must tell all it has to tell by its result, and be safe to run twice. A part should be some
    milliseconds of work.
    """
    size = max(part_size, len(items) // _MOST_PARTS + 1)
    parts = range(-(-len(items) // size))

    def do(part: int) -> R:
        return job(items[part * size : (part + 1) * size])

    processes = min(_cores(), len(parts) // _PARTS_WORTH_A_PROCESS)
    if processes < 2:
        return [do(part) for part in progress(parts)]
    with ExitStack() as stack:
        tickets = stack.enter_context(closing(_Tickets(parts)))
        helpers = [stack.enter_context(closing(_Helper(do, tickets))) for _ in range(processes - 1)]
        results: dict[int, R] = {}
        for awaited in progress(parts):
            while awaited not in results and (part := next(tickets, None)) is not None:
                results[part] = do(part)
                for helper in helpers:
                    results.update(helper.results(wait=False))
            for helper in helpers if awaited not in results else ():
                results.update(helper.results(wait=True))
            if awaited not in results:
                # Whatever stopped the helper either does not happen here, or is raised where it can be reported.
                results[awaited] = do(awaited)
        return [results[part] for part in parts]


def _cores() -> int:
    if sys.platform != "linux" or threading.active_count() > 1:
        return 1
    wanted = os.environ.get("COINSGEN_JOBS", "")
    return int(wanted) if wanted.isdecimal() else min(len(os.sched_getaffinity(0)), _MOST_PROCESSES)


class _Tickets(Iterator[int]):
    """The parts that no process has taken yet. They wait in a pipe, which gives each to one reader."""

    def __init__(self, parts: range) -> None:
        self._pipe, writing = os.pipe()
        os.write(writing, b"".join(part.to_bytes(_TICKET_BYTES) for part in parts))
        os.close(writing)

    def __next__(self) -> int:
        if ticket := os.read(self._pipe, _TICKET_BYTES):
            return int.from_bytes(ticket)
        raise StopIteration

    def close(self) -> None:
        os.close(self._pipe)


class _Helper(Generic[R]):
    """A forked process that does parts until none is left. One that cannot be started gives no results."""

    def __init__(self, do: Callable[[int], R], tickets: _Tickets) -> None:
        import fcntl

        reading, writing = os.pipe()
        self._process = None
        with suppress(OSError):  # with room for several results, the helper need not wait for its parent
            fcntl.fcntl(writing, fcntl.F_SETPIPE_SZ, _RESULT_PIPE_BYTES)
        with suppress(OSError):
            self._process = os.fork()
        if self._process == 0:
            self._work(do, tickets, reading, writing)
        os.close(writing)
        self._pipe = os.fdopen(reading, "rb")
        self._unpickler = pickle.Unpickler(self._pipe)

    @staticmethod
    def _work(do: Callable[[int], R], tickets: _Tickets, reading: int, writing: int) -> NoReturn:
        try:
            gc.disable()  # a collection would touch, and so copy, the parent's memory
            os.close(reading)
            with os.fdopen(writing, "wb") as pipe:
                # One pickler for all parts sends a name or a journal once, however many of them have it.
                pickler = pickle.Pickler(pipe, pickle.HIGHEST_PROTOCOL)
                for part in tickets:
                    pickler.dump((part, do(part)))
                    pipe.flush()
        finally:
            os._exit(0)

    def results(self, *, wait: bool) -> Iterator[tuple[int, R]]:
        """The parts that it has finished since the last call; with `wait`, all that it ever will."""
        with suppress(EOFError, pickle.UnpicklingError):
            while wait or select.select([self._pipe], [], [], 0)[0]:
                yield self._unpickler.load()

    def close(self) -> None:
        self._pipe.close()
        if self._process:
            os.kill(self._process, signal.SIGKILL)
            os.waitpid(self._process, 0)
