"""The places in a page's bytes where something may be inserted.

No HTML parser says where text ends in the source. So the page is parsed from a copy in which every run of
text, and every clause in it, ends in a numbered marker. The tree then tells, by those numbers, where each of its texts
came from.
"""

import re
from bisect import bisect_right
from collections.abc import Iterable
from functools import cached_property

from msgspec import Struct

from coinsgen.utils.page_source import BLANK, MARKUP, without_templates

#: In the marked copy: the marker after a run of text, and the attribute on a COinS span or `data-cite` element.
MARKER = re.compile("\U0010ff00(\\d+)\U0010ff01")
SPOT_ATTRIBUTE = "data-coinsgen-spot"

INLINE_TAGS = frozenset(
    """a abbr acronym b bdi bdo big cite code data del dfn em font i img ins kbd label mark nobr q s samp small
    span strike strong sub sup time tt u var wbr""".split()
)

_SPACE = b" \t\r\n\f" + BLANK
_LINE_END = re.compile(rb"\r\n?|\n")
_ONLY_SPACE = re.compile(rb"(?:[\s\x01]|&nbsp;|&#160;)*")
# Where one reference may end inside a text and another begin: "2001; " or "(2001). ". An entity's ";" is no such place.
_CLAUSE_MARK = rb";|[\d)\]]\."
_CLAUSE_END = re.compile(rb"(?P<entity>&#?\w{1,32};)|(?:%b)(?=[ \t\r\n])" % _CLAUSE_MARK)
_ENDS_IN_CLAUSE_MARK = re.compile(f"(?:{_CLAUSE_MARK.decode()})$")
_SPAN_OR_CITATION = re.compile(rb"Z3988|\sdata-cite\s*=", re.IGNORECASE)


class Spot(Struct, gc=False):
    """A run of text in the page's bytes, after which something may be inserted."""

    start: int
    after: int  # past the inline end tags that follow, so that an insertion is in no link or emphasis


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
        for markup in MARKUP.finditer(self._blanked):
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


def ends_a_clause(text: str) -> bool:
    """Tell whether a text ends where a reference may end and another begin."""
    return _ENDS_IN_CLAUSE_MARK.search(text[-2:]) is not None


def unmarked(texts: Iterable[str]) -> str:
    """Return some texts of the marked copy as one, without their markers."""
    return MARKER.sub("", "".join(texts))
