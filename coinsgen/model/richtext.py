"""Text with the little markup that a reference needs."""

from __future__ import annotations

import re
from collections.abc import Iterable
from enum import StrEnum
from html import escape

from msgspec import Struct

from coinsgen.model.urls import is_linkable


class Style(StrEnum):
    """The kinds of markup that a span of text can have."""

    ITALIC = "italic"
    BOLD = "bold"
    SMALL_CAPS = "small-caps"
    CODE = "code"
    SUBSCRIPT = "subscript"
    SUPERSCRIPT = "superscript"
    #: A citation style must leave the case of this text alone, as with {braces} in BibTeX.
    NO_CASE = "no-case"
    LINK = "link"


class Span(Struct, frozen=True, gc=False):
    """A stretch of text with one kind of markup, such as italics."""

    #: The markup that applies to all of the span.
    style: Style
    #: The content of the span, which may have markup of its own.
    children: tuple[Node, ...]
    #: The URL that a link leads to. It is empty for every other style.
    href: str = ""


class Math(Struct, frozen=True, gc=False):
    """A mathematical formula within a text."""

    #: The formula in TeX, which is kept only for writing it back.
    source: str
    #: The formula as ordinary text, with any subscripts and superscripts.
    children: tuple[Node, ...]
    #: The formula as MathML that is safe to put in a page, or empty if `children` show it well enough.
    mathml: str = ""


#: One piece of rich text.
Node = str | Span | Math

_HTML_TAGS = {
    Style.ITALIC: ("<i>", "</i>"),
    Style.BOLD: ("<b>", "</b>"),
    Style.SMALL_CAPS: ('<span style="font-variant:small-caps">', "</span>"),
    Style.CODE: ("<code>", "</code>"),
    Style.SUBSCRIPT: ("<sub>", "</sub>"),
    Style.SUPERSCRIPT: ("<sup>", "</sup>"),
}
_TO_SUPERSCRIPT = str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻")
_EXPONENT = re.compile(r"[-+−]?[0-9]+")


class RichText(Struct, frozen=True, gc=False):
    """A title, abstract or note, which may have markup. It is false when it has no text.

    `RichText("text")` makes one without markup, and `RichText.of(nodes)` makes one with it.
    """

    #: The whole text without any markup.
    plain: str = ""
    #: The whole text as nodes, or empty if it has no markup.
    markup: tuple[Node, ...] = ()

    @classmethod
    def of(cls, nodes: Iterable[Node]) -> RichText:
        """Make rich text from strings, spans and formulas, such as ["On ", Span(Style.ITALIC, ("Agave",))]."""
        joined = join_text(nodes)
        if len(joined) == 1 and isinstance(joined[0], str):
            return cls(joined[0])
        return cls(plain_text(joined), joined)

    @property
    def nodes(self) -> tuple[Node, ...]:
        """The whole text as nodes, whether or not it has markup."""
        if self.markup:
            return self.markup
        return (self.plain,) if self.plain else ()

    def html(self, *, links: bool = True) -> str:
        """Return the text as safe HTML. Pass `links=False` for text that will itself stand inside a link."""
        text = _html(self.markup, links) if self.markup else escape(self.plain, quote=False)
        return text.replace("\n\n", "<br><br>")

    def joined(self, separator: str, other: RichText) -> RichText:
        """Return this text followed by the other, with the separator between them if neither is empty."""
        if not self or not other:
            return self or other
        return RichText.of((*self.nodes, separator, *other.nodes))

    def __bool__(self) -> bool:
        return bool(self.plain)

    def __str__(self) -> str:
        return self.plain


def join_text(nodes: Iterable[Node]) -> tuple[Node, ...]:
    """Join neighbouring strings and drop empty nodes, so that equal texts have equal nodes."""
    joined: list[Node] = []
    strings: list[str] = []  # those since the last span or formula
    for node in nodes:
        if isinstance(node, str):
            if node:
                strings.append(node)
        elif node.children:
            if strings:
                joined.append("".join(strings))
                strings.clear()
            joined.append(node)
    if strings:
        joined.append("".join(strings))
    return tuple(joined)


def plain_text(nodes: Iterable[Node]) -> str:
    """Return the text of the nodes without markup.

    Raised and lowered text joins its neighbours, since search engines know "CO2" and "14C". An exponent after a
    digit stays raised, since "10⁵" is not "105".
    """
    parts = [""]
    for node in nodes:
        if isinstance(node, str):
            parts.append(node)
            continue
        text = plain_text(node.children)
        is_superscript = isinstance(node, Span) and node.style is Style.SUPERSCRIPT
        follows_digit = parts[-1][-1:].isdigit()
        if is_superscript and follows_digit and _EXPONENT.fullmatch(text):
            text = text.translate(_TO_SUPERSCRIPT)
        parts.append(text)
    return "".join(parts)


def _html(nodes: Iterable[Node], links: bool) -> str:
    """Return the nodes as HTML. A link becomes plain text if `links` is false or its URL is unsafe."""
    parts = []
    for node in nodes:
        if isinstance(node, str):
            parts.append(escape(node, quote=False))
        elif isinstance(node, Math):
            parts.append(node.mathml or _html(node.children, links))
        elif node.style is Style.LINK and links and is_linkable(node.href):
            parts.append(f'<a href="{escape(node.href)}">{_html(node.children, links=False)}</a>')
        else:
            opening, closing = _HTML_TAGS.get(node.style, ("", ""))
            parts.append(f"{opening}{_html(node.children, links)}{closing}")
    return "".join(parts)
