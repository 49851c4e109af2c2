"""Title case and quotation marks, across a title's markup."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache

from coinsgen.model import RichText
from coinsgen.model.richtext import Math, Node, Span, Style, join_text
from coinsgen.styles.punctuation import Phrase, wrap

_MINOR_WORDS = frozenset(
    """a about an and as at but by de down for from in into nor of on onto or over so the till to up van via
    von with yet""".split()
)
# A word in lower case, with what decides its fate: the gap before it, and any brackets that open it.
_WORD = re.compile(r"(?:(?P<opens>^|[.?!:][^\w\s,;]*\s)|[\s/–—-])[^\w\s.?!:/–—-]*(?P<word>[^\W\dA-Z_][^\W_]*)")
_QUOTE = re.compile("[\"'“”‘’]")
_CLOSERS = {'"': '"”', "“": '”"', "'": "'’", "‘": "’'"}
_CASELESS_STYLES = frozenset({Style.NO_CASE, Style.CODE, Style.SUBSCRIPT, Style.SUPERSCRIPT, Style.SMALL_CAPS})


def typeset(text: RichText | str, *, title_case: bool = False, quoted: bool = False) -> Phrase:
    """The text with curled quotation marks, and if asked in title case and in quotation marks of its own."""
    phrase: Phrase
    if isinstance(text, str) or not text.markup:
        phrase = curl(_title_case(str(text), quoted) if title_case else str(text), quoted)
    else:
        nodes = text.markup
        if title_case:
            nodes = _rewrite(nodes, lambda whole: _title_case(whole, quoted), _CASELESS_STYLES)
        nodes = _rewrite(nodes, lambda whole: curl(whole, quoted), frozenset({Style.CODE}))
        phrase = join_text(_without_protection(nodes))
    return wrap("“", phrase, "”") if quoted else phrase


def capitalised(text: str) -> str:
    """A capital first letter, unless the first word has a case of its own, as "arXiv" has."""
    return curl(text[0].upper() + text[1:] if text.partition(" ")[0].islower() else text)


def curl(text: str, is_quoted: bool = False) -> str:
    """Quotation marks that alternate between double and single as they nest, and curly apostrophes."""
    if not _QUOTE.search(text):
        return text
    characters = list(text.replace("'", "’"))
    opened: list[int] = []
    for found in _QUOTE.finditer(text):
        position, mark = found.start(), found[0]
        before, after = text[position - 1 : position], text[position + 1 : position + 2]
        if opened and mark in _CLOSERS[text[opened[-1]]] and not (mark in "'’" and after.isalnum()):
            start = opened.pop()
            characters[start], characters[position] = "‘’" if (len(opened) + is_quoted) % 2 else "“”"
        elif mark in _CLOSERS and after.strip() and not (mark == "'" and (before.isalnum() or after.isdigit())):
            opened.append(position)
    return "".join(characters)


@lru_cache(maxsize=4096)  # journals and series repeat
def _title_case(text: str, is_quoted: bool) -> str:
    # Only a quoted title ends on a capital, which spares "Computers, IEEE Transactions on".
    last_word = len(text.rstrip(".?!)]\"'”’")) if is_quoted else 0

    def raise_word(found: re.Match[str]) -> str:
        word = found["word"]
        is_minor = len(word) == 1 or (word in _MINOR_WORDS and found.end() != last_word)
        capital = word[0].upper()
        # A Greek letter among Latin ones is a symbol, and its capital would mean something else.
        if (is_minor and found["opens"] is None) or not word.islower() or len(capital) > 1 or "α" <= word[0] <= "ω":
            return found[0]
        return found[0][: -len(word)] + capital + word[1:]

    return _WORD.sub(raise_word, text)


def _rewrite(nodes: tuple[Node, ...], change: Callable[[str], str], spared: frozenset[Style]) -> tuple[Node, ...]:
    """Apply a change that keeps the length to the text as a whole, since words and quotations cross markup."""
    original = _letters(nodes)
    changed = change(original)
    if changed == original:
        return nodes
    position = 0

    def rebuild(node: Node) -> Node:
        nonlocal position
        if isinstance(node, Span) and node.style not in spared and node.style is not Style.LINK:
            return Span(node.style, tuple(map(rebuild, node.children)))
        start, position = position, position + len(_letters((node,)))
        return changed[start:position] if isinstance(node, str) else node

    return tuple(map(rebuild, nodes))


def _letters(nodes: Iterable[Node]) -> str:
    return "".join([node if isinstance(node, str) else _letters(node.children) for node in nodes])


def _without_protection(nodes: Iterable[Node]) -> Iterator[Node]:
    """Protection has done its work, and would hide italics from being flipped."""
    for node in nodes:
        if isinstance(node, str | Math) or node.style is not Style.NO_CASE:
            yield node
        else:
            yield from _without_protection(node.children)
