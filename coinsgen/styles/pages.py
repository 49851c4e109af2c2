"""Page ranges, with the last page shortened as a style asks: "321–328", "321–28" or "321–8"."""

import re
from collections.abc import Callable

from coinsgen.styles.numbers import labelled
from coinsgen.styles.terms import Terms

#: Takes the first and last page in full, and returns the fewest digits of the last page that may be printed.
RangeFormat = Callable[[str, str], int]

#: Matches each range in a list of pages: "10-19" and "S3–S7" in "10-19, 25, S3–S7".
_RANGE = re.compile(r"(?<![^\s,;&–-])(?P<first>[^\s,;&–-]+)[–-](?P<last>[^\s,;&–-]+)")
#: Matches a page that ends in digits: "S12" has the prefix "S".
_PAGE = re.compile(r"(?P<prefix>.*?)(?P<digits>[0-9]+)")
#: Matches what comes before the pages in a locator: "p. ", "pp. " or "pages ", or nothing before a digit.
_PAGE_LABEL = re.compile(r"(?:pp?\.|pages?\b)\s*|(?=\d)", re.IGNORECASE)


def all_digits(first: str, last: str) -> int:
    """Keep the whole last page: 321–328."""
    return len(last)


def changed_digits(first: str, last: str) -> int:
    """Keep only the digits that differ from the first page: 321–8."""
    return 1


def two_digits(first: str, last: str) -> int:
    """Keep at least two digits: 321–28, 101–08."""
    return 2


def chicago_digits(first: str, last: str) -> int:
    """Keep the digits that the Chicago Manual asks for: 71–72, 100–104, 101–8, 321–28."""
    if len(first) < 3 or first.endswith("00"):
        return len(last)
    if first[-2] == "0":
        return 1
    return 2


def format_pages(pages: str, range_format: RangeFormat | None = None) -> str:
    """Return the pages with an en dash in each range. Without a `range_format`, the numbers stay as they are."""

    def format_range(match: re.Match[str]) -> str:
        first, last = match["first"], match["last"]
        if range_format:
            last = _format_last_page(first, last, range_format)
        return f"{first}–{last}"

    return _RANGE.sub(format_range, pages)


def _format_last_page(first_page: str, last_page: str, range_format: RangeFormat) -> str:
    """Return the end of a range, shortened or written out. It stays as it is unless both pages are numbered alike."""
    start, end = _PAGE.fullmatch(first_page), _PAGE.fullmatch(last_page)
    if not start or not end or start["prefix"] != end["prefix"]:
        return last_page

    # The source may have shortened the range itself: "321-8" ends at 328.
    first = start["digits"]
    last = first[: -len(end["digits"])] + end["digits"]
    if range_format is all_digits:
        return end["prefix"] + last
    if len(last) > len(first):
        return last

    kept = max(range_format(first, last), _count_changed_digits(first, last))
    return last[-kept:]


def _count_changed_digits(first: str, last: str) -> int:
    """Return how many digits of the last page follow those that both pages start with: 3 for 1496 and 1504."""
    for position, digit in enumerate(last):
        if digit != first[position]:
            return len(last) - position
    return 0


def labelled_pages(terms: Terms, pages: str, range_format: RangeFormat | None = None) -> str:
    """Return the pages after their label: "p. 3" or "pp. 3–4"."""
    if not pages:
        return ""
    return labelled(terms, format_pages(pages, range_format), "page", "pages")


def pages_in_locator(locator: str) -> str:
    """Return "3-4" for the locator "pp. 3-4" or "3-4", and nothing for another kind, such as "chap. 2"."""
    label = _PAGE_LABEL.match(locator)
    if not label:
        return ""
    return locator[label.end() :].replace("--", "-")
