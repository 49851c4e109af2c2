"""Asking everyone who may know about a work, all within one deadline."""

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
from coinsgen.project.fetched.records import complete_from_record, identifier_of, is_incomplete, journal_issns
from coinsgen.project.project import Project
from coinsgen.services.catalogues import CatalogueItem
from coinsgen.services.http import Http, ServiceError
from coinsgen.services.library_systems import catalogue_client, resolver_client
from coinsgen.services.lookup import Services
from coinsgen.services.resolvers import FullText, NoFullText, Outcome, ResolverDiagnostic

T = TypeVar("T")

_WORKERS = 32

log = logging.getLogger(__name__)


class Findings(Struct, frozen=True):
    """`outcome` is None if the resolver was not asked or gave no answer in time."""

    entry: Entry
    context: ContextObject
    outcome: Outcome | None = None
    shelved: tuple[CatalogueItem, ...] = ()
    is_peer_reviewed: bool = False


class Enquirer:
    def __init__(self, project: Project, http: Http) -> None:
        config = project.config
        library = config.library or LibrarySettings()
        self._timeout = config.desk.timeout
        self._services = Services(http, config.services)
        self._fetched, self._asks_doaj = project.fetched(), config.peer_review.doaj
        # The pause between questions is for a survey of thousands, not for readers who are waiting.
        resolver, catalogue = library.resolver_api, library.catalogue_api
        self._resolver = resolver_client(http, structs.replace(resolver, interval=0)) if resolver else None
        self._catalogue = catalogue_client(http, structs.replace(catalogue, interval=0)) if catalogue else None
        self._pool = ThreadPoolExecutor(_WORKERS, "enquiry")

    def close(self) -> None:
        self._pool.shutdown(wait=False, cancel_futures=True)

    def completed(self, entry: Entry) -> Entry:
        """With what its identifier's registry knows, if that takes no more than half the time allowed."""
        identifier = identifier_of(entry)
        if not (identifier and (is_incomplete(entry) or not CatalogueTitle.of(entry).title)):
            return entry
        known = _within(self._pool.submit(self._look_up, identifier), time.monotonic() + self._timeout / 2)
        return _filled(entry, known) if known else entry

    def _look_up(self, identifier: Identifier) -> Entry | None:
        answer = next(self._services.look_up([identifier]))
        if answer.error:
            raise answer.error
        return answer.entry

    def enquire(self, openurl: OpenURL) -> Findings:
        deadline = time.monotonic() + self._timeout
        sent, context = openurl.entry, openurl.context
        entry = self.completed(sent)
        if entry != sent:
            fuller = context_for_resolver(entry).pairs
            keys = {key for key, _ in fuller}
            context = ContextObject((*fuller, *(pair for pair in context.pairs if pair[0] not in keys)))
        shelved, reviewed = self._start_side_questions(entry)
        outcome = _within(self._pool.submit(self._resolver.resolve, context), deadline) if self._resolver else None
        if isinstance(outcome, ResolverDiagnostic):
            # Its details are left out, since they may repeat what the reader is looking for.
            log.warning("the resolver gave the diagnostic %r: %r", outcome.uri[:100], outcome.message[:200])
        elif isinstance(outcome, FullText | NoFullText):
            before, entry = entry, _filled(entry, outcome.citation)
            if CatalogueTitle.of(entry) != CatalogueTitle.of(before):
                shelved, reviewed = self._start_side_questions(entry)
        is_reviewed = self._fetched.is_peer_reviewed(entry) or bool(_within(reviewed, deadline))
        items = _within(shelved, deadline)
        return Findings(entry, context, outcome, tuple(items or ()), is_reviewed)

    def _start_side_questions(self, entry: Entry) -> tuple[Future[list[CatalogueItem] | None] | None, Future[bool] | None]:
        issns = journal_issns(entry) if self._asks_doaj and not self._fetched.is_peer_reviewed(entry) else []
        return (
            self._pool.submit(self._catalogue.copies_of, entry) if self._catalogue else None,
            self._pool.submit(self._services.doaj.is_peer_reviewed, issns[0]) if issns else None,
        )


def _filled(entry: Entry, known: Entry) -> Entry:
    """The type of a citation without a title was only a guess."""
    return complete_from_record(entry if entry.title else structs.replace(entry, type="document"), known)


def _within(question: Future[T] | None, deadline: float) -> T | None:
    if question is None:
        return None
    try:
        return question.result(max(deadline - time.monotonic(), 0))
    except TimeoutError:
        question.cancel()
        log.warning("a service was too slow, and the page went without it")
    except ServiceError as error:
        # What follows the bracket is the service's own text, which may repeat the question.
        log.warning("%s", error.diagnostic.message.partition(" (")[0])
    return None
