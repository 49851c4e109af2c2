"""A ContextObject in Key/Encoded-Value form."""

from __future__ import annotations

from functools import lru_cache
from string import ascii_letters, digits
from urllib.parse import parse_qsl

from msgspec import Struct

VERSION = "Z39.88-2004"
FORMAT_PREFIX = "info:ofi/fmt:kev:mtx:"
FORMATS = ("journal", "book", "dissertation", "patent", "dc")
#: The keys that each hold one whole name.
WHOLE_NAME_KEYS = frozenset({"rft.au", "rft.creator", "rft.inventor", "rft.aucorp"})

Pair = tuple[str, str]

_UNESCAPED = f"{ascii_letters}{digits}._-%".encode()  # "%" is escaped first, by itself
_ESCAPES = [(bytes([byte]), b"%%%02X" % byte) for byte in range(256)]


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
    # Several times faster than urllib's quote: a text has few kinds of byte to escape, however long it is.
    data = text.replace("%", "%25").encode("utf-8", "replace")
    for byte in set(data.translate(None, _UNESCAPED)):
        data = data.replace(*_ESCAPES[byte])
    return data.decode("ascii")


_encode_key = lru_cache(maxsize=256)(percent_encode)


@lru_cache(maxsize=2048)  # a work's link repeats its span, and its neighbours share much of both
def _encode_pair(pair: Pair) -> str:
    return f"{_encode_key(pair[0])}={percent_encode(pair[1])}"
