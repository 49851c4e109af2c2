"""Converting between the XML form of a ContextObject and its keys and values.

Metadata that is given by reference stays a URL, and is never fetched.
"""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, tostring

from coinsgen.openurl.context import FORMAT_PREFIX, FORMATS, VERSION, ContextObject, Pair
from coinsgen.openurl.marc import MarcRecord
from coinsgen.openurl.safe_xml import XmlError, parse_xml, text_at

_XML_FORMAT_PREFIX = "info:ofi/fmt:xml:xsd:"
# The six "entities" that a ContextObject can describe: the tag of each, and the prefix of its keys.
_ENTITY_PREFIXES = {
    "referent": "rft",
    "referring-entity": "rfe",
    "requester": "req",
    "service-type": "svc",
    "resolver": "res",
    "referrer": "rfr",
}
# The attributes of <context-object>, and the key of each.
_ATTRIBUTE_KEYS = {"identifier": "ctx_id", "timestamp": "ctx_tim"}
_NAME_PART_TAGS = ("aulast", "aufirst", "auinit", "auinit1", "auinitm", "ausuffix")
_WHOLE_NAME_TAGS = ("au", "aucorp")
# A key can be any text, but only a name like this can safely become a tag.
_SAFE_TAG = re.compile(r"[A-Za-z][A-Za-z0-9_]*")


def read_xml(document: str | bytes) -> list[list[Pair]]:
    """Return the keys and values of each `<context-object>`. Raise XmlError if there is none or the XML is bad."""
    objects = [list(_object_pairs(element)) for element in parse_xml(document).iter("context-object")]
    if not objects:
        raise XmlError("it has no context-object")
    return objects


def _object_pairs(context_object: Element) -> Iterator[Pair]:
    """Yield the keys and values of a `<context-object>`. What it lacks gets an empty value."""
    for attribute, key in _ATTRIBUTE_KEYS.items():
        yield key, context_object.get(attribute, "")
    for entity in context_object:
        if entity.tag in _ENTITY_PREFIXES:
            yield from _entity_pairs(entity, _ENTITY_PREFIXES[entity.tag])


def _entity_pairs(entity: Element, prefix: str) -> Iterator[Pair]:
    """Yield the keys and values of an entity such as `<referent>`, whose keys have a prefix such as "rft"."""
    for identifier in entity.findall("identifier"):
        yield f"{prefix}_id", text_at(identifier)
    yield f"{prefix}_dat", text_at(entity, "private-data")
    yield f"{prefix}_ref_fmt", text_at(entity, "metadata-by-ref/format")
    yield f"{prefix}_ref", text_at(entity, "metadata-by-ref/location")

    metadata = entity.find("metadata-by-val/metadata")
    if metadata is None:
        return
    is_marc = metadata.find(".//datafield") is not None
    if is_marc:
        for key, value in MarcRecord.from_xml(metadata).to_openurl_pairs():
            yield prefix + key.removeprefix("rft"), value
        return

    format_name = text_at(entity, "metadata-by-val/format").rpartition(":")[2].removeprefix("oai_")
    yield f"{prefix}_val_fmt", FORMAT_PREFIX + format_name if format_name else ""
    _join_later_authors(metadata)
    for element in metadata.iter():
        if len(element) == 0:
            yield f"{prefix}.{element.tag}", text_at(element)


def _join_later_authors(metadata: Element) -> None:
    """Turn each `<author>` after the first into an `<au>` with a whole name. Keys have parts for one author only."""
    for author in list(metadata.iter("author"))[1:]:
        surname = text_at(author, "aulast")
        if not surname:
            continue
        given = text_at(author, "aufirst") or text_at(author, "auinit") or text_at(author, "auinit1")
        suffix = text_at(author, "ausuffix")
        author.clear()
        author.tag = "au"
        author.text = ", ".join(filter(None, (surname, given, suffix)))


def to_xml(context: ContextObject) -> str:
    """Return the ContextObject as an XML document. Keys that belong to none of the six entities are left out."""
    root = Element("context-objects", xmlns=f"{_XML_FORMAT_PREFIX}ctx")
    attributes = {attribute: context.get(key) for attribute, key in _ATTRIBUTE_KEYS.items() if context.get(key)}
    context_object = SubElement(root, "context-object", attributes, version=VERSION)
    for tag, prefix in _ENTITY_PREFIXES.items():
        entity = _entity_element(context, tag, prefix)
        if len(entity) > 0:
            context_object.append(entity)
    return tostring(root, encoding="unicode")


def _entity_element(context: ContextObject, tag: str, prefix: str) -> Element:
    """Return an entity such as `<referent>`, made of the keys that have its prefix. Without any, it is empty."""
    entity = Element(tag)
    for identifier in context.get_all(f"{prefix}_id"):
        SubElement(entity, "identifier").text = identifier

    format_name = context.get(f"{prefix}_val_fmt").rpartition(":")[2]
    if format_name in FORMATS:
        by_value = SubElement(entity, "metadata-by-val")
        SubElement(by_value, "format").text = _XML_FORMAT_PREFIX + format_name
        SubElement(by_value, "metadata").append(_record_element(context, format_name, prefix))

    if location := context.get(f"{prefix}_ref"):
        by_reference = SubElement(entity, "metadata-by-ref")
        SubElement(by_reference, "format").text = context.get(f"{prefix}_ref_fmt")
        SubElement(by_reference, "location").text = location
    if private_data := context.get(f"{prefix}_dat"):
        SubElement(entity, "private-data").text = private_data
    return entity


def _record_element(context: ContextObject, format_name: str, prefix: str) -> Element:
    """Return an element such as `<journal>`, with the authors first and then a child for each other "PREFIX." key."""
    record = Element(format_name, xmlns=_XML_FORMAT_PREFIX + format_name)
    authors = Element("authors")
    first_author = Element("author")
    for key, value in context.pairs:
        key_prefix, _, tag = key.partition(".")
        if key_prefix != prefix or not _SAFE_TAG.fullmatch(tag):
            continue
        if tag in _NAME_PART_TAGS:
            parent = first_author
        elif tag in _WHOLE_NAME_TAGS:
            parent = authors
        else:
            parent = record
        SubElement(parent, tag).text = value
    if len(first_author) > 0:
        authors.insert(0, first_author)
    if len(authors) > 0:
        record.insert(0, authors)
    return record
