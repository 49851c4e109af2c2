"""Links to library systems: the resolver, the catalogue, interlibrary loan and others.

Every link is computed from an entry and some settings. Nothing in this package uses the network.
"""

from coinsgen.links.resolver import referrer_for, resolver_link
from coinsgen.links.settings import Resolver

__all__ = ["Resolver", "referrer_for", "resolver_link"]
