"""Sharing a long job among the cores.

A forked worker starts with all that its parent has read, so only results need to be sent. Each process takes the next
small chunk when it is free, so none waits for a slower one. Where forking is not allowed or would not pay, the
calling process does every chunk itself.
"""

import gc
import math
import os
import pickle
import select
import signal
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from typing import Generic, NoReturn, TypeVar

from coinsgen.utils.forking import max_processes

T = TypeVar("T")
R = TypeVar("R")

#: A function that is given the numbers of a job's chunks and yields them again, to show how far the job has come.
Progress = Callable[[range], Iterable[int]]

# The numbers of all chunks wait in one pipe, and must fit in the smallest pipe that Linux gives (4,096 bytes).
_MAX_CHUNKS = 1000
_CHUNK_NUMBER_BYTES = 2
# With less work than this for each process, forking costs more than it saves.
_MIN_CHUNKS_PER_PROCESS = 7
# With room for several results, a worker need not wait for its parent to read one.
_RESULT_PIPE_BYTES = 1 << 20


def map_in_chunks(
    job: Callable[[Sequence[T]], R], items: Sequence[T], *, chunk_size: int = 100, progress: Progress = iter
) -> list[R]:
    """Cut the items into chunks of about `chunk_size`, and return the job's result for each chunk, in order.

    The job may run in another process, so only its result comes back, and it must be safe to run twice. A chunk
    should be some milliseconds of work.
    """
    size = max(chunk_size, len(items) // _MAX_CHUNKS + 1)
    chunks = range(math.ceil(len(items) / size))

    def run_chunk(chunk: int) -> R:
        return job(items[chunk * size : (chunk + 1) * size])

    processes = min(max_processes(), len(chunks) // _MIN_CHUNKS_PER_PROCESS)
    if processes < 2:
        return [run_chunk(chunk) for chunk in progress(chunks)]
    return _run_with_workers(run_chunk, chunks, processes - 1, progress)


def _run_with_workers(run_chunk: Callable[[int], R], chunks: range, worker_count: int, progress: Progress) -> list[R]:
    """Run all chunks, here and in `worker_count` other processes, and return their results in order."""
    with ExitStack() as stack:
        queue = stack.enter_context(closing(_ChunkQueue(chunks)))
        workers = [stack.enter_context(closing(_Worker(run_chunk, queue))) for _ in range(worker_count)]
        results: dict[int, R] = {}

        def collect(*, wait: bool) -> None:
            for worker in workers:
                results.update(worker.results(wait=wait))

        for awaited in progress(chunks):
            while awaited not in results and (chunk := next(queue, None)) is not None:
                results[chunk] = run_chunk(chunk)
                collect(wait=False)
            if awaited not in results:
                collect(wait=True)
            if awaited not in results:
                # Its worker died. The cause either does not recur here, or is raised where it can be reported.
                results[awaited] = run_chunk(awaited)
        return [results[chunk] for chunk in chunks]


class _ChunkQueue(Iterator[int]):
    """The numbers of the chunks that no process has taken yet. They wait in a pipe, which gives each to one reader."""

    def __init__(self, chunks: range) -> None:
        self._read_end, write_end = os.pipe()
        os.write(write_end, b"".join(chunk.to_bytes(_CHUNK_NUMBER_BYTES) for chunk in chunks))
        os.close(write_end)

    def __next__(self) -> int:
        if number := os.read(self._read_end, _CHUNK_NUMBER_BYTES):
            return int.from_bytes(number)
        raise StopIteration

    def close(self) -> None:
        """Close the pipe."""
        os.close(self._read_end)


class _Worker(Generic[R]):
    """A forked process that runs chunks until none is left. One that cannot be started simply gives no results."""

    def __init__(self, run_chunk: Callable[[int], R], queue: _ChunkQueue) -> None:
        import fcntl

        read_end, write_end = os.pipe()
        self._pid = None
        with suppress(OSError):
            fcntl.fcntl(write_end, fcntl.F_SETPIPE_SZ, _RESULT_PIPE_BYTES)
        with suppress(OSError):
            self._pid = os.fork()
        if self._pid == 0:
            self._work(run_chunk, queue, read_end, write_end)
        os.close(write_end)
        self._pipe = os.fdopen(read_end, "rb")
        self._unpickler = pickle.Unpickler(self._pipe)

    @staticmethod
    def _work(run_chunk: Callable[[int], R], queue: _ChunkQueue, read_end: int, write_end: int) -> NoReturn:
        """In the forked process: send the result of each chunk down the pipe, and exit whatever happens."""
        try:
            gc.disable()  # a collection would touch, and so copy, the parent's memory
            os.close(read_end)
            with os.fdopen(write_end, "wb") as pipe:
                # One pickler for all chunks sends a name or a journal once, however many of them have it.
                pickler = pickle.Pickler(pipe, pickle.HIGHEST_PROTOCOL)
                for chunk in queue:
                    pickler.dump((chunk, run_chunk(chunk)))
                    pipe.flush()
        finally:
            os._exit(0)

    def results(self, *, wait: bool) -> Iterator[tuple[int, R]]:
        """Yield each chunk that has finished since the last call, with its result. With `wait`, go on until the end."""
        with suppress(EOFError, pickle.UnpicklingError):
            while wait or select.select([self._pipe], [], [], 0)[0]:
                yield self._unpickler.load()

    def close(self) -> None:
        """End the process if it is still running, and close its pipe."""
        self._pipe.close()
        if self._pid:
            # If SIGCHLD is ignored, the system has already cleared away a process that has ended.
            with suppress(ProcessLookupError, ChildProcessError):
                os.kill(self._pid, signal.SIGKILL)
                os.waitpid(self._pid, 0)
