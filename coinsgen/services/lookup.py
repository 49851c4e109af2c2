"""Works by identifier, from whichever service knows that kind."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.model.identifiers import Identifier
from coinsgen.services import arxiv, crossref, pubmed
from coinsgen.services.access import Doaj, Unpaywall
from coinsgen.services.crossref import Notice
from coinsgen.services.datacite import DataCite
from coinsgen.services.http import Http, ServiceError, batches
from coinsgen.services.openlibrary import OpenLibrary
from coinsgen.services.orcid import Orcid
from coinsgen.services.settings import Addresses
from coinsgen.services.zotero import Zotero


class Answer(Struct, frozen=True):
    """With neither an entry nor an error, the services agree that they do not know the identifier."""

    identifier: Identifier
    entry: Entry | None = None
    notices: tuple[Notice, ...] = ()
    error: ServiceError | None = None


class Services:
    """All the metadata clients, on one HTTP helper."""

    def __init__(self, http: Http, addresses: Addresses | None = None) -> None:
        at = addresses or Addresses()
        self.http = http
        self.crossref = crossref.Crossref(http, at.crossref)
        self.datacite = DataCite(http, at.datacite)
        self.pubmed = pubmed.PubMed(http, at.pubmed)
        self.arxiv = arxiv.Arxiv(http, at.arxiv)
        self.openlibrary = OpenLibrary(http, at.openlibrary)
        self.orcid = Orcid(http, at.orcid)
        self.zotero = Zotero(http, at.zotero)
        self.unpaywall = Unpaywall(http, at.unpaywall)
        self.doaj = Doaj(http, at.doaj)

    def look_up(self, identifiers: Iterable[Identifier], *, beyond_crossref: bool = True) -> Iterator[Answer]:
        """An answer for each, as they arrive. A failure costs only the identifiers of its own request."""
        wanted = list(dict.fromkeys(identifiers))
        sources: dict[str, tuple[int, Callable[[Sequence[str]], Iterable[Answer]]]] = {
            "doi": (crossref.BATCH, partial(self._dois, beyond_crossref)),
            "pmid": (pubmed.BATCH, partial(_listed, "pmid", self.pubmed.works)),
            "arxiv": (arxiv.BATCH, partial(_listed, "arxiv", self.arxiv.works)),
            "isbn": (1, lambda isbns: [Answer(Identifier("isbn", isbns[0]), self.openlibrary.book(isbns[0]))]),
        }
        for kind, (size, ask) in sources.items():
            for batch in batches([item.value for item in wanted if item.kind == kind], size):
                try:
                    yield from ask(batch)
                except ServiceError as error:
                    yield from (Answer(Identifier(kind, value), error=error) for value in batch)

    def _dois(self, beyond_crossref: bool, dois: Sequence[str]) -> Iterator[Answer]:
        found = self.crossref.works(dois)
        for doi in dois:
            identifier = Identifier("doi", doi)
            try:
                if work := found.get(doi):
                    yield Answer(identifier, work.entry, work.notices)
                else:
                    yield Answer(identifier, self.datacite.work(doi) if beyond_crossref else None)
            except ServiceError as error:
                yield Answer(identifier, error=error)


def _listed(kind: str, fetch: Callable[[Sequence[str]], dict[str, Entry]], values: Sequence[str]) -> list[Answer]:
    found = fetch(values)
    return [Answer(Identifier(kind, value), found.get(value)) for value in values]
