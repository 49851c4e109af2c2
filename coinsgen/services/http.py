"""The HTTP client that all services share. Its errors never show a URL or a header, since those may hold API keys."""

import json
import threading
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from typing import Any, Self, TypeVar
from urllib.request import getproxies
from xml.etree.ElementTree import Element

import httpx
from msgspec import Struct

from coinsgen._version import __version__
from coinsgen.model import CoinsgenError, ConfigError, Diagnostics, Origin
from coinsgen.openurl.safe_xml import XmlError, parse_xml
from coinsgen.services.pacing import ServicePace, parse_delay
from coinsgen.services.refusals import quote_refusal

T = TypeVar("T")

#: A larger reply is refused, so that a faulty service cannot use up the memory.
MAX_REPLY_BYTES = 30_000_000
#: The default number of seconds between two requests to a library's own system, which serves its readers first.
POLITE_INTERVAL = 0.5
#: A request that expects these statuses gets the redirect itself, which is then not followed.
REDIRECT_STATUSES = (301, 302, 303, 307, 308)
#: What the code that takes a reply apart raises if the reply has an unexpected shape.
SHAPE_ERRORS = (AttributeError, LookupError, TypeError, ValueError, OverflowError, RecursionError)

_RETRY_STATUSES = frozenset({408, 429, 500, 502, 503, 504})
_UNAUTHORIZED_STATUSES = frozenset({401, 403})
# A longer chain of redirects is taken for a loop.
_MAX_REQUESTS_IN_REDIRECT_CHAIN = 4

QueryParameters = Mapping[str, str] | Sequence[tuple[str, str]]


class ServiceError(CoinsgenError):
    """A service gave no usable answer. This says nothing about the work that was asked for.

    `cause` continues a sentence that starts with the service's name. `status` is the unexpected HTTP status, if any.
    """

    def __init__(self, service: str, cause: str, status: int = 0) -> None:
        super().__init__("service-failed", f"{service} {cause}")
        self.status = status

    def report(self, subject: str, diagnostics: Diagnostics) -> None:
        """Add this failure to the diagnostics of a command that stores its results, unless it is already there.

        `subject` names what was being looked up, such as a DOI.
        """
        cause = self.diagnostic.message
        if diagnostics.is_first_report("service-failed", cause, ""):
            message = f"{cause} (first for {subject}); earlier answers were kept, so run this again"
            diagnostics.error("service-failed", message, Origin())


class NotAskedError(ServiceError):
    """A request was held back to keep to a service's pace or pause, which is no failure of the service."""


class Service(Struct, frozen=True):
    """Where a web service is, and how often it may be asked."""

    name: str  # as messages show it; services of the same name share one rate limit
    base: str  # the URL to which paths and queries are added
    interval: float = 0.0  # the least seconds between two requests
    home: str = ""  # the service's usual base URL, if the settings replaced it
    lane: str = ""  # names a kind of request for which the service has a separate rate limit
    refusals: frozenset[int] = frozenset()  # the statuses that turn the client away, whatever it asks for
    addresses: tuple[str, ...] = ()  # if given, the only IP addresses to connect to; the host is not resolved again


class Reply(Struct, frozen=True):
    """A complete HTTP response from a service."""

    service: str  # the service's name
    status: int
    headers: Mapping[str, str]
    body: bytes

    def json(self) -> Any:
        """Return the body parsed as JSON, or raise ServiceError."""
        try:
            return json.loads(self.body)
        except (ValueError, RecursionError):
            raise ServiceError(self.service, "sent something other than JSON") from None

    def xml(self) -> Element:
        """Return the body parsed as XML with its namespaces dropped, or raise ServiceError."""
        try:
            return parse_xml(self.body)
        except XmlError as error:
            raise ServiceError(self.service, f"sent XML that cannot be used ({error})") from None


class _Outgoing(Struct, frozen=True):
    """A request that is ready to be sent."""

    url: str
    form: str | None
    headers: Mapping[str, str]
    follows_redirects: bool


class _TemporaryFailure(Struct, frozen=True):
    """An attempt that failed in a way that is worth a retry."""

    cause: str
    retry_after: float = 0.0  # the seconds that the service asked us to wait
    status: int = 0  # the HTTP status, if there was a reply


class Http:
    """Sends requests to services, keeps to each one's rate limit, and retries temporary failures.

    `contact` is an e-mail address for the User-Agent header. `timeout` is the seconds for one whole attempt.
    A service that asks for a pause of more than `max_wait` seconds counts as failed.
    """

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
        self._timeout = timeout
        self._retries = retries
        self._max_wait = max_wait
        self._sleep = sleep
        agent = f"coinsgen/{__version__}"
        if contact:
            agent += f" (mailto:{contact})"
        try:
            self._client = httpx.Client(headers={b"User-Agent": agent.encode("ascii", "replace")}, timeout=timeout)
        except (OSError, ValueError, ImportError, httpx.InvalidURL):
            raise ConfigError("bad-setting", "SSL_CERT_FILE or a _PROXY variable cannot be used; correct it") from None
        #: The base URLs that the user chose for services. A redirect may lead to their servers, even private ones.
        self.chosen_urls: set[str] = set()
        #: Whether a service that fails several times in a row is left alone for a while, so that a long run ends soon.
        self.suspends_failing_services = True
        self._paces: dict[tuple[str, str], ServicePace] = defaultdict(ServicePace)
        self._refusals: dict[str, tuple[str, int]] = {}  # the cause and the status, by the service's name
        self._lock = threading.Lock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Close all open connections."""
        self._client.close()

    def request(
        self,
        service: Service,
        path: str = "",
        query: QueryParameters | str = (),
        *,
        form: str | None = None,
        headers: Mapping[str, str] | None = None,
        expected: Sequence[int] = (),
    ) -> Reply:
        """Send a GET request, or a POST if there is a `form`, and return the reply.

        `form`, and a `query` that is a string, must already be URL-encoded.
        Raise ServiceError unless the status is 200 or one of those `expected`. After one of the service's
        `refusals`, every later request raises the same error without being sent.
        """
        if service.name in self._refusals:
            raise ServiceError(service.name, *self._refusals[service.name])
        pace = self._paces[service.name, service.lane]
        if time.monotonic() < pace.suspended_until:
            raise NotAskedError(service.name, "keeps failing, so it was not asked again")
        follow = not any(status in expected for status in REDIRECT_STATUSES)
        request = _Outgoing(_build_url(service.base, path, query), form, headers or {}, follow)
        try:
            reply = self._send_with_retries(service, request)
        except ServiceError as error:
            if self.suspends_failing_services and not isinstance(error, NotAskedError):
                pace.record_failure()
            raise
        pace.failures = 0
        if reply.status != 200 and reply.status not in expected:
            hint = "; check its key" if reply.status in _UNAUTHORIZED_STATUSES else ""
            cause = f"answered with status {reply.status}{hint}"
            if reply.status in service.refusals:
                if explanation := quote_refusal(reply.body, request.url, form, request.headers):
                    cause += f'; it says "{explanation}"'
                self._refusals[service.name] = (cause, reply.status)
            raise ServiceError(service.name, cause, reply.status)
        return reply

    def _send_with_retries(self, service: Service, request: _Outgoing) -> Reply:
        """Repeat a request after each temporary failure. Pause as the service asks, or else for 1, 2, 4... seconds."""
        retries_made = 0
        while True:
            self._wait_for_turn(service)
            result = self._attempt(service, request)
            if isinstance(result, Reply):
                return result
            if retries_made == self._retries or result.retry_after > self._max_wait:
                pace = self._paces[service.name, service.lane]
                pace.suspended_until = max(pace.suspended_until, time.monotonic() + result.retry_after)
                pause = f" and asks for a pause of {result.retry_after:.0f} s" if result.retry_after else ""
                raise ServiceError(service.name, result.cause + pause, result.status)
            self._sleep(result.retry_after or 2.0**retries_made)
            retries_made += 1

    def _wait_for_turn(self, service: Service) -> None:
        """Reserve the next time at which the service's rate limit allows a request, and sleep until then."""
        pace = self._paces[service.name, service.lane]
        with self._lock:
            now = time.monotonic()
            wait = pace.next_request - now
            if wait > self._max_wait:
                raise NotAskedError(service.name, f"asks for a pause of {wait:.0f} s")
            pace.next_request = max(pace.next_request, now) + (pace.interval or service.interval)
        if wait > 0:
            self._sleep(wait)

    def _attempt(self, service: Service, request: _Outgoing) -> Reply | _TemporaryFailure:
        """Try a request once. Raise ServiceError for a failure that a retry would not help."""
        try:
            reply = self._send_following_redirects(service, request)
        except httpx.TimeoutException:
            return _TemporaryFailure("took too long")
        except (httpx.TransportError, httpx.DecodingError):
            return _TemporaryFailure("could not be reached, or broke off")
        except (httpx.InvalidURL, UnicodeError):
            raise ServiceError(service.name, "cannot be asked: its address or key is malformed") from None
        self._paces[service.name, service.lane].obey_headers(reply.headers)
        if reply.status in _RETRY_STATUSES:
            retry_after = parse_delay(reply.headers.get("retry-after", ""))
            return _TemporaryFailure(f"answered with status {reply.status}", retry_after, reply.status)
        return reply

    def _send_following_redirects(self, service: Service, request: _Outgoing) -> Reply:
        """Send a request and follow its redirects, but never to another host, which would get the API key."""
        deadline = time.monotonic() + self._timeout
        url = request.url
        for _ in range(_MAX_REQUESTS_IN_REDIRECT_CHAIN):
            reply = self._send(service, url, request, deadline)
            if (
                not request.follows_redirects
                or reply.status not in REDIRECT_STATUSES
                or "location" not in reply.headers
            ):
                return reply
            target = _safe_redirect_target(service, url, reply.headers["location"])
            if target is None:
                break
            url = target
        raise ServiceError(service.name, "redirects to another host or in a circle; check its address")

    def _send(self, service: Service, url: str, request: _Outgoing, deadline: float) -> Reply:
        """Send one request, to the first of the service's addresses that can be reached if it names any."""
        # A proxy resolves the host itself, and needs its name for that.
        if not service.addresses or getproxies().keys() & {"https", "all"}:
            return self._exchange(service, self._prepare(url, request), deadline)
        *others, last = service.addresses
        for address in others:
            with suppress(httpx.ConnectError, httpx.ConnectTimeout):
                return self._exchange(service, _pin(self._prepare(url, request), address), deadline)
        return self._exchange(service, _pin(self._prepare(url, request), last), deadline)

    def _prepare(self, url: str, request: _Outgoing) -> httpx.Request:
        if request.form is None:
            return self._client.build_request("GET", url, headers=request.headers)
        headers = {**request.headers, "Content-Type": "application/x-www-form-urlencoded"}
        return self._client.build_request("POST", url, content=request.form, headers=headers)

    def _exchange(self, service: Service, request: httpx.Request, deadline: float) -> Reply:
        """Send a request and read its reply, which must end by the deadline, a `time.monotonic()` value."""
        with closing(self._client.send(request, stream=True)) as response:
            body = bytearray()
            for chunk in response.iter_bytes():
                body += chunk
                if len(body) > MAX_REPLY_BYTES:
                    raise ServiceError(service.name, f"sent more than {MAX_REPLY_BYTES // 10**6} MB")
                # httpx's own timeout is for each chunk, so a slow reply could go on for ever.
                if time.monotonic() > deadline:
                    raise httpx.ReadTimeout("the reply arrives too slowly")
        return Reply(service.name, response.status_code, response.headers, bytes(body))


def _pin(request: httpx.Request, address: str) -> httpx.Request:
    """Direct a request to an IP address. The certificate is still checked against the host's name."""
    request.extensions["sni_hostname"] = request.url.raw_host.decode()
    # Connections are pooled by address, so another host there could otherwise reuse this one unchecked.
    request.headers["Connection"] = "close"
    request.url = request.url.copy_with(host=address)
    return request


def _build_url(base: str, path: str, query: QueryParameters | str) -> str:
    """Add a path and a query to a base URL, which may have a query of its own."""
    url = base.rstrip("/") + path if path else base
    query_string = _encode_query(query)
    if not query_string:
        return url
    separator = "&" if "?" in url.rstrip("?") else "?"
    return url.rstrip("?&") + separator + query_string


def _encode_query(query: QueryParameters | str) -> str:
    if isinstance(query, str):
        return query
    if isinstance(query, Mapping):
        return str(httpx.QueryParams(dict(query)))
    return str(httpx.QueryParams(tuple(query)))


def _safe_redirect_target(service: Service, url: str, location: str) -> str | None:
    """Return where a redirect from `url` leads, or None if that is another host or gives up HTTPS."""
    if service.home and location.startswith(f"{service.home}/"):
        # A mirror or proxy passes on redirects that name the service's usual URL.
        location = service.base + location.removeprefix(service.home)
    current = httpx.URL(url)
    target = current.join(location)
    if target.netloc != current.netloc or target.scheme not in {current.scheme, "https"}:
        return None
    return str(target)


@contextmanager
def expect_reply_shape(service: Service) -> Iterator[None]:
    """Wrap code that takes a reply apart, so that a reply of an unexpected shape raises ServiceError."""
    try:
        yield
    except SHAPE_ERRORS:
        raise ServiceError(service.name, "sent a reply of an unexpected shape") from None


def batches(items: Sequence[T], size: int) -> list[Sequence[T]]:
    """Split a sequence into slices of at most `size` items: `batches("abc", 2)` is `["ab", "c"]`."""
    return [items[start : start + size] for start in range(0, len(items), size)]
