"""The settings for libraries: those that readers may choose, and the systems of the site's own library."""

import re
from typing import Annotated, Literal

from msgspec import Meta

from coinsgen.config.base import Settings
from coinsgen.links.settings import LibraryLinks, Resolver
from coinsgen.model.urls import require_web_urls

# The same as the clients' own default, `services.http.POLITE_INTERVAL`. Importing that would slow down every build.
_DEFAULT_INTERVAL = 0.5
_STAFF_PARAMETER = re.compile("[?&]staff=", re.IGNORECASE)


class Library(Settings, frozen=True, kw_only=True):
    """An item of `resolvers`: a library whose resolver readers may choose."""

    base: str  # the base URL of its OpenURL resolver
    name: str = ""  # what readers see in the menu
    proxy: str = ""  # an EZproxy host or prefix, or an OpenAthens redirector

    def __post_init__(self) -> None:
        Resolver(base=self.base, proxy=self.proxy)  # raises ValueError if either is wrong


class _LibraryApi(Settings, frozen=True, kw_only=True):
    """The settings that the APIs of a resolver and of a catalogue have in common."""

    base: Annotated[str, Meta(min_length=1)]  # the base URL of the API
    interval: Annotated[float, Meta(ge=0, le=60)] = _DEFAULT_INTERVAL  # the least seconds between two requests

    def __post_init__(self) -> None:
        require_web_urls(base=self.base)
        if _STAFF_PARAMETER.search(self.base):
            raise ValueError("base must not set `staff`, which would publish suppressed records")


class ResolverApi(_LibraryApi, frozen=True, kw_only=True):
    """The API of the library's resolver, which knows where a work is online."""

    system: Literal["360link", "sfx", "alma"]  # the product that the library runs


class CatalogueApi(_LibraryApi, frozen=True, kw_only=True):
    """The API of the library's catalogue, which knows what is on the shelves."""

    system: Literal["innovative", "alma", "koha", "sru"]  # the product, or "sru" for any other SRU server


class LibrarySettings(LibraryLinks, frozen=True, kw_only=True):
    """The `library` section: the links to the site's own library, and the systems that `holdings` and the desk ask."""

    resolver_api: ResolverApi | None = None  # asked for online copies
    catalogue_api: CatalogueApi | None = None  # asked for print copies
    kbart: tuple[Annotated[str, Meta(min_length=1)], ...] = ()  # KBART files, folders or patterns: the online titles
    kbart_complete: bool = False  # whether a work that those files do not cover is known not to be online

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.kbart_complete and not self.kbart:
            raise ValueError("kbart_complete needs kbart, which names the files")

    @property
    def apis(self) -> dict[str, ResolverApi | CatalogueApi]:
        """The APIs that are configured, under the names "resolver" and "catalogue"."""
        apis = {"resolver": self.resolver_api, "catalogue": self.catalogue_api}
        return {name: api for name, api in apis.items() if api}
