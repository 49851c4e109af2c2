"""A page's own bytes, and the places in them where something may be inserted.

No HTML parser says where text ends in the source. So the page is parsed from a copy in which every run of
text, and every clause in it, ends in a numbered marker. The tree then tells, by those numbers, where each of its texts
came from.
"""

import codecs
import re
from bisect import bisect_right
from collections.abc import Iterable
from functools import cached_property

from msgspec import Struct

from coinsgen.model import Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.utils.decoding import decode, detect_utf16_or_32, is_ascii_compatible

MAX_PAGE_BYTES = 20_000_000

#: In the marked copy: the marker after a run of text, and the attribute on a COinS span or `data-cite` element.
MARKER = re.compile("\U0010ff00(\\d+)\U0010ff01")
SPOT_ATTRIBUTE = "data-coinsgen-spot"

INLINE_TAGS = frozenset(
    """a abbr acronym b bdi bdo big cite code data del dfn em font i img ins kbd label mark nobr q s samp small
    span strike strong sub sup time tt u var wbr""".split()
)

_TEMPLATE = re.compile(
    rb"""<\? (?:php\b|=|\s) .*? (?:\?>|\Z)   # PHP
      | <% [^%]{0,2000} %>                  # ASP, JSP and ERB
      | \{\{ [^{}\n]{0,300} \}\}\}?         # Jinja, Liquid and Mustache
      | \{% [^%]{0,300} %\}""",
    re.VERBOSE | re.DOTALL,
)
_BLANK = b"\x01"  # stands for each byte of a template tag
# A tag's attributes, in whose quoted values a ">" does not end it.
_TAG_BODY = rb"""(?>(?:[^>=]++|=\s*+"[^"]*+"|=\s*+'[^']*+'|=)*)(?:>|\Z)"""
# A comment, an element whose content is not markup, a tag, or a declaration.
_MARKUP = re.compile(
    rb"""<!--(?:-?>|.*?(?:--!?>|\Z))
      | <(?P<raw>script|style|textarea|title|xmp|iframe|noembed|noframes)(?=[\s/>])%b.*?(?:</(?P=raw)\s*>|\Z)
      | <(?P<end>/)?(?P<tag>[a-z][^\s/>]*+)%b
      | <[!?/][^>]*+(?:>|\Z)"""
    % (_TAG_BODY, _TAG_BODY),
    re.VERBOSE | re.DOTALL | re.IGNORECASE,
)
_SPACE = b" \t\r\n\f" + _BLANK
_LINE_END = re.compile(rb"\r\n?|\n")
_ONLY_SPACE = re.compile(rb"(?:[\s\x01]|&nbsp;|&#160;)*")
# Where one reference may end inside a text and another begin: "2001; " or "(2001). ". An entity's ";" is no such place.
_CLAUSE_MARK = rb";|[\d)\]]\."
_CLAUSE_END = re.compile(rb"(?P<entity>&#?\w{1,32};)|(?:%b)(?=[ \t\r\n])" % _CLAUSE_MARK)
_ENDS_IN_CLAUSE_MARK = re.compile(f"(?:{_CLAUSE_MARK.decode()})$")
_SPAN_OR_CITATION = re.compile(rb"Z3988|\sdata-cite\s*=", re.IGNORECASE)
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


class Spot(Struct, gc=False):
    """A run of text in the page's bytes, after which something may be inserted."""

    start: int
    after: int  # past the inline end tags that follow, so that an insertion is in no link or emphasis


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
        """Return the error for a page that cannot be annotated."""
        return InputError(code, f"{cause}; it was not touched", Origin(self.file))

    def encode(self, data: bytes) -> bytes:
        """Return bytes like `data` in the page's own encoding."""
        return data.decode("utf-8", "surrogatepass").encode(self._wide, "surrogatepass") if self._wide else data

    def text_of(self, data: bytes, diagnostics: Diagnostics) -> str:
        """Return the text of some bytes like `data`, such as the marked copy."""
        return decode(data.replace(_BLANK, b""), self.file, diagnostics, self._declared_encoding or self._encoding)

    @cached_property
    def _declared_encoding(self) -> str:
        declared = _DECLARED_ENCODING.search(self.data, 0, 8192)
        name = (declared[1] or declared[2]).decode() if declared else ""
        return _WIDENED.get(codecs.lookup(name).name, name) if is_ascii_compatible(name) else ""


class Marked:
    """The marked copy of a page, and the spot that each marker stands for."""

    def __init__(self, data: bytes) -> None:
        self.spots: list[Spot] = []
        self._blanked = without_templates(data)
        self._pieces: list[bytes] = []
        self._trailing: list[Spot] = []  # spots that the next inline end tag would move
        self._open_spans: list[Spot | None] = []
        self._is_preformatted = False
        position = 0
        for markup in _MARKUP.finditer(self._blanked):
            if self._is_preformatted:
                # A reference may end with any line here.
                for line_end in _LINE_END.finditer(self._blanked, position, markup.start()):
                    self._text(position, line_end.end())
                    position = line_end.end()
                    self._trailing = []
            if position < markup.start():
                self._text(position, markup.start())
            self._markup(markup)
            position = markup.end()
        self._text(position, len(data))
        self.data = b"".join(self._pieces)

    def line_of(self, spot: int) -> int:
        """Return the number of the line in the file on which a spot's text starts."""
        return bisect_right(self._line_starts, self.spots[spot].start) + 1

    @cached_property
    def _line_starts(self) -> list[int]:
        return [found.end() for found in _LINE_END.finditer(self._blanked)]

    def _text(self, start: int, end: int) -> None:
        for clause_end in _CLAUSE_END.finditer(self._blanked, start, end):
            if not clause_end["entity"]:
                self._clause(start, clause_end.end())
                start = clause_end.end()
        self._clause(start, end)

    def _clause(self, start: int, end: int) -> None:
        run = self._blanked[start:end]
        if _ONLY_SPACE.fullmatch(run):
            self._pieces.append(run)
            return
        length = len(run.rstrip(_SPACE))
        self._pieces += (run[:length], b"&#x10ff00;%d&#x10ff01;" % len(self.spots), run[length:])
        self._trailing = [Spot(end - len(run.lstrip(_SPACE)), start + length)]
        self.spots += self._trailing

    def _markup(self, markup: re.Match[bytes]) -> None:
        piece, tag = markup[0], (markup["tag"] or b"").lower().decode("latin-1")
        own = None
        if tag and not markup["end"] and _SPAN_OR_CITATION.search(piece):
            own = Spot(markup.start(), markup.end())
            name_end = markup.end("tag") - markup.start()
            piece = b'%b %b="%d"%b' % (piece[:name_end], SPOT_ATTRIBUTE.encode(), len(self.spots), piece[name_end:])
            self.spots.append(own)
        self._pieces.append(piece)
        if tag == "pre":
            self._is_preformatted = not markup["end"]
        elif tag == "span" and not markup["end"]:
            self._open_spans.append(own)
        elif tag == "span" and self._open_spans and (closed := self._open_spans.pop()):
            self._trailing.append(closed)
        if tag and tag not in INLINE_TAGS and ":" not in tag:
            self._trailing = []
        elif markup["end"]:
            for spot in self._trailing[-3:]:
                spot.after = markup.end()


def without_templates(data: bytes) -> bytes:
    """Return the page with PHP and template tags blanked, byte for byte, so that nothing is found or put in them."""
    return _TEMPLATE.sub(lambda code: re.sub(rb"[^\r\n]", _BLANK, code[0]), data)


def ends_a_clause(text: str) -> bool:
    """Tell whether a text ends where a reference may end and another begin."""
    return _ENDS_IN_CLAUSE_MARK.search(text[-2:]) is not None


def unmarked(texts: Iterable[str]) -> str:
    """Return some texts of the marked copy as one, without their markers."""
    return MARKER.sub("", "".join(texts))
