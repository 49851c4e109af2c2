"""Putting phrases together, so that a missing one leaves no punctuation behind.

Each function returns an empty phrase when it is given only empty ones. A style can therefore list every part of a
reference without asking whether the entry has it.
"""

from coinsgen.model.richtext import Node, Span, Style, join_text

#: A part of a reference: a plain string, or rich-text nodes where it has markup. An empty phrase is false.
Phrase = str | tuple[Node, ...]

#: For each punctuation mark, the characters after which it is left out: a title that ends in "?" gets no period.
_OMITTED_AFTER = {".": ".?!:;", ",": ",", ":": ":?!;", ";": ";"}


def join(separator: str, *phrases: Phrase) -> Phrase:
    """Join the phrases that are not empty. The separator follows the rules of `punctuate`."""
    joined: Phrase = ""
    for phrase in phrases:
        if not phrase:
            continue
        joined = _concatenate(punctuate(joined, separator), phrase) if joined else phrase
    return joined


def punctuate(phrase: Phrase, ending: str) -> Phrase:
    """Add an ending such as ". " to the phrase.

    Punctuation is never doubled, and commas and periods go inside closing quotation marks.
    """
    if not phrase or not ending:
        return phrase
    mark, rest = ending[0], ending[1:]
    if mark in _OMITTED_AFTER:
        last = _last_character(phrase)
        if last in _OMITTED_AFTER[mark]:
            return _concatenate(phrase, rest)
        if last == "”" and mark in ".,":
            return _concatenate(_put_inside_quotes(phrase, mark), rest)
    return _concatenate(phrase, ending)


def sentences(*phrases: Phrase) -> Phrase:
    """Join the phrases that are not empty, with a period after each."""
    return punctuate(join(". ", *phrases), ".")


def wrap(before: str, phrase: Phrase, after: str = "") -> Phrase:
    """Put text such as a label before and after the phrase, unless the phrase is empty."""
    if not phrase:
        return ""
    return _concatenate(_concatenate(before, phrase), after)


def parenthesised(phrase: Phrase) -> Phrase:
    """Put the phrase in (parentheses), unless it is empty."""
    return wrap("(", phrase, ")")


def bracketed(phrase: Phrase) -> Phrase:
    """Put the phrase in [square brackets], unless it is empty."""
    return wrap("[", phrase, "]")


def italic(phrase: Phrase) -> Phrase:
    """Set the phrase in italics. Words that were italic already, such as the name of a species, become upright."""
    if not phrase:
        return phrase
    if isinstance(phrase, str):
        return (Span(Style.ITALIC, (phrase,)),)
    nodes: list[Node] = []
    start = 0
    for position, node in enumerate(phrase):
        if isinstance(node, Span) and node.style is Style.ITALIC:
            nodes.append(Span(Style.ITALIC, phrase[start:position]))
            nodes.extend(node.children)
            start = position + 1
    nodes.append(Span(Style.ITALIC, phrase[start:]))
    return join_text(nodes)


def _concatenate(first: Phrase, second: Phrase) -> Phrase:
    """Return one phrase after the other, with nothing between them. Two strings give a string."""
    if not first or not second:
        return first or second
    if isinstance(first, str):
        if isinstance(second, str):
            return first + second
        return (first, *second)
    if not isinstance(second, str):
        return first + second
    last = first[-1]
    if isinstance(last, str):
        return (*first[:-1], last + second)
    return (*first, second)


def _last_character(phrase: Phrase) -> str:
    """Return the last character that a reader sees, looking inside any markup."""
    if isinstance(phrase, str):
        return phrase[-1:]
    for node in reversed(phrase):
        last = node[-1:] if isinstance(node, str) else _last_character(node.children)
        if last:
            return last
    return ""


def _put_inside_quotes(phrase: Phrase, mark: str) -> Phrase:
    """Put a comma or period before the phrase's closing quotation mark, unless punctuation is already there."""
    nodes = (phrase,) if isinstance(phrase, str) else phrase
    *earlier, last = nodes
    if not isinstance(last, str):  # quotation marks within italics belong to the title
        return (*nodes, mark)
    before_quote = last.removesuffix("”")
    if _last_character((*earlier, before_quote)) in {".", "?", "!", ":", ";", mark}:
        return phrase
    return _concatenate(tuple(earlier), f"{before_quote}{mark}”")
