"""The list of all remote sources. The `services` setting and the COINSGEN_*_URL variables follow from it.

Every build imports this module, so it names each client and does not import it: the HTTP library is slow to load.
"""

from enum import Flag, auto

from msgspec import Struct


class Provides(Flag):
    """What a remote source can be asked for."""

    WORKS = auto()  # the record of the work that has an identifier
    NOTICES = auto()  # the retractions and corrections of a work
    LISTS = auto()  # all the works of a person, a group or a collection
    FREE_COPIES = auto()  # the URL at which a work is free to read
    PEER_REVIEW = auto()  # whether a journal is peer reviewed


class RemoteSource(Struct, frozen=True, kw_only=True):
    """An outside service that gives bibliographic data."""

    name: str  # its key under `services` in site.yaml, the NAME in COINSGEN_NAME_URL, and the prefix of a list's file
    title: str  # what messages call it
    url: str  # the base URL of its API
    client: str  # its subclass of SourceClient, as "module:Class"
    provides: Provides
    identifier_kind: str = ""  # what it looks up: "doi", "pmid", "arxiv", "isbn" or "issn"; empty for lists
    batch_size: int = 1  # the most records to ask for in one request
    # True if its lists hold brief records or second-hand ones. The record that a work's identifier leads to then wins.
    lists_summaries: bool = False
    has_budget: bool = False  # True if it allows only so many requests a day, so that a recent list is not asked for


#: Sources that provide the same thing for the same kind of identifier are tried in this order.
SOURCES = (
    RemoteSource(
        name="crossref",
        title="Crossref",
        url="https://api.crossref.org",
        client="coinsgen.services.crossref:Crossref",
        provides=Provides.WORKS | Provides.NOTICES,
        identifier_kind="doi",
        batch_size=50,
    ),
    RemoteSource(
        name="datacite",
        title="DataCite",
        url="https://api.datacite.org",
        client="coinsgen.services.datacite:DataCite",
        provides=Provides.WORKS,
        identifier_kind="doi",
    ),
    RemoteSource(
        name="doi",
        title="doi.org",
        url="https://doi.org",
        client="coinsgen.services.doi:DoiOrg",
        provides=Provides.WORKS,
        identifier_kind="doi",
    ),
    RemoteSource(
        name="pubmed",
        title="PubMed",
        url="https://eutils.ncbi.nlm.nih.gov/entrez/eutils",
        client="coinsgen.services.pubmed:PubMed",
        provides=Provides.WORKS,
        identifier_kind="pmid",
        batch_size=200,
    ),
    RemoteSource(
        name="arxiv",
        title="arXiv",
        url="https://export.arxiv.org/api",
        client="coinsgen.services.arxiv:Arxiv",
        provides=Provides.WORKS,
        identifier_kind="arxiv",
        batch_size=100,
    ),
    RemoteSource(
        name="openlibrary",
        title="Open Library",
        url="https://openlibrary.org",
        client="coinsgen.services.openlibrary:OpenLibrary",
        provides=Provides.WORKS,
        identifier_kind="isbn",
    ),
    RemoteSource(
        name="orcid",
        title="ORCID",
        url="https://pub.orcid.org/v3.0",
        client="coinsgen.services.orcid:Orcid",
        provides=Provides.LISTS,
        batch_size=100,
        lists_summaries=True,
    ),
    RemoteSource(
        name="zotero",
        title="Zotero",
        url="https://api.zotero.org",
        client="coinsgen.services.zotero:Zotero",
        provides=Provides.LISTS,
        batch_size=100,
    ),
    RemoteSource(
        name="unpaywall",
        title="Unpaywall",
        url="https://api.unpaywall.org/v2",
        client="coinsgen.services.access:Unpaywall",
        provides=Provides.FREE_COPIES,
        identifier_kind="doi",
    ),
    RemoteSource(
        name="doaj",
        title="DOAJ",
        url="https://doaj.org/api/v4",
        client="coinsgen.services.access:Doaj",
        provides=Provides.PEER_REVIEW,
        identifier_kind="issn",
    ),
    RemoteSource(
        name="openalex",
        title="OpenAlex",
        url="https://api.openalex.org",
        client="coinsgen.services.openalex:OpenAlex",
        provides=Provides.LISTS,
        batch_size=100,
        lists_summaries=True,
        has_budget=True,
    ),
)

SOURCES_BY_NAME = {source.name: source for source in SOURCES}
