r"""Rewrite the numbers and units of the package siunitx, such as `1.5e-3` and `\milli\metre`, as ordinary TeX."""

import re
from itertools import pairwise

from msgspec import Struct

_PREFIXES = {
    "yocto": "y", "zepto": "z", "atto": "a", "femto": "f", "pico": "p", "nano": "n", "micro": "μ", "milli": "m",
    "centi": "c", "deci": "d", "deca": "da", "deka": "da", "hecto": "h", "kilo": "k", "mega": "M", "giga": "G",
    "tera": "T", "peta": "P", "exa": "E", "zetta": "Z", "yotta": "Y", "kibi": "Ki", "mebi": "Mi", "gibi": "Gi",
    "tebi": "Ti",
}  # fmt: skip
_UNITS = {
    "ampere": "A", "candela": "cd", "kelvin": "K", "kilogram": "kg", "gram": "g", "metre": "m", "meter": "m",
    "mole": "mol", "second": "s", "becquerel": "Bq", "degreeCelsius": "°C", "celsius": "°C", "coulomb": "C",
    "farad": "F", "gray": "Gy", "hertz": "Hz", "henry": "H", "joule": "J", "katal": "kat", "lumen": "lm", "lux": "lx",
    "newton": "N", "ohm": "Ω", "pascal": "Pa", "radian": "rad", "siemens": "S", "sievert": "Sv", "steradian": "sr",
    "tesla": "T", "volt": "V", "watt": "W", "weber": "Wb", "astronomicalunit": "au", "bel": "B", "dalton": "Da",
    "day": "d", "decibel": "dB", "degree": "°", "electronvolt": "eV", "hectare": "ha", "hour": "h", "litre": "L",
    "liter": "L", "arcminute": "′", "arcsecond": "″", "minute": "min", "neper": "Np", "tonne": "t", "percent": "%",
    "angstrom": "Å", "bar": "bar", "barn": "b", "knot": "kn", "mmHg": "mmHg", "atomicmassunit": "u", "clight": "c",
    "bit": "bit", "byte": "B", "kWh": "kWh", "dB": "dB",
    # These are not in the package, but documents often declare them.
    "molar": "M", "Molar": "M", "parsec": "pc", "year": "yr", "gauss": "G", "torr": "Torr", "ppm": "ppm", "ppb": "ppb",
}  # fmt: skip
# A unit's symbol as a command, with any prefix: `\nm`, `\GeV`, and `\um` for μm.
_ABBREVIATION = re.compile(r"(?P<prefix>[afpnumcdhkMGTP]?)(?P<unit>mol|Hz|eV|Pa|ohm|[gmsAlLVWJNFHKCT])")
# The powers that stand before their unit, and those that stand after it.
_POWERS_BEFORE = {"square": "2", "cubic": "3"}
_POWERS_AFTER = {"squared": "2", "cubed": "3"}
_UNIT_TOKEN = re.compile(
    r"""
      \\ (?P<power_command> tothe | raiseto ) \s* \{ (?P<power> [^{}]* ) \}     # \tothe{4}
    | \\ (?P<command> [A-Za-z]+ )                                               # \metre
    | (?P<literal> (?: [^\\\s] | \\[^A-Za-z] ) (?: [^\\] | \\[^A-Za-z] )* )    # m/s^2
    """,
    re.VERBOSE,
)
# `^2`, `^{-1}` or `_{eff}`.
_SCRIPT = re.compile(r"(?P<sign>[\^_])(?:\{(?P<braced>[^{}]*)\}|(?P<bare>-?\d+|\w))")
# The `e-3` of `1.5e-3`, with the digit or bracket before it if there is one.
_EXPONENT = re.compile(r"(?P<before>[\d.)]?) ?(?<![A-Za-z\\])[eEdD]\+?(?P<exponent>-?\d+)")
# The x of `2 x 3`.
_TIMES = re.compile(r"(?<=[\d ])x(?=[\d ])")
# The hyphen of `-5`, but not that of `3-5` or `3--5`.
_MINUS = re.compile(r"(?<![\d-])-(?=[\d.])")
# The units that follow their number without a space.
_ANGLE_UNITS = ("°", "′", "″")


def rewrite_number(source: str) -> str:
    r"""Return TeX for a number: `1.5e-3` gives `1.5 × 10\textsuperscript{−3}`."""
    text = source.strip().replace("+-", "±").replace(r"\pm", "±")
    text = " ± ".join(part.strip() for part in text.split("±")).strip()
    text = " × ".join(part.strip() for part in _TIMES.split(text))
    text = _EXPONENT.sub(_rewrite_exponent, text)
    return _rewrite_scripts(_MINUS.sub("−", text))


def _rewrite_exponent(exponent: re.Match[str]) -> str:
    power = f"10^{{{exponent['exponent']}}}"
    return f"{exponent['before']} × {power}" if exponent["before"] else power


def rewrite_angle(source: str) -> str:
    """Return TeX for degrees, minutes and seconds with semicolons between them: `12;30` gives `12°30′`."""
    parts = zip(source.split(";"), _ANGLE_UNITS, strict=False)
    return "".join(rewrite_number(number) + unit for number, unit in parts if number.strip())


def with_unit(number: str, unit_source: str) -> str:
    """Return TeX for a number that is already rewritten, followed by its unit."""
    unit = rewrite_unit(unit_source)
    if unit in _ANGLE_UNITS or not unit or not number:
        return number + unit
    return f"{number} {unit}"


def rewrite_unit(source: str) -> str:
    r"""Return TeX for a unit: `\kilo\metre\per\hour` gives `km h\textsuperscript{−1}`. Unknown commands are kept."""
    factors: list[_Factor] = []
    pending = _Factor()  # collects the prefix and the power that stand before the next unit
    for token in _UNIT_TOKEN.finditer(source):
        command = token["command"] or token["power_command"]
        if command == "per":
            pending.is_inverse = True
        elif command in _PREFIXES:
            pending.symbol += _PREFIXES[command]
        elif command in _POWERS_BEFORE or command == "raiseto":
            pending.power = token["power"] or _POWERS_BEFORE.get(command, "")
        elif factors and (command in _POWERS_AFTER or command == "tothe"):
            factors[-1].power = token["power"] or _POWERS_AFTER.get(command, "")
        else:
            pending.symbol += _find_unit(command) if command else token[0].replace(".", " ")
            pending.is_literal = not command or "\\" in pending.symbol
            factors.append(pending)
            pending = _Factor()
    return _rewrite_scripts(_join_factors([*factors, pending]).strip())


class _Factor(Struct):
    r"""One unit in a product of units, such as the `\per\square\centi\metre` of `\watt\per\square\centi\metre`."""

    symbol: str = ""  # with its prefix
    power: str = ""
    is_inverse: bool = False
    is_literal: bool = False  # it was not written with the package's commands, and so has its own spaces

    def __str__(self) -> str:
        power = f"-{self.power or 1}" if self.is_inverse else self.power
        return f"{self.symbol}^{{{power}}}" if power else self.symbol


def _join_factors(factors: list[_Factor]) -> str:
    """Put a space between units, but not next to literal text, nor inside "°C"."""
    pieces = [str(factors[0])]
    for previous, factor in pairwise(factors):
        is_joined = previous.symbol == "°" or ((previous.is_literal or factor.is_literal) and not factor.is_inverse)
        pieces.append(str(factor) if is_joined else f" {factor}")
    return "".join(pieces)


def _find_unit(command: str) -> str:
    """Return the symbol of the unit that a command names. Any other command is returned as TeX."""
    if command in _UNITS:
        return _UNITS[command]
    if abbreviation := _ABBREVIATION.fullmatch(command):
        return abbreviation["prefix"].replace("u", "μ") + abbreviation["unit"].replace("ohm", "Ω")
    return f"\\{command} "


def _rewrite_scripts(text: str) -> str:
    r"""Return the text with `\textsuperscript` and `\textsubscript` in place of `^` and `_`."""

    def rewrite(script: re.Match[str]) -> str:
        command = "textsuperscript" if script["sign"] == "^" else "textsubscript"
        content = script["bare"] or script["braced"]
        return rf"\{command}{{{content.replace('-', '−')}}}"

    return _SCRIPT.sub(rewrite, text)
