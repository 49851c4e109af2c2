"""Which of a user's addresses may become links."""

import re
from urllib.parse import urlsplit

_SCHEME = re.compile(r"([A-Za-z][A-Za-z0-9+.-]*):")
_LINKABLE_SCHEMES = frozenset({"http", "https", "ftp", "mailto"})
_WEB = re.compile(r"https?://[^\s/?#\\]+(?:[/?#]\S*)?", re.IGNORECASE)
_EMAIL = re.compile(r"[A-Za-z0-9_+'-]+(?:\.[A-Za-z0-9_+'-]+)*@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+")
_LOCAL_PATH = re.compile(
    r"""[\s:;("'](?:
        file:/ | [A-Z]\\?:(?:\\+|/(?!/))[\w ]+[\\/] | ~/\w | \\\\\w+\\\w
      | /(?:Users|home|Volumes|mnt|tmp|private|root)/
    )""",
    re.VERBOSE,
)


def is_web_url(address: str) -> bool:
    return _WEB.fullmatch(address) is not None


def is_email(text: str) -> bool:
    """One plain address, which can go into a mail header or a mailto link as it is."""
    return len(text) < 255 and _EMAIL.fullmatch(text) is not None


def is_relative(address: str) -> bool:
    return not _SCHEME.match(address) and not address.startswith("//")


def is_linkable(address: str) -> bool:
    """Whether the address is http, https, ftp, mailto or relative, as a browser would read it."""
    # Browsers skip spaces and control characters, so "java\tscript:" is a scheme to them.
    if not address or not address.isprintable() or address[0] in " \\":
        return False
    scheme = _SCHEME.match(address)
    return scheme is None or scheme[1].lower() in _LINKABLE_SCHEMES


def contains_local_path(text: str) -> bool:
    """Whether the text names a file on somebody's own computer."""
    return ("/" in text or "\\" in text) and _LOCAL_PATH.search(f" {text}") is not None


def require_web_urls(**settings: str) -> None:
    """For a section of settings to check itself. An empty one is not set."""
    for name, address in settings.items():
        if address and not (is_web_url(address) and address.isprintable() and _has_sound_host(address)):
            raise ValueError(f"{name} must be a whole address that starts with https:// or http://")


def _has_sound_host(address: str) -> bool:
    try:
        return bool(urlsplit(address).hostname) and urlsplit(address).port != 0
    except ValueError:
        return False
