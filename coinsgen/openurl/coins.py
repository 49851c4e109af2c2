"""Writing, reading and checking a COinS span: an empty `<span class="Z3988">` whose title is a ContextObject."""

import re
from collections.abc import Iterator
from html import unescape
from urllib.parse import unquote

from msgspec import Struct

from coinsgen.openurl.context import FORMATS, VERSION, ContextObject

# A start tag up to its attributes: "<span".
_TAG_START = re.compile(r"<[A-Za-z][^\s/>]*")
# One attribute, as a browser reads it: title="a", title = 'a', title=a or hidden.
_ATTRIBUTE = re.compile(
    r"""[\s/]* (?P<name>[^\s/>][^\s/>=]*)
    (?: \s*=\s* (?: "(?P<double_quoted>[^"]*)" | '(?P<single_quoted>[^']*)' | (?P<unquoted>[^\s>]*) ) )?""",
    re.VERBOSE,
)
# A "%" without two hexadecimal digits after it, as in "100% cotton".
_BAD_ESCAPE = re.compile(r"%(?![0-9A-Fa-f]{2})")
_TITLE_AND_IDENTIFIER_KEYS = frozenset(
    {"rft.atitle", "rft.btitle", "rft.jtitle", "rft.title", "rft_id", "rft.isbn", "rft.issn"}
)


class CoinsProblem(Struct, frozen=True):
    """Something that is wrong with a COinS span."""

    cause: str  # the rest of a sentence that begins "This span"
    breaks_page: bool = False  # whether it stops Zotero from saving the page's other works too


def coins_span(context: ContextObject) -> str:
    """Return the HTML of the COinS span that carries the ContextObject."""
    # Percent-encoding leaves "&" as the only character that HTML would misread.
    title = context.to_kev().replace("&", "&amp;")
    return f'<span class="Z3988" title="{title}"></span>'


def with_hidden_content(span: str) -> str:
    """Put a hidden space inside a COinS span, so that editors which drop empty elements keep it."""
    return span.replace("></span>", '><span style="display:none">&#160;</span></span>')


def parse_span(span: str) -> ContextObject:
    """Return the ContextObject in the HTML of one COinS span. It has no pairs if the span has no title attribute."""
    titled_tags = [attributes for attributes in _start_tags(span) if "title" in attributes]
    if not titled_tags:
        return ContextObject(())
    # The span may be inside, or hold, another element that has a title.
    spans = [attributes for attributes in titled_tags if "Z3988" in attributes.get("class", "").split()]
    return ContextObject.from_kev(unescape((spans or titled_tags)[0]["title"]))


def _start_tags(html: str) -> Iterator[dict[str, str]]:
    """Yield the attributes of each start tag, by their names in lower case. The values are still escaped."""
    position = 0
    while tag := _TAG_START.search(html, position):
        position = tag.end()
        attributes: dict[str, str] = {}
        while attribute := _ATTRIBUTE.match(html, position):
            value = attribute["double_quoted"] or attribute["single_quoted"] or attribute["unquoted"] or ""
            attributes.setdefault(attribute["name"].lower(), value)
            position = attribute.end()
        yield attributes


def find_coins_problems(kev: str) -> Iterator[CoinsProblem]:
    """Yield each problem of a COinS span, given the value of its title attribute."""
    if any("=" not in pair for pair in kev.split("&")):
        yield _page_breaking_problem('has a part without "=", such as a final "&"')
    if _BAD_ESCAPE.search(kev) or "\N{REPLACEMENT CHARACTER}" in unquote(kev):
        yield _page_breaking_problem("has a % that is not percent-encoded UTF-8")

    context = ContextObject.from_kev(kev)
    if _repeats_surname_without_given_name(context):
        yield _page_breaking_problem("has rft.aulast without rft.aufirst beside that rft.au")
    if context.format not in FORMATS:
        yield CoinsProblem("has no rft_val_fmt that Zotero knows, so it is passed over")
    elif not any(key in _TITLE_AND_IDENTIFIER_KEYS for key, _ in context.pairs):
        yield CoinsProblem("has no title or identifier")
    if context.get("ctx_ver") != VERSION:
        yield CoinsProblem(f"lacks ctx_ver={VERSION}")


def _page_breaking_problem(cause: str) -> CoinsProblem:
    return CoinsProblem(f"{cause}, so Zotero saves nothing from this page", breaks_page=True)


def _repeats_surname_without_given_name(context: ContextObject) -> bool:
    """Tell whether rft.aulast has no rft.aufirst, and is also the surname of a whole name in rft.au."""
    surname = context.get("rft.aulast")
    if not surname or context.get("rft.aufirst"):
        return False
    return any(name.startswith(f"{surname},") or name.endswith(f" {surname}") for name in context.get_all("rft.au"))
