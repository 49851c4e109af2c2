"""Finding citations such as `[see *also* @quill2020, p. 3]` in Markdown, and reading their parts."""

import re
from functools import cached_property
from html import unescape

from markdown import Markdown
from markdown.inlinepatterns import InlineProcessor
from markdown.util import INLINE_PLACEHOLDER_RE

from coinsgen.site.citations import CitedWork

# "[@quill2020]" or "[see @quill2020, p. 3; @tarn2019]"
_CITATION = r"""(?x)
    \[ (?P<text>
        (?: [^\[\]@]* \s )?  # words before the first key
        -?@ [^\s\[\]] [^\[\]]*
    ) \]
    (?! [(\[:] )  # not a link, as in "[@handle](https://example.org)"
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


class CitationFinder(InlineProcessor):
    """The Markdown extension that collects citations, and leaves a marker with its number in place of each."""

    def __init__(self, markdown: Markdown) -> None:
        super().__init__(_CITATION, markdown)
        self.citations: list[list[CitedWork]] = []  # by the number in the marker
        self.sources: list[str] = []  # each citation as it was typed, by the same number
        markdown.inlinePatterns.register(self, "citation", _PRIORITY)

    def handleMatch(self, m: re.Match[str], data: str) -> tuple[str | None, int | None, int | None]:  # type: ignore[override]  # noqa: N802
        """Return the marker and the range that it replaces, or three times None if this is not a citation."""
        citation = []
        for part in _PART.findall(m["text"]):
            cited = _CITED_WORK.fullmatch(part.strip())
            if not cited:
                return None, None, None
            key = _ESCAPED.sub(lambda escaped: chr(int(escaped["code"])), self.unescape(cited["key"])).strip("{}")
            prefix, locator = self._html(cited["prefix"]), self._html(cited["locator"])
            citation.append(CitedWork(prefix, key, locator, bool(cited["minus"])))
        self.citations.append(citation)
        self.sources.append(self._source(m[0]))
        return f"\x0ecite{len(self.citations) - 1}\x0f", m.start(), m.end()

    def _html(self, text: str) -> str:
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
