"""A lenient parser for the replies of Innovative's XML Server, which are often not well-formed XML."""

import html
import re
from xml.etree.ElementTree import Element, SubElement

from coinsgen.model.text import clean

_TOKEN = re.compile(
    r"""
    # "<![CDATA[text]]>". A section that is never closed is given up at the next one or after 9,999 characters,
    # or each such section would search the rest of the reply again.
    <!\[CDATA\[ (?P<cdata> (?: (?!<!\[CDATA\[) . ){0,9999}? ) \]\]>
    # "<Title>", "</Title>" or "<Title a='b'/>". Attributes are skipped.
    | < (?P<end_slash> /? ) (?P<name> [A-Za-z][\w.-]* ) (?: \s [^<>]*? )? (?P<empty_slash> /? ) >
    # Text, or a "<" that starts no tag.
    | (?P<text> [^<]+ | < )
    """,
    re.DOTALL | re.VERBOSE,
)
# The server writes "é" as "{u00e9}".
_CHARACTER_CODE = re.compile(r"\{u([0-9A-Fa-f]{4})\}")
# Deeper elements are left empty, so that many unclosed tags cannot make the tree too deep to walk.
_MAX_DEPTH = 60


def parse_leniently(document: str) -> Element:
    """Return a nameless element that contains the document's elements, with their tags in upper case.

    Each piece of text is a nameless child, which `itertext()` reads like any other text.
    A stray "<" or "&" is text, a stray end tag is skipped, and entities that the document declares are not expanded.
    """
    root = Element("")
    open_elements = [root]
    for token in _TOKEN.finditer(document):
        if not token["name"]:
            SubElement(open_elements[-1], "").text = clean(token["cdata"] or _unescape(token["text"] or ""))
        elif token["end_slash"]:
            _close_element(open_elements, token["name"].upper())
        else:
            element = SubElement(open_elements[-1], token["name"].upper())
            if not token["empty_slash"] and len(open_elements) <= _MAX_DEPTH:
                open_elements.append(element)
    return root


def _close_element(open_elements: list[Element], tag: str) -> None:
    """Remove the innermost element with this tag from the stack, and all inside it. Do nothing if none is open."""
    for depth in reversed(range(len(open_elements))):
        if open_elements[depth].tag == tag:
            del open_elements[depth:]
            return


def _unescape(text: str) -> str:
    return _CHARACTER_CODE.sub(lambda match: chr(int(match[1], 16)), html.unescape(text))
