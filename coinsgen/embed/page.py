"""Filling a page's placeholders. Earlier lists are taken out first, which is what makes a second run an update."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from coinsgen.embed.inert import inert
from coinsgen.embed.placeholders import (
    FORMAT_VERSION,
    PLACEHOLDER_ATTRIBUTE,
    STAMP_ATTRIBUTE,
    Placeholder,
    find_placeholders,
    without_lists,
)
from coinsgen.model import Diagnostics
from coinsgen.utils.page_source import Source, splice

#: Returns the HTML of the list for each placeholder of one page.
RenderLists = Callable[[Sequence[Placeholder]], Sequence[str]]


class Filled(NamedTuple):
    """A page with its lists."""

    content: bytes
    list_count: int


def insertion(html: str) -> str:
    """Return a list's HTML as it is put into a page, with the stamp by which it is known again."""
    return f'<div {STAMP_ATTRIBUTE}="{FORMAT_VERSION}">{inert(html)}</div>'


def embed_lists(content: bytes, file: str, render: RenderLists, diagnostics: Diagnostics) -> Filled:
    """Return a page with a list in each placeholder. A file without any is returned unchanged, whatever it is."""
    if not _mentions(PLACEHOLDER_ATTRIBUTE, content):
        return Filled(content, 0)
    source = Source(content, file)
    data = without_lists(source)
    placeholders = find_placeholders(source, data, diagnostics)
    if not placeholders:
        return Filled(content, 0)
    lists = zip(placeholders, render(placeholders), strict=True)
    insertions = [(placeholder.offset, insertion(html)) for placeholder, html in lists]
    filled = source.encode(splice(data, insertions))
    if without_lists(Source(filled, file)) != data:
        raise source.refusal("bad-placeholder", "the markup near a placeholder is broken, as by an open quotation")
    return Filled(filled, len(placeholders))


def remove_lists(content: bytes, file: str) -> bytes:
    """Return a page as it was before any list was put in it."""
    if not _mentions(STAMP_ATTRIBUTE, content):
        return content
    source = Source(content, file)
    return source.encode(without_lists(source))


def _mentions(attribute: str, content: bytes) -> bool:
    """Tell whether a file has this text. Without its zero bytes, ASCII in UTF-16 is plain ASCII."""
    return attribute.encode() in content.replace(b"\0", b"").lower()
