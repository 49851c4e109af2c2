"""Finding people's names in a reference that another program has formatted, so that they can be marked."""

import re
from collections.abc import Iterator, Sequence

from msgspec import structs

from coinsgen.model import Name, RichText
from coinsgen.model.richtext import Node, Span, Style
from coinsgen.styles.name_lists import MarkName


def with_marked_names(reference: RichText, names: Sequence[Name], mark_name: MarkName) -> RichText:
    """Return the reference with each name as `mark_name` gives it back. One that the style left out is passed over."""
    nodes = reference.nodes
    for name in dict.fromkeys(names):
        if name.surname and mark_name(name, name.surname) != name.surname:
            nodes = _marked_once(nodes, name, mark_name)
    return RichText.of(nodes)


def _marked_once(nodes: Sequence[Node], name: Name, mark_name: MarkName) -> tuple[Node, ...]:
    """Mark the name's first place, trying its fuller forms first, so that a namesake is not taken for it."""
    for pattern in _patterns(name):
        if (marked := _replace_first(nodes, pattern, name, mark_name)) is not None:
            return marked
    return tuple(nodes)


def _patterns(name: Name) -> Iterator[re.Pattern[str]]:
    """Yield patterns for "M. J. Quill" or "Quill, Mara J.", and then for "Quill" alone."""
    particle = f"(?:{re.escape(name.particle)} ?)?" if name.particle else ""
    surname = f"(?i:{particle}{re.escape(name.family or name.literal)})"
    words = re.findall(r"\w+", name.given)
    if words:
        first, *others = (f"(?:{re.escape(word)}|{re.escape(word[0])})\\.?" for word in words)
        given = first + "".join(f"(?:[ \xa0-]?{other})?" for other in others)
        yield re.compile(rf"(?<![\w.]){given}[ \xa0]?{surname}(?!\w)|(?<!\w){surname},?[ \xa0]?{given}(?!\w)")
    yield re.compile(rf"(?<!\w){surname}(?!\w)")


def _replace_first(
    nodes: Sequence[Node], pattern: re.Pattern[str], name: Name, mark_name: MarkName
) -> tuple[Node, ...] | None:
    """Return the nodes with the first match marked, or None if there is none. A title's italics are not searched."""
    for index, node in enumerate(nodes):
        replacement: tuple[Node, ...] | None = None
        if isinstance(node, str) and (found := pattern.search(node)):
            replacement = (node[: found.start()], mark_name(name, found[0]), node[found.end() :])
        elif isinstance(node, Span) and node.style in {Style.SMALL_CAPS, Style.NO_CASE}:
            children = _replace_first(node.children, pattern, name, mark_name)
            replacement = None if children is None else (structs.replace(node, children=children),)
        if replacement is not None:
            return (*nodes[:index], *replacement, *nodes[index + 1 :])
    return None
