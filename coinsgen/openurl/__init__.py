"""OpenURL ContextObjects (Z39.88-2004), and the COinS span that carries one in a page."""

from coinsgen.openurl.coins import coins_span, parse_span
from coinsgen.openurl.context import ContextObject
from coinsgen.openurl.from_entry import context_for_resolver, context_for_span

__all__ = ["ContextObject", "coins_span", "context_for_resolver", "context_for_span", "parse_span"]
