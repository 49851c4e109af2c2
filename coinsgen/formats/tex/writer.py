"""Rich text to TeX. Letters stay UTF-8; only what TeX would misread is escaped."""

import re
from collections.abc import Iterable
from functools import lru_cache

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
_SPECIAL = re.compile(r"[&%$#_{}\\~^`<>–—\n](?:(?<=\n)\n)?")

# Empty braces keep neighbours from being read together, as "--", "''", "&amp;" or "<i>".
_LIGATURE = re.compile(r"(?<=[-–—])(?=[-–—])|(?<=')(?=')|(?<=&)(?=#?\w+;)|(?<=<)(?=[/A-Za-z])")
_INNER_CAPITAL = re.compile(r"(?<![\w\\])(?=\w+?[A-Z])\w+")
_CAPITAL_AFTER_LETTER = re.compile(r"[A-Z](?<=\w.)")
_COMMANDS = {
    Style.ITALIC: "emph",
    Style.BOLD: "textbf",
    Style.SMALL_CAPS: "textsc",
    Style.CODE: "texttt",
    Style.SUBSCRIPT: "textsubscript",
    Style.SUPERSCRIPT: "textsuperscript",
}


@lru_cache(maxsize=4096)  # journals, publishers and years repeat
def escape_tex(text: str) -> str:
    if not (_SPECIAL.search(text) or "--" in text or "''" in text):
        return text
    if text.replace("–", "", 1).isalnum():
        return text.replace("–", "--")  # a range of pages
    pieces = _LIGATURE.split(text)
    return "{}".join(_SPECIAL.sub(lambda found: _ESCAPES[found[0]], piece) for piece in pieces)


def escape_url(address: str) -> str:
    return address.replace("{", "%7B").replace("}", "%7D").replace("\\", "%5C")


def write_tex(text: RichText, *, protect_capitals: bool = False) -> str:
    """With `protect_capitals`, words such as "DNA" get the braces that keep BibTeX from lowering them."""
    if not text.markup and not (protect_capitals and _CAPITAL_AFTER_LETTER.search(text.plain)):
        return escape_tex(text.plain)
    if not protect_capitals:
        return _write(text.nodes)
    nodes: list[Node] = []
    for node in text.nodes:
        if not (isinstance(node, str) and _CAPITAL_AFTER_LETTER.search(node)):
            nodes.append(node)
            continue
        end = 0
        for word in _INNER_CAPITAL.finditer(node):
            nodes += (node[end : word.start()], Span(Style.NO_CASE, (word[0],)))
            end = word.end()
        nodes.append(node[end:])
    return _write(nodes)


def _write(nodes: Iterable[Node]) -> str:
    parts = []
    for node in nodes:
        if isinstance(node, str):
            parts.append(escape_tex(node))
        elif isinstance(node, Math):
            is_balanced = node.source.count("{") == node.source.count("}")
            parts.append(f"${node.source}$" if is_balanced else _write(node.children))
        elif node.style is Style.LINK:
            address = escape_url(node.href)
            is_bare = plain_text(node.children) == node.href
            parts.append(f"\\url{{{address}}}" if is_bare else f"\\href{{{address}}}{{{_write(node.children)}}}")
        elif node.style is Style.NO_CASE:
            content = _write(node.children)
            parts.append(f"{{{{}}{content}}}" if content.startswith("\\") else f"{{{content}}}")
        else:
            parts.append(f"\\{_COMMANDS[node.style]}{{{_write(node.children)}}}")
    return "".join(parts)
