"""Telling public hosts from private ones, so that a redirect cannot lead into the user's own network."""

import socket
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

import httpx

# An address here stands for the IPv4 address in its last four bytes, which a gateway then contacts.
_NAT64 = ip_network("64:ff9b::/96")


def origin_of(url: httpx.URL) -> tuple[str, bytes]:
    """Return what identifies a URL's server: its scheme, and its host with any unusual port."""
    return url.scheme, url.netloc


def resolve_host(host: str) -> tuple[str, ...]:
    """Return every IP address of a host, in the order in which to try them, or none if it cannot be resolved."""
    try:
        found = socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        return ()
    return tuple(dict.fromkeys(str(address[0]) for *_, address in found))


def is_public(address: str) -> bool:
    """Return whether an IP address is that of one host on the public internet."""
    ip = ip_address(address)
    if isinstance(ip, IPv6Address):
        if ip.is_site_local:
            return False
        ip = IPv4Address(ip.packed[-4:]) if ip in _NAT64 else ip.ipv4_mapped or ip.sixtofour or ip
    return ip.is_global and not (ip.is_multicast or ip.is_reserved)
