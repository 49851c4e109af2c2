"""Reading EndNote XML, as EndNote, Zotero, Mendeley and JabRef write it."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from xml.etree.ElementTree import Element

from coinsgen.formats.endnote.fields import endnote_entry
from coinsgen.formats.endnote.types import TYPE_NAMES
from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.records.tagged_lines import TaggedRecord
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.text import collapse_whitespace
from coinsgen.utils.xml_files import read_xml_records, text_in

# Elements that only hold the elements of fields.
_GROUPS = frozenset({"contributors", "titles", "periodical", "keywords", "dates", "pub-dates", "urls"})
# Elements that hold a list, and the field that each of its items is.
_LISTS = {
    **{role: role for role in ("authors", "secondary-authors", "tertiary-authors", "subsidiary-authors")},
    **dict.fromkeys(("related-urls", "web-urls"), "url"),
    "pdf-urls": "pdf-url",
}
# Elements about the library that the record was in, and a second copy of the journal's names.
_IGNORED = frozenset({"ref-type", "database", "source-app", "rec-number", "foreign-keys", "alt-periodical"})
# Fields in which italics and the like are kept, and the tag for each such face.
_RICH_FIELDS = frozenset({"title", "abstract"})
_FACE_TAGS = {"italic": "i", "subscript": "sub", "superscript": "sup"}
# The line break and indentation that an XML editor adds. EndNote's own line break is "&#xD;".
_INDENTATION = re.compile(r"\n[ \t]+")


def read_endnote_xml(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of one EndNote XML file."""
    (document,) = documents
    reader = RecordReader(document.file, Dialect.CSL, options, diagnostics)
    records = read_xml_records(document.text, document.file, ("record",), diagnostics)
    entries = (endnote_entry(_fields(record, origin), reader, diagnostics) for record, origin in records)
    return [entry for entry in entries if entry]


def _fields(record: Element, origin: Origin) -> TaggedRecord:
    """Return the values of a <record> by the names of their elements."""
    fields = TaggedRecord(origin)
    if (ref_type := record.find("ref-type")) is not None:
        number = text_in(ref_type)
        fields.add("ref-type", ref_type.get("name", "").strip() or TYPE_NAMES.get(number, number))
    for name, element in _field_elements(record):
        text = _marked_up(element) if name in _RICH_FIELDS else "".join(element.itertext())
        text = _INDENTATION.sub(" ", text).replace("\r\n", "\n").replace("\r", "\n").strip()
        if text:
            is_one_name = name.endswith("authors")
            fields.add(name, collapse_whitespace(text) if is_one_name else text)
    return fields


def _field_elements(parent: Element) -> Iterator[tuple[str, Element]]:
    """Yield the name and the element of each value below an element."""
    for child in parent:
        if child.tag in _GROUPS:
            yield from _field_elements(child)
        elif child.tag in _LISTS:
            yield from ((_LISTS[child.tag], item) for item in child)
        elif child.tag not in _IGNORED:
            yield child.tag, child


def _marked_up(element: Element) -> str:
    """Return the text of a field with tags for its <style> runs. A face that covers the whole field is no emphasis."""
    runs: list[tuple[list[str], str]] = [([], element.text or "")]
    for child in element:
        faces = child.get("face", "").split()
        runs.append(([tag for face, tag in _FACE_TAGS.items() if face in faces], "".join(child.itertext())))
        runs.append(([], child.tail or ""))
    # White space with a line break between two runs is the file's indentation.
    runs = [(tags, text) for tags, text in runs if text.strip() or (text and "\n" not in text)]
    is_all_italic = all("i" in tags for tags, text in runs if text.strip())
    pieces = []
    for tags, group in groupby(runs, key=lambda run: run[0]):
        text = "".join(text for _, text in group)
        for tag in tags:
            if text.strip() and not (tag == "i" and is_all_italic):
                text = f"<{tag}>{text}</{tag}>"
        pieces.append(text)
    return "".join(pieces)
