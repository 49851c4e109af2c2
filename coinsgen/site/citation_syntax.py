"""Finding citations such as `[see *also* @quill2020, p. 3]` in Markdown, and the markers that stand in for HTML."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from html import escape, unescape

from markdown import Markdown
from markdown.inlinepatterns import InlineProcessor
from markdown.util import INLINE_PLACEHOLDER_RE

from coinsgen.model.text import collapse_whitespace
from coinsgen.site.citations import CitedWork

# "[@quill2020]" or "[see @quill2020, p. 3; @tarn2019]"
_CITATION = r"""(?x)
    \[ (?P<text>
        (?: [^\[\]@]* \s )?  # words before the first key
        -?@ [^\s\[\]] [^\[\]]*
    ) \]
    (?! [(\[:] )  # not a link, as in "[@handle](https://example.org)"
"""
# "@quill2020" or "@quill2020 [p. 3]" in running text, but not in an e-mail address, a URL or a link's text
_NARRATIVE = r"""(?x)
    (?<! [\w/@.:=\[-] ) @ (?P<key> \{[^{}\n]+\} | \w [\w:.#$%&+?~/-]* )
    (?P<bracket> \ \[ (?P<locator>[^\[\]@^]+) \] (?![(\[:]) )?
"""
_PRIORITY = 175  # Markdown then looks for citations after code spans and escapes, before links and emphasis
# What stands between two semicolons. That of an entity, as in "p.&nbsp;3", parts nothing.
_PART = re.compile(r"(?:&\#?\w+;|[^;])+")
# "see @quill2020, p. 3", "-@quill2020" or "@{key, with a comma}"
_CITED_WORK = re.compile(
    r"""
    (?P<prefix> [^@]*? )
    (?P<minus> -? ) @ (?P<key> \{[^}]+\} | [^\s,;]+ )
    [\s,]* (?P<locator> .* )
    """,
    re.DOTALL | re.VERBOSE,
)
# How Markdown holds an escaped character until the end: "\x0242\x03" for "\*".
_ESCAPED = re.compile(r"\x02(?P<code>\d+)\x03")

# "```works\nfilter: {tag: sea}\n```"
FENCED_BLOCK = re.compile(
    r"""
    ^ (?P<fence> `{3,} | ~{3,} ) [ \t]* (?P<language> \S* ) .* \n
    (?P<content> (?: .*\n )*? )
    (?P=fence) [ \t]* $
    """,
    re.MULTILINE | re.VERBOSE,
)
# Control characters keep a marker apart from ordinary text.
CITATION_MARKER = re.compile(r"\x0ecite(?P<number>\d+)\x0f")
# In a tag that the user typed, Markdown puts a backslash before the marker.
_MARKER_IN_TAG = re.compile(r"\\?" + CITATION_MARKER.pattern)
# Markdown wraps the marker of a list in a paragraph.
LIST_MARKER = re.compile(r"(?:<p>)?\x0elist(?P<number>\d+)\x0f(?:</p>)?")
# '<img alt="From">' or "</a>"
_TAG = re.compile(r"(</?[A-Za-z][^<>]*>)")
# '<a class="more" href='
_START_OF_LINK = re.compile(r"<a\s(?:[^<>]*\s)?href=", re.IGNORECASE)
# ' href="tags/[@sea]"', where brackets are part of the URL
_URL_ATTRIBUTE = re.compile(r'\s(?:href|src)="[^"]*"')
# '<a href="#ref-quill2020">1</a>'
_LINK_TO_REFERENCE = re.compile(r'<a href="#ref-[^"]*">(.*?)</a>')


def list_marker(number: int) -> str:
    """Return the Markdown that stands for a list until the text has been converted."""
    return f"\n\x0elist{number}\x0f\n"


def plain_text(html: str) -> str:
    """Return the text of a piece of HTML, on one line."""
    return collapse_whitespace(unescape(_TAG.sub("", html)))


class CitationFinder(InlineProcessor):
    """The Markdown extension that collects citations, and leaves a marker with its number in place of each."""

    def __init__(self, markdown: Markdown, is_key: Callable[[str], bool]) -> None:
        """Outside brackets, "@word" is a citation only if `is_key` knows the word."""
        super().__init__(_CITATION, markdown)
        self.citations: list[list[CitedWork]] = []  # by the number in the marker
        self.sources: list[str] = []  # each citation as it was typed, by the same number
        markdown.inlinePatterns.register(self, "citation", _PRIORITY)
        markdown.inlinePatterns.register(_NarrativeFinder(self, is_key), "narrative-citation", _PRIORITY - 1)

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[str | None, int | None, int | None]:  # type: ignore[override]  # noqa: N802
        """Return the marker and the range that it replaces, or three times None if this is not a citation."""
        citation = []
        for part in _PART.findall(m["text"]):
            cited = _CITED_WORK.fullmatch(part.strip())
            if not cited:
                return None, None, None
            key = _ESCAPED.sub(lambda escaped: chr(int(escaped["code"])), self.unescape(cited["key"])).strip("{}")
            prefix, locator = self.inline_html(cited["prefix"]), self.inline_html(cited["locator"])
            citation.append(CitedWork(key, prefix, locator, bool(cited["minus"])))
        return self.marker_for(citation, m[0]), m.start(), m.end()

    def marker_for(self, citation: list[CitedWork], typed: str) -> str:
        """Keep a citation, and return the marker that stands for it."""
        self.citations.append(citation)
        self.sources.append(self._source(typed))
        return f"\x0ecite{len(self.citations) - 1}\x0f"

    def in_order(self, html: str) -> tuple[str, list[list[CitedWork]]]:
        """Return converted text with its URLs as they were typed, and the citation for each marker that is left in it.

        Markdown visits elements in no set order, so the order of the citations is taken from the finished text.
        """

        def as_typed(attribute: re.Match[str]) -> str:
            return _MARKER_IN_TAG.sub(lambda marker: escape(self.sources[int(marker["number"])]), attribute[0])

        html = _URL_ATTRIBUTE.sub(as_typed, html)
        return html, [self.citations[int(number)] for number in CITATION_MARKER.findall(html)]

    def with_citations(self, html: str, citations: Sequence[str]) -> str:
        """Replace the markers, in order: by plain text in an attribute, and by HTML without links inside a link."""
        remaining = iter(citations)
        is_in_link = False

        def as_html(_: re.Match[str]) -> str:
            return _LINK_TO_REFERENCE.sub(r"\1", next(remaining)) if is_in_link else next(remaining)

        pieces = []
        for piece in _TAG.split(html):
            if not _TAG.fullmatch(piece):
                pieces.append(CITATION_MARKER.sub(as_html, piece))
                continue
            pieces.append(_MARKER_IN_TAG.sub(lambda marker: escape(plain_text(as_html(marker))), piece))
            if _START_OF_LINK.match(piece):
                is_in_link = True
            elif piece.lower() == "</a>":
                is_in_link = False
        return "".join(pieces)

    def inline_html(self, text: str) -> str:
        """Return the words around a key as HTML, with any space at their end."""
        if not text:
            return ""
        html = self._inline_markdown.reset().convert(self._source(text)).removeprefix("<p>").removesuffix("</p>")
        return html.rstrip() + (" " if text[-1].isspace() else "")

    def _source(self, text: str) -> str:
        """Return text with the code spans and escapes that Markdown has already taken out of it."""

        def restore(placeholder: re.Match[str]) -> str:
            content = self.unescape(placeholder[0])
            if _ESCAPED.match(content):
                return _ESCAPED.sub(lambda escaped: "\\" + chr(int(escaped["code"])), content)
            return f"`` {unescape(content)} ``"

        return INLINE_PLACEHOLDER_RE.sub(restore, text)

    @cached_property
    def _inline_markdown(self) -> Markdown:
        """A converter that knows no blocks, so that a locator such as "3. ed." does not start a list."""
        markdown = Markdown(output_format="html")
        markdown.preprocessors.deregister("html_block")
        for name in ("indent", "code", "hashheader", "setextheader", "hr", "olist", "ulist", "quote", "reference"):
            markdown.parser.blockprocessors.deregister(name)
        return markdown


class _NarrativeFinder(InlineProcessor):
    """Finds citations such as the one in "As @quill2020 shows", for a CitationFinder."""

    def __init__(self, finder: CitationFinder, is_key: Callable[[str], bool]) -> None:
        super().__init__(_NARRATIVE, finder.md)
        self._finder = finder
        self._is_key = is_key

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[str | None, int | None, int | None]:  # type: ignore[override]  # noqa: N802
        """Return the marker and the range that it replaces, or three times None if no work has the key."""
        typed = m["key"]
        key = typed.strip("{}")
        if not self._is_key(key):
            typed = key = typed.rstrip(".:?-/_")  # the punctuation of the sentence
            if not self._is_key(key):
                return None, None, None
        has_locator = m["bracket"] and typed == m["key"]
        end = m.end() if has_locator else m.start("key") + len(typed)
        cited = CitedWork(key, locator=self._finder.inline_html(m["locator"]) if has_locator else "", is_narrative=True)
        return self._finder.marker_for([cited], data[m.start() : end]), m.start(), end
