"""Putting phrases together, so that a missing one leaves no punctuation behind."""

from coinsgen.model.richtext import Node, Span, Style, join_text

#: A string wherever there is no markup, because strings join much faster. Empty is false either way.
Phrase = str | tuple[Node, ...]

#: For each mark, the endings that make it needless.
_ABSORBED_BY = {".": ".?!:;", ",": ",", ":": ":?!;", ";": ";"}


def join(separator: str, *phrases: Phrase) -> Phrase:
    """The phrases that are not empty, with the separator between them."""
    joined: Phrase = ""
    for phrase in phrases:
        if phrase:
            joined = _concatenate(end(joined, separator), phrase) if joined else phrase
    return joined


def end(phrase: Phrase, ending: str) -> Phrase:
    """The phrase with punctuation that is never doubled. Commas and periods go inside quotation marks."""
    if not phrase or not ending:
        return phrase
    mark = ending[0]
    if mark in _ABSORBED_BY:
        last = phrase[-1] if isinstance(phrase, str) else _last_character(phrase)
        if last in _ABSORBED_BY[mark]:
            ending = ending[1:]
        elif last == "”" and mark in ".,":
            phrase, ending = _inside_quotes(phrase, mark), ending[1:]
    return _concatenate(phrase, ending)


def sentences(*phrases: Phrase) -> Phrase:
    return end(join(". ", *phrases), ".")


def wrap(before: str, phrase: Phrase, after: str = "") -> Phrase:
    """The phrase with its label or brackets, or nothing."""
    if not phrase:
        return ""
    if isinstance(phrase, str):
        return f"{before}{phrase}{after}"
    return _concatenate(_concatenate(before, phrase), after)


def parenthesised(phrase: Phrase) -> Phrase:
    return wrap("(", phrase, ")")


def bracketed(phrase: Phrase) -> Phrase:
    return wrap("[", phrase, "]")


def italic(phrase: Phrase) -> Phrase:
    """What was italic already turns roman."""
    if isinstance(phrase, str):
        return (Span(Style.ITALIC, (phrase,)),) if phrase else ""
    nodes: list[Node] = []
    start = 0
    for position, node in enumerate(phrase):
        if isinstance(node, Span) and node.style is Style.ITALIC:
            nodes += (Span(Style.ITALIC, phrase[start:position]), *node.children)
            start = position + 1
    return join_text((*nodes, Span(Style.ITALIC, phrase[start:])))


def _concatenate(first: Phrase, second: Phrase) -> Phrase:
    if isinstance(first, str):
        if isinstance(second, str):
            return first + second
        return (first, *second) if first else second
    if not isinstance(second, str):
        return first + second
    last = first[-1]
    if isinstance(last, str):
        return (*first[:-1], last + second)
    return (*first, second) if second else first


def _last_character(nodes: tuple[Node, ...]) -> str:
    for node in reversed(nodes):
        last = node[-1:] if isinstance(node, str) else _last_character(node.children)
        if last:
            return last
    return ""


def _inside_quotes(phrase: Phrase, mark: str) -> Phrase:
    nodes = (phrase,) if isinstance(phrase, str) else phrase
    *head, last = nodes
    if not isinstance(last, str):  # quotation marks within italics belong to the title
        return (*nodes, mark)
    is_closed = _last_character((*head, last[:-1])) in (*".?!:;", mark)
    text = last if is_closed else f"{last[:-1]}{mark}”"
    return (*head, text) if head else text
