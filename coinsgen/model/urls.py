"""Tests for URLs, e-mail addresses and local paths, which decide what may become a link."""

import re
from urllib.parse import urlsplit

#: Matches the scheme at the start of a URL, such as "https:" or "javascript:".
_SCHEME = re.compile(r"(?P<name>[A-Za-z][A-Za-z0-9+.-]*):")
_LINKABLE_SCHEMES = frozenset({"http", "https", "ftp", "mailto"})
#: Matches an http or https URL that has a host and no whitespace: "https://example.org/a?b".
_WEB_URL = re.compile(r"https?://[^\s/?#\\]+(?:[/?#]\S*)?", re.IGNORECASE)
#: Matches "ada.quill+rope@example.org", but no display name, quoted part or second address.
_EMAIL = re.compile(r"[A-Za-z0-9_+'-]+(?:\.[A-Za-z0-9_+'-]+)*@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+")
#: The longest e-mail address that SMTP can carry.
_MAX_EMAIL_LENGTH = 254
#: Matches the start of a path on somebody's own computer, with the character before it.
_LOCAL_PATH = re.compile(
    r"""
    [\s:;("']
    (?:
        file:/                                          # file:///a.pdf
      | [A-Z]\\?: (?:\\+|/(?!/)) [\w ]+ [\\/]           # D:\papers\a.pdf, or C\:\\Users\\a.pdf when escaped
      | ~/\w                                            # ~/papers
      | \\\\\w+\\\w                                     # \\server\share
      | /(?:Users|home|Volumes|mnt|tmp|private|root)/   # a Unix or macOS folder that holds a user's files
    )
    """,
    re.VERBOSE,
)


def is_web_url(url: str) -> bool:
    """Return whether the text is one whole http or https URL."""
    return _WEB_URL.fullmatch(url) is not None


def is_email(text: str) -> bool:
    """Return whether the text is one plain e-mail address, which is safe in a mail header or a mailto link."""
    return len(text) <= _MAX_EMAIL_LENGTH and _EMAIL.fullmatch(text) is not None


def is_relative(url: str) -> bool:
    """Return whether the URL names neither a scheme nor a host, like "files/a.pdf" and "/a.pdf"."""
    return not _SCHEME.match(url) and not url.startswith("//")


def is_linkable(url: str) -> bool:
    """Return whether the URL is safe to link to: http, https, ftp, mailto or relative, as a browser would read it."""
    # Browsers skip spaces and control characters, so "java\tscript:" is a scheme to them.
    if not url or not url.isprintable() or url[0] in " \\":
        return False
    scheme = _SCHEME.match(url)
    return scheme is None or scheme["name"].lower() in _LINKABLE_SCHEMES


def contains_local_path(text: str) -> bool:
    """Return whether the text names a file on somebody's own computer, such as "/Users/mq/a.pdf"."""
    if "/" not in text and "\\" not in text:
        return False
    # The added space lets a path match at the very start of the text.
    return _LOCAL_PATH.search(f" {text}") is not None


def require_web_urls(**settings: str) -> None:
    """Raise ValueError, naming the setting, unless each value is empty or a valid http or https URL.

    A section of settings calls this to check itself: `require_web_urls(base=self.base)`.
    """
    for name, url in settings.items():
        if url and not (is_web_url(url) and url.isprintable() and _has_valid_host_and_port(url)):
            raise ValueError(f"{name} must be a whole address that starts with https:// or http://")


def _has_valid_host_and_port(url: str) -> bool:
    try:
        parts = urlsplit(url)
        return bool(parts.hostname) and parts.port != 0
    except ValueError:  # a port that is not a number up to 65535, or a malformed IPv6 host
        return False
