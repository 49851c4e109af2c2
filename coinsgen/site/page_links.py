"""Links from one Markdown page to another, which name the source file and must lead to the built page."""

import posixpath
import re
from collections.abc import Container
from html import unescape
from urllib.parse import unquote

from coinsgen.model import Diagnostics, Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.model.urls import is_relative

# '<a href="about.md', before '"', "#" or "?"
_LINK_TO_MARKDOWN = re.compile(
    r'(?P<opening><a (?:[^<>]* )?href=")(?P<target>(?P<stem>[^"#?<>]+)\.(?:md|markdown))(?=["#?])', re.IGNORECASE
)


def link_to_pages(html: str) -> tuple[str, list[str]]:
    """Point each link to "about.md" at "about.html", and return the HTML with the files that were named, each once.

    A link to another site stays as it is.
    """
    targets = []

    def to_page(link: re.Match[str]) -> str:
        if not is_relative(link["target"]):
            return link[0]
        targets.append(unescape(link["target"]))
        return f"{link['opening']}{link['stem']}.html"

    return _LINK_TO_MARKDOWN.sub(to_page, html), list(dict.fromkeys(targets))


def check_link(target: str, origin: Origin, page_path: str, built: Container[str], diagnostics: Diagnostics) -> None:
    """Report a link from the page at `page_path` to a Markdown file that gives none of the `built` pages."""
    file = posixpath.normpath(posixpath.join(posixpath.dirname(page_path), unquote(target)))
    if f"{posixpath.splitext(file)[0].lstrip('/')}.html" in built:
        return
    message = (
        f"the link to {quoted(target)} leads to no page; correct it, or add that file to the content folder"
        " (a draft, a README and a name that starts with _ give no page)"
    )
    # A path from the top of the server may belong to a larger site.
    report = diagnostics.note if target.startswith("/") else diagnostics.warn
    report("missing-link", message, origin)
