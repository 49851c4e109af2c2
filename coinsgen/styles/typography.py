"""Title case and curly quotation marks, for plain text and across a title's markup."""

import re
from collections.abc import Callable, Iterable, Iterator

from coinsgen.model import RichText
from coinsgen.model.richtext import Node, Span, Style, join_text
from coinsgen.styles.punctuation import Phrase
from coinsgen.styles.terms import ENGLISH_TERMS, Terms

#: Words that title case leaves in lower case, except at the start of a title or subtitle.
_MINOR_WORDS = frozenset(
    """a about an and as at but by de down for from in into nor of on onto or over so the till to up van via
    von with yet""".split()
)
#: Matches a word that has no capital A to Z at its start, with the gap before it: ": a", " (rope", "-means".
_LOWER_CASE_WORD = re.compile(
    r"""
    (?:
        (?P<sentence_start> ^ | [.?!:] [^\w\s,;]* \s )  # the start of the title, a subtitle or a sentence
      | [\s/–—-]                                        # or any other gap between words
    )
    [^\w\s.?!:/–—-]*                                    # opening brackets and quotation marks
    (?P<word> [^\W\dA-Z_] [^\W_]* )
    """,
    re.VERBOSE,
)
#: Styles whose text keeps its case in a title.
_FIXED_CASE_STYLES = frozenset({Style.NO_CASE, Style.CODE, Style.SUBSCRIPT, Style.SUPERSCRIPT, Style.SMALL_CAPS})
#: Styles whose text keeps its straight quotation marks.
_FIXED_QUOTE_STYLES = frozenset({Style.CODE})

_QUOTATION_MARK = re.compile("[\"'“”‘’]")
#: For each mark that can open a quotation, the marks that can close it.
_CLOSING_MARKS = {'"': '"”', "“": '”"', "'": "'’", "‘": "’'"}


def typeset(text: RichText | str, terms: Terms, *, title_case: bool = False, quoted: bool = False) -> Phrase:
    """Return the text with the language's curly quotation marks.

    `title_case` capitalises its major words, and `quoted` puts all of it in quotation marks.
    """
    phrase: Phrase
    marks = terms.quotes
    if isinstance(text, RichText) and text.markup:
        phrase = _typeset_markup(text.markup, title_case, quoted, marks)
    elif title_case:
        phrase = curl_quotes(_title_case(str(text), quoted), quoted, marks)
    else:
        phrase = curl_quotes(str(text), quoted, marks)
    if quoted:
        phrase = terms.around("quoted", phrase)
    return _closed(phrase) if terms.local else phrase


def _closed(phrase: Phrase) -> Phrase:
    """Put a final ” in a span that prints nothing, so that no comma or period is moved inside the quotation."""
    nodes: tuple[Node, ...] = (phrase,) if isinstance(phrase, str) else phrase
    last = nodes[-1] if nodes else ""
    if not isinstance(last, str) or not last.endswith("”"):
        return phrase
    return join_text([*nodes[:-1], last[:-1], Span(Style.NO_CASE, ("”",))])


def _typeset_markup(nodes: tuple[Node, ...], title_case: bool, is_quoted: bool, marks: str) -> tuple[Node, ...]:
    if title_case:
        nodes = _rewrite_text(nodes, lambda text: _title_case(text, is_quoted), _FIXED_CASE_STYLES)
    nodes = _rewrite_text(nodes, lambda text: curl_quotes(text, is_quoted, marks), _FIXED_QUOTE_STYLES)
    return join_text(_without_case_protection(nodes))


def capitalised(text: str) -> str:
    """Return the text with a capital first letter and curly quotation marks.

    A first word with a case of its own, such as "arXiv", keeps it.
    """
    if not text:
        return ""
    first_word = text.partition(" ")[0]
    if first_word.islower():
        text = text[0].upper() + text[1:]
    return curl_quotes(text)


def curl_quotes(text: str, is_quoted: bool = False, marks: str = ENGLISH_TERMS.quotes) -> str:
    """Return the text with curly apostrophes, and quotation marks that alternate between double and single.

    `is_quoted` says that the text will stand in double quotation marks, so its own start as single ones.
    `marks` are the outer pair and then the inner pair.
    """
    if not text or not _QUOTATION_MARK.search(text):
        return text
    outer_depth = 1 if is_quoted else 0
    characters = list(text.replace("'", "’"))  # a mark that finds no partner is an apostrophe
    open_positions: list[int] = []
    for match in _QUOTATION_MARK.finditer(text):
        position = match.start()
        if open_positions and _closes_quotation(text, position, opening_mark=text[open_positions[-1]]):
            start = open_positions.pop()
            depth = outer_depth + len(open_positions)
            characters[start], characters[position] = tuple(marks[2:] if depth % 2 else marks[:2])
        elif _opens_quotation(text, position):
            open_positions.append(position)
    return "".join(characters)


def _closes_quotation(text: str, position: int, opening_mark: str) -> bool:
    """Return whether the mark at this position pairs with the opening mark. The one in "isn't" never does."""
    mark, after = text[position], text[position + 1 : position + 2]
    is_apostrophe = mark in "'’" and after.isalnum()
    return mark in _CLOSING_MARKS[opening_mark] and not is_apostrophe


def _opens_quotation(text: str, position: int) -> bool:
    """Return whether the mark at this position can open a quotation. Those in "isn't" and "'90s" cannot."""
    before, mark, after = text[position - 1 : position], text[position], text[position + 1 : position + 2]
    if mark not in _CLOSING_MARKS or not after.strip():
        return False
    is_apostrophe = mark == "'" and (before.isalnum() or after.isdigit())
    return not is_apostrophe


def _title_case(text: str, is_quoted: bool) -> str:
    """Capitalise the major words of an English title. No letter is ever lowered, and the length stays the same."""
    end_of_last_word = len(text.rstrip(".?!)]\"'”’"))

    def capitalise_word(match: re.Match[str]) -> str:
        word = match["word"]
        # Only a quoted title ends on a capital, which spares "Computers, IEEE Transactions on".
        ends_quoted_title = is_quoted and match.end() == end_of_last_word
        is_minor = len(word) == 1 or (word in _MINOR_WORDS and not ends_quoted_title)
        starts_sentence = match["sentence_start"] is not None
        if (is_minor and not starts_sentence) or _keeps_its_case(word):
            return match[0]
        gap = match[0].removesuffix(word)
        return gap + word[0].upper() + word[1:]

    return _LOWER_CASE_WORD.sub(capitalise_word, text)


def _keeps_its_case(word: str) -> bool:
    """Return whether a capital would change the word's meaning or length, as with "mRNA", "α" and "ß"."""
    first = word[0]
    is_greek_symbol = "α" <= first <= "ω"
    return not word.islower() or is_greek_symbol or len(first.upper()) > 1


def _rewrite_text(
    nodes: tuple[Node, ...], rewrite: Callable[[str], str], fixed_styles: frozenset[Style]
) -> tuple[Node, ...]:
    """Rewrite the text of the nodes as one string, since words and quotations cross markup.

    `rewrite` must keep the length. Links, formulas and spans in `fixed_styles` keep their text.
    """
    original = _text_of(nodes)
    rewritten = rewrite(original)
    if rewritten == original:
        return nodes
    position = 0

    def rebuild(node: Node) -> Node:
        nonlocal position
        if isinstance(node, str):
            start = position
            position += len(node)
            return rewritten[start:position]
        if isinstance(node, Span) and node.style not in fixed_styles and node.style is not Style.LINK:
            return Span(node.style, tuple(map(rebuild, node.children)))
        position += len(_text_of(node.children))
        return node

    return tuple(map(rebuild, nodes))


def _text_of(nodes: Iterable[Node]) -> str:
    """Return the characters of the nodes exactly as they are, without markup."""
    return "".join([node if isinstance(node, str) else _text_of(node.children) for node in nodes])


def _without_case_protection(nodes: Iterable[Node]) -> Iterator[Node]:
    """Replace each span that protects case with its content, so that `italic` can see any italics inside it."""
    for node in nodes:
        if isinstance(node, Span) and node.style is Style.NO_CASE:
            yield from _without_case_protection(node.children)
        else:
            yield node
