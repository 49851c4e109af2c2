"""Bringing content/fetched/ up to date. A request that fails adds nothing and removes nothing."""

from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from coinsgen.config.fetching import WorkList
from coinsgen.formats.csl.writer import to_csl
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.model.identifiers import Identifier
from coinsgen.project.fetched.citation_counts import count_name, store_count
from coinsgen.project.fetched.freshness import Freshness
from coinsgen.project.fetched.progress import ProgressTracker
from coinsgen.project.fetched.records import is_incomplete, journal_issns
from coinsgen.project.fetched.store import Store, StoredRecord, today
from coinsgen.project.project import CACHE, Project
from coinsgen.services.http import ServiceError
from coinsgen.services.identifying import identifier_of
from coinsgen.services.lookup import LookupResult, Services
from coinsgen.services.openalex import BudgetSpentError
from coinsgen.services.protocol import FetchedRecord, FetchQuery
from coinsgen.services.registry import Provides

#: The codes of the diagnostics which say that something could not be fetched.
FAILURE_CODES = frozenset({"service-failed", "not-found", "budget-spent"})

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
        self._freshness = Freshness(project.root / CACHE / "sync.json", refresh=refresh)
        self._citations = self._fetched.citation_counts if project.config.citation_counts else None
        self._has_just_turned_counts_on = self._citations is not None and not self._citations.records
        self._asked: set[Identifier] = set()  # the works whose whole records this run has asked for

    def run(self) -> None:
        """Fetch the lists of works, then the records and notices of single works, then free copies and peer review."""
        local_entries = self._project.read_local_entries(self._diagnostics)
        with self._freshness.dates:
            self._sync_lists()
            self._sync_works(local_entries)

            # The lists are read again, because the records that were just fetched may have added DOIs and ISSNs.
            entries = self._completed_entries(local_entries)
            self._sync_notices(entries)
            self._sync_free_copies(entries)
            self._sync_peer_review(entries)

    def _completed_entries(self, local_entries: Sequence[Entry]) -> list[Entry]:
        """Return the user's entries and those of the lists, and warn of each that fetching has failed to complete."""
        entries = [self._fetched.completed(entry) for entry in local_entries]
        for entry in entries:
            # One without a title has been reported as an error.
            if entry.title and is_incomplete(entry) and identifier_of(entry):
                self._report_incomplete(entry, "type what is missing")
        for work_list in self._project.config.work_lists:
            listed = list(self._fetched.entries_of(work_list))
            if work_list.source.lists_summaries:
                for entry in filter(is_incomplete, listed):
                    self._report_incomplete(entry, "add it in full to your own files, or name it in `exclude`")
            entries += listed
        return entries

    def _report_incomplete(self, entry: Entry, remedy: str) -> None:
        parts = {"title": entry.title, "author": entry.creators, "date": entry.issued}
        missing = " or ".join(name for name, value in parts.items() if not value)
        work = quoted(entry.title.plain) if entry.title else identifier_of(entry) or "a work"
        message = f"no {missing} was found for {work}; {remedy}"
        self._diagnostics.warn("incomplete-record", message, entry.origin, entry.key)

    # Lists of works

    def _sync_lists(self) -> None:
        for work_list in sorted(self._project.config.work_lists, key=self._rank_for_budget):
            try:
                self._sync_list(work_list)
            except BudgetSpentError as error:
                message = (
                    f"{error.diagnostic.message}, so the list for {work_list.label} is not up to date; nothing is "
                    "lost, and a sync after midnight UTC goes on from here. A key in OPENALEX_API_KEY allows more"
                )
                self._diagnostics.warn("budget-spent", message, self._project.origin)
            except ServiceError as error:
                self._report_failure(error, work_list.label)

    def _rank_for_budget(self, work_list: WorkList) -> int:
        """Put unfinished lists before new ones, and those before the rest, which could use up every day's budget."""
        if not work_list.source.has_budget:
            return 0
        records = self._fetched.open_list(work_list).records
        if _CURSOR_RECORD in records:
            return 1
        return 3 if records else 2

    def _sync_list(self, work_list: WorkList) -> None:
        """Store each batch of a list as it arrives from the list's source."""
        for code, message in work_list.warnings.items():
            self._diagnostics.warn(code, message, self._project.origin)
        source = work_list.source
        store = self._fetched.open_list(work_list)
        if source.has_budget and not (self._has_just_turned_counts_on or self._freshness.is_due(store)):
            return
        store.saved_first = self._citations
        with store:
            cursor = {} if self._refresh else store.get(_CURSOR_RECORD)
            query = FetchQuery(list_id=work_list.list_id, cursor=cursor, stored_keys=_item_keys(store))
            for batch in self._track(self._services.clients[source.name].fetch(query), work_list.label, 0):
                for key, record in batch.records.items():
                    self._put_item(store, key, record, source.title)
                if batch.all_keys is not None:
                    self._prune(store, batch.all_keys, work_list)
                if batch.cursor:
                    store.put(_CURSOR_RECORD, batch.cursor)
                elif batch.cursor is not None:
                    store.remove(_CURSOR_RECORD)
        if source.has_budget and store.records:
            self._freshness.confirm(store)
        elif source.has_budget:
            message = f"{source.title} has no works for {work_list.label}; check the id and the years"
            self._diagnostics.warn("no-entries", message, self._project.origin)

    def _put_item(self, store: Store, key: str, record: FetchedRecord, source: str) -> None:
        """Store one item of a list, and its citation count."""
        if record.entry is None:
            if record.facts.get("unreadable"):
                message = f"{source}'s record {key} cannot be read; add the work to your own files"
                self._diagnostics.warn("incomplete-record", message, Origin(str(store.path)))
            self._put(store, key, {})
            return
        if self._citations is not None and record.citations is not None:
            store_count(self._citations, count_name(record.entry), source, record.citations)
        self._put(store, key, _without_empty({**record.facts, "csl": to_csl(record.entry)}))

    def _prune(self, store: Store, listed_keys: frozenset[str], work_list: WorkList) -> None:
        """Remove the items that have left a list. A list that has become empty is more likely a failure, so raise."""
        stored_keys = _item_keys(store)
        if stored_keys and not listed_keys:
            raise ServiceError(work_list.source.title, f"now lists no works; if that is right, delete {store.path}")
        for key in stored_keys - listed_keys:
            self.counts["removed"] += 1
            store.remove(key)

    # Works by identifier

    def _sync_works(self, local_entries: Sequence[Entry]) -> None:
        """Fetch the whole record for each incomplete entry, and for each work of which a list has a summary."""
        incomplete = list(filter(is_incomplete, local_entries))
        listed: list[Entry] = []
        for work_list in self._project.config.work_lists:
            stored = self._fetched.stored_entries(work_list)
            listed += stored if work_list.source.lists_summaries else filter(is_incomplete, stored)
        # The user's own entry is the one that a message points to.
        wanted = _by_identifier(incomplete)
        for identifier, entry in _by_identifier(listed).items():
            wanted.setdefault(identifier, entry)

        self._fetched.works.saved_first = self._citations
        with self._fetched.works:
            self._sync_whole_records(wanted)

    def _sync_whole_records(self, wanted: dict[Identifier, Entry]) -> None:
        """Store the work and the notices for each identifier, unless there is a recent answer."""
        store = self._fetched.works
        due = []
        for identifier, entry in wanted.items():
            stored = store.get(str(identifier))
            is_answered = "csl" in stored or (stored.get("missing") and entry.title)
            if not is_answered or self._is_work_due(identifier):
                due.append(identifier)
        self._asked.update(due)
        for result in self._look_up(due, Provides.WORKS, "Works"):
            name = str(result.identifier)
            entry = wanted[result.identifier]
            if result.error:
                self._report_failure(result.error, name)
            elif result.entry:
                self._update_work(result, {"csl": to_csl(result.entry), "missing": False})
            elif "csl" in store.get(name):
                self._update_work(result, {})
            elif entry.title or self._is_listed(entry):  # it can be published without an answer, or is not the user's
                self._update_work(result, {"missing": True})
            else:
                self.counts["failed"] += 1
                message = f"no service knows {name}; check it, or type the fields"
                self._diagnostics.error("not-found", message, entry.origin, entry.key)

    def _is_listed(self, entry: Entry) -> bool:
        """Return whether the entry is from a fetched list."""
        return Path(entry.origin.file).parent == self._project.fetched_folder

    def _sync_notices(self, entries: Sequence[Entry]) -> None:
        """Fetch the notices for every DOI whose whole record is not needed."""
        dois = {Identifier.of("doi", entry.doi) for entry in entries if entry.doi}
        due = sorted(filter(self._is_work_due, dois - self._asked), key=str)
        with self._fetched.works:
            for result in self._look_up(due, Provides.NOTICES, "Notices"):
                if result.error:
                    self._report_failure(result.error, str(result.identifier))
                else:
                    self._update_work(result, {})

    def _is_work_due(self, identifier: Identifier) -> bool:
        """Return whether the last answer about a work is old, or is from before citation counts were turned on."""
        name = str(identifier)
        if self._citations is not None and identifier.kind == "doi" and name not in self._citations.records:
            return True
        return self._freshness.is_due(self._fetched.works, name)

    def _update_work(self, result: LookupResult, new_fields: StoredRecord) -> None:
        """Give a work's stored record the new fields, and new notices and a citation count if the work was found."""
        name = str(result.identifier)
        if self._citations is not None:
            if result.record.citations is not None:
                store_count(self._citations, name, result.source, result.record.citations)
            elif result.identifier.kind == "doi":  # an empty record says that it has been asked for
                self._citations.put(name, self._citations.get(name))
        if result.entry:
            notices = [{"kind": notice.kind, "doi": notice.doi} for notice in result.record.notices]
            new_fields = {**new_fields, "notices": notices}
        self._put_answer(self._fetched.works, name, new_fields)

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
        # DOAJ lists some journals by their electronic ISSN alone.
        issns = [Identifier("issn", issn) for entry in entries for issn in journal_issns(entry)]
        self._sync_facts(self._fetched.peer_review, issns, Provides.PEER_REVIEW, "Peer review")

    def _sync_facts(self, store: Store, identifiers: Sequence[Identifier], wanted: Provides, description: str) -> None:
        """Store the facts about each identifier that is due. A "no" replaces a "yes", but "unknown" leaves it alone."""
        with store:
            distinct = dict.fromkeys(identifiers)
            due = [identifier for identifier in distinct if self._freshness.is_due(store, identifier.value)]
            for result in self._look_up(due, wanted, description):
                name = result.identifier.value
                if result.error:
                    self._report_failure(result.error, name)
                else:
                    self._put_answer(store, name, result.record.facts)

    # Steps that all of the above share

    def _look_up(self, identifiers: Sequence[Identifier], wanted: Provides, description: str) -> Iterable[LookupResult]:
        """Look up the identifiers under a progress bar that has the given description."""
        return self._track(self._services.look_up(identifiers, wanted), description, len(identifiers))

    def _put_answer(self, store: Store, name: str, new_fields: StoredRecord) -> None:
        """Update a record with an answer, in which an empty value removes a field. Only a change gets today's date."""
        stored = store.get(name)
        record = _without_empty({**stored, **new_fields})
        if stored and record == stored:
            self._freshness.confirm(store, name)
        else:
            self._put(store, name, {**record, "checked": today()})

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


def _by_identifier(entries: Iterable[Entry]) -> dict[Identifier, Entry]:
    """Return the entries that have an identifier to look up."""
    return {identifier: entry for entry in entries if (identifier := identifier_of(entry))}


def _without_empty(record: StoredRecord) -> StoredRecord:
    return {field: value for field, value in record.items() if value}


def _content_of(record: StoredRecord) -> StoredRecord:
    """Return what a record says about its work or journal, without empty fields and the date of the request."""
    return {field: value for field, value in record.items() if value and field not in _BOOKKEEPING_FIELDS}
