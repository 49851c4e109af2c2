"""Asking the library about every work. Only a clear answer is stored, so doubt never undoes what was known."""

from collections.abc import Sequence
from hashlib import blake2b

import msgspec

from coinsgen.config.settings import LibrarySettings
from coinsgen.formats.spreadsheet.writer import write_csv
from coinsgen.links import referrer_for
from coinsgen.model import ConfigError, Diagnostics, Entry
from coinsgen.openurl import context_for_resolver
from coinsgen.project.fetched.holdings import Holding, holding_of, name_of
from coinsgen.project.fetched.store import is_recent, today
from coinsgen.project.fetched.sync import Track
from coinsgen.project.project import Project
from coinsgen.services.http import Http, ServiceError
from coinsgen.services.library_systems import catalogue_client, resolver_client
from coinsgen.services.resolvers import FullText, ResolverDiagnostic, SeveralResults
from coinsgen.services.settings import CatalogueApi, ResolverApi

#: An answer is not asked for again for this many days.
FRESH_DAYS = 30
_COLUMNS = "Key Type Authors Title In Year Volume Issue Pages Publisher ISSN ISBN DOI Checked".split()


class _UnclearError(Exception):
    pass


class HoldingsLookup:
    def __init__(self, project: Project, http: Http, diagnostics: Diagnostics, *, refresh: bool = False) -> None:
        self._library = project.config.library or LibrarySettings()
        if not any(self._library.apis.values()):
            message = "there is nothing to ask; set library.resolver_api or library.catalogue_api in site.yaml"
            raise ConfigError("bad-setting", message, project.origin)
        self.store = project.fetched().holdings
        self._http = http
        self._diagnostics = diagnostics
        self._referrer = referrer_for(project.config.url)
        self._fresh_days = 0 if refresh else FRESH_DAYS

    def run(self, entries: Sequence[Entry], track: Track) -> list[Holding]:
        with self.store:
            for system, api in self._library.apis.items():
                if api:
                    # So that another library's answers are not taken for this one's.
                    source = blake2b(api.base.encode(), digest_size=4).hexdigest()
                    due = [entry for entry in entries if self._is_due(entry, system, source)]
                    for entry in track(due, system.capitalize(), len(due)):
                        self._ask(entry, system, api, source)
        return [holding_of(entry, self.store, self._library) for entry in entries]

    def _is_due(self, entry: Entry, system: str, source: str) -> bool:
        answer = self.store.get(name_of(entry)).get(system)
        return not (isinstance(answer, dict) and answer.get("source") == source and is_recent(answer, self._fresh_days))

    def _ask(self, entry: Entry, system: str, api: ResolverApi | CatalogueApi, source: str) -> None:
        try:
            copies = self._online(entry, api) if isinstance(api, ResolverApi) else self._shelved(entry, api)
        except _UnclearError as doubt:
            self._diagnostics.warn("holdings-unknown", f"the {system} {doubt}", entry.origin, entry.key)
        except ServiceError as error:
            error.report(entry.key, self._diagnostics)
        else:
            answer = {"checked": today(), "source": source, "copies": msgspec.to_builtins(list(copies))}
            self.store.put(name_of(entry), {**self.store.get(name_of(entry)), system: answer})

    def _online(self, entry: Entry, api: ResolverApi) -> Sequence[object]:
        if not (entry.title or entry.doi or entry.pmid or entry.isbns):
            raise _UnclearError("was not asked, since the entry has no title or identifier")
        outcome = resolver_client(self._http, api).resolve(context_for_resolver(entry, self._referrer))
        if isinstance(outcome, ResolverDiagnostic):
            raise _UnclearError(f'says "{outcome.message[:200]}" {outcome.details[:200]}'.strip())
        if isinstance(outcome, SeveralResults):
            raise _UnclearError(f"finds {len(outcome.candidates)} possible works; add a DOI, ISSN or ISBN")
        return outcome.copies if isinstance(outcome, FullText) else ()

    def _shelved(self, entry: Entry, api: CatalogueApi) -> Sequence[object]:
        copies = catalogue_client(self._http, api).copies_of(entry)
        if copies is None:
            raise _UnclearError("has too little to go on; add the journal's ISSN or the book's ISBN")
        return copies


def lacking_report(entries: Sequence[Entry], holdings: Sequence[Holding]) -> bytes:
    lacking = [(entry, holding) for entry, holding in zip(entries, holdings, strict=True) if holding.is_lacking]
    return write_csv(_COLUMNS, ([*_cells(entry), holding.checked] for entry, holding in lacking))


def _cells(entry: Entry) -> list[str]:
    return [
        entry.key,
        entry.type,
        "; ".join(name.inverted for name in entry.creators),
        entry.title.plain,
        entry.container_title.plain,
        str(entry.issued.year or ""),
        entry.volume,
        entry.issue,
        entry.pages,
        entry.publisher,
        ", ".join(entry.issns) or entry.eissn,
        ", ".join(entry.isbns),
        entry.doi,
    ]
