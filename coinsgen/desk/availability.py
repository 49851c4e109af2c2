"""Looking up where a reader can get a work, by asking several services at once within one deadline."""

import logging
import time
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

from msgspec import Struct, structs

from coinsgen.config.settings import LibrarySettings
from coinsgen.model import Entry
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.model.identifiers import Identifier
from coinsgen.openurl import ContextObject, context_for_resolver
from coinsgen.openurl.parsing import OpenURL
from coinsgen.project.fetched.records import complete_from_record, is_incomplete, journal_issns
from coinsgen.project.project import Project
from coinsgen.services.catalogues import CatalogueClient, CatalogueItem
from coinsgen.services.http import Http, ServiceError
from coinsgen.services.identifying import identifier_of
from coinsgen.services.library_systems import catalogue_client, resolver_client
from coinsgen.services.lookup import Services
from coinsgen.services.resolvers import FullText, NoFullText, Outcome, ResolverClient, ResolverDiagnostic

T = TypeVar("T")

# All readers share these threads. More of them serve more readers at once, but put more load on the services.
_THREADS = 32

log = logging.getLogger(__name__)


class Availability(Struct, frozen=True):
    """What the services said about a work. Templates know it as `found`."""

    entry: Entry  # the citation, with what the services added
    context: ContextObject  # the OpenURL for the link resolver
    outcome: Outcome | None = None  # None if the link resolver was not asked, or gave no answer in time
    shelved: tuple[CatalogueItem, ...] = ()  # the library's print copies
    is_peer_reviewed: bool = False  # False also if it is not known


class AvailabilityLookup:
    """Asks the identifier registries, the link resolver, the catalogue and DOAJ about a work.

    A service that fails or is slow is logged and left out, so the reader always gets a page within `desk.timeout`.
    """

    def __init__(self, project: Project, http: Http) -> None:
        config = project.config
        library = config.library or LibrarySettings()
        self._timeout = config.desk.timeout
        self._services = Services(http, config.services)
        self._fetched = project.fetched()
        self._uses_doaj = config.peer_review.doaj
        self._resolver: ResolverClient | None = None
        self._catalogue: CatalogueClient | None = None
        # The interval between requests is meant for looking up thousands of works, not for a reader who is waiting.
        if library.resolver_api:
            self._resolver = resolver_client(http, structs.replace(library.resolver_api, interval=0))
        if library.catalogue_api:
            self._catalogue = catalogue_client(http, structs.replace(library.catalogue_api, interval=0))
        self._pool = ThreadPoolExecutor(_THREADS, "availability")

    def close(self) -> None:
        """Cancel the requests that have not started, without waiting for the others."""
        self._pool.shutdown(wait=False, cancel_futures=True)

    def look_up(self, openurl: OpenURL) -> Availability:
        """Return the full text, print copies and peer review of the work that an OpenURL describes."""
        deadline = time.monotonic() + self._timeout
        entry = self.complete_entry(openurl.entry)
        context = openurl.context
        if entry != openurl.entry:
            context = _updated_context(context, entry)

        catalogue_search = self._start_catalogue_search(entry)
        doaj_search = self._start_doaj_search(entry)
        outcome = self._resolve(context, deadline)
        if isinstance(outcome, FullText | NoFullText):
            searched_title = CatalogueTitle.of(entry)
            entry = _fill_gaps(entry, outcome.citation)
            if CatalogueTitle.of(entry) != searched_title:
                # The link resolver knew more about the journal or book, so a new search may find more.
                catalogue_search = self._start_catalogue_search(entry)
                doaj_search = self._start_doaj_search(entry)

        is_peer_reviewed = self._fetched.is_peer_reviewed(entry) or bool(_wait_for(doaj_search, deadline))
        items = _wait_for(catalogue_search, deadline) or []
        return Availability(entry, context, outcome, tuple(items), is_peer_reviewed)

    def complete_entry(self, entry: Entry) -> Entry:
        """Return the entry with its gaps filled from the registry of its DOI, PMID, arXiv ID or ISBN.

        This waits for at most half of `desk.timeout`, which leaves the other half to the library's systems.
        """
        identifier = identifier_of(entry)
        if not identifier:
            return entry
        if not is_incomplete(entry) and CatalogueTitle.of(entry).title:
            return entry
        registry_search = self._pool.submit(self._fetch_registry_entry, identifier)
        registry_entry = _wait_for(registry_search, time.monotonic() + self._timeout / 2)
        return _fill_gaps(entry, registry_entry) if registry_entry else entry

    def _fetch_registry_entry(self, identifier: Identifier) -> Entry | None:
        result = next(self._services.look_up([identifier]))
        if result.error:
            raise result.error
        return result.entry

    def _resolve(self, context: ContextObject, deadline: float) -> Outcome | None:
        """Return the link resolver's outcome, or None if there is no resolver or no answer by the deadline."""
        if self._resolver is None:
            return None
        outcome = _wait_for(self._pool.submit(self._resolver.resolve, context), deadline)
        if isinstance(outcome, ResolverDiagnostic):
            # Its details are left out, since they may repeat what the reader is looking for.
            log.warning("the resolver gave the diagnostic %r: %r", outcome.uri[:100], outcome.message[:200])
        return outcome

    def _start_catalogue_search(self, entry: Entry) -> Future[list[CatalogueItem] | None] | None:
        if self._catalogue is None:
            return None
        return self._pool.submit(self._catalogue.copies_of, entry)

    def _start_doaj_search(self, entry: Entry) -> Future[bool] | None:
        """Start asking DOAJ whether the entry's journal is peer reviewed. Return None if there is no need to ask."""
        if not self._uses_doaj or self._fetched.is_peer_reviewed(entry):
            return None
        issns = journal_issns(entry)
        if not issns:
            return None
        return self._pool.submit(self._services.doaj.is_peer_reviewed, issns[0])


def _updated_context(original: ContextObject, entry: Entry) -> ContextObject:
    """Return a context that describes the entry, followed by those keys of the original that it lacks."""
    entry_pairs = context_for_resolver(entry).pairs
    entry_keys = {key for key, _ in entry_pairs}
    other_pairs = [(key, value) for key, value in original.pairs if key not in entry_keys]
    return ContextObject((*entry_pairs, *other_pairs))


def _fill_gaps(entry: Entry, source: Entry) -> Entry:
    """Return the entry with its empty fields taken from `source`."""
    if not entry.title:
        # The type of a citation without a title was only a guess. "document" lets the source's type replace it.
        entry = structs.replace(entry, type="document")
    return complete_from_record(entry, source)


def _wait_for(future: Future[T] | None, deadline: float) -> T | None:
    """Return a service's result, or None if it fails or is not done by the deadline, a `time.monotonic()` value."""
    if future is None:
        return None
    try:
        return future.result(max(deadline - time.monotonic(), 0))
    except TimeoutError:
        future.cancel()
        log.warning("a service was too slow, and the page went without it")
    except ServiceError as error:
        # What follows the bracket is the service's own text, which may repeat what the reader is looking for.
        log.warning("%s", error.diagnostic.message.partition(" (")[0])
    return None
