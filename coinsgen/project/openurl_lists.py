"""A bibliography as one COinS span or one OpenURL on each line, for the project's site and resolver."""

from collections.abc import Iterable

from coinsgen.links import referrer_for, resolver_link
from coinsgen.model import Diagnostics, Entry
from coinsgen.openurl import coins_span, context_for_span
from coinsgen.project.project import Project


def render_coins(entries: Iterable[Entry], project: Project, diagnostics: Diagnostics) -> str:
    """Return each entry's COinS span on a line of its own."""
    referrer = referrer_for(project.config.url)
    return "".join(f"{coins_span(context_for_span(entry, referrer))}\n" for entry in entries)


def render_openurls(entries: Iterable[Entry], project: Project, diagnostics: Diagnostics) -> str:
    """Return each entry's OpenURL on a line of its own. Without a resolver, each is only the query."""
    referrer = referrer_for(project.config.url)
    return "".join(f"{resolver_link(entry, project.config.resolver, referrer)}\n" for entry in entries)
