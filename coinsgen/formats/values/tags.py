"""Reading and writing a list of tags (keywords) as one string."""

import re
from collections.abc import Sequence

_COMMA = re.compile("[,，]")  # the ordinary and the full-width comma


def split_tags(text: str) -> list[str]:
    """Split text into tags at its semicolons, or at its commas if it has no semicolon."""
    tags = text.split(";") if ";" in text else _COMMA.split(text)
    return [tag.strip() for tag in tags]


def join_tags(tags: Sequence[str]) -> str:
    """Join tags with commas, or with semicolons if a tag contains a comma."""
    if any(map(_COMMA.search, tags)):
        # The final semicolon keeps a single tag from being split at its comma when it is read again.
        return "; ".join(tags) + ";"
    return ", ".join(tags)
