"""A report as plain text, with one reference a line, to be pasted into a form or an e-mail."""

import unicodedata
from collections.abc import Iterable

from coinsgen.model import Diagnostics
from coinsgen.model.richtext import Style
from coinsgen.reports.report import Report, ReportItem
from coinsgen.reports.runs import TextRun, flatten

#: What underlines the title, and the headings of each level. The lowest level has no line.
_UNDERLINES = ("=", "-", "~", "")
#: For raised and for lowered text: the characters that Unicode has such a form of, and the sign for any others.
_SCRIPT_FORMS = {
    Style.SUPERSCRIPT: (dict(zip("0123456789+-−=()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾", strict=True)), "^"),
    Style.SUBSCRIPT: (dict(zip("0123456789+-−=()", "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎", strict=True)), "_"),
}


def write_text_report(report: Report, diagnostics: Diagnostics) -> str:
    """Return the report without markup."""
    blocks = [_heading(0, report.title)] if report.title else []
    for part in report.parts:
        blocks += [_heading(level, text) for level, text in part.headings]
        blocks += [_line(item, report) for item in part.items]
    return "\n\n".join(blocks) + "\n"


def _heading(level: int, text: str) -> str:
    width = sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)
    return f"{text}\n{_UNDERLINES[level] * width}".rstrip()


def _line(item: ReportItem, report: Report) -> str:
    text = _plain(flatten(item.reference.nodes, keep_formulas=True), in_formula=False)
    return f"{report.label(item.number)} {text}".strip()


def _plain(runs: Iterable[TextRun], *, in_formula: bool) -> str:
    texts = []
    for run in runs:
        if run.formula:
            texts.append(_plain(flatten(run.formula.children), in_formula=True))
        else:
            texts.append(_raised_or_lowered(run, in_formula))
    return "".join(texts)


def _raised_or_lowered(run: TextRun, in_formula: bool) -> str:
    """Return the "₂" of "CO₂", or the "^(n+1)" of a formula. The "nd" of "2nd" needs no sign."""
    for style, (forms, sign) in _SCRIPT_FORMS.items():
        if style not in run.styles:
            continue
        if all(character in forms for character in run.text):
            return "".join(forms[character] for character in run.text)
        if in_formula:
            return sign + (run.text if len(run.text) == 1 else f"({run.text})")
    return run.text
