"""Make slugs: names that are safe in a URL, and as a file name on every system."""

import re
from functools import lru_cache
from hashlib import blake2b

from coinsgen.model.text import fold

_SAFE_NAME = re.compile(
    r"""
    (?! (?: con | prn | aux | nul | com\d | lpt\d ) $ )    # Windows keeps these names for devices
    [a-z0-9]+ (?: [_-] [a-z0-9]+ )*                        # quill2020, sea-ice
    """,
    re.VERBOSE,
)
_UNSAFE_CHARACTERS = re.compile(r"[^a-z0-9]+")
_WORD_SEPARATORS = re.compile(r"[\s_.,'’-]+")
_MAX_LENGTH = 60  # long enough to recognise, and leaves room for the folders where the length of a path is limited
_DIGEST_BYTES = 4  # a digest only has to tell apart texts whose readable part is the same


def slug(text: str) -> str:
    """Return the text itself if it is a safe name, or else a readable form of it with a digest that keeps it unique.

    For example, "quill2020" stays as it is, and "Quill:2020" gives "quill-2020--" and eight hexadecimal digits.
    """
    if len(text) <= _MAX_LENGTH and _SAFE_NAME.fullmatch(text):
        return text
    readable = _UNSAFE_CHARACTERS.sub("-", fold(text))[:_MAX_LENGTH].strip("-") or "x"
    digest = blake2b(text.encode(), digest_size=_DIGEST_BYTES).hexdigest()
    return f"{readable}--{digest}"


@lru_cache(maxsize=65536)  # the same tags and names appear on many works
def label_slug(label: str) -> str:
    """Return the slug for a tag or a name, ignoring case, accents and separators: "Sea Ice" gives "sea-ice"."""
    return slug(_WORD_SEPARATORS.sub("-", fold(label)).strip("-"))
