r"""Read and expand simple TeX macros, such as those that a `@preamble` defines with `\newcommand` or `\def`."""

import re
from collections.abc import Mapping

from msgspec import Struct

from coinsgen.formats.tex.symbols import ACCENTS, SYMBOLS

# A definition, up to the brace that opens its body.
_DEFINITION = re.compile(
    r"""
      # LaTeX: \newcommand{\swap}[2]
      \\ (?: (?:new|renew|provide)command | DeclareRobustCommand ) \*? \s*
      \{? \s* \\ (?P<latex_name> [A-Za-z]+ ) \s* \}? \s*
      (?: \[ (?P<parameter_count> \d ) \] )? \s* (?=\{)
    | # Plain TeX: \def\swap#1#2
      \\ [gex]?def \s* \\ (?P<plain_name> [A-Za-z]+ ) \s*
      (?P<parameters> (?: \#\d \s* )* ) (?=\{)
    """,
    re.VERBOSE,
)
# An escaped character is matched as a whole, so that `\{` does not count as a brace.
_BRACE = re.compile(r"\\.|[{}]", re.DOTALL)
# A command with the spaces after it, `\lab `, or an escaped character, `\&`, which has no name.
_COMMAND = re.compile(r"\\(?:(?P<name>[A-Za-z]+)\s*|.)", re.DOTALL)
_PARAMETER = re.compile(r"#(\d)")
# A command that only TeX itself can run, such as `\ifnum`. The reader can decide `\ifmmode`.
_PROGRAMMING_COMMAND = re.compile(
    r"\\(?:if(?!mmode)[a-z]*|[gex]?def|let|expandafter|csname|setbox|font|catcode|begingroup)\b"
)
_DRAWING_COMMAND = re.compile(r"\\(?:accent|hbox|lower|raise|rlap|llap)(?![A-Za-z])")

# These limits for one value stop a macro that calls itself. They are far above what a real value needs.
_MAX_EXPANSIONS = 2000
_MAX_ADDED_CHARACTERS = 100_000


class TexError(ValueError):
    """A TeX value cannot be read, because it nests too deeply or has a macro that never finishes expanding."""


class Macro(Struct, frozen=True):
    """The definition of a TeX command."""

    parameter_count: int
    body: str  # `#1` stands for the first argument, and so on


def read_macros(preamble: str) -> dict[str, Macro]:
    """Return the macros that some TeX defines, by name without the backslash. Only simple ones are included."""
    macros = {}
    position = 0
    while definition := _DEFINITION.search(preamble, position):
        position = find_group_end(preamble, definition.end())
        body = preamble[definition.end() + 1 : position - 1]
        name = definition["latex_name"] or definition["plain_name"]
        if _is_worth_expanding(name, body):
            macros[name] = Macro(_count_parameters(definition), body)
    return macros


def _is_worth_expanding(name: str, body: str) -> bool:
    """Return whether a macro's body would give better text than the reader gets from its name alone."""
    if _PROGRAMMING_COMMAND.search(body):
        return False  # only TeX itself could run it
    # MathSciNet's preamble draws letters out of boxes, although Unicode has characters for them.
    is_known_character = name in ACCENTS or len(SYMBOLS.get(name, "")) == 1
    return not (is_known_character and _DRAWING_COMMAND.search(body))


def _count_parameters(definition: re.Match[str]) -> int:
    if definition["plain_name"]:
        return definition["parameters"].count("#")
    return int(definition["parameter_count"] or 0)


def find_group_end(text: str, start: int) -> int:
    """Return the position after the brace that closes the one at `start`.

    If none does, the result is `len(text) + 1`, as if the missing brace came directly after the text.
    """
    depth = 0
    for brace in _BRACE.finditer(text, start):
        if brace[0] == "{":
            depth += 1
        elif brace[0] == "}":
            depth -= 1
        if depth == 0:
            return brace.end()
    return len(text) + 1


def expand_macros(text: str, macros: Mapping[str, Macro]) -> str:
    """Return the text with each macro replaced by its body, until none is left. Endless expansion raises `TexError`."""
    max_length = len(text) + _MAX_ADDED_CHARACTERS
    expansions = 0
    position = 0
    while command := _COMMAND.search(text, position):
        position = command.end()
        macro = macros.get(command["name"])
        if macro is None:
            continue
        arguments, call_end = _read_arguments(text, command.end(), macro.parameter_count)
        pieces = _fill_in_arguments(macro.body, arguments)
        expansions += 1
        # The pieces are measured before they are joined, since the joined text might not fit in memory.
        if expansions > _MAX_EXPANSIONS or len(text) > max_length or sum(map(len, pieces)) > max_length:
            raise TexError(f"the macro \\{command['name']} never finishes expanding")
        expansion = "".join(pieces) + "{}"  # the braces keep a final command from joining the letters after it
        if not macro.parameter_count and command[0][-1].isspace():
            expansion += " "  # TeX swallows the space after a macro, but nobody who types "\lab report" wants that
        text = text[: command.start()] + expansion + text[call_end:]
        position = command.start()  # the expansion may use further macros
    return text


def _read_arguments(text: str, position: int, count: int) -> tuple[dict[str, str], int]:
    """Return the next `count` arguments by their number ("1", "2" and so on), and the position after them."""
    arguments = {}
    for number in range(1, count + 1):
        argument, position = _read_argument(text, position)
        arguments[str(number)] = argument
    return arguments, position


def _read_argument(text: str, start: int) -> tuple[str, int]:
    """Return the group, command or single character at `start`, and the position after it."""
    if text.startswith("{", start):
        end = find_group_end(text, start)
        return text[start + 1 : end - 1], end
    command = _COMMAND.match(text, start)
    end = command.end() if command else start + 1
    return text[start:end], end


def _fill_in_arguments(body: str, arguments: dict[str, str]) -> list[str]:
    """Return the pieces of a macro's body, with its arguments in place of `#1`, `#2` and so on."""
    pieces = _PARAMETER.split(body)  # every second piece is the number of a parameter
    pieces[1::2] = [arguments.get(number, "") for number in pieces[1::2]]
    return pieces
