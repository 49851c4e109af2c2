"""What all clients of library catalogues share: the types of their results, and the search for a work's copies."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.openurl.marc import MarcRecord
from coinsgen.services.http import ServiceError
from coinsgen.services.journal_coverage import may_cover
from coinsgen.services.same_work import is_same_work, may_be_same_work

# Each ISSN or ISBN costs a request. Two are enough for a print and an electronic edition.
_MAX_NUMBERS_SEARCHED = 2


class UnclearAnswerError(ServiceError):
    """A library's system answered, but said neither yes nor no."""


class CatalogueItem(Struct, frozen=True):
    """One physical copy of a book, or one run of a journal's volumes."""

    location: str = ""
    call_number: str = ""
    available: bool | None = None  # None if the catalogue does not say
    status: str = ""  # in the catalogue's own words
    coverage: str = ""  # the volumes of a journal, such as "v.81 (1959)-v.131 (2009)"


class CatalogueRecord(Struct, frozen=True):
    """A catalogue's description of a work, with the library's copies of it."""

    identifier: str  # the catalogue's own number for the record
    marc: MarcRecord
    items: tuple[CatalogueItem, ...] = ()  # a printed work whose copies are not listed has one item without a location


class Hits(Struct, frozen=True):
    """The result of one search of a catalogue."""

    total: int  # how many records matched, which may be more than were sent
    records: tuple[CatalogueRecord, ...]


class CatalogueClient(ABC):
    """The base of all catalogue clients. A subclass supplies two searches, which may raise ServiceError."""

    @abstractmethod
    def by_number(self, index: str, number: str) -> Hits:
        """Search for a standard number. `index` is "issn" or "isbn"."""

    @abstractmethod
    def by_title(self, title: str, surname: str = "") -> Hits:
        """Search for a title, and for an author's surname if one is given."""

    def copies_of(self, entry: Entry) -> list[CatalogueItem] | None:
        """Return the library's copies of a work, or of the journal or book that contains it.

        The list is empty if the library has none, and the result is None if that cannot be told.
        Raise ServiceError if the catalogue gives no usable answer.
        """
        wanted = CatalogueTitle.of(entry)
        has_full_title = bool(wanted.title) and not wanted.is_abbreviated
        is_conclusive = bool(wanted.issns or wanted.isbns) or has_full_title
        for hits in self._search_by_each_key(wanted):
            matches = [record for record in hits.records if is_same_work(wanted, record.marc)]
            if items := _items_covering(wanted, matches):
                return items
            if _may_have_missed_copies(wanted, hits, matches):
                is_conclusive = False
            if matches and is_conclusive:
                # The catalogue knows the work, but has no copy, or none of that year.
                return []
        return [] if is_conclusive else None

    def _search_by_each_key(self, wanted: CatalogueTitle) -> Iterator[Hits]:
        """Search by ISSN, then by ISBN, then by title. Each search is sent only when the caller asks for its hits."""
        for issn in wanted.issns[:_MAX_NUMBERS_SEARCHED]:
            yield self.by_number("issn", issn)
        for isbn in wanted.isbns[:_MAX_NUMBERS_SEARCHED]:
            yield self.by_number("isbn", isbn)
        if wanted.phrases:
            yield self.by_title(wanted.phrases[0], wanted.surname)


def _items_covering(wanted: CatalogueTitle, records: list[CatalogueRecord]) -> list[CatalogueItem]:
    """Return the records' distinct items, except for runs of a journal that leave out the wanted year."""
    items: list[CatalogueItem] = []
    for record in records:
        items.extend(item for item in record.items if may_cover(item.coverage, wanted))
    return list(dict.fromkeys(items))


def _may_have_missed_copies(wanted: CatalogueTitle, hits: Hits, matches: list[CatalogueRecord]) -> bool:
    """Return whether the library may have the work although `matches`, its records among the hits, show no copy."""
    is_truncated = hits.total > len(hits.records)
    has_near_match = any(may_be_same_work(wanted, record.marc) for record in hits.records if record not in matches)
    has_online_only_match = any(record.marc.is_online and not record.items for record in matches)
    return is_truncated or has_near_match or has_online_only_match
