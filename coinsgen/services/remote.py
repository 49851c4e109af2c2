"""What all metadata clients share: their settings, and making entries of text that cannot be trusted."""

import os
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
from coinsgen.services.http import Service

_DROPPED = frozenset({"script", "style", "annotation", "tex-math", "graphic", "iframe", "object", "svg"})
_PARAGRAPHS = frozenset({"p", "sec", "div", "br", "li", "list-item"})
_MAX_DEPTH = 20


def service(name: str, home: str, base: str, interval: float) -> Service:
    """`base`, else the variable COINSGEN_NAME_URL, else the service's own address."""
    chosen = base or os.environ.get(f"COINSGEN_{name.upper().replace(' ', '')}_URL") or home
    return Service(name, chosen.rstrip("/"), interval, home)


def reduced(text: object, *, paragraphs: bool = False) -> str:
    """JATS or HTML as the little markup that entries have."""
    source = clean(str(text or ""))
    if "<" not in source:
        return " ".join(source.split())
    with warnings.catch_warnings(action="ignore"):
        soup = BeautifulSoup(re.sub(r"\s+", " ", source), "html.parser")
    return write_markup(RichText.of(tidy_spaces(join_text(_nodes(soup, "\n\n" if paragraphs else " ", 0)))))


def _nodes(parent: Tag, gap: str, depth: int) -> Iterator[Node]:
    for child in parent.children:
        if type(child) is NavigableString:
            yield clean(str(child))
        elif isinstance(child, Tag) and (name := child.name.rpartition(":")[2]) not in _DROPPED:
            inner = join_text(_nodes(child, gap, depth + 1)) if depth < _MAX_DEPTH else (child.get_text(),)
            if name == "title":
                heading = child.get_text().strip(" :.")
                yield "" if heading.lower() in {"abstract", "summary"} else f"{gap}{heading}: "
            elif name in STYLE_TAGS:
                yield Span(STYLE_TAGS[name], inner)
            else:
                yield from (*inner, gap * (name in _PARAGRAPHS))


def entry_from(record: dict[str, Any]) -> Entry:
    """An entry from a record in CSL's terms, by the same reader as a user's own."""
    entry = RecordReader("", Dialect.CSL, ReadOptions(), Diagnostics()).entry(record, Origin())
    if entry is None:
        raise ValueError("the record cannot be read")
    return entry
