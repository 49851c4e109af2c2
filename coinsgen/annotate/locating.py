"""Finding where a page refers to a bibliography's works: search for the titles first, then cut around each hit."""

from collections import Counter
from collections.abc import Iterator, Sequence

from coinsgen.annotate.cutting import cut_clauses, cut_lines, split_into_clauses
from coinsgen.annotate.lines import Line
from coinsgen.annotate.matching import Matcher
from coinsgen.annotate.printed import letters_of
from coinsgen.annotate.searching import Hit


class Locator:
    """The hits on one page, and the ways to cut a reference around each."""

    def __init__(self, lines: Sequence[Line], matcher: Matcher) -> None:
        self._lines = lines
        self._matcher = matcher
        self.hits = _find_hits(lines, matcher)
        self._numbers = {hit: number for number, hit in enumerate(self.hits)}
        self._hits_by_line = Counter(hit.first_line for hit in self.hits)
        self._clause_cuts: dict[int, dict[str, Sequence[Line]]] = {}

    def cuts(self, hit: Hit) -> Iterator[Sequence[Line]]:
        """Yield the texts that may be the reference around a hit, the likeliest first.

        That is whole lines, if no other title is on them, and then a part of one line, as in a footnote.
        """
        if self._hits_by_line[hit.first_line] == 1:
            free = _between_neighbours(self.hits, self._numbers[hit], len(self._lines))
            numbers = cut_lines(self._lines, hit, free, self._matcher.surnames_of(hit.title))
            yield self._lines[numbers.start : numbers.stop]
        if hit.first_line not in self._clause_cuts:
            self._clause_cuts[hit.first_line] = _cut_in_clauses(self._lines[hit.first_line], self._matcher)
        if clauses := self._clause_cuts[hit.first_line].get(hit.title):
            yield clauses


def _cut_in_clauses(line: Line, matcher: Matcher) -> dict[str, Sequence[Line]]:
    """Return the reference around each title in a line, by that title."""
    clauses = split_into_clauses(line)
    hits = _find_hits(clauses, matcher)
    references: dict[str, Sequence[Line]] = {}
    for number, hit in enumerate(hits):
        free = _between_neighbours(hits, number, len(clauses))
        numbers = cut_clauses(clauses, hit, free, matcher.surnames_of(hit.title))
        references.setdefault(hit.title, clauses[numbers.start : numbers.stop])
    return references


def _between_neighbours(hits: Sequence[Hit], number: int, line_count: int) -> range:
    """Return the lines between the title before a hit and the title after it."""
    start = hits[number - 1].last_line + 1 if number else 0
    stop = hits[number + 1].first_line if number + 1 < len(hits) else line_count
    return range(start, stop)


def _find_hits(lines: Sequence[Line], matcher: Matcher) -> list[Hit]:
    """Return the hits that may be a reference's own title."""
    hits: list[Hit] = []
    for hit in matcher.title_index.find(lines):
        follows_closely = bool(hits) and hit.first_line <= hits[-1].last_line + 1
        if not (follows_closely and _is_container_of(hit, hits[-1], matcher)):
            hits.append(hit)
    return hits


def _is_container_of(hit: Hit, earlier: Hit, matcher: Matcher) -> bool:
    """Tell whether a hit is the book or journal that the work before it is in."""
    return any(hit.title in letters_of(work.container_title.plain) for work in matcher.works_called(earlier.title))
