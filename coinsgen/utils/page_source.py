"""The bytes of a user's page, and putting HTML into them so that every other byte stays."""

import codecs
import difflib
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from coinsgen.model import Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.utils.decoding import decode, detect_utf16_or_32, is_ascii_compatible

MAX_PAGE_BYTES = 20_000_000

_TEMPLATE = re.compile(
    rb"""<\? (?:php\b|=|\s) .*? (?:\?>|\Z)   # PHP
      | <% [^%]{0,2000} %>                  # ASP, JSP and ERB
      | \{\{ [^{}\n]{0,300} \}\}\}?         # Jinja, Liquid and Mustache
      | \{% [^%]{0,300} %\}""",
    re.VERBOSE | re.DOTALL,
)
#: Stands for each byte of a template tag.
BLANK = b"\x01"
# A tag's attributes, in whose quoted values a ">" does not end it.
_TAG_BODY = rb"""(?>(?:[^>=]++|=\s*+"[^"]*+"|=\s*+'[^']*+'|=)*)(?:>|\Z)"""
#: A comment, an element whose content is not markup, a tag, or a declaration.
MARKUP = re.compile(
    rb"""<!--(?:-?>|.*?(?:--!?>|\Z))
      | <(?P<raw>script|style|textarea|title|xmp|iframe|noembed|noframes)(?=[\s/>])%b.*?(?:</(?P=raw)\s*>|\Z)
      | <(?P<end>/)?(?P<tag>[a-z][^\s/>]*+)%b
      | <[!?/][^>]*+(?:>|\Z)"""
    % (_TAG_BODY, _TAG_BODY),
    re.VERBOSE | re.DOTALL | re.IGNORECASE,
)
_DECLARED_ENCODING = re.compile(
    rb"""<meta[^>]+charset\s*=\s*["']?\s*([\w-]+)|<\?xml[^>]+encoding\s*=\s*["']([\w-]+)""", re.I
)
# Browsers read these labels as the larger encodings that contain them.
_WIDENED = {
    "iso8859-1": "cp1252",
    "ascii": "",
    "utf-8": "",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "shift_jis": "cp932",
}
_SIGN_OF_HTML = re.compile(
    rb"<(?:!doctype html|html|body|div|p|li|ul|ol|br|tr|td|dl|dd|span|a|h[1-6]|section|article|pre)[\s/>]", re.I
)

#: An offset in the page's bytes, and the HTML that goes there.
Insertion = tuple[int, str]


class Source:
    """`data` is the page in an encoding that extends ASCII: its own, or UTF-8 if its own is UTF-16."""

    def __init__(self, content: bytes, file: str, encoding: str = "") -> None:
        """`encoding` is for a page that declares none."""
        self.file = file
        self._encoding = encoding
        self._wide = detect_utf16_or_32(content, keeps_mark=True)
        if len(content) > MAX_PAGE_BYTES:
            raise self.refusal("too-large", f"this is larger than {MAX_PAGE_BYTES // 10**6} MB")
        if self._wide:
            try:
                content = content.decode(self._wide, "surrogatepass").encode("utf-8", "surrogatepass")
            except UnicodeError:
                raise self.refusal("not-html", "this is not an HTML page") from None
        if b"\0" in content[:1024] or content.startswith(b"%PDF") or not _SIGN_OF_HTML.search(content):
            raise self.refusal("not-html", "this is not an HTML page")
        if b"\x1b$B" in content:
            raise self.refusal(
                "not-html", "this is in ISO-2022-JP, where tags cannot be told from text; save it as UTF-8"
            )
        self.data = content

    def refusal(self, code: str, cause: str) -> InputError:
        """Return the error for a page that cannot be changed."""
        return InputError(code, f"{cause}; it was not touched", Origin(self.file))

    def encode(self, data: bytes) -> bytes:
        """Return bytes like `data` in the page's own encoding."""
        return data.decode("utf-8", "surrogatepass").encode(self._wide, "surrogatepass") if self._wide else data

    def text_of(self, data: bytes, diagnostics: Diagnostics) -> str:
        """Return the text of some bytes like `data`, such as the marked copy."""
        return decode(data.replace(BLANK, b""), self.file, diagnostics, self._declared_encoding or self._encoding)

    @cached_property
    def _declared_encoding(self) -> str:
        declared = _DECLARED_ENCODING.search(self.data, 0, 8192)
        name = (declared[1] or declared[2]).decode() if declared else ""
        return _WIDENED.get(codecs.lookup(name).name, name) if is_ascii_compatible(name) else ""


def without_templates(data: bytes) -> bytes:
    """Return the page with PHP and template tags blanked, byte for byte, so that nothing is found or put in them."""
    return _TEMPLATE.sub(lambda code: re.sub(rb"[^\r\n]", BLANK, code[0]), data)


def splice(data: bytes, insertions: Sequence[Insertion]) -> bytes:
    """Return the data with the insertions. Those at one offset keep their order."""
    pieces, position = list[bytes](), 0
    for offset, html in sorted(insertions, key=lambda insertion: insertion[0]):
        pieces += (data[position:offset], html.encode("ascii"))
        position = offset
    return b"".join([*pieces, data[position:]])


def pages_in(folder: Path, suffixes: tuple[str, ...], results: Path | None = None) -> Iterator[Path]:
    """Yield the pages at any depth, except hidden ones, links, and what an earlier run wrote into `results`."""
    skipped = results.resolve() if results and results.resolve() != folder.resolve() else None
    for page in sorted(folder.rglob("*")):
        is_hidden = any(part.startswith(".") or part == "node_modules" for part in page.relative_to(folder).parts)
        is_wanted = page.name.lower().endswith(suffixes) and page.is_file() and not (is_hidden or page.is_symlink())
        if is_wanted and not (skipped and page.resolve().is_relative_to(skipped)):
            yield page


def page_diff(name: str, before: bytes, after: bytes) -> bytes:
    """Return a unified diff of a page."""
    if before == after:
        return b""
    old_lines, new_lines = (Source(page, name).data.splitlines() for page in (before, after))
    label = name.encode(errors="replace")
    if len(old_lines) != len(new_lines):  # a formatter has spread an earlier insertion over several lines
        lines = difflib.diff_bytes(difflib.unified_diff, old_lines, new_lines, label, label, n=0, lineterm=b"")
        return b"\n".join(lines) + b"\n"
    # Insertions hold no line ends, so the lines pair up. That is far quicker than searching for what is alike.
    hunks = [
        b"@@ -%d +%d @@\n-%b\n+%b\n" % (number, number, old, new)
        for number, (old, new) in enumerate(zip(old_lines, new_lines, strict=True), 1)
        if old != new
    ]
    return b"".join([b"--- %b\n+++ %b\n" % (label, label), *hunks])
