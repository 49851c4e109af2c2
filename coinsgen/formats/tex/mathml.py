"""Convert a TeX formula to MathML that is safe to put in a page."""

import re
from html import escape, unescape
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_SAFE_TAGS = frozenset(
    """math mrow mi mn mo mtext mspace msub msup msubsup mfrac msqrt mroot mover munder munderover mstyle
    mpadded mphantom mtable mtr mtd""".split()
)
_SAFE_ATTRIBUTES = frozenset("mathvariant stretchy fence form accent width linethickness displaystyle".split())
_TEX_COMMAND = re.compile(r"\\[A-Za-z]")


def to_mathml(source: str) -> str:
    """Return a formula as a `<math>` element, or "" if it cannot be converted completely and safely."""
    from latex2mathml.converter import convert_to_element

    try:
        return _serialise(convert_to_element(source))
    except Exception:  # its errors share no base class, and it also fails with IndexError and the like
        return ""


def _serialise(element: "Element") -> str:
    """Return an element as markup with only safe attributes. An unsafe tag or leftover TeX raises `ValueError`."""
    # latex2mathml leaves "\text{<script>}" unescaped, and passes unknown commands through.
    text = unescape(element.text or "")
    if element.tag not in _SAFE_TAGS or _TEX_COMMAND.search(text):
        raise ValueError(element.tag)
    attributes = "".join(
        f' {name}="{escape(value)}"' for name, value in element.attrib.items() if name in _SAFE_ATTRIBUTES
    )
    children = "".join(_serialise(child) for child in element)
    return f"<{element.tag}{attributes}>{escape(text, quote=False)}{children}</{element.tag}>"
