"""A reference as the matcher reads it: its words, and where punctuation or markup sets them apart."""

import re
from collections.abc import Container, Iterator, Sequence
from itertools import accumulate

from rapidfuzz import fuzz

from coinsgen.formats.references import Run
from coinsgen.formats.references.signs import find_identifiers
from coinsgen.formats.references.tokens import text_of
from coinsgen.model.identifiers import unversioned
from coinsgen.model.text import distinguishing_words, fold

#: How alike two titles must be, out of 100.
LEAST_LIKENESS = 88
OPENING = 4

# Chinese, Japanese and Korean have no spaces to go by, so each character counts as a word.
_WORD = re.compile(r"([\u3040-\ud7af]|[^\W_\u3040-\ud7af]+)")
_YEAR = re.compile(r"(?<![^\W_])((?:1[5-9]|20)\d\d)[a-z]?(?![^\W_])")
_SECOND_THOUGHTS = re.compile(
    r"\b(?:erratum|errata|corrigendum|correction|comment on|reply to|response to|retraction)\b"
)
_FACE_CHANGE = "\x1f"
_MOST_MARKS_IN_A_TITLE = 7


def words_of(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def letters_of(text: str) -> str:
    """Return the text without case, accents, punctuation or spaces."""
    return "".join(words_of(text))


def words_and_gaps(runs: Sequence[Run]) -> tuple[list[str], list[str]]:
    """Return the words, and the punctuation before each and after the last. A change of face counts as "|"."""
    pieces = _WORD.split(fold(_FACE_CHANGE.join([run.text for run in runs])))
    gaps = [gap.strip(" \x1f") or "|" * (_FACE_CHANGE in gap) for gap in pieces[::2]]
    gaps[0] = gaps[-1] = "\n"
    return pieces[1::2], gaps


def identifier_keys(doi: str = "", arxiv: str = "", pmid: str = "", isbn: str = "") -> list[tuple[str, str]]:
    keys = (
        ("DOI", doi.lower()),
        ("arXiv id", unversioned(arxiv)),
        ("PMID", pmid),
        ("ISBN", isbn.replace("-", "")),
    )
    return [key for key in keys if key[1]]


class Printed:
    """`gaps[i]` is the punctuation before word i, and is empty for a mere space."""

    def __init__(
        self, runs: Sequence[Run], addresses: Sequence[str], heading_year: int, page_heading: str = ""
    ) -> None:
        self.words, self.gaps = words_and_gaps(runs)
        self.offsets = list(accumulate(map(len, self.words), initial=0))
        self.letters = "".join(self.words)
        self.heading_year = heading_year
        self.page_heading = page_heading
        self.identifiers = identifier_keys(**find_identifiers(text_of(runs), addresses))
        self._word_at = {offset: index for index, offset in enumerate(self.offsets)}

    def years_in(self, words: list[str]) -> set[int]:
        return set(map(int, _YEAR.findall(" ".join(words)))) or {self.heading_year} - {0}

    def stretches(self, openings: Container[str]) -> Iterator[str]:
        """The letters from each mark to each of the next few: what could be a title, whole and exact.

        `openings` has the first `OPENING` letters of every title, which rules out most marks at once.
        """
        letters = self.letters
        marks = [offset for offset, gap in zip(self.offsets, self.gaps, strict=True) if gap]
        for index, start in enumerate(marks, 1):
            ends = marks[index : index + _MOST_MARKS_IN_A_TITLE]
            if letters[start : start + OPENING] in openings:
                yield from [letters[start:end] for end in ends]
            elif ends and ends[0] - start < OPENING:
                yield from [letters[start:end] for end in ends if end - start < OPENING]

    def locate(self, title: list[str]) -> tuple[float, int, int]:
        """How alike the title is to the best stretch of words, and where that begins and ends."""
        letters, word_at = "".join(title), self._word_at
        start = self.letters.find(letters)
        while start >= 0 and not (start in word_at and start + len(letters) in word_at):
            start = self.letters.find(letters, start + 1)
        if start >= 0:
            return 100.0, word_at[start], word_at[start + len(letters)]
        best = len(letters) >= 12 and fuzz.partial_ratio_alignment(
            letters, self.letters, score_cutoff=LEAST_LIKENESS - 10
        )
        if not best:
            return 0.0, 0, 0
        starts, ends = ([o for o in range(at - 12, at + 13) if o in word_at] for at in (best.dest_start, best.dest_end))
        # Between equally good ends, one at a mark is the likelier.
        scored = [
            (
                fuzz.ratio(letters, self.letters[start:end]) + 2 * bool(self.gaps[word_at[end]]) - 2,
                word_at[start],
                word_at[end],
            )
            for start in starts
            for end in ends
        ]
        return max(scored, default=(0.0, 0, 0))

    def doubts(self, title: list[str], first: int, last: int) -> float:
        """From 0, for a title that stands whole and alone there, to 1, for one that is another work's."""
        words, gaps = self.words, self.gaps
        shown = words[first : self._end_with_part_number(last)]
        if "".join(shown) != "".join(title) and distinguishing_words(shown) != distinguishing_words(title):
            return 1.0
        if first and _SECOND_THOUGHTS.search(" ".join(words[max(first - 3, 0) : first])):
            return 1.0
        runs_on = (not gaps[first] and not words[first - 1][0].isdigit()) + (
            not gaps[last] and not words[last][0].isdigit()
        )
        return 0.45 * runs_on + 0.25 * gaps[last].startswith(":")

    def is_a_line(self, first: int, last: int) -> bool:
        """Whether these words have a line to themselves, with other lines beside it."""
        return "\n" in self.gaps[first] and "\n" in self.gaps[last] and last - first < len(self.words)

    def _end_with_part_number(self, last: int) -> int:
        """Past a "Part 2" or "II" that follows, which a title in the bibliography would have to have too."""
        following, gaps = self.words[last : last + 2], self.gaps
        if following[:1] == ["part"] and distinguishing_words(following[1:]):
            return last + 2
        is_numeral = following[:1] in (["ii"], ["iii"], ["iv"]) or (
            following[:1] in (["i"], ["2"], ["3"]) and not gaps[last]
        )
        return last + is_numeral
