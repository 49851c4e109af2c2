"""Keeping track of when a service may get its next request: its rate limit, its pauses and its failures."""

import time
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime

from msgspec import Struct

# After this many failures in a row a service gets no requests for a while, so that a long run ends soon.
_FAILURES_BEFORE_SUSPENSION = 3
_SUSPENSION_SECONDS = 60.0
# These two keep an absurd header from stalling a run or giving an infinite number.
_MAX_INTERVAL_SECONDS = 60.0
_MAX_DELAY_DIGITS = 12


class ServicePace(Struct):
    """The state of the rate limit for one service. Times are values of `time.monotonic()`."""

    next_request: float = 0.0  # the earliest time for the next request
    interval: float = 0.0  # the seconds between requests that the service's headers ask for; 0 if they ask for none
    failures: int = 0  # how many requests in a row have failed
    suspended_until: float = 0.0  # until this time, requests fail without being sent

    def record_failure(self) -> None:
        """Count a failed request, and suspend the service if it has failed several times in a row."""
        self.failures += 1
        if self.failures >= _FAILURES_BEFORE_SUSPENSION:
            self.suspended_until = max(self.suspended_until, time.monotonic() + _SUSPENSION_SECONDS)

    def obey_headers(self, headers: Mapping[str, str]) -> None:
        """Adopt the pause in Zotero's header `Backoff`, and the rate limit that Crossref's headers state."""
        if backoff := parse_delay(headers.get("backoff", "")):
            self.next_request = max(self.next_request, time.monotonic() + backoff)
        with suppress(KeyError, ValueError, ZeroDivisionError):
            period = float(headers["x-rate-limit-interval"].removesuffix("s"))
            requests_per_period = int(headers["x-rate-limit-limit"])
            self.interval = min(period / requests_per_period, _MAX_INTERVAL_SECONDS)


def parse_delay(header: str) -> float:
    """Return the seconds to wait for a header such as Retry-After, which holds seconds or a date. Give 0 if neither."""
    if header.strip().isdecimal():
        return float(header[:_MAX_DELAY_DIGITS])
    try:
        remaining = parsedate_to_datetime(header) - datetime.now(UTC)
    except (ValueError, TypeError):
        return 0.0
    return max(remaining.total_seconds(), 0.0)
