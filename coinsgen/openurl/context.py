"""A ContextObject in Key/Encoded-Value form."""

from __future__ import annotations

import re
from functools import lru_cache
from urllib.parse import parse_qsl

from msgspec import Struct

VERSION = "Z39.88-2004"
FORMAT_PREFIX = "info:ofi/fmt:kev:mtx:"
FORMATS = ("journal", "book", "dissertation", "patent", "dc")
#: The keys that each hold one whole name.
WHOLE_NAME_KEYS = frozenset({"rft.au", "rft.creator", "rft.inventor", "rft.aucorp"})

Pair = tuple[str, str]

_NEEDS_ESCAPE = re.compile(r"[^A-Za-z0-9._-]")
_ESCAPES = [f"%{byte:02X}" if _NEEDS_ESCAPE.match(chr(byte)) else chr(byte) for byte in range(256)]


class ContextObject(Struct, frozen=True, gc=False):
    """Keys and their decoded values, in order. A key such as `rft.au` may repeat."""

    pairs: tuple[Pair, ...]

    @classmethod
    def from_kev(cls, kev: str) -> ContextObject:
        return cls(tuple(parse_qsl(kev)))

    def to_kev(self) -> str:
        return "&".join(map(_encode_pair, self.pairs))

    def get(self, key: str) -> str:
        return next((value for name, value in self.pairs if name == key), "")

    def get_all(self, key: str) -> list[str]:
        return [value for name, value in self.pairs if name == key]

    @property
    def format(self) -> str:
        """ "journal", "book", "dissertation", "patent" or "dc"."""
        return self.get("rft_val_fmt").removeprefix(FORMAT_PREFIX)


def percent_encode(text: str) -> str:
    # Several times faster than urllib's quote, and this is the hottest line of a build.
    return text.encode("utf-8", "replace").decode("latin-1").translate(_ESCAPES)


@lru_cache(maxsize=16384)
def _encode_pair(pair: Pair) -> str:
    return f"{percent_encode(pair[0])}={percent_encode(pair[1])}"
