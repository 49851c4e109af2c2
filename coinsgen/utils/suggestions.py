"""Suggest the right word for one that was mistyped."""

from collections.abc import Iterable
from difflib import get_close_matches

# Two swapped letters in a word of four ("tpye") reach this, while "footer" and "zotero" stay below it.
_MIN_SIMILARITY = 0.75
# A shorter start is shared by too many unrelated words.
_MIN_START_LENGTH = 4
_MAX_LISTED_CHOICES = 30  # more would bury the rest of the message


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "", cutoff: float = _MIN_SIMILARITY) -> str:
    """Return advice to end a message about a word that is not among the `known` words, such as `did you mean "title"?`.

    `cutoff` is the least similarity, from 0 to 1, at which a known word is suggested. If none is that similar, the
    advice is `otherwise`, or without that a list of the known words.
    """
    choices = sorted(known)
    nearest = get_close_matches(word.lower(), choices, n=1, cutoff=cutoff)
    if not nearest and cutoff <= _MIN_SIMILARITY:
        nearest = [choice for choice in choices if _is_variant(word.lower(), choice)]
    if len(nearest) == 1:
        return f'did you mean "{nearest[0]}"?'
    if otherwise:
        return otherwise
    if len(choices) > _MAX_LISTED_CHOICES:
        return "the manual lists those that there are"
    return f"use one of {', '.join(choices)}"


def _is_variant(word: str, choice: str) -> bool:
    """Tell whether two words differ in one letter only, or one is the start of the other, as "lang" of "language"."""
    if len(word) == len(choice):
        return sum(letter != other for letter, other in zip(word, choice, strict=True)) == 1
    shorter, longer = sorted((word, choice), key=len)
    return len(shorter) >= _MIN_START_LENGTH and longer.startswith(shorter)
