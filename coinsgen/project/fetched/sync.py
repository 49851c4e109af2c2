"""Bringing content/fetched/ up to date. A request that fails adds nothing and removes nothing."""

from collections import Counter
from collections.abc import Iterable, Sequence

from coinsgen.config.fetching import WorkList
from coinsgen.formats.csl.writer import to_csl
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.identifiers import Identifier
from coinsgen.project.fetched.progress import ProgressTracker
from coinsgen.project.fetched.records import is_incomplete, journal_issns
from coinsgen.project.fetched.store import Store, StoredRecord, is_recent, today
from coinsgen.project.project import Project
from coinsgen.services.http import ServiceError
from coinsgen.services.identifying import identifier_of
from coinsgen.services.lookup import LookupResult, Services
from coinsgen.services.protocol import FetchQuery
from coinsgen.services.registry import Provides

#: An answer is not asked for again for this many days, so a run that was interrupted goes on where it stopped.
FRESH_DAYS = 7

# The name of the record that holds a list's cursor, among the records of its works.
_CURSOR_RECORD = "(library)"
# The fields of a record that are about the request and not about the work.
_BOOKKEEPING_FIELDS = frozenset({"checked", "missing"})


class Sync:
    """One run of `coinsgen sync`. With `refresh`, everything is asked for again, however recent its answer is."""

    def __init__(
        self,
        project: Project,
        services: Services,
        diagnostics: Diagnostics,
        track: ProgressTracker,
        *,
        refresh: bool = False,
    ) -> None:
        self.counts: Counter[str] = Counter()  # of the records "added", "changed", "removed" and "failed"
        self._project = project
        self._fetched = project.fetched()
        self._services = services
        self._diagnostics = diagnostics
        self._track = track
        self._refresh = refresh

    def run(self) -> None:
        """Fetch the lists of works, then the records and notices of single works, then free copies and peer review."""
        local_entries = self._project.read_local_entries(self._diagnostics)
        for work_list in self._project.config.work_lists:
            try:
                self._sync_list(work_list)
            except ServiceError as error:
                self._report_failure(error, work_list.label)

        self._sync_works([*local_entries, *self._fetched.summaries()], list(self._fetched.listed_entries()))

        # The lists are read again, because the records that were just fetched may have added DOIs and ISSNs.
        entries = [*map(self._fetched.completed, local_entries), *self._fetched.listed_entries()]
        self._sync_free_copies(entries)
        self._sync_peer_review(entries)

    # Lists of works

    def _sync_list(self, work_list: WorkList) -> None:
        """Store each batch of a list as it arrives from the list's source."""
        for code, message in work_list.warnings.items():
            self._diagnostics.warn(code, message, self._project.origin)
        client = self._services.clients[work_list.source.name]
        with self._fetched.open_list(work_list) as store:
            cursor = {} if self._refresh else store.get(_CURSOR_RECORD)
            query = FetchQuery(list_id=work_list.list_id, cursor=cursor, stored_keys=_item_keys(store))
            for batch in self._track(client.fetch(query), work_list.label, 0):
                for key, record in batch.records.items():
                    self._put(store, key, {"csl": to_csl(record.entry)} if record.entry else {})
                if batch.all_keys is not None:
                    self._prune(store, batch.all_keys, work_list)
                if batch.cursor is not None:
                    store.put(_CURSOR_RECORD, batch.cursor)

    def _prune(self, store: Store, listed_keys: frozenset[str], work_list: WorkList) -> None:
        """Remove the items that have left a list. A list that has become empty is more likely a failure, so raise."""
        stored_keys = _item_keys(store)
        if stored_keys and not listed_keys:
            raise ServiceError(work_list.source.title, f"now lists no works; if that is right, delete {store.path}")
        for key in stored_keys - listed_keys:
            self.counts["removed"] += 1
            store.remove(key)

    # Works by identifier

    def _sync_works(self, raw_entries: Sequence[Entry], listed_entries: Sequence[Entry]) -> None:
        """Fetch the whole record for each incomplete entry, and only the notices for every other DOI.

        `raw_entries` are as they were written or stored, and `listed_entries` are completed as far as possible.
        """
        incomplete = _incomplete_by_identifier(raw_entries)
        for identifier, entry in _incomplete_by_identifier(listed_entries).items():
            incomplete.setdefault(identifier, entry)
        with self._fetched.works:
            self._sync_whole_records(incomplete)
            completed = map(self._fetched.completed, [*raw_entries, *listed_entries])
            dois = {Identifier.of("doi", entry.doi) for entry in completed if entry.doi}
            self._sync_notices(sorted(dois - incomplete.keys(), key=str))

    def _sync_whole_records(self, incomplete: dict[Identifier, Entry]) -> None:
        """Store the work and the notices for each identifier, unless a recent record of the work is stored."""
        store = self._fetched.works
        due = []
        for identifier in incomplete:
            stored = store.get(str(identifier))
            if "csl" not in stored or self._is_due(stored):
                due.append(identifier)
        for result in self._look_up(due, Provides.WORKS, "Works"):
            name = str(result.identifier)
            entry = incomplete[result.identifier]
            if result.error:
                self._report_failure(result.error, name)
            elif result.entry:
                self._update_work(result, {"csl": to_csl(result.entry)})
            elif entry.title or "csl" in store.get(name):  # the entry can be published without an answer
                self._update_work(result, {})
            else:
                self.counts["failed"] += 1
                message = f"no service knows {name}; check it, or type the fields"
                self._diagnostics.error("not-found", message, entry.origin, entry.key)

    def _sync_notices(self, dois: Sequence[Identifier]) -> None:
        due = [doi for doi in dois if self._is_due(self._fetched.works.get(str(doi)))]
        for result in self._look_up(due, Provides.NOTICES, "Notices"):
            if result.error:
                self._report_failure(result.error, str(result.identifier))
            else:
                self._update_work(result, {})

    def _update_work(self, result: LookupResult, new_fields: StoredRecord) -> None:
        """Give a work's stored record the new fields and today's date, and new notices if the work was found."""
        store = self._fetched.works
        name = str(result.identifier)
        record = {**store.get(name), **new_fields, "checked": today()}
        if result.entry:
            record["notices"] = [{"kind": notice.kind, "doi": notice.doi} for notice in result.record.notices]
        self._put(store, name, {field: value for field, value in record.items() if value})

    # Facts about works and journals

    def _sync_free_copies(self, entries: Sequence[Entry]) -> None:
        config = self._project.config
        if not config.free_copies:
            return
        dois = [Identifier.of("doi", entry.doi) for entry in entries if entry.doi]
        if config.contact:
            self._sync_facts(self._fetched.free_copies, dois, Provides.FREE_COPIES, "Free copies")
        elif dois:
            message = "Unpaywall was not asked for free copies, since it wants an e-mail address; set `contact`"
            self._diagnostics.warn("no-contact", message, self._project.origin)

    def _sync_peer_review(self, entries: Sequence[Entry]) -> None:
        if not self._project.config.peer_review.doaj:
            return
        first_issns = [Identifier("issn", issns[0]) for issns in map(journal_issns, entries) if issns]
        self._sync_facts(self._fetched.peer_review, first_issns, Provides.PEER_REVIEW, "Peer review")

    def _sync_facts(self, store: Store, identifiers: Sequence[Identifier], wanted: Provides, description: str) -> None:
        """Store the facts about each identifier that is due. An answer without facts leaves the stored ones alone."""
        with store:
            distinct = dict.fromkeys(identifiers)
            due = [identifier for identifier in distinct if self._is_due(store.get(identifier.value))]
            for result in self._look_up(due, wanted, description):
                name = result.identifier.value
                if result.error:
                    self._report_failure(result.error, name)
                else:
                    self._put(store, name, {**store.get(name), "checked": today(), **result.record.facts})

    # Steps that all of the above share

    def _look_up(self, identifiers: Sequence[Identifier], wanted: Provides, description: str) -> Iterable[LookupResult]:
        """Look up the identifiers under a progress bar that has the given description."""
        return self._track(self._services.look_up(identifiers, wanted), description, len(identifiers))

    def _is_due(self, record: StoredRecord) -> bool:
        """Return whether a stored record is old enough to be asked for again."""
        return not is_recent(record, 0 if self._refresh else FRESH_DAYS)

    def _put(self, store: Store, name: str, record: StoredRecord) -> None:
        """Store a record, and count it as added or changed if it says anything new."""
        before = _content_of(store.get(name))
        if _content_of(record) != before:
            self.counts["changed" if before else "added"] += 1
        store.put(name, record)

    def _report_failure(self, error: ServiceError, subject: str) -> None:
        self.counts["failed"] += 1
        error.report(subject, self._diagnostics)


def _item_keys(store: Store) -> frozenset[str]:
    """Return the keys of the items in a list's store."""
    return frozenset(store.records) - {_CURSOR_RECORD}


def _incomplete_by_identifier(entries: Iterable[Entry]) -> dict[Identifier, Entry]:
    """Return the incomplete entries that have an identifier to look up."""
    by_identifier = {}
    for entry in filter(is_incomplete, entries):
        if identifier := identifier_of(entry):
            by_identifier[identifier] = entry
    return by_identifier


def _content_of(record: StoredRecord) -> StoredRecord:
    """Return what a record says about its work or journal, without empty fields and the date of the request."""
    return {field: value for field, value in record.items() if value and field not in _BOOKKEEPING_FIELDS}
