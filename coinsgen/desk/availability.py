"""Looking up where a reader can get a work, by asking several services at once within one deadline."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

from msgspec import Struct, structs

from coinsgen.config.settings import LibrarySettings
from coinsgen.desk.library_upstreams import ShelfQuestion, catalogue_upstream, resolver_question, resolver_upstream
from coinsgen.desk.registries import Registries, SourceAnswer, source_upstream
from coinsgen.desk.upstream import Inquiry, Q, Upstream
from coinsgen.model import Entry
from coinsgen.model.access import FreeCopy, best_free_copy
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.openurl import ContextObject, context_for_resolver
from coinsgen.openurl.parsing import OpenURL
from coinsgen.project.fetched.records import complete_from_record, is_incomplete, journal_issns
from coinsgen.project.project import Project
from coinsgen.services.catalogues import CatalogueItem
from coinsgen.services.http import Http
from coinsgen.services.identifying import identifier_of
from coinsgen.services.library_systems import catalogue_client, resolver_client
from coinsgen.services.lookup import Services
from coinsgen.services.resolvers import FullText, NoFullText, Outcome, SeveralResults

T = TypeVar("T")

#: So many pages may wait for the registries at once, and as many again for the other services. Any further page gets
#: only cached answers. A server with more than twice as many threads thus always has some for the pages that need none.
MAX_WAITING_PAGES = 64

log = logging.getLogger(__name__)


class Availability(Struct, frozen=True):
    """What the services said about a work. Templates know it as `found`."""

    entry: Entry  # the citation, with what the services added
    context: ContextObject  # the OpenURL for the link resolver
    outcome: Outcome | None = None  # None if neither the link resolver nor the knowledge base gave an answer in time
    shelved: tuple[CatalogueItem, ...] = ()  # the library's print copies
    is_peer_reviewed: bool = False  # False also if it is not known
    free: FreeCopy | None = None
    is_unknown_identifier: bool = False  # True if the OpenURL had only an identifier, and that does not exist


class AvailabilityLookup:
    """Asks the identifier registries, the link resolver, the catalogue, Unpaywall and DOAJ about a work.

    A service that fails or is slow is logged and left out, so the reader always gets a page within `desk.timeout`.
    `knowledge_base` says from local title lists whether the library has a work online, or None if it cannot tell.
    """

    def __init__(
        self,
        project: Project,
        http: Http,
        knowledge_base: Callable[[Entry], FullText | NoFullText | None] | None = None,
    ) -> None:
        config = project.config
        library = config.library or LibrarySettings()
        self._timeout = config.desk.timeout
        self._fetched = project.fetched()
        self._knowledge_base = knowledge_base
        self._offers_free_copies = config.free_copies
        self._registry_places = threading.Semaphore(MAX_WAITING_PAGES)
        self._library_places = threading.Semaphore(MAX_WAITING_PAGES)

        # One reader's bad luck must not cost the next one's answer. Each upstream counts its own failures instead.
        http.suspends_failing_services = False
        services = Services(http, config.services)
        self._registries = Registries(services)
        uses_unpaywall = config.free_copies and config.contact
        self._unpaywall = source_upstream(services.clients["unpaywall"]) if uses_unpaywall else None
        self._doaj = source_upstream(services.doaj) if config.peer_review.doaj else None
        self._resolver: Upstream[ContextObject, Outcome] | None = None
        self._catalogue: Upstream[ShelfQuestion, tuple[CatalogueItem, ...]] | None = None
        # The interval between requests is meant for looking up thousands of works, not for a reader who is waiting.
        if api := library.resolver_api:
            self._resolver = resolver_upstream(resolver_client(http, structs.replace(api, interval=0)))
        if catalogue_api := library.catalogue_api:
            self._catalogue = catalogue_upstream(catalogue_client(http, structs.replace(catalogue_api, interval=0)))

    def close(self) -> None:
        """Cancel the requests that have not started, without waiting for the others."""
        for service in (self._registries, self._resolver, self._catalogue, self._unpaywall, self._doaj):
            if service:
                service.close()

    def look_up(self, openurl: OpenURL) -> Availability:
        """Return the full text, free copy, print copies and peer review of the work that an OpenURL describes."""
        deadline = time.monotonic() + self._timeout
        cited = openurl.entry
        # Unpaywall needs only the DOI, so it can work while the registry does.
        unpaywall = self._ask_unpaywall(cited, deadline)
        entry, is_unregistered = self._complete(cited)
        context = openurl.context if entry == cited else _updated_context(openurl.context, entry)

        with _place_to_wait(self._library_places, deadline) as deadline:
            unpaywall = unpaywall or self._ask_unpaywall(entry, deadline)
            catalogue = first_catalogue = self._ask_catalogue(entry, deadline)
            doaj = self._ask_doaj(entry, deadline)
            searched_title = CatalogueTitle.of(entry)
            entry, outcome = self._find_online(entry, context, deadline)
            unpaywall = unpaywall or self._ask_unpaywall(entry, deadline)
            if CatalogueTitle.of(entry) != searched_title:
                # The link resolver knew more about the journal or book, so a new search may find more.
                catalogue = self._ask_catalogue(entry, deadline)
                doaj = self._ask_doaj(entry, deadline)

            shelved = _wait_for(self._catalogue, catalogue, deadline)
            if shelved is None and first_catalogue:
                shelved = first_catalogue.answer
            free_facts = (_wait_for(self._unpaywall, unpaywall, deadline) or SourceAnswer()).record.facts
            # DOAJ's pace is slow and its answer is no way to the work, so a page that is ready waits little for it.
            review = _wait_for(self._doaj, doaj, min(deadline, time.monotonic() + self._timeout / 4))

        is_peer_reviewed = self._fetched.is_peer_reviewed(entry) or bool(review and review.record.facts["reviewed"])
        has_copy = isinstance(outcome, FullText | SeveralResults) or shelved or free_facts.get("url")
        is_unknown = is_unregistered and _is_only_an_identifier(cited) and not (has_copy or entry.title)
        free = None
        if self._offers_free_copies and not is_unknown:
            free = best_free_copy(entry, free_facts.get("url", ""), free_facts.get("version", ""))
        return Availability(entry, context, outcome, shelved or (), is_peer_reviewed, free, is_unknown)

    def complete_entry(self, entry: Entry) -> Entry:
        """Return the entry with its gaps filled from the registry of its DOI, PMID, arXiv ID or ISBN.

        This waits for at most half of `desk.timeout`, which leaves the other half to the library's systems.
        """
        return self._complete(entry)[0]

    def _complete(self, entry: Entry) -> tuple[Entry, bool]:
        """Return the completed entry, and whether the registries say that its identifier does not exist."""
        # The type of a bare identifier is only a guess, which must not rule out an arXiv ID.
        identifier = identifier_of(structs.replace(entry, type="document") if _is_only_an_identifier(entry) else entry)
        if not identifier or (not is_incomplete(entry) and CatalogueTitle.of(entry).title):
            return entry, False
        with _place_to_wait(self._registry_places, time.monotonic() + self._timeout / 2) as deadline:
            answer = self._registries.find(identifier, deadline)
        registered = answer.record.entry
        return (_fill_gaps(entry, registered) if registered else entry), answer.is_unknown

    def _find_online(self, entry: Entry, context: ContextObject, deadline: float) -> tuple[Entry, Outcome | None]:
        """Return the entry with what the link resolver and the knowledge base add, and their joint outcome."""
        outcome = None
        if self._resolver:
            outcome = self._resolver.wait(self._resolver.ask(resolver_question(context), deadline), deadline)
        if isinstance(outcome, FullText | NoFullText):
            entry = _fill_gaps(entry, outcome.citation)
        listed = self._knowledge_base(entry) if self._knowledge_base else None
        if listed is None:
            return entry, outcome
        return _fill_gaps(entry, listed.citation), (_joined(outcome, listed) if self._resolver else listed)

    def _ask_catalogue(self, entry: Entry, deadline: float) -> Inquiry[ShelfQuestion, tuple[CatalogueItem, ...]] | None:
        if self._catalogue is None:
            return None
        return self._catalogue.ask(ShelfQuestion(CatalogueTitle.of(entry), entry), deadline)

    def _ask_unpaywall(self, entry: Entry, deadline: float) -> Inquiry[str, SourceAnswer] | None:
        if self._unpaywall is None or not entry.doi:
            return None
        return self._unpaywall.ask(entry.doi.lower(), deadline)

    def _ask_doaj(self, entry: Entry, deadline: float) -> Inquiry[str, SourceAnswer] | None:
        """Start asking DOAJ whether the entry's journal is peer reviewed. Return None if there is no need to ask."""
        issns = journal_issns(entry)
        if self._doaj is None or not issns or self._fetched.is_peer_reviewed(entry):
            return None
        return self._doaj.ask(issns[0], deadline)


@contextmanager
def _place_to_wait(places: threading.Semaphore, deadline: float) -> Iterator[float]:
    """Hold one of the places, and yield the deadline. If all are taken, yield a deadline that has passed."""
    if not places.acquire(blocking=False):
        log.warning("too many pages are waiting for other services, so one got only cached answers")
        yield 0.0
        return
    try:
        yield deadline
    finally:
        places.release()


def _wait_for(upstream: Upstream[Q, T] | None, inquiry: Inquiry[Q, T] | None, deadline: float) -> T | None:
    return upstream.wait(inquiry, deadline) if upstream and inquiry else None


def _joined(resolved: Outcome | None, listed: FullText | NoFullText) -> Outcome | None:
    """Return the link resolver's outcome with the knowledge base's copies. A choice of works is left to the reader."""
    if isinstance(listed, NoFullText) or isinstance(resolved, SeveralResults):
        return resolved
    if not isinstance(resolved, FullText):
        return listed
    urls = {copy.url for copy in resolved.copies}
    further = [copy for copy in listed.copies if copy.url not in urls]
    return structs.replace(resolved, copies=(*resolved.copies, *further))


def _is_only_an_identifier(entry: Entry) -> bool:
    return not (
        entry.title or entry.container_title or entry.container_title_short or entry.creators or entry.all_issns
    )


def _updated_context(original: ContextObject, entry: Entry) -> ContextObject:
    """Return a context that describes the entry, followed by those keys of the original that it lacks."""
    entry_pairs = context_for_resolver(entry).pairs
    entry_keys = {key for key, _ in entry_pairs}
    other_pairs = [(key, value) for key, value in original.pairs if key not in entry_keys]
    return ContextObject((*entry_pairs, *other_pairs))


def _fill_gaps(entry: Entry, source: Entry) -> Entry:
    """Return the entry with its empty fields taken from `source`."""
    if source.type == "periodical" and entry.is_part and (entry.title or entry.doi or entry.pmid or entry.pages):
        # The source describes only the journal that the work is in.
        source = Entry(key="", type=entry.type, container_title=source.title, issns=source.issns, eissn=source.eissn)
    if not entry.title and (source.title or source.container_title):
        # The type of a citation without a title was only a guess. "document" lets the source's type replace it.
        entry = structs.replace(entry, type="document")
    return complete_from_record(entry, source)
