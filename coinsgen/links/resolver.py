"""The "Find it at my library" link: an OpenURL that leads to a library's resolver."""

from urllib.parse import urlsplit

from coinsgen.links.settings import Resolver
from coinsgen.links.shortening import MAX_LINK_BYTES, shorter_contexts
from coinsgen.links.urls import with_proxy, with_query
from coinsgen.model import Entry
from coinsgen.openurl import ContextObject, context_for_resolver
from coinsgen.openurl.context import VERSION
from coinsgen.openurl.version01 import to_version01

# On a site without a resolver, the page puts the reader's own resolver before the query. This leaves room for it.
_BYTES_FOR_READERS_RESOLVER = 200
# A link states its own url_ver, and an abstract would make it too long.
_OMITTED_KEYS = frozenset({"url_ver", "rft.description"})


def referrer_for(site_url: str) -> str:
    """Return the name by which a site identifies itself to a resolver, such as "example.edu:coinsgen"."""
    return f"{urlsplit(site_url).hostname or 'localhost'}:coinsgen"


def resolver_link(entry: Entry, resolver: Resolver, referrer: str = "", *, fallback: str = "") -> str:
    """Return the entry's OpenURL at the resolver. `referrer` names the site, as in "example.edu:coinsgen".

    If the resolver has no base URL, the link leads to `fallback`. If that is empty too, it is only the query.
    """
    return context_link(context_for_resolver(entry, referrer), resolver, fallback=fallback)


def context_link(context: ContextObject, resolver: Resolver, *, fallback: str = "") -> str:
    """Return the OpenURL that sends a ContextObject to the resolver, shortened if it exceeds MAX_LINK_BYTES.

    If the resolver has no base URL, the link leads to `fallback`. If that is empty too, it is only the query.
    """
    context = _in_version(context, resolver.version)
    max_bytes = MAX_LINK_BYTES
    if not resolver.base:
        max_bytes -= _BYTES_FOR_READERS_RESOLVER

    link = _full_link(context, resolver, fallback)
    if len(link.encode()) <= max_bytes:
        return link
    for shorter in shorter_contexts(context):
        link = _full_link(shorter, resolver, fallback)
        if len(link.encode()) <= max_bytes:
            break
    return link


def _in_version(context: ContextObject, version: str) -> ContextObject:
    """Return the keys and values that a link carries in OpenURL "1.0" or "0.1"."""
    if version == "0.1":
        return to_version01(context)
    pairs = [pair for pair in context.pairs if pair[0] not in _OMITTED_KEYS]
    return ContextObject((("url_ver", VERSION), *pairs))


def _full_link(context: ContextObject, resolver: Resolver, fallback: str) -> str:
    """Return a link with every pair of the context, to the resolver if it has a base URL and else to `fallback`."""
    query = context.to_kev()
    if not resolver.base:
        return with_query(fallback, query)
    return with_proxy(with_query(resolver.base, query), resolver.proxy)
