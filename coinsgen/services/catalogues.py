"""What every catalogue client offers: the library's copies of a work, and of that work only."""

from abc import ABC, abstractmethod
from collections.abc import Iterator

from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.openurl.marc import MarcRecord
from coinsgen.services.same_work import covers, is_same_work, may_be_same_work

#: How many records are asked for at once.
PAGE = 25


class Item(Struct, frozen=True):
    location: str = ""
    call_number: str = ""
    available: bool | None = None
    status: str = ""  # in the catalogue's words
    coverage: str = ""  # the volumes of a journal


class Record(Struct, frozen=True):
    """A record on paper whose items the catalogue does not list has one empty item."""

    identifier: str
    marc: MarcRecord
    items: tuple[Item, ...] = ()


class Hits(Struct, frozen=True):
    total: int
    records: tuple[Record, ...]


class CatalogueClient(ABC):
    @abstractmethod
    def by_number(self, index: str, number: str) -> Hits:
        """`index` is "issn" or "isbn"."""

    @abstractmethod
    def by_title(self, title: str, surname: str = "") -> Hits: ...

    def copies_of(self, entry: Entry) -> list[Item] | None:
        """Empty if the library has none; None if that cannot be told. Raises ServiceError."""
        wanted = CatalogueTitle.of(entry)
        is_certain = bool(wanted.issns or wanted.isbns or (wanted.title and not wanted.is_abbreviated))
        for hits in self._searches(wanted):
            records = [record for record in hits.records if is_same_work(wanted, record.marc)]
            items = [item for record in records for item in record.items if covers(item.coverage, wanted)]
            if items:
                return list(dict.fromkeys(items))
            is_near = any(may_be_same_work(wanted, other.marc) for other in hits.records if other not in records)
            is_certain &= hits.total <= len(hits.records) and not is_near
            is_certain &= not any(record.marc.is_online and not record.items for record in records)
            if records and is_certain:
                break
        return [] if is_certain else None

    def _searches(self, wanted: CatalogueTitle) -> Iterator[Hits]:
        for index, numbers in (("issn", wanted.issns), ("isbn", wanted.isbns)):
            yield from (self.by_number(index, number) for number in numbers[:2])
        if wanted.phrases:
            yield self.by_title(wanted.phrases[0], wanted.surname)
