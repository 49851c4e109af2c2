"""Where each service is, for a mirror or a test. Importing this costs a build nothing."""

from msgspec import Struct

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
