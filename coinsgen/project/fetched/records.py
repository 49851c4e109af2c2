"""What `sync` has stored, as a build reads it. Nothing here uses the network."""

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from msgspec import structs

from coinsgen.bibliography.selection import in_years
from coinsgen.config.settings import Config, Person, ZoteroLibrary
from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.values.names import read_name
from coinsgen.model import Diagnostics, Entry, Origin, identifiers
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.identifiers import Identifier
from coinsgen.model.urls import is_web_url
from coinsgen.project.fetched.store import Store, Stored

WITHDRAWALS = frozenset({"retraction", "partial_retraction", "withdrawal", "removal"})
_SHOWN_NOTICES = {
    **dict.fromkeys(WITHDRAWALS, "retraction"),
    **dict.fromkeys(("correction", "erratum", "corrigendum"), "correction"),
    "expression_of_concern": "concern",
}


def identifier_of(entry: Entry) -> Identifier | None:
    isbn = entry.isbns[0] if entry.isbns and entry.type in {"book", "document"} else ""
    arxiv = entry.arxiv if entry.type in {"article", "document"} else ""
    known = (("doi", entry.doi), ("pmid", entry.pmid), ("arxiv", arxiv), ("isbn", isbn))
    return next((Identifier.of(kind, value) for kind, value in known if value), None)


def is_incomplete(entry: Entry) -> bool:
    return not (entry.title and entry.creators and entry.issued)


def journal_issns(entry: Entry) -> list[str]:
    return list(entry.all_issns) if entry.type in SERIAL_TYPES else []


class FetchedData:
    def __init__(self, folder: Path, config: Config, options: ReadOptions) -> None:
        self._folder = folder
        self._config = config
        self._options = options

    @cached_property
    def works(self) -> Store:
        """By identifier: the work's record, where an entry needs it, and any notices."""
        return Store(self._folder / "works.json")

    @cached_property
    def free_copies(self) -> Store:
        return Store(self._folder / "free-copies.json")

    @cached_property
    def peer_review(self) -> Store:
        return Store(self._folder / "peer-review.json")

    @cached_property
    def holdings(self) -> Store:
        return Store(self._folder / "holdings.json")

    def orcid_store(self, person: Person) -> Store:
        return Store(self._folder / f"orcid-{identifiers.bare_orcid(person.orcid)}.json")

    def zotero_store(self, library: ZoteroLibrary) -> Store:
        return Store(self._folder / f"zotero-{library.path.replace('/', '-')}.json")

    def entry_in(self, record: Stored, store: Store) -> Entry | None:
        if not isinstance(record.get("csl"), dict):
            return None
        from coinsgen.formats.records.reader import RecordReader

        return RecordReader("", Dialect.CSL, self._options, Diagnostics()).entry(record["csl"], Origin(str(store.path)))

    def completed(self, entry: Entry) -> Entry:
        """A thin entry with what it lacks. What the user typed always wins."""
        if (
            is_incomplete(entry)
            and (identifier := identifier_of(entry))
            and (known := self.entry_in(self.works.get(str(identifier)), self.works))
        ):
            return complete_from_record(entry, known)
        return entry

    def listed(self) -> Iterator[Entry]:
        """The works of the Zotero libraries, then those of the members' ORCID records."""
        for library in self._config.zotero:
            store = self.zotero_store(library)
            yield from map(
                self.completed, filter(None, (self.entry_in(record, store) for record in store.records.values()))
            )
        for person, summary in self.orcid_summaries():
            # ORCID's own record is often a title typed in haste, so a registry's comes first.
            known = self.entry_in(self.works.get(str(identifier_of(summary))), self.works)
            entry = (
                structs.replace(known.completed_from(summary), origin=summary.origin, url=known.url)
                if known
                else summary
            )
            if not person.years or any(in_years(entry, span) for span in person.years):
                yield entry if entry.creators else structs.replace(entry, authors=(read_name(person.name),))

    def orcid_summaries(self) -> Iterator[tuple[Person, Entry]]:
        for person in self._config.synced_people:
            store = self.orcid_store(person)
            excluded = {*person.exclude, *(str(identifiers.parse_identifier(item)) for item in person.exclude)}
            for code, record in store.records.items():
                if (entry := self.entry_in(record, store)) and excluded.isdisjoint(
                    {code, *map(str, filter(None, [identifier_of(entry)]))}
                ):
                    yield person, entry

    def notices(self, entry: Entry) -> list[tuple[str, str]]:
        """Each retraction, correction or concern, with the DOI of its notice."""
        listed = self.works.get(f"doi:{entry.doi.lower()}").get("notices") if entry.doi else None
        try:
            return [(_SHOWN_NOTICES[it["kind"]], str(it["doi"])) for it in listed or () if it["kind"] in _SHOWN_NOTICES]
        except (TypeError, KeyError):
            raise self.works.damaged() from None

    def free_copy(self, entry: Entry) -> str:
        address = (
            str(self.free_copies.get(entry.doi.lower()).get("url", ""))
            if entry.doi and self._config.free_copies
            else ""
        )
        return address if address and is_web_url(address) else ""

    def is_peer_reviewed(self, entry: Entry) -> bool:
        """False means unknown."""
        return bool(self._reviewed_issns) and not self._reviewed_issns.isdisjoint(journal_issns(entry))

    @cached_property
    def _reviewed_issns(self) -> set[str]:
        settings = self._config.peer_review
        listed = {issn for issn, record in self.peer_review.records.items() if record.get("reviewed") and settings.doaj}
        return listed | set(identifiers.find_issns(", ".join(settings.issns))[0])


def complete_from_record(entry: Entry, known: Entry) -> Entry:
    is_untyped = entry.type == "document" or (entry.type == "webpage" and not entry.title)
    return structs.replace(entry.completed_from(known), type=known.type if is_untyped else entry.type)
