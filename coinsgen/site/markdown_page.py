"""Rendering Markdown that has `[@key]` citations, and `works` blocks that insert a list.

Markdown would alter their HTML. So each is first replaced by a numbered marker, and its HTML is put in at the end.
"""

import re

from markdown import Markdown
from markdown.extensions.toc import slugify
from markupsafe import Markup
from msgspec import Struct

from coinsgen.config.settings import Selection
from coinsgen.config.validation import convert_settings
from coinsgen.formats.options import Document
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import Entry, Origin
from coinsgen.site.citation_syntax import CITATION_MARKER, FENCED_BLOCK, LIST_MARKER, CitationFinder, list_marker
from coinsgen.site.citations import ReferenceList, cited_entries
from coinsgen.site.page_links import link_to_pages
from coinsgen.site.sections import entries_in, make_sections
from coinsgen.site.site import Site

# "`[@key]`"
_CODE_SPAN = re.compile(r"`[^`\n]*`")
# The page's title is converted as its first paragraph, between two markers, so it may cite and link like the rest.
_TITLE = re.compile(r"(?:<p>)?\x0etitle\x0f(?P<html>.*?)\x0etitle\x0f(?:</p>)?\n?", re.DOTALL)


class RenderedMarkdown(Struct, frozen=True):
    """A Markdown page as HTML, and what it refers to."""

    title: Markup
    html: Markup
    entries: list[Entry]  # the works that it lists or cites
    page_links: dict[str, Origin]  # the Markdown files that it links to, each with the place of its first link


def render_markdown(site: Site, document: Document, title_line: int = 0, *, is_intro: bool = False) -> RenderedMarkdown:
    """Render a page. `is_intro` is for the text above the main list.

    `title_line` is the number of the line that holds nothing but the page's title, or 0 if none does.
    """
    # Replace the lists and citations by markers, and convert the rest.
    lists = _ListBlocks(site, document, is_intro)
    markdown = Markdown(
        extensions=["extra", "sane_lists", "toc"], extension_configs={"toc": {"slugify": _anchor}}, output_format="html"
    )
    finder = CitationFinder(markdown, lambda key: site.find_work(key) is not None)
    lines = document.text.split("\n")
    title = ""
    if title_line:
        title, lines[title_line - 1] = lines[title_line - 1], ""
    text = FENCED_BLOCK.sub(lists.replace_by_marker, "\n".join(lines))
    html, linked_files = link_to_pages(markdown.convert(f"\x0etitle\x0f{title}\x0etitle\x0f\n\n{text}"))

    prose = _prose(document.text)
    html, citations = finder.in_order(html)
    keys = [cited.key for citation in citations for cited in citation]
    entries = cited_entries(site, keys, lambda key: Origin(document.file, _line_of_citation(key, prose)))
    references = ReferenceList(site, entries)
    html = finder.with_citations(html, [references.citation_html(citation) for citation in citations])
    html = LIST_MARKER.sub(lambda marker: lists.html[int(marker["number"])], html)

    before, title_html, body = _TITLE.split(html, maxsplit=1)
    links = {file: Origin(document.file, _line_of_link(file, prose)) for file in linked_files}
    body_html = Markup(before + body + references.html())
    return RenderedMarkdown(Markup(title_html), body_html, lists.entries + entries, links)


class _ListBlocks:
    """Renders the `works` blocks of one page."""

    def __init__(self, site: Site, document: Document, is_intro: bool) -> None:
        self.html: list[str] = []  # for each block, by the number in its marker
        self.entries: list[Entry] = []  # of all blocks
        self._site = site
        self._document = document
        self._used_anchors: set[str] = set()
        if is_intro:  # the main list, on the same page, has the works' anchors
            self._used_anchors = {f"work-{work.slug}" for work in site.works.values()}

    def replace_by_marker(self, block: re.Match[str]) -> str:
        """Render a fenced `works` block and return its marker. Any other fenced block is returned as it is."""
        if block["language"] != "works":
            return block[0]
        site = self._site
        groups = site.selector.select(site.entries, self._read_selection(block))
        self.entries += entries_in(groups)
        sections = make_sections(site, groups, self._used_anchors)
        self.html.append(site.theme.render("partials/list.html", sections=sections, level=3))
        return list_marker(len(self.html) - 1)

    def _read_selection(self, block: re.Match[str]) -> Selection:
        file = self._document.file
        line = block.string.count("\n", 0, block.start()) + 1
        # The blank lines give YAML's messages the line numbers of the page.
        yaml = Document("\n" * line + block["content"], file)
        values = next(iter(load_yaml(yaml, self._site.diagnostics)), None)
        return convert_settings(values, Selection, Origin(file, line))


def _anchor(heading: str, separator: str) -> str:
    """Return the anchor of a heading, in which a citation has no part."""
    return slugify(CITATION_MARKER.sub("", heading), separator)


def _prose(text: str) -> str:
    """Return a page's text without its code, and with every other line in its place."""
    return _CODE_SPAN.sub("", FENCED_BLOCK.sub(lambda block: "\n" * block[0].count("\n"), text))


def _line_of_citation(key: str, prose: str) -> int:
    """Return the first line that cites the key, or 0 if none is found."""
    # "@key" or "@{key", and not the start of a longer key
    return _line_of(r"@\{?" + re.escape(key) + r"(?=[\s,;\]}])", prose)


def _line_of_link(target: str, prose: str) -> int:
    """Return the first line that links to the file, or 0 if none is found."""
    # "](about.md", "](<about.md", "[label]: about.md" or 'href="about.md'
    return _line_of(r"""(?:\][(:] ?<?|=")""" + re.escape(target), prose) or _line_of(re.escape(target), prose)


def _line_of(pattern: str, prose: str) -> int:
    found = re.search(pattern, prose)
    return prose.count("\n", 0, found.start()) + 1 if found else 0
