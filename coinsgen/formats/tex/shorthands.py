"""Expand the shorthands that LaTeX's babel package gives the straight quotation mark in German, Dutch and Russian.

A bibliography does not say whether they are on, so a mark is a shorthand only where it cannot be a quotation mark.
"""

import re

from coinsgen.formats.tex.symbols import ACCENTS, add_accent

# A straight quotation mark that is not the accent command of `M\"uller`.
_BARE_MARK = re.compile(r'"(?<!\\")')
# A bound on the length of a quotation keeps the search linear when marks are never closed.
_MAX_QUOTATION_LENGTH = 500
_QUOTATION = re.compile(
    rf"""
    (?<!\\) "
    (?: ` (?P<german> .{{1,{_MAX_QUOTATION_LENGTH}}}? ) "'        # "`Seile"'
      | < (?P<french> [^<>]{{1,{_MAX_QUOTATION_LENGTH}}}? ) ">    # "<cordes">
    )
    """,
    re.VERBOSE,
)
_SHORTHAND = re.compile(
    rf"""
      # An ordinary quotation is passed over, since its closing mark may stand before anything: "Open"-source.
      (?P<quotation>
        (?: (?<![\w\\}})]) " (?![\s"]|--) | „ | (?<!\S) “ | `` )
        (?: [^"“”\\] | \\. ){{1,{_MAX_QUOTATION_LENGTH}}} (?<!\s) " (?![^\W\d])
        (?! =[^\W\d] )    # but "= before a letter is a hyphen even here
      )
    | (?<=[\w}}).]) (?P<hyphen> "= | "~(?=\w) )             # empirisch"=kritisch, I"~Punkt
    | (?<=[^\W\d]) (?P<break_point> "[-|] ) (?=[a-zäöüß])   # Auf"|lage, Ur"-instinkt
    | (?<=[\w/-]) (?P<empty> "" ) (?=\w)                    # Ein-/""Ausgabe
    | (?<![^\s~]) (?P<dash> "--[-*] )                       # Russian: Канат "--- это
    | (?<=\w) (?P<name_dash> "--~ )                         # Russian: Менделеева"--~Клапейрона
    | (?<=[^\W\d]) " (?P<vowel> [aouAOU] ) (?=[^\W\d]|"s)   # M"uller
    | (?: (?<=[aeiou]) "[sz] (?=[a-z]) | (?<=au|ei) "[sz] ) (?P<sharp_s>)    # Stra"se, Gau"s
    """,
    re.VERBOSE,
)
_REPLACEMENTS = {"hyphen": "-", "break_point": "", "empty": "", "dash": "—", "name_dash": "—", "sharp_s": "ß"}


def expand_shorthands(text: str) -> str:
    """Return TeX with the characters that babel's shorthands stand for: `E"=Mail` gives `E-Mail`."""
    if not _BARE_MARK.search(text):
        return text
    return _SHORTHAND.sub(_expand_shorthand, _QUOTATION.sub(_expand_quotation, text))


def _expand_quotation(quotation: re.Match[str]) -> str:
    if quotation["german"]:
        return f"„{quotation['german']}“"
    return f"«{quotation['french']}»"


def _expand_shorthand(shorthand: re.Match[str]) -> str:
    if shorthand["vowel"]:
        return add_accent(shorthand["vowel"], ACCENTS['"'])
    return _REPLACEMENTS.get(shorthand.lastgroup or "", shorthand[0])
