"""One outside service as the desk asks it: with its own workers, cache and count of failures."""

import logging
import threading
import time
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Generic, TypeVar

from cachetools import TTLCache

from coinsgen.services.http import NotAskedError, ServiceError

Q = TypeVar("Q", bound=Hashable)
A = TypeVar("A")

#: How long an answer is kept. It outlasts a class's rush, and a book that is lent soon shows as such.
CACHE_SECONDS = 600
#: How much each service's cache holds, in characters of its questions and answers written out.
CACHE_CHARACTERS = 4_000_000

# Further questions are turned away, so that a flood cannot use up the memory.
_MAX_QUEUED = 500
# A service that has failed so many requests in a row is still asked, but only once for each question.
_FAILURES_BEFORE_NO_RETRIES = 10
# A failure with a status below this would only come again. 408 is "request timeout".
_FIRST_SERVER_ERROR = 500
_RETRIED_CLIENT_ERRORS = frozenset({408, 429})

log = logging.getLogger(__name__)


@dataclass(eq=False)
class Inquiry(Generic[Q, A]):
    """A question to a service, which everyone who asks the same shares."""

    question: Q
    wanted_until: float = 0.0  # the last deadline of those who wait, a `time.monotonic()` value
    answer: A | None = None  # None until there is one, and after a failure
    attempts: int = 0
    done: threading.Event = field(default_factory=threading.Event)


class Upstream(Generic[Q, A]):
    """Puts questions to one service, and remembers its answers.

    `fetch` takes up to `batch_size` questions, and yields each with its answer or its failure as soon as that is known.
    `pause_after` gives the seconds to leave after starting a batch of some size. An answer is cached if it `is_final`.
    """

    def __init__(
        self,
        name: str,
        fetch: Callable[[Sequence[Q]], Iterable[tuple[Q, A | ServiceError]]],
        workers: int,
        *,
        batch_size: int = 1,
        pause_after: Callable[[int], float] = lambda _: 0.0,
        is_final: Callable[[A], bool] = lambda _: True,
    ) -> None:
        self._name = name
        self._fetch = fetch
        self._batch_size = batch_size
        self._pause_after = pause_after
        self._is_final = is_final
        self._pool = ThreadPoolExecutor(workers, "upstream")
        self._closed = threading.Event()

        self._turn = threading.Lock()  # held by the worker that starts the next batch
        self._next_start = 0.0

        self._lock = threading.Lock()  # guards what follows
        self._cache: TTLCache[Q, tuple[A, int]] = TTLCache(CACHE_CHARACTERS, CACHE_SECONDS, getsizeof=itemgetter(1))
        self._shared: dict[Q, Inquiry[Q, A]] = {}
        self._queue: deque[Inquiry[Q, A]] = deque()
        self._failures = 0

    def close(self) -> None:
        """Give up the questions that have not been sent, without waiting for the others."""
        with self._lock:
            self._closed.set()
            while self._queue:
                self._finish(self._queue.pop())
        self._pool.shutdown(wait=False, cancel_futures=True)

    def ask(self, question: Q, deadline: float) -> Inquiry[Q, A]:
        """Start getting an answer, unless it is cached or on its way. Nothing is sent after the deadline."""
        with self._lock:
            inquiry: Inquiry[Q, A] = Inquiry(question, deadline)
            if cached := self._cache.get(question):
                inquiry.answer = cached[0]
                inquiry.done.set()
            elif question in self._shared:
                inquiry = self._shared[question]
                inquiry.wanted_until = max(inquiry.wanted_until, deadline)
            elif self._closed.is_set() or len(self._queue) >= _MAX_QUEUED:
                log.warning("%s has too many questions waiting, and a page went without it", self._name)
                inquiry.done.set()
            else:
                self._shared[question] = inquiry
                self._queue.append(inquiry)
                self._pool.submit(self._work)
            return inquiry

    def wait(self, inquiry: Inquiry[Q, A], deadline: float) -> A | None:
        """Return the answer, or None if the service fails or has not answered by the deadline."""
        if not inquiry.done.wait(max(deadline - time.monotonic(), 0)):
            log.warning("%s was too slow, and a page went without it", self._name)
            with self._lock:
                # The reply may be stuck, so the next reader gets a new request. Whichever ends first answers.
                is_overdue = inquiry.attempts and time.monotonic() >= inquiry.wanted_until
                if is_overdue and self._shared.get(inquiry.question) is inquiry:
                    del self._shared[inquiry.question]
        return inquiry.answer

    def _work(self) -> None:
        """Send the next batch of questions, if another worker has not taken them."""
        batch = self._next_batch()
        if not batch:
            return
        unsettled = {inquiry.question: inquiry for inquiry in batch}
        errors: dict[Q, ServiceError] = {}
        try:
            for question, result in self._fetch(list(unsettled)):
                if isinstance(result, ServiceError):
                    errors[question] = result
                elif question in unsettled:
                    self._accept(unsettled.pop(question), result)
        except ServiceError as error:
            errors = dict.fromkeys(unsettled, error) | errors
        except Exception as error:
            # Its message is left out, since it may repeat what the reader is looking for.
            log.error("%s while asking %s", type(error).__name__, self._name)
        self._count_failure(errors)
        for inquiry in batch:
            self._retry_or_finish(inquiry, errors.get(inquiry.question))

    def _next_batch(self) -> list[Inquiry[Q, A]]:
        """Wait until the service's pace allows a request, and take the questions that have gathered by then."""
        batch: list[Inquiry[Q, A]] = []
        with self._turn:
            if self._queue:
                self._closed.wait(max(self._next_start - time.monotonic(), 0))
            with self._lock:
                while self._queue and len(batch) < self._batch_size:
                    inquiry = self._queue.popleft()
                    if inquiry.done.is_set() or time.monotonic() > inquiry.wanted_until:
                        self._finish(inquiry)
                    else:
                        inquiry.attempts += 1
                        batch.append(inquiry)
            if batch:
                self._next_start = time.monotonic() + self._pause_after(len(batch))
        return batch

    def _accept(self, inquiry: Inquiry[Q, A], answer: A) -> None:
        """Cache an answer, and give it to all who wait for it."""
        size = len(repr((inquiry.question, answer)))
        with self._lock:
            self._failures = 0
            if self._is_final(answer) and size <= self._cache.maxsize:
                self._cache[inquiry.question] = (answer, size)
            for waiting in {inquiry, self._shared.get(inquiry.question, inquiry)}:
                waiting.answer = answer
                self._finish(waiting)

    def _count_failure(self, errors: dict[Q, ServiceError]) -> None:
        """Log a batch's errors, and count it as one failure unless the desk itself held it back."""
        with self._lock:
            if any(not isinstance(error, NotAskedError) for error in errors.values()):
                self._failures += 1
        for message in {_without_citation(error, question) for question, error in errors.items()}:
            log.warning("%s; failures in a row: %d", message, self._failures)

    def _retry_or_finish(self, inquiry: Inquiry[Q, A], error: ServiceError | None) -> None:
        with self._lock:
            may_retry = inquiry.attempts == 1 and self._failures < _FAILURES_BEFORE_NO_RETRIES
            if error and _may_pass(error) and may_retry and not self._closed.is_set():
                self._queue.appendleft(inquiry)
                self._pool.submit(self._work)
            else:
                self._finish(inquiry)

    def _finish(self, inquiry: Inquiry[Q, A]) -> None:
        """Wake those who wait. The caller holds the lock."""
        if self._shared.get(inquiry.question) is inquiry:
            del self._shared[inquiry.question]
        inquiry.done.set()


def _may_pass(error: ServiceError) -> bool:
    """Return whether asking again at once may succeed."""
    if isinstance(error, NotAskedError):
        return False
    return not error.status or error.status >= _FIRST_SERVER_ERROR or error.status in _RETRIED_CLIENT_ERRORS


def _without_citation(error: ServiceError, question: object) -> str:
    """Return an error's message without the service's own words and the identifier, which tell what a reader wants."""
    message = error.diagnostic.message
    for start_of_quotation in (" (", "; it says", ": "):
        message = message.partition(start_of_quotation)[0]
    return message.replace(f" {question} ", " a work ") if isinstance(question, str) else message
