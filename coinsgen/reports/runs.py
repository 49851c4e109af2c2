"""Rich text as a flat row of runs, each with one look, which is what every format of report can show."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from urllib.parse import quote

from msgspec import Struct, structs

from coinsgen.model.richtext import Math, Node, Span, Style, plain_text
from coinsgen.model.text import clean
from coinsgen.model.urls import is_linkable, is_relative

_SCRIPTS = frozenset({Style.SUBSCRIPT, Style.SUPERSCRIPT})
# Spaces and line breaks, but not a space that was chosen for its width or for not breaking.
_WHITESPACE = re.compile(r"[ \t\r\n\u2028\u2029]+")
# What a URL may keep. Brackets, braces, quotation marks and "$" would be markup in Markdown or LaTeX.
_KEPT_IN_URL = "%/:?#@!&+,;="


class TextRun(Struct, frozen=True):
    """A stretch of text that has the same look throughout."""

    text: str
    styles: frozenset[Style] = frozenset()
    href: str = ""  # in ASCII, and percent-encoded
    formula: Math | None = None  # if the run is a formula that was kept whole


def flatten(nodes: Iterable[Node], *, keep_formulas: bool = False) -> list[TextRun]:
    """Return the text on one line, as runs. A formula becomes ordinary text unless `keep_formulas` is set."""
    runs: list[TextRun] = []
    for run in _walk(nodes, TextRun(""), keep_formulas):
        text = _WHITESPACE.sub(" ", clean(run.text))
        if not runs or runs[-1].text.endswith(" "):
            text = text.lstrip(" ")
        if not text:
            continue
        if runs and not run.formula and structs.replace(runs[-1], text=run.text) == run:
            text = runs.pop().text + text
        runs.append(structs.replace(run, text=text))
    return runs


def by_link(runs: Iterable[TextRun]) -> Iterator[tuple[str, list[TextRun]]]:
    """Yield the runs of each link after its URL, and those between links after an empty string."""
    for href, linked in groupby(runs, lambda run: run.href):
        yield href, list(linked)


def unusable_links(nodes: Iterable[Node]) -> Iterator[str]:
    """Yield each URL that `flatten` does not link to."""
    for node in nodes:
        if isinstance(node, Span):
            if node.style is Style.LINK and not _works_in_a_document(node.href):
                yield node.href
            yield from unusable_links(node.children)


def _walk(nodes: Iterable[Node], look: TextRun, keep_formulas: bool) -> Iterator[TextRun]:
    for node in nodes:
        if isinstance(node, str):
            yield structs.replace(look, text=node)
        elif isinstance(node, Span):
            yield from _walk(node.children, _look_inside(node, look), keep_formulas)
        elif keep_formulas:
            yield structs.replace(look, text=plain_text(node.children), formula=node)
        else:
            yield from _walk(node.children, look, keep_formulas)


def _look_inside(span: Span, look: TextRun) -> TextRun:
    if span.style is Style.NO_CASE:
        return look
    if span.style is Style.LINK:
        if look.href or not _works_in_a_document(span.href):
            return look
        return structs.replace(look, href=quote(span.href, safe=_KEPT_IN_URL))
    if span.style is Style.ITALIC:  # a species in a book's title is set upright
        return structs.replace(look, styles=look.styles ^ {Style.ITALIC})
    kept = look.styles - _SCRIPTS if span.style in _SCRIPTS else look.styles
    return structs.replace(look, styles=kept | {span.style})


def _works_in_a_document(url: str) -> bool:
    """Tell whether a link is safe, and leads somewhere from a file that is sent away from the site."""
    return is_linkable(url) and not is_relative(url.lstrip("/"))
