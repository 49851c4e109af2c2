"""Converting the XML that publishers leave in titles and abstracts to the tags and formulas that readers know."""

import re
from functools import cache
from html import unescape

from coinsgen.formats.values.html_tags import STYLE_TAGS
from coinsgen.formats.values.mathml import MATHML_ELEMENTS, NAMESPACE_PREFIX, mathml_to_tex
from coinsgen.model.text import clean

# Patterns for the names of elements: those that wrap a formula, those that hold TeX, and the blocks of JATS.
_FORMULA_WRAPPERS = "inline-formula|disp-formula|formula|inlineequation"
_TEX_ELEMENTS = "tex-math|tex|equationsource"
_JATS_PARAGRAPHS = "(?<=jats:)(?:title|p)"
_JATS_SECTIONS = "(?<=jats:)sec"

_KNOWN_ELEMENTS = frozenset(
    [*STYLE_TAGS, *MATHML_ELEMENTS, *_FORMULA_WRAPPERS.split("|"), *_TEX_ELEMENTS.split("|"), "span", "alternatives"]
)
# The start of a closing tag that only XML has: "</jats:", "</math>" or "</inline-formula>".
_XML_CLOSING_TAG = re.compile(rf"</(?:\w+:|math>|(?:{_FORMULA_WRAPPERS}|{_TEX_ELEMENTS})>)", re.IGNORECASE)
# "<jats:italic>" or "</ce:sup>"
_PREFIXED_STYLE_TAG = re.compile(rf"<(/?)(?:jats|ce):({'|'.join(STYLE_TAGS)})>")
# What publishers put around the TeX of a formula: a CDATA section, or a whole LaTeX document.
_TEX_WRAPPING = re.compile(r"<!\[CDATA\[|\]\]>|\A.*\\begin\{document\}|\\end\{document\}", re.DOTALL)


def is_known_element(name: str) -> bool:
    """Return whether an element, such as "mml:mi" or "i", is understood here or as a tag for a style."""
    return name.rpartition(":")[2].lower() in _KNOWN_ELEMENTS


def without_xml(text: str) -> str:
    r"""Return the text with XML formulas as `\(...\)`, and JATS styles and paragraphs as tags and blank lines.

    Any other element is left as it is.
    """
    if "</" not in text or not _XML_CLOSING_TAG.search(text):
        return text
    text = _PREFIXED_STYLE_TAG.sub(r"<\1\2>", text)
    text = _element_pattern(_FORMULA_WRAPPERS).sub(_unwrap_formula, text)
    text = _element_pattern("math").sub(_convert_mathml, text)
    text = _element_pattern(_TEX_ELEMENTS).sub(_convert_tex, text)
    text = _element_pattern(_JATS_PARAGRAPHS).sub(_convert_block, text)
    text = _element_pattern(_JATS_SECTIONS).sub(_convert_block, text)
    return text.strip()


@cache
def _element_pattern(names: str) -> re.Pattern[str]:
    """Return a pattern for a whole element whose name matches `names`. Its group `content` is what the tags enclose."""
    opening = rf"<{NAMESPACE_PREFIX}(?:{names})[\s>]"
    return re.compile(
        rf"""(?={opening}) <(?P<name>[\w:-]+) (?:\s[^<>]{{0,500}})? >
        # Stopping at the next such opening tag keeps the search linear when many are never closed.
        (?P<content> (?:(?!{opening}).)*? )
        </(?P=name)>""",
        re.IGNORECASE | re.DOTALL | re.VERBOSE,
    )


def _unwrap_formula(wrapper: re.Match[str]) -> str:
    """Return the content of a formula's wrapper. Where it offers alternatives, return only the MathML or the TeX."""
    content = wrapper["content"]
    mathml = _element_pattern("math").search(content)
    tex = _element_pattern(_TEX_ELEMENTS).search(content)
    preferred = mathml or tex
    has_alternatives = (mathml and tex) or "alternatives>" in content
    if preferred and has_alternatives:
        return preferred[0]
    return content.strip()


def _convert_mathml(element: re.Match[str]) -> str:
    """Return a `<math>` element as a formula in TeX, or unchanged if it is malformed."""
    tex = mathml_to_tex(element["content"])
    if tex is None:
        return element[0]
    return _as_formula(tex)


def _convert_tex(element: re.Match[str]) -> str:
    """Return the TeX in an element such as `<tex-math>`, marked as a formula."""
    tex = _TEX_WRAPPING.sub("", element["content"]).strip()
    if tex.startswith(r"\(") or "$" in tex.strip("$"):
        return tex  # it marks its own formulas
    return _as_formula(unescape(tex.strip("$")))


def _convert_block(element: re.Match[str]) -> str:
    """Return the content of a paragraph, heading or section, followed by a blank line."""
    return element["content"].strip() + "\n\n"


def _as_formula(tex: str) -> str:
    r"""Return the TeX between `\(` and `\)`, or "" if it is blank."""
    if not tex.strip():
        return ""
    return rf"\({clean(tex).strip()}\)"
