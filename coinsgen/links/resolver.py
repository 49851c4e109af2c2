"""The "Find it at my library" link."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal
from urllib.parse import urlsplit

from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.model.urls import require_web_urls
from coinsgen.openurl import ContextObject, context_for_resolver
from coinsgen.openurl.context import VERSION, WHOLE_NAME_KEYS, Pair, percent_encode
from coinsgen.openurl.version01 import to_version01

#: The standard asks resolvers to take addresses of 2,048 bytes; links stay under that.
MAX_LINK_BYTES = 2047

# Where the page will put a reader's own resolver before the query, leave room for it.
_ROOM_FOR_A_BASE = 200
_HOST = re.compile(r"[\w-]+(?:\.[\w-]+)+(?::\d+)?/?")
_LEFT_OUT = frozenset({"url_ver", "rft.description"})
_EXPENDABLE = ("rft.series", "rft.place", "rft.stitle", "rft.advisor", "rft.assignee", "rft.pub", "rft.publisher")


class Resolver(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """A library's OpenURL resolver."""

    base: str = ""
    label: str = ""
    version: Literal["1.0", "0.1"] = "1.0"
    proxy: str = ""  # an EZproxy host or prefix, or an OpenAthens redirector

    def __post_init__(self) -> None:
        require_web_urls(base=self.base, proxy=proxy_prefix(self.proxy)[0])


def referrer_for(site_url: str) -> str:
    """How a site names itself to a resolver."""
    return f"{urlsplit(site_url).hostname or 'localhost'}:coinsgen"


def resolver_link(entry: Entry, resolver: Resolver, referrer: str = "", *, fallback: str = "") -> str:
    """The entry's OpenURL. Without a resolver, it is addressed to `fallback`, or is a bare query."""
    return context_link(context_for_resolver(entry, referrer), resolver, fallback=fallback)


def context_link(context: ContextObject, resolver: Resolver, *, fallback: str = "") -> str:
    if resolver.version == "0.1":
        context = to_version01(context)
    else:
        context = ContextObject((("url_ver", VERSION), *[pair for pair in context.pairs if pair[0] not in _LEFT_OUT]))
    limit = MAX_LINK_BYTES - (0 if resolver.base else _ROOM_FOR_A_BASE)
    for attempt in _shrinking(context):
        query = attempt.to_kev()
        link = (
            proxied(with_query(resolver.base, query), resolver.proxy) if resolver.base else with_query(fallback, query)
        )
        if len(link.encode()) <= limit:
            break
    return link


def with_query(base: str, query: str) -> str:
    """Add to an address that may already have a query, or end in "?" or "&"."""
    address, hash_sign, fragment = base.partition("#")
    separator = "" if not base or address.endswith(("?", "&")) else "&" if "?" in address else "?"
    return f"{address}{separator}{query}{hash_sign}{fragment}"


def query_of(pairs: Iterable[Pair]) -> str:
    """A query of the keys that have a value, each short enough for the link to be followed."""
    return ContextObject(tuple((key, value[:300]) for key, value in pairs if value)).to_kev()


def proxied(address: str, proxy: str) -> str:
    prefix, encode = proxy_prefix(proxy)
    return prefix + (percent_encode(address) if encode else address)


def proxy_prefix(proxy: str) -> tuple[str, bool]:
    """What goes before an address, and whether the address is to be encoded.

    EZproxy takes its target raw after `url=` and encoded after `qurl=`; OpenAthens takes it encoded.
    """
    if not proxy:
        return "", False
    if _HOST.fullmatch(proxy):
        proxy = f"https://{proxy}"
    if not proxy.endswith("="):
        is_bare_host = not urlsplit(proxy).path.strip("/") and "?" not in proxy
        proxy = with_query(f"{proxy.rstrip('/')}/login" if is_bare_host else proxy, "url=")
    return proxy, "openathens" in proxy.lower() or not proxy.endswith(("?url=", "&url="))


def _shrinking(context: ContextObject) -> Iterator[ContextObject]:
    """The context, then ever shorter ones: later authors go first, and the identifiers last."""
    yield context
    pairs = list(context.pairs)
    names = [index for index, (key, _) in enumerate(pairs) if key in WHOLE_NAME_KEYS]
    fewest = 0 if context.get("rft.aulast") or context.get("rft.invlast") else 1
    # More than this many cannot fit, so a list of thousands takes no longer than one of a hundred.
    for count in range(min(len(names) - 1, MAX_LINK_BYTES // 20), fewest - 1, -1):
        shed = set(names[count:])
        pairs = [pair for index, pair in enumerate(context.pairs) if index not in shed]
        yield ContextObject(tuple(pairs))
    pairs = [pair for pair in pairs if pair[0] not in _EXPENDABLE]
    for length in (400, 200, 100, 50, 25):
        yield ContextObject(tuple(filter(None, (_shortened(pair, length) for pair in pairs))))
    yield ContextObject(tuple(pair for pair in pairs if len(percent_encode(pair[1])) <= 60))


def _shortened(pair: Pair, length: int) -> Pair | None:
    key, value = pair
    if len(value) <= length or (not key.startswith("rft.") and key not in {"title", "atitle", "aulast", "aufirst"}):
        return pair if len(value) <= 300 else None  # half an identifier is worse than none
    return key, value[:length].rpartition(" ")[0] or value[:length]
