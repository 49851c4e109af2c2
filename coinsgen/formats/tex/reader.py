"""Read TeX values as rich text. Whatever is not understood stays readable; nothing is cut."""

import re
from collections.abc import Mapping

from coinsgen.formats.tex.conditionals import resolve_conditionals
from coinsgen.formats.tex.escaped_html import unescape_html
from coinsgen.formats.tex.escaped_tex import unescape_tex
from coinsgen.formats.tex.macros import Macro, expand_macros
from coinsgen.formats.tex.packages import rewrite_package_commands
from coinsgen.formats.tex.parser import TexParser
from coinsgen.formats.tex.shorthands import expand_shorthands
from coinsgen.formats.values.html_tags import tidy_spaces
from coinsgen.formats.values.publisher_xml import without_xml
from coinsgen.model.richtext import RichText
from coinsgen.model.text import collapse_whitespace

# A character that may start TeX or HTML markup.
_MARKUP_CHARACTER = re.compile(r"[\\{}$~`<&]")
_BLANK_LINE = re.compile(r"\n[ \t]*+\n\s*")
# A drive and at least two names, as in `C:\Users\mara`. With a brace after it, as in `A:\bf\emph{x}`, it is TeX.
# The group is atomic and not possessive, because Python before 3.11.5 matches a possessive group wrongly.
_WINDOWS_PATH = re.compile(r"\b[A-Z]:(?>(?:\\+[\w .-]++){2,})(?!\{)")


class TexReader:
    """Reads TeX values with one set of macros. A value that nests or expands without end raises `TexError`.

    The name of each command that it does not know is added to `unknown_commands`, for the caller to report and clear.
    """

    def __init__(self, macros: Mapping[str, Macro] | None = None) -> None:
        self.unknown_commands: list[str] = []
        self._macros = macros or {}
        self._cache: dict[str, RichText] = {}  # journals, publishers and places repeat throughout a bibliography

    def read(self, source: str) -> RichText:
        r"""Return a value as one line of rich text. For example, `M{\"u}ller` gives `Müller`."""
        text = self._cache.get(source)
        if text is not None:
            return text
        unknown_count = len(self.unknown_commands)
        text = self._convert(source, keeps_line_breaks=False)
        if len(self.unknown_commands) == unknown_count:  # from the cache, an unknown command would go unnoticed
            self._cache[source] = text
        return text

    def read_paragraphs(self, source: str) -> RichText:
        r"""Return a long value, such as an abstract, as rich text that keeps the breaks at blank lines and `\\`."""
        return self._convert(_BLANK_LINE.sub(r" \\par ", source.strip()), keeps_line_breaks=True)

    def _convert(self, source: str, *, keeps_line_breaks: bool) -> RichText:
        text = collapse_whitespace(source)
        if '"' in text:
            text = expand_shorthands(text)
        if not _needs_parser(text):
            return RichText(text.replace("---", "—").replace("--", "–").replace("''", "”"))
        if _may_have_html(text):
            text = collapse_whitespace(without_xml(unescape_html(text)))
        if "\\" in text:
            text = self._simplify_commands(text)
        parser = TexParser(text, self.unknown_commands, keeps_line_breaks=keeps_line_breaks)
        return RichText.of(tidy_spaces(parser.parse()))

    def _simplify_commands(self, text: str) -> str:
        """Return TeX that the parser can read in one pass: without macros, conditionals or packages' commands."""
        text = _escape_windows_paths(unescape_tex(text))
        if self._macros:
            text = expand_macros(text, self._macros)
        return rewrite_package_commands(resolve_conditionals(text, self._macros))


def _needs_parser(text: str) -> bool:
    """Return whether the text may have markup, or a URL in which `--` is not a dash. Most values have neither."""
    return "://" in text or _MARKUP_CHARACTER.search(text) is not None


def _may_have_html(text: str) -> bool:
    return "<" in text or r"\textless" in text or r"\&" in text


def _escape_windows_paths(text: str) -> str:
    """Escape the backslashes in paths, so that the names of folders are not read as commands."""
    if ":\\" not in text:
        return text
    return _WINDOWS_PATH.sub(lambda path: path[0].replace("\\", r"\textbackslash{}"), text)
