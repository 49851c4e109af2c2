"""Telling which work of a bibliography a reference is. A few likely entries are picked, and each of those is scored."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import pairwise

from coinsgen.annotate.printed import MIN_SIMILARITY, OPENING_LENGTH, Printed, own_identifiers, words_of
from coinsgen.annotate.scoring import Match, last_word, score
from coinsgen.annotate.searching import TitleIndex
from coinsgen.formats.references import Run
from coinsgen.model import Entry

# A match of this confidence spares the search for similar titles.
_BEYOND_DOUBT = 0.9
_MAX_CANDIDATES = 6
# A pair of words that is in more titles than this says too little to be worth following.
_MAX_TITLES_WITH_PAIR = 60
# A title is worth scoring if the reference has this share of its pairs of words.
_MIN_SHARED_PAIRS = 0.15


class Matcher:
    """A bibliography, indexed for matching. Inside it, an entry is known by its number."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = list(entries)
        self._titles = [words_of(entry.title.plain) for entry in self.entries]
        self._by_title: dict[str, list[int]] = defaultdict(list)
        self._by_identifier: dict[tuple[str, str], list[int]] = defaultdict(list)
        for number, (entry, title) in enumerate(zip(self.entries, self._titles, strict=True)):
            self._by_title["".join(title)].append(number)
            for identifier in own_identifiers(entry):
                self._by_identifier[identifier].append(number)
        self._openings = {title[:OPENING_LENGTH] for title in self._by_title}

    @cached_property
    def by_key(self) -> dict[str, Entry]:
        """The entries by their keys, and by any former ones."""
        return {key: entry for entry in self.entries for key in (*entry.other_keys, entry.key)}

    @cached_property
    def title_index(self) -> TitleIndex:
        """Finds the works' titles in a page's text."""
        return TitleIndex(self._by_title)

    def works_called(self, title: str) -> list[Entry]:
        """Return the first few works whose title has these letters."""
        return [self.entries[number] for number in self._by_title.get(title, [])[:_MAX_CANDIDATES]]

    def surnames_of(self, title: str) -> set[str]:
        """Return the last word of each surname of the works whose title has these letters."""
        return {last_word(name.surname) for work in self.works_called(title) for name in work.creators}

    def match(
        self, runs: Sequence[Run], urls: Sequence[str] = (), heading_year: int = 0, page_heading: str = ""
    ) -> Match | None:
        """Return the work that a reference is most like, however little, or None if it is like none."""
        printed = Printed(runs, urls, heading_year, page_heading)
        identified = [number for key in printed.identifiers for number in self._by_identifier.get(key, ())]
        titled = [n for letters in printed.possible_titles(self._openings) for n in self._by_title.get(letters, ())]

        # Each attempt scores more entries, and is made only if the one before leaves doubt.
        if len(titled) > 1 and not identified:
            words = set(printed.words)
            best = self._best([number for number in titled if self._numbers_in_print[number] <= words], printed)
            if best and best.confidence >= _BEYOND_DOUBT:
                return best
        exact = [*self._likeliest(identified, printed), *self._likeliest(titled, printed)]
        best = self._best_of_all(exact, printed)
        if best and best.confidence >= _BEYOND_DOUBT:
            return best
        return self._best_of_all([*exact, *self._with_similar_title(printed), *self._located(printed)], printed)

    def objection(self, runs: Sequence[Run]) -> str:
        """Return why a reference that has a work's title is not that work, or "" if it has no such title."""
        printed = Printed(runs, (), 0)
        for number in self._with_similar_title(printed):
            title = self._titles[number]
            if len(title) > 2 and printed.find_title(title).similarity >= MIN_SIMILARITY:
                return f"it has the title of {self.entries[number].key}, but as a reply, a correction or another part"
        return ""

    @cached_property
    def _by_word_pair(self) -> dict[tuple[str, str], list[int]]:
        index = defaultdict(list)
        for number, title in enumerate(self._titles):
            for pair in set(pairwise(title)):
                index[pair].append(number)
        return index

    @cached_property
    def _numbers_in_print(self) -> list[set[str]]:
        """Each entry's year, volume and first page."""
        return [{str(entry.issued.year), entry.volume, entry.pages.partition("-")[0]} for entry in self.entries]

    @cached_property
    def _by_first_author_and_year(self) -> dict[tuple[str, int], list[int]]:
        index = defaultdict(list)
        for number, entry in enumerate(self.entries):
            if entry.creators and entry.volume:
                index[last_word(entry.creators[0].surname), entry.issued.year].append(number)
        return index

    def _best(self, numbers: list[int], printed: Printed) -> Match | None:
        return self._best_of_all(self._likeliest(numbers, printed), printed)

    def _best_of_all(self, numbers: Iterable[int], printed: Printed) -> Match | None:
        matches = [score(self.entries[number], self._titles[number], printed) for number in sorted(set(numbers))]
        return max(filter(None, matches), key=lambda match: match.rank, default=None)

    def _likeliest(self, numbers: list[int], printed: Printed) -> list[int]:
        """Return the few entries whose numbers agree best. A journal may have hundreds of works called "Editorial"."""
        if len(numbers) <= _MAX_CANDIDATES:
            return numbers
        words = set(printed.words)

        def promise(number: int) -> int:
            return 3 * len(self._numbers_in_print[number] & words) + len(self._titles[number])

        return sorted(numbers, key=promise, reverse=True)[:_MAX_CANDIDATES]

    def _with_similar_title(self, printed: Printed) -> list[int]:
        shared_pairs: Counter[int] = Counter()
        for pair in set(pairwise(printed.words)):
            numbers = self._by_word_pair.get(pair, ())
            if len(numbers) <= _MAX_TITLES_WITH_PAIR:
                shared_pairs.update(numbers)
        shares = {number: count / len(self._titles[number]) for number, count in shared_pairs.items()}
        closest = sorted(shares, key=lambda number: (-shares[number], number))[:_MAX_CANDIDATES]
        return [number for number in closest if shares[number] > _MIN_SHARED_PAIRS]

    def _located(self, printed: Printed) -> list[int]:
        """Return the entries whose first author, year and volume are there, for a reference that gives no title."""
        keys = [(word, year) for word in printed.words[:4] for year in printed.years_in(printed.words)]
        numbers = [number for key in keys for number in self._by_first_author_and_year.get(key, ())]
        return self._likeliest([number for number in numbers if self.entries[number].volume in printed.words], printed)
