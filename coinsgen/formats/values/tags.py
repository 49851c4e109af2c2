"""Reading and writing a list of tags (keywords) as one string."""

import re
from collections.abc import Sequence

_COMMA = re.compile("[,，]")  # the ordinary and the full-width comma
_SEMICOLON = re.compile("[;；]")
# What follows the comma in a subject heading that is in lower case: "diabetes mellitus, type 2" or "leukemia, acute".
_QUALIFIER = re.compile(r", (?:\d|(?:type|acute|chronic|primary|second(?:ary)?|human|animal|viral|bacterial)\b)")
# No subject heading has more commas than "Leukemia, Myelogenous, Chronic, BCR-ABL Positive".
_MAX_COMMAS_IN_HEADING = 3


def split_tags(text: str) -> list[str]:
    """Split text into tags at its semicolons, or at its commas if it has no semicolon.

    Where there are both, a comma separates tags in "salt, brine; tides" but not in "Neoplasms, Second Primary; Humans".
    A final semicolon says that no comma does.
    """
    parts = [part.strip() for part in _SEMICOLON.split(text)]
    if len(parts) == 1:
        return [tag.strip() for tag in _COMMA.split(text)]
    if not parts[-1]:
        return parts
    tags: list[str] = []
    for part in parts:
        tags += part.split(", ") if _is_list(part) else [part]
    return [tag.strip() for tag in tags]


def _is_list(text: str) -> bool:
    """Tell a list with commas from one inverted subject heading, which is short and has a capital or a qualifier."""
    if text.count(", ") > _MAX_COMMAS_IN_HEADING:
        return True
    return text[:1].islower() and "(" not in text and not _QUALIFIER.search(text)


def join_tags(tags: Sequence[str]) -> str:
    """Join tags with commas, or with semicolons if a tag contains a comma."""
    if any(map(_COMMA.search, tags)):
        # The final semicolon keeps a single tag from being split at its comma when it is read again.
        return "; ".join(tags) + ";"
    return ", ".join(tags)
