"""Asking the library about every work. Only a clear answer is stored, so an unclear one never replaces it."""

from collections.abc import Sequence
from hashlib import blake2b

import msgspec

from coinsgen.config.library import CatalogueApi, LibrarySettings, ResolverApi
from coinsgen.formats.spreadsheet.writer import write_csv
from coinsgen.links import Resolver, referrer_for, resolver_link
from coinsgen.model import ConfigError, Diagnostics, Entry
from coinsgen.openurl import context_for_resolver
from coinsgen.project.fetched.autosaving import Autosaver
from coinsgen.project.fetched.holdings import KBART, Holding, holding_of, record_name
from coinsgen.project.fetched.progress import ProgressTracker
from coinsgen.project.fetched.store import is_recent, today
from coinsgen.project.knowledge_base import KnowledgeBase, load_knowledge_base
from coinsgen.project.project import Project
from coinsgen.services.catalogues import UnclearAnswerError
from coinsgen.services.http import Http, ServiceError
from coinsgen.services.library_systems import catalogue_client, resolver_client
from coinsgen.services.resolvers import FullText, ResolverDiagnostic, SeveralResults

#: An answer is not asked for again for this many days. Holdings change slowly, and each work costs a request.
FRESH_DAYS = 30

_REPORT_COLUMNS = "Key Type Authors Title In Year Volume Issue Pages Publisher ISSN ISBN DOI Checked".split()
# Enough of a resolver's own text to explain a warning, without filling the terminal.
_MAX_QUOTE_LENGTH = 200


class HoldingsLookup:
    """One run of `coinsgen holdings`. With `refresh`, every work is asked about again, however recent its answer is."""

    def __init__(self, project: Project, http: Http, diagnostics: Diagnostics, *, refresh: bool = False) -> None:
        self._library = project.config.library or LibrarySettings()
        if not (self._library.apis or self._library.kbart):
            message = (
                "there is nothing to ask; set library.kbart, library.resolver_api or library.catalogue_api in site.yaml"
            )
            raise ConfigError("bad-setting", message, project.origin)
        self._knowledge_base = load_knowledge_base(project, diagnostics)
        self._fetched = project.fetched()
        self.store = self._fetched.holdings
        self._http = http
        self._diagnostics = diagnostics
        self._referrer = referrer_for(project.config.url)
        self._fresh_days = 0 if refresh else FRESH_DAYS

    def run(self, entries: Sequence[Entry], track: ProgressTracker) -> list[Holding]:
        """Ask each system about the entries that are due, store its answers, and return the holding of every entry."""
        with Autosaver(self.store) as saver:
            if self._knowledge_base:
                for entry in entries:
                    self._store_from_kbart(entry, self._knowledge_base, saver)
            for system, api in self._library.apis.items():
                due = [entry for entry in entries if self._is_due(entry, system, api)]
                for entry in track(due, system.capitalize(), len(due)):
                    self._ask_and_store(entry, system, api, saver)
        return [
            holding_of(entry, self.store, self._library, free=self._fetched.best_free_copy(entry)) for entry in entries
        ]

    def _store_from_kbart(self, entry: Entry, knowledge_base: KnowledgeBase, saver: Autosaver) -> None:
        """Store what the files say today, however recent the last answer is: walls move, and asking costs nothing."""
        name = record_name(entry)
        record = dict(self.store.get(name))
        outcome = knowledge_base.resolve(entry)
        if outcome is not None:
            copies = outcome.copies if isinstance(outcome, FullText) else ()
            record[KBART] = {"checked": today(), "copies": msgspec.to_builtins(list(copies))}
        elif knowledge_base.index.is_whole:  # otherwise the title may be in the file that could not be read
            record.pop(KBART, None)
        saver.put(name, record)

    def _is_due(self, entry: Entry, system: str, api: ResolverApi | CatalogueApi) -> bool:
        """Return whether the system's stored answer about the entry is missing, old, or from another library."""
        answer = self.store.get(record_name(entry)).get(system)
        if not isinstance(answer, dict):
            return True
        return answer.get("source") != _url_hash(api) or not is_recent(answer, self._fresh_days)

    def _ask_and_store(self, entry: Entry, system: str, api: ResolverApi | CatalogueApi, saver: Autosaver) -> None:
        """Store the system's answer about one entry, or report why there is none."""
        try:
            copies = self._ask_resolver(entry, api) if isinstance(api, ResolverApi) else self._ask_catalogue(entry, api)
        except UnclearAnswerError as error:
            message = error.diagnostic.message
            self._diagnostics.warn("holdings-unknown", message[:1].lower() + message[1:], entry.origin, entry.key)
        except ServiceError as error:
            error.report(entry.key, self._diagnostics)
        else:
            answer = {"checked": today(), "source": _url_hash(api), "copies": msgspec.to_builtins(list(copies))}
            name = record_name(entry)
            saver.put(name, {**self.store.get(name), system: answer})

    def _ask_resolver(self, entry: Entry, api: ResolverApi) -> Sequence[object]:
        """Return the online copies of a work, or raise UnclearAnswerError."""
        if not (entry.title or entry.doi or entry.pmid or entry.isbns):
            raise UnclearAnswerError("The resolver", "was not asked, since the entry has no title or identifier")
        outcome = resolver_client(self._http, api).resolve(context_for_resolver(entry, self._referrer))
        if isinstance(outcome, ResolverDiagnostic):
            message = outcome.message[:_MAX_QUOTE_LENGTH]
            details = outcome.details[:_MAX_QUOTE_LENGTH]
            raise UnclearAnswerError("The resolver", f'says "{message}" {details}'.strip())
        if isinstance(outcome, SeveralResults):
            raise UnclearAnswerError(
                "The resolver", f"finds {len(outcome.candidates)} possible works; add a DOI, ISSN or ISBN"
            )
        copies = outcome.copies if isinstance(outcome, FullText) else ()
        if api.system == "alma":  # see `holding_of`
            url = resolver_link(entry, Resolver(base=api.base), self._referrer)
            return [msgspec.structs.replace(copy, url=url) for copy in copies]
        return copies

    def _ask_catalogue(self, entry: Entry, api: CatalogueApi) -> Sequence[object]:
        """Return the print copies of a work, or raise UnclearAnswerError."""
        copies = catalogue_client(self._http, api).copies_of(entry)
        if copies is None:
            raise UnclearAnswerError(
                "The catalogue", "has too little to go on; add the journal's ISSN or the book's ISBN"
            )
        return copies


def _url_hash(api: ResolverApi | CatalogueApi) -> str:
    """Return a short hash of a system's URL, which tells its answers from those of another library."""
    return blake2b(api.base.encode(), digest_size=4).hexdigest()


def lacking_report(entries: Sequence[Entry], holdings: Sequence[Holding]) -> bytes:
    """Return a CSV file of the works that the library lacks. `holdings` has one item for each entry, in order."""
    pairs = zip(entries, holdings, strict=True)
    rows = [_report_row(entry, holding) for entry, holding in pairs if holding.is_lacking]
    return write_csv(_REPORT_COLUMNS, rows)


def _report_row(entry: Entry, holding: Holding) -> list[str]:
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
        holding.checked,
    ]
