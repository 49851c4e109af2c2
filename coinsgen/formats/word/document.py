"""The text of a Word document as its reader sees it: with tracked changes accepted, and without hidden text."""

import re
from collections.abc import Iterator
from itertools import count
from xml.etree.ElementTree import Element

from msgspec import Struct

from coinsgen.formats.references import Face, Run
from coinsgen.model import Origin
from coinsgen.model.errors import InputError
from coinsgen.model.text import clean
from coinsgen.utils.decoding import detect_utf16_or_32
from coinsgen.utils.xml_files import MalformedXmlError, parse_element
from coinsgen.utils.zip_files import read_member

#: The most paragraphs and line breaks in a document. Each is parsed, and a long CV has a tenth as many.
MAX_PARAGRAPHS = 30_000
#: The most characters of text, which is over a thousand pages.
MAX_CHARACTERS = 5_000_000

# What tracked changes remove, a second copy of a drawing for older programs, and the reading aids above Japanese.
_UNSEEN = frozenset({"del", "moveFrom", "Fallback", "pPr", "rt"})
# The text for each element that stands for a character.
_CHARACTERS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_OFF = frozenset({"0", "false", "off"})
# Word keeps the names of its own styles in English, whatever language it shows: "heading 1" or "Title".
_HEADING_STYLE = re.compile(r"heading \d|(?:sub)?title|toc \d", re.IGNORECASE)
# A field that is a link: HYPERLINK "https://example.org"
_LINK_FIELD = re.compile(r'HYPERLINK\s+"([^"]+)"')
_SPACES = re.compile(r"\s+")
# Styles are based on one another. Real chains have two or three, and a damaged file's may be a circle.
_MAX_STYLE_CHAIN = 10


class WordLine(Struct):
    """The text of a paragraph between soft line breaks."""

    number: int  # of its paragraph, counting from 1
    runs: list[Run] = []
    addresses: list[str] = []  # where its links lead


class WordBlock(Struct):
    """A paragraph, or a table's row whose cells have a paragraph each. An empty paragraph has no lines."""

    lines: list[WordLine]
    is_heading: bool = False
    is_item: bool = False  # it is a row, or Word gives it a number or a bullet


def read_blocks(data: bytes, file: str) -> list[WordBlock]:
    """Return the paragraphs and rows of a document's body. Raise `InputError` if it cannot be read."""
    body = _part(data, "word/document.xml", file)
    if body.tag != "document":
        raise InputError("not-text", "this is not a Word document; save it again as .docx", Origin(file))
    paragraphs = sum(1 for element in body.iter() if element.tag in {"p", "br", "cr"})
    if paragraphs > MAX_PARAGRAPHS or sum(len(text.text or "") for text in body.iter("t")) > MAX_CHARACTERS:
        message = f"this has over {MAX_PARAGRAPHS:,} paragraphs or {MAX_CHARACTERS:,} characters; split it"
        raise InputError("too-large", message, Origin(file))
    styles, links = _part(data, "word/styles.xml", file), _part(data, "word/_rels/document.xml.rels", file)
    return list(_WordBodyReader(styles, links).blocks(body))


def _part(data: bytes, name: str, file: str) -> Element:
    """Return the root of one of the document's XML files without prefixes, or an empty element if there is none."""
    content = read_member(data, name, file)
    if not content:
        return Element("")
    try:
        root = parse_element(content.decode(detect_utf16_or_32(content) or "utf-8-sig", "replace"))
    except MalformedXmlError as error:
        raise InputError("not-text", f"this document {error}; save it again from Word", Origin(file)) from None
    for element in root.iter():
        element.tag = element.tag.rpartition(":")[2]
        element.attrib = {name.rpartition(":")[2]: value for name, value in element.items()}
    return root


class _WordBodyReader:
    """Walks through the body, given the document's styles and the targets of its links."""

    def __init__(self, styles: Element, links: Element) -> None:
        self._styles = {style.get("styleId"): style for style in styles.iter("style")}
        self._links = {link.get("Id"): link.get("Target", "") for link in links}
        self._numbers = count(1)
        self._style_settings: dict[tuple[str | None, str], Element | None] = {}

    def blocks(self, parent: Element) -> Iterator[WordBlock]:
        """Yield the blocks below an element, in order."""
        unfinished: list[Element] = []  # paragraphs whose end was deleted, so that they join the next
        for child in parent:
            if child.tag == "p":
                unfinished.append(child)
                if child.find("pPr/rPr/del") is None:
                    yield from self._paragraph(unfinished)
                    unfinished = []
            elif child.tag == "tr":
                yield from self._row(child)
            elif child.tag not in _UNSEEN:
                yield from self.blocks(child)
        if unfinished:
            yield from self._paragraph(unfinished)

    def _row(self, row: Element) -> Iterator[WordBlock]:
        """Yield a row as one block. If a cell has several paragraphs, the table only lays out the page."""
        if row.find("trPr/del") is not None:
            return
        cells = [list(self.blocks(cell)) for cell in row]
        filled = [[block for block in cell if block.lines] for cell in cells]
        if all(len(cell) <= 1 for cell in filled):
            yield WordBlock([line for cell in filled for block in cell for line in block.lines], is_item=True)
            return
        for cell in cells:
            yield from cell
            yield WordBlock([])

    def _paragraph(self, parts: list[Element]) -> Iterator[WordBlock]:
        """Yield a paragraph, and then those in any text box that is anchored in it."""
        paragraph = parts[-1]
        style = _value(paragraph.find("pPr/pStyle"))
        lines = [WordLine(next(self._numbers))]
        text_boxes: list[Element] = []
        for part in parts:
            self._read_content(part, style, lines, text_boxes, is_link=False)
        is_heading = bool(_HEADING_STYLE.fullmatch(_value(self._style_setting(style, "name")) or ""))
        is_item = paragraph.find("pPr/numPr") is not None or self._style_setting(style, "pPr/numPr") is not None
        yield WordBlock([line for line in lines if any(run.text.strip() for run in line.runs)], is_heading, is_item)
        for text_box in text_boxes:
            yield from self.blocks(text_box)

    def _read_content(
        self, parent: Element, style: str | None, lines: list[WordLine], text_boxes: list[Element], *, is_link: bool
    ) -> None:
        """Add the text and the links below an element to `lines`. `style` is that of the paragraph."""
        face = self._face(parent, style) if parent.tag == "r" else 0
        for child in parent:
            if child.tag == "txbxContent":
                text_boxes.append(child)
            elif child.tag == "t":
                _add_text(lines[-1], clean(child.text or ""), face | (Face.LINK if is_link else 0))
            elif _CHARACTERS.get(child.tag) == "\n":
                lines.append(WordLine(lines[-1].number))
            elif child.tag in _CHARACTERS:
                _add_text(lines[-1], _CHARACTERS[child.tag], face)
            elif child.tag == "instrText":
                lines[-1].addresses += _LINK_FIELD.findall(child.text or "")
            elif child.tag not in _UNSEEN and not (child.tag == "r" and self._is_on(child, style, "vanish")):
                lines[-1].addresses += _LINK_FIELD.findall(child.get("instr", ""))
                if child.tag == "hyperlink" and child.get("id") in self._links:
                    lines[-1].addresses.append(self._links[child.get("id")])
                self._read_content(child, style, lines, text_boxes, is_link=is_link or child.tag == "hyperlink")

    def _face(self, run: Element, paragraph_style: str | None) -> int:
        faces = (("i", Face.ITALIC), ("b", Face.BOLD))
        return sum(face for name, face in faces if self._is_on(run, paragraph_style, name))

    def _is_on(self, run: Element, paragraph_style: str | None, name: str) -> bool:
        """Tell whether a run has a property such as "i", by itself, by its character style or by its paragraph's."""
        setting = run.find(f"rPr/{name}")
        for style in (_value(run.find("rPr/rStyle")), paragraph_style):
            if setting is None:
                setting = self._style_setting(style, f"rPr/{name}")
        return setting is not None and setting.get("val") not in _OFF

    def _style_setting(self, style_id: str | None, path: str) -> Element | None:
        """Return the element at a path in a style, or in the nearest style that it is based on."""
        key = (style_id, path)
        if key not in self._style_settings:
            setting = None
            for _ in range(_MAX_STYLE_CHAIN):
                if setting is None and style_id and style_id in self._styles:
                    setting = self._styles[style_id].find(path)
                    style_id = _value(self._styles[style_id].find("basedOn"))
            self._style_settings[key] = setting
        return self._style_settings[key]


def _value(element: Element | None) -> str | None:
    return None if element is None else element.get("val")


def _add_text(line: WordLine, text: str, face: int) -> None:
    """Append text to a line, with single spaces between words and none at the start."""
    text = _SPACES.sub(" ", text)
    if not line.runs or line.runs[-1].text.endswith(" "):
        text = text.lstrip()
    if text:
        line.runs.append(Run(text, face))
