"""Finding out who sent a request when the desk runs behind reverse proxies.

Waitress reads X-Forwarded-For, but its own settings cannot express `desk.trusted_proxies`: they take one exact IP
address and a fixed number of hops, not a list of networks. It also overwrites the proxy's IP address, which the
sign-on headers depend on. So `ProxyMiddleware` decides whom to trust, and Waitress's middleware does the rest.
"""

import ipaddress
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import request
from waitress.proxy_headers import proxy_headers_middleware

from coinsgen.config.desk import DeskSettings

# Keys of the WSGI environment.
_FORWARDED_FOR = "HTTP_X_FORWARDED_FOR"
_IS_FROM_TRUSTED_PROXY = "coinsgen.is_from_trusted_proxy"

# An IPv6 customer usually has a whole /64 network, and could send each request from another address in it.
_IPV6_CUSTOMER_PREFIX = 64


class ProxyMiddleware:
    """Wraps a WSGI application so that REMOTE_ADDR is the client's IP address, as far as trusted proxies report it."""

    def __init__(self, app: WSGIApplication, trusted_proxies: Iterable[str]) -> None:
        self._networks = [ipaddress.ip_network(proxy, strict=False) for proxy in trusted_proxies]
        # "*" is safe here because `__call__` removes the header unless a trusted proxy sent it.
        self._app = proxy_headers_middleware(app, trusted_proxy="*", trusted_proxy_headers={"x-forwarded-for"})

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        """Handle one request, passing on only the hop of X-Forwarded-For that can be trusted."""
        forwarded_for = environ.pop(_FORWARDED_FOR, "")
        environ[_IS_FROM_TRUSTED_PROXY] = self._is_trusted(environ["REMOTE_ADDR"])
        if environ[_IS_FROM_TRUSTED_PROXY]:
            environ[_FORWARDED_FOR] = _bracket_ipv6(self._client_hop(forwarded_for))
        return self._app(environ, start_response)

    def _client_hop(self, forwarded_for: str) -> str:
        """Return the last entry of an X-Forwarded-For header that is not a trusted proxy, or else the first entry.

        Each proxy appends the IP address that connected to it. The client can forge all entries before its own.
        """
        hops = [hop.strip() for hop in forwarded_for.split(",") if hop.strip()]
        while len(hops) > 1 and self._is_trusted(hops[-1]):
            hops.pop()
        return hops[-1] if hops else ""

    def _is_trusted(self, ip_address: str) -> bool:
        try:
            parsed = ipaddress.ip_address(ip_address)
        except ValueError:
            return False
        return any(parsed in network for network in self._networks)


def _bracket_ipv6(hop: str) -> str:
    """Put an IPv6 address in brackets. Without them, Waitress reads "::ffff:192.0.2.1" as "::ffff" and a port."""
    return f"[{hop}]" if _parse_ipv6(hop) else hop


def _parse_ipv6(text: str) -> ipaddress.IPv6Address | None:
    try:
        return ipaddress.IPv6Address(text)
    except ValueError:
        return None


def client_key() -> str:
    """Return what identifies the current request's client to a rate limiter: its IPv4 address or IPv6 network."""
    ip_address = request.remote_addr or ""
    ipv6 = _parse_ipv6(ip_address)
    if ipv6 is None:
        return ip_address
    if ipv6.ipv4_mapped:
        return str(ipv6.ipv4_mapped)
    return str(ipaddress.ip_network((ipv6, _IPV6_CUSTOMER_PREFIX), strict=False))


def sign_on_values(settings: DeskSettings) -> dict[str, str]:
    """Return the patron's "name" and "email", as far as a trusted sign-on proxy sent them with the current request."""
    if not request.environ.get(_IS_FROM_TRUSTED_PROXY):
        return {}
    values = {}
    for field_name, header in (("name", settings.name_header), ("email", settings.email_header)):
        if header and request.headers.get(header, "").strip():
            values[field_name] = _decode_as_utf8(request.headers[header])
    return values


def _decode_as_utf8(header: str) -> str:
    """Read a header as UTF-8 if it is valid as such. WSGI decodes every header as Latin-1."""
    try:
        return header.encode("latin-1").decode("utf-8")
    except UnicodeError:
        return header
