"""Checking the COinS in a page."""

import turbohtml

from coinsgen.model import Diagnostics, Origin
from coinsgen.openurl.coins import find_coins_problems
from coinsgen.utils.page_source import Source


def check_spans(content: bytes, file: str, diagnostics: Diagnostics) -> int:
    """Report each fault, and return how many spans the page has."""
    source = Source(content, file)
    spans = turbohtml.parse(source.text_of(source.data, Diagnostics())).select("span.Z3988")
    for span in spans:
        for fault in find_coins_problems(span.attr("title") or ""):
            message, origin = f"this span {fault.cause}", Origin(file, span.source_line or 0)
            if fault.breaks_page:
                diagnostics.error("breaks-zotero", message, origin)
            else:
                diagnostics.warn("bad-coins", message, origin)
    return len(spans)
