"""Volumes, editions, pages and their labels."""

import re
from collections.abc import Callable

from coinsgen.styles.typography import curl

#: Given the first and last page in full, how many digits of the last to print at least.
RangeFormat = Callable[[str, str], int]

_NUMBER = r"[^\W\d_]*\d+[^\W\d_]*"
_NUMERIC = re.compile(rf"{_NUMBER}(?:(?:\s*[,&–-]\s*|\s+){_NUMBER})*")
_NUMERAL = re.compile(r"\d[\w:./]*|\b(?:[ivxlc]+|[IVXLC]+)\b")
_PAGE_RANGE = re.compile(r"(?<![^\s,;&–-])([^\s,;&–-]+)[–-]([^\s,;&–-]+)")
_PAGE = re.compile(r"(.*?)([0-9]+)")
_WHOLE_NUMBER = re.compile(r"\b[0-9]+\b")
_LEADING_ZEROS = re.compile(r"(?<![^\s,-])0+(?=[0-9]+(?![^\s,-]))")
_PAGE_LOCATOR = re.compile(r"(?:pp?\.|pages?\b)\s*|(?=\d)", re.IGNORECASE)


def is_numeric(text: str) -> bool:
    """Whether the text is numbers such as "2", "2b" or "2-4", and so takes a label."""
    return text.isdecimal() or _NUMERIC.fullmatch(text) is not None


def labelled(text: str, singular: str, plural: str = "") -> str:
    if not text:
        return ""
    is_plural = plural and not text.isdecimal() and ("–" in text or len(_NUMERAL.findall(text)) > 1)
    return f"{plural if is_plural else singular} {curl(text)}"


def numbered(text: str, singular: str, plural: str = "") -> str:
    """Only numbers get the label: "Special issue" speaks for itself."""
    return labelled(text, singular, plural) if is_numeric(text) else curl(text)


def tidied(text: str) -> str:
    """ "3–4" for "03-04"."""
    return _LEADING_ZEROS.sub("", text).replace("-", "–")


def edition(text: str) -> str:
    """ "2nd ed." for "2". Words stay as they are."""
    if not is_numeric(text):
        return curl(text)
    return f"{_WHOLE_NUMBER.sub(_ordinal, text)} ed."


def _ordinal(found: re.Match[str]) -> str:
    digits = found[0].lstrip("0") or "0"
    return digits + ("th" if digits[-2:-1] == "1" else {"1": "st", "2": "nd", "3": "rd"}.get(digits[-1], "th"))


def all_digits(first: str, last: str) -> int:
    return len(last)


def changed_digits(first: str, last: str) -> int:
    return 1


def two_digits(first: str, last: str) -> int:
    return 2


def chicago_digits(first: str, last: str) -> int:
    """71–72, 100–104, 101–8, 321–28."""
    if len(first) < 3 or first.endswith("00"):
        return len(last)
    return 1 if first[-2] == "0" else 2


def page_range(pages: str, digits: RangeFormat | None = None) -> str:
    """Ranges with an en dash, and the last page as long as the style likes it; else as typed."""

    def shorten(found: re.Match[str]) -> str:
        start, stop = _PAGE.fullmatch(found[1]), _PAGE.fullmatch(found[2])
        if not digits or not start or not stop or start[1] != stop[1]:
            return f"{found[1]}–{found[2]}"
        first = start[2]
        last = first[: -len(stop[2])] + stop[2]
        if digits is all_digits:
            return f"{found[1]}–{stop[1]}{last}"
        if len(last) > len(first):
            return f"{found[1]}–{last}"
        shared = next((i for i, digit in enumerate(last) if digit != first[i]), len(last))
        length = max(digits(first, last), len(last) - shared)
        return f"{found[1]}–{last[-length:]}"

    return _PAGE_RANGE.sub(shorten, pages)


def labelled_pages(pages: str, digits: RangeFormat | None = None) -> str:
    return labelled(page_range(pages, digits), "p.", "pp.")


def cited_pages(locator: str) -> str:
    """The pages in "pp. 3-4" or "3-4"; empty when the locator is something else, such as "chap. 2"."""
    label = _PAGE_LOCATOR.match(locator)
    return locator[label.end() :].replace("--", "-") if label else ""
