"""Slugs: names that are safe in a URL and as a file name on every system."""

import re
from functools import lru_cache
from hashlib import blake2b

from coinsgen.model.text import fold

_PLAIN = re.compile(r"(?!(?:con|prn|aux|nul|com\d|lpt\d)$)[a-z0-9]+(?:[_-][a-z0-9]+)*")
_OTHER = re.compile(r"[^a-z0-9]+")
_MAX_LENGTH = 60


def slug(text: str) -> str:
    """The text if it is a safe file name on every system; else a likeness of it, with a digest."""
    if len(text) <= _MAX_LENGTH and _PLAIN.fullmatch(text):
        return text
    likeness = _OTHER.sub("-", fold(text))[:_MAX_LENGTH].strip("-") or "x"
    return f"{likeness}--{blake2b(text.encode(), digest_size=4).hexdigest()}"


@lru_cache(maxsize=65536)
def label_slug(label: str) -> str:
    """For tags and names, where case, accents and the kind of space make no difference."""
    return slug(re.sub(r"[\s_.,'’-]+", "-", fold(label)).strip("-"))
