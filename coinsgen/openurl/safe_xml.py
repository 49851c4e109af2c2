"""Parsing XML that cannot be trusted. No entity is expanded and no DTD is fetched."""

from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring


class XmlError(ValueError):
    """A document is malformed, unsafe or of the wrong kind. The message says why, as in "it declares entities"."""


def parse_xml(document: bytes | str) -> Element:
    """Return the root element of the document, or raise XmlError.

    Namespaces are removed from the tags, since real services are careless with them.
    """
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
    """Return all the text, on one line, of the first element at the path below `element`, or "" if there is none."""
    if element is None:
        return ""
    target = element.find(path)
    if target is None:
        return ""
    text = "".join(target.itertext())
    return " ".join(text.split())
