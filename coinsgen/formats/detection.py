"""Telling a file's format from its content and its name."""

import re
from pathlib import Path
from typing import BinaryIO

from coinsgen.formats.options import Document
from coinsgen.formats.registry import FORMATS, INPUT_FORMATS, Format, format_by_name, format_by_suffix
from coinsgen.model import Diagnostics
from coinsgen.model.errors import CoinsgenError, InputError
from coinsgen.utils.decoding import decode, with_ordinary_spaces
from coinsgen.utils.files import read_bytes
from coinsgen.utils.zip_files import member_names

# A signature may follow a long header of comments. Cutting each line short keeps the patterns quick.
_SEARCHED_CHARACTERS = 100_000
_SEARCHED_LINE_LENGTH = 2000
# Enough for the first record of a file that is only glanced at.
_PEEKED_BYTES = 4096
# Files with these suffixes hold references only sometimes, so their content decides.
_GENERAL_SUFFIXES = frozenset({"", ".txt", ".csv", ".tsv", ".json", ".yaml", ".yml"})
_MARKDOWN_SUFFIXES = frozenset({".md", ".markdown"})
_README = re.compile(r"read[-_ ]?me\b", re.IGNORECASE)  # README.txt
_WEB_OF_SCIENCE_HEADER = "PT\tAU"
# What may stand before the root element: white space, <?xml ...?>, a comment, or <!DOCTYPE ...> with any [...] in it.
_XML_PROLOG_PART = re.compile(r"\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>\[]*(?:\[.*?\]\s*)?>", re.DOTALL)

_ZIP_START = b"PK\x03\x04"
_OLE_START = b"\xd0\xcf\x11\xe0"  # .doc and .xls
_SQLITE_START = b"SQLite format 3\0"
_WORKBOOK_MEMBERS = frozenset({"xl/workbook.xml", "xl/workbook.bin"})
_OPEN_WORKBOOK_TYPE = b"mimetypeapplication/vnd.oasis.opendocument.spreadsheet"
# A zip file with one of these is some program's own file, such as slides or an e-book, and not an archive.
_PACKAGE_MEMBERS = frozenset({"[Content_Types].xml", "mimetype", "Index/Document.iwa"})


def detect_format(document: Document) -> str:
    """Return the name of a text document's format, or "" if it has none that coinsgen knows.

    Content counts for more than the suffix, since exports are often misnamed.
    """
    if opened := _format_by_opening(document.text[:_SEARCHED_CHARACTERS]):
        return opened.name
    lines = with_ordinary_spaces(document.text[:_SEARCHED_CHARACTERS]).split("\n")
    head = "\n".join(line[:_SEARCHED_LINE_LENGTH] for line in lines)
    named = format_by_suffix(document.file)
    if named and _has_signature(head, named):
        return named.name
    matching = [format for format in FORMATS if _has_signature(head, format)]
    if named and not (named.is_binary or named.is_page) and all(format.has_weak_signature for format in matching):
        return named.name
    if not matching:
        return ""
    # A cell of a table can look like a line of YAML, so a header in the first line settles it.
    first_line = head.lstrip().partition("\n")[0]
    if matching[0].name == "yaml" and _has_signature(first_line, INPUT_FORMATS["csv"]):
        return "csv"
    return matching[0].name


def detect_binary_format(stream: BinaryIO, file: str) -> Format | None:
    """Return the format of a file that is not text, from its first bytes, a zip file's members, and its name."""
    start = stream.read(_PEEKED_BYTES)
    if by_magic := next((f for f in FORMATS if f.magic and re.match(f.magic, start, re.DOTALL)), None):
        return by_magic
    if not start.startswith((_ZIP_START, _OLE_START, _SQLITE_START)):
        return None
    members = member_names(stream) if start.startswith(_ZIP_START) else []
    if by_member := next((format for format in FORMATS if format.zip_member in members), None):
        return by_member
    if not _WORKBOOK_MEMBERS.isdisjoint(members) or _OPEN_WORKBOOK_TYPE in start:
        return INPUT_FORMATS["xlsx"]
    named = format_by_suffix(file)
    if named and named.is_binary:
        # Word saves a document with a password as an OLE file, as it did all documents before 2007.
        return format_by_name("doc") if named.is_document and start.startswith(_OLE_START) else named
    if start.startswith(_SQLITE_START):
        return format_by_name("zotero-library") if "zotero" in Path(file).name.lower() else None
    return format_by_name("archive") if members and _PACKAGE_MEMBERS.isdisjoint(members) else None


def is_container(data: bytes) -> bool:
    """Tell whether a file is a zip or an OLE file, as workbooks are."""
    return data.startswith((_ZIP_START, _OLE_START))


def identify_file(path: Path) -> Format | None:
    """Return the format that a file of any name plainly has, with or without a reader, or else None.

    Only the file's start is read, or the names in a zip file. YAML, JSON and tables count only if they have their own
    suffix and mention titles and authors.
    """
    named = format_by_suffix(path)
    if path.suffix.lower() in _MARKDOWN_SUFFIXES or (named and named.is_page):
        return None
    by_suffix = named if named and named.is_only_for_references else None
    try:
        with path.open("rb") as stream:
            if binary := detect_binary_format(stream, path.name):
                return binary
            stream.seek(0)
            head = decode(stream.read(_PEEKED_BYTES), str(path), Diagnostics())
    except (OSError, InputError):
        return by_suffix
    return _identify_text(head, path) or by_suffix


def is_bibliography(path: Path) -> bool:
    """Tell whether a file that nobody named as a source is plainly a bibliography, whether or not it can be read."""
    format = identify_file(path)
    if format is None:
        return False
    if format.is_document:
        return _is_mostly_references(path)
    return format.is_only_for_references or not (format.is_binary or format.advice)


def _is_mostly_references(path: Path) -> bool:
    """Tell whether a Word document is a list of references, and not a CV, a manuscript or a damaged file."""
    from coinsgen.formats.word.reader import is_reference_list  # here, since the reference parser is slow to load

    try:
        return is_reference_list(read_bytes(path), str(path))
    except CoinsgenError:
        return False


def _identify_text(head: str, path: Path) -> Format | None:
    """Return the format that the start of a text file plainly shows."""
    if opened := _format_by_opening(head):
        return opened
    named = format_by_suffix(path)
    detected = format_by_name(detect_format(Document(head, str(path))))
    if head.startswith(_WEB_OF_SCIENCE_HEADER):
        return INPUT_FORMATS["csv"]
    if detected is None:
        return None
    is_general = path.suffix.lower() in _GENERAL_SUFFIXES and not _README.match(path.name)
    if detected.is_only_for_references:
        # A program or a README may quote a record, so such a file has to begin with one.
        begins_with_record = bool(detected.signature) and re.match(detected.signature, head.lstrip())
        return detected if is_general or begins_with_record or (named and named.is_only_for_references) else None
    if detected.advice:
        return detected if is_general else None
    mentions_title_and_author = all(re.search(rf"(?i)\b{field}s?\b", head) for field in ("title", "author"))
    return detected if is_general and mentions_title_and_author and detected is named else None


def _format_by_opening(text: str) -> Format | None:
    """Return the format that the very start of a text shows, as the root element of XML does."""
    start = 0
    while prolog := _XML_PROLOG_PART.match(text, start):
        start = prolog.end()
    opening = text[start : start + _PEEKED_BYTES]
    return next((format for format in FORMATS if format.opening and re.match(format.opening, opening)), None)


def _has_signature(text: str, format: Format) -> bool:
    return bool(format.signature) and re.search(format.signature, text) is not None
