r"""Choose the branch of TeX's conditionals, as in Physical Review's `\ifmmode \check{Z}\else \v{Z}\fi`."""

import re
from collections.abc import Container

from msgspec import Struct

from coinsgen.formats.tex.symbols import is_known_command

_TOKEN = re.compile(
    r"""
      \\ (?P<keyword>
          ifx \s* \\[A-Za-z@]+ \s* \\[A-Za-z@]+     # \ifx\lab\undefined
        | ifdefined \s* \\[A-Za-z@]+                # \ifdefined\lab
        | if (?! f\b | thenelse | language ) [A-Za-z]*    # \ifmmode, but not those that need no \fi
        | else | fi
      ) (?![A-Za-z]) \s*
    | (?P<command> \\[A-Za-z]+ )
    | (?P<formula_delimiter> \$\$? | \\[()] )
    | \\. | [^\\$]+ | .
    """,
    re.VERBOSE | re.DOTALL,
)
_COMMAND_NAME = re.compile(r"\\([A-Za-z@]+)")
# The outcome of each test that is the same throughout a list of references.
_FIXED_TESTS = {"iftrue": True, "iffalse": False, "ifhmode": True, "ifvmode": False, "ifpdf": True}
_NAMES_FOR_UNDEFINED = frozenset({"undefined", "@undefined", "relax"})


class _Conditional(Struct):
    r"""A conditional whose `\fi` is still to come."""

    outcome: bool | None  # None if only TeX could tell
    is_inside_skipped_branch: bool
    is_past_else: bool = False

    @property
    def skips(self) -> bool:
        """Whether the text at this point is left out."""
        return self.is_inside_skipped_branch or self.outcome == self.is_past_else


def resolve_conditionals(text: str, macros: Container[str] = (), *, in_formula: bool = False) -> str:
    r"""Return the text with only the branch of each conditional that TeX would print.

    A conditional that only TeX could decide, such as `\ifnum`, is left as it is. So is a text in which one lacks
    its `\fi`. `macros` are the names of the commands that the bibliography defines.
    """
    if r"\fi" not in text:
        return text
    kept: list[str] = []
    unclosed: list[_Conditional] = []
    follows_command = False
    for token in _TOKEN.finditer(text):
        keyword = token["keyword"] or ""
        is_skipped = bool(unclosed) and unclosed[-1].skips
        if keyword.startswith("if"):
            outcome = _evaluate(keyword, macros, in_formula)
            unclosed.append(_Conditional(outcome, is_skipped))
            is_skipped |= outcome is not None
        elif keyword and unclosed:
            conditional = unclosed.pop() if keyword == "fi" else unclosed[-1]
            conditional.is_past_else = True
            is_skipped = conditional.is_inside_skipped_branch or conditional.outcome is not None
        if is_skipped:
            continue
        if token["formula_delimiter"]:
            in_formula = not in_formula
        if follows_command and token[0][0].isalpha():
            kept.append(" ")  # or else the letters would join the command's name
        kept.append(token[0])
        follows_command = token["command"] is not None
    return text if unclosed else "".join(kept)


def _evaluate(test: str, macros: Container[str], in_formula: bool) -> bool | None:
    r"""Return the outcome of a test such as `ifmmode` or `ifx\lab\undefined`, or None if it cannot be told."""
    if test == "ifmmode":
        return in_formula
    operands = _COMMAND_NAME.findall(test)
    tested = [name for name in operands if name not in _NAMES_FOR_UNDEFINED]
    if len(tested) != 1:
        return _FIXED_TESTS.get(test)
    is_defined = tested[0] in macros or is_known_command(tested[0])
    return is_defined if test.startswith("ifdefined") else not is_defined
