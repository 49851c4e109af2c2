"""OpenURL ContextObjects (Z39.88-2004), and the COinS span that carries one in a page.

A ContextObject describes a work, the "referent", in keys such as `rft.atitle`. Its usual form is KEV
(Key/Encoded-Value), which is a URL query. Its format (journal, book and so on) decides which keys it may have.

To write one, `from_entry` describes an entry, and `coins` wraps the result in a span. To read one, `parsing` takes
the pairs from `query` or `xml_context` and passes them through `repair_context`; `to_entry` then makes an entry.
"""

from coinsgen.openurl.coins import coins_span, parse_span
from coinsgen.openurl.context import ContextObject
from coinsgen.openurl.from_entry import context_for_resolver, context_for_span

__all__ = ["ContextObject", "coins_span", "context_for_resolver", "context_for_span", "parse_span"]
