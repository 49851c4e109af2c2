"""Reading what `sync` has stored in content/fetched/. Nothing here uses the network."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from msgspec import structs

from coinsgen.bibliography.privacy import public_entry
from coinsgen.bibliography.selection import in_years
from coinsgen.config.fetching import WorkList
from coinsgen.config.settings import Config
from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import ReadOptions
from coinsgen.model import Diagnostics, Entry, Origin, identifiers
from coinsgen.model.access import FreeCopy, best_free_copy
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.urls import is_web_url
from coinsgen.project.fetched.citation_counts import CitationCount, read_count
from coinsgen.project.fetched.list_filters import Exclusions, MemberFilter
from coinsgen.project.fetched.store import Store, StoredRecord
from coinsgen.project.fetched.unsigned_works import SignedWorks
from coinsgen.services.identifying import identifier_of

__all__ = ["FetchedData", "complete_from_record", "identifier_of", "is_incomplete", "journal_issns"]

# The kinds of stored notice that readers are told about, each with the kind that it is shown as.
_SHOWN_NOTICES = {
    "retraction": "retraction",
    "partial_retraction": "retraction",
    "withdrawal": "retraction",
    "removal": "retraction",
    "correction": "correction",
    "erratum": "correction",
    "corrigendum": "correction",
    "expression_of_concern": "concern",
}


def is_incomplete(entry: Entry) -> bool:
    """Return whether the entry lacks a title, a creator or a date."""
    return not (entry.title and entry.creators and entry.issued)


def journal_issns(entry: Entry) -> list[str]:
    """Return the ISSNs of the periodical that the entry is in. The ISSN of a book series does not count."""
    return list(entry.all_issns) if entry.type in SERIAL_TYPES else []


def complete_from_record(entry: Entry, record: Entry) -> Entry:
    """Return the entry with its empty fields filled from a fetched record, and that record's type if it has none."""
    # An entry that is only a URL or an identifier is read as a web page or a document for lack of anything better.
    is_untyped = entry.type == "document" or (entry.type == "webpage" and not entry.title)
    # A bare arXiv id is read as a preprint, but its record may be that of the published paper.
    is_untyped |= entry.type == "article" and bool(entry.arxiv) and not (entry.title or entry.doi)
    return structs.replace(entry.completed_from(record), type=record.type if is_untyped else entry.type)


class FetchedData:
    """The stores in a project's content/fetched/ folder, and what they say about its entries."""

    def __init__(self, folder: Path, config: Config, options: ReadOptions) -> None:
        self._folder = folder
        self._config = config
        self._options = options

    @cached_property
    def works(self) -> Store:
        """The notices of works by identifier, such as "doi:10.5555/a", with the whole record where it is needed."""
        return Store(self._folder / "works.json")

    @cached_property
    def free_copies(self) -> Store:
        """The URLs of free copies, by DOI in lower case."""
        return Store(self._folder / "free-copies.json")

    @cached_property
    def peer_review(self) -> Store:
        """Whether journals are peer reviewed, by ISSN."""
        return Store(self._folder / "peer-review.json")

    @cached_property
    def citation_counts(self) -> Store:
        """How often works have been cited, by the name that `citation_counts.count_name` gives the work."""
        return Store(self._folder / "citation-counts.json")

    @cached_property
    def holdings(self) -> Store:
        """The library's copies of each work, by the name that `holdings.record_name` gives the work."""
        return Store(self._folder / "holdings.json")

    def open_list(self, work_list: WorkList) -> Store:
        """Read the store of a list of works, such as zotero-groups-7.json."""
        return Store(self._folder / f"{work_list.source.name}-{work_list.list_id.replace('/', '-')}.json")

    def completed(self, entry: Entry) -> Entry:
        """Return an incomplete entry with its empty fields filled in. Any other entry is returned as it is."""
        if not is_incomplete(entry):
            return entry
        record = self._record_of(entry)
        return complete_from_record(entry, record) if record else entry

    def listed_entries(self, local_entries: Sequence[Entry] = ()) -> Iterator[Entry]:
        """Yield the works of all fetched lists, completed and filtered as they are to be published.

        `local_entries` are the user's own, which may name the authors of a work that a list gives without them.
        """
        listed = [
            (entry, work_list.owner)
            for work_list in self._config.work_lists
            for entry in self.entries_of(work_list)
            if entry.title or not work_list.source.lists_summaries
        ]
        signed = None
        for entry, owner in listed:
            if entry.creators or not owner:
                yield entry
                continue
            signed = signed or SignedWorks([*local_entries, *(other for other, _ in listed)])
            yield signed.complete(entry, owner)

    def entries_of(self, work_list: WorkList) -> Iterator[Entry]:
        """Yield the works of one list that its settings allow, completed as far as possible."""
        for stored in self.stored_entries(work_list):
            entry = self._expand_summary(stored) if work_list.source.lists_summaries else self.completed(stored)
            if not work_list.years or any(in_years(entry, span) for span in work_list.years):
                yield entry

    def stored_entries(self, work_list: WorkList) -> Iterator[Entry]:
        """Yield the works in a list's store, except those that its `exclude` or `members_only` leaves out."""
        store = self.open_list(work_list)
        exclusions = Exclusions(work_list.exclude, store.records)
        members = MemberFilter(self._config.people) if work_list.members_only else None
        for key, record in store.records.items():
            entry = self._read_entry(record, store)
            if entry and not exclusions.has(key, entry) and (members is None or members.accepts(record, entry)):
                yield entry

    def notices(self, entry: Entry) -> list[tuple[str, str]]:
        """Return the kind ("retraction", "correction" or "concern") and the DOI of each notice about the work."""
        if not entry.doi:
            return []
        stored = self.works.get(f"doi:{entry.doi.lower()}").get("notices")
        if not stored:
            return []
        try:
            shown = [notice for notice in stored if notice["kind"] in _SHOWN_NOTICES]
            return [(_SHOWN_NOTICES[notice["kind"]], str(notice["doi"])) for notice in shown]
        except (TypeError, KeyError):
            raise self.works.damage_error() from None

    def free_copy(self, entry: Entry) -> str:
        """Return the URL of a free copy of the work, or an empty string."""
        if not (entry.doi and self._config.free_copies):
            return ""
        url = str(self.free_copies.get(entry.doi.lower()).get("url", ""))
        return url if url and is_web_url(url) else ""

    def best_free_copy(self, entry: Entry) -> FreeCopy | None:
        """Return the free copy that Unpaywall found, or else the one at PubMed Central or arXiv."""
        url = self.free_copy(entry)
        version = str(self.free_copies.get(entry.doi.lower()).get("version", "")) if url else ""
        return best_free_copy(entry, url, version)

    def citation_count(self, entry: Entry) -> CitationCount | None:
        """Return how often the work has been cited, or None if that is unknown or `citation_counts` is off."""
        return read_count(self.citation_counts, entry) if self._config.citation_counts else None

    def is_peer_reviewed(self, entry: Entry) -> bool:
        """Return whether the work's journal is known to be peer reviewed. False means only that this is unknown."""
        return bool(self._reviewed_issns) and not self._reviewed_issns.isdisjoint(journal_issns(entry))

    @cached_property
    def _reviewed_issns(self) -> set[str]:
        """The ISSNs of peer-reviewed journals, from the settings and from the store."""
        settings = self._config.peer_review
        configured, _ = identifiers.find_issns(", ".join(settings.issns))
        fetched = {issn for issn, record in self.peer_review.records.items() if record.get("reviewed")}
        return {*configured, *fetched} if settings.doaj else set(configured)

    def _expand_summary(self, summary: Entry) -> Entry:
        """Return the full record of a summary's work, if one is stored. The summary only fills its gaps."""
        record = self._record_of(summary)
        if record is None:
            return summary
        return structs.replace(record.completed_from(summary), origin=summary.origin, url=record.url)

    def _record_of(self, entry: Entry) -> Entry | None:
        """Return the work that is stored under the entry's identifier, if there is one."""
        identifier = identifier_of(entry)
        if identifier is None:
            return None
        return self._read_entry(self.works.get(str(identifier)), self.works)

    def _read_entry(self, record: StoredRecord, store: Store) -> Entry | None:
        """Return the work in a record of the store, or None if the record holds none."""
        if not isinstance(record.get("csl"), dict):
            return None
        # Imported here so that a project without fetched works does not load it.
        from coinsgen.formats.records.reader import RecordReader

        reader = RecordReader("", Dialect.CSL, self._options, Diagnostics())
        entry = reader.entry(record["csl"], Origin(str(store.path)))
        return public_entry(entry, Diagnostics(), self._options) if entry else None
