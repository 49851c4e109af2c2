"""The Markdown of a setting, such as `footer`. Unlike in a page, HTML in it is only text."""

import re
from html import unescape

from markupsafe import Markup

from coinsgen.model.urls import is_linkable, is_relative
from coinsgen.site.internal_links import internal_link

_URL_ATTRIBUTE = re.compile(r'(?<=\s)(?P<name>href|src)="(?P<url>[^"]*)"(?=[^<>]*>)')


def short_markdown(text: str) -> Markup:
    """Return the text as paragraphs of HTML. A relative link starts from the top of the site."""
    if not text:
        return Markup()
    from markdown import Markdown  # slow to import, and often not needed

    markdown = Markdown(output_format="html")
    markdown.preprocessors.deregister("html_block")
    markdown.inlinePatterns.deregister("html")
    return Markup(_URL_ATTRIBUTE.sub(_checked, markdown.convert(text)))


def _checked(attribute: re.Match[str]) -> str:
    if not is_linkable(unescape(attribute["url"])):
        return ""
    return f'{attribute["name"]}="{from_top(attribute["url"])}"'


def from_top(url: str) -> str:
    """Return a URL from the settings as every page can use it. "about.md" stands for the page that it becomes."""
    if not is_relative(unescape(url)) or url.startswith(("/", "#")):
        return url
    return internal_link(re.sub(r"\.md(?=#|$)", ".html", url))
