r"""HTML that an exporter escaped for TeX, as Mendeley does: `{\textless}i{\textgreater}`, `{\&}amp;`."""

import re
from html.entities import html5

from coinsgen.formats.values.publisher_xml import is_known_element


def _spellings(command: str, sign: str) -> str:
    return rf"(?:\{{\\{command}\}}|\\{command}(?:\{{\}}| |(?![A-Za-z]))|\{{\${sign}\$\}}|\${sign}\$)"


_TAG = re.compile(
    rf"""{_spellings("textless", "<")}(/?\{{?(?P<name>[\w:-]{{1,30}})\}}?"""
    r"""(?: [\w:-]+="[^"<>]{0,200}"){0,9} ?/?)"""
    rf"{_spellings('textgreater', '>')}"
)
_ENTITY = re.compile(
    r"(?:\{\\&\}|\\{1,2}&)(?:([A-Za-z][A-Za-z0-9]{1,8};)|(?:\{\\#\}|\\?#)(\d{1,7};|x[0-9A-Fa-f]{1,6};))"
)


def unescape_html(text: str) -> str:
    """Only known tags and entities are restored. `<script>` and the like stay escaped, and so stay text."""
    if "\\textless" in text or "$<$" in text:
        text = _TAG.sub(_tag, text)
    return _ENTITY.sub(_entity, text) if "\\&" in text and ";" in text else text


def _tag(found: re.Match[str]) -> str:
    if not is_known_element(found["name"]) or found[1].count("{") != found[1].count("}"):
        return found[0]
    # Zotero protects the case of a name such as {SUB}.
    return f"<{found[1].replace('{', '').replace('}', '')}>"


def _entity(found: re.Match[str]) -> str:
    if found[2]:
        return f"&#{found[2]}"
    return f"&{found[1]}" if found[1] in html5 else found[0]
