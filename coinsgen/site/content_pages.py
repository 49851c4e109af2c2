"""Reading the Markdown pages in the content folder."""

import re
from collections.abc import Sequence
from pathlib import Path

from markupsafe import Markup
from msgspec import Struct

from coinsgen.config.settings import Settings
from coinsgen.config.validation import convert_settings
from coinsgen.formats.options import Document
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import CoinsgenError, Diagnostics, Entry, Origin
from coinsgen.site.assets import content_files
from coinsgen.site.paths import HOME_PAGE
from coinsgen.site.site import Site
from coinsgen.utils.decoding import decode
from coinsgen.utils.files import read_bytes

# "---\ntitle: Reading\n---\n"
_FRONT_MATTER = re.compile(
    r"""
    (?P<yaml> \s* --- [ \t]* \n (?: .*\n )*? )
    (?: --- | \.\.\. ) [ \t]* (?: \n | \Z )  # the closing line
    """,
    re.VERBOSE,
)
# "---\ntitle:"
_START_OF_FRONT_MATTER = re.compile(r"\s*---[ \t]*\n[\w-]+:")
# "# Reading" or "# Reading #"
_TOP_HEADING = re.compile(r"\s*# +(?P<text>.+?)[ #]*(?:\n|\Z)")


class FrontMatter(Settings, frozen=True, kw_only=True):
    """The settings between two lines of "---" at the top of a Markdown page."""

    title: str = ""
    description: str = ""
    nav: bool = True  # whether the site's navigation links to the page
    nav_title: str = ""
    nav_order: int = 0
    draft: bool = False


class ContentPage(Struct, frozen=True):
    """A Markdown page, with its text rendered as HTML."""

    path: str  # in the site, such as "about.html"
    title: str
    description: str
    nav_label: str  # empty if the navigation leaves the page out
    nav_order: int
    html: Markup
    entries: Sequence[Entry]  # the works that it cites or lists


def read_content_pages(site: Site, output: Path) -> list[ContentPage]:
    """Return the project's Markdown pages in the navigation's order. A page with an error is reported and left out."""
    pages = []
    for file in content_files(site.project, output):
        if file.suffix.lower() not in {".md", ".markdown"} or file.stem.lower() == "readme":
            continue
        try:
            page = _read_page(site, file)
        except CoinsgenError as error:
            problem = error.diagnostic
            site.diagnostics.error(problem.code, f"{problem.message}; this page was left out", problem.origin)
            continue
        if page:
            pages.append(page)
    return sorted(pages, key=lambda page: page.nav_order)


def _read_page(site: Site, file: Path) -> ContentPage | None:
    """Return the page in a Markdown file, or None if it is a draft."""
    from coinsgen.site.markdown_page import render_markdown  # slow to import, and many sites have no such page

    name = str(file)
    relative_file = file.relative_to(site.project.content)
    if not relative_file.as_posix().isprintable():
        raise CoinsgenError("unreadable-file", "this name cannot be part of an address; rename it", Origin(name))
    path = relative_file.with_suffix(".html").as_posix()
    is_intro = path == HOME_PAGE

    text = decode(read_bytes(file), name, site.diagnostics, site.config.encoding)
    front_matter, body_start = _read_front_matter(text, name, site.diagnostics)
    if front_matter.draft:
        return None

    # The template shows the title, so a heading that is the title is taken out of the body.
    title = front_matter.title
    heading = _TOP_HEADING.match(text, body_start)
    if heading and title in {"", heading["text"]}:
        title = heading["text"]
        body_start = heading.end()
    if not title and not is_intro:
        title = file.stem.replace("-", " ").replace("_", " ").capitalize()

    # Blank lines stand in for what was taken out, so that messages have the right line numbers.
    body = "\n" * text.count("\n", 0, body_start) + text[body_start:]
    html, entries = render_markdown(site, Document(body, name), is_intro=is_intro)
    nav_label = (front_matter.nav_title or title) if front_matter.nav else ""
    return ContentPage(path, title, front_matter.description, nav_label, front_matter.nav_order, html, entries)


def _read_front_matter(text: str, file: str, diagnostics: Diagnostics) -> tuple[FrontMatter, int]:
    """Return a page's front matter, and the position in the text where it ends."""
    if match := _FRONT_MATTER.match(text):
        values = next(iter(load_yaml(Document(match["yaml"], file), diagnostics)), None)
        # Pages are often moved here from other generators, whose keys do no harm.
        return convert_settings(values, FrontMatter, Origin(file, 1), ignore_unknown=True), match.end()
    if _START_OF_FRONT_MATTER.match(text):  # it may say that the page is a draft, so it must not be shown as text
        message = 'the front matter is never closed; end it with a line of "---"'
        raise CoinsgenError("bad-yaml", message, Origin(file, 1))
    return FrontMatter(), 0
