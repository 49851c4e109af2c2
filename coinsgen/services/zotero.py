"""A Zotero library or collection. ZOTERO_API_KEY opens one that is not public."""

import os
import re
from collections.abc import Iterator
from typing import Any

from msgspec import Struct

from coinsgen.formats.values.types import find_type
from coinsgen.model import Entry
from coinsgen.services.http import Http, Reply, ServiceError, understood
from coinsgen.services.remote import entry_from, reduced, service

PAGE = 100

_FIELDS = {
    "title": "title caseName nameOfAct subject",
    "title-short": "shortTitle",
    "container-title": """publicationTitle bookTitle proceedingsTitle websiteTitle blogTitle encyclopediaTitle
        dictionaryTitle""",
    "container-title-short": "journalAbbreviation",
    "collection-title": "series seriesTitle",
    "collection-number": "seriesNumber",
    "event-title": "conferenceName meetingName",
    "publisher": "publisher university institution repository company distributor",
    "publisher-place": "place",
    "genre": "thesisType reportType presentationType manuscriptType genre",
    "number": "reportNumber patentNumber archiveID number",
    "issued": "date issueDate",
    "page": "pages",
    "number-of-pages": "numPages",
    "version": "versionNumber",
    "license": "rights",
    "URL": "url",
    **{name: name for name in "volume issue edition language DOI ISBN ISSN PMID PMCID".split()},
}
_ROLES = {
    "editor": "editor",
    "seriesEditor": "collection-editor",
    "bookAuthor": "container-author",
    "translator": "translator",
    "contributor": "contributor",
}
_MAKERS = frozenset("author artist cartographer director inventor performer podcaster presenter programmer".split())


class Page(Struct, frozen=True):
    """Items by key; None for a note or an attachment. `version` is the library's, and `total` counts all pages."""

    items: dict[str, Entry | None]
    version: int
    total: int


class Zotero:
    def __init__(self, http: Http, base: str = "") -> None:
        self._http = http
        self._service = service("Zotero", "https://api.zotero.org", base, 0.2)

    def pages(self, library: str, since: int = 0) -> Iterator[Page]:
        """The items of "groups/ID" or "users/ID/collections/KEY" that changed after a version; no page if none did."""
        start, first = 0, None
        while first is None or start < first.total:
            reply = self._get(
                library, {"since": str(since), "start": str(start), "limit": str(PAGE)}, since if not start else 0
            )
            if reply.status == 304:
                return
            page = self._page(reply)
            first = first or page
            if page.version != first.version or (not page.items and start < first.total):
                raise ServiceError(self._service.name, "changed while it was being read; run this again")
            yield page
            start += len(page.items)

    def count(self, library: str) -> int:
        return self._page(self._get(library, {"limit": "1"}, 0)).total

    def _get(self, library: str, query: dict[str, str], known_version: int) -> Reply:
        headers = {
            "Zotero-API-Version": "3",
            "Zotero-API-Key": os.environ.get("ZOTERO_API_KEY", ""),
            "If-Modified-Since-Version": str(known_version or ""),
        }
        filled = {name: value for name, value in headers.items() if value}
        return self._http.request(self._service, f"/{library}/items/top", query, headers=filled, expected=[304])

    def _page(self, reply: Reply) -> Page:
        with understood(self._service):
            items = {str(item["key"]): _entry(item["data"]) for item in reply.json()}
            return Page(
                items,
                int(reply.headers.get("last-modified-version", 0)),
                int(reply.headers.get("total-results", len(items))),
            )


def _entry(item: dict[str, Any]) -> Entry | None:
    if item["itemType"] in {"note", "attachment", "annotation"}:
        return None
    record: dict[str, Any] = {
        field: reduced(next(filter(None, map(item.get, names.split())), "")) for field, names in _FIELDS.items()
    }
    for person in item.get("creators", ()):
        if role := "author" if person["creatorType"] in _MAKERS else _ROLES.get(person["creatorType"]):
            parts = {"literal": person.get("name"), "family": person.get("lastName"), "given": person.get("firstName")}
            record.setdefault(role, []).append({part: reduced(text) for part, text in parts.items()})
    # Extra is mostly its owner's jottings, so only the lines that name the work are taken.
    noted = dict(re.findall(r"(?m)^(Citation Key|DOI|PMID|PMCID|arXiv): *(\S+)", item.get("extra", "")))
    record |= {name: value for name, value in noted.items() if name != "Citation Key" and not record.get(name)}
    record |= {
        "id": item.get("citationKey") or noted.get("Citation Key"),
        "type": find_type(item["itemType"]) or "document",
        "abstract": reduced(item.get("abstractNote"), paragraphs=True),
        "keyword": [reduced(tag["tag"]) for tag in item.get("tags", ()) if not tag.get("type")],
    }
    return entry_from(record)
