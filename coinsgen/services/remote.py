"""Making entries from the text that remote sources send, which cannot be trusted."""

import re
import warnings
from collections.abc import Iterator
from typing import Any

from bs4 import BeautifulSoup, Tag
from bs4.element import NavigableString

from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.values.html_tags import STYLE_TAGS, tidy_spaces
from coinsgen.formats.values.markup import write_markup
from coinsgen.model import Diagnostics, Entry, Origin, RichText
from coinsgen.model.richtext import Node, Span, join_text
from coinsgen.model.text import clean

# These elements are left out together with their content, which is not text for a reader.
_DROPPED_TAGS = frozenset({"script", "style", "annotation", "tex-math", "graphic", "iframe", "object", "svg"})
_PARAGRAPH_TAGS = frozenset({"p", "sec", "div", "br", "li", "list-item"})
_REDUNDANT_HEADINGS = frozenset({"abstract", "summary"})
# Deeper elements are read as plain text, so that no reply can exhaust Python's stack.
_MAX_DEPTH = 20
# The surplus in an entity that was escaped again: the "amp;" of "&amp;lt;".
_ESCAPED_AGAIN = re.compile(r"&(?:amp;){1,4}(?=(?:[A-Za-z][A-Za-z0-9]{1,9}|#[0-9]{1,7}|#[xX][0-9A-Fa-f]{1,6});)")
_ESCAPED_TAG = re.compile(
    r"""&lt;(?P<end>/?)
        (?P<name>(?:jats:)?(?:p|br|div|span|font|a|em|i|b|u|strong|sub|sup|scp|italic|bold|ul|ol|li|h[1-6]))
        (?:\s+[\w:-]+=(?:"[^"<]*"|'[^'<]*'|&quot;[^&<]*&quot;))*\s*/?&gt;""",
    re.VERBOSE | re.IGNORECASE,
)


def clean_markup(value: object, *, paragraphs: bool = False) -> str:
    """Return JATS or HTML with only the markup that an entry can hold. None gives an empty string.

    For example, `<jats:p>A <jats:italic>b</jats:italic></jats:p>` becomes `A <i>b</i>`. Paragraphs are separated by
    a blank line if `paragraphs` is true, and otherwise by a space.
    """
    text = clean(str(value or ""))
    if "<" not in text:
        return " ".join(text.split())
    with warnings.catch_warnings(action="ignore"):  # Beautiful Soup warns about text that looks like XML or a URL
        soup = BeautifulSoup(re.sub(r"\s+", " ", text), "html.parser")
    separator = "\n\n" if paragraphs else " "
    nodes = join_text(_read_children(soup, separator, depth=0))
    return write_markup(RichText.of(tidy_spaces(nodes)))


def clean_deposited(value: object, *, paragraphs: bool = False) -> str:
    """Do as `clean_markup` does, for text that a publisher may have escaped once too often for its registry.

    An escaped tag counts as markup only if it is closed somewhere, since a text may also be about the tag.
    """
    text = _ESCAPED_AGAIN.sub("&", str(value or ""))
    closed = {"br", *(tag["name"].lower() for tag in _ESCAPED_TAG.finditer(text) if tag["end"])}
    text = _ESCAPED_TAG.sub(
        lambda tag: f"<{tag['end']}{tag['name']}>" if tag["name"].lower() in closed else tag[0], text
    )
    return clean_markup(text, paragraphs=paragraphs)


def read_count(value: object) -> int | None:
    """Return a number of citations, or None if the value is not one."""
    return value if type(value) is int and value >= 0 else None


def as_list(value: Any) -> list[Any]:
    """Return the values of a field that may be a list, a single value or null."""
    if isinstance(value, list):
        return value
    return [value] if value else []


def _read_children(parent: Tag, separator: str, depth: int) -> Iterator[Node]:
    """Yield the content of an element as rich text, with `separator` after each paragraph."""
    for child in parent.children:
        if type(child) is NavigableString:  # its subclasses are comments and declarations
            yield clean(str(child))
        elif isinstance(child, Tag):
            yield from _read_element(child, separator, depth)


def _read_element(element: Tag, separator: str, depth: int) -> Iterator[Node]:
    """Yield one element as rich text. The heading of a section becomes a prefix, as in "Methods: "."""
    name = element.name.rpartition(":")[2]  # "jats:italic" is "italic"
    if name in _DROPPED_TAGS:
        return
    if name == "title":
        heading = element.get_text().strip(" :.")
        if heading.lower() not in _REDUNDANT_HEADINGS:
            yield f"{separator}{heading}: "
        return
    content = join_text(_read_children(element, separator, depth + 1)) if depth < _MAX_DEPTH else (element.get_text(),)
    if name in STYLE_TAGS:
        yield Span(STYLE_TAGS[name], content)
        return
    yield from content
    if name in _PARAGRAPH_TAGS:
        yield separator


def entry_from_csl(record: dict[str, Any]) -> Entry:
    """Return the entry for a record with CSL's field names, read as a user's own would be, or raise ValueError."""
    entry = RecordReader("", Dialect.CSL, ReadOptions(), Diagnostics()).entry(record, Origin())
    if entry is None:
        raise ValueError("the record cannot be read")
    return entry
