"""A reference as the model sees it: words, with the punctuation and type face around them."""

import re
from collections.abc import Iterable, Sequence

from msgspec import Struct

_WORD = re.compile(r"(?:https?://|www\.)[^\s<>]*[^\s<>.,;)\]]|10\.\d{4,9}/\S*[^\s.,;)\]]|\w+(?:['’‐-]\w+)*|&")


class Face:
    """Bits of an int."""

    ITALIC = 1
    BOLD = 2
    LINK = 4


class Run(Struct, frozen=True, gc=False):
    """Text in one face. A line break is "\\n"."""

    text: str
    face: int = 0


class Token(Struct, frozen=True, gc=False):
    word: str
    start: int
    end: int
    face: int


def tokenize(runs: Sequence[Run]) -> tuple[str, list[Token]]:
    text = text_of(runs)
    faces = b"".join(bytes([run.face]) * len(run.text) for run in runs)
    return text, [Token(word[0], word.start(), word.end(), faces[word.start()]) for word in _WORD.finditer(text)]


def sliced(runs: Sequence[Run], start: int, end: int | None = None) -> list[Run]:
    """The runs of a slice of the text."""
    kept, position = [], 0
    for run in runs:
        if piece := run.text[max(start - position, 0) : None if end is None else max(end - position, 0)]:
            kept.append(Run(piece, run.face))
        position += len(run.text)
    return kept


def replaced(runs: Sequence[Run], start: int, end: int, text: str) -> list[Run]:
    return [*sliced(runs, 0, start), Run(text), *sliced(runs, end)]


def text_of(runs: Iterable[Run]) -> str:
    return "".join([run.text for run in runs])
