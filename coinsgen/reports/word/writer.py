"""Writing a report's headings and references as the paragraphs of a Word document."""

import re
from collections.abc import Sequence
from typing import Any

from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.text.font import Font

from coinsgen.model import Diagnostics
from coinsgen.model.richtext import Style
from coinsgen.model.writing import (
    could_be_in,
    has_left_to_right,
    has_right_to_left,
    is_right_to_left_language,
    language_tag,
    starts_right_to_left,
)
from coinsgen.reports.report import Report, ReportItem
from coinsgen.reports.runs import TextRun, by_link, flatten
from coinsgen.reports.word import template
from coinsgen.reports.word.numbering import AutomaticNumbers, word_can_count

#: The properties of a font that each style sets. Word has separate ones for scripts such as Arabic.
_FONT_PROPERTIES: dict[Style, dict[str, object]] = {
    Style.ITALIC: {"italic": True, "cs_italic": True},
    Style.BOLD: {"bold": True, "cs_bold": True},
    Style.SMALL_CAPS: {"small_caps": True},
    Style.CODE: {"name": "Courier New"},
    Style.SUBSCRIPT: {"subscript": True},
    Style.SUPERSCRIPT: {"superscript": True},
}
_WORD_WITH_SPACE = re.compile(r"\S+\s*|\s+")


def write_word_report(report: Report, diagnostics: Diagnostics) -> bytes:
    """Return the report as a .docx file. The same report always gives the same bytes."""
    body = _WordBody(report)
    if report.title:
        body.add_heading(0, report.title)
    for part in report.parts:
        for level, text in part.headings:
            body.add_heading(level, text)
        for item in part.items:
            body.add_reference(item)
    return template.saved(body.document)


class _WordBody:
    """Adds python-docx's elements to a document. Its higher methods search the whole document at each call."""

    def __init__(self, report: Report) -> None:
        self.document = template.new_document(report)
        self._report = report
        self._end = self.document.element.body.sectPr
        self._numbers = AutomaticNumbers(self.document, report) if word_can_count(report) else None
        self._is_numbered = bool(report.widest_label)
        self._link_count = 0

    def add_heading(self, level: int, text: str) -> None:
        paragraph = self._add_paragraph(template.HEADING_STYLES[level], text)
        _add_runs(paragraph, [TextRun(text)], language="")

    def add_reference(self, item: ReportItem) -> None:
        paragraph = self._add_paragraph(template.REFERENCE_STYLE, item.reference.plain)
        if self._numbers:
            numbering = paragraph.pPr.get_or_add_numPr()
            numbering.get_or_add_ilvl().val = 0
            numbering.get_or_add_numId().val = self._numbers.list_id(item.number)
        elif item.number:
            paragraph.add_r().text = f"{self._report.label(item.number)}\t"
        for href, runs in by_link(flatten(item.reference.nodes)):
            _add_runs(self._add_link(paragraph, href) if href else paragraph, runs, self._own_language(item))

    def _add_paragraph(self, style: str, text: str) -> Any:
        paragraph: Any = OxmlElement("w:p")
        paragraph.style = style
        # Numbers must all stand on one side, so in a numbered list the report's language decides.
        is_turned = (
            is_right_to_left_language(self._report.language) if self._is_numbered else starts_right_to_left(text)
        )
        if is_turned:
            paragraph.pPr.append(OxmlElement("w:bidi"))
        self._end.addprevious(paragraph)
        return paragraph

    def _add_link(self, paragraph: Any, url: str) -> Any:
        self._link_count += 1
        name = f"link{self._link_count}"
        self.document.part.rels.add_relationship(RELATIONSHIP_TYPE.HYPERLINK, url, name, is_external=True)
        link = OxmlElement("w:hyperlink", {qn("r:id"): name})
        paragraph.append(link)
        return link

    def _own_language(self, item: ReportItem) -> str:
        """Return the work's language if it is not the report's, for Word's spelling checker and choice of font."""
        tag = language_tag(item.entry.language)
        return tag if tag != self._report.language and could_be_in(item.entry.title.plain, tag) else ""


def _add_runs(parent: Any, runs: Sequence[TextRun], language: str) -> None:
    for run in runs:
        for text, is_right_to_left in _by_direction(run.text):
            element = parent.add_r()
            element.add_t(text)
            if run.href:
                element.style = template.LINK_STYLE
            font = Font(element)
            for style in sorted(run.styles):
                for name, value in _FONT_PROPERTIES[style].items():
                    setattr(font, name, value)
            if is_right_to_left:
                font.rtl = True
            if language:
                attributes = {qn(template.language_attribute(language)): language}
                element.get_or_add_rPr().append(OxmlElement("w:lang", attributes))


def _by_direction(text: str) -> list[tuple[str, bool]]:
    """Split text where its direction changes, which Word must be told. A word without letters follows the last."""
    if not has_right_to_left(text):
        return [(text, False)]
    stretches = [("", starts_right_to_left(text))]
    for word in _WORD_WITH_SPACE.findall(text):
        previous, was_right_to_left = stretches[-1]
        is_right_to_left = has_right_to_left(word) or (was_right_to_left and not has_left_to_right(word))
        if is_right_to_left == was_right_to_left:
            stretches[-1] = (previous + word, is_right_to_left)
        else:
            stretches.append((word, is_right_to_left))
    return [stretch for stretch in stretches if stretch[0]]
