"""Going through the XML of a workbook without keeping it in memory."""

from collections.abc import Iterator
from typing import IO, NoReturn
from xml.parsers import expat

from msgspec import Struct

# Expat parses an unfinished tag again with each piece, so small pieces would make a huge tag slow.
_PIECE_BYTES = 1 << 20


class Element(Struct, gc=False):
    """The start of an element, with the text from there to the start of the next."""

    name: str  # without its prefix
    attributes: dict[str, str]
    text: str = ""


def elements(file: IO[bytes]) -> Iterator[Element]:
    """Yield the elements of an XML file in order. Raise `ExpatError` or `ValueError` if it is not a workbook's XML."""
    found: list[Element] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        found.append(Element(name.rpartition(":")[2], attributes))

    def add_text(text: str) -> None:
        found[-1].text += text

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.buffer_size = _PIECE_BYTES
    parser.StartElementHandler = start
    parser.CharacterDataHandler = add_text
    parser.StartDoctypeDeclHandler = _refuse_doctype
    while piece := file.read(_PIECE_BYTES):
        parser.Parse(piece)
        yield from found[:-1]  # the text of the last may go on
        del found[:-1]
    parser.Parse(b"", True)
    yield from found


def _refuse_doctype(*_: object) -> NoReturn:
    raise ValueError("it declares a document type")
