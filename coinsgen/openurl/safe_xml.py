"""Parsing XML from outside. No entity is expanded and no DTD is fetched."""

from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring


class XmlError(ValueError):
    pass


def parse_xml(document: bytes | str) -> Element:
    """The tree with its namespaces dropped, since real services are careless with them."""
    try:
        root: Element = fromstring(document.lstrip())
    except DefusedXmlException:
        raise XmlError("it declares entities") from None
    except (ParseError, ValueError, LookupError) as error:
        raise XmlError(str(error)) from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def text_at(element: Element | None, path: str = ".") -> str:
    """All the text of the first element at the path, on one line."""
    found = None if element is None else element.find(path)
    return "" if found is None else " ".join("".join(found.itertext()).split())
