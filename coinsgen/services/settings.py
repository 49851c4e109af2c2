"""Where each service is, for a mirror or a test. Importing this costs a build nothing."""

import re
from typing import Annotated, Literal

from msgspec import Meta, Struct

from coinsgen.model.urls import is_web_url


class Addresses(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """An empty address is the service's own."""

    crossref: str = ""
    datacite: str = ""
    pubmed: str = ""
    arxiv: str = ""
    openlibrary: str = ""
    orcid: str = ""
    zotero: str = ""
    unpaywall: str = ""
    doaj: str = ""

    def __post_init__(self) -> None:
        for name in self.__struct_fields__:
            if getattr(self, name) and not is_web_url(getattr(self, name)):
                raise ValueError(f"{name} must be a whole address that starts with https:// or http://")


#: The least seconds between two questions to a library's own system.
POLITE_INTERVAL = 0.5


class _LibraryApi(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    base: str
    interval: Annotated[float, Meta(ge=0, le=60)] = POLITE_INTERVAL

    def __post_init__(self) -> None:
        if not is_web_url(self.base):
            raise ValueError("base must be a whole address that starts with https:// or http://")
        if re.search("[?&]staff=", self.base, re.IGNORECASE):
            raise ValueError("base must not set `staff`, which would publish suppressed records")


class ResolverApi(_LibraryApi, frozen=True, kw_only=True):
    system: Literal["360link", "sfx", "alma"]


class CatalogueApi(_LibraryApi, frozen=True, kw_only=True):
    system: Literal["innovative", "alma", "koha", "sru"]
