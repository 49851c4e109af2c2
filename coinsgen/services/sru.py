"""A client for catalogues that speak SRU (Search/Retrieve via URL) and answer in MARCXML, such as Koha and Alma."""

import re
from xml.etree.ElementTree import Element

from msgspec import Struct

from coinsgen.openurl.marc import MarcRecord
from coinsgen.openurl.safe_xml import text_at
from coinsgen.services.catalogues import CatalogueClient, CatalogueItem, CatalogueRecord, Hits, UnclearAnswerError
from coinsgen.services.http import POLITE_INTERVAL, Http, Service, ServiceError

# More records in one reply leave fewer searches undecided, but make each search slower.
_PAGE_SIZE = 25
# A server's own error message is cut to this length.
_MAX_CAUSE_LENGTH = 200
_RECORD_COUNT = re.compile("[0-9]{1,12}")
# The characters that have a meaning inside a quoted term of CQL, the query language of SRU.
_CQL_SPECIAL_CHARACTER = re.compile(r'["\\*?^]')
# The fields for print, electronic and digital copies, and the standard one.
_ALMA_INVENTORY = "AVA AVE AVD 852"
_ALMA_AVAILABILITY = {"available": True, "unavailable": False}


class Indexes(Struct, frozen=True):
    """The names that a server gives to its search indexes."""

    title: str = "dc.title"
    author: str = "dc.author"
    isbn: str = "dc.isbn"
    issn: str = "dc.issn"


KOHA = Indexes()
ALMA = Indexes("alma.title", "alma.creator", "alma.isbn", "alma.issn")


class Sru(CatalogueClient):
    """Searches the SRU server at the URL `base`, with at least `interval` seconds between requests."""

    def __init__(self, http: Http, base: str, indexes: Indexes = KOHA, interval: float = POLITE_INTERVAL) -> None:
        self._http = http
        self._indexes = indexes
        self._service = Service("The catalogue", base, interval)

    def by_number(self, index: str, number: str) -> Hits:
        """Search for a standard number. `index` is "issn" or "isbn"."""
        return self._search_for_work(_cql_clause(getattr(self._indexes, index), number))

    def by_title(self, title: str, surname: str = "") -> Hits:
        """Search for a title, and for an author's surname if one is given."""
        cql = _cql_clause(self._indexes.title, title)
        if surname:
            cql += f" and {_cql_clause(self._indexes.author, surname)}"
        return self._search_for_work(cql)

    def _search_for_work(self, cql: str) -> Hits:
        """Search among the records that readers may see. Raise UnclearAnswerError if Alma hides their copies."""
        if self._indexes != ALMA:
            return self.search(cql)
        hits = self.search(f"{cql} and alma.mms_tagSuppressed=false")
        if hits.records and not any(record.marc.tagged(_ALMA_INVENTORY) for record in hits.records):
            advice = 'ask the library to turn on "Add Availability" in its SRU profile'
            raise UnclearAnswerError(self._service.name, f"has a record but names no copies; {advice}")
        return hits

    def search(self, cql: str, start: int = 1, count: int = _PAGE_SIZE) -> Hits:
        """Run a CQL query such as `dc.title="tides"`, and return at most `count` records, from position `start` on."""
        query = {
            "version": "1.2",
            "operation": "searchRetrieve",
            "recordSchema": "marcxml",
            "query": cql,
            "startRecord": str(start),
            "maximumRecords": str(count),
        }
        root = self._http.request(self._service, query=query).xml()
        diagnostic = root.find(".//diagnostic")
        if diagnostic is not None:
            cause = f"{text_at(diagnostic, 'message')} {text_at(diagnostic, 'details')}".strip()
            raise ServiceError(self._service.name, f"refused the search ({cause[:_MAX_CAUSE_LENGTH]})")
        total = text_at(root, "numberOfRecords")
        if not _RECORD_COUNT.fullmatch(total):
            raise ServiceError(self._service.name, "sent something other than SRU; check its address")
        return Hits(int(total), _read_records(root))


def _cql_clause(index: str, term: str) -> str:
    """Return a clause such as `dc.title="tides"`, in which every character of the term stands for itself."""
    escaped = _CQL_SPECIAL_CHARACTER.sub(r"\\\g<0>", term)
    return f'{index}="{escaped}"'


def _read_records(root: Element) -> tuple[CatalogueRecord, ...]:
    """Return the records of an SRU reply, except those that are not MARCXML."""
    records = []
    for data in root.iter("recordData"):
        marc = MarcRecord.from_xml(data)
        if marc.fields:
            control_number = text_at(data, ".//controlfield[@tag='001']")
            records.append(CatalogueRecord(control_number, marc, tuple(_read_items(marc))))
    return tuple(records)


def _read_items(marc: MarcRecord) -> list[CatalogueItem]:
    """Return the copies that a record lists in Alma's field AVA, in Koha's 952, or else in the standard field 852."""
    coverage = "; ".join(marc.values("866", "a"))  # the volumes of a journal, in words
    if marc.tagged("AVA 952"):
        return _alma_items(marc) + _koha_items(marc, coverage)
    if marc.tagged("852"):
        return _standard_items(marc, coverage)
    if marc.is_online:
        return []
    return [CatalogueItem(coverage=coverage)]


def _alma_items(marc: MarcRecord) -> list[CatalogueItem]:
    return [
        CatalogueItem(
            location=_location(library=field.get("q"), shelf=field.get("c")),
            call_number=field.get("d"),
            available=_ALMA_AVAILABILITY.get(field.get("e")),
            status=field.get("e"),
            coverage=field.get("t"),
        )
        for field in marc.tagged("AVA")
    ]


def _koha_items(marc: MarcRecord, coverage: str) -> list[CatalogueItem]:
    """Return the copies in Koha's field 952, except those that are withdrawn, lost or still on order."""
    items = []
    for field in marc.tagged("952"):
        is_withdrawn = field.get("0") not in {"", "0"}
        is_lost = field.get("1") not in {"", "0"}
        is_on_order = field.get("7").startswith("-")
        if is_withdrawn or is_lost or is_on_order:
            continue
        current_library, home_library = field.get("b"), field.get("a")
        due_date = field.get("q")
        item = CatalogueItem(
            location=_location(library=current_library or home_library, shelf=field.get("c")),
            call_number=field.get("o"),
            available=not due_date,
            status=f"due {due_date}" if due_date else "",
            coverage=coverage,
        )
        items.append(item)
    return items


def _standard_items(marc: MarcRecord, coverage: str) -> list[CatalogueItem]:
    return [
        CatalogueItem(
            location=_location(library=field.get("b"), shelf=field.get("c")),
            call_number=field.get("hi"),
            coverage=coverage,
        )
        for field in marc.tagged("852")
    ]


def _location(library: str, shelf: str) -> str:
    return ", ".join(part for part in (library, shelf) if part)
