"""Searching a page's whole text for the works of a bibliography, whatever the page's layout."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from coinsgen.annotate.lines import Line
from coinsgen.annotate.printed import words_and_gaps

# Titles are filed under this many of their first letters. A shorter title is filed under all of them.
_OPENING_LENGTH = 8
# A title of fewer letters is in almost every text.
_MIN_TITLE_LENGTH = 4


class Hit(NamedTuple):
    """A place where a title stands. A title may be broken over several lines."""

    title: str  # its letters, without case, accents, punctuation or spaces
    first_line: int
    last_line: int


class TitleIndex:
    """Finds any of many titles in a text, in one pass over the text."""

    def __init__(self, titles: Iterable[str]) -> None:
        """`titles` are given as their letters, as in a `Hit`."""
        self._titles = {title for title in titles if len(title) >= _MIN_TITLE_LENGTH}
        lengths = defaultdict(set)
        for title in self._titles:
            lengths[title[:_OPENING_LENGTH]].add(len(title))
        self._lengths = {opening: sorted(found, reverse=True) for opening, found in lengths.items()}
        self._opening_lengths = sorted(set(map(len, lengths)), reverse=True)

    def find(self, lines: Sequence[Line]) -> Iterator[Hit]:
        """Yield each place where a title stands, in order. Of two that overlap, the first is taken.

        A title counts only if punctuation, markup or a line end sets it off on at least one side. "Tides" in the
        middle of a sentence is only a word.
        """
        pieces: list[str] = []
        line_ends = [0]
        is_set_off = {0: True}  # for each offset in the letters at which a word starts or ends
        for line in lines:
            words, gaps = words_and_gaps(line.runs)
            offsets = list(accumulate(map(len, words), initial=line_ends[-1]))
            is_set_off.update(zip(offsets, map(bool, gaps), strict=True))
            pieces += words
            line_ends.append(offsets[-1])
        letters = "".join(pieces)

        searched_to = 0
        for start in is_set_off:
            if start >= searched_to and (title := self._title_at(letters, start, is_set_off)):
                searched_to = start + len(title)
                yield Hit(title, bisect_right(line_ends, start) - 1, bisect_right(line_ends, searched_to - 1) - 1)

    def _title_at(self, letters: str, start: int, is_set_off: dict[int, bool]) -> str:
        """Return the longest title that begins at `start` and ends with a word, or "" if there is none."""
        for opening_length in self._opening_lengths:
            for length in self._lengths.get(letters[start : start + opening_length], ()):
                end = start + length
                if end in is_set_off and (is_set_off[start] or is_set_off[end]) and letters[start:end] in self._titles:
                    return letters[start:end]
        return ""
