"""Read TeX formulas: as ordinary text for COinS and search, and as MathML for the page."""

import re
import unicodedata
from functools import lru_cache

from msgspec import Struct

from coinsgen.formats.tex.conditionals import resolve_conditionals
from coinsgen.formats.tex.macros import TexError
from coinsgen.formats.tex.mathml import to_mathml
from coinsgen.formats.tex.packages import rewrite_package_commands
from coinsgen.formats.tex.symbols import ACCENTS, MATH_ACCENTS, STYLE_SWITCHES, add_accent, find_symbol
from coinsgen.model.richtext import Math, Node, Span, Style, join_text, plain_text
from coinsgen.model.text import clean, collapse_whitespace

#: How deeply groups and commands may nest: far more than in real TeX, and well within Python's limit on recursion.
MAX_DEPTH = 50

# A command, an escaped character, white space or any other single character.
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|\s+|.", re.DOTALL)
_SPECIAL_CHARACTERS = {"~": " ", "'": "′", "$": "", "\\": ""}
_FUNCTIONS = frozenset(
    """log ln lg exp sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth lim liminf limsup min max sup inf
    det dim arg gcd mod hom ker Pr""".split()
)
_FONT_COMMANDS = frozenset(
    """text textrm textit textbf textsf texttt textsc mbox hbox emph mathrm mathit mathbf mathsf mathtt mathcal
    mathscr mathfrak boldsymbol bm operatorname ensuremath underline pmb varvec mathnormal textnormal textup
    mathop mathrel mathbin mathord smash""".split()
)
_LAYOUT_COMMANDS = frozenset(
    """left right big Big bigg Bigg bigl bigr Bigl Bigr displaystyle textstyle scriptstyle scriptscriptstyle limits
    nolimits""".split()
)
# Commands whose argument prints nothing but space.
_SPACING_COMMANDS = frozenset("hspace phantom hphantom vphantom".split())
_SCRIPT_STYLES = {
    **dict.fromkeys(("^", r"\textsuperscript"), Style.SUPERSCRIPT),
    **dict.fromkeys(("_", r"\textsubscript"), Style.SUBSCRIPT),
}
# The commands that are written as a sign in ordinary text: `a \over b` gives "a/b".
_INFIX_COMMANDS = {"over": "/", "bmod": "mod"}
# Cambridge University Press names Greek letters by their code: `\unicode[STIX]{x1D6FC}`.
_CHARACTER_CODE = re.compile(r"\\unicode(?:\[\w+\])?\{x(?P<hexadecimal>[0-9A-Fa-f]{2,5})\}")
_BLACKBOARD_LETTERS = str.maketrans("CHNPQRZ", "ℂℍℕℙℚℝℤ")
# `^\circ` or `^{\circ}`.
_DEGREE_SIGN = re.compile(r"\^\s*(?:\\circ\b|\{\s*\\circ\s*\})")
# Nothing but subscripts and superscripts, as in `CO$_2$` or `$^{14}$C`.
_ONLY_SCRIPTS = re.compile(r"(?:\{\})?(?:[_^](?:\{[\w+,.*-]*\}|[\w*+-]))+")


def read_math(source: str) -> tuple[Node, ...]:
    """Return the rich text for a formula, which is given without its dollar signs.

    That is one `Math` node, unless the formula has only subscripts and superscripts, which need none.
    """
    return _read_formula(source).nodes


def unknown_math_commands(source: str) -> tuple[str, ...]:
    """Return the names of the commands in a formula that a page would show as bare words."""
    return _read_formula(source).unknown_commands


class _Formula(Struct, frozen=True):
    """The result of reading a formula."""

    nodes: tuple[Node, ...]
    unknown_commands: tuple[str, ...] = ()


@lru_cache(maxsize=4096)
def _read_formula(source: str) -> _Formula:
    source = resolve_conditionals(collapse_whitespace(source), in_formula=True)
    source = _CHARACTER_CODE.sub(_character_for_code, rewrite_package_commands(source))
    source = _replace_old_commands(source.replace(r"\nocase{", r"\text{"))  # a formula keeps its case anyway
    parser = _FormulaParser(_DEGREE_SIGN.sub("°", source))
    nodes = parser.read_group(depth=0)
    if _ONLY_SCRIPTS.fullmatch(source):
        return _Formula(nodes)
    mathml = to_mathml(source) if _needs_mathml(source) else ""
    return _Formula((Math(source, nodes, mathml),), () if mathml else tuple(parser.unknown_commands))


def _character_for_code(code: re.Match[str]) -> str:
    """Return the character for a match of `_CHARACTER_CODE`. An italic or bold letter becomes the ordinary one."""
    return clean(unicodedata.normalize("NFKC", chr(int(code["hexadecimal"], 16))))


# Letters that are words or units, and not variables: `\mathrm{kg}`, `\rm kg`.
_UPRIGHT_TEXT = re.compile(r"\\(?:mathrm|text|textrm|mbox)\s*\{[^{}]*\}|\\rm\b[^{}]*")
_VARIABLE_OR_STRUCTURE = re.compile(
    r"""
      (?<![\\A-Za-z]) [A-Za-z]    # a letter that is not part of a command
    | \\ (?: [dt]?frac | sqrt | sum | int | prod | binom | math[a-z]+ ) \b
    """,
    re.VERBOSE,
)


def _needs_mathml(source: str) -> bool:
    """Return whether a formula has variables or structure. Any other reads as well as text, and wraps with it."""
    return _VARIABLE_OR_STRUCTURE.search(_UPRIGHT_TEXT.sub("", source)) is not None


# AMS-TeX's names for the alphabets, which MathSciNet still exports.
_OLD_FONTS = {
    "Bbb": "mathbb", "scr": "mathscr", "Cal": "mathcal", "germ": "mathfrak", "frak": "mathfrak", "goth": "mathfrak",
    "bold": "mathbf", "roman": "mathrm", "ssf": "mathsf",
}  # fmt: skip
# One of those, with its argument if that has no braces: `\Bbb R`.
_OLD_FONT = re.compile(rf"\\(?P<font>{'|'.join(_OLD_FONTS)})(?![A-Za-z]) ?(?P<argument>\w|\\[A-Za-z]+)?")
_OLD_SCRIPTS = {"sp": "^", "sb": "_"}
_OLD_SCRIPT = re.compile(r"\\(?P<name>sp|sb)(?![A-Za-z]) ?")


def _replace_old_commands(source: str) -> str:
    r"""Return a formula with LaTeX's commands in place of AMS-TeX's: `\Bbb R\sp 2` gives `\mathbb{R}^2`."""
    source = _OLD_SCRIPT.sub(lambda script: _OLD_SCRIPTS[script["name"]], source)
    return _OLD_FONT.sub(_latex_font_command, source)


def _latex_font_command(old: re.Match[str]) -> str:
    command = "\\" + _OLD_FONTS[old["font"]]
    if old["argument"]:
        return command + "{" + old["argument"] + "}"
    return command


class _FormulaParser:
    r"""Writes a formula as ordinary text with subscripts and superscripts: `\frac{a+b}{2}` gives `(a+b)/2`.

    `depth` counts the groups and commands around the current token.
    """

    def __init__(self, source: str) -> None:
        self.unknown_commands: list[str] = []
        self._tokens: list[str] = _TOKEN.findall(source)
        self._tokens.reverse()  # the next token is the last, so that `pop` takes it

    def read_group(self, depth: int) -> tuple[Node, ...]:
        """Read past the brace that closes the current group, or to the end of the formula."""
        nodes: list[Node] = []
        while self._tokens:
            token = self._tokens.pop()
            if token == "}":
                break
            nodes += self._read_token(token, depth + 1)
        return join_text(nodes)

    def _peek(self, offset: int = 0) -> str:
        """Return the next token or a later one, or "" after the last."""
        return self._tokens[-1 - offset] if offset < len(self._tokens) else ""

    def _skip_space(self) -> None:
        if self._peek() == " ":
            self._tokens.pop()

    def _read_argument(self, depth: int) -> tuple[Node, ...]:
        self._skip_space()
        if self._peek() in {"", "}"}:
            return ()
        return self._read_token(self._tokens.pop(), depth + 1)

    def _read_degree(self, depth: int) -> tuple[Node, ...]:
        r"""Read the "[3]" of `\sqrt[3]{x}` as a superscript, if it is there."""
        self._skip_space()
        if self._peek() != "[":
            return ()
        self._tokens.pop()
        nodes: list[Node] = []
        while self._tokens and (token := self._tokens.pop()) != "]":
            nodes += self._read_token(token, depth + 1)
        return (Span(Style.SUPERSCRIPT, join_text(nodes)),)

    def _read_token(self, token: str, depth: int) -> tuple[Node, ...]:
        """Interpret the token that was just taken, together with its arguments."""
        if depth > MAX_DEPTH:
            raise TexError(f"a formula is nested more than {MAX_DEPTH} deep")
        if token == "{":
            return self.read_group(depth)
        if token in _SCRIPT_STYLES:
            return (Span(_SCRIPT_STYLES[token], self._read_argument(depth)),)
        if token.startswith("\\") and len(token) > 1:
            return self._read_command(token[1:], depth)
        return (_SPECIAL_CHARACTERS.get(token, token),)

    def _read_command(self, name: str, depth: int) -> tuple[Node, ...]:
        if name in {"frac", "dfrac", "tfrac"}:
            numerator = _bracket_if_compound(self._read_argument(depth))
            denominator = _bracket_if_compound(self._read_argument(depth))
            return (*numerator, "/", *denominator)
        if name == "sqrt":
            return (*self._read_degree(depth), "√", *_bracket_if_compound(self._read_argument(depth)))
        if name in {"stackrel", "overset", "underset"}:
            script = Span(Style.SUBSCRIPT if name == "underset" else Style.SUPERSCRIPT, self._read_argument(depth))
            return (*self._read_argument(depth), script)
        if name == "pmod":
            return ("(mod ", *self._read_argument(depth), ")")
        if name == "binom":
            return ("C(", *self._read_argument(depth), ", ", *self._read_argument(depth), ")")
        if name in _SPACING_COMMANDS:
            self._read_argument(depth)
            return (" ",) if name == "hspace" else ()
        if name in {"mathbb", "mathbbm", "mathds"}:
            return (plain_text(self._read_argument(depth)).translate(_BLACKBOARD_LETTERS),)
        if name in _FONT_COMMANDS:
            return self._read_argument(depth)
        if mark := MATH_ACCENTS.get(name) or ACCENTS.get(name):
            letters = plain_text(self._read_argument(depth))
            return (add_accent(letters, mark),) if letters else ()
        if name in _LAYOUT_COMMANDS or name in STYLE_SWITCHES:
            self._skip_space()
            return ()
        return (self._read_symbol(name),)

    def _read_symbol(self, name: str) -> str:
        r"""Return the text for a command without arguments. A function (`\log`) or unknown command gives its name."""
        if name == "\\":
            return " "  # a line break
        if name in _FUNCTIONS or name in _INFIX_COMMANDS:
            return _INFIX_COMMANDS.get(name, name)
        symbol = find_symbol(name)
        if symbol is None:
            if name.isascii() and name.isalpha():
                self.unknown_commands.append(name)
            return name
        if symbol.isalpha() and self._peek(1).isalpha():
            self._skip_space()  # the space in "\mu m" only ends the command
        return symbol


def _bracket_if_compound(nodes: tuple[Node, ...]) -> tuple[Node, ...]:
    """Put parentheses around anything but a run of letters and digits."""
    return nodes if plain_text(nodes).isalnum() else ("(", *nodes, ")")
