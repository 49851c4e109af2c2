"""Limiting how often each client may do something."""

import threading
import time
from collections import OrderedDict, deque

# This bounds the memory in use. Beyond it, the client that was seen longest ago is forgotten.
_MAX_CLIENTS = 50_000


class RateLimiter:
    """Allows each client at most `limit` events in any period of `seconds`. Threads can share one."""

    def __init__(self, limit: int, seconds: float) -> None:
        self._limit = limit
        self._seconds = seconds
        self._event_times: OrderedDict[str, deque[float]] = OrderedDict()
        self._lock = threading.Lock()

    def acquire(self, client: str) -> int:
        """Count an event and return 0 if the client is within its limit. Otherwise return the seconds it must wait."""
        now = time.monotonic()
        with self._lock:
            times = self._latest_events(client)
            if len(times) == self._limit and now - times[0] < self._seconds:
                return int(times[0] + self._seconds - now) + 1
            times.append(now)
            return 0

    def _latest_events(self, client: str) -> deque[float]:
        """Return the times of the client's last `limit` events, oldest first, and mark the client as just seen."""
        times = self._event_times.setdefault(client, deque(maxlen=self._limit))
        self._event_times.move_to_end(client)
        if len(self._event_times) > _MAX_CLIENTS:
            self._event_times.popitem(last=False)
        return times
