r"""Restore TeX that an exporter took for plain text and escaped, as Zotero, DBLP, Mendeley, Springer and Pure do.

For example, Zotero exports the title `$\alpha_1$` as `\${\textbackslash}alpha\_1\$`.
"""

import re

# `\$`, `{\$}`, `{\textdollar}` or `\textdollar{}`. In `\${}`, the braces say that the sign itself is meant.
_DOLLAR = r"(?: \{\\\$\} | \\\$(?!\{\}) | \{\\textdollar\} | \\textdollar(?:\{\}|\b[ ]?) )"
# A bound on the length of a formula keeps the search linear when a dollar sign has no partner.
_MAX_FORMULA_LENGTH = 600
_ESCAPED_FORMULA = re.compile(
    rf"""
    (?P<opening> {_DOLLAR}{{1,2}} )
    (?P<formula> (?: (?!{_DOLLAR}) . ){{1,{_MAX_FORMULA_LENGTH}}} )
    (?P=opening)
    """,
    re.VERBOSE,
)
_ESCAPE = re.compile(
    r"""
      (?P<backslash> \$\\backslash\$ | \\backslash | \\textbackslash[ ]? )
    | (?P<circumflex> \\textasciicircum[ ]? | \\\^ )
    | \\ (?P<character> [_{}] )
    | \\ (?P<name> textbraceleft | textbraceright | lbrace | rbrace | textunderscore ) [ ]?
    | [{}]    # a brace that is not escaped was added by the exporter
    """,
    re.VERBOSE,
)
_NAMED_CHARACTERS = {"textbraceleft": "{", "lbrace": "{", "textbraceright": "}", "rbrace": "}", "textunderscore": "_"}
# What prices and prose never have between two dollar signs.
_SIGN_OF_FORMULA = re.compile(
    r"""
      \\[A-Za-z] | [\^_]                    # a command, a superscript or a subscript
    | ^ [ ]? [A-Za-z] [ ]? $                # one variable: k
    | ^ [A-Za-z] (?: \( \S+ \) | [ ]?=[ ]?[\w/.]+ ) $    # O(n), n = 2
    """,
    re.VERBOSE,
)
# Two ordinary words in a row, which show that the dollar signs are those of prices: "\$5 for \TeX{} and not \$9".
_PROSE = re.compile(r"(?<![\\A-Za-z])[A-Za-z]{2,} [a-z]{2,}")
# Mendeley writes a line break as the two characters of a program's "\n" or "\r".
_ESCAPED_LINE_BREAK = re.compile(r"\$\\backslash\$[nr](?![a-z])")


def unescape_tex(text: str) -> str:
    """Return the text with escaped formulas restored. Dollar signs around anything else stay escaped."""
    if r"\$" in text or r"\textdollar" in text:
        text = _ESCAPED_FORMULA.sub(_restore_formula, text)
    if r"$\backslash$" in text:
        text = _ESCAPED_LINE_BREAK.sub(" ", text)
    return text


def _restore_formula(escaped: re.Match[str]) -> str:
    formula = _ESCAPE.sub(_unescape, escaped["formula"])
    is_whole = "$" not in formula and formula.count("{") == formula.count("}")
    is_between_prices = formula[:1].isdigit() and escaped.string[escaped.end() : escaped.end() + 1].isdigit()
    if is_whole and not is_between_prices and not _PROSE.search(formula) and _SIGN_OF_FORMULA.search(formula):
        return rf"\({formula}\)"
    return escaped[0]


def _unescape(escape: re.Match[str]) -> str:
    if escape["backslash"]:
        return "\\"
    if escape["circumflex"]:
        return "^"
    return escape["character"] or _NAMED_CHARACTERS.get(escape["name"], "")
