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
from coinsgen.site.page_links import check_link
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
# "# Reading", "# Reading #" or "# Reading {#top}"
_TOP_HEADING = re.compile(r"\s*# +(?P<text>.+?)(?: \{[#.:][^{}\n]*\})?[ #]*(?=\n|\Z)")
# The marks of emphasis and code, which a title in front matter may lack and still be the same as "# *E. coli*".
_WITHOUT_MARKUP = str.maketrans("", "", "*_`")
# The number of a footnote, which is no part of a title's text: '<sup id="fnref:1"><a href="#fn:1">1</a></sup>'
_FOOTNOTE_NUMBER = re.compile(r'<sup id="fnref.*?</sup>')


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
    title: str  # as plain text
    title_html: Markup  # with the italics and citations of the heading that it was taken from
    description: str
    nav_label: str  # empty if the navigation leaves the page out
    nav_order: int
    html: Markup
    entries: Sequence[Entry]  # the works that it cites or lists
    page_links: dict[str, Origin]  # the Markdown files that it links to, each with the place of its first link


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
    built = {HOME_PAGE, *(page.path for page in pages)}
    for page in pages:
        for target, origin in page.page_links.items():
            check_link(target, origin, page.path, built, site.diagnostics)
    return sorted(pages, key=lambda page: page.nav_order)


def _read_page(site: Site, file: Path) -> ContentPage | None:
    """Return the page in a Markdown file, or None if it is a draft."""
    # These are slow to import, and often not needed.
    from coinsgen.site.citation_syntax import plain_text
    from coinsgen.site.markdown_page import render_markdown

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

    # Blank lines stand in for the front matter, so that messages have the right line numbers.
    body = "\n" * text.count("\n", 0, body_start) + text[body_start:]
    body, title_line = _bare_title(body, front_matter.title)
    rendered = render_markdown(site, Document(body, name), title_line, is_intro=is_intro)

    title = plain_text(_FOOTNOTE_NUMBER.sub("", rendered.title)) or front_matter.title
    if not title and not is_intro:
        title = file.stem.replace("-", " ").replace("_", " ").capitalize()
    return ContentPage(
        path=path,
        title=title,
        title_html=rendered.title or Markup.escape(title),
        description=front_matter.description,
        nav_label=(front_matter.nav_title or title) if front_matter.nav else "",
        nav_order=front_matter.nav_order,
        html=rendered.html,
        entries=rendered.entries,
        page_links=rendered.page_links,
    )


def _bare_title(body: str, stated_title: str) -> tuple[str, int]:
    """Take the "#" off a first heading that is the page's title, which the template shows.

    Return the text and the number of that line, or 0 if the page opens with no such heading.
    """
    heading = _TOP_HEADING.match(body)
    if not heading or stated_title.translate(_WITHOUT_MARKUP) not in {"", heading["text"].translate(_WITHOUT_MARKUP)}:
        return body, 0
    lines_before = body.count("\n", 0, heading.start("text"))
    return "\n" * lines_before + heading["text"] + body[heading.end() :], lines_before + 1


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
