"""Suggest the right word for one that was mistyped."""

from collections.abc import Iterable
from difflib import get_close_matches

_MAX_LISTED_CHOICES = 30  # more would bury the rest of the message


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "", cutoff: float = 0.5) -> str:
    """Return advice to end a message about a word that is not among the `known` words, such as `did you mean "title"?`.

    `cutoff` is the least similarity, from 0 to 1, at which a known word is suggested. If none is that similar, the
    advice is `otherwise`, or without that a list of the known words.
    """
    choices = sorted(known)
    if nearest := get_close_matches(word.lower(), choices, n=1, cutoff=cutoff):
        return f'did you mean "{nearest[0]}"?'
    return otherwise or f"use one of {', '.join(choices[:_MAX_LISTED_CHOICES])}"
