"""Reading XML files that cannot be trusted. No entity is expanded and no DTD is fetched.

Tags keep their prefixes, as in "w:p", so that a record can be parsed without the file around it.
"""

import re
from collections.abc import Iterator
from html import escape, unescape
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from coinsgen.model import Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.model.text import clean, collapse_whitespace

#: How deep elements may be nested. Word's text boxes within tables reach about 30, and readers use recursion.
MAX_DEPTH = 100
#: The most elements in one record or document. A paper with 5,000 authors, or 300 pages of Word, has a tenth of this.
MAX_ELEMENTS = 1_000_000
#: The most attributes there. Word writes about two for each element.
MAX_ATTRIBUTES = 2_000_000
#: The most records in a file. Real records fill the largest file that is allowed before they reach this.
MAX_RECORDS = 250_000

# A comment or a CDATA section, in which nothing is a tag. One that is never closed runs to the end.
_LITERAL = r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)"
# An ampersand with any reference that it starts: "&", "&eacute;" or "&#x1F;".
_AMPERSAND = re.compile(rf"(?P<literal>{_LITERAL})|&(?:#?\w{{1,32}};)?", re.DOTALL)
# An opening tag outside those: "<PubmedArticleSet>".
_FIRST_TAG = re.compile(rf"{_LITERAL}|<(?P<name>\w[\w:.-]*)[^<>]*>?", re.DOTALL)


class MalformedXmlError(ValueError):
    """XML is not well formed, or is past a limit. The message says how, as in "is nested more than 100 deep"."""


def parse_element(text: str) -> Element:
    """Return the root element of some XML, or raise MalformedXmlError. Any encoding that it declares is ignored."""
    if text.count("<") - text.count("</") > MAX_ELEMENTS:
        raise MalformedXmlError(f"has more than {MAX_ELEMENTS:,} elements")
    if text.count("=") > MAX_ATTRIBUTES:
        raise MalformedXmlError(f"has more than {MAX_ATTRIBUTES:,} attributes")
    try:
        return _build_tree(text)
    except expat.ExpatError:
        mended = _AMPERSAND.sub(_mend_ampersand, text)
    try:
        return _build_tree(mended)
    except expat.ExpatError as error:
        raise MalformedXmlError(f"has faulty XML ({expat.ErrorString(error.code)})") from None


def _mend_ampersand(match: re.Match[str]) -> str:
    """Escape a bare "&", resolve one of HTML's entities, and drop a reference to a character that XML forbids."""
    return match["literal"] or escape(clean(unescape(match[0])))


def _build_tree(text: str) -> Element:
    builder = TreeBuilder()
    depth = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > MAX_DEPTH:
            raise MalformedXmlError(f"is nested more than {MAX_DEPTH} deep")
        builder.start(tag, attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag)

    def refuse_entity(*_: object) -> None:
        raise MalformedXmlError("declares entities")

    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = builder.data
    parser.EntityDeclHandler = refuse_entity
    parser.Parse(text.lstrip().encode("utf-8", "replace"), True)
    return builder.close()


def read_xml_records(
    text: str, file: str, tags: tuple[str, ...], diagnostics: Diagnostics
) -> Iterator[tuple[Element, Origin]]:
    """Yield each element that has one of these tags, with its line. Each is parsed alone, so a fault costs only it.

    A file that declares entities or has too many records raises `InputError`.
    """
    _check_file(text, file, tags)
    line, counted_to = 1, 0
    for start, end in _record_spans(text, tags):
        line += text.count("\n", counted_to, start)
        counted_to = start
        origin = Origin(file, line)
        if end is None:
            message = "this record is cut off, and was left out; export the file again"
            diagnostics.error("broken-entry", message, origin)
            continue
        try:
            yield parse_element(text[start:end]), origin
        except MalformedXmlError as error:
            diagnostics.error("broken-entry", f"this record {error}, and was left out; export it again", origin)
    if not _is_closed(text):
        message = "this file stops before its end, so records may be missing; export it again"
        diagnostics.error("truncated-file", message, Origin(file, text.rstrip().count("\n") + 1))


def _check_file(text: str, file: str, tags: tuple[str, ...]) -> None:
    first_record = min((position for tag in tags if (position := text.find(f"<{tag}")) >= 0), default=len(text))
    if (position := text.find("<!ENTITY", 0, first_record)) >= 0:
        message = "this file declares XML entities, which no export does; export it again"
        raise InputError("unsafe-xml", message, Origin(file, text.count("\n", 0, position) + 1))
    if sum(text.count(f"<{tag}") for tag in tags) > MAX_RECORDS + 1:  # the root's name may start like theirs
        message = f"this file has more than {MAX_RECORDS:,} records; export them in parts"
        raise InputError("too-large", message, Origin(file))


def _record_spans(text: str, tags: tuple[str, ...]) -> Iterator[tuple[int, int | None]]:
    """Yield where each record starts and ends. It has no end if the next record or the file's end comes first."""
    names = "|".join(tags)
    marks = re.compile(rf"{_LITERAL}|(?P<end></(?:{names})\s*>)|(?P<start><(?:{names})(?:[\s/][^<>]*)?>)", re.DOTALL)
    start = None
    for mark in marks.finditer(text):
        if mark["start"]:
            if start is not None:
                yield start, None
            start = mark.start()
        if start is not None and (mark["end"] or (mark["start"] and mark[0].endswith("/>"))):
            yield start, mark.end()
            start = None
    if start is not None:
        yield start, None


def _is_closed(text: str) -> bool:
    """Tell whether the file's root element has its closing tag."""
    root = next((mark for mark in _FIRST_TAG.finditer(text) if mark["name"]), None)
    return root is None or root[0].endswith("/>") or f"</{root['name']}>" in text


def text_in(element: Element | None, path: str = ".") -> str:
    """Return the text, on one line, of the first element at the path below `element`, or "" if there is none."""
    found = None if element is None else element.find(path)
    return "" if found is None else collapse_whitespace("".join(found.itertext()))
