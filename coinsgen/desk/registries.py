"""The public services that the desk asks about an identifier: the registries of works, Unpaywall and DOAJ."""

from collections.abc import Iterator, Sequence
from functools import partial

from msgspec import Struct

from coinsgen.desk.upstream import Upstream
from coinsgen.model import Entry
from coinsgen.model.identifiers import Identifier
from coinsgen.services.http import ServiceError
from coinsgen.services.lookup import Services, published_or_preprint
from coinsgen.services.protocol import FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.registry import Provides


class SourceAnswer(Struct, frozen=True):
    """What a public service said about an identifier."""

    record: FetchedRecord = FetchedRecord()
    is_unknown: bool = False  # True only if it clearly said that it has no such identifier


def source_upstream(client: SourceClient) -> Upstream[str, SourceAnswer]:
    """Return the upstream that asks a client about identifiers, in batches if it can, and at its own pace."""
    return Upstream(
        client.source.title,
        partial(_answers, client),
        client.max_connections(),
        batch_size=client.source.batch_size,
        pause_after=client.interval_after,
    )


def _answers(client: SourceClient, identifiers: Sequence[str]) -> Iterator[tuple[str, SourceAnswer | ServiceError]]:
    unmentioned = set(identifiers)
    for batch in client.fetch(FetchQuery(identifiers=identifiers)):
        yield from ((identifier, SourceAnswer(record)) for identifier, record in batch.records.items())
        yield from ((identifier, SourceAnswer()) for identifier in batch.undescribed)
        yield from batch.failures.items()
        unmentioned -= {*batch.records, *batch.undescribed, *batch.failures}
    for identifier in unmentioned:
        yield identifier, SourceAnswer(is_unknown=True)


class Registries:
    """Finds the work that has an identifier, by asking the registries of its kind in turn."""

    def __init__(self, services: Services) -> None:
        self._by_kind: dict[str, list[Upstream[str, SourceAnswer]]] = {}
        for client in services.clients.values():
            if Provides.WORKS in client.source.provides:
                self._by_kind.setdefault(client.source.identifier_kind, []).append(source_upstream(client))

    def close(self) -> None:
        """Give up the questions that have not been sent."""
        for upstreams in self._by_kind.values():
            for upstream in upstreams:
                upstream.close()

    def find(self, identifier: Identifier, deadline: float) -> SourceAnswer:
        """Return the first record that a registry has. The identifier is unknown only if all of them say so."""
        is_unknown = True
        for upstream in self._by_kind[identifier.kind]:
            answer = upstream.wait(upstream.ask(identifier.value, deadline), deadline)
            if answer is None:
                # A lesser registry is not asked, since the first may well know the work.
                return SourceAnswer()
            if entry := answer.record.entry:
                is_preprint = identifier.kind == "arxiv" and entry.doi
                return SourceAnswer(FetchedRecord(self._as_published(entry, deadline))) if is_preprint else answer
            is_unknown &= answer.is_unknown
        # Open Library does not register ISBNs, and lacks many real books.
        return SourceAnswer(is_unknown=is_unknown and identifier.kind != "isbn")

    def _as_published(self, preprint: Entry, deadline: float) -> Entry:
        published = self.find(Identifier.of("doi", preprint.doi), deadline).record.entry
        return published_or_preprint(preprint, published) if published else preprint
