"""Innovative's XML Server. Its replies are often not well-formed, so no XML parser reads them."""

import html
import re
from xml.etree.ElementTree import Element, SubElement

from coinsgen.model.text import clean
from coinsgen.openurl.marc import MarcField, MarcRecord
from coinsgen.openurl.safe_xml import text_at
from coinsgen.services.catalogues import CatalogueClient, Hits, Item, Record
from coinsgen.services.http import POLITE_INTERVAL, Http, Service, ServiceError
from coinsgen.services.innovative_query import Limit, Links, Query

__all__ = ["Innovative", "Limit", "Links", "Query", "read_reply"]

_NAME = "The catalogue"
_FULL_RECORDS = "WXROOT.Heading.Title.IIIRECORD"
# A CDATA section that is never closed is given up at the next one, or each would search the same text again.
_CDATA = r"<!\[CDATA\[((?:(?!<!\[CDATA\[).){0,9999}?)\]\]>"
_TOKEN = re.compile(_CDATA + r"|<(/?)([A-Za-z][\w.-]*)(?:\s[^<>]*?)?(/?)>|([^<]+|<)", re.DOTALL)
_DIACRITIC = re.compile(r"\{u([0-9A-Fa-f]{4})\}")
_MAX_DEPTH = 60
_CALL_NUMBER_TAGS = "099 090 092 050 082"


class Innovative(CatalogueClient):
    def __init__(self, http: Http, base: str, interval: float = POLITE_INTERVAL) -> None:
        self._http = http
        address, mark, query = base.partition("?")
        self._service = Service(
            _NAME, f"{address.rstrip('/').removesuffix('/xmlopac')}/xmlopac/{mark}{query}", interval
        )

    def search(self, query: Query, *, post: bool = False) -> Hits:
        text = query.encode()
        return read_reply(
            self._http.request(self._service, query="" if post else text, form=text if post else None).body
        )

    def by_number(self, index: str, number: str) -> Hits:
        return self._public_search(f"i{number}")

    def by_title(self, title: str, surname: str = "") -> Hits:
        return self._public_search(f"X{title} {surname}" if surname else f"t{title}")

    def _public_search(self, key: str) -> Hits:
        items = (Links("i", "1-20"),)
        return self.search(Query(key, noexclude=(_FULL_RECORDS,), links=items, nodtd=True, usepubdef=True))


def read_reply(body: bytes) -> Hits:
    try:
        text = body.decode("utf-8")
    except UnicodeDecodeError:
        text = body.decode("cp1252", "replace")
    root = _tree(text).find(".//WXROOT")
    count = text_at(root, ".//PAGEINFO/ENTRYCOUNT")
    if root is None or "</WXROOT>" not in text.upper():
        raise ServiceError(_NAME, "sent something other than a whole XML Server reply")
    records = [record for title in root.findall("HEADING/TITLE") if (record := _record(title)).marc.title]
    if not records and not re.fullmatch("[0-9]{1,9}", count):
        raise ServiceError(_NAME, "sent neither records nor a count")
    sizes = [int(size) for each in root.iter("HEADINGSIZE") if re.fullmatch("[0-9]{1,9}", size := text_at(each))]
    return Hits(max(sum(sizes), len(records), int(count) if count.isdecimal() else 0), tuple(records))


def _tree(text: str) -> Element:
    """Tags in capitals. A stray "<" or "&" is text, a stray end tag is skipped, and no entity is defined."""
    stack = [Element("")]
    for literal, closes, name, is_empty, characters in _TOKEN.findall(text):
        tag = name.upper()
        if not tag:
            unescaped = _DIACRITIC.sub(lambda code: chr(int(code[1], 16)), html.unescape(characters))
            SubElement(stack[-1], "").text = clean(literal or unescaped)
        elif not closes:
            element = SubElement(stack[-1], tag)
            stack += [] if is_empty or len(stack) > _MAX_DEPTH else [element]
        elif any(element.tag == tag for element in stack):
            while stack.pop().tag != tag:
                pass
    return stack[0]


def _variable_fields(holder: Element) -> list[Element]:
    return [*holder.findall("VARFLDPRIMARYALTERNATEPAIR/VARFLDPRIMARY/VARFLD"), *holder.findall("VARFLD")]


def _field(element: Element, default_tag: str = "") -> MarcField:
    parts = [(text_at(part, "SUBFIELDINDICATOR"), text_at(part, "SUBFIELDDATA")) for part in element.iter("MARCSUBFLD")]
    return MarcField(
        text_at(element, "MARCINFO/MARCTAG") or default_tag, tuple(parts or [("a", text_at(element, "DISPLAYFORM"))])
    )


def _record(title: Element) -> Record:
    full = [_field(field) for holder in title.findall("IIIRECORD") for field in _variable_fields(holder)]
    brief = [_field(field, "245") for holder in title.findall("TITLEFIELD") for field in _variable_fields(holder)]
    marc = MarcRecord((*full, *brief))
    call_number = marc.first(_CALL_NUMBER_TAGS, "ab")
    items = [_item(item, call_number) for item in title.findall("IIIRECORD/LINKFIELD/LINK/IIIRECORD")]
    summary = text_at(title, "IIIRECORD/BIBCOPIESAVAILABLE/BIBCOPIESFORMATTED")
    if not items and (summary or not marc.is_online):
        items = [Item(call_number=call_number, status=summary)]
    return Record(text_at(title, "RECORDID/RECORDKEY"), marc, tuple(items))


def _item(record: Element, call_number: str) -> Item:
    fixed = {text_at(field, "FIXLABEL").upper(): field for field in record.findall("TYPEINFO/ITEM/FIXFLD")}

    def worded(label: str) -> str:
        return text_at(fixed.get(label), "FIXLONGVALUE") or text_at(fixed.get(label), "FIXVALUE")

    own = [field for field in _variable_fields(record) if "CALL" in text_at(field, "HEADER").upper()]
    own_number = text_at(own[0], "DISPLAYFORM") or _field(own[0]).get("ab") if own else ""
    code = text_at(fixed.get("STATUS"), "FIXVALUE")
    # An item on loan keeps the status "-", and differs only by its due date.
    due = worded("DUE DATE") if re.search("[1-9]", worded("DUE DATE")) else ""
    available = False if due else code in {"-", "o"} if code else None
    return Item(worded("LOCATION"), own_number or call_number, available, f"due {due}" if due else worded("STATUS"))
