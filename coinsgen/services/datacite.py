"""DataCite: the DOIs of data, software and many repositories."""

from typing import Any
from urllib.parse import quote

from coinsgen.formats.values.types import find_type
from coinsgen.model import Entry
from coinsgen.services.http import Http, understood
from coinsgen.services.remote import entry_from, reduced, service


class DataCite:
    def __init__(self, http: Http, base: str = "") -> None:
        self._http = http
        self._service = service("DataCite", "https://api.datacite.org", base, 0.3)

    def work(self, doi: str) -> Entry | None:
        reply = self._http.request(self._service, f"/dois/{quote(doi)}", expected=[404])
        with understood(self._service):
            return None if reply.status == 404 else _entry(reply.json()["data"]["attributes"])


def _entry(item: dict[str, Any]) -> Entry:
    def first(name: str, value: str, kind: str, wanted: str | None) -> Any:
        return next((part.get(value) for part in item.get(name) or () if part.get(kind) == wanted), None)

    publisher, kind = item.get("publisher"), find_type(item["types"].get("resourceTypeGeneral") or "")
    record = {
        "type": kind or "document",
        "title": reduced(first("titles", "title", "titleType", None) or item["titles"][0]["title"]),
        "subtitle": reduced(first("titles", "title", "titleType", "Subtitle")),
        "author": [_name(person) for person in item.get("creators") or ()],
        "issued": str(first("dates", "date", "dateType", "Issued") or item.get("publicationYear") or ""),
        "publisher": reduced(publisher.get("name") if isinstance(publisher, dict) else publisher),
        "version": reduced(item.get("version")) if kind != "article" else "",
        "language": reduced(item.get("language")),
        "DOI": item["doi"],
        "URL": reduced(item.get("url")),
        "abstract": reduced(first("descriptions", "description", "descriptionType", "Abstract"), paragraphs=True),
    }
    return entry_from(record)


def _name(person: dict[str, Any]) -> object:
    if person.get("familyName"):
        return {"family": reduced(person["familyName"]), "given": reduced(person.get("givenName"))}
    name = reduced(person.get("name"))
    return {"literal": name} if person.get("nameType") == "Organizational" else name
