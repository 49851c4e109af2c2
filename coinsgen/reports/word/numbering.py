"""Word's automatic numbers for the works of a report."""

from itertools import pairwise

from docx.document import Document
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from coinsgen.reports.report import Report
from coinsgen.reports.word.template import hanging_indent


class AutomaticNumbers:
    """Lists that Word counts itself, so that the numbers stay right when somebody adds or removes a work."""

    def __init__(self, document: Document, report: Report) -> None:
        self._lists = document.part.numbering_part.element
        self._definition_id = 1 + max(map(int, self._lists.xpath("w:abstractNum/@w:abstractNumId")))
        self._list_id = 0
        self._next_number = 0
        indent = hanging_indent(report).twips
        definition = f"""
            <w:abstractNum {nsdecls("w")} w:abstractNumId="{self._definition_id}">
              <w:multiLevelType w:val="singleLevel"/>
              <w:lvl w:ilvl="0">
                <w:start w:val="1"/>
                <w:numFmt w:val="decimal"/>
                <w:lvlText w:val="{report.label_pattern.format("%1")}"/>
                <w:lvlJc w:val="left"/>
                <w:pPr>
                  <w:tabs><w:tab w:val="num" w:pos="{indent}"/></w:tabs>
                  <w:ind w:left="{indent}" w:hanging="{indent}"/>
                </w:pPr>
              </w:lvl>
            </w:abstractNum>"""
        # Word refuses a definition that comes after a list.
        self._lists.xpath("w:abstractNum")[-1].addnext(parse_xml(definition))

    def list_id(self, number: int) -> int:
        """Return the id of the list in which the next paragraph will have this number."""
        if number != self._next_number:
            started = self._lists.add_num(self._definition_id)
            started.add_lvlOverride(0).add_startOverride(number)
            self._list_id = started.numId
        self._next_number = number + 1
        return self._list_id


def word_can_count(report: Report) -> bool:
    """Tell whether the report has numbers that only go up or start again. Word cannot count down."""
    numbers = [0, *(item.number for item in report.items)]
    return any(numbers) and all(number in (1, previous + 1) for previous, number in pairwise(numbers))
