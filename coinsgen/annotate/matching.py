"""Telling which work of a bibliography a reference is."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from string import digits

from msgspec import Struct

from coinsgen.annotate.printed import LEAST_LIKENESS, OPENING, Printed, identifier_keys, words_of
from coinsgen.annotate.searching import TitleIndex
from coinsgen.formats.references import Run
from coinsgen.formats.references.words import SMALL_WORDS
from coinsgen.model import Entry
from coinsgen.model.pages import page_bounds

#: Below this, a reference is left alone.
MATCHED_ENOUGH = 0.65

_BEYOND_DOUBT = 0.9
_MOST_CANDIDATES = 6
# A pair of words that is in more titles than this says too little to be worth following.
_COMMON = 60
# What a page may leave off a title: a remark in brackets, or the subtitle.
_ENDINGS = (re.compile(r" [(\[][^()\[\]]*[)\]]$"), re.compile(r"(?:[:?] | [-–—] ).*"))
_PREPRINT_WORDS = frozenset({"arxiv", "biorxiv", "medrxiv", "preprint", "corr"})
_VENUE_FILLERS = SMALL_WORDS | frozenset(
    "and proceedings proc conference international journal annual ieee acm".split()
)
# How much each fact counts when several entries have the title.
_WEIGHTS = {
    "DOI": 8.0,
    "PMID": 8.0,
    "ISBN": 2.0,
    "arXiv id": 2.0,
    "authors": 2.0,
    "first author": 0.5,
    "the page's author": 0.5,
    "no author to name": 0.0,
    "year": 1.0,
    "venue": 2.0,
    "volume": 1.0,
    "pages": 1.0,
    "other DOI": -4.0,
    "other year": -1.0,
    "other version": -2.0,
}


class Match(Struct, frozen=True):
    entry: Entry
    sureness: float
    evidence: tuple[str, ...]
    rank: float
    objection: str = ""  # the chief thing that speaks against it
    is_exact: bool = False  # its identifier is there, or its title letter for letter and set off on both sides


class Matcher:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self.entries = list(entries)
        self._titles = [words_of(entry.title.plain) for entry in self.entries]
        self._exact: dict[str | tuple[str, str], list[int]] = defaultdict(list)
        for number, (entry, title) in enumerate(zip(self.entries, self._titles, strict=True)):
            self._exact["".join(title)].append(number)
            for key in _own_identifiers(entry):
                self._exact[key].append(number)
        self._openings = {key[:OPENING] for key in self._exact if isinstance(key, str)}

    @cached_property
    def by_key(self) -> dict[str, Entry]:
        return {key: entry for entry in self.entries for key in (*entry.other_keys, entry.key)}

    @cached_property
    def title_index(self) -> TitleIndex:
        """Finds the works' titles in a page's text."""
        return TitleIndex("".join(title) for title in self._titles)

    def works_called(self, title: str) -> list[Entry]:
        """Return the first few works whose title has these letters."""
        return [self.entries[number] for number in self._exact.get(title, [])[:_MOST_CANDIDATES]]

    def surnames_of(self, title: str) -> set[str]:
        """Return the last word of each surname of the works whose title has these letters."""
        return {_last_word(name.surname) for work in self.works_called(title) for name in work.creators}

    @cached_property
    def _by_word_pair(self) -> dict[tuple[str, str], list[int]]:
        index = defaultdict(list)
        for number, title in enumerate(self._titles):
            for pair in set(pairwise(title)):
                index[pair].append(number)
        return index

    @cached_property
    def _placings(self) -> list[set[str]]:
        return [{str(entry.issued.year), entry.volume, entry.pages.partition("-")[0]} for entry in self.entries]

    @cached_property
    def _by_placing(self) -> dict[tuple[str, int], list[int]]:
        """By first author and year, for references that give no title."""
        index = defaultdict(list)
        for number, entry in enumerate(self.entries):
            if entry.creators and entry.volume:
                index[_last_word(entry.creators[0].surname), entry.issued.year].append(number)
        return index

    def match(
        self, runs: Sequence[Run], addresses: Sequence[str] = (), heading_year: int = 0, page_heading: str = ""
    ) -> Match | None:
        printed = Printed(runs, addresses, heading_year, page_heading)
        named = [number for key in printed.identifiers for number in self._exact.get(key, ())]
        titled = [number for letters in printed.stretches(self._openings) for number in self._exact.get(letters, ())]
        if len(titled) > 1 and not named:
            best = self._best(self._fully_placed(titled, printed), printed)
            if best and best.sureness >= _BEYOND_DOUBT:
                return best
        exact = {*self._likeliest(named, printed), *self._likeliest(titled, printed)}
        best = self._best(exact, printed)
        if best and best.sureness >= _BEYOND_DOUBT:
            return best
        return self._best({*exact, *self._similar(printed), *self._placed(printed)}, printed)

    def objection(self, runs: Sequence[Run]) -> str:
        """Why a reference that matches nothing is not the work whose title it has, if there is one."""
        printed = Printed(runs, (), 0)
        for number in self._similar(printed):
            if len(title := self._titles[number]) > 2 and printed.locate(title)[0] >= LEAST_LIKENESS:
                return f"it has the title of {self.entries[number].key}, but as a reply, a correction or another part"
        return "it matches nothing in the bibliography"

    def _best(self, numbers: set[int], printed: Printed) -> Match | None:
        judged = [_judge(self.entries[number], self._titles[number], printed) for number in sorted(numbers)]
        return max(filter(None, judged), key=lambda match: match.rank, default=None)

    def _fully_placed(self, numbers: list[int], printed: Printed) -> set[int]:
        """Those whose year, volume and first page are all there, which spares judging their namesakes."""
        words, placings = set(printed.words), self._placings
        return set(self._likeliest([number for number in numbers if placings[number] <= words], printed))

    def _likeliest(self, numbers: list[int], printed: Printed) -> list[int]:
        """A journal may have hundreds of works called "Editorial"."""
        if len(numbers) <= _MOST_CANDIDATES:
            return numbers
        words, placings, titles = set(printed.words), self._placings, self._titles
        return sorted(numbers, key=lambda n: -3 * len(placings[n] & words) - len(titles[n]))[:_MOST_CANDIDATES]

    def _similar(self, printed: Printed) -> list[int]:
        hits: Counter[int] = Counter()
        hits.update(
            n
            for pair in set(pairwise(printed.words))
            if len(found := self._by_word_pair.get(pair, ())) <= _COMMON
            for n in found
        )
        shares = [(-count / len(self._titles[number]), number) for number, count in hits.items()]
        return [number for share, number in sorted(shares)[:_MOST_CANDIDATES] if share < -0.15]

    def _placed(self, printed: Printed) -> list[int]:
        keys = [(word, year) for word in printed.words[:4] for year in printed.years_in(printed.words)]
        numbers = [n for key in keys for n in self._by_placing.get(key, ()) if self.entries[n].volume in printed.words]
        return self._likeliest(numbers, printed)


def _own_identifiers(entry: Entry) -> list[tuple[str, str]]:
    return identifier_keys(
        entry.doi, entry.arxiv, entry.pmid, entry.isbns[0] if entry.type == "book" and entry.isbns else ""
    )


@lru_cache(maxsize=16384)
def _last_word(name: str) -> str:
    return "".join(words_of(name)[-1:])


def _judge(entry: Entry, title: list[str], printed: Printed) -> Match | None:
    likeness, first, last = printed.locate(title) if title else (0.0, 0, 0)
    doubts = 0.0
    for ending in _ENDINGS if likeness < LEAST_LIKENESS else ():
        if likeness < LEAST_LIKENESS and 2 < len(shorter := words_of(ending.sub("", entry.title.plain))) < len(title):
            (likeness, first, last), doubts = printed.locate(shorter), 0.25
    if likeness < LEAST_LIKENESS:
        likeness, first, last, doubts = 0.0, 0, 0, 1.0
    else:
        doubts += printed.doubts(title, first, last)
    support = _support(entry, printed, printed.words[:first] + printed.words[last:])
    sureness = _sureness(frozenset(support), likeness, doubts, len(title))
    if not sureness:
        return None
    is_short_and_alone = len(title) < 3 and likeness == 100 and printed.is_a_line(first, last)
    if is_short_and_alone and all(_last_word(name.surname) in printed.words for name in entry.creators[:3]):
        sureness = max(sureness, min(sureness + 0.15 * bool(entry.creators), 0.85))
    evidence = (*(["title"] if likeness else []), *(name for name in support if not name.startswith("other ")))
    return Match(
        entry,
        sureness,
        evidence,
        likeness / 10 - doubts * 4 + sum(map(_WEIGHTS.__getitem__, support)) + (last - first) / 20,
        _objection(support, likeness, doubts) if sureness < MATCHED_ENOUGH else "",
        is_exact=(likeness == 100 and not doubts) or "DOI" in support or "PMID" in support,
    )


def _objection(support: list[str], likeness: float, doubts: float) -> str:
    objections = {
        "only the identifier agrees": not likeness,
        "the title is longer or shorter here": doubts,
        "the DOI differs": "other DOI" in support,
        "the year and the venue differ": "other year" in support and "venue" not in support,
        "one is a preprint and the other is not": "other version" in support,
        "none of its authors is named": "authors" not in support and "no author to name" not in support,
        "the title is spelt otherwise": likeness < 100,
    }
    return next((text for text, holds in objections.items() if holds), "too little besides the title agrees")


def _support(entry: Entry, printed: Printed, rest: list[str]) -> list[str]:
    """What, besides the title, speaks for the entry or against it."""
    words, years = set(rest), printed.years_in(rest)
    words.update(word.lstrip(digits) for word in rest[:1] if not word.isdecimal())  # a label may touch the first name
    support = [key[0] for key in printed.identifiers if key in _own_identifiers(entry)]
    present = [_last_word(name.family or name.literal) in words for name in entry.creators[:20]]
    has_venue = _names_venue(entry, words)
    is_other_version = _PREPRINT_WORDS.isdisjoint(words) == (entry.type == "article")
    facts = {
        "authors": any(present),
        "first author": any(present[:1]),
        "the page's author": not any(present) and _is_by_page_owner(entry, printed.page_heading),
        "no author to name": not entry.creators,
        "year": entry.issued.year in years,
        "venue": has_venue,
        "volume": entry.volume.lower() in words,
        "pages": page_bounds(entry.pages)[0].lower() in words,
        "other DOI": entry.doi
        and "DOI" not in support
        and any(n == "DOI" and "arxiv" not in v for n, v in printed.identifiers),
        "other year": years and entry.issued.year and entry.issued.year not in years,
        "other version": is_other_version and not has_venue and (entry.container_title or entry.arxiv),
    }
    return support + [name for name, holds in facts.items() if holds]


def _is_by_page_owner(entry: Entry, page_heading: str) -> bool:
    """Tell whether the page's heading names an author of the work. People leave their own name out of their lists."""
    words = words_of(page_heading)
    return any(_last_word(name.family) in words for name in entry.creators)


def _names_venue(entry: Entry, words: set[str]) -> bool:
    """Whether the reference has the venue's name, abbreviated or not, or its initials."""
    name = entry.container_title.plain or entry.event_title or entry.publisher or "arxiv" * bool(entry.arxiv)
    spellings, acronyms = _venue_forms(name, entry.abbr)
    found = sum(not words.isdisjoint(forms) for forms in spellings)
    return bool(spellings) and (found >= min(len(spellings) * 0.6, 4) or not words.isdisjoint(acronyms))


@lru_cache(maxsize=4096)
def _venue_forms(name: str, badge: str) -> tuple[list[set[str]], set[str]]:
    words = [word for word in words_of(name) if word not in _VENUE_FILLERS and not word[0].isdigit()]
    acronyms = {
        *map(str.lower, re.findall(r"\b[A-Z]\w*[A-Z]\b", f"{name} {badge}")),
        "".join(word[0] for word in words),
    }
    spellings = [{word, *(word[:length] for length in range(3, min(len(word), 9)))} for word in words]
    return spellings, {acronym for acronym in acronyms - _VENUE_FILLERS if len(acronym) > 2}


def _sureness(support: frozenset[str], likeness: float, doubts: float, title_length: int) -> float:
    if "DOI" in support or "PMID" in support:
        return 0.99 if likeness or "authors" in support else 0.5
    if not likeness:
        # Some fields cite without titles.
        is_in_print = support >= {"year", "volume", "pages", "venue"}
        is_placed = "first author" in support and (is_in_print or "arXiv id" in support)
        return 0.85 if is_placed and "other DOI" not in support else 0.0
    if doubts >= 1:
        return 0.0
    placings = len(support & {"year", "venue", "volume", "pages", "arXiv id", "ISBN"})
    # A reference that has no reason to name an author must agree in something else.
    needs_no_author = bool(support & {"the page's author", "no author to name"} and support & {"year", "venue"})
    has_author = "authors" in support or needs_no_author
    sureness = 0.5 + 0.25 * has_author + min(0.1 * placings, 0.3) + 0.05 * (title_length > 5)
    sureness -= 0.15 * (title_length < 3) + doubts * 0.6 + (100 - likeness) / 60 + 0.3 * ("other DOI" in support)
    if "venue" not in support:
        sureness -= 0.25 * ("other year" in support) + 0.1 * ("other version" in support)
    return max(min(sureness, 0.98), 0.01)
