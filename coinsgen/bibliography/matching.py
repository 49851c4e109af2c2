"""Deciding whether two records describe the same work, by adding up the evidence for and against.

A wrong merge loses a work and a missed one loses nothing, so what is doubtful stays apart.
"""

from collections.abc import Hashable
from enum import Enum, auto

from msgspec import Struct

from coinsgen.bibliography.comparison import ComparedRecord, RecordPair
from coinsgen.bibliography.evidence import ASPECTS
from coinsgen.bibliography.locations import issue_numbers
from coinsgen.bibliography.weights import CONFLICT, Evidence
from coinsgen.model.identifiers import isbn_core, unversioned

#: A record is compared with this many of the latest others under each key. Without a limit, a thousand columns with
#: one title, year and author would take a million comparisons.
MAX_COMPARED = 5

# What a title, its authors and its year weigh together.
_ENOUGH_TO_MERGE = 10
# What is left of that and a journal when the pages differ. Less is not worth a person's look.
_ENOUGH_TO_DOUBT = 6
# Titles that differ only in a subtitle or a later word still start with this many letters in common.
_TITLE_START_LENGTH = 10


class Verdict(Enum):
    """What the evidence says of two records."""

    SAME = auto()
    DOUBTFUL = auto()
    DIFFERENT = auto()


class MergeDecision(Struct, frozen=True):
    """A verdict on two records, with the evidence that led to it."""

    verdict: Verdict
    evidence: list[Evidence]

    @property
    def has_objection(self) -> bool:
        """Whether something speaks against a merge and is not outweighed. A mere lack of evidence is no objection."""
        return self.verdict is not Verdict.SAME and any(item.weight < 0 for item in self.evidence)

    def explain(self, conjunction: str) -> str:
        """Return the evidence in words: "the same title and year, but the pages differ" for the conjunction "but"."""
        strongest_first = sorted(self.evidence, key=lambda item: -abs(item.weight))
        likenesses = _listed([item.words for item in strongest_first if item.weight > 0])
        differences = _listed([item.words for item in strongest_first if item.weight < 0])
        if differences:
            return f"the same {likenesses}, {conjunction} {differences}"
        if self.verdict is Verdict.DOUBTFUL:
            return f"the same {likenesses}, {conjunction} nothing more to go by"
        return f"the same {likenesses}"


def decide(first: ComparedRecord, second: ComparedRecord) -> MergeDecision:
    """Weigh each aspect of two records, and return the verdict that the sum leads to."""
    pair = RecordPair(first, second)
    evidence = []
    total = 0
    for weigh in ASPECTS:
        for item in weigh(pair):
            evidence.append(item)
            total += item.weight
            if item.weight <= CONFLICT and total < 0:  # proof is weighed first, so nothing can make up for this
                return MergeDecision(Verdict.DIFFERENT, evidence)
    if total >= _ENOUGH_TO_MERGE:
        return MergeDecision(Verdict.SAME, evidence)
    return MergeDecision(Verdict.DOUBTFUL if total >= _ENOUGH_TO_DOUBT else Verdict.DIFFERENT, evidence)


def may_match(first: ComparedRecord, second: ComparedRecord) -> bool:
    """Tell quickly whether `decide` is worth asking.

    Most records that share a key are a column's in other issues, or other parts of a numbered series.
    """
    if _has_own_number(first, second) and _has_own_number(second, first):
        return False
    one, other = first.entry, second.entry
    if (one.doi and other.doi) or (one.pmid and other.pmid) or (one.arxiv and other.arxiv):
        return True
    if first.pages.first == second.pages.first and first.pages.is_whole_article:
        return True
    if first.volume and second.volume and first.volume != second.volume:
        return False
    issues, other_issues = issue_numbers(one.issue), issue_numbers(other.issue)
    return first.pages.first == second.pages.first or not (issues and other_issues and issues.isdisjoint(other_issues))


def _has_own_number(record: ComparedRecord, other: ComparedRecord) -> bool:
    """Tell whether a record's title has a number that the other's lacks, even inside a word such as "CO2"."""
    return any(number not in other.numbers and number not in other.letters for number in record.numbers)


def match_keys(record: ComparedRecord) -> list[Hashable]:
    """Return values of which two records of one work are likely to share at least one, the most reliable first."""
    entry, pages = record.entry, record.pages
    keys: list[Hashable] = []
    if entry.doi:
        keys.append(entry.doi.lower())
    if entry.pmid:
        keys.append(("pmid", entry.pmid))
    if entry.arxiv:
        keys.append(("arxiv", unversioned(entry.arxiv)))
    if entry.type == "book":
        keys += [("isbn", isbn_core(isbn)) for isbn in entry.isbns]
    year = entry.issued.year
    if pages.first:
        keys.append((record.volume or year, pages.first, record.surname))
    if pages.last > pages.first > 1:
        keys.append((year, pages.first, pages.last))
    if record.letters:
        if not pages.first:  # one talk may be given more often than records are compared
            keys.append((record.letters, entry.issued.parts, entry.place, entry.publisher, entry.event_title))
        keys.append(record.letters)
        keys.append((record.letters[:_TITLE_START_LENGTH], year, record.surname))
    return keys


def _listed(words: list[str]) -> str:
    """Return "title, year and authors" for a list of those three."""
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} and {words[-1]}"
