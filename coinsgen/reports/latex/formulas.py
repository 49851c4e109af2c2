r"""Writing a bibliography's formula anew, so that it compiles and can do nothing but print.

Only listed commands pass, and every argument gets braces. So neither `\input` nor `^^5c` can come out.
"""

import re

from coinsgen.formats.tex.maths import MAX_DEPTH
from coinsgen.formats.tex.symbols import find_symbol
from coinsgen.reports.latex.symbols import MATH_SYMBOLS, math_for

# A command, an escaped character or any other single character.
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_PLAIN_CHARACTER = re.compile(r"[A-Za-z0-9+\-=<>()\[\]/|.,;:!?*@~]")
# What may stand in `\text{…}`.
_PLAIN_WORDS = re.compile(r"[A-Za-z0-9 +\-=()\[\]/.,;:!?*'~]*")

_FUNCTIONS = """log ln lg exp sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth lim liminf limsup min max
    sup inf det dim arg gcd deg hom ker Pr bmod"""
_SPACES_AND_SIGNS = ("quad", "qquad", *" ,;:!{}|%#&$_")
_WITHOUT_ARGUMENT = frozenset({*MATH_SYMBOLS, *_FUNCTIONS.split(), *_SPACES_AND_SIGNS, "not"})
_ARGUMENT_COUNTS = {
    **dict.fromkeys(
        """mathrm mathit mathbf mathsf mathtt mathcal mathbb mathfrak mathnormal boldsymbol operatorname sqrt pmod hat
        widehat tilde widetilde bar overline underline dot ddot check acute grave breve vec mathring overrightarrow
        mathop mathrel mathbin mathord phantom""".split(),
        1,
    ),
    **dict.fromkeys("frac tfrac dfrac binom stackrel overset underset".split(), 2),
}
_TEXT_COMMANDS = frozenset("text textrm textit textbf textsf texttt textsc textup textnormal emph".split())
#: The commands of other packages, each with the one that does much the same.
_SUBSTITUTES = {
    "mathscr": "mathcal", "bm": "boldsymbol", "pmb": "boldsymbol", "varvec": "boldsymbol", "mathbbm": "mathbb",
    "mathds": "mathbb", "mbox": "text", "hbox": "text", "nocase": "text", "ensuremath": "mathord",
    "dots": "ldots",  # amsmath's looks ahead, and fails before some commands
}  # fmt: skip
#: The old commands that set the font for the rest of a group. Some document classes refuse them.
_FONT_SWITCHES = {"rm": "mathrm", "it": "mathit", "bf": "mathbf", "sf": "mathsf", "tt": "mathtt", "cal": "mathcal"}
#: Commands that only choose a size. A formula within a line reads as well without them.
_SIZES = frozenset(
    """left right middle big Big bigg Bigg bigl bigr Bigl Bigr displaystyle textstyle scriptstyle scriptscriptstyle
    limits nolimits""".split()
)
_ASCII_SYMBOLS = {"lt": "<", "gt": ">", "lbrack": "[", "rbrack": "]"}


class UnsupportedFormulaError(ValueError):
    """A formula has something that cannot be vouched for. The error's text names it."""


def safe_formula(source: str) -> str:
    """Return a formula's TeX without dollar signs, or raise UnsupportedFormulaError."""
    return _FormulaRewriter(source).rewrite()


class _FormulaRewriter:
    def __init__(self, source: str) -> None:
        self._tokens: list[str] = _TOKEN.findall(source)[::-1]  # the next token is the last

    def rewrite(self) -> str:
        tex = self._sequence(depth=0)
        if self._tokens:
            raise UnsupportedFormulaError("a stray brace")
        return tex

    def _peek(self) -> str:
        """Return the next token that is not a space, or "" at the end."""
        while self._tokens and self._tokens[-1].isspace():
            self._tokens.pop()
        return self._tokens[-1] if self._tokens else ""

    def _sequence(self, depth: int) -> str:
        """Rewrite up to the next closing brace or the end."""
        pieces = []
        scripts: set[str] = set()  # those that the last symbol already has
        while self._peek() not in {"", "}"}:
            if self._peek() not in {"^", "_", "'"}:
                pieces.append(self._symbol(depth))
                if pieces[-1]:
                    scripts = set()
                continue
            sign, script = self._script(depth)
            if sign in scripts:  # TeX refuses a double superscript
                pieces.append("{}")
                scripts = set()
            scripts.add(sign)
            pieces.append(f"{sign}{{{script}}}")
        return "".join(pieces)

    def _script(self, depth: int) -> tuple[str, str]:
        sign = self._tokens.pop()
        return ("^", r"\prime") if sign == "'" else (sign, self._argument(depth))

    def _argument(self, depth: int) -> str:
        if self._peek() in {"", "}"}:
            raise UnsupportedFormulaError("a missing argument")
        if self._peek() == "{":
            return self._symbol(depth)[1:-1]
        return self._symbol(depth)

    def _symbol(self, depth: int) -> str:
        """Rewrite one character, group, or command with its arguments."""
        if depth > MAX_DEPTH:
            raise UnsupportedFormulaError("too many braces")
        token = self._tokens.pop()
        if token == "{":
            content = self._sequence(depth + 1)
            if not self._tokens:
                raise UnsupportedFormulaError("an unclosed brace")
            self._tokens.pop()
            return f"{{{content}}}"
        if _PLAIN_CHARACTER.fullmatch(token):
            return token
        if token.startswith("\\"):
            return self._command(_SUBSTITUTES.get(token[1:], token[1:]), depth + 1)
        return _known_character(token, shown_as=f'"{token}"')

    def _command(self, name: str, depth: int) -> str:
        if name in _WITHOUT_ARGUMENT:
            return f"\\{name} " if name.isalpha() else f"\\{name}"
        if name == "sqrt" and self._peek() == "[":
            return self._root(depth)
        if name in _ARGUMENT_COUNTS:
            arguments = "".join(f"{{{self._argument(depth)}}}" for _ in range(_ARGUMENT_COUNTS[name]))
            return f"\\{name}{arguments}"
        if name in _TEXT_COMMANDS:
            return rf"\{'textit' if name == 'emph' else name}{{{self._words(name)}}}"
        if name in _FONT_SWITCHES:
            return rf"\{_FONT_SWITCHES[name]}{{{self._sequence(depth)}}}"
        if name in _SIZES:
            if name in {"left", "right"} and self._peek() == ".":
                self._tokens.pop()  # it stands for no bracket
            return ""
        return _ASCII_SYMBOLS.get(name) or _known_character(find_symbol(name) or "", shown_as=f"\\{name}")

    def _root(self, depth: int) -> str:
        self._tokens.pop()
        degree = ""
        while self._peek() != "]":
            degree += self._argument(depth)
        self._tokens.pop()
        return rf"\sqrt[{{{degree}}}]{{{self._argument(depth)}}}"

    def _words(self, command: str) -> str:
        """Take a text command's argument, if that is only plain words in braces."""
        if self._peek() == "{":
            self._tokens.pop()
            words = ""
            while self._tokens and _PLAIN_WORDS.fullmatch(self._tokens[-1]):
                words += self._tokens.pop()
            if self._tokens and self._tokens.pop() == "}":
                return words
        raise UnsupportedFormulaError(f"more than plain words in \\{command}")


def _known_character(character: str, shown_as: str) -> str:
    if tex := math_for(character):
        return f"{{{tex}}}" if "{" in tex else f"{tex} "
    raise UnsupportedFormulaError(shown_as)
