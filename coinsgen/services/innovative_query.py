"""The parameters of a request to Innovative's XML Server, and their encoding as a query string."""

import re
from collections.abc import Iterator
from typing import Literal
from urllib.parse import quote
from xml.sax.saxutils import escape

from msgspec import Struct

from coinsgen.model.text import clean

# Matches "4" or "4-20".
_RANGE = r"[1-9]\d*(?:-[1-9]\d*)?"
# Matches "1,4-20".
_RANGES = re.compile(rf"{_RANGE}(?:,{_RANGE})*")
# Matches "WXROOT.Heading.Title".
_NODE_PATH = re.compile(r"\w+(?:\.\w+)*")


class Limit(Struct, frozen=True):
    """A filter on the hits of a search, such as `Limit("y", "a", "1990")` for the years after 1990.

    Beside =, < and >, the conditions are: ~ not equal, g at least, l at most, a after, b before, h has, w between.
    """

    code: str  # the catalogue's code for the field to test
    condition: Literal["=", "~", "<", ">", "g", "l", "a", "b", "h", "w"]
    target: str  # the value to compare it with


class Links(Struct, frozen=True):
    """The linked records to send with each hit, such as `Links("i", "1,4-20")` for its items 1 and 4 to 20."""

    record_type: str
    ranges: str

    def __post_init__(self) -> None:
        if not re.fullmatch("[a-z]", self.record_type) or not _RANGES.fullmatch(self.ranges):
            raise ValueError('links need a one-letter record type and ranges counted from 1, such as "1,4-20"')


class Query(Struct, frozen=True):
    """A search of the XML Server. The fields have the server's own names, and one that is None or empty is not sent."""

    key: str  # an index letter and a term: "acrane" (author), "tmoby dick" (title), "i0028-0836" (ISSN or ISBN)
    avsparm: tuple[str, str] | None = None  # for a keyword search, a search token and its target
    avsrank: Literal["A", "D", "R", "S"] | None = None  # the order of a keyword search's hits
    exclude: tuple[str, ...] = ()  # parts of the reply to leave out, as paths such as "WXROOT.Heading.Title"
    noexclude: tuple[str, ...] = ()  # parts of the reply to send although they are left out by default
    lang: str = ""  # the reply's language, such as "spi"
    limit: tuple[Limit, ...] = ()
    links: tuple[Links, ...] = ()
    netli: bool | None = None
    nodtd: bool | None = None  # leaves the DTD out of the reply
    nofilter: Literal["noauth"] | None = None
    scope: int | None = None  # the number of the part of the catalogue to search
    staff: bool | None = None  # reveals suppressed records; never use it for what is published
    usepubdef: bool | None = None  # sends the fields that the public catalogue shows

    def __post_init__(self) -> None:
        if not all(map(_NODE_PATH.fullmatch, (*self.exclude, *self.noexclude))):
            raise ValueError("exclude and noexclude take dotted paths, such as WXROOT.Heading.Title.IIIRECORD")
        if self.lang and not re.fullmatch("[a-z]{3}", self.lang):
            raise ValueError("lang takes a three-letter code, such as spi")

    def encode(self) -> str:
        """Return the query string for a GET request, which is also the body for a POST request."""
        return "&".join(f"{name}={value}" for name, value in self._parameters() if value)

    def _parameters(self) -> Iterator[tuple[str, str]]:
        """Yield the name and URL-encoded value of each parameter. The value of one that is not set is empty."""
        yield "xml", _url_encode(f"<WXREQ_ROOT><KEY>{escape(clean(self.key))}</KEY></WXREQ_ROOT>")
        yield "avsparm", _url_encode(" ".join(self.avsparm or ()))
        yield "avsrank", self.avsrank or ""
        for path in self.exclude:
            yield "exclude", path
        for path in self.noexclude:
            yield "noexclude", path
        yield "lang", self.lang
        for limit in self.limit:
            yield "limit", ",".join(map(_url_encode, (limit.code, limit.condition, limit.target)))
        for links in self.links:
            yield "links", links.record_type + links.ranges
        yield "nofilter", self.nofilter or ""
        yield "scope", "" if self.scope is None else str(self.scope)
        yield "netli", _encode_switch(self.netli)
        yield "nodtd", _encode_switch(self.nodtd)
        yield "staff", _encode_switch(self.staff)
        yield "usepubdef", _encode_switch(self.usepubdef)


def _url_encode(text: str) -> str:
    return quote(text, safe="")


def _encode_switch(switch: bool | None) -> str:
    if switch is None:
        return ""
    return "1" if switch else "0"
