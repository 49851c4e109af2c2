"""Making the clients for the resolver and the catalogue that a library has configured."""

from typing import Protocol

from coinsgen.services import sru
from coinsgen.services.catalogues import CatalogueClient
from coinsgen.services.http import Http
from coinsgen.services.innovative import Innovative
from coinsgen.services.resolvers import Alma, Link360, ResolverClient, Sfx

_RESOLVER_CLIENTS: dict[str, type[ResolverClient]] = {"360link": Link360, "sfx": Sfx, "alma": Alma}


class SystemSettings(Protocol):
    """The values that say how to reach a library system, as `library.resolver_api` and `catalogue_api` hold them."""

    @property
    def system(self) -> str:
        """The name of the product, such as "alma"."""

    @property
    def base(self) -> str:
        """The base URL of its API."""

    @property
    def interval(self) -> float:
        """The least number of seconds between two requests."""


def resolver_client(http: Http, api: SystemSettings) -> ResolverClient:
    """Return the client for a resolver whose system is "360link", "sfx" or "alma"."""
    return _RESOLVER_CLIENTS[api.system](http, api.base, api.interval)


def catalogue_client(http: Http, api: SystemSettings) -> CatalogueClient:
    """Return the client for a catalogue. Every system except "innovative" is searched through SRU."""
    if api.system == "innovative":
        return Innovative(http, api.base, api.interval)
    indexes = sru.ALMA if api.system == "alma" else sru.KOHA
    return sru.Sru(http, api.base, indexes, api.interval)
