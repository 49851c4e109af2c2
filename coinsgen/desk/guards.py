"""What a service that faces the public needs: to know its visitor, to pace them, and to sign its forms."""

import hashlib
import hmac
import ipaddress
import re
import secrets
import threading
import time
from collections import OrderedDict, deque
from contextlib import suppress

from flask import Request

from coinsgen.config.desk import DeskSettings

MAX_BODY_BYTES = 64 * 1024
MAX_HEADER_BYTES = 16 * 1024
COOKIE = "coinsgen_desk"

_CLIENTS_REMEMBERED = 50_000
_VISITOR = re.compile("[0-9a-f]{32}")


class Allowance:
    """So many events for each client in any stretch of `seconds`."""

    def __init__(self, count: int, seconds: float) -> None:
        self._count, self._seconds = count, seconds
        self._events: OrderedDict[str, deque[float]] = OrderedDict()
        self._lock = threading.Lock()

    def take(self, client: str) -> int:
        """0 if the client may go on; else the seconds to wait."""
        now = time.monotonic()
        with self._lock:
            events = self._events.setdefault(client, deque(maxlen=self._count))
            self._events.move_to_end(client)
            if len(self._events) > _CLIENTS_REMEMBERED:
                self._events.popitem(last=False)
            if len(events) == self._count and now - events[0] < self._seconds:
                return int(events[0] + self._seconds - now) + 1
            events.append(now)
            return 0


class Proxies:
    """Headers count only if a trusted proxy sent them."""

    def __init__(self, settings: DeskSettings) -> None:
        self._networks = [ipaddress.ip_network(proxy, strict=False) for proxy in settings.trusted_proxies]
        self._headers = {"name": settings.name_header, "email": settings.email_header}

    def _is_trusted(self, address: str) -> bool:
        with suppress(ValueError):
            return any(ipaddress.ip_address(address) in network for network in self._networks)
        return False

    def client(self, request: Request) -> str:
        """The nearest address that is not a trusted proxy's. One IPv6 customer has a whole /64."""
        hops = [*filter(None, map(str.strip, request.headers.get("X-Forwarded-For", "").split(",")))]
        address = request.remote_addr or ""
        while hops and self._is_trusted(address):
            address = hops.pop()
        with suppress(ValueError):
            six = ipaddress.IPv6Address(address)
            return str(six.ipv4_mapped or ipaddress.ip_network((six, 64), strict=False))
        return address

    def signed_on(self, request: Request) -> dict[str, str]:
        if not self._is_trusted(request.remote_addr or ""):
            return {}
        sent = {field: request.headers.get(header, "") for field, header in self._headers.items() if header}
        return {field: _as_utf8(value) for field, value in sent.items() if value.strip()}


def _as_utf8(header: str) -> str:
    with suppress(UnicodeError):
        return header.encode("latin-1").decode("utf-8")
    return header


class Signer:
    """A form's ticket is bound to its visitor's cookie, which another site can neither read nor send."""

    def __init__(self, secret: str) -> None:
        self._secret = secret.encode()

    def sign(self, *parts: str) -> str:
        return hmac.new(self._secret, ascii(parts).encode(), hashlib.sha256).hexdigest()

    def visitor(self, request: Request) -> str:
        known = request.cookies.get(COOKIE, "")
        return known if _VISITOR.fullmatch(known) else secrets.token_hex(16)

    def ticket(self, visitor: str) -> str:
        nonce = secrets.token_hex(12)
        return f"{nonce}.{self.sign(visitor, nonce)}"

    def is_genuine(self, ticket: str, visitor: str) -> bool:
        nonce, _, signature = ticket.partition(".")
        return signature.isascii() and hmac.compare_digest(signature, self.sign(visitor, nonce))
