"""Asking the remote sources about identifiers, each source in its turn."""

import pkgutil
from collections.abc import Iterable, Iterator, Sequence
from typing import cast

from msgspec import Struct, structs

from coinsgen.model import Entry
from coinsgen.model.identifiers import Identifier
from coinsgen.services.access import Doaj
from coinsgen.services.arxiv import is_published_version
from coinsgen.services.crossref import Crossref
from coinsgen.services.http import Http, ServiceError, batches
from coinsgen.services.protocol import FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.registry import SOURCES, Provides


class LookupResult(Struct, frozen=True):
    """The outcome of looking up one identifier. With an empty record and no error, no source knows the identifier."""

    identifier: Identifier
    record: FetchedRecord = FetchedRecord()
    error: ServiceError | None = None
    source: str = ""  # the title of the source that gave the record, such as "Crossref"

    @property
    def entry(self) -> Entry | None:
        """The work that has the identifier, if one was found."""
        return self.record.entry


class Services:
    """A client for every source in the registry, all sharing one HTTP client.

    `urls` is the `services` section of the settings: its attribute with a source's name gives that source another URL.
    """

    def __init__(self, http: Http, urls: object = None) -> None:
        self.http = http
        self.clients: dict[str, SourceClient] = {}
        for source in SOURCES:
            client_class = pkgutil.resolve_name(source.client)
            self.clients[source.name] = client_class(http, source, getattr(urls, source.name, ""))

    @property
    def crossref(self) -> Crossref:
        """The client of Crossref, which can also search for a work by its description."""
        return cast(Crossref, self.clients["crossref"])

    @property
    def doaj(self) -> Doaj:
        """The client of DOAJ, which can also be asked directly about one journal."""
        return cast(Doaj, self.clients["doaj"])

    def look_up(self, identifiers: Iterable[Identifier], wanted: Provides = Provides.WORKS) -> Iterator[LookupResult]:
        """Yield a result for each distinct identifier, from the sources that provide what is wanted.

        The results are grouped by kind of identifier. A failed request affects only the identifiers that were in it,
        and a record that cannot be read only its own.
        """
        distinct = list(dict.fromkeys(identifiers))
        clients_by_kind = self._clients_by_kind(wanted)
        for kind, clients in clients_by_kind.items():
            of_kind = [identifier for identifier in distinct if identifier.kind == kind]
            if kind != "arxiv":
                yield from _ask_in_turn(clients, of_kind)
                continue
            for batch in batches(of_kind, clients[0].source.batch_size):
                yield from _as_published(list(_ask_in_turn(clients, batch)), clients_by_kind["doi"])

    def _clients_by_kind(self, wanted: Provides) -> dict[str, list[SourceClient]]:
        """Return the clients that provide what is wanted, by the kind of identifier that they take."""
        by_kind: dict[str, list[SourceClient]] = {}
        for client in self.clients.values():
            if wanted in client.source.provides:
                by_kind.setdefault(client.source.identifier_kind, []).append(client)
        return by_kind


def _ask_in_turn(clients: Sequence[SourceClient], identifiers: Sequence[Identifier]) -> Iterator[LookupResult]:
    """Ask the first client in batches, and pass each identifier that it does not know to the next one.

    A failure is not passed on, because a lesser record would then be stored for a work that the first client knows.
    """
    client, *fallbacks = clients
    for batch in batches(identifiers, client.source.batch_size):
        answers = _ask(client, batch)
        for identifier in batch:
            if identifier in answers:
                yield answers[identifier]
            elif fallbacks:
                yield from _ask_in_turn(fallbacks, [identifier])
            else:
                yield LookupResult(identifier)


def _ask(client: SourceClient, identifiers: Sequence[Identifier]) -> dict[Identifier, LookupResult]:
    """Return the client's record or failure for each identifier, leaving out those that it does not know."""
    records: dict[str, FetchedRecord] = {}
    failures: dict[str, ServiceError] = {}
    values = [identifier.value for identifier in identifiers]
    try:
        for batch in client.fetch(FetchQuery(identifiers=values)):
            records.update(batch.records)
            failures.update(batch.failures)
    except ServiceError as error:
        failures = dict.fromkeys(values, error) | failures
    results = {}
    for identifier in identifiers:
        if identifier.value in records:
            results[identifier] = LookupResult(identifier, records[identifier.value], source=client.source.title)
        elif identifier.value in failures:
            results[identifier] = LookupResult(identifier, error=failures[identifier.value])
    return results


def _as_published(preprints: Sequence[LookupResult], registries: Sequence[SourceClient]) -> Iterator[LookupResult]:
    """Yield arXiv's results, with the registry's record in place of each that names the DOI it was published under."""
    dois = dict.fromkeys(Identifier.of("doi", one.entry.doi) for one in preprints if one.entry and one.entry.doi)
    found = {one.identifier.value: one for one in _ask_in_turn(registries, list(dois))}
    for result in preprints:
        preprint = result.entry
        published = found.get(preprint.doi.lower()) if preprint else None
        if published and published.error:
            yield LookupResult(result.identifier, error=published.error)
        elif not (preprint and published and published.entry):
            yield result
        else:
            entry = published_or_preprint(preprint, published.entry)
            if entry.doi:
                record = structs.replace(published.record, entry=entry)
                yield LookupResult(result.identifier, record, None, published.source)
            else:
                yield structs.replace(result, record=FetchedRecord(entry))


def published_or_preprint(preprint: Entry, registered: Entry) -> Entry:
    """Return the work that is registered for a preprint's DOI, or the preprint without that DOI if it is another."""
    if not is_published_version(preprint, registered):
        return structs.replace(preprint, doi="")
    return structs.replace(registered, arxiv=preprint.arxiv, abstract=registered.abstract or preprint.abstract)
