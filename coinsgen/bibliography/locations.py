"""Where a work stands in its journal or book: volumes, issues and pages in the form in which they are compared."""

import re
from enum import Enum, auto
from functools import lru_cache

from msgspec import Struct

from coinsgen.model import Entry

# The first page, and any last one: "S12-S19", "100a" or "545-7; discussion 548". Ovid's "Suppl-19" has none.
_PAGES = re.compile(
    r"(?P<prefix>[a-z]{0,4}) ?0*(?P<first>\d{1,12})(?P<suffix>[a-z]?)\b(?:-[a-z]{0,4}(?P<last>\d{1,12}))?"
)
# A page of the front matter: the "xii" of "xii-xiv".
_ROMAN_PAGE = re.compile(r"[ivxlc]+\b")
# A number, without any leading zeros.
_NUMBER = re.compile(r"[1-9]\d*")
# What a database gives as the volume of proceedings that have none: "2015-April".
_YEAR_AND_MONTH = re.compile(r"\d{4}-[A-Za-z]")
# A run of fewer pages may hold several letters or abstracts, and one of more may be a whole supplement of them.
_PAGES_OF_ONE_ARTICLE = range(4, 80)
# A number of this size, after a letter as in "e12724", is an article's and not a page's.
_MIN_ARTICLE_NUMBER = 1000


class PageMatch(Enum):
    """How the pages of two records are related."""

    UNKNOWN = auto()  # a record has none, or one counts pages where the other numbers articles
    SAME_ARTICLE = auto()  # a run of pages, or an article number, that has no room for a second work
    SAME_LENGTH = auto()  # such a run from page 1, where many online articles start
    SAME_START = auto()
    OVERLAPPING = auto()
    DIFFERENT = auto()


class PageSpan(Struct, frozen=True, gc=False):
    """The pages that a work takes up. A number that is not known is 0."""

    label: str = ""  # the letters around the first number, such as the "s" of "S12", or a whole Roman numeral
    first: int = 0
    last: int = 0

    @property
    def is_article_number(self) -> bool:
        """Whether this is a number such as "e12724" or "041301", which a journal gives instead of pages."""
        least = _MIN_ARTICLE_NUMBER if self.label else _MIN_ARTICLE_NUMBER * 10
        return self.first >= least and not self.last and self.label not in {"s", "p"}

    @property
    def is_whole_article(self) -> bool:
        """Whether the pages are too many for a letter or an abstract, and too few for a collection of them."""
        return self.last - self.first + 1 in _PAGES_OF_ONE_ARTICLE


_NO_PAGES = PageSpan()


def page_span(entry: Entry) -> PageSpan:
    """Return the pages of a part of a journal or book, or else its article number. A book's pages are only a count."""
    text = entry.pages or (entry.number if entry.type == "article-journal" else "")
    if not text or entry.type in {"book", "thesis"}:
        return _NO_PAGES
    return _read_pages(text.lower())


@lru_cache(maxsize=4096)
def _read_pages(text: str) -> PageSpan:
    match = _PAGES.match(text)
    if match is None:
        roman = _ROMAN_PAGE.match(text)
        return PageSpan(roman[0], 1) if roman else _NO_PAGES
    prefix, first, suffix, last = match.groups("")
    if not last or "reply" in text:  # PubMed gives a letter and the replies to it one run of pages
        return PageSpan(prefix + suffix, int(first))
    if len(last) < len(first):
        last = first[: -len(last)] + last
    return PageSpan(prefix + suffix, int(first), int(last))


def compare_pages(first: PageSpan, second: PageSpan) -> PageMatch:
    """Return how two runs of pages are related."""
    if not (first.first and second.first):
        return PageMatch.UNKNOWN
    if first.first == second.first and (first.label == second.label or first.last == second.last > first.first):
        return _compare_ends(first, second)
    if first.is_article_number != second.is_article_number:
        return PageMatch.UNKNOWN
    earlier, later = (first, second) if first.first < second.first else (second, first)
    if earlier.first == 1 and earlier.last and not (earlier.label or later.last or later.label):
        return PageMatch.UNKNOWN  # "1-12" counts the pages of article number 214
    if first.label == second.label and earlier.first < max(later.first, later.last) <= earlier.last:
        return PageMatch.OVERLAPPING
    return PageMatch.DIFFERENT


def _compare_ends(first: PageSpan, second: PageSpan) -> PageMatch:
    """Return how two runs of pages that start on the same page are related."""
    if first.is_article_number:
        return PageMatch.SAME_ARTICLE
    ends_agree = first.last == second.last or not (first.last and second.last)
    if not (ends_agree and (first.is_whole_article or second.is_whole_article)):
        return PageMatch.SAME_START
    return PageMatch.SAME_LENGTH if first.first == 1 else PageMatch.SAME_ARTICLE


@lru_cache(maxsize=4096)
def comparable_volume(volume: str) -> str:
    """Return the number of a volume, such as "24" for "24 Suppl 3", or else its text in lower case."""
    if _YEAR_AND_MONTH.match(volume):
        return ""
    number = _NUMBER.search(volume)
    return number[0] if number else volume.lower()


@lru_cache(maxsize=4096)
def issue_numbers(issue: str) -> frozenset[str]:
    """Return the numbers in an issue, such as 3 and 4 for "3-4". Databases agree on no more than those."""
    return frozenset(_NUMBER.findall(issue))
