r"""Rewrite the commands of common LaTeX packages, such as `\SI`, `\ce` and `\nicefrac`, as ordinary TeX."""

import re
from collections.abc import Callable

from msgspec import Struct

from coinsgen.formats.tex.chemistry import rewrite_chemistry
from coinsgen.formats.tex.macros import find_group_end
from coinsgen.formats.tex.units import rewrite_angle, rewrite_number, rewrite_unit, with_unit


class _Call(Struct, frozen=True):
    """The arguments of one use of a command."""

    options: list[str]  # those in square brackets
    arguments: list[str]  # those in braces


def _quantity(call: _Call) -> str:
    number, unit = call.arguments
    return with_unit(rewrite_number(number), unit)


def _unit(call: _Call) -> str:
    r"""Rewrite siunitx's `\unit[per-mode=symbol]{\metre}`, or `\unit[30]{m}` of the package units."""
    return with_unit(_number_in_option(call), call.arguments[0])


def _unit_fraction(call: _Call) -> str:
    return with_unit(_number_in_option(call), "/".join(call.arguments))


def _number_in_option(call: _Call) -> str:
    return rewrite_number(call.options[0]) if call.options and "=" not in call.options[0] else ""


def _range(call: _Call) -> str:
    first, last, *unit = call.arguments
    return with_unit(f"{rewrite_number(first)}–{rewrite_number(last)}", "".join(unit))


def _list(call: _Call) -> str:
    numbers, *unit = call.arguments
    return with_unit(", ".join(map(rewrite_number, numbers.split(";"))), "".join(unit))


def _physical_unit(call: _Call) -> str:
    r"""Rewrite mhchem's `\pu{1.2e3 kJ mol-1}`."""
    number, _, unit = call.arguments[0].strip().partition(" ")
    if number[:1].isalpha():
        number, unit = "", call.arguments[0]
    return with_unit(rewrite_number(number), _BARE_POWER.sub(r"^{\g<0>}", unit))


def _fraction(call: _Call) -> str:
    return "/".join(f"({part})" if _SUM.search(part) else part for part in call.arguments)


def _isotope(call: _Call) -> str:
    r"""Rewrite `\isotope[14][6]{C}`, whose options are the mass number and the atomic number."""
    scripts = zip(("textsuperscript", "textsubscript"), call.options, strict=False)
    return "".join(rf"\{command}{{{number}}}" for command, number in scripts) + call.arguments[0]


def _ion(call: _Call) -> str:
    r"""Rewrite the astronomers' `\ion{Fe}{2}` or `\ion{Fe}{ii}` as "Fe II"."""
    element, stage = call.arguments
    return f"{element} {_ROMAN_NUMERALS.get(stage, stage.upper() if stage.isalpha() else stage)}"


def _ordinal(call: _Call) -> str:
    r"""Rewrite `\nth{2}` as "2nd"."""
    number = call.arguments[0]
    is_teen = number[-2:-1] == "1"
    return number + ("th" if is_teen else _ORDINAL_ENDINGS.get(number[-1:], "th"))


_ORDINAL_ENDINGS = {"1": "st", "2": "nd", "3": "rd"}
_CIRCLED_LETTERS = {"R": "®", "c": "©", "C": "©", "P": "℗"}
# The -1 of `mol-1`.
_BARE_POWER = re.compile(r"(?<=[A-Za-z])-?\d+")
# A sign between two terms: `a+b`.
_SUM = re.compile(r"\w ?[+-] ?\w")
_UP_TO_NINE = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
# Iron, the heaviest element that is common in spectra, has 26 stages of ionisation.
_ROMAN_NUMERALS = {str(stage): "X" * (stage // 10) + _UP_TO_NINE[stage % 10] for stage in range(1, 30)}
# For each command: how many arguments it has in braces, and the function that rewrites it.
_COMMANDS: dict[str, tuple[int, Callable[[_Call], str]]] = {
    **dict.fromkeys(("SI", "qty", "qtyproduct"), (2, _quantity)),
    **dict.fromkeys(("SIrange", "qtyrange"), (3, _range)),
    **dict.fromkeys(("SIlist", "qtylist"), (2, _list)),
    **dict.fromkeys(("num", "numproduct", "numprint"), (1, lambda call: rewrite_number(call.arguments[0]))),
    **dict.fromkeys(("ce", "cee", "cf", "ch"), (1, lambda call: rewrite_chemistry(call.arguments[0]))),
    **dict.fromkeys(("nicefrac", "sfrac", "textfrac"), (2, _fraction)),
    "si": (1, lambda call: rewrite_unit(call.arguments[0])),
    "ang": (1, lambda call: rewrite_angle(call.arguments[0])),
    "numrange": (2, _range),
    "numlist": (1, _list),
    "unit": (1, _unit),
    "unitfrac": (2, _unit_fraction),
    "pu": (1, _physical_unit),
    "isotope": (1, _isotope),
    "ion": (2, _ion),
    "nth": (1, _ordinal),
    "textcircled": (1, lambda call: _CIRCLED_LETTERS.get(call.arguments[0], call.arguments[0])),
}
# One of those commands, where an argument follows it.
_COMMAND = re.compile(rf"\\(?P<name>{'|'.join(_COMMANDS)})(?= ?[\[{{])")
# `[per-mode=symbol]`. The bound keeps the search linear when a bracket is never closed.
_OPTION = re.compile(r" ?\[(?P<content>[^\]]{0,200})\]")
_OPENING_BRACE = re.compile(r" ?\{")


def rewrite_package_commands(text: str) -> str:
    r"""Return TeX in which `\SI{30}{\milli\metre}` has become "30 mm", protected from changes of case.

    A command that lacks an argument is left as it is.
    """
    pieces = []
    position = 0
    while command := _COMMAND.search(text, position):
        argument_count, rewrite = _COMMANDS[command["name"]]
        call, end = _read_call(text, command.end(), argument_count)
        if len(call.arguments) == argument_count:
            pieces += [text[position : command.start()], r"\nocase{", rewrite(call), "}"]
        else:
            pieces.append(text[position:end])
        position = end
    return "".join(pieces) + text[position:]


def _read_call(text: str, position: int, argument_count: int) -> tuple[_Call, int]:
    """Return the options and up to `argument_count` arguments at a position, and the position after them."""
    call = _Call([], [])
    while len(call.arguments) < argument_count:
        if option := _OPTION.match(text, position):
            call.options.append(option["content"])
            position = option.end()
        elif brace := _OPENING_BRACE.match(text, position):
            position = find_group_end(text, brace.end() - 1)
            call.arguments.append(text[brace.end() : position - 1])
        else:
            break
    return call, position
