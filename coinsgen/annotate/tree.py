"""Parsing a page into the tree that a browser would build, as a beautifulsoup4 document.

Of beautifulsoup4's own parsers, `html.parser` mis-nests unclosed elements and html5lib is slow. So turbohtml parses the
page, and its tree is copied.
"""

import turbohtml
from bs4 import BeautifulSoup, Tag
from soupsieve import SelectorSyntaxError

from coinsgen.model import ConfigError

#: Real pages stay far below this depth, and Python's stack is safe up to it.
MAX_DEPTH = 400
MATHML = "http://www.w3.org/1998/Math/MathML"


class TooDeepError(Exception):
    """The page's elements are nested more than MAX_DEPTH deep."""


def parse_page(html: str) -> BeautifulSoup:
    """Return a page's elements and text, without its comments. Each attribute is one string, `class` too."""
    soup = BeautifulSoup("", "html.parser", multi_valued_attributes=None)
    for root in turbohtml.parse(html, positions=False).children:
        if isinstance(root, turbohtml.Element):
            _copy_element(root, soup, depth=0)
    return soup


def _copy_element(element: turbohtml.Element, soup: BeautifulSoup, depth: int) -> None:
    """Add an element and its content to the soup, through the calls that beautifulsoup4's own parsers make."""
    if depth > MAX_DEPTH:
        raise TooDeepError
    namespace = MATHML if element.namespace is turbohtml.Namespace.MATHML else None
    attributes = {name: element.attr(name) or "" for name in element.attrs}
    soup.handle_starttag(element.tag, namespace, None, attributes)
    for child in element.children:
        if isinstance(child, turbohtml.Text):
            soup.handle_data(child.data)
        elif isinstance(child, turbohtml.Element):
            _copy_element(child, soup, depth + 1)
    soup.handle_endtag(element.tag)


def select_outermost(soup: BeautifulSoup, selector: str) -> list[Tag]:
    """Return the elements that match a user's CSS selector and are not inside another that does."""
    try:
        matches = soup.select(selector)
    except (SelectorSyntaxError, NotImplementedError) as error:
        cause = str(error).partition("\n")[0]
        raise ConfigError("bad-selector", f"--selector is not CSS: {cause}") from None
    # Tags compare by content, so two like elements can be told apart only by identity.
    matched = set(map(id, matches))
    return [match for match in matches if matched.isdisjoint(map(id, match.parents))]


def attribute(element: Tag, name: str) -> str:
    """Return the value of an attribute, or "" if the element lacks it."""
    return str(element.attrs.get(name, ""))
