"""Read a URL, path or DOI from a TeX value. In these, "~" and "--" are themselves, but exporters still escape "_"."""

import re

from coinsgen.model.text import collapse_whitespace

_URL_COMMAND = re.compile(
    r"""
    \\ (?: url | path | doi | href ) \s*
    (?: \{ (?P<in_braces> [^{}]* ) \} (?: \{ .* \} )?    # \url{URL}, or \href{URL}{label}
      | \| (?P<in_bars> [^|]* ) \|                       # \path|URL|
    )
    """,
    re.VERBOSE,
)
# `\_`, `\%` and the like, or the command for "~".
_ESCAPED_CHARACTER = re.compile(r"\\(?:(?P<character>[_%&#$~])|textasciitilde)")


def unescape_url(source: str) -> str:
    r"""Return a URL, path or DOI without its TeX. For example, `\url{https://x.org/a\_b}` gives `https://x.org/a_b`."""
    text = collapse_whitespace(source)
    if "\\" not in text and "{" not in text:
        return text
    text = _URL_COMMAND.sub(lambda command: command["in_braces"] or command["in_bars"] or "", text)
    text = text.replace(r"\textunderscore ", "_")
    text = _ESCAPED_CHARACTER.sub(lambda escape: escape["character"] or "~", text)
    return text.replace("{", "").replace("}", "").strip()
