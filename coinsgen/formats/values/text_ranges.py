"""Cutting stretches out of rich text."""

from itertools import compress

from coinsgen.model import RichText
from coinsgen.model.richtext import Node, Span, join_text, plain_text

#: The start and the end of a stretch of plain text.
Range = tuple[int, int]

_SEPARATORS = " ;,\n"


def without_ranges(text: RichText, ranges: list[Range]) -> RichText:
    """Return the text without these stretches, or the separators that they leave. The rest keeps its markup."""
    if not ranges:
        return text
    plain = text.plain
    is_kept = bytearray(b"\1" * len(plain))
    for start, end in merged(ranges):
        is_kept[start:end] = bytes(end - start)
    # Drop the separators at the start and after each gap, if another comes before the gap, and then those at the end.
    follows_separator, follows_gap = True, False
    for index, character in enumerate(plain):
        if not is_kept[index] or (follows_gap and follows_separator and character in _SEPARATORS):
            is_kept[index], follows_gap = False, True
        else:
            follows_separator, follows_gap = character in _SEPARATORS, False
    for index in reversed(range(len(plain))):
        if is_kept[index] and plain[index] not in _SEPARATORS:
            break
        is_kept[index] = False
    return RichText.of(_kept_nodes(text.nodes, is_kept, 0))


def merged(ranges: list[Range]) -> list[Range]:
    """Return the ranges in order, with those that overlap joined."""
    joined: list[Range] = []
    for start, end in sorted(ranges):
        if joined and start <= joined[-1][1]:
            joined[-1] = (joined[-1][0], max(end, joined[-1][1]))
        else:
            joined.append((start, end))
    return joined


def _kept_nodes(nodes: tuple[Node, ...], is_kept: bytearray, start: int) -> list[Node]:
    """Return the nodes, which begin at `start` in the plain text, with only the characters that are kept."""
    kept: list[Node] = []
    for node in nodes:
        end = start + len(plain_text((node,)))
        if isinstance(node, str):
            kept.append("".join(compress(node, is_kept[start:end])))
        elif isinstance(node, Span):
            kept.append(Span(node.style, join_text(_kept_nodes(node.children, is_kept, start)), node.href))
        elif all(is_kept[start:end]):
            kept.append(node)
        start = end
    return kept
