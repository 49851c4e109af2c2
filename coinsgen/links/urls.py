"""Building URLs: writing a query, adding it to a base URL, and sending the result through a library's proxy."""

import re
from collections.abc import Iterable
from urllib.parse import urlsplit

from coinsgen.openurl.context import ContextObject, Pair, percent_encode

#: The most characters of one value in a query. Nearly any title fits, and no single value fills a whole link.
MAX_VALUE_LENGTH = 300

# A host without a scheme, such as "ezproxy.example.edu" or "ezproxy.example.edu:2048/".
_HOST = re.compile(r"[\w-]+(?:\.[\w-]+)+(?::\d+)?/?")


def encode_query(pairs: Iterable[Pair]) -> str:
    """Return the pairs as a query string. Empty values are left out, and long ones are cut to MAX_VALUE_LENGTH."""
    shortened = tuple((key, value[:MAX_VALUE_LENGTH]) for key, value in pairs if value)
    return ContextObject(shortened).to_kev()


def with_query(base: str, query: str) -> str:
    """Add a query to a URL that may already have a query or a fragment. With an empty `base`, return the query."""
    if not base:
        return query
    url, hash_sign, fragment = base.partition("#")
    if url.endswith(("?", "&")):
        separator = ""
    elif "?" in url:
        separator = "&"
    else:
        separator = "?"
    return f"{url}{separator}{query}{hash_sign}{fragment}"


def with_proxy(url: str, proxy: str) -> str:
    """Return a link that leads to the URL through the proxy, or the URL itself if `proxy` is empty."""
    prefix, must_encode = proxy_prefix(proxy)
    if must_encode:
        return prefix + percent_encode(url)
    return prefix + url


def proxy_prefix(proxy: str) -> tuple[str, bool]:
    """Return the text that sends a URL after it through the proxy, and whether that URL must be percent-encoded.

    For "ez.example.edu" this is ("https://ez.example.edu/login?url=", False). EZproxy takes its target raw after
    `url=` and encoded after `qurl=`; OpenAthens always takes it encoded.
    """
    if not proxy:
        return "", False
    prefix = _complete_prefix(proxy)
    takes_raw_url = prefix.endswith(("?url=", "&url=")) and "openathens" not in prefix.lower()
    return prefix, not takes_raw_url


def _complete_prefix(proxy: str) -> str:
    """Add what the `proxy` setting may leave out: the scheme, EZproxy's "/login" path and the final "url="."""
    proxy = proxy.removesuffix("$@")  # where the target goes, as libraries write it for browsers' extensions
    if _HOST.fullmatch(proxy):
        proxy = f"https://{proxy}"
    if proxy.endswith("="):
        return proxy
    has_path = bool(urlsplit(proxy).path.strip("/"))
    if not has_path and "?" not in proxy:
        proxy = f"{proxy.rstrip('/')}/login"
    return with_query(proxy, "url=")
