"""The settings that say where each service is. Importing this costs a build nothing."""

import re
from typing import Annotated, Literal

from msgspec import Meta, Struct, structs

from coinsgen.model.urls import require_web_urls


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
        require_web_urls(**structs.asdict(self))


#: The least seconds between two questions to a library's own system.
POLITE_INTERVAL = 0.5


class _LibraryApi(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    base: Annotated[str, Meta(min_length=1)]
    interval: Annotated[float, Meta(ge=0, le=60)] = POLITE_INTERVAL

    def __post_init__(self) -> None:
        require_web_urls(base=self.base)
        if re.search("[?&]staff=", self.base, re.IGNORECASE):
            raise ValueError("base must not set `staff`, which would publish suppressed records")


class ResolverApi(_LibraryApi, frozen=True, kw_only=True):
    system: Literal["360link", "sfx", "alma"]


class CatalogueApi(_LibraryApi, frozen=True, kw_only=True):
    system: Literal["innovative", "alma", "koha", "sru"]
