"""Plain text as LaTeX that prints just that text."""

import re
import unicodedata
from collections.abc import Sequence

from coinsgen.reports.latex.scripts import OTHER, WritingScript, stretch_pattern
from coinsgen.reports.latex.symbols import math_for

_REPLACEMENTS = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "`": r"\textasciigrave{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    # Spaces, dashes and marks that the usual fonts lack
    "\u00a0": "~", "\u2009": r"\,", "\u200a": r"\,", "\u202f": r"\,", "‐": "-", "‑": r"\mbox{-}", "‒": "–", "―": "—",
    "⁄": "/", "ʼ": "’", "ʾ": "’", "ʻ": "‘", "ʿ": "‘", "‛": "‘", "‟": "“", "ʹ": "$'$", "ʺ": "$''$",
    "\ufffd": "?",  # a character that the source had lost already, which its reader reports
}  # fmt: skip
#: What pdflatex reads as it stands: ASCII, most of Latin-1 and Latin Extended-A, and common punctuation.
_READ_BY_PDFLATEX = re.compile("[ -~¡-¬®-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-ț–—‘’‚“”„†‡•…‰‹›€№™]")
_ACCENTS = {
    "\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0304": "=", "\u0306": "u", "\u0307": ".",
    "\u0308": '"', "\u030a": "r", "\u030b": "H", "\u030c": "v", "\u0323": "d", "\u0326": "textcommabelow",
    "\u0331": "b",
}  # fmt: skip
#: The marks that some engine has no accent for: a rare letter's cedilla or ogonek, and Vietnamese's horn and hook.
_DRAWN_MARKS = {
    "\u0327": r"\mbox{\ooalign{%s\crcr\hidewidth ¸\hidewidth}}",
    "\u0328": r"\mbox{%s\llap{˛}}",
    "\u031b": r"\mbox{%s\kern-.12em\raisebox{-.15ex}{’}\kern-.12em}",
    "\u0309": r"\mbox{\ooalign{%s\crcr\hidewidth\raisebox{.7ex}{\scriptsize ’}\hidewidth}}",
}
_MARKS_BELOW = "\u0323\u0326\u0331"
#: Letters that pdflatex's fonts lack, each with the nearest that they have.
_NEAREST_LETTERS = {
    "ħ": r"$\hbar$", "Ħ": r"\mbox{\rlap{\kern.2em-}H}", "ŧ": r"\mbox{\rlap{-}t}", "Ŧ": r"\mbox{\rlap{\kern.2em-}T}",
    "ĸ": r"\textsc{k}", "ə": r"\rotatebox[origin=c]{180}{e}", "Ə": r"\rotatebox[origin=c]{180}{\LARGE e}",
    "ɛ": r"$\varepsilon$", "ɔ": r"\rotatebox[origin=c]{180}{c}", "ȷ": r"\j{}",
}  # fmt: skip
_SCRIPT_COMMANDS = {"<super>": "textsuperscript", "<sub>": "textsubscript"}
# A character with its combining marks.
_CLUSTER = re.compile(".[\u0300-\u036f\ufe20-\ufe2f]*", re.DOTALL)
# The place between two characters that TeX's fonts would join into another, as "--" into a dash.
_LIGATURE = re.compile("(?<=[-–])(?=-)|(?<=,)(?=,)|(?<=[!?‘])(?=‘)|(?<=’)(?=’)|(?<=<)(?=<)|(?<=>)(?=>)")
_NO_LIGATURE = r"\kern0pt{}"  # lualatex sees through empty braces alone


class LatexEscaper:
    """Escapes the texts of one report, and keeps track of the scripts for which it will need fonts."""

    def __init__(self) -> None:
        #: Each stretch of text so far that pdflatex cannot print, after its script.
        self.foreign: list[tuple[WritingScript, str]] = []

    def escape(self, text: str, scripts: Sequence[WritingScript]) -> str:
        """Return the text as LaTeX, with each stretch in one of the scripts inside that script's command."""
        if text.isascii():
            return self._latin(text)
        pieces, position = [], 0
        for stretch in re.finditer("|".join(f"({stretch_pattern(script)})" for script in scripts), text):
            script = scripts[(stretch.lastindex or 1) - 1]
            pieces += [self._latin(text[position : stretch.start()]), self._in_script(script, stretch[0])]
            position = stretch.end()
        return "".join(pieces) + self._latin(text[position:])

    def _in_script(self, script: WritingScript, text: str) -> str:
        self.foreign.append((script, text))
        return rf"\coinsgen{script.name}{{{_NO_LIGATURE.join(_LIGATURE.split(text))}}}"

    def _latin(self, text: str) -> str:
        pieces = _LIGATURE.split(text)
        return _NO_LIGATURE.join("".join(map(self._character, _CLUSTER.findall(piece))) for piece in pieces)

    def _character(self, cluster: str) -> str:
        if cluster in _REPLACEMENTS:
            return _REPLACEMENTS[cluster]
        if _READ_BY_PDFLATEX.fullmatch(cluster):
            return cluster
        if math := math_for(cluster):
            return f"${math}$"
        if imitation := _NEAREST_LETTERS.get(cluster) or _with_accents(cluster):
            return rf"\coinsgenletter{{{cluster}}}{{{imitation}}}" if len(cluster) == 1 else imitation
        if len(cluster) > 1:
            return "".join(map(self._character, cluster))
        if unicodedata.category(cluster) == "Cf":  # a hint about joining or direction, which prints nothing
            return ""
        # A ligature, a Roman numeral, a raised digit or the like can be spelled with ordinary characters.
        spelled = unicodedata.normalize("NFKC", cluster)
        if spelled == cluster:
            return self._in_script(OTHER, cluster)
        command = _SCRIPT_COMMANDS.get(unicodedata.decomposition(cluster).partition(" ")[0])
        return rf"\{command}{{{self._latin(spelled)}}}" if command else self._latin(spelled)


def _with_accents(cluster: str) -> str:
    r"""Return a Latin letter built with accent commands, such as `\d{\^{e}}` for "ệ", or "" if that cannot be done."""
    letter, *marks = list(unicodedata.normalize("NFD", cluster))
    if not (marks and letter.isalpha() and _READ_BY_PDFLATEX.fullmatch(letter)):
        return ""
    if not all(mark in _ACCENTS or mark in _DRAWN_MARKS for mark in marks):
        return ""
    tex = letter
    # TeX puts an accent above a single character only, so those go on first, and as far as possible ready-made.
    for mark in sorted(marks, key=lambda mark: (mark in _DRAWN_MARKS, mark in _MARKS_BELOW)):
        composed = unicodedata.normalize("NFC", tex + mark)
        if _READ_BY_PDFLATEX.fullmatch(composed):
            tex = composed
        elif mark in _DRAWN_MARKS:
            tex = _DRAWN_MARKS[mark] % tex
        elif mark in _MARKS_BELOW or tex.isascii():
            tex = rf"\{_ACCENTS[mark]}{{{tex}}}"
        else:
            tex = rf"\mbox{{\ooalign{{{tex}\crcr\hidewidth\raisebox{{.45ex}}{{\{_ACCENTS[mark]}{{}}}}\hidewidth}}}}"
    return tex
