r"""Restore HTML that an exporter escaped for TeX, as Mendeley does: `{\textless}i{\textgreater}`, `{\&}amp;`."""

import re
from html.entities import html5

from coinsgen.formats.values.publisher_xml import is_known_element


def _escaped_bracket_pattern(command: str, bracket: str) -> str:
    """Return a verbose pattern for the ways in which TeX writes an angle bracket."""
    return rf"""(?:
          \{{ \\{command} \}}                               # {{\textless}}
        | \\{command} (?: \{{\}} | [ ] | (?![A-Za-z]) )     # \textless{{}} or \textless
        | \{{ \$ {bracket} \$ \}}                           # {{$<$}}
        | \$ {bracket} \$                                   # $<$
    )"""


# The limits on length keep the search linear in text that is not HTML.
_ESCAPED_TAG = re.compile(
    rf"""
    {_escaped_bracket_pattern("textless", "<")}
    (?P<content>
        /? \{{? (?P<name> [\w:-]{{1,30}} ) \}}?             # Zotero protects the case of a name: {{SUB}}
        (?: [ ] [\w:-]+ = "[^"<>]{{0,200}}" ){{0,9}}        # attributes
        [ ]? /?
    )
    {_escaped_bracket_pattern("textgreater", ">")}
    """,
    re.VERBOSE,
)
_ESCAPED_ENTITY = re.compile(
    r"""
    (?: \{\\&\} | \\{1,2}& )                                # {\&}, \& or \\&
    (?: (?P<name> [A-Za-z][A-Za-z0-9]{1,8}; )               # amp;
      | (?: \{\\\#\} | \\?\# )                              # {\#}, \# or #
        (?P<number> \d{1,7}; | x[0-9A-Fa-f]{1,6}; )         # 233; or xE9;
    )
    """,
    re.VERBOSE,
)


def unescape_html(text: str) -> str:
    """Return the text with known tags and entities restored. `<script>` and the like stay escaped, and so stay text."""
    if r"\textless" in text or "$<$" in text:
        text = _ESCAPED_TAG.sub(_restore_tag, text)
    return _ESCAPED_ENTITY.sub(_restore_entity, text)


def _restore_tag(tag: re.Match[str]) -> str:
    content = tag["content"]
    if not is_known_element(tag["name"]) or content.count("{") != content.count("}"):
        return tag[0]
    without_braces = content.replace("{", "").replace("}", "")
    return f"<{without_braces}>"


def _restore_entity(entity: re.Match[str]) -> str:
    if entity["number"]:
        return f"&#{entity['number']}"
    if entity["name"] in html5:
        return f"&{entity['name']}"
    return entity[0]
