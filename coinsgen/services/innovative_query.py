"""A request to Innovative's XML Server."""

import re
from collections.abc import Iterator
from typing import Literal
from urllib.parse import quote
from xml.sax.saxutils import escape

from msgspec import Struct

from coinsgen.model.text import clean

_RANGES = re.compile(r"[1-9]\d*(?:-[1-9]\d*)?(?:,[1-9]\d*(?:-[1-9]\d*)?)*")
_NODE_PATH = re.compile(r"\w+(?:\.\w+)*")


class Limit(Struct, frozen=True):
    """The conditions: ~ not equal, g at least, l at most, a after, b before, h has, w between."""

    code: str
    condition: Literal["=", "~", "<", ">", "g", "l", "a", "b", "h", "w"]
    target: str


class Links(Struct, frozen=True):
    """Linked records to include, such as Links("i", "1,4-20") for items."""

    record_type: str
    ranges: str

    def __post_init__(self) -> None:
        if not re.fullmatch("[a-z]", self.record_type) or not _RANGES.fullmatch(self.ranges):
            raise ValueError('links need a one-letter record type and ranges counted from 1, such as "1,4-20"')


class Query(Struct, frozen=True):
    """`key` is an index letter and a term: "acrane", "tmoby dick", "i0028-0836". A switch of None is not sent."""

    key: str
    avsparm: tuple[str, str] | None = None  # a search token and its target
    avsrank: Literal["A", "D", "R", "S"] | None = None
    exclude: tuple[str, ...] = ()
    noexclude: tuple[str, ...] = ()
    lang: str = ""
    limit: tuple[Limit, ...] = ()
    links: tuple[Links, ...] = ()
    netli: bool | None = None
    nodtd: bool | None = None
    nofilter: Literal["noauth"] | None = None
    scope: int | None = None
    staff: bool | None = None  # reveals suppressed records; never for what is published
    usepubdef: bool | None = None

    def __post_init__(self) -> None:
        if not all(map(_NODE_PATH.fullmatch, (*self.exclude, *self.noexclude))):
            raise ValueError("exclude and noexclude take dotted paths, such as WXROOT.Heading.Title.IIIRECORD")
        if self.lang and not re.fullmatch("[a-z]{3}", self.lang):
            raise ValueError("lang takes a three-letter code, such as spi")

    def encode(self) -> str:
        """The query string of a GET, which is also the body of a POST."""
        return "&".join(f"{name}={value}" for name, value in self._parameters() if value)

    def _parameters(self) -> Iterator[tuple[str, str]]:
        yield "xml", _quoted(f"<WXREQ_ROOT><KEY>{escape(clean(self.key))}</KEY></WXREQ_ROOT>")
        yield "avsparm", _quoted(" ".join(self.avsparm or ()))
        yield "avsrank", self.avsrank or ""
        yield from (("exclude", path) for path in self.exclude)
        yield from (("noexclude", path) for path in self.noexclude)
        yield "lang", self.lang
        yield from (("limit", ",".join(map(_quoted, (it.code, it.condition, it.target)))) for it in self.limit)
        yield from (("links", links.record_type + links.ranges) for links in self.links)
        yield "nofilter", self.nofilter or ""
        yield "scope", "" if self.scope is None else str(self.scope)
        for name in ("netli", "nodtd", "staff", "usepubdef"):
            yield name, {True: "1", False: "0", None: ""}[getattr(self, name)]


def _quoted(text: str) -> str:
    return quote(text, safe="")
