"""The public functions that make and read COinS spans and OpenURLs."""

from coinsgen import openurl
from coinsgen.api.arguments import as_resolver, require_entry, require_text, wrong_fields_explained
from coinsgen.links import Resolver, referrer_for, resolver_link
from coinsgen.model import Entry
from coinsgen.openurl import ContextObject, parsing
from coinsgen.openurl.parsing import OpenURL


def coins(entry: Entry, *, site_url: str = "") -> str:
    """Return the entry's COinS span as HTML. `site_url` names your site to resolvers."""
    require_entry(entry)
    with wrong_fields_explained(entry):
        return openurl.coins_span(openurl.context_for_span(entry, referrer_for(site_url)))


def library_link(entry: Entry, resolver: Resolver | str | None = None, *, site_url: str = "") -> str:
    """Return the entry's OpenURL at a resolver, which may be given by its base URL. Without one, return the query."""
    require_entry(entry)
    with wrong_fields_explained(entry):
        return resolver_link(entry, as_resolver(resolver), referrer_for(site_url))


def parse_span(span: str) -> ContextObject:
    """Return the ContextObject in the HTML of one COinS span."""
    require_text("span", span, "pass the HTML of the element, as str(element) gives it")
    return openurl.parse_span(span)


def parse_openurl(text: str) -> OpenURL:
    """Read an OpenURL from a URL, a query or an XML ContextObject, and repair it. No text makes this fail."""
    require_text("text", text)
    return parsing.parse_openurl(text)
