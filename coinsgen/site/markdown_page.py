"""Rendering Markdown that has `[@key]` citations, and `works` blocks that insert a list.

Markdown would alter their HTML. So each is first replaced by a numbered marker, and its HTML is put in at the end.
"""

import re

from markdown import Markdown
from markdown.inlinepatterns import InlineProcessor
from markupsafe import Markup

from coinsgen.config.settings import Selection
from coinsgen.config.validation import convert_settings
from coinsgen.formats.options import Document
from coinsgen.formats.yaml.loader import load_yaml
from coinsgen.model import Entry, Origin
from coinsgen.model.urls import is_relative
from coinsgen.site.citations import CitedWork, ReferenceList, parse_citation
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
# "[@quill2020]" or "[see @quill2020, p. 3; @tarn2019]"
_CITATION = r"""(?x)
    \[ (?P<text>
        (?: [^\[\]@]* \s )?  # words before the first key
        -?@ [^\s\[\]] [^\[\]]*
    ) \]
    (?! [(\[:] )  # not a link, as in "[@handle](https://example.org)"
"""
_CITATION_PRIORITY = 175  # Markdown then looks for citations after code spans and escapes, before links and emphasis
# Control characters keep a marker apart from ordinary text. Markdown wraps the marker of a list in a paragraph.
_MARKER = re.compile(r"(?:<p>)?\x0elist(?P<list>\d+)\x0f(?:</p>)?|\x0ecite(?P<citation>\d+)\x0f")
# '<a href="about.md', before '"' or "#"
_LINK_TO_MARKDOWN = re.compile(r'<a href="(?P<stem>[^"#]+)\.(?:md|markdown)(?=["#])')


def render_markdown(site: Site, document: Document, *, is_intro: bool = False) -> tuple[Markup, list[Entry]]:
    """Return a page's HTML, and the entries that it lists or cites. `is_intro` is for the text above the main list."""
    # Replace the lists and citations by markers, and convert the rest.
    lists = _ListBlocks(site, document, is_intro)
    markdown = Markdown(extensions=["extra", "sane_lists", "toc"], output_format="html")
    finder = _CitationFinder(markdown)
    markdown.inlinePatterns.register(finder, "citation", _CITATION_PRIORITY)
    html = markdown.convert(_FENCED_BLOCK.sub(lists.replace_by_marker, document.text))
    html = _LINK_TO_MARKDOWN.sub(_link_to_html_page, html)

    # Markdown visits elements in no set order, so the order of the citations is taken from the finished text.
    cited_entries = _look_up_entries(site, _cited_keys(html, finder.citations), document)
    references = ReferenceList(site, cited_entries)
    references_html = references.html()

    def html_for(marker: re.Match[str]) -> str:
        if marker["list"]:
            return lists.html[int(marker["list"])]
        return references.citation_html(finder.citations[int(marker["citation"])])

    return Markup(_MARKER.sub(html_for, html) + references_html), lists.entries + cited_entries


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
        line = self._document.text.count("\n", 0, block.start()) + 1
        # The blank lines give YAML's messages the line numbers of the page.
        yaml = Document("\n" * line + block["content"], file)
        values = next(iter(load_yaml(yaml, self._site.diagnostics)), None)
        return convert_settings(values, Selection, Origin(file, line))


class _CitationFinder(InlineProcessor):
    """The Markdown extension that collects citations and leaves a marker for each."""

    def __init__(self, markdown: Markdown) -> None:
        super().__init__(_CITATION, markdown)
        self.citations: list[list[CitedWork]] = []  # by the number in the marker

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[str | None, int | None, int | None]:  # type: ignore[override]  # noqa: N802
        """Return the marker and the range that it replaces, or three times None if this is not a citation."""
        citation = parse_citation([self.unescape(part) for part in m["text"].split(";")])
        if not citation:
            return None, None, None
        self.citations.append(citation)
        return f"\x0ecite{len(self.citations) - 1}\x0f", m.start(), m.end()


def _link_to_html_page(link: re.Match[str]) -> str:
    """Point a link to "about.md" at "about.html". A link to another site stays as it is."""
    if is_relative(link["stem"]):
        return f'<a href="{link["stem"]}.html'
    return link[0]


def _cited_keys(html: str, citations: list[list[CitedWork]]) -> list[str]:
    """Return each cited key once, in the order of the markers in the HTML."""
    keys: list[str] = []
    for marker in _MARKER.finditer(html):
        if marker["citation"]:
            keys += [cited.key for cited in citations[int(marker["citation"])]]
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


def _line_of_citation(key: str, text: str) -> int:
    """Return the first line that cites the key outside code, or 0 if none is found."""
    prose = _FENCED_BLOCK.sub(lambda block: "\n" * block[0].count("\n"), text)
    prose = _CODE_SPAN.sub("", prose)
    # "@key" or "@{key", and not the start of a longer key
    citation = re.search(r"@\{?" + re.escape(key) + r"(?=[\s,;\]}])", prose)
    return prose.count("\n", 0, citation.start()) + 1 if citation else 0
