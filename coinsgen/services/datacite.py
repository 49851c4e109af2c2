"""The client of DataCite, which registers the DOIs of data sets, software and many repositories."""

import re
from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

from coinsgen.formats.values.types import find_type
from coinsgen.model import Entry
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES
from coinsgen.services.http import expect_reply_shape
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.remote import as_list, clean_deposited, clean_markup, entry_from_csl, read_count

# DataCite's types, and depositors' words for theirs, that `find_type` does not know or takes for something else.
_CSL_TYPES = {
    "audiovisual": "motion_picture",
    "computationalnotebook": "software",
    "conferenceproceeding": "book",
    "datapaper": "article-journal",
    "journal": "periodical",
    "outputmanagementplan": "report",
    "peerreview": "review",
    "sound": "song",
    "workflow": "software",
}
# The type of a text that is published in an item of each type.
_TYPES_BY_HOST = {"Journal": "article-journal", "ConferenceProceeding": "paper-conference", "Book": "chapter"}
_PART_RELATIONS = frozenset({"IsPublishedIn", "IsPartOf"})
# A volume, issue or page has a digit or is a Roman numeral. "Diss." is what is left of a badly split citation.
_NUMBERING = re.compile(r".*\d.*|[ivxlcdm]+", re.IGNORECASE)


class DataCite(SourceClient):
    """Looks up works by their DOIs."""

    def request_interval(self) -> float:
        """Return a pause that keeps to about three requests a second."""
        return 0.3

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the work for each DOI that DataCite knows, with one request for each."""
        return self._ask_singly(query.identifiers, self._get_work)

    def _get_work(self, doi: str) -> FetchedRecord | None:
        reply = self.http.request(self.service, f"/dois/{quote(doi)}", expected=[404])
        if reply.status == 404:
            return None
        with expect_reply_shape(self.service):
            item = reply.json()["data"]["attributes"]
            return FetchedRecord(_read_entry(item), citations=read_count(item.get("citationCount")))


def _read_entry(item: dict[str, Any]) -> Entry:
    related = as_list(item.get("relatedItems"))
    host: dict[str, Any] = next((other for other in related if other.get("relationType") == "IsPublishedIn"), {})
    kind = _read_type(item.get("types") or {}, host)
    title = _value_of_type(item, "title", None) or item["titles"][0]["title"]
    publisher = item.get("publisher")
    if isinstance(publisher, dict):
        publisher = publisher.get("name")
    record: dict[str, Any] = {
        "type": kind,
        "title": clean_deposited(title),
        "subtitle": clean_deposited(_value_of_type(item, "title", "Subtitle")),
        "author": [_read_name(person) for person in item.get("creators") or ()],
        "editor": _read_editors(item) or _read_editors(host),
        "issued": str(_value_of_type(item, "date", "Issued") or item.get("publicationYear") or ""),
        "publisher": clean_markup(publisher),
        "version": "" if kind == "article" else clean_markup(item.get("version")),  # a preprint is cited without it
        "language": clean_markup(item.get("language")),
        "DOI": item["doi"],
        "URL": clean_markup(item.get("url")),
        "abstract": clean_deposited(_value_of_type(item, "description", "Abstract"), paragraphs=True),
    }
    # DataCite derives a `container` from free text for any work, so it is believed only for those that have one.
    if kind in SERIAL_TYPES or kind in PART_TYPES:
        record |= _read_venue(item, host)
    elif kind in {"book", "report"} and host:
        record["collection-title"] = clean_deposited(_value_of_type(host, "title", None))
        record["collection-number"] = _numbering(host.get("volume") or host.get("number"))
    return entry_from_csl(record)


def _read_type(types: dict[str, Any], host: dict[str, Any]) -> str:
    """Return the CSL type. `types.citeproc` is not used, since it calls nearly every text a journal article."""
    general = str(types.get("resourceTypeGeneral") or "")
    if general not in {"Text", "Other", ""}:
        return _find_type(general)
    kind = _find_type(str(types.get("resourceType") or ""))
    return _TYPES_BY_HOST.get(host.get("relatedItemType", ""), kind) if kind == "document" else kind


def _find_type(name: str) -> str:
    return _CSL_TYPES.get(name.lower().replace(" ", "")) or find_type(name) or "document"


def _read_venue(item: dict[str, Any], host: dict[str, Any]) -> dict[str, Any]:
    """Return the CSL fields that place a work in its journal or book, from the related item or else the container."""
    container = item.get("container") or {}
    if container.get("type") == "DataRepository":
        container = {}
    place = container | {name: value for name, value in host.items() if value}
    first_page, last_page = _numbering(place.get("firstPage")), _numbering(place.get("lastPage"))
    return {
        "container-title": clean_deposited(_value_of_type(host, "title", None) or container.get("title")),
        "event-title": clean_deposited(_value_of_type(host, "title", "Subtitle"))
        if host.get("relatedItemType") == "ConferenceProceeding"
        else "",
        "volume": _numbering(place.get("volume")),
        "issue": _numbering(place.get("issue")),
        "page": f"{first_page}-{last_page}" if first_page and last_page not in {"", first_page} else first_page,
        "ISSN": _host_identifiers(item, host, "ISSN"),
        "eissn": _host_identifiers(item, host, "EISSN")[:1],
        "ISBN": _host_identifiers(item, host, "ISBN"),
    }


def _numbering(value: object) -> str:
    text = clean_markup(value)
    return text if _NUMBERING.fullmatch(text) else ""


def _host_identifiers(item: dict[str, Any], host: dict[str, Any], kind: str) -> list[str]:
    """Return the identifiers of one kind that the work's journal or book has. DataCite has three places for them."""
    container = item.get("container") or {}
    own = host.get("relatedItemIdentifier") or {}
    pairs = [
        (container.get("identifierType"), container.get("identifier")),
        (own.get("relatedItemIdentifierType"), own.get("relatedItemIdentifier")),
    ]
    for other in as_list(item.get("relatedIdentifiers")):
        if other.get("relationType") in _PART_RELATIONS:
            pairs.append((other.get("relatedIdentifierType"), other.get("relatedIdentifier")))
    return list(dict.fromkeys(clean_markup(value) for name, value in pairs if name == kind and value))


def _read_editors(item: dict[str, Any]) -> list[dict[str, str] | str]:
    people = as_list(item.get("contributors"))
    return [_read_name(person) for person in people if person.get("contributorType") == "Editor"]


def _value_of_type(item: dict[str, Any], field: str, wanted_type: str | None) -> Any:
    """Return the first title, date or description that has the wanted type, or None.

    DataCite lists all three alike: `"dates": [{"date": "2020", "dateType": "Issued"}]`. The main title has no type.
    """
    for candidate in item.get(f"{field}s") or ():
        if (candidate.get(f"{field}Type") or None) == wanted_type:
            return candidate.get(field)
    return None


def _read_name(person: dict[str, Any]) -> dict[str, str] | str:
    """Return a name in CSL's parts, or as text if DataCite has not divided it."""
    if person.get("familyName"):
        return {"family": clean_markup(person["familyName"]), "given": clean_markup(person.get("givenName"))}
    name = clean_markup(person.get("name"))
    if person.get("nameType") == "Organizational":
        return {"literal": name}
    return name
