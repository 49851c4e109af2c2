"""What TeX and YAML values have in common: a few HTML tags, entities, dollar signs and loose spaces."""

import re
from collections.abc import Iterable
from html import unescape

from msgspec import Struct, structs

from coinsgen.model.richtext import Math, Node, Span, Style, join_text, plain_text
from coinsgen.model.text import clean

STYLE_TAGS = {
    **dict.fromkeys(("i", "em", "italic"), Style.ITALIC),
    **dict.fromkeys(("b", "strong", "bold"), Style.BOLD),
    **dict.fromkeys(("sc", "scp"), Style.SMALL_CAPS),
    **dict.fromkeys(("code", "tt"), Style.CODE),
    **dict.fromkeys(("sub", "inf"), Style.SUBSCRIPT),
    "sup": Style.SUPERSCRIPT,
}
#: The tags that are markup when they come in pairs. Every other "<" is text.
TAG = re.compile(rf"""</?(?i:{"|".join(STYLE_TAGS)}|span)>|<span[ ](?:class|style)=["'][\w :;-]{{1,60}}["']>""")
ENTITY = re.compile(r"&(?:[A-Za-z][A-Za-z0-9]{1,8}|[#][0-9]{1,7}|[#]x[0-9A-Fa-f]{1,6});")
_TAG_NAME = re.compile(r"\w+")
_SPACES = re.compile(r" *(\n\n?)[ \n]*| {2,}")
_TEX_SYNTAX = re.compile(r"\\[A-Za-z]|[\^_=]")
_WORD = re.compile(r"[^\W\d]{3}")
_MAX_OPEN_TAGS = 20


class Tag(Struct, frozen=True):
    source: str


def apply_tags(items: Iterable[Node | Tag]) -> tuple[Node, ...]:
    """Turn pairs of tags into spans. A tag without its partner stays as the text that it is."""
    nodes: list[Node] = []
    opened: list[tuple[str, int]] = []
    for item in items:
        if not isinstance(item, Tag):
            nodes.append(item)
            continue
        name = _TAG_NAME.findall(item.source)[0].lower()
        if item.source[1] != "/" and len(opened) < _MAX_OPEN_TAGS:
            opened.append((name, len(nodes)))
        elif item.source[1] == "/" and opened and opened[-1][0] == name:
            start = opened.pop()[1]
            style, children = _style_of(name, str(nodes[start])), join_text(nodes[start + 1 :])
            nodes[start:] = [Span(style, children)] if style else children
            continue
        nodes.append(item.source)
    return join_text(nodes)


def _style_of(name: str, opening_tag: str) -> Style | None:
    if name != "span":
        return STYLE_TAGS[name]
    return Style.NO_CASE if "nocase" in opening_tag else Style.SMALL_CAPS if "small-caps" in opening_tag else None


def read_entity(entity: str) -> str:
    character = clean(unescape(entity))
    return " " if character.isspace() else character


def is_formula(content: str, following: str) -> bool:
    """Whether what stands between two dollar signs is maths, and not "$5 or $10"."""
    if _TEX_SYNTAX.search(content):
        return True
    if content[0].isdigit() and (following.isdigit() or content[-1] in " (-–"):
        return False
    return " " not in content or not _WORD.search(content) or "(" in content


def tidy_spaces(nodes: tuple[Node, ...]) -> tuple[Node, ...]:
    """Single spaces, also across the edges of spans, and none at either end."""
    text = plain_text(nodes)
    if "  " not in text and "\n" not in text and text.strip(" ") == text:
        return nodes
    return _strip_end(_collapse(nodes, True)[0])


def _collapse(nodes: tuple[Node, ...], after_space: bool) -> tuple[tuple[Node, ...], bool]:
    tidied: list[Node] = []
    for node in nodes:
        if isinstance(node, str):
            text = node.lstrip(" \n") if after_space else node
            if "  " in text or "\n" in text:
                text = _SPACES.sub(lambda gap: gap[1] or " ", text)
            after_space = text[-1] in " \n" if text else after_space
            tidied.append(text)
        else:
            children, after_space = _collapse(node.children, after_space)
            tidied.append(node if children == node.children else structs.replace(node, children=children))
    return join_text(tidied), after_space


def _strip_end(nodes: tuple[Node, ...]) -> tuple[Node, ...]:
    if not nodes or isinstance(last := nodes[-1], Math):
        return nodes
    if isinstance(last, str):
        return join_text((*nodes[:-1], last.rstrip(" \n")))
    return join_text((*nodes[:-1], structs.replace(last, children=_strip_end(last.children))))
