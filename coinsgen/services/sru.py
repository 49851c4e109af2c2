"""Catalogues that speak SRU and answer in MARCXML."""

import re
from collections.abc import Iterator

from msgspec import Struct

from coinsgen.openurl.marc import MarcRecord
from coinsgen.openurl.safe_xml import text_at
from coinsgen.services.catalogues import PAGE, CatalogueClient, Hits, Item, Record
from coinsgen.services.http import POLITE_INTERVAL, Http, Service, ServiceError


class Indexes(Struct, frozen=True):
    """A server's names for its CQL indexes."""

    title: str = "dc.title"
    author: str = "dc.author"
    isbn: str = "dc.isbn"
    issn: str = "dc.issn"


KOHA = Indexes()
ALMA = Indexes("alma.title", "alma.creator", "alma.isbn", "alma.issn")


class Sru(CatalogueClient):
    def __init__(self, http: Http, base: str, indexes: Indexes = KOHA, interval: float = POLITE_INTERVAL) -> None:
        self._http, self._indexes = http, indexes
        self._service = Service("The catalogue", base, interval)

    def by_number(self, index: str, number: str) -> Hits:
        return self.search(_clause(getattr(self._indexes, index), number))

    def by_title(self, title: str, surname: str = "") -> Hits:
        author = f" and {_clause(self._indexes.author, surname)}" if surname else ""
        return self.search(_clause(self._indexes.title, title) + author)

    def search(self, cql: str, start: int = 1, count: int = PAGE) -> Hits:
        query = {"version": "1.2", "operation": "searchRetrieve", "recordSchema": "marcxml", "query": cql}
        paging = {"startRecord": str(start), "maximumRecords": str(count)}
        root = self._http.request(self._service, query=query | paging).xml()
        if (fault := root.find(".//diagnostic")) is not None:
            cause = " ".join(filter(None, (text_at(fault, "message"), text_at(fault, "details"))))
            raise ServiceError(self._service.name, f"refused the search ({cause[:200]})")
        if not re.fullmatch("[0-9]{1,12}", total := text_at(root, "numberOfRecords")):
            raise ServiceError(self._service.name, "sent something other than SRU; check its address")
        records = []
        for data in root.iter("recordData"):
            if (marc := MarcRecord.from_xml(data)).fields:
                records.append(Record(text_at(data, ".//controlfield[@tag='001']"), marc, tuple(_items(marc))))
        return Hits(int(total), tuple(records))


def _clause(index: str, term: str) -> str:
    escaped = re.sub(r'["\\*?^]', r"\\\g<0>", term)
    return f'{index}="{escaped}"'


def _items(marc: MarcRecord) -> Iterator[Item]:
    """Alma's field AVA, Koha's 952, or else MARC's own 852."""
    for field in marc.tagged("AVA"):
        available = {"available": True, "unavailable": False}.get(field.get("e"))
        yield Item(_joined(field.get("q"), field.get("c")), field.get("d"), available, field.get("e"), field.get("t"))
    volumes = "; ".join(marc.values("866", "a"))
    for field in marc.tagged("952"):
        is_gone = any(field.get(code) not in {"", "0"} for code in "01")  # withdrawn or lost
        if not is_gone and not field.get("7").startswith("-"):  # on order
            due, place = field.get("q"), _joined(field.get("b") or field.get("a"), field.get("c"))
            yield Item(place, field.get("o"), not due, due and f"due {due}", volumes)
    if not marc.tagged("AVA 952"):
        places = [(_joined(field.get("b"), field.get("c")), field.get("hi")) for field in marc.tagged("852")]
        yield from (Item(place, call_number, coverage=volumes) for place, call_number in places)
        if not places and not marc.is_online:
            yield Item(coverage=volumes)


def _joined(library: str, shelf: str) -> str:
    return ", ".join(filter(None, (library, shelf)))
