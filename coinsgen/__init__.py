"""Publication pages that Zotero captures and that link to the reader's library.

What this module exports is the public API, which docs/python-api.md describes. Each name is imported when it is first
used, so that the command line starts quickly.
"""

from importlib import import_module

from coinsgen._version import __version__

TYPE_CHECKING = False  # type checkers treat this as true, and `typing` need not be imported
if TYPE_CHECKING:
    from coinsgen.api import (
        annotate_html,
        build,
        coins,
        format_reference,
        library_link,
        load_project,
        parse_openurl,
        parse_span,
        read,
        read_text,
        write,
    )
    from coinsgen.api.embedding import CitedWork, Embedder, render_list
    from coinsgen.links import Resolver
    from coinsgen.model import CoinsgenError, Date, Diagnostic, Diagnostics, Entry, Name, RichText, Severity
    from coinsgen.openurl import ContextObject
    from coinsgen.openurl.parsing import OpenURL
    from coinsgen.project.project import Project

__all__ = [
    "CitedWork",
    "CoinsgenError",
    "ContextObject",
    "Date",
    "Diagnostic",
    "Diagnostics",
    "Embedder",
    "Entry",
    "Name",
    "OpenURL",
    "Project",
    "Resolver",
    "RichText",
    "Severity",
    "__version__",
    "annotate_html",
    "build",
    "coins",
    "format_reference",
    "library_link",
    "load_project",
    "parse_openurl",
    "parse_span",
    "read",
    "read_text",
    "render_list",
    "write",
]

# The modules that hold the public names. The quickest to import are searched first.
_PUBLIC_MODULES = ("coinsgen.model", "coinsgen.api", "coinsgen.api.embedding")


def __getattr__(name: str) -> object:
    """Import a public name on its first use."""
    if name in __all__:
        for module in map(import_module, _PUBLIC_MODULES):
            if hasattr(module, name):
                return getattr(module, name)
    raise AttributeError(f"module 'coinsgen' has no attribute {name!r}")


def __dir__() -> list[str]:
    """List the public API, whether or not its names have been imported yet."""
    return sorted(__all__)
