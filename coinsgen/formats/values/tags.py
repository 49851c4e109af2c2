"""Tags in one string."""

import re
from collections.abc import Sequence

_COMMA = re.compile("[,，]")


def split_tags(text: str) -> list[str]:
    """Between semicolons if it has any, else between commas."""
    return [tag.strip() for tag in (text.split(";") if ";" in text else _COMMA.split(text))]


def join_tags(tags: Sequence[str]) -> str:
    return "; ".join(tags) + ";" if any(map(_COMMA.search, tags)) else ", ".join(tags)
