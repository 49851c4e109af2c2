"""ContextObjects in XML, to and from their keys. Metadata given by reference stays an address."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, tostring

from coinsgen.openurl.context import FORMAT_PREFIX, FORMATS, VERSION, ContextObject, Pair
from coinsgen.openurl.marc import MarcRecord
from coinsgen.openurl.safe_xml import XmlError, parse_xml, text_at

_XML_PREFIX = "info:ofi/fmt:xml:xsd:"
_ENTITIES = {
    "referent": "rft",
    "referring-entity": "rfe",
    "requester": "req",
    "service-type": "svc",
    "resolver": "res",
    "referrer": "rfr",
}
_ATTRIBUTES = {"identifier": "ctx_id", "timestamp": "ctx_tim"}
_NAME_PARTS = ("aulast", "aufirst", "auinit", "auinit1", "auinitm", "ausuffix")
_XML_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")


def read_xml(document: str | bytes) -> list[list[Pair]]:
    """The keys of each context object in the document. Raises XmlError."""
    objects = [list(_object_pairs(element)) for element in parse_xml(document).iter("context-object")]
    if not objects:
        raise XmlError("it has no context-object")
    return objects


def _object_pairs(element: Element) -> Iterator[Pair]:
    yield from ((key, element.get(name, "")) for name, key in _ATTRIBUTES.items())
    for entity in element:
        if prefix := _ENTITIES.get(entity.tag):
            yield from ((f"{prefix}_id", text_at(item)) for item in entity.findall("identifier"))
            yield f"{prefix}_dat", text_at(entity, "private-data")
            yield f"{prefix}_ref_fmt", text_at(entity, "metadata-by-ref/format")
            yield f"{prefix}_ref", text_at(entity, "metadata-by-ref/location")
            if (metadata := entity.find("metadata-by-val/metadata")) is not None:
                name = text_at(entity, "metadata-by-val/format").rpartition(":")[2].removeprefix("oai_")
                yield from _metadata_pairs(prefix, name, metadata)


def _metadata_pairs(prefix: str, name: str, metadata: Element) -> Iterator[Pair]:
    if metadata.find(".//datafield") is not None:
        yield from ((prefix + key[3:], value) for key, value in MarcRecord.from_xml(metadata).referent())
        return
    yield f"{prefix}_val_fmt", name and FORMAT_PREFIX + name
    # KEV has parts for the first author alone.
    for person in [*metadata.iter("author")][1:]:
        if surname := text_at(person, "aulast"):
            given = text_at(person, "aufirst") or text_at(person, "auinit") or text_at(person, "auinit1")
            whole = ", ".join(filter(None, (surname, given, text_at(person, "ausuffix"))))
            person.clear()
            person.tag, person.text = "au", whole
    yield from ((f"{prefix}.{leaf.tag}", text_at(leaf)) for leaf in metadata.iter() if len(leaf) == 0)


def to_xml(context: ContextObject) -> str:
    """Keys that belong to none of the six entities have no place in XML and are left out."""
    root = Element("context-objects", xmlns=f"{_XML_PREFIX}ctx")
    attributes = {name: context.get(key) for name, key in _ATTRIBUTES.items() if context.get(key)}
    element = SubElement(root, "context-object", attributes, version=VERSION)
    for tag, prefix in _ENTITIES.items():
        entity = Element(tag)
        for identifier in context.get_all(f"{prefix}_id"):
            SubElement(entity, "identifier").text = identifier
        _add_metadata(entity, prefix, context)
        if location := context.get(f"{prefix}_ref"):
            reference = SubElement(entity, "metadata-by-ref")
            SubElement(reference, "format").text = context.get(f"{prefix}_ref_fmt")
            SubElement(reference, "location").text = location
        if private := context.get(f"{prefix}_dat"):
            SubElement(entity, "private-data").text = private
        if len(entity):
            element.append(entity)
    return tostring(root, encoding="unicode")


def _add_metadata(entity: Element, prefix: str, context: ContextObject) -> None:
    name = context.get(f"{prefix}_val_fmt").rpartition(":")[2]
    if name not in FORMATS:
        return
    by_value = SubElement(entity, "metadata-by-val")
    SubElement(by_value, "format").text = _XML_PREFIX + name
    record = SubElement(SubElement(by_value, "metadata"), name, xmlns=_XML_PREFIX + name)
    authors, first = Element("authors"), Element("author")
    for key, value in context.pairs:
        if key.startswith(f"{prefix}.") and _XML_NAME.fullmatch(tag := key[4:]):
            SubElement(
                first if tag in _NAME_PARTS else authors if tag in {"au", "aucorp"} else record, tag
            ).text = value
    if len(first):
        authors.insert(0, first)
    if len(authors):
        record.insert(0, authors)
