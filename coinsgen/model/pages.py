"""Normalising and splitting page ranges."""

import re

#: Matches any run of hyphens and dashes, with the spaces around it: "--" or " – ".
_DASH = re.compile(r"\s*[-‐‑‒–—−]+\s*")
#: Matches "p.", "pp." or "pages" before the first number.
_LABEL = re.compile(r"^(?:pp?\.|pp|pages?)\s*(?=\d)", re.IGNORECASE)
#: Matches one page or one range: "e1002" or "10-19".
_RANGE = re.compile(r"(?P<first>[^\s,;-]+)(?:-(?P<last>[^\s,;-]+))?")


def normalize_pages(text: str) -> str:
    """Return pages as an entry keeps them: "10-19" for "pp. 10 – 19". Anything else, such as "e1002", stays."""
    return _DASH.sub("-", _LABEL.sub("", text))


def page_bounds(pages: str) -> tuple[str, str]:
    """Return the first and last page, each empty where it cannot be told.

    For example, "545-7" gives ("545", "547"). A list such as "1-4, 9" gives only its first page.
    """
    match = _RANGE.fullmatch(pages)
    if match is None:
        return _first_page_of_list(pages), ""
    first, last = match["first"], match["last"]
    if not last or "?" in last:  # some databases write "10-??"
        return first, ""
    if first.isdecimal() and last.isdecimal() and len(last) < len(first):
        last = first[: -len(last)] + last
    return first, last


def _first_page_of_list(pages: str) -> str:
    first_item = re.split("[,;]", pages, maxsplit=1)[0]
    match = _RANGE.fullmatch(first_item)
    return match["first"] if match else ""
