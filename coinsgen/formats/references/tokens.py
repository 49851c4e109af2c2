"""Splitting a reference into words, each with the punctuation before it and its type face."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from msgspec import Struct

from coinsgen.formats.references.runs import Face, Run
from coinsgen.formats.references.words import Word, describe

_EAST_ASIAN = "\u3041-\u30fa\u30fc-\u30ff\u3400-\u9fff\uac00-\ud7af々"
_WORD = re.compile(
    rf"""(?: https?:// | www\. | 10\.\d{{4,9}}/ ) [^\s<>{_EAST_ASIAN}]* [^\s<>{_EAST_ASIAN}.,;)\]]   # a URL or a DOI
      | [{_EAST_ASIAN}]+? (?=第\ ?\d) | [{_EAST_ASIAN}]+   # a phrase without spaces, up to any "第3期"
      | \d+ (?![^\W{_EAST_ASIAN}])                         # a number, so that "10-19" is two
      | [^\W_{_EAST_ASIAN}]+ (?: ['’‐-] [^\W_{_EAST_ASIAN}]+ )*
      | [&№]""",
    re.VERBOSE,
)
# Marks that mean the same become one. Chinese and Japanese put the title of a book between 《》 or 『』.
_SAME_MARKS = str.maketrans(
    {
        **dict.fromkeys("“”„«»″‘’‚‹›`'「」〈〉", '"'),
        **dict.fromkeys("《『", "<"),
        **dict.fromkeys("》』", ">"),
        **dict.fromkeys("–—―−‐‑~〜", "-"),
        **dict.fromkeys("·•・", "|"),
        **dict(zip("、。【】!", ",.[]?", strict=True)),
        **dict.fromkeys("*†‡#", ""),
    }
)
_MAX_GAP_LENGTH = 3
# A face that covers this share of a reference sets nothing off.
_WHOLE_SHARE = 0.9


class Token(Struct, gc=False):
    """One word of a reference."""

    word: Word
    start: int
    end: int
    #: The punctuation before it, in a normal form. It is " " for a mere space, and "^" at the start.
    gap: str
    face: int
    hint: str


def tokenize(runs: Sequence[Run]) -> list[Token]:
    """Return the words of a whole reference."""
    tokens = split_into_tokens(runs)
    _drop_faces_of_the_whole(tokens)
    return tokens


def split_into_tokens(runs: Sequence[Run]) -> list[Token]:
    """Return the words of any text. A word ends where the face changes."""
    tokens: list[Token] = []
    offset, between = 0, ""
    for run in _joined(runs):
        position = 0
        for found in _WORD.finditer(run.text):
            start, end = found.span()
            gap = _normal_gap(between + run.text[position:start]) if tokens else "^"
            tokens.append(Token(describe(found[0]), offset + start, offset + end, gap, run.face, run.hint))
            position, between = end, ""
        between += run.text[position:]
        offset += len(run.text)
    return tokens


def split_words(text: str) -> list[str]:
    """Return the words of a plain text, as they are written."""
    return _WORD.findall(text)


def _joined(runs: Sequence[Run]) -> list[Run]:
    """Return the runs with like neighbours joined. Word processors split text wherever it was edited."""
    joined: list[Run] = []
    for run in runs:
        if joined and (joined[-1].face, joined[-1].hint) == (run.face, run.hint):
            joined[-1] = Run(joined[-1].text + run.text, run.face, run.hint)
        else:
            joined.append(run)
    return joined


@lru_cache(maxsize=4096)
def _normal_gap(between: str) -> str:
    """Return punctuation in one form: `,"` for both `”, ` and `,” `, and "~" for a dash between spaces."""
    marks = unicodedata.normalize("NFKC", between).translate(_SAME_MARKS).replace("--", "-")
    if "\n" in marks:
        return "\n"
    if " " in marks:
        marks = marks.replace("-", "~")
    quote = '"' if '"' in marks else ""
    bare = "".join(marks.replace('"', "").split())
    return bare[:_MAX_GAP_LENGTH] + quote or marks[:1] or "_"


def _drop_faces_of_the_whole(tokens: list[Token]) -> None:
    """Where a whole reference is one link, or all in italics, that says nothing about its parts."""
    counts = Counter(token.face for token in tokens)
    for face in (Face.ITALIC, Face.BOLD, Face.LINK):
        covered = sum(count for faces, count in counts.items() if faces & face)
        if covered and covered >= len(tokens) * _WHOLE_SHARE and any(t.word.is_number and t.face for t in tokens):
            for token in tokens:
                token.face &= ~face
