"""Putting insertions into a page's bytes and taking them out, and proving that nothing else changed."""

import re
from collections.abc import Sequence
from html import escape

import turbohtml

from coinsgen.openurl import ContextObject, coins_span
from coinsgen.openurl.coins import with_hidden_content
from coinsgen.utils.page_source import Insertion, Source, splice, without_templates

FORMAT_VERSION = 1

_STAMP = f'data-coinsgen="{FORMAT_VERSION}"'
# Editors and formatters reorder attributes and break lines, so an insertion is known by its stamp alone.
_OWN = re.compile(
    rb"""<span\b(?=[^<>]*\sdata-coinsgen=["']?(\d+))[^<>]*+>
    (?:[^<]*+<(?P<inner>span|a)\b[^<>]*+>[^<]*+</(?P=inner)\s*+>)?[^<]*+</span\s*+>""",
    re.VERBOSE,
)


def span_html(context: ContextObject) -> str:
    """Return a COinS span with the stamp by which it is known again."""
    return with_hidden_content(coins_span(context)).replace('"><span', f'" {_STAMP}><span', 1)


def link_html(url: str, label: str) -> str:
    """Return a link to a resolver, in a stamped span."""
    return f'<span class="coinsgen-find" {_STAMP}> <a href="{_inert(url)}">{_inert(label)}</a></span>'


def _inert(text: str) -> str:
    """Return ASCII that is the same in every encoding, and is no tag to a template engine either."""
    return escape(text).replace("{", "&#123;").encode("ascii", "xmlcharrefreplace").decode()


def has_links(source: Source) -> bool:
    """Tell whether an earlier run put library links in the page."""
    return any(own["inner"] == b"a" for own in _OWN.finditer(source.data))


def without_insertions(source: Source) -> bytes:
    """Return the page's data without what earlier runs inserted."""
    if any(int(own[1]) > FORMAT_VERSION for own in _OWN.finditer(source.data)):
        raise source.refusal("newer-format", "a newer coinsgen annotated this page; upgrade coinsgen")
    return _OWN.sub(b"", source.data)


def are_harmless(data: bytes, insertions: Sequence[Insertion]) -> bool:
    """Tell whether all the insertions leave the rest of the tree as it was, as they do on nearly every page."""
    if not insertions:
        return True
    original = _tree_without_insertions(data)[0]
    return _tree_without_insertions(splice(data, insertions)) == (original, len(insertions))


def harmless(data: bytes, insertions: Sequence[Insertion]) -> list[Insertion]:
    """Return the insertions that a browser would see as themselves, with the rest of the tree as it was."""
    if not insertions:
        return []
    original = _tree_without_insertions(data)[0]

    # Each attempt parses the page, so a page where most insertions fail must not be tried for every one.
    attempts_left = max(20, 100_000_000 // len(data))

    def sift(some: Sequence[Insertion]) -> list[Insertion]:
        nonlocal attempts_left
        attempts_left -= 1
        if not some or _tree_without_insertions(splice(data, some)) == (original, len(some)):
            return list(some)
        if len(some) == 1 or attempts_left < 0:
            return []
        return sift(some[: len(some) // 2]) + sift(some[len(some) // 2 :])

    return sift(insertions)


def _tree_without_insertions(data: bytes) -> tuple[str, int]:
    """Return the page's tree as HTML, without the insertions, and how many of those were whole in it."""
    document = turbohtml.parse(without_templates(data).replace(b"\x01", b"").decode("latin-1"), positions=False)
    inserted = document.select("span[data-coinsgen]")
    whole = len(document.select("span[data-coinsgen] > a[href], span[data-coinsgen] > span[style]"))
    for span in inserted:
        span.extract()
    return document.html, whole
