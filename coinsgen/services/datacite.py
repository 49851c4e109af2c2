"""The client of DataCite, which registers the DOIs of data sets, software and many repositories."""

from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

from coinsgen.formats.values.types import find_type
from coinsgen.model import Entry
from coinsgen.services.http import expect_reply_shape
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.remote import clean_markup, entry_from_csl


class DataCite(SourceClient):
    """Looks up works by their DOIs."""

    def request_interval(self) -> float:
        """Return a pause that keeps to about three requests a second."""
        return 0.3

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the work for each DOI that DataCite knows, with one request for each."""
        for doi in query.identifiers:
            reply = self.http.request(self.service, f"/dois/{quote(doi)}", expected=[404])
            if reply.status == 404:
                continue
            with expect_reply_shape(self.service):
                entry = _read_entry(reply.json()["data"]["attributes"])
            yield FetchedBatch({doi: FetchedRecord(entry)})


def _read_entry(item: dict[str, Any]) -> Entry:
    kind = find_type(item["types"].get("resourceTypeGeneral") or "")
    title = _value_of_type(item, "title", None) or item["titles"][0]["title"]
    publisher = item.get("publisher")
    if isinstance(publisher, dict):
        publisher = publisher.get("name")
    record = {
        "type": kind or "document",
        "title": clean_markup(title),
        "subtitle": clean_markup(_value_of_type(item, "title", "Subtitle")),
        "author": [_read_name(person) for person in item.get("creators") or ()],
        "issued": str(_value_of_type(item, "date", "Issued") or item.get("publicationYear") or ""),
        "publisher": clean_markup(publisher),
        "version": "" if kind == "article" else clean_markup(item.get("version")),  # a preprint is cited without it
        "language": clean_markup(item.get("language")),
        "DOI": item["doi"],
        "URL": clean_markup(item.get("url")),
        "abstract": clean_markup(_value_of_type(item, "description", "Abstract"), paragraphs=True),
    }
    return entry_from_csl(record)


def _value_of_type(item: dict[str, Any], field: str, wanted_type: str | None) -> Any:
    """Return the first title, date or description that has the wanted type, or None.

    DataCite lists all three alike: `"dates": [{"date": "2020", "dateType": "Issued"}]`. The main title has no type.
    """
    for candidate in item.get(f"{field}s") or ():
        if candidate.get(f"{field}Type") == wanted_type:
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
