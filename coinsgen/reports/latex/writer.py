"""Writing a report's headings and references as LaTeX."""

import re
import textwrap
from collections.abc import Sequence

from coinsgen.model import Diagnostics, Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.model.richtext import Math, Style
from coinsgen.model.writing import language_tag
from coinsgen.reports.latex import preamble
from coinsgen.reports.latex.escaping import LatexEscaper
from coinsgen.reports.latex.formulas import UnsupportedFormulaError, safe_formula
from coinsgen.reports.latex.scripts import WritingScript, scripts_for
from coinsgen.reports.report import Report, ReportItem
from coinsgen.reports.runs import TextRun, by_link, flatten

_HEADING_COMMANDS = ("coinsgentitle", "coinsgenheading", "coinsgensubheading", "coinsgensubsubheading")
_STYLE_COMMANDS = {
    Style.SUBSCRIPT: "textsubscript",
    Style.SUPERSCRIPT: "textsuperscript",
    Style.CODE: "texttt",
    Style.SMALL_CAPS: "textsc",
    Style.ITALIC: "textit",
    Style.BOLD: "textbf",
}
_SPECIAL_IN_URL = re.compile("[%#&]")
# A piece of a printed URL, after which a line may break: up to a slash or the like, or else 20 characters.
_PIECE_OF_URL = re.compile(r".{1,20}?[/.&=_?-]+(?=.)|.{1,20}")
_LINE_WIDTH = 100


def write_latex_report(report: Report, diagnostics: Diagnostics) -> str:
    """Return the report as a LaTeX file, and warn of text that pdflatex cannot print and of simplified formulas."""
    body = _LatexBody(report, diagnostics)
    widest_label = report.widest_label
    blocks = [body.heading(0, report.title)] if report.title else []
    for part in report.parts:
        blocks += [body.heading(level, text) for level, text in part.headings]
        items = "\n".join(map(body.item, part.items))
        blocks.append(f"\\begin{{coinsgenlist}}{{{widest_label}}}\n{items}\n\\end{{coinsgenlist}}")
    scripts = list(dict.fromkeys(script for script, _ in body.escaper.foreign))
    return preamble.opening(report, scripts) + "\n" + "\n\n".join([*blocks, preamble.CLOSING]) + "\n"


class _LatexBody:
    def __init__(self, report: Report, diagnostics: Diagnostics) -> None:
        self.escaper = LatexEscaper()
        self._report = report
        self._diagnostics = diagnostics

    def heading(self, level: int, text: str) -> str:
        known = len(self.escaper.foreign)
        tex = self.escaper.escape(text, scripts_for(text, self._report.language))
        self._warn_of_foreign_text(known, Origin(), "")
        return rf"\{_HEADING_COMMANDS[level]}{{{tex}}}"

    def item(self, item: ReportItem) -> str:
        known = len(self.escaper.foreign)
        scripts = scripts_for(item.reference.plain, language_tag(item.entry.language) or self._report.language)
        # The label is always given, or else a reference that opens with a bracket would be taken for it.
        label = self._report.label(item.number)
        tex = rf"\item[{{{label}}}] " if label else r"\item[] "
        for href, runs in by_link(flatten(item.reference.nodes, keep_formulas=True)):
            text = "".join(self._run(run, item, scripts) for run in runs)
            url = _SPECIAL_IN_URL.sub(r"\\\g<0>", href.replace("~", "%7E"))
            tex += rf"\href{{{url}}}{{{text}}}" if href else text
        self._warn_of_foreign_text(known, item.entry.origin, item.entry.key)
        # TeX limits the length of a line, and some papers have thousands of authors.
        return textwrap.fill(tex, _LINE_WIDTH, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False)

    def _run(self, run: TextRun, item: ReportItem, scripts: Sequence[WritingScript]) -> str:
        if run.formula:
            tex = self._formula(run.formula, item, scripts)
        elif run.href and run.text.isascii() and " " not in run.text:
            pieces = _PIECE_OF_URL.findall(run.text)
            tex = r"\allowbreak{}".join(self.escaper.escape(piece, scripts) for piece in pieces)
        else:
            tex = self.escaper.escape(run.text, scripts)
        for style, command in _STYLE_COMMANDS.items():
            if style in run.styles:
                tex = rf"\{command}{{{tex}}}"
        return tex

    def _formula(self, formula: Math, item: ReportItem, scripts: Sequence[WritingScript]) -> str:
        try:
            return rf"\({safe_formula(formula.source)}\)"
        except UnsupportedFormulaError as error:
            message = f"the formula {quoted(formula.source)} has {error}, so it is written as ordinary text"
            self._diagnostics.warn("plain-formula", message, item.entry.origin, item.entry.key)
            return "".join(self._run(run, item, scripts) for run in flatten(formula.children))

    def _warn_of_foreign_text(self, known: int, origin: Origin, key: str) -> None:
        """Warn if the escaper has met more than `known` stretches of text that pdflatex cannot print."""
        if len(self.escaper.foreign) > known:
            _, text = self.escaper.foreign[known]
            message = f"pdflatex cannot print {quoted(text, 30)}; use lualatex or xelatex, with a font that has it"
            self._diagnostics.warn("needs-unicode-tex", message, origin, key)
