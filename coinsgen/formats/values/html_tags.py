"""The markup that values in both TeX and YAML may hold: a few HTML tags, entities, dollar signs and extra spaces."""

import re
from collections.abc import Iterable
from html import unescape

from msgspec import Struct, structs

from coinsgen.model.richtext import Math, Node, Span, Style, join_text, plain_text
from coinsgen.model.text import clean

#: The style that each tag stands for, in HTML or in publishers' XML.
STYLE_TAGS = {
    **dict.fromkeys(("i", "em", "italic"), Style.ITALIC),
    **dict.fromkeys(("b", "strong", "bold"), Style.BOLD),
    **dict.fromkeys(("sc", "scp"), Style.SMALL_CAPS),
    **dict.fromkeys(("code", "tt"), Style.CODE),
    **dict.fromkeys(("sub", "inf"), Style.SUBSCRIPT),
    "sup": Style.SUPERSCRIPT,
}
# `TAG` and `ENTITY` are also used inside verbose patterns, so a space or "#" in them stands in brackets.
#: A tag that is markup if it has a partner: `<i>`, `</SUB>` or `<span class="nocase">`. Every other "<" is text.
TAG = re.compile(rf"""</?(?i:{"|".join(STYLE_TAGS)}|span)>|<span[ ](?:class|style)=["'][\w :;-]{{1,60}}["']>""")
#: An HTML entity: `&amp;`, `&#233;` or `&#x2014;`.
ENTITY = re.compile(r"&(?:[A-Za-z][A-Za-z0-9]{1,8}|[#][0-9]{1,7}|[#]x[0-9A-Fa-f]{1,6});")

_TAG_NAME = re.compile(r"\w+")
# One or two line breaks with any blank space around them, or a run of spaces.
_EXTRA_SPACE = re.compile(r" *(?P<line_breaks>\n\n?)[ \n]*| {2,}")
# A command such as `\beta`, a superscript, a subscript or an equals sign.
_TEX_SYNTAX = re.compile(r"\\[A-Za-z]|[\^_=]")
_THREE_LETTERS = re.compile(r"[^\W\d]{3}")
# Rich text is processed by recursion, so its depth must be bounded. Real titles stay far below this.
_MAX_OPEN_TAGS = 20


class Tag(Struct, frozen=True):
    """An opening or closing tag that has not been matched with a partner yet."""

    source: str  # as it was written: "<i>" or "</I>"


def apply_tags(items: Iterable[Node | Tag]) -> tuple[Node, ...]:
    """Turn each pair of tags, with the nodes between them, into a span. A tag without a partner becomes text."""
    nodes: list[Node] = []
    open_tags: list[tuple[str, int]] = []  # the name of each, and its index in `nodes`
    for item in items:
        if not isinstance(item, Tag):
            nodes.append(item)
            continue
        name = _TAG_NAME.findall(item.source)[0].lower()
        is_closing = item.source.startswith("</")
        if is_closing and open_tags and open_tags[-1][0] == name:
            _, start = open_tags.pop()
            style = _style_of(name, opening_tag=str(nodes[start]))
            children = join_text(nodes[start + 1 :])
            nodes[start:] = [Span(style, children)] if style else children
            continue
        if not is_closing and len(open_tags) < _MAX_OPEN_TAGS:
            open_tags.append((name, len(nodes)))
        nodes.append(item.source)
    return join_text(nodes)


def _style_of(name: str, opening_tag: str) -> Style | None:
    """Return the style that a tag stands for, or None for a `<span>` whose class or style is unknown."""
    if name != "span":
        return STYLE_TAGS[name]
    if "nocase" in opening_tag:
        return Style.NO_CASE
    if "small-caps" in opening_tag:
        return Style.SMALL_CAPS
    return None


def read_entity(entity: str) -> str:
    """Return the character that an HTML entity stands for. Every kind of space becomes an ordinary one."""
    character = clean(unescape(entity))
    return " " if character.isspace() else character


def is_formula(content: str, following: str) -> bool:
    """Return whether the `content` between two dollar signs is maths, and not text such as "$5 or $10".

    `following` is the character after the second dollar sign, or "" if it does not matter.
    """
    if _TEX_SYNTAX.search(content):
        return True
    is_between_prices = content[0].isdigit() and (following.isdigit() or content[-1] in " (-–")
    if is_between_prices:
        return False
    is_prose = " " in content and _THREE_LETTERS.search(content) and "(" not in content
    return not is_prose


def tidy_spaces(nodes: tuple[Node, ...]) -> tuple[Node, ...]:
    """Reduce each run of spaces to one, also across the edges of spans, and remove the spaces at both ends."""
    text = plain_text(nodes)
    if "  " not in text and "\n" not in text and text.strip(" ") == text:
        return nodes
    collapsed, _ = _collapse_spaces(nodes, after_space=True)
    return _strip_end(collapsed)


def _collapse_spaces(nodes: tuple[Node, ...], after_space: bool) -> tuple[tuple[Node, ...], bool]:
    """Return the nodes without repeated spaces, and whether the text so far ends in a space.

    `after_space` says whether the text before these nodes ends in one.
    """
    collapsed: list[Node] = []
    for node in nodes:
        if isinstance(node, str):
            text = node.lstrip(" \n") if after_space else node
            text = _EXTRA_SPACE.sub(lambda gap: gap["line_breaks"] or " ", text)
            if text:
                after_space = text[-1] in " \n"
            collapsed.append(text)
        else:
            children, after_space = _collapse_spaces(node.children, after_space)
            collapsed.append(structs.replace(node, children=children))
    return join_text(collapsed), after_space


def _strip_end(nodes: tuple[Node, ...]) -> tuple[Node, ...]:
    """Remove the spaces at the end of the nodes, even inside a span, but not inside a formula."""
    if not nodes:
        return nodes
    *earlier, last = nodes
    if isinstance(last, Math):
        return nodes
    if isinstance(last, str):
        return join_text((*earlier, last.rstrip(" \n")))
    return join_text((*earlier, structs.replace(last, children=_strip_end(last.children))))
