"""The library's link resolver and catalogue as upstreams, and the questions that readers can share."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from operator import itemgetter

from coinsgen.desk.upstream import Upstream
from coinsgen.model import Entry
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.openurl import ContextObject
from coinsgen.services.catalogues import CatalogueClient, CatalogueItem
from coinsgen.services.resolvers import Outcome, ResolverClient, ResolverDiagnostic

# With the public services' workers, these stay below the 100 connections of the HTTP client.
_RESOLVER_WORKERS = 32
_CATALOGUE_WORKERS = 24

# The keys that tell who sent an OpenURL, from where and when. "rft_dat" is the "pid" of version 0.1.
_PRIVATE_KEYS = frozenset({"sid", "pid", "rft_dat", "ctx_id", "ctx_tim", "url_tim"})
_PRIVATE_PREFIXES = ("req_", "req.", "rfr_", "rfr.", "rfe_", "rfe.", "res_", "res.", "utm_")

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class ShelfQuestion:
    """A search of the catalogue. It is the same for all works in one book, or in one year of a journal."""

    title: CatalogueTitle
    entry: Entry = field(compare=False)


def resolver_question(context: ContextObject) -> ContextObject:
    """Return the context in a fixed order and without its sender's keys.

    A resolver may copy those keys into its links, which other readers then get, so it is never sent them.
    """
    pairs = [
        pair for pair in context.pairs if pair[0] not in _PRIVATE_KEYS and not pair[0].startswith(_PRIVATE_PREFIXES)
    ]
    return ContextObject(tuple(sorted(pairs, key=itemgetter(0))))


def resolver_upstream(client: ResolverClient) -> Upstream[ContextObject, Outcome]:
    """Return the upstream that answers a `resolver_question`. A diagnostic is a failure, and so is not cached."""

    def fetch(contexts: Sequence[ContextObject]) -> Iterator[tuple[ContextObject, Outcome]]:
        for context in contexts:
            outcome = client.resolve(context)
            if isinstance(outcome, ResolverDiagnostic):
                # Its details are left out, since they may repeat what the reader is looking for.
                log.warning("the resolver gave the diagnostic %r: %r", outcome.uri[:100], outcome.message[:200])
            yield context, outcome

    return Upstream(
        client.name, fetch, _RESOLVER_WORKERS, is_final=lambda outcome: not isinstance(outcome, ResolverDiagnostic)
    )


def catalogue_upstream(client: CatalogueClient) -> Upstream[ShelfQuestion, tuple[CatalogueItem, ...]]:
    """Return the upstream that finds the library's print copies."""

    def fetch(questions: Sequence[ShelfQuestion]) -> Iterator[tuple[ShelfQuestion, tuple[CatalogueItem, ...]]]:
        for question in questions:
            yield question, tuple(client.copies_of(question.entry) or ())

    return Upstream("the catalogue", fetch, _CATALOGUE_WORKERS)
