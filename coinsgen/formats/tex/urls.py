"""Read a URL, path or DOI from a TeX value. In these, "~" and "--" are themselves, but exporters still escape "_"."""

import re

from coinsgen.formats.tex.symbols import ACCENTS, add_accent, find_symbol
from coinsgen.model.text import collapse_whitespace

_URL_COMMAND = re.compile(
    r"""
    \\ (?: url | nolinkurl | path | doi | href | texttt | textrm | text | mbox | detokenize ) \s*
    (?: (?=\{) | \| (?P<in_bars> [^|]* ) \| )    # \url{URL} or \path|URL|
    """,
    re.VERBOSE,
)
# `\href{URL}{label}`, with one level of braces in the URL.
_LABELLED_URL = re.compile(r"\\href\s*\{(?P<url>(?:[^{}]|\{[^{}]*\}){0,2000})\}\s*\{.*")
# `\_`, `\%` and the like, or the command for "~" or "_". Any other backslash in a path may separate folders.
_ESCAPE_IN_PATH = re.compile(r"\\(?:(?P<character>[_%&#$~])|(?P<name>textasciitilde|textunderscore) ?)")
# The start of a URL or a DOI, in which a backslash can only be TeX.
_URL_OR_DOI = re.compile(r"://|\bwww\.|\b10\.\d{4}")
# A backslash that a second exporter escaped for TeX or for a URL.
_ESCAPED_BACKSLASH = r"(?: \$\\backslash\$ | \{\\textbackslash\} | \\textbackslash(?:\{\}|[ ])? | %5C )"
_ESCAPED_TWICE = re.compile(
    rf"""
      (?: \\\{{ | %7B ) {_ESCAPED_BACKSLASH} \\? (?P<in_braces> [_&~] ) (?: \\\}} | %7D )    # %7B%5C_%7D for {{\_}}
    | {_ESCAPED_BACKSLASH} (?= \{{? \\? _ )                                                # $\backslash$_ for \_
    """,
    re.VERBOSE,
)
_ESCAPE_IN_URL = re.compile(
    r"""
      \$ (?P<formula> [<>_] | \\[A-Za-z]+ | \\_ ) [ ]? \$     # $<$, $\sim$
    | \\ (?P<accent> ["'`^] | [cv](?=[ {]) ) [ {]? (?P<letter> \\i\b | [A-Za-z] )    # \"u, \c{c}
    | \\ (?:char|symbol\{) (?P<code> 3[3-9] | [4-9]\d | 1[01]\d | 12[0-6] ) [ ]?     # \char126
    | \\{1,2} (?P<name> [A-Za-z]+ ) [ ]?                          # \textless
    | \\{1,2} (?P<character> . )                              # \_, and \\_ from a JSON string
    """,
    re.VERBOSE,
)
# The commands that mean something else in a URL than in text. Most only allow a line break.
_URL_SYMBOLS = {
    **dict.fromkeys(("sim", "texttildelow", "tilde", "textsim"), "~"),
    **dict.fromkeys(("-", "string", "linebreak", "newline", "break", "urlprefix", "tt", "rm"), ""),
    **dict.fromkeys(("langle", "textlangle"), "<"),
    **dict.fromkeys(("rangle", "textrangle"), ">"),
}


def unescape_url(source: str) -> str:
    r"""Return a URL, path or DOI without its TeX. For example, `\url{https://x.org/a\_b}` gives `https://x.org/a_b`."""
    text = collapse_whitespace(source)
    if "\\" not in text and "{" not in text and "$" not in text and "%5C" not in text:
        return text
    if labelled := _LABELLED_URL.search(text):
        text = text[: labelled.start()] + labelled["url"]
    text = _URL_COMMAND.sub(lambda command: command["in_bars"] or "", text)
    if _URL_OR_DOI.search(text) and ":\\" not in text:
        text = _ESCAPED_TWICE.sub(lambda escape: escape["in_braces"] or "", text)
        text = _ESCAPE_IN_URL.sub(_unescape_in_url, text)
    else:
        text = _ESCAPE_IN_PATH.sub(lambda escape: escape["character"] or _symbol(escape["name"]) or "", text)
    return text.replace("{", "").replace("}", "").strip()


def _unescape_in_url(escape: re.Match[str]) -> str:
    """Return the character for a match of `_ESCAPE_IN_URL`. A command that is not known is left as it is."""
    if escape["accent"]:
        return add_accent(escape["letter"][-1], ACCENTS[escape["accent"]])
    if escape["code"]:
        return chr(int(escape["code"]))
    name = (escape["formula"] or escape["name"] or escape["character"]).removeprefix("\\")
    symbol = _symbol(name)
    return escape[0] if symbol is None else symbol


def _symbol(name: str) -> str | None:
    """Return the text for a command in a URL, or None if it is not known. An escaped character is itself."""
    if name in _URL_SYMBOLS:
        return _URL_SYMBOLS[name]
    return find_symbol(name) if name.isalpha() else name
