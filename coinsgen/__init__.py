"""Publication pages that Zotero captures and that link to the reader's library.

What this module exports is the public API, described in docs/python-api.md. Names are imported on
first use, so that the command line starts quickly.
"""

from importlib import import_module

from coinsgen._version import __version__

TYPE_CHECKING = False
if TYPE_CHECKING:
    from coinsgen.api import coins, library_link, read, read_text, write
    from coinsgen.links import Resolver
    from coinsgen.model import CoinsgenError, Date, Diagnostic, Diagnostics, Entry, Name, RichText, Severity
    from coinsgen.openurl import ContextObject, parse_span
    from coinsgen.openurl.parsing import OpenURL, parse_openurl

__all__ = [
    "CoinsgenError",
    "ContextObject",
    "Date",
    "Diagnostic",
    "Diagnostics",
    "Entry",
    "Name",
    "OpenURL",
    "Resolver",
    "RichText",
    "Severity",
    "__version__",
    "coins",
    "library_link",
    "parse_openurl",
    "parse_span",
    "read",
    "read_text",
    "write",
]


def __getattr__(name: str) -> object:
    if name in __all__:
        for home in ("api", "model", "openurl", "openurl.parsing"):
            if hasattr(module := import_module(f"coinsgen.{home}"), name):
                return getattr(module, name)
    raise AttributeError(f"module 'coinsgen' has no attribute {name!r}")
