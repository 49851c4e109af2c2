"""The COinS span."""

import re
from collections.abc import Iterator
from html import unescape
from urllib.parse import unquote

from msgspec import Struct

from coinsgen.openurl.context import FORMATS, VERSION, ContextObject

_TITLE = re.compile(r"""\btitle=(?:"([^"]*)"|'([^']*)')""")
_BAD_ESCAPE = re.compile(r"%(?![0-9A-Fa-f]{2})")
_DESCRIBING = frozenset({"rft.atitle", "rft.btitle", "rft.jtitle", "rft.title", "rft_id", "rft.isbn", "rft.issn"})


class Fault(Struct, frozen=True):
    cause: str  # completes "This span..."
    breaks_page: bool = False


def coins_span(context: ContextObject) -> str:
    # Percent-encoding leaves "&" as the only character that HTML would misread.
    return f'<span class="Z3988" title="{context.to_kev().replace("&", "&amp;")}"></span>'


def filled(span: str) -> str:
    """The span with something in it, for pages whose editor drops empty elements."""
    return span.replace("></span>", '><span style="display:none">&#160;</span></span>')


def parse_span(span: str) -> ContextObject:
    """The ContextObject of one span's HTML."""
    title = _TITLE.search(span)
    return ContextObject.from_kev(unescape(title[1] or title[2] or "") if title else "")


def find_coins_faults(kev: str) -> Iterator[Fault]:
    """What is wrong with the title of a span."""
    pairs = kev.split("&")
    if any("=" not in pair for pair in pairs):
        yield Fault('has a part without "=", such as a final "&", so Zotero saves nothing from this page', True)
    if _BAD_ESCAPE.search(kev) or "\ufffd" in unquote(kev):
        yield Fault("has a % that is not percent-encoded UTF-8, so Zotero saves nothing from this page", True)
    context = ContextObject.from_kev(kev)
    surname = context.get("rft.aulast")
    namesakes = (name.startswith(f"{surname},") or name.endswith(f" {surname}") for name in context.get_all("rft.au"))
    if surname and not context.get("rft.aufirst") and any(namesakes):
        yield Fault(
            "has rft.aulast without rft.aufirst beside that rft.au, so Zotero saves nothing from this page", True
        )
    if context.format not in FORMATS:
        yield Fault("has no rft_val_fmt that Zotero knows, so it is passed over")
    elif not any(key in _DESCRIBING for key, _ in context.pairs):
        yield Fault("has no title or identifier")
    if context.get("ctx_ver") != VERSION:
        yield Fault(f"lacks ctx_ver={VERSION}")
