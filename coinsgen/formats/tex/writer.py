"""Write rich text as TeX. Letters stay UTF-8; only what TeX would misread is escaped."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache

from coinsgen.formats.tex.escaped_tex import unescape_tex
from coinsgen.formats.tex.shorthands import expand_shorthands
from coinsgen.model.richtext import Math, Node, RichText, Span, Style, plain_text

_ESCAPES = {
    **{character: f"\\{character}" for character in "&%$#_"},
    # BibTeX counts even an escaped brace, so a lone "\{" would break the file.
    "{": r"{\textbraceleft}",
    "}": r"{\textbraceright}",
    "\\": r"{\textbackslash}",
    "~": r"{\textasciitilde}",
    "^": r"{\textasciicircum}",
    "`": r"{\textasciigrave}",
    "<": r"{\textless}",
    ">": r"{\textgreater}",
    "–": "--",
    "—": "---",
    "\n\n": r"\par ",
    "\n": r"\newline ",
}
# Any key of `_ESCAPES`: one of these characters and, after a line break, a second line break.
_NEEDS_ESCAPE = re.compile(r"[&%$#_{}\\~^`<>–—\n](?:(?<=\n)\n)?")
# The places between two characters that a reader would take together as markup.
_ACCIDENTAL_MARKUP = re.compile(
    r"""
      (?<=[-–—]) (?=[-–—])     # a longer dash
    | (?<=') (?=')             # a closing quotation mark
    | (?<=&) (?=\#?\w+;)       # an entity, such as &amp;
    | (?<=<) (?=[/A-Za-z])     # a tag, such as <i>
    """,
    re.VERBOSE,
)
# A word with a capital after its first character: `DNA`, `pH`.
_WORD_WITH_INNER_CAPITAL = re.compile(r"(?<![\w\\])(?=\w+?[A-Z])\w+")
# Such a capital alone, which is much faster to search for.
_INNER_CAPITAL = re.compile(r"[A-Z](?<=\w[A-Z])")
_STYLE_COMMANDS = {
    Style.ITALIC: "emph",
    Style.BOLD: "textbf",
    Style.SMALL_CAPS: "textsc",
    Style.CODE: "texttt",
    Style.SUBSCRIPT: "textsubscript",
    Style.SUPERSCRIPT: "textsuperscript",
}


@lru_cache(maxsize=4096)  # journals, publishers and years repeat
def escape_tex(text: str) -> str:
    r"""Return TeX that prints the plain text. For example, `R&D` gives `R\&D`, and `a--b` gives `a-{}-b`."""
    if not (_NEEDS_ESCAPE.search(text) or "--" in text or "''" in text or '"' in text):
        return text
    pieces = _ACCIDENTAL_MARKUP.split(text)
    tex = "{}".join(_escape_characters(piece) for piece in pieces)
    # Empty braces keep the reader from taking the text for one of babel's shorthands or for an escaped formula.
    if expand_shorthands(tex) != tex:
        tex = tex.replace('"', '"{}')
    if unescape_tex(tex) != tex:
        tex = tex.replace(r"\$", r"\${}")
    return tex


def _escape_characters(text: str) -> str:
    return _NEEDS_ESCAPE.sub(lambda match: _ESCAPES[match[0]], text)


def escape_url(url: str) -> str:
    """Return a URL with its braces and backslashes percent-encoded, since they could break a BibTeX value."""
    return url.replace("{", "%7B").replace("}", "%7D").replace("\\", "%5C")


def write_tex(text: RichText, *, protect_capitals: bool = False) -> str:
    """Return rich text as TeX.

    With `protect_capitals`, words such as "DNA" get the braces that keep BibTeX from changing them to lower case.
    """
    if protect_capitals:
        return _write_nodes(_protect_capitals(text.nodes))
    if text.markup:
        return _write_nodes(text.markup)
    return escape_tex(text.plain)


def _protect_capitals(nodes: Iterable[Node]) -> Iterator[Node]:
    """Yield the nodes, with a case-protecting span around each word in plain text that has an inner capital."""
    for node in nodes:
        if not isinstance(node, str) or not _INNER_CAPITAL.search(node):
            yield node
            continue
        position = 0
        for word in _WORD_WITH_INNER_CAPITAL.finditer(node):
            yield node[position : word.start()]
            yield Span(Style.NO_CASE, (word[0],))
            position = word.end()
        yield node[position:]


def _write_nodes(nodes: Iterable[Node]) -> str:
    parts = []
    for node in nodes:
        if isinstance(node, str):
            parts.append(escape_tex(node))
        elif isinstance(node, Math):
            parts.append(_write_formula(node))
        else:
            parts.append(_write_span(node))
    return "".join(parts)


def _write_formula(formula: Math) -> str:
    if formula.source.count("{") != formula.source.count("}"):
        return _write_nodes(formula.children)  # the source would break a BibTeX file
    return f"${formula.source}$"


def _write_span(span: Span) -> str:
    content = _write_nodes(span.children)
    if span.style is Style.LINK:
        url = escape_url(span.href)
        if plain_text(span.children) == span.href:
            return rf"\url{{{url}}}"
        return rf"\href{{{url}}}{{{content}}}"
    if span.style is Style.NO_CASE:
        if content.startswith("\\"):
            content = "{}" + content  # in BibTeX, a group that opens with a command protects nothing
        return f"{{{content}}}"
    return rf"\{_STYLE_COMMANDS[span.style]}{{{content}}}"
