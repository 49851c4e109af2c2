"""Reading and writing rich text in the markup of YAML and CSL: tags such as `<i>` and `<sub>`, and `$...$`."""

import re
from collections.abc import Iterable, Iterator

from coinsgen.formats.tex.maths import read_math
from coinsgen.formats.values.html_tags import ENTITY, TAG, Tag, apply_tags, is_formula, read_entity, tidy_spaces
from coinsgen.formats.values.publisher_xml import without_xml
from coinsgen.model.richtext import Math, Node, RichText, Span, Style, plain_text
from coinsgen.model.text import collapse_whitespace

# The bound on a formula's length keeps the search linear when delimiters are never closed.
_MARKUP = re.compile(
    rf"""(?P<tag>{TAG.pattern})
    | (?P<entity>{ENTITY.pattern})
    | \$(?=\S) (?P<dollars>[^$\n]{{1,500}}) (?<=\S)\$(?!\d)   # $x^2$, but not the prices in "$5-$10"
    | \\\( (?P<brackets>[^\n]{{1,500}}?) \\\)                 # \(x^2\)
    """,
    re.VERBOSE,
)
_SPACES_WITHIN_LINE = re.compile(r"[ \t\r]+")
_ESCAPES = str.maketrans({"<": "&lt;", "&": "&amp;", "$": "&#36;", "\\": "&#92;"})
_TAGS = {
    Style.ITALIC: ("<i>", "</i>"),
    Style.BOLD: ("<b>", "</b>"),
    Style.SMALL_CAPS: ('<span style="font-variant:small-caps;">', "</span>"),
    Style.CODE: ("<code>", "</code>"),
    Style.SUBSCRIPT: ("<sub>", "</sub>"),
    Style.SUPERSCRIPT: ("<sup>", "</sup>"),
    Style.NO_CASE: ('<span class="nocase">', "</span>"),
}
# The first letter of a word, if it is in lower case. The "s" of "Quill's" does not count.
_LOWER_CASE_WORD = re.compile(r"(?<![\w'’])[a-z]")


def read_markup(source: str, *, paragraphs: bool = False) -> RichText:
    """Read text such as `Growth of <i>Vibrio</i> at $T_c$`. Line breaks are kept only with `paragraphs`."""
    source = without_xml(source)
    text = _SPACES_WITHIN_LINE.sub(" ", source) if paragraphs else collapse_whitespace(source)
    nodes = apply_tags(_scan(text))
    return RichText.of(tidy_spaces(nodes))


def _scan(text: str) -> Iterator[Node | Tag]:
    """Yield the pieces of text, the tags and the formulas, in order."""
    position = 0
    while match := _MARKUP.search(text, position):
        yield text[position : match.start()]
        position = match.end()
        if match["tag"]:
            yield Tag(match["tag"])
        elif match["entity"]:
            yield read_entity(match["entity"])
        elif match["brackets"]:
            yield from read_math(match["brackets"])
        elif is_formula(match["dollars"], following=""):
            yield from read_math(match["dollars"])
        else:
            # The first dollar sign is text, but the second may still open a formula.
            yield "$"
            position = match.start() + 1
    yield text[position:]


def write_markup(text: RichText, *, csl: bool = False, protection: bool = True) -> str:
    """Write rich text in the markup that `read_markup` reads.

    With `csl`, write only what a CSL processor understands and needs: formulas and code become plain text.
    Without `protection`, leave out the spans that protect words from changes of case.
    """
    nodes = text.nodes if protection else tuple(_without_protection(text.nodes))
    written = _write_nodes(nodes, csl=csl, escape=False)
    # Text is escaped only where it would be taken for markup, so that "R&D" and "p < 0.05" stay readable.
    resembles_markup = "</" in text.plain or _MARKUP.search(text.plain)
    if resembles_markup and read_markup(written, paragraphs=True).plain != text.plain:
        return _write_nodes(nodes, csl=csl, escape=True)
    return written


def _without_protection(nodes: Iterable[Node]) -> Iterator[Node]:
    """Yield the nodes, with each span that protects case replaced by its content."""
    for node in nodes:
        if not isinstance(node, Span):
            yield node
        elif node.style is Style.NO_CASE:
            yield from _without_protection(node.children)
        else:
            yield Span(node.style, tuple(_without_protection(node.children)), node.href)


def _write_nodes(nodes: Iterable[Node], *, csl: bool, escape: bool) -> str:
    return "".join([_write_node(node, csl=csl, escape=escape) for node in nodes])


def _write_node(node: Node, *, csl: bool, escape: bool) -> str:
    """Write one node. With `escape`, characters that could start markup become entities."""
    if isinstance(node, str):
        return node.translate(_ESCAPES) if escape else node
    content = _write_nodes(node.children, csl=csl, escape=escape)
    if isinstance(node, Math):
        return content if csl else rf"\({node.source}\)"
    if node.style is Style.LINK:
        shows_its_url = plain_text(node.children) == node.href
        return content if shows_its_url else f"{content} ({node.href})"
    if csl and not _matters_in_csl(node.style, content):
        return content
    opening, closing = _TAGS[node.style]
    return f"{opening}{content}{closing}"


def _matters_in_csl(style: Style, content: str) -> bool:
    """Return whether a CSL processor has any use for a span of this style around this content."""
    if style is Style.NO_CASE:
        # CSL styles only change letters to capitals, so words that start with one need no protection.
        return _LOWER_CASE_WORD.search(content) is not None
    return style is not Style.CODE
