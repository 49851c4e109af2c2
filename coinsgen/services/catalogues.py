"""What every catalogue client offers: the library's copies of a work, and of that work only."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator

from msgspec import Struct
from rapidfuzz import fuzz

from coinsgen.model import Entry
from coinsgen.model.holdable import Holdable
from coinsgen.model.text import comparable, distinguishing_words
from coinsgen.openurl.marc import MarcRecord

#: How many records are asked for at once.
PAGE = 25

_YEARS = re.compile(r"(?<![\d.])(1[5-9]\d\d|20\d\d)\b")
_UNTELLING = frozenset({"the", "a", "an", "and"})


class Item(Struct, frozen=True):
    location: str = ""
    call_number: str = ""
    available: bool | None = None
    status: str = ""  # in the catalogue's words
    coverage: str = ""  # the volumes of a journal


class Record(Struct, frozen=True):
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
        wanted = Holdable.of(entry)
        is_certain = bool(wanted.title or wanted.issns or wanted.isbns)
        for hits in self._searches(wanted):
            records = [record for record in hits.records if is_same_work(wanted, record.marc)]
            items = [item for record in records for item in record.items or (Item(),) if _covers(item, wanted)]
            if items:
                return list(dict.fromkeys(items))
            is_certain &= hits.total <= len(hits.records)
            if records and is_certain:
                break
        return [] if is_certain else None

    def _searches(self, wanted: Holdable) -> Iterator[Hits]:
        for index, numbers in (("issn", wanted.issns), ("isbn", wanted.isbns)):
            yield from (self.by_number(index, number) for number in numbers[:2])
        if wanted.phrases:
            yield self.by_title(wanted.phrases[0], wanted.surname)


def is_same_work(wanted: Holdable, record: MarcRecord) -> bool:
    """A search brings namesakes, reviews and studies of the work too. Another edition counts as the same."""
    if wanted.issns and record.issns:
        return not set(wanted.issns).isdisjoint(record.issns)
    ours, theirs = _title_parts(wanted.title), _title_parts(record.title)
    if not set(map(_isbn_core, wanted.isbns)).isdisjoint(map(_isbn_core, record.isbns)):
        # Publishers reuse ISBNs and people mistype them.
        return not ours or fuzz.token_set_ratio(" ".join(ours), " ".join(theirs)) >= 60
    if not (ours and theirs and all(map(_is_alike, ours, theirs))) and not _is_alike(" ".join(ours), " ".join(theirs)):
        return False
    if wanted.is_journal:
        return not record.isbns
    if wanted.surname:
        names = comparable(" ".join([*record.names, record.first("245", "c")]))
        return f" {comparable(wanted.surname)} " in f" {names} "
    return record.year == str(wanted.year) or (not wanted.is_general and not (wanted.year and record.year))


def _title_parts(title: str) -> list[str]:
    parts = (" ".join(w for w in comparable(part).split() if w not in _UNTELLING) for part in title.split(":", 1))
    return [part for part in parts if part]


def _is_alike(one: str, other: str) -> bool:
    is_same_part = distinguishing_words(one.split()) == distinguishing_words(other.split())
    return bool(one) and is_same_part and fuzz.ratio(one, other) >= 95


def _isbn_core(isbn: str) -> str:
    """What the ten- and thirteen-digit forms share."""
    return isbn.replace("-", "")[-10:-1]


def _covers(item: Item, wanted: Holdable) -> bool:
    """False only where a statement such as "v.81 (1959)-v.131 (2009)" clearly leaves the year out."""
    runs = [run for run in re.split("[,;]", item.coverage) if _YEARS.search(run)]
    if not (wanted.is_journal and wanted.year and runs):
        return True
    for run in runs:
        years = [int(year) for year in _YEARS.findall(run)]
        is_open = re.search(r"-\s*(?:present|current|to date)?\W*$", run, re.IGNORECASE)
        if min(years) <= wanted.year and (is_open or wanted.year <= max(years)):
            return True
    return False
