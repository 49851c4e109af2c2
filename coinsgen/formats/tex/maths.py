"""Formulas: spelt as ordinary text for COinS and search, and as MathML for the page."""

import re
from functools import lru_cache
from html import escape, unescape
from typing import TYPE_CHECKING

from coinsgen.formats.tex.macros import TexError
from coinsgen.formats.tex.symbols import MATH_ACCENTS, STYLE_SWITCHES, add_accent, find_symbol
from coinsgen.model.richtext import Math, Node, Span, Style, join_text, plain_text

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

MAX_DEPTH = 50

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|\s+|.", re.DOTALL)
_FUNCTIONS = frozenset("log ln exp sin cos tan sinh cosh tanh lim min max sup inf det dim arg gcd mod".split())
_TEXT_COMMANDS = frozenset("text textrm textit textbf textsf texttt textsc mbox hbox emph".split())
_FONT_COMMANDS = frozenset(
    """mathrm mathit mathbf mathsf mathtt mathcal mathscr mathfrak mathbb boldsymbol bm operatorname
    ensuremath underline""".split()
)
# AMS-TeX's names for the alphabets, which MathSciNet still exports.
_OLD_FONTS = {
    "Bbb": "mathbb", "scr": "mathscr", "Cal": "mathcal", "germ": "mathfrak", "frak": "mathfrak", "goth": "mathfrak",
    "bold": "mathbf", "roman": "mathrm", "ssf": "mathsf",
}  # fmt: skip
_OLD_FONT = re.compile(rf"\\({'|'.join(_OLD_FONTS)})(?![A-Za-z]) ?(\w|\\[A-Za-z]+)?")
_OLD_SCRIPT = re.compile(r"\\s([pb])(?![A-Za-z]) ?")
_LAYOUT = frozenset("left right big Big bigg Bigg bigl bigr displaystyle textstyle scriptstyle limits".split())
_BLACKBOARD = str.maketrans("CHNPQRZ", "ℂℍℕℙℚℝℤ")
_DEGREE = re.compile(r"\^\s*(?:\\circ\b|\{\s*\\circ\s*\})")
# A formula without variables or structure reads as well in the surrounding type, and wraps with it.
_UPRIGHT = re.compile(r"\\(?:mathrm|text|textrm|mbox)\s*\{[^{}]*\}|\\rm\b[^{}]*")
_NEEDS_MATHML = re.compile(r"(?<![\\A-Za-z])[A-Za-z]|\\(?:[dt]?frac|sqrt|sum|int|prod|binom|math[a-z]+)\b")
_ONLY_SCRIPTS = re.compile(r"(?:\{\})?(?:[_^](?:\{[\w+,.*-]*\}|[\w*+-]))+")
_MATHML_TAGS = frozenset(
    """math mrow mi mn mo mtext mspace msub msup msubsup mfrac msqrt mroot mover munder munderover mstyle
    mpadded mphantom mtable mtr mtd""".split()
)
_MATHML_ATTRIBUTES = frozenset("mathvariant stretchy fence form accent width linethickness displaystyle".split())


@lru_cache(maxsize=4096)
def read_math(source: str) -> tuple[Node, ...]:
    """The nodes for what stands between two dollar signs."""
    source = _modernised(" ".join(source.split()))
    nodes = _Speller(_DEGREE.sub("°", source)).group(0)
    if _ONLY_SCRIPTS.fullmatch(source):
        return nodes
    return (Math(source, nodes, _mathml(source) if _NEEDS_MATHML.search(_UPRIGHT.sub("", source)) else ""),)


def _modernised(source: str) -> str:
    source = _OLD_SCRIPT.sub(lambda found: "^" if found[1] == "p" else "_", source)
    return _OLD_FONT.sub(lambda found: f"\\{_OLD_FONTS[found[1]]}" + (f"{{{found[2]}}}" if found[2] else ""), source)


class _Speller:
    def __init__(self, source: str) -> None:
        self._tokens = _TOKEN.findall(source)[::-1]

    def group(self, depth: int) -> tuple[Node, ...]:
        nodes: list[Node] = []
        while self._tokens and (token := self._tokens.pop()) != "}":
            nodes += self._spell(token, depth + 1)
        return join_text(nodes)

    def _argument(self, depth: int) -> tuple[Node, ...]:
        self._skip_space()
        if not self._tokens or self._tokens[-1] == "}":
            return ()
        return self._spell(self._tokens.pop(), depth + 1)

    def _skip_space(self) -> None:
        if self._tokens and self._tokens[-1] == " ":
            self._tokens.pop()

    def _spell(self, token: str, depth: int) -> tuple[Node, ...]:
        if depth > MAX_DEPTH:
            raise TexError(f"a formula is nested more than {MAX_DEPTH} deep")
        if token == "{":
            return self.group(depth)
        if token in "^_":
            return (Span(Style.SUPERSCRIPT if token == "^" else Style.SUBSCRIPT, self._argument(depth)),)
        if token[0] == "\\" and len(token) > 1:
            return self._command(token[1:], depth)
        return ({"~": " ", "'": "′", "$": "", "\\": ""}.get(token, token),)

    def _command(self, name: str, depth: int) -> tuple[Node, ...]:
        if name in {"frac", "dfrac", "tfrac"}:
            return (*_bracketed(self._argument(depth)), "/", *_bracketed(self._argument(depth)))
        if name == "sqrt":
            return ("√", *_bracketed(self._argument(depth)))
        if name == "mathbb":
            return (plain_text(self._argument(depth)).translate(_BLACKBOARD),)
        if name in _TEXT_COMMANDS or name in _FONT_COMMANDS:
            return self._argument(depth)
        if name in MATH_ACCENTS:
            letters = plain_text(self._argument(depth))
            return (add_accent(letters, MATH_ACCENTS[name]),) if letters else ()
        if name in _LAYOUT or name in STYLE_SWITCHES:
            self._skip_space()
            return ()
        symbol = None if name in _FUNCTIONS else find_symbol(name)
        if symbol is not None and symbol.isalpha() and len(self._tokens) > 1 and self._tokens[-2].isalpha():
            self._skip_space()  # the space in "\mu m" only ends the command
        return (symbol if symbol is not None else name.strip("\\") or " ",)


def _bracketed(nodes: tuple[Node, ...]) -> tuple[Node, ...]:
    return nodes if plain_text(nodes).isalnum() else ("(", *nodes, ")")


def _mathml(source: str) -> str:
    """MathML that is safe in a page, or nothing where the formula is beyond the converter."""
    from latex2mathml.converter import convert_to_element

    try:
        return _serialise(convert_to_element(source))
    except Exception:  # its errors share no base class, and it also fails with IndexError and the like
        return ""


def _serialise(element: "Element") -> str:
    # latex2mathml leaves "\text{<script>}" unescaped and unknown commands as they were typed.
    text = unescape(element.text or "")
    if element.tag not in _MATHML_TAGS or re.search(r"\\[A-Za-z]", text):
        raise ValueError(element.tag)
    attributes = "".join(
        f' {name}="{escape(value)}"' for name, value in element.attrib.items() if name in _MATHML_ATTRIBUTES
    )
    children = "".join(map(_serialise, element))
    return f"<{element.tag}{attributes}>{escape(text, quote=False)}{children}</{element.tag}>"
