"""Telling a drawing in SVG from one that could run a script on the site's own origin."""

from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

#: Parsing takes many times a file's size in memory, and no figure for a list of works is larger.
_MAX_BYTES = 10_000_000
# An animation can set a link's target, and the others hold scripts or pages.
_ACTIVE_ELEMENTS = frozenset({"script", "foreignobject", "handler", "listener", "iframe", "set", "animate"})
_ACTIVE_NAMESPACES = ("{http://www.w3.org/1999/xhtml}", "{http://www.w3.org/1999/XSL/Transform}")
_PASSIVE_TARGETS = ("#", "https://", "http://", "data:image/png", "data:image/jpeg", "data:image/gif")


def is_passive_svg(file: Path) -> bool:
    """Return whether the file is well-formed SVG with no script, event handler, embedded page or style sheet."""
    from defusedxml.ElementTree import iterparse  # imported late, since few builds need it

    try:
        if file.stat().st_size > _MAX_BYTES:
            return False
        with file.open("rb") as stream:
            return all(event == "start" and _is_passive(node) for event, node in iterparse(stream, ("start", "pi")))
    except (OSError, ParseError, ValueError, LookupError):  # the last two are for entities and unknown encodings
        return False


def _is_passive(element: Element) -> bool:
    if element.tag.startswith(_ACTIVE_NAMESPACES) or _local_name(element.tag) in _ACTIVE_ELEMENTS:
        return False
    for attribute, value in element.attrib.items():
        name = _local_name(attribute)
        if name.startswith("on") or (name == "href" and not value.startswith(_PASSIVE_TARGETS)):
            return False
    return True


def _local_name(name: str) -> str:
    return name.rpartition("}")[2].lower()
