"""The COinS span."""

import re
from html import unescape

from coinsgen.openurl.context import ContextObject

_TITLE = re.compile(r"""\btitle=(?:"([^"]*)"|'([^']*)')""")


def coins_span(context: ContextObject) -> str:
    # Percent-encoding leaves "&" as the only character that HTML would misread.
    return f'<span class="Z3988" title="{context.to_kev().replace("&", "&amp;")}"></span>'


def parse_span(span: str) -> ContextObject:
    """The ContextObject of one span's HTML."""
    title = _TITLE.search(span)
    return ContextObject.from_kev(unescape(title[1] or title[2] or "") if title else "")
