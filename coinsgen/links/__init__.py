"""Addresses in library systems. Everything here is a pure function of an entry and some settings."""

from coinsgen.links.resolver import Resolver, referrer_for, resolver_link

__all__ = ["Resolver", "referrer_for", "resolver_link"]
