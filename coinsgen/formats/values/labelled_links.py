"""Making links of URLs that come with a label: teachPress's "URL, Label" lines, and fields that nobody declared."""

import re
from collections.abc import Iterable

from coinsgen.formats.fields.names import LINK_ALIASES, may_become_link
from coinsgen.model import Link
from coinsgen.model.urls import is_web_url

# The "; " in "https://a.example; https://b.example", or what was the end of a line.
_GAP_BEFORE_URL = re.compile(r"[;,]? (?=https?://)")
_WORD = re.compile(r"[^\W_]+")
# Words that only say that something is a link, as in `code_url`, or that name a field for any URL, as DBLP's `ee` does.
_WORDS_FOR_ANY_LINK = frozenset("url urls link links href ee howpublished publisher".split())
# What follows the URL in "https://a.example, last accessed on 3 May 2020".
_DATE_OF_ACCESS = re.compile(r"(?:last )?(?:accessed|visited|retrieved)(?: on)?:? (?P<date>.+)", re.IGNORECASE)
# The URL of a work in each archive that biblatex's `eprinttype` can name, apart from those with a field of their own.
_EPRINT_URLS = {
    "jstor": "https://www.jstor.org/stable/",
    "hdl": "https://hdl.handle.net/",
    "googlebooks": "https://books.google.com/books?id=",
}
# An identifier that can stand in a URL as it is: "1724745" or "1721.1/12345".
_EPRINT_ID = re.compile(r"[\w./-]+")


def link_kind(label: str) -> str:
    """Return the kind of link that a label or field name stands for: "press-release" for `press_release_url`."""
    words = [word for word in _WORD.findall(label.lower()) if word not in _WORDS_FOR_ANY_LINK]
    kind = "-".join(words)
    if not kind or kind.isdecimal():
        return "link"
    return LINK_ALIASES.get(kind, kind)


def split_date_of_access(field: str) -> tuple[str, str]:
    """Split "https://a.example, accessed 3 May 2020" into the URL and the date, which is empty if there is none."""
    url, _, remark = field.partition(", ")
    match = _DATE_OF_ACCESS.fullmatch(remark)
    return (url, match["date"]) if match else (field, "")


def split_labelled_urls(field: str) -> list[Link]:
    """Return a link for each "URL, Label" in a `url` field, or none unless it has URLs and at least one label."""
    if not field.startswith(("http://", "https://")):
        return []
    lines = [line.partition(", ") for line in _GAP_BEFORE_URL.split(field)]
    if not any(label for _, _, label in lines):
        return []
    return [Link(link_kind(label), url) for url, _, label in lines]


def links_in_field(name: str, text: str) -> list[Link]:
    """Return a link for each URL of an extra field that holds only web URLs, unless it is private or housekeeping."""
    if not text.startswith(("http://", "https://")) or not may_become_link(name):
        return []
    urls = _GAP_BEFORE_URL.split(text)
    if not all(map(is_web_url, urls)):
        return []
    return [Link(link_kind(name), url) for url in urls]


def eprint_links(eprint: str, archive: str) -> list[Link]:
    """Return the link, if any, for biblatex's `eprint`: a URL, or an identifier in an archive such as JSTOR."""
    if is_web_url(eprint):
        return [Link("eprint", eprint)]
    archive = archive.lower()
    if archive in _EPRINT_URLS and _EPRINT_ID.fullmatch(eprint):
        return [Link(archive, _EPRINT_URLS[archive] + eprint)]
    return []


def with_new_links(links: list[Link], candidates: Iterable[Link]) -> list[Link]:
    """Return the links, and after them each candidate with a new URL. A kind that is taken gets a number: "pdf-2"."""
    result = list(links)
    urls = {link.url for link in links}
    kinds = {link.kind for link in links}
    for link in candidates:
        if link.url in urls:
            continue
        kind = f"{link.kind}-{len(result) + 1}" if link.kind in kinds else link.kind
        result.append(Link(kind, link.url))
        urls.add(link.url)
        kinds.add(kind)
    return result
