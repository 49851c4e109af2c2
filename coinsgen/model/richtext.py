"""Text with the little markup that a reference needs."""

from __future__ import annotations

import re
from collections.abc import Iterable
from enum import StrEnum
from html import escape

from msgspec import Struct

from coinsgen.model.urls import is_linkable


class Style(StrEnum):
    ITALIC = "italic"
    BOLD = "bold"
    SMALL_CAPS = "small-caps"
    CODE = "code"
    SUBSCRIPT = "subscript"
    SUPERSCRIPT = "superscript"
    NO_CASE = "no-case"  # a citation style must leave this text's case alone
    LINK = "link"


class Span(Struct, frozen=True, gc=False):
    style: Style
    children: tuple[Node, ...]
    href: str = ""


class Math(Struct, frozen=True, gc=False):
    """A formula. `children` spell it as ordinary text; `source` is only for writing it back."""

    source: str
    children: tuple[Node, ...]
    mathml: str = ""


Node = str | Span | Math

_HTML_TAGS = {
    Style.ITALIC: ("<i>", "</i>"),
    Style.BOLD: ("<b>", "</b>"),
    Style.SMALL_CAPS: ('<span style="font-variant:small-caps">', "</span>"),
    Style.CODE: ("<code>", "</code>"),
    Style.SUBSCRIPT: ("<sub>", "</sub>"),
    Style.SUPERSCRIPT: ("<sup>", "</sup>"),
}
_RAISED = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
_EXPONENT = re.compile(r"[-+−]?[0-9]+")


class RichText(Struct, frozen=True, gc=False):
    """`RichText("text")` has no markup; `RichText.of(nodes)` may."""

    plain: str = ""
    markup: tuple[Node, ...] = ()

    @classmethod
    def of(cls, nodes: Iterable[Node]) -> RichText:
        joined = join_text(nodes)
        if len(joined) == 1 and isinstance(joined[0], str):
            return cls(joined[0])
        return cls(plain_text(joined), joined)

    @property
    def nodes(self) -> tuple[Node, ...]:
        return self.markup or ((self.plain,) if self.plain else ())

    def html(self, *, links: bool = True) -> str:
        """Safe HTML. Pass `links=False` for text that will itself stand inside a link."""
        text = _html(self.markup, links) if self.markup else escape(self.plain, quote=False)
        return text.replace("\n\n", "<br><br>")

    def joined(self, separator: str, other: RichText) -> RichText:
        return RichText.of((*self.nodes, separator, *other.nodes)) if self and other else self or other

    def __bool__(self) -> bool:
        return bool(self.plain)

    def __str__(self) -> str:
        return self.plain


def join_text(nodes: Iterable[Node]) -> tuple[Node, ...]:
    """Join neighbouring strings and drop empty nodes, so that equal texts have equal nodes."""
    joined: list[Node] = []
    run: list[str] = []
    for node in nodes:
        if isinstance(node, str):
            if node:
                run.append(node)
        elif node.children:
            if run:
                joined.append("".join(run))
                run.clear()
            joined.append(node)
    if run:
        joined.append("".join(run))
    return tuple(joined)


def plain_text(nodes: Iterable[Node]) -> str:
    parts = [""]
    for node in nodes:
        if isinstance(node, str):
            parts.append(node)
            continue
        text = plain_text(node.children)
        is_power = isinstance(node, Span) and node.style is Style.SUPERSCRIPT and parts[-1][-1:].isdigit()
        # "CO2" and "14C" are what search engines know, but ten to the fifth is not "105".
        parts.append(text.translate(_RAISED) if is_power and _EXPONENT.fullmatch(text) else text)
    return "".join(parts)


def _html(nodes: Iterable[Node], links: bool) -> str:
    parts = []
    for node in nodes:
        if isinstance(node, str):
            parts.append(escape(node, quote=False))
        elif isinstance(node, Math):
            parts.append(node.mathml or _html(node.children, links))
        elif node.style is Style.LINK and links and is_linkable(node.href):
            parts.append(f'<a href="{escape(node.href)}">{_html(node.children, False)}</a>')
        else:
            opening, closing = _HTML_TAGS.get(node.style, ("", ""))
            parts.append(f"{opening}{_html(node.children, links)}{closing}")
    return "".join(parts)
