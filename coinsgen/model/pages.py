"""Page ranges."""

import re
from functools import lru_cache

_DASH = re.compile(r"\s*[-‐‑‒–—−]+\s*")
_LABEL = re.compile(r"^(?:pp?\.|pp|pages?)\s*(?=\d)", re.IGNORECASE)
_RANGE = re.compile(r"([^\s,;-]+)(?:-([^\s,;-]+))?")


def tidy_pages(text: str) -> str:
    """ "pp. 10 – 19" becomes "10-19". Anything else, such as "e1002", stays."""
    return _DASH.sub("-", _LABEL.sub("", text))


@lru_cache(maxsize=256)  # one work's pages are asked for several times in a row
def page_bounds(pages: str) -> tuple[str, str]:
    """The first and last page, each empty where it cannot be told. "545-7" ends at 547."""
    whole = _RANGE.fullmatch(pages)
    if whole is None:
        first_range = _RANGE.fullmatch(re.split("[,;]", pages, maxsplit=1)[0])
        return (first_range[1] if first_range else "", "")
    first, last = whole[1], whole[2] or ""
    if first.isdecimal() and last.isdecimal() and len(last) < len(first):
        last = first[: -len(last)] + last
    return first, "" if "?" in last else last
