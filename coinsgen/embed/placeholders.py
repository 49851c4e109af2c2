"""Finding the placeholders in a page, and the lists that an earlier run put in them."""

import re
from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

import turbohtml

from coinsgen.model import Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.utils.page_source import BLANK, MARKUP, Source, without_templates

FORMAT_VERSION = 1
MARKDOWN_SUFFIXES = (".md", ".markdown", ".mdown", ".mkd", ".qmd", ".rmd")

#: The attribute that makes an element a placeholder, and the one that marks what was inserted.
PLACEHOLDER_ATTRIBUTE = "data-coinsgen-list"
STAMP_ATTRIBUTE = "data-coinsgen-embed"

_BLOCK_TAGS = frozenset({"div", "section", "article", "aside", "main"})
_FRONT_MATTER = re.compile(rb"\A(?:\xef\xbb\xbf)?(---|\+\+\+)[ \t]*\r?\n.*?\n\1", re.DOTALL)
_CODE = re.compile(
    rb"""^[ \t>]* (?P<fence> `{3,} | ~{3,} ) (?P<language> [^`\r\n]* ) \r?\n .*? (?: ^[ \t>]* (?P=fence) | \Z )
       | (?<![`\\]) (?P<ticks> `+ ) (?!`) [^\r\n]*? (?<!`) (?P=ticks) (?!`)""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)
# A fence whose content is passed on as HTML, by pandoc or by MyST.
_RAW_FENCE = re.compile(rb" *(?:\{=html\}|\{raw\} html)")
# Indented lines after a blank one are code, unless they go on with a list, an admonition or an element.
_INDENTED_CODE = re.compile(
    rb"""^ (?: [^\s<*+\d!?=:-] [^\r\n]* \r?\n ) (?: [ \t]* \r?\n )+
        (?P<code> (?: (?:\ {4}|\t) [^\r\n]* (?:\r?\n|\Z) (?: [ \t]* \r?\n )* )+ )""",
    re.VERBOSE | re.MULTILINE,
)


class Placeholder(NamedTuple):
    """An element that stands for a list."""

    offset: int  # of the end of its start tag, where the list goes
    name: str  # of the list; empty for the main list
    options: dict[str, str]  # its other `data-` attributes, without that prefix
    origin: Origin


def find_placeholders(source: Source, data: bytes, diagnostics: Diagnostics) -> list[Placeholder]:
    """Return the placeholders in a page's data. One in a comment, or in Markdown's code, is only an example."""
    placeholders = []
    live = _live_markup(data, source.file)
    for tag in _tags_with(PLACEHOLDER_ATTRIBUTE, live):
        origin = Origin(source.file, len(data[: tag.start() + 1].splitlines()))
        name = tag["tag"].lower().decode("ascii", "replace")
        if name not in _BLOCK_TAGS or _end_of_element(live, tag) is None:
            message = f"write this placeholder as <div {PLACEHOLDER_ATTRIBUTE}></div>; the page was not touched"
            raise InputError("bad-placeholder", message, origin)
        attributes = _attributes(source.text_of(data[tag.start() : tag.end()], diagnostics), name)
        list_name = attributes.pop(PLACEHOLDER_ATTRIBUTE, "")
        options = {key.removeprefix("data-"): value for key, value in attributes.items() if key.startswith("data-")}
        placeholders.append(Placeholder(tag.end(), list_name, options, origin))
    return placeholders


def without_lists(source: Source) -> bytes:
    """Return a page's data without what earlier runs inserted."""
    live = _live_markup(source.data, source.file)
    pieces, position = [], 0
    for tag in _tags_with(STAMP_ATTRIBUTE, live):
        version = _attributes(tag[0].decode("latin-1"), "div").get(STAMP_ATTRIBUTE, "")
        if not version.isdecimal() or int(version[:9]) > FORMAT_VERSION:
            raise source.refusal("newer-format", "a newer coinsgen put a list in this page; upgrade coinsgen")
        end = _end_of_element(live, tag)
        if end is None:
            raise source.refusal("bad-placeholder", "a list in this page has lost its end; delete the list by hand")
        if tag.start() >= position:
            pieces.append(source.data[position : tag.start()])
            position = end
    return b"".join([*pieces, source.data[position:]])


def _live_markup(data: bytes, file: str) -> bytes:
    """Return the data with all that is no markup blanked, byte for byte: code, comments, scripts and template tags."""
    live = bytearray(data)

    def blank(start: int, end: int) -> None:
        live[start:end] = BLANK * (end - start)

    if front_matter := _FRONT_MATTER.match(data):
        blank(*front_matter.span())
    if PurePath(file).suffix.lower() in MARKDOWN_SUFFIXES:
        for code in _CODE.finditer(data):
            if not _RAW_FENCE.match(code["language"] or b""):
                blank(*code.span())
        for code in _INDENTED_CODE.finditer(data):
            blank(*code.span("code"))
    live = bytearray(without_templates(bytes(live)))
    for markup in MARKUP.finditer(bytes(live)):
        if markup["raw"] or markup[0].startswith(b"<!--"):
            blank(*markup.span())
    return bytes(live)


def _tags_with(attribute: str, live: bytes) -> Iterator[re.Match[bytes]]:
    """Yield each start tag with the attribute. That is sought first, since Markdown may have a "<" in its text."""
    for found in re.finditer(rb"\s%b(?![\w-])" % attribute.encode(), live, re.IGNORECASE):
        tag = MARKUP.match(live, max(live.rfind(b"<", 0, found.start()), 0))
        if tag and tag["tag"] and not tag["end"] and tag.end() > found.start():
            yield tag


def _end_of_element(live: bytes, start_tag: re.Match[bytes]) -> int | None:
    """Return the offset after the end tag that closes an element, or None if none does."""
    if start_tag[0].endswith((b" />", b'"/>', b"list/>")):
        return None
    depth = 0
    for tag in re.compile(rb"<(/?)%b(?=[\s>])[^<>]*>" % start_tag["tag"], re.I).finditer(live, start_tag.start()):
        depth += -1 if tag[1] else 1
        if depth == 0:
            return tag.end()
    return None


def _attributes(start_tag: str, name: str) -> dict[str, str]:
    """Return a tag's attributes as a browser reads them, whether or not a minifier has taken their quotes."""
    elements = turbohtml.parse(start_tag).select(name)
    return {key: str(value or "") for key, value in elements[0].attrs.items()} if elements else {}
