"""Convert the TeX that appears in bibliographies to and from rich text."""

from coinsgen.formats.tex.macros import Macro, TexError, read_macros
from coinsgen.formats.tex.reader import TexReader
from coinsgen.formats.tex.urls import unescape_url
from coinsgen.formats.tex.writer import escape_tex, write_tex

__all__ = ["Macro", "TexError", "TexReader", "escape_tex", "read_macros", "unescape_url", "write_tex"]
