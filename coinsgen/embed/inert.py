"""Writing HTML in the one form that every site generator leaves alone.

That form is one line of ASCII. A blank line would resume Markdown, braces would start Liquid or a shortcode, and pandoc
reads Markdown even in the text of HTML elements.
"""

import re

_TAG = re.compile(r"(<[^<>]*>)")
_SPACES = re.compile(r"[ \t\r\n]+")
_ACTIVE_IN_TAG = re.compile(r"[{}`]|[^\0-\x7f]")
_ACTIVE_IN_TEXT = re.compile(
    r"""(?P<entity> &\#?\w+; )
      | [{}`*_\[\]\\~^$@|\#!+="'\t\n] | [^\0-\x7f]
      | (?<=-)- | (?<=\.)\.       # what becomes a dash or an ellipsis
      | :(?=\S)                   # what starts an emoji, or is in a URL that would become a link
      | ^\ ?(?:[-:%(]|\w{1,9}[.)])  # what starts a list, as "1." and "A." do""",
    re.VERBOSE,
)


def inert(html: str) -> str:
    """Return HTML that gives the same elements and text, and that no generator takes for anything else."""
    pieces = []
    is_preformatted = False
    for piece in _TAG.split(html.strip()):
        if piece.startswith("<"):
            is_preformatted = piece.startswith("<pre") or (is_preformatted and piece != "</pre>")
            pieces.append(_ACTIVE_IN_TAG.sub(_as_reference, _SPACES.sub(" ", piece)))
        else:
            pieces.append(_ACTIVE_IN_TEXT.sub(_as_reference, piece if is_preformatted else _SPACES.sub(" ", piece)))
    return "".join(pieces)


def _as_reference(active: re.Match[str]) -> str:
    """Return the text with its last character as a numeric reference."""
    if active.lastgroup == "entity":
        return active[0]
    start = active[0][:-1].encode("ascii", "xmlcharrefreplace").decode()
    return f"{start}&#{ord(active[0][-1])};"
