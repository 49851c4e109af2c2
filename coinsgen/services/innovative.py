"""A client for the XML Server of Innovative's library catalogues."""

import re
from xml.etree.ElementTree import Element

from coinsgen.openurl.marc import MarcField, MarcRecord
from coinsgen.openurl.safe_xml import text_at
from coinsgen.services.catalogues import CatalogueClient, CatalogueItem, CatalogueRecord, Hits
from coinsgen.services.http import POLITE_INTERVAL, Http, Service, ServiceError
from coinsgen.services.innovative_query import Limit, Links, Query
from coinsgen.services.innovative_xml import parse_leniently

__all__ = ["Innovative", "Limit", "Links", "Query", "read_reply"]

_SERVICE_NAME = "The catalogue"
# The part of a reply that holds whole records. The server leaves it out unless it is asked for.
_FULL_RECORDS = "WXROOT.Heading.Title.IIIRECORD"
_FIRST_TWENTY_ITEMS = Links("i", "1-20")
_COUNT = re.compile("[0-9]{1,9}")
# The MARC fields that hold a call number. The library's own come before the Library of Congress's and Dewey's.
_CALL_NUMBER_TAGS = "099 090 092 050 082"
# The status codes for "available" and "library use only".
_ON_SHELF_CODES = frozenset({"-", "o"})


class Innovative(CatalogueClient):
    """Searches the catalogue at the URL `base`, which may end in "/xmlopac", at most once in `interval` seconds."""

    def __init__(self, http: Http, base: str, interval: float = POLITE_INTERVAL) -> None:
        self._http = http
        url, question_mark, query = base.partition("?")
        catalogue_url = url.rstrip("/").removesuffix("/xmlopac")
        self._service = Service(_SERVICE_NAME, f"{catalogue_url}/xmlopac/{question_mark}{query}", interval)

    def search(self, query: Query, *, post: bool = False) -> Hits:
        """Send a query by GET, or by POST if `post` is true, and return its hits."""
        if post:
            reply = self._http.request(self._service, form=query.encode())
        else:
            reply = self._http.request(self._service, query=query.encode())
        return read_reply(reply.body)

    def by_number(self, index: str, number: str) -> Hits:
        """Search for an ISSN or ISBN. `index` does not matter, since the catalogue has one index for both."""
        return self._search_public_records(f"i{number}")

    def by_title(self, title: str, surname: str = "") -> Hits:
        """Search the title index, or the keyword index if an author's surname is given too."""
        if surname:
            return self._search_public_records(f"X{title} {surname}")
        return self._search_public_records(f"t{title}")

    def _search_public_records(self, key: str) -> Hits:
        """Search for an index letter and a term, and get whole records and their items as the public sees them."""
        query = Query(key, noexclude=(_FULL_RECORDS,), links=(_FIRST_TWENTY_ITEMS,), nodtd=True, usepubdef=True)
        return self.search(query)


def read_reply(body: bytes) -> Hits:
    """Return the hits in a reply of the XML Server. Raise ServiceError if it is cut short or is something else."""
    try:
        text = body.decode("utf-8")
    except UnicodeDecodeError:
        text = body.decode("cp1252", "replace")
    root = parse_leniently(text).find(".//WXROOT")
    if root is None or "</WXROOT>" not in text.upper():
        raise ServiceError(_SERVICE_NAME, "sent something other than a whole XML Server reply")

    all_records = [_read_record(title) for title in root.findall("HEADING/TITLE")]
    records = tuple(record for record in all_records if record.marc.title)
    entry_count = text_at(root, ".//PAGEINFO/ENTRYCOUNT")
    if not records and not _COUNT.fullmatch(entry_count):
        raise ServiceError(_SERVICE_NAME, "sent neither records nor a count")
    # A reply counts its hits in several ways. The largest count is the safest: it shows if records are missing.
    stated_total = int(entry_count) if entry_count.isdecimal() else 0
    return Hits(max(stated_total, _sum_of_heading_sizes(root), len(records)), records)


def _sum_of_heading_sizes(root: Element) -> int:
    """Return how many records the reply's index headings stand for, whether or not they were sent."""
    sizes = [text_at(element) for element in root.iter("HEADINGSIZE")]
    return sum(int(size) for size in sizes if _COUNT.fullmatch(size))


def _read_record(title: Element) -> CatalogueRecord:
    """Read one hit, a <Title> element, with its items."""
    full_fields = _read_marc_fields(title, "IIIRECORD")
    # A brief reply has nothing but the title, which may lack its MARC tag.
    title_fields = _read_marc_fields(title, "TITLEFIELD", default_tag="245")
    marc = MarcRecord((*full_fields, *title_fields))
    call_number = marc.first(_CALL_NUMBER_TAGS, "ab")
    items = [_read_item(item, call_number) for item in title.findall("IIIRECORD/LINKFIELD/LINK/IIIRECORD")]
    summary_of_copies = text_at(title, "IIIRECORD/BIBCOPIESAVAILABLE/BIBCOPIESFORMATTED")
    if not items and (summary_of_copies or not marc.is_online):
        items = [CatalogueItem(call_number=call_number, status=summary_of_copies)]
    return CatalogueRecord(text_at(title, "RECORDID/RECORDKEY"), marc, tuple(items))


def _read_marc_fields(title: Element, child_tag: str, default_tag: str = "") -> list[MarcField]:
    """Return the MARC fields in those children of a hit that have the XML tag `child_tag`."""
    fields: list[MarcField] = []
    for child in title.findall(child_tag):
        fields.extend(_read_marc_field(element, default_tag) for element in _variable_fields(child))
    return fields


def _variable_fields(parent: Element) -> list[Element]:
    """Return a record's <VARFLD> elements, each of which holds a field of free text, such as a title."""
    return [*parent.findall("VARFLDPRIMARYALTERNATEPAIR/VARFLDPRIMARY/VARFLD"), *parent.findall("VARFLD")]


def _read_marc_field(element: Element, default_tag: str = "") -> MarcField:
    """Read a <VARFLD>. If it has no MARC subfields, the text that it displays becomes subfield a."""
    subfields = [
        (text_at(subfield, "SUBFIELDINDICATOR"), text_at(subfield, "SUBFIELDDATA"))
        for subfield in element.iter("MARCSUBFLD")
    ]
    if not subfields:
        subfields = [("a", text_at(element, "DISPLAYFORM"))]
    return MarcField(text_at(element, "MARCINFO/MARCTAG") or default_tag, tuple(subfields))


def _read_item(item: Element, default_call_number: str) -> CatalogueItem:
    """Read the <IIIRECORD> of one copy."""
    fixed_fields = {text_at(field, "FIXLABEL").upper(): field for field in item.findall("TYPEINFO/ITEM/FIXFLD")}
    location = _display_value(fixed_fields.get("LOCATION"))
    call_number = _item_call_number(item) or default_call_number

    # An item on loan keeps the status code for "available", and differs only by its due date.
    due_date = _display_value(fixed_fields.get("DUE DATE"))
    is_on_loan = re.search("[1-9]", due_date) is not None  # an empty date looks like "  -  -  "
    if is_on_loan:
        return CatalogueItem(location, call_number, available=False, status=f"due {due_date}")
    status_code = text_at(fixed_fields.get("STATUS"), "FIXVALUE")
    available = status_code in _ON_SHELF_CODES if status_code else None
    return CatalogueItem(location, call_number, available, status=_display_value(fixed_fields.get("STATUS")))


def _display_value(fixed_field: Element | None) -> str:
    """Return the value of a <FIXFLD> in words, or else its code."""
    return text_at(fixed_field, "FIXLONGVALUE") or text_at(fixed_field, "FIXVALUE")


def _item_call_number(item: Element) -> str:
    """Return the call number that a copy has of its own, or ""."""
    for field in _variable_fields(item):
        if "CALL" in text_at(field, "HEADER").upper():
            return text_at(field, "DISPLAYFORM") or _read_marc_field(field).get("ab")
    return ""
