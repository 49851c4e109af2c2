"""A reference as the matcher reads it: its words, and where punctuation or markup sets them apart."""

import re
from collections.abc import Container, Iterator, Sequence
from itertools import accumulate, product
from typing import NamedTuple

from rapidfuzz import fuzz

from coinsgen.formats.references import Run
from coinsgen.formats.references.runs import text_of
from coinsgen.formats.references.signs import find_identifiers
from coinsgen.model import Entry
from coinsgen.model.identifiers import unversioned
from coinsgen.model.text import distinguishing_words, fold

#: How alike two titles must be, out of 100.
MIN_SIMILARITY = 88
#: Titles are filed under so many of their first letters.
OPENING_LENGTH = 4

# Chinese, Japanese and Korean have no spaces to go by, so each character counts as a word.
_WORD = re.compile(r"([\u3040-\ud7af]|[^\W_\u3040-\ud7af]+)")
_YEAR = re.compile(r"(?<![^\W_])((?:1[5-9]|20)\d\d)[a-z]?(?![^\W_])")  # "2020" or "2020b"
# What makes a title that of another work, when it stands before it.
_FOLLOW_UP = re.compile(r"\b(?:erratum|errata|corrigendum|correction|comment on|reply to|response to|retraction)\b")
_FACE_CHANGE = "\x1f"
_MAX_MARKS_IN_TITLE = 7
# A shorter title must be there letter for letter. A longer one may start or end this far from where it aligns best.
_MIN_FUZZY_LENGTH = _MAX_DRIFT = 12
# How much doubt it raises if other words run on into a title at one end, and if a subtitle follows it.
_RUN_ON_DOUBT = 0.45
_SUBTITLE_DOUBT = 0.25


class FoundTitle(NamedTuple):
    """The words of a reference that are most like a title."""

    similarity: float  # out of 100
    start: int
    end: int
    doubt: float = 0.0  # from 0, for a title that stands whole and alone there, to 1, for one that is another work's


def words_of(text: str) -> list[str]:
    """Return the words of a text, without case or accents."""
    return _WORD.findall(fold(text))


def letters_of(text: str) -> str:
    """Return the text without case, accents, punctuation or spaces."""
    return "".join(words_of(text))


def words_and_gaps(runs: Sequence[Run]) -> tuple[list[str], list[str]]:
    """Return the words, and the punctuation before each and after the last. A change of face counts as "|"."""
    pieces = _WORD.split(fold(_FACE_CHANGE.join([run.text for run in runs])))
    gaps = [gap.strip(f" {_FACE_CHANGE}") or ("|" if _FACE_CHANGE in gap else "") for gap in pieces[::2]]
    gaps[0] = gaps[-1] = "\n"
    return pieces[1::2], gaps


def own_identifiers(entry: Entry) -> list[tuple[str, str]]:
    """Return the kind and the value of each identifier that is an entry's alone. A chapter's ISBN is its book's."""
    isbn = entry.isbns[0] if entry.type == "book" and entry.isbns else ""
    return _comparable_identifiers(entry.doi, entry.arxiv, entry.pmid, isbn)


def _comparable_identifiers(doi: str = "", arxiv: str = "", pmid: str = "", isbn: str = "") -> list[tuple[str, str]]:
    values = {"DOI": doi.lower(), "arXiv id": unversioned(arxiv), "PMID": pmid, "ISBN": isbn.replace("-", "")}
    return [(kind, value) for kind, value in values.items() if value]


class Printed:
    """The words of a reference. `gaps[i]` is the punctuation before word i, and is empty for a mere space."""

    def __init__(self, runs: Sequence[Run], urls: Sequence[str], heading_year: int, page_heading: str = "") -> None:
        self.words, self.gaps = words_and_gaps(runs)
        self.page_heading = page_heading
        self.identifiers = _comparable_identifiers(**find_identifiers(text_of(runs), urls))
        self._heading_year = heading_year
        self._letters = "".join(self.words)
        self._offsets = list(accumulate(map(len, self.words), initial=0))
        self._word_at = {offset: index for index, offset in enumerate(self._offsets)}

    def years_in(self, words: list[str]) -> set[int]:
        """Return the years among some words, or else that of the heading above."""
        return set(map(int, _YEAR.findall(" ".join(words)))) or {self._heading_year} - {0}

    def possible_titles(self, openings: Container[str]) -> Iterator[str]:
        """Yield the letters from each mark to each of the next few: what could be a title, whole and exact.

        `openings` has the first `OPENING_LENGTH` letters of every title, which rules out most marks at once.
        """
        letters = self._letters
        marks = [offset for offset, gap in zip(self._offsets, self.gaps, strict=True) if gap]
        for index, start in enumerate(marks, 1):
            ends = marks[index : index + _MAX_MARKS_IN_TITLE]
            if letters[start : start + OPENING_LENGTH] in openings:
                yield from [letters[start:end] for end in ends]
            elif ends and ends[0] - start < OPENING_LENGTH:
                yield from [letters[start:end] for end in ends if end - start < OPENING_LENGTH]

    def find_title(self, title: list[str]) -> FoundTitle:
        """Return the words that are most like a title."""
        letters, word_at = "".join(title), self._word_at
        start = self._letters.find(letters)
        while start >= 0 and not (start in word_at and start + len(letters) in word_at):
            start = self._letters.find(letters, start + 1)
        if start >= 0:
            return FoundTitle(100.0, word_at[start], word_at[start + len(letters)])
        return self._find_similar(letters) if len(letters) >= _MIN_FUZZY_LENGTH else FoundTitle(0.0, 0, 0)

    def _find_similar(self, letters: str) -> FoundTitle:
        matches = [FoundTitle(0.0, 0, 0)]
        if aligned := fuzz.partial_ratio_alignment(letters, self._letters, score_cutoff=MIN_SIMILARITY - 10):
            for start, end in product(self._words_near(aligned.dest_start), self._words_near(aligned.dest_end)):
                similarity = fuzz.ratio(letters, self._letters[self._offsets[start] : self._offsets[end]])
                # Between equally good ends, one at a mark is the likelier.
                matches.append(FoundTitle(similarity if self.gaps[end] else similarity - 2, start, end))
        return max(matches)

    def _words_near(self, offset: int) -> list[int]:
        nearby = range(offset - _MAX_DRIFT, offset + _MAX_DRIFT + 1)
        return [self._word_at[other] for other in nearby if other in self._word_at]

    def doubt_about(self, title: list[str], found: FoundTitle) -> float:
        """Return how likely it is that the words which match a title are only a part of another work's title."""
        words, gaps, start, end = self.words, self.gaps, found.start, found.end
        shown = words[start : self._end_with_part_number(end)]
        if "".join(shown) != "".join(title) and distinguishing_words(shown) != distinguishing_words(title):
            return 1.0
        if _FOLLOW_UP.search(" ".join(words[max(start - 3, 0) : start])):
            return 1.0
        # A year or a list's number may stand beside a title with no punctuation between them.
        runs_in = not gaps[start] and not words[start - 1][0].isdigit()
        runs_out = not gaps[end] and not words[end][0].isdigit()
        return _RUN_ON_DOUBT * [runs_in, runs_out].count(True) + (_SUBTITLE_DOUBT if gaps[end][:1] == ":" else 0.0)

    def is_a_line(self, start: int, end: int) -> bool:
        """Tell whether these words have a line to themselves, with other lines beside it."""
        return "\n" in self.gaps[start] and "\n" in self.gaps[end] and end - start < len(self.words)

    def _end_with_part_number(self, end: int) -> int:
        """Return the end of a "Part 2" or "II" that follows, which a title in the bibliography must have too."""
        following = self.words[end : end + 2]
        if following[:1] == ["part"] and distinguishing_words(following[1:]):
            return end + 2
        numerals = {"ii", "iii", "iv"} if self.gaps[end] else {"ii", "iii", "iv", "i", "2", "3"}
        return end + 1 if following and following[0] in numerals else end
