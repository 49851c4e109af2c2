"""Asking the remote sources about identifiers, each source in its turn."""

import pkgutil
from collections.abc import Iterable, Iterator, Sequence
from typing import cast

from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.model.identifiers import Identifier
from coinsgen.services.access import Doaj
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

        The results are grouped by kind of identifier. A failed request affects only the identifiers that were in it.
        """
        distinct = list(dict.fromkeys(identifiers))
        for kind, clients in self._clients_by_kind(wanted).items():
            yield from _ask_in_turn(clients, [identifier for identifier in distinct if identifier.kind == kind])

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
        try:
            records = _fetch_records(client, batch)
        except ServiceError as error:
            for identifier in batch:
                yield LookupResult(identifier, error=error)
            continue
        for identifier in batch:
            if identifier.value in records:
                yield LookupResult(identifier, records[identifier.value], source=client.source.title)
            elif fallbacks:
                yield from _ask_in_turn(fallbacks, [identifier])
            else:
                yield LookupResult(identifier)


def _fetch_records(client: SourceClient, identifiers: Sequence[Identifier]) -> dict[str, FetchedRecord]:
    """Return the records that the client has for the identifiers, by the identifier's value."""
    records: dict[str, FetchedRecord] = {}
    for batch in client.fetch(FetchQuery(identifiers=[identifier.value for identifier in identifiers])):
        records.update(batch.records)
    return records
