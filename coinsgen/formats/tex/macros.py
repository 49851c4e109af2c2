"""Simple macros, as `@preamble` defines them."""

import re
from collections.abc import Mapping

from msgspec import Struct

from coinsgen.formats.tex.symbols import ACCENTS, SYMBOLS

_DEFINITION = re.compile(
    r"""\\(?:(?:new|renew|provide)command|DeclareRobustCommand)\*?\s*\{?\s*\\(?P<name>[A-Za-z]+)\s*\}?
            \s*(?:\[(?P<count>\d)\])?\s*(?=\{)
      | \\[gex]?def\s*\\(?P<plain_name>[A-Za-z]+)\s*(?P<parameters>(?:\#\d\s*)*)(?=\{)""",
    re.VERBOSE,
)
_BRACE = re.compile(r"\\.|[{}]", re.DOTALL)
_COMMAND = re.compile(r"\\(?:([A-Za-z]+)\s*|.)", re.DOTALL)
_PARAMETER = re.compile(r"#(\d)")
# A body that programs TeX cannot be followed; the command's name is the better stand-in for it.
_PROGRAMMING = re.compile(r"\\(?:if[a-z]*|[gex]?def|let|expandafter|csname|setbox|font|catcode|begingroup)\b")
# MathSciNet's preamble draws letters out of boxes, for which Unicode has characters.
_DRAWING = re.compile(r"\\(?:accent|hbox|lower|raise|rlap|llap)(?![A-Za-z])")
_MAX_EXPANSIONS = 2000
_MAX_GROWTH = 100_000


class TexError(ValueError):
    """A value that no real bibliography holds, such as a macro that calls itself."""


class Macro(Struct, frozen=True):
    parameters: int
    body: str


def read_macros(preamble: str) -> dict[str, Macro]:
    macros = {}
    position = 0
    while found := _DEFINITION.search(preamble, position):
        position = group_end(preamble, found.end())
        body = preamble[found.end() + 1 : position - 1]
        name = found["name"] or found["plain_name"]
        is_drawn = (name in ACCENTS or len(SYMBOLS.get(name, "")) == 1) and _DRAWING.search(body)
        if not (is_drawn or _PROGRAMMING.search(body)):
            count = int(found["count"] or 0) or (found["parameters"] or "").count("#")
            macros[name] = Macro(count, body)
    return macros


def group_end(text: str, start: int) -> int:
    """The position after the brace that closes the one at `start`; past the end if none does."""
    depth = 0
    for brace in _BRACE.finditer(text, start):
        depth += (brace[0] == "{") - (brace[0] == "}")
        if depth == 0:
            return brace.end()
    return len(text) + 1


def expand_macros(text: str, macros: Mapping[str, Macro]) -> str:
    limit = len(text) + _MAX_GROWTH
    position = expansions = 0
    while found := _COMMAND.search(text, position):
        position = found.end()
        if found[1] not in macros:
            continue
        expansions += 1
        if expansions > _MAX_EXPANSIONS or len(text) > limit:
            raise TexError(f"the macro \\{found[1]} never finishes expanding")
        macro = macros[found[1]]
        arguments = {}
        for number in range(1, macro.parameters + 1):
            arguments[str(number)], position = _argument(text, position)
        pieces = _PARAMETER.split(macro.body)
        pieces[1::2] = [arguments.get(number, "") for number in pieces[1::2]]
        if sum(map(len, pieces)) > limit:
            raise TexError(f"the macro \\{found[1]} never finishes expanding")
        # TeX swallows the space after a macro, but nobody who types "\lab report" wants that.
        space = " " if not macro.parameters and found[0][-1].isspace() else ""
        text = f"{text[: found.start()]}{''.join(pieces)}{{}}{space}{text[position:]}"
        position = found.start()
    return text


def _argument(text: str, start: int) -> tuple[str, int]:
    if text.startswith("{", start):
        end = group_end(text, start)
        return text[start + 1 : end - 1], end
    command = _COMMAND.match(text, start)
    end = command.end() if command else start + 1
    return text[start:end], end
