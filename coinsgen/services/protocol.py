"""What the client of every remote source does: it takes a query and yields batches of records."""

import os
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.services.http import SHAPE_ERRORS, Http, Service, ServiceError
from coinsgen.services.registry import RemoteSource

T = TypeVar("T")

# How many of a list's failed records a message names.
_MAX_NAMED_KEYS = 5


class Notice(Struct, frozen=True, order=True):
    """A published statement about an earlier work, such as its retraction."""

    kind: str  # in Crossref's terms: "retraction", "correction", "expression_of_concern" and so on
    doi: str  # the DOI of the statement itself


class FetchedRecord(Struct, frozen=True):
    """What a source says about one identifier, or about one item of a list."""

    entry: Entry | None = None  # None if the record does not describe a work, as with a note in a Zotero library
    notices: tuple[Notice, ...] = ()
    facts: dict[str, Any] = {}  # other values to store, such as {"url": ...} for a free copy
    citations: int | None = None  # how often the work has been cited, if the source says


class FetchQuery(Struct, frozen=True, kw_only=True):
    """What a source is asked. A lookup fills in `identifiers`, and a request for a list fills in the other fields."""

    identifiers: Sequence[str] = ()  # of the source's `identifier_kind`, and no more than its `batch_size`
    list_id: str = ""  # which list is wanted, in the source's own terms, such as an ORCID iD
    cursor: Mapping[str, Any] = {}  # the last cursor stored for the list; empty if the whole list is wanted
    stored_keys: frozenset[str] = frozenset()  # the keys of the list's records that are stored already


class FetchedBatch(Struct, frozen=True):
    """One part of a source's answer. The records are stored first, then `all_keys` is applied, then `cursor`."""

    # By identifier, or by the item's key in its list. An identifier that the source does not know is left out.
    records: Mapping[str, FetchedRecord] = {}
    # Every key of the list, once the source is sure of them. Stored records with other keys are then removed.
    all_keys: frozenset[str] | None = None
    # JSON values to store with the list. The next query brings them back, so that the source can go on from there.
    cursor: dict[str, Any] | None = None
    # The identifiers that got no usable answer, though the others did. A list raises after its last batch instead.
    failures: Mapping[str, ServiceError] = {}
    # The identifiers that exist, or may, although the source has no record for them.
    undescribed: frozenset[str] = frozenset()


class SourceClient(ABC):
    """The base class for the client of a remote source.

    Requests go to `url` if it is given, or else to the URL in COINSGEN_NAME_URL, or else to the source's usual one.
    """

    #: The statuses with which the source turns the client away. It gets no further requests after one of them.
    refusals = frozenset({401})

    def __init__(self, http: Http, source: RemoteSource, url: str = "") -> None:
        self.http = http
        self.source = source
        base = url or os.environ.get(f"COINSGEN_{source.name.upper()}_URL") or source.url
        if base != source.url:
            http.chosen_urls.add(base)
        self.service = Service(
            source.title, base.rstrip("/"), self.request_interval(), source.url, refusals=self.refusals
        )

    @abstractmethod
    def request_interval(self) -> float:
        """Return the least number of seconds to leave between two requests."""

    def interval_after(self, batch_size: int) -> float:
        """Return the seconds to leave after asking about so many identifiers at once."""
        return self.service.interval

    def max_connections(self) -> int:
        """Return how many requests may be under way at once."""
        return 4

    @abstractmethod
    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the answer to the query in batches, as they arrive. Raise ServiceError if a reply cannot be used."""

    def _ask_singly(
        self, identifiers: Iterable[str], ask: Callable[[str], FetchedRecord | None]
    ) -> Iterator[FetchedBatch]:
        """Yield the record or the failure for each identifier. `ask` returns None for one that is unknown."""
        for identifier in identifiers:
            try:
                record = ask(identifier)
            except ServiceError as error:
                yield FetchedBatch(failures={identifier: error})
            else:
                if record is not None:
                    yield FetchedBatch({identifier: record})

    def _read_each(self, items: Iterable[tuple[str, T]], read: Callable[[T], FetchedRecord]) -> FetchedBatch:
        """Read the items of a reply, each given with its key. One that cannot be read fails alone."""
        records, failures = {}, {}
        for key, item in items:
            try:
                records[key] = read(item)
            except SHAPE_ERRORS:
                failures[key] = ServiceError(self.service.name, f"sent a record for {key} that cannot be read")
        return FetchedBatch(records, failures=failures)

    def _incomplete_list_error(self, keys: Iterable[str]) -> ServiceError:
        """Return the error that ends a list in which the items with these keys could not be completed."""
        ordered = sorted(keys)
        named = ", ".join(ordered[:_MAX_NAMED_KEYS])
        if len(ordered) > _MAX_NAMED_KEYS:
            named += f" and {len(ordered) - _MAX_NAMED_KEYS} more"
        return ServiceError(self.service.name, f"gave no complete record for {named}")
