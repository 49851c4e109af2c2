"""Rendering Markdown that has `[@key]` citations, and `works` blocks that insert a list.

Markdown would alter their HTML. So each is first replaced by a numbered marker, and its HTML is put in at the end.
"""

import re
from html import escape, unescape

from markdown import Markdown
from markdown.extensions.toc import slugify
from markupsafe import Markup
from msgspec import Struct

from coinsgen.config.settings import Selection
from coinsgen.config.validation import convert_settings
from coinsgen.formats.options import Document
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import Entry, Origin
from coinsgen.model.text import collapse_whitespace
from coinsgen.site.citation_syntax import CitationFinder
from coinsgen.site.citations import CitedWork, ReferenceList
from coinsgen.site.page_links import link_to_pages
from coinsgen.site.sections import entries_in, make_sections
from coinsgen.site.site import Site
from coinsgen.utils.suggestions import did_you_mean

# "```works\nfilter: {tag: sea}\n```"
_FENCED_BLOCK = re.compile(
    r"""
    ^ (?P<fence> `{3,} | ~{3,} ) [ \t]* (?P<language> \S* ) .* \n
    (?P<content> (?: .*\n )*? )
    (?P=fence) [ \t]* $
    """,
    re.MULTILINE | re.VERBOSE,
)
# "`[@key]`"
_CODE_SPAN = re.compile(r"`[^`\n]*`")
# Control characters keep a marker apart from ordinary text.
_CITATION_MARKER = re.compile(r"\x0ecite(?P<number>\d+)\x0f")
# In a tag that the user typed, Markdown puts a backslash before the marker.
_MARKER_IN_TAG = re.compile(r"\\?" + _CITATION_MARKER.pattern)
# Markdown wraps the marker of a list in a paragraph.
_LIST_MARKER = re.compile(r"(?:<p>)?\x0elist(?P<number>\d+)\x0f(?:</p>)?")
# The page's title is converted as its first paragraph, between two markers, so it may cite and link like the rest.
_TITLE = re.compile(r"(?:<p>)?\x0etitle\x0f(?P<html>.*?)\x0etitle\x0f(?:</p>)?\n?", re.DOTALL)
# '<img alt="From">' or "</a>"
_TAG = re.compile(r"(</?[A-Za-z][^<>]*>)")
# '<a class="more" href='
_START_OF_LINK = re.compile(r"<a\s(?:[^<>]*\s)?href=", re.IGNORECASE)
# ' href="tags/[@sea]"', where brackets are part of the URL
_URL_ATTRIBUTE = re.compile(r'\s(?:href|src)="[^"]*"')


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
    finder = CitationFinder(markdown)
    lines = document.text.split("\n")
    title = ""
    if title_line:
        title, lines[title_line - 1] = lines[title_line - 1], ""
    text = _FENCED_BLOCK.sub(lists.replace_by_marker, "\n".join(lines))
    html, linked_files = link_to_pages(markdown.convert(f"\x0etitle\x0f{title}\x0etitle\x0f\n\n{text}"))
    html = _URL_ATTRIBUTE.sub(lambda attribute: _as_typed(attribute[0], finder), html)

    # Markdown visits elements in no set order, so the order of the citations is taken from the finished text.
    prose = _prose(document.text)
    cited_entries = _look_up_entries(site, _cited_keys(html, finder.citations), Document(prose, document.file))
    references = ReferenceList(site, cited_entries)
    html = _with_citations(html, finder.citations, references)
    html = _LIST_MARKER.sub(lambda marker: lists.html[int(marker["number"])], html)

    before, title_html, body = _TITLE.split(html, maxsplit=1)
    links = {file: Origin(document.file, _line_of_link(file, prose)) for file in linked_files}
    body_html = Markup(before + body + references.html())
    return RenderedMarkdown(Markup(title_html), body_html, lists.entries + cited_entries, links)


def plain_text(html: str) -> str:
    """Return the text of a piece of HTML, on one line."""
    return collapse_whitespace(unescape(_TAG.sub("", html)))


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
        return f"\n\x0elist{len(self.html) - 1}\x0f\n"

    def _read_selection(self, block: re.Match[str]) -> Selection:
        file = self._document.file
        line = block.string.count("\n", 0, block.start()) + 1
        # The blank lines give YAML's messages the line numbers of the page.
        yaml = Document("\n" * line + block["content"], file)
        values = next(iter(load_yaml(yaml, self._site.diagnostics)), None)
        return convert_settings(values, Selection, Origin(file, line))


def _anchor(heading: str, separator: str) -> str:
    """Return the anchor of a heading, in which a citation has no part."""
    return slugify(_CITATION_MARKER.sub("", heading), separator)


def _as_typed(attribute: str, finder: CitationFinder) -> str:
    """Return an attribute with the brackets that were taken for citations put back."""
    return _MARKER_IN_TAG.sub(lambda marker: escape(finder.sources[int(marker["number"])]), attribute)


def _with_citations(html: str, citations: list[list[CitedWork]], references: ReferenceList) -> str:
    """Replace each citation's marker: by plain text in an attribute, and by HTML without links inside a link."""
    is_in_link = False

    def as_html(marker: re.Match[str]) -> str:
        return references.citation_html(citations[int(marker["number"])], has_links=not is_in_link)

    pieces = []
    for piece in _TAG.split(html):
        if not _TAG.fullmatch(piece):
            pieces.append(_CITATION_MARKER.sub(as_html, piece))
            continue
        pieces.append(_MARKER_IN_TAG.sub(lambda marker: escape(plain_text(as_html(marker))), piece))
        if _START_OF_LINK.match(piece):
            is_in_link = True
        elif piece.lower() == "</a>":
            is_in_link = False
    return "".join(pieces)


def _cited_keys(html: str, citations: list[list[CitedWork]]) -> list[str]:
    """Return each cited key once, in the order of the markers in the HTML."""
    keys = [cited.key for number in _CITATION_MARKER.findall(html) for cited in citations[int(number)]]
    return list(dict.fromkeys(keys))


def _look_up_entries(site: Site, keys: list[str], document: Document) -> list[Entry]:
    """Return the entries that the keys name, each once, and report the keys that no work has."""
    entries = {}
    for key in keys:
        if work := site.find_work(key):
            entries[work.entry.key] = work.entry
        else:
            advice = did_you_mean(key, site.works, otherwise="add the work or correct the key")
            origin = Origin(document.file, _line_of_citation(key, document.text))
            site.diagnostics.error("unknown-key", f'no work has the key "{key}"; {advice}', origin)
    return list(entries.values())


def _prose(text: str) -> str:
    """Return a page's text without its code, and with every other line in its place."""
    return _CODE_SPAN.sub("", _FENCED_BLOCK.sub(lambda block: "\n" * block[0].count("\n"), text))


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
