r"""Rewrite the chemical formulas of the packages mhchem and chemformula, such as `\ce{SO4^2-}`, as ordinary TeX."""

import re

_SIGNS = {
    "->": "→", "<-": "←", "<->": "↔", "<=>": "⇌", "<=>>": "⇌", "<<=>": "⇌", "<-->": "⇄", "*": "·", ".": "·",
}  # fmt: skip
_ARROW = re.compile(r"(<=>>|<<=>|<-->|<=>|<->|->|<-)")
_SCRIPT = re.compile(
    r"""
      \$ [^$]* \$ | \\[A-Za-z]+                                     # TeX, which is left as it is
    | \^ (?: \{ (?P<braced_superscript> [^{}]* ) \}                 # ^{2+}
           | (?P<superscript> \d*[+-] | \d+ | [IVX]+ | \w ) )       # ^2-, ^14, ^III
    | _ (?: \{ (?P<braced_subscript> [^{}]* ) \}                    # _{1-x}
          | (?P<subscript> \d+ | \w ) )                             # _x
    | (?<=[A-Za-z)\]}]) (?P<count> \d+ (?: \.\d+ (?!\d|H2O) )? )    # the 2 of H2O, the 0.7 of La0.7
    | (?<=[\w)\]]) (?P<charge> [+-] ) (?= $ | [/,)\]] | \([a-z]+\) )    # Na+, Cl-(aq), but not the bond of C-H
    | (?P<dot> [*.] ) (?= \d*[A-Z] )                                # CuSO4*5H2O
    | (?<![\w.]) \d+ \. \d+                                         # an amount: 0.5H2O
    | (?P<triple_bond> \# )
    """,
    re.VERBOSE,
)
# A superscript that ends in a sign, or a sign that ends a formula: `SO4^2-`, `Fe^{3+}`, `NH4+`.
_CHARGE = re.compile(r"\^\{?\d*[+-]|\d[+-]$")
_SCRIPT_CHARACTERS = "0123456789+-"
_SUBSCRIPTS = str.maketrans(_SCRIPT_CHARACTERS, "₀₁₂₃₄₅₆₇₈₉₊₋")
_SUPERSCRIPTS = str.maketrans(_SCRIPT_CHARACTERS, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻")


def rewrite_chemistry(source: str) -> str:
    r"""Return TeX for a formula or a reaction: `H2O` gives `H\textsubscript{2}O`."""
    words = _ARROW.sub(r" \1 ", source).split()
    return " ".join(_SIGNS.get(word) or _rewrite_species(word) for word in words)


def _rewrite_species(species: str) -> str:
    """Return TeX for one molecule or ion.

    An ion gets Unicode's raised and lowered characters. Where markup is lost, "CO2" still reads well, but "SO42-"
    does not.
    """
    is_ion = _CHARGE.search(species) is not None

    def rewrite(part: re.Match[str]) -> str:
        if raised := part["braced_superscript"] or part["superscript"] or part["charge"]:
            return _write_script(raised, "textsuperscript", _SUPERSCRIPTS if is_ion else None)
        if lowered := part["braced_subscript"] or part["subscript"] or part["count"]:
            return _write_script(lowered, "textsubscript", _SUBSCRIPTS if is_ion else None)
        if part["dot"]:
            return "·"
        return "≡" if part["triple_bond"] else part[0]

    return _SCRIPT.sub(rewrite, species)


def _write_script(text: str, command: str, characters: dict[int, int] | None) -> str:
    """Return raised or lowered text in Unicode's `characters` if those are given and suffice, or else as a command."""
    if characters and not text.strip(_SCRIPT_CHARACTERS):
        return text.translate(characters)
    return rf"\{command}{{{text.replace('-', '−')}}}"
