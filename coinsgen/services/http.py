"""The HTTP helper that every client uses. No address or header ever appears in its errors: they may hold keys."""

import json
import threading
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import Any, Self, TypeVar
from xml.etree.ElementTree import Element

import httpx
from msgspec import Struct

from coinsgen._version import __version__
from coinsgen.model import CoinsgenError, ConfigError, Diagnostics, Origin
from coinsgen.openurl.safe_xml import XmlError, parse_xml

T = TypeVar("T")

MAX_REPLY_BYTES = 30_000_000
#: The default number of seconds between two requests to a library's own system, which serves its readers first.
POLITE_INTERVAL = 0.5

_TRY_AGAIN = frozenset({408, 429, 500, 502, 503, 504})
_MOST_REDIRECTS = 4
# After this many failures in a row a service is left in peace for a while, so a long run ends soon.
_FAILURES_BEFORE_REST = 3
_REST_SECONDS = 60.0

Query = Mapping[str, str] | Sequence[tuple[str, str]]


class ServiceError(CoinsgenError):
    """A service gave no usable answer. This says nothing about the work that was asked for."""

    def __init__(self, service: str, cause: str, status: int = 0) -> None:
        super().__init__("service-failed", f"{service} {cause}")
        self.status = status

    def report(self, subject: str, diagnostics: Diagnostics) -> None:
        """For a run that stores its answers. The same failure is told once, however many questions meet it."""
        cause = self.diagnostic.message
        if diagnostics.is_first("service-failed", cause, ""):
            message = f"{cause} (first for {subject}); earlier answers were kept, so run this again"
            diagnostics.error("service-failed", message, Origin())


class Service(Struct, frozen=True):
    name: str
    base: str
    interval: float = 0.0  # the least seconds between two requests
    home: str = ""  # its usual address, if `base` is another


class Reply(Struct, frozen=True):
    service: str
    status: int
    headers: Mapping[str, str]
    body: bytes

    def json(self) -> Any:
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            raise ServiceError(self.service, "sent something other than JSON") from None

    def xml(self) -> Element:
        try:
            return parse_xml(self.body)
        except XmlError as error:
            raise ServiceError(self.service, f"sent XML that cannot be used ({error})") from None


class _Pace(Struct):
    next_request: float = 0.0
    interval: float = 0.0  # as the service's own headers ask
    failures: int = 0
    resting_until: float = 0.0


class Http:
    """`timeout` is for a whole request. A service that asks for a longer wait than `max_wait` has failed."""

    def __init__(
        self,
        contact: str = "",
        *,
        timeout: float = 30.0,
        retries: int = 3,
        max_wait: float = 120.0,
        sleep: Callable[[float], object] = time.sleep,
    ) -> None:
        self.contact = contact
        self._timeout, self._retries, self._max_wait, self._sleep = timeout, retries, max_wait, sleep
        agent = f"coinsgen/{__version__}" + (f" (mailto:{contact})" if contact else "")
        try:
            self._client = httpx.Client(headers={b"User-Agent": agent.encode("ascii", "replace")}, timeout=timeout)
        except (OSError, ValueError, ImportError, httpx.InvalidURL):
            raise ConfigError("bad-setting", "SSL_CERT_FILE or a _PROXY variable cannot be used; correct it") from None
        self._paces: dict[str, _Pace] = defaultdict(_Pace)
        self._lock = threading.Lock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._client.close()

    def request(
        self,
        service: Service,
        path: str = "",
        query: Query | str = (),
        *,
        form: str | None = None,
        headers: Mapping[str, str] | None = None,
        expected: Sequence[int] = (),
    ) -> Reply:
        """GET, or POST if there is an encoded `form`. Any status but 200 and those `expected` is a ServiceError."""
        pace = self._paces[service.name]
        if time.monotonic() < pace.resting_until:
            raise ServiceError(service.name, "keeps failing, so it was not asked again")
        try:
            reply = self._with_retries(service, _address(service, path, query), form, headers or {})
        except ServiceError:
            pace.failures += 1
            if pace.failures >= _FAILURES_BEFORE_REST:
                pace.resting_until = max(pace.resting_until, time.monotonic() + _REST_SECONDS)
            raise
        pace.failures = 0
        if reply.status != 200 and reply.status not in expected:
            hint = "; check its key" if reply.status in {401, 403} else ""
            raise ServiceError(service.name, f"answered with status {reply.status}{hint}", reply.status)
        return reply

    def _with_retries(self, service: Service, url: str, form: str | None, headers: Mapping[str, str]) -> Reply:
        pace, attempt = self._paces[service.name], 0
        while True:
            self._take_turn(service, pace)
            try:
                reply = self._follow(service, url, form, headers)
            except (httpx.TransportError, httpx.DecodingError) as error:
                cause = (
                    "took too long"
                    if isinstance(error, httpx.TimeoutException)
                    else "could not be reached, or broke off"
                )
                wait = 0.0
            except (httpx.InvalidURL, UnicodeError):
                raise ServiceError(service.name, "cannot be asked: its address or key is malformed") from None
            else:
                _heed(reply, pace)
                if reply.status not in _TRY_AGAIN:
                    return reply
                cause, wait = f"answered with status {reply.status}", _seconds(reply.headers.get("retry-after", ""))
            if attempt == self._retries or wait > self._max_wait:
                pace.resting_until = time.monotonic() + wait
                raise ServiceError(service.name, cause + (f" and asks for a pause of {wait:.0f} s" if wait else ""))
            self._sleep(wait or 2.0**attempt)
            attempt += 1

    def _take_turn(self, service: Service, pace: _Pace) -> None:
        with self._lock:
            now = time.monotonic()
            wait = pace.next_request - now
            if wait > self._max_wait:
                raise ServiceError(service.name, f"asks for a pause of {wait:.0f} s")
            pace.next_request = max(pace.next_request, now) + (pace.interval or service.interval)
        if wait > 0:
            self._sleep(wait)

    def _follow(self, service: Service, url: str, form: str | None, headers: Mapping[str, str]) -> Reply:
        """Redirects are followed within the service only, since a key would go along."""
        deadline = time.monotonic() + self._timeout
        for _ in range(_MOST_REDIRECTS):
            reply = self._send(service, url, form, headers, deadline)
            if reply.status not in {301, 302, 303, 307, 308} or "location" not in reply.headers:
                return reply
            location = reply.headers["location"]
            if service.home and location.startswith(f"{service.home}/"):
                location = service.base + location.removeprefix(service.home)
            current, target = httpx.URL(url), httpx.URL(url).join(location)
            if target.netloc != current.netloc or target.scheme not in {current.scheme, "https"}:
                break
            url = str(target)
        raise ServiceError(service.name, "redirects to another host or in a circle; check its address")

    def _send(self, service: Service, url: str, form: str | None, headers: Mapping[str, str], deadline: float) -> Reply:
        if form is not None:
            headers = {**headers, "Content-Type": "application/x-www-form-urlencoded"}
        with self._client.stream("GET" if form is None else "POST", url, content=form, headers=headers) as response:
            body = bytearray()
            for piece in response.iter_bytes():
                body += piece
                if len(body) > MAX_REPLY_BYTES:
                    raise ServiceError(service.name, f"sent more than {MAX_REPLY_BYTES // 10**6} MB")
                if time.monotonic() > deadline:
                    raise httpx.ReadTimeout("the reply trickles")
        return Reply(service.name, response.status_code, response.headers, bytes(body))


def _address(service: Service, path: str, query: Query | str) -> str:
    base = service.base.rstrip("/") + path if path else service.base
    text = (
        query
        if isinstance(query, str)
        else str(httpx.QueryParams(dict(query) if isinstance(query, Mapping) else tuple(query)))
    )
    return f"{base.rstrip('?&')}{'&' if '?' in base.rstrip('?') else '?'}{text}" if text else base


def _heed(reply: Reply, pace: _Pace) -> None:
    """Zotero's `Backoff`, and Crossref's statement of its rate limit."""
    if backoff := _seconds(reply.headers.get("backoff", "")):
        pace.next_request = max(pace.next_request, time.monotonic() + backoff)
    with suppress(KeyError, ValueError, ZeroDivisionError):
        period = float(reply.headers["x-rate-limit-interval"].removesuffix("s"))
        pace.interval = min(period / int(reply.headers["x-rate-limit-limit"]), 60.0)


def _seconds(header: str) -> float:
    if header.strip().isdecimal():
        return float(header[:12])
    try:
        return max((parsedate_to_datetime(header) - datetime.now(UTC)).total_seconds(), 0.0)
    except (ValueError, TypeError):
        return 0.0


@contextmanager
def understood(service: Service) -> Iterator[None]:
    """Around code that takes a reply apart: a reply of another shape is the service's failure, not a crash."""
    try:
        yield
    except (AttributeError, LookupError, TypeError, ValueError, RecursionError):
        raise ServiceError(service.name, "sent a reply of an unexpected shape") from None


def batches(items: Sequence[T], size: int) -> list[Sequence[T]]:
    return [items[start : start + size] for start in range(0, len(items), size)]
