"""The clients for a library's configured resolver and catalogue."""

from coinsgen.services import sru
from coinsgen.services.catalogues import CatalogueClient
from coinsgen.services.http import Http
from coinsgen.services.innovative import Innovative
from coinsgen.services.resolvers import Alma, Link360, ResolverClient, Sfx
from coinsgen.services.settings import CatalogueApi, ResolverApi

_RESOLVERS: dict[str, type[ResolverClient]] = {"360link": Link360, "sfx": Sfx, "alma": Alma}


def resolver_client(http: Http, api: ResolverApi) -> ResolverClient:
    return _RESOLVERS[api.system](http, api.base, api.interval)


def catalogue_client(http: Http, api: CatalogueApi) -> CatalogueClient:
    if api.system == "innovative":
        return Innovative(http, api.base, api.interval)
    return sru.Sru(http, api.base, sru.ALMA if api.system == "alma" else sru.KOHA, api.interval)
