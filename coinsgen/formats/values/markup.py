"""Rich text as YAML and CSL spell it: `<i>`, `<sub>` and the like, and `$...$` for maths."""

import re
from collections.abc import Iterable, Iterator

from coinsgen.formats.tex.maths import read_math
from coinsgen.formats.values.html_tags import ENTITY, TAG, Tag, apply_tags, is_formula, read_entity, tidy_spaces
from coinsgen.formats.values.publisher_xml import without_xml
from coinsgen.model.richtext import Math, Node, RichText, Span, Style, plain_text
from coinsgen.model.text import collapse_whitespace

_FORMULA = r"\$(?=\S)(?P<dollars>[^$\n]{1,500})(?<=\S)\$(?!\d)|\\\((?P<brackets>[^\n]{1,500}?)\\\)"
_MARKUP = re.compile(rf"(?P<tag>{TAG.pattern})|(?P<entity>{ENTITY.pattern})|{_FORMULA}")
_BLANKS = re.compile(r"[ \t\r]+")
_ENTITIES = {"<": "&lt;", "&": "&amp;", "$": "&#36;", "\\": "&#92;"}
_TAGS = {
    Style.ITALIC: ("<i>", "</i>"),
    Style.BOLD: ("<b>", "</b>"),
    Style.SMALL_CAPS: ('<span style="font-variant:small-caps;">', "</span>"),
    Style.CODE: ("<code>", "</code>"),
    Style.SUBSCRIPT: ("<sub>", "</sub>"),
    Style.SUPERSCRIPT: ("<sup>", "</sup>"),
    Style.NO_CASE: ('<span class="nocase">', "</span>"),
}
_LOWER_CASE_WORD = re.compile(r"(?<![\w'’])[a-z]")


def read_markup(source: str, *, paragraphs: bool = False) -> RichText:
    source = without_xml(source)
    text = _BLANKS.sub(" ", source) if paragraphs else collapse_whitespace(source)
    items: list[Node | Tag] = []
    position = 0
    while found := _MARKUP.search(text, position):
        items.append(text[position : found.start()])
        position = found.end()
        if found["tag"]:
            items.append(Tag(found[0]))
        elif found["entity"]:
            items.append(read_entity(found[0]))
        elif found["brackets"] or is_formula(found["dollars"], ""):
            items += read_math(found["brackets"] or found["dollars"])
        else:
            items.append("$")
            position = found.start() + 1
    items.append(text[position:])
    return RichText.of(tidy_spaces(apply_tags(items)))


def write_markup(text: RichText, *, csl: bool = False, protection: bool = True) -> str:
    """With `csl`, only what a CSL processor understands and needs: no formulas, code or idle protection."""
    nodes = text.nodes if protection else tuple(_unprotected(text.nodes))
    written = _write(nodes, csl, escaped=False)
    # Text is escaped only where it would be taken for markup, so that "R&D" and "p < 0.05" stay readable.
    if ("</" in text.plain or _MARKUP.search(text.plain)) and read_markup(written, paragraphs=True).plain != text.plain:
        return _write(nodes, csl, escaped=True)
    return written


def _unprotected(nodes: Iterable[Node]) -> Iterator[Node]:
    for node in nodes:
        if not isinstance(node, Span):
            yield node
        elif node.style is Style.NO_CASE:
            yield from _unprotected(node.children)
        else:
            yield Span(node.style, tuple(_unprotected(node.children)), node.href)


def _write(nodes: Iterable[Node], csl: bool, *, escaped: bool) -> str:
    parts = []
    for node in nodes:
        if isinstance(node, str):
            parts.append(re.sub(r"[<&$\\]", lambda found: _ENTITIES[found[0]], node) if escaped else node)
            continue
        content = _write(node.children, csl, escaped=escaped)
        if isinstance(node, Math):
            parts.append(content if csl else f"\\({node.source}\\)")
        elif node.style is Style.LINK:
            parts.append(content if plain_text(node.children) == node.href else f"{content} ({node.href})")
        elif csl and (node.style is Style.CODE or _is_idle_protection(node.style, content)):
            parts.append(content)
        else:
            parts.append(content.join(_TAGS[node.style]))
    return "".join(parts)


def _is_idle_protection(style: Style, content: str) -> bool:
    """CSL styles only ever raise case, so capitals need no guarding."""
    return style is Style.NO_CASE and not _LOWER_CASE_WORD.search(content)
