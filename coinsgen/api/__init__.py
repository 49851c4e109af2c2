"""The functions and classes of the public API, which `coinsgen` itself exports."""

from coinsgen.api.bibliographies import format_reference, read, read_text, write
from coinsgen.api.openurls import coins, library_link, parse_openurl, parse_span
from coinsgen.api.pages import annotate_html, build, load_project
from coinsgen.links import Resolver
from coinsgen.openurl import ContextObject
from coinsgen.openurl.parsing import OpenURL
from coinsgen.project.project import Project

__all__ = [
    "ContextObject",
    "OpenURL",
    "Project",
    "Resolver",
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
    "write",
]
