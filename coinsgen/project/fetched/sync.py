"""Bringing content/fetched/ up to date. A failure adds nothing and removes nothing."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import Protocol, TypeVar

from coinsgen.config.settings import Person, ZoteroLibrary
from coinsgen.formats.csl.writer import to_csl
from coinsgen.model import Diagnostics, Entry, checksums, identifiers
from coinsgen.project.fetched.records import identifier_of, is_incomplete, journal_issns
from coinsgen.project.fetched.store import Store, Stored, is_recent, today
from coinsgen.project.project import Project
from coinsgen.services import orcid
from coinsgen.services.http import ServiceError, batches
from coinsgen.services.lookup import Answer, Services

T = TypeVar("T")

#: An answer is not asked for again for this many days.
FRESH_DAYS = 7
_LIBRARY_STATE = "(library)"


class Track(Protocol):
    def __call__(self, items: Iterable[T], description: str, total: int) -> Iterable[T]: ...


class Sync:
    def __init__(
        self, project: Project, services: Services, diagnostics: Diagnostics, track: Track, *, refresh: bool = False
    ) -> None:
        self.counts: Counter[str] = Counter()
        self._project = project
        self._fetched = project.fetched()
        self._services = services
        self._diagnostics = diagnostics
        self._track = track
        self._fresh_days = 0 if refresh else FRESH_DAYS

    def run(self) -> None:
        config, fetched = self._project.config, self._fetched
        local = self._project.read_local_entries(self._diagnostics)
        for library in config.zotero:
            self._attempt(f"Zotero's {library.path}", self._zotero, library)
        for person in config.synced_people:
            self._attempt(person.name, self._orcid, person)
        summaries = [entry for _, entry in fetched.orcid_summaries()]
        self._works([*local, *summaries], [*local, *summaries, *fetched.listed()])
        entries = [*map(fetched.completed, local), *fetched.listed()]
        dois = [entry.doi.lower() for entry in entries if entry.doi]
        if config.free_copies and config.contact:
            self._facts(fetched.free_copies, "Free copies", dois, "url", self._services.unpaywall.free_copy)
        elif config.free_copies and dois:
            message = "Unpaywall was not asked for free copies, since it wants an e-mail address; set `contact`"
            self._diagnostics.warn("no-contact", message, self._project.origin)
        if config.peer_review.doaj:
            issns = [issn for entry in entries for issn in journal_issns(entry)[:1]]
            self._facts(fetched.peer_review, "Peer review", issns, "reviewed", self._services.doaj.is_peer_reviewed)

    def _attempt(self, subject: str, step: Callable[[T], None], argument: T) -> None:
        try:
            step(argument)
        except ServiceError as error:
            self._failed(error, subject)

    def _failed(self, error: ServiceError, subject: str) -> None:
        self.counts["failed"] += 1
        error.report(subject, self._diagnostics)

    def _put(self, store: Store, name: str, record: Stored) -> None:
        def substance(of: Stored) -> Stored:
            return {field: value for field, value in of.items() if field not in {"checked", "missing"} and value}

        before, after = substance(store.get(name)), substance(record)
        if after != before:
            self.counts["changed" if before else "added"] += 1
        store.put(name, record)

    def _replace(self, store: Store, names: Iterable[str], source: str) -> None:
        """Drop what a list no longer has, unless it has nothing: that is likelier a fault than a fact."""
        kept, known = set(names), store.records.keys() - {_LIBRARY_STATE}
        if known and not kept:
            raise ServiceError(source, f"now lists no works; if that is right, delete {store.path}")
        for name in known - kept:
            self.counts["removed"] += 1
            store.remove(name)

    def _zotero(self, library: ZoteroLibrary) -> None:
        with self._fetched.zotero_store(library) as store:
            since = int(store.get(_LIBRARY_STATE).get("version", 0)) if self._fresh_days else 0
            seen, version = self._zotero_pages(library, store, since)
            if version is None:
                return
            # Changes do not tell of items that were deleted or left the collection, but the count does.
            if since and self._services.zotero.count(library.path) != len(store.records.keys() - {_LIBRARY_STATE}):
                since, (seen, version) = 0, self._zotero_pages(library, store, 0)
            if not since:
                self._replace(store, seen, "Zotero")
            store.put(_LIBRARY_STATE, {"version": version})

    def _zotero_pages(self, library: ZoteroLibrary, store: Store, since: int) -> tuple[set[str], int | None]:
        seen, version = set[str](), None
        for page in self._track(self._services.zotero.pages(library.path, since), "Zotero", 0):
            seen, version = seen | page.items.keys(), page.version
            for key, entry in page.items.items():
                self._put(store, key, {"csl": to_csl(entry)} if entry else {})
        return seen, version

    def _orcid(self, person: Person) -> None:
        if not checksums.is_orcid(person.orcid):
            self._diagnostics.warn(
                "bad-orcid", f"the ORCID iD of {person.name} fails its checksum", self._project.origin
            )
        client, own = self._services.orcid, identifiers.bare_orcid(person.orcid)
        with self._fetched.orcid_store(person) as store:
            works = client.summaries(own)
            self._replace(store, works, "ORCID")
            unidentified = [code for code, entry in works.items() if not identifier_of(entry)]
            for code in sorted(works.keys() - set(unidentified)):
                self._put(store, code, {"csl": to_csl(works[code])})
            for batch in self._track(parts := batches(unidentified, orcid.BATCH), person.name, len(parts)):
                full = client.works(own, batch)
                for code in batch:
                    if code in full or code not in store.records:
                        self._put(store, code, {"csl": to_csl(full.get(code, works[code]))})

    def _works(self, candidates: Sequence[Entry], all_entries: Sequence[Entry]) -> None:
        """Whole records for thin entries, and for every DOI whatever Crossref has since said of it."""
        with self._fetched.works as store:
            thin = {
                found: entry
                for entry in (*all_entries, *candidates)
                if is_incomplete(entry) and (found := identifier_of(entry))
            }
            due = [found for found in thin if "csl" not in store.get(str(found)) or self._is_due(store, str(found))]
            for answer in self._track(self._services.look_up(due), "Works", len(due)):
                self._keep(answer, store, thin[answer.identifier])
            dois = {
                found
                for entry in map(self._fetched.completed, all_entries)
                if entry.doi and (found := identifier_of(entry))
            }
            due = [found for found in sorted(dois - thin.keys(), key=str) if self._is_due(store, str(found))]
            for answer in self._track(self._services.look_up(due, beyond_crossref=False), "Notices", len(due)):
                self._keep(answer, store, None)

    def _is_due(self, store: Store, name: str) -> bool:
        return not is_recent(store.get(name), self._fresh_days)

    def _keep(self, answer: Answer, store: Store, thin: Entry | None) -> None:
        name = str(answer.identifier)
        if answer.error:
            self._failed(answer.error, name)
            return
        record = {**store.get(name), "checked": today()}
        if answer.entry:
            record["notices"] = [{"kind": notice.kind, "doi": notice.doi} for notice in answer.notices]
            record |= {"csl": to_csl(answer.entry)} if thin else {}
        elif thin and not thin.title and "csl" not in record:
            self.counts["failed"] += 1
            self._diagnostics.error(
                "not-found", f"no service knows {name}; check it, or type the fields", thin.origin, thin.key
            )
            return
        self._put(store, name, {field: value for field, value in record.items() if value})

    def _facts(
        self, store: Store, description: str, names: Iterable[str], field: str, ask: Callable[[str], object]
    ) -> None:
        with store:
            due = [name for name in dict.fromkeys(names) if self._is_due(store, name)]
            for name in self._track(due, description, len(due)):
                try:
                    answer = ask(name)
                except ServiceError as error:
                    self._failed(error, name)
                else:  # a miss is "unknown", and does not undo what was known
                    self._put(
                        store, name, {**store.get(name), "checked": today(), **({field: answer} if answer else {})}
                    )
