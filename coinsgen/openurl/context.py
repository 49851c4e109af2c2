"""The ContextObject, and its Key/Encoded-Value (KEV) form: a query such as "rft.atitle=Tides&rft.volume=4"."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from string import ascii_letters, digits
from urllib.parse import parse_qsl

from msgspec import Struct

#: The standard that defines OpenURL 1.0, as `ctx_ver` and `url_ver` name it.
VERSION = "Z39.88-2004"
#: What stands before a format's short name in `rft_val_fmt`.
FORMAT_PREFIX = "info:ofi/fmt:kev:mtx:"
#: The short names of the metadata formats. "dc" is Dublin Core, for any work that fits none of the others.
FORMATS = ("journal", "book", "dissertation", "patent", "dc")
#: The keys that each hold one whole name, unlike `rft.aulast` and `rft.aufirst`, which hold parts of one.
WHOLE_NAME_KEYS = frozenset({"rft.au", "rft.creator", "rft.inventor", "rft.aucorp"})

#: A key and its value.
Pair = tuple[str, str]

_SAFE_CHARACTERS = f"{ascii_letters}{digits}._-"
# How each of the 256 bytes is written: "a" as itself, and a space as "%20".
_ENCODED_BYTES = [chr(byte) if chr(byte) in _SAFE_CHARACTERS else f"%{byte:02X}" for byte in range(256)]
# Enough for the pairs of about a hundred works, in a small amount of memory.
_CACHED_PAIRS = 2048


class ContextObject(Struct, frozen=True, gc=False):
    """The description of a work in an OpenURL or a COinS span."""

    pairs: tuple[Pair, ...]  # keys and their decoded values, in order; a key such as `rft.au` may repeat

    @classmethod
    def from_kev(cls, kev: str) -> ContextObject:
        """Read a well-formed KEV query. Nothing is repaired; `parse_openurl` does that."""
        return cls(tuple(parse_qsl(kev)))

    def to_kev(self) -> str:
        """Return the pairs as a percent-encoded query, without a leading "?"."""
        return "&".join(map(_encode_pair, self.pairs))

    def get(self, key: str) -> str:
        """Return the first value of a key such as "rft.atitle", or "" if the key is absent."""
        return next((value for name, value in self.pairs if name == key), "")

    def get_all(self, key: str) -> list[str]:
        """Return every value of a key such as "rft.au", in order."""
        return [value for name, value in self.pairs if name == key]

    @property
    def format(self) -> str:
        """The short name of the metadata format: "journal", "book", "dissertation", "patent" or "dc"."""
        return self.get("rft_val_fmt").removeprefix(FORMAT_PREFIX)


def without_empty_values(pairs: Iterable[Pair]) -> list[Pair]:
    """Return the pairs whose value is not the empty string."""
    return [pair for pair in pairs if pair[1]]


def first_values(pairs: Iterable[Pair]) -> dict[str, str]:
    """Return a mapping from each key to the first value that it has."""
    values: dict[str, str] = {}
    for key, value in pairs:
        values.setdefault(key, value)
    return values


def percent_encode(text: str) -> str:
    """Percent-encode the text as UTF-8, leaving only ASCII letters, digits, ".", "_" and "-" as they are."""
    if text.isascii() and text.isalnum():
        return text
    # urllib's `quote` is slower, and never encodes "~". Latin-1 gives one character for each byte.
    byte_characters = text.encode("utf-8", "replace").decode("latin-1")
    return byte_characters.translate(_ENCODED_BYTES)


@lru_cache(maxsize=_CACHED_PAIRS)
def _encode_pair(pair: Pair) -> str:
    """Return "key=value", percent-encoded.

    The cache saves most of the work, since a work's link repeats its span and neighbouring works share many pairs.
    """
    key, value = pair
    return f"{percent_encode(key)}={percent_encode(value)}"
