"""Suggesting the right word for one that was mistyped."""

from collections.abc import Iterable
from difflib import get_close_matches


def did_you_mean(word: str, known: Iterable[str], otherwise: str = "", cutoff: float = 0.5) -> str:
    choices = sorted(known)
    if nearest := get_close_matches(word.lower(), choices, n=1, cutoff=cutoff):
        return f'did you mean "{nearest[0]}"?'
    return otherwise or f"use one of {', '.join(choices[:30])}"
