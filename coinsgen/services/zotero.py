"""The client of Zotero's web API. A key in the variable ZOTERO_API_KEY opens a library that is not public."""

import os
import re
from collections.abc import Iterator
from typing import Any

from msgspec import Struct

from coinsgen.formats.values.types import find_type
from coinsgen.model import Entry
from coinsgen.services.http import Reply, ServiceError, expect_reply_shape
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.remote import clean_markup, entry_from_csl

# Each CSL field, with the names that Zotero gives it in different types of item. The first that has a value is used.
_ZOTERO_FIELDS = {
    "title": ("title", "caseName", "nameOfAct", "subject"),
    "title-short": ("shortTitle",),
    "container-title": (
        "publicationTitle",
        "bookTitle",
        "proceedingsTitle",
        "websiteTitle",
        "blogTitle",
        "encyclopediaTitle",
        "dictionaryTitle",
    ),
    "container-title-short": ("journalAbbreviation",),
    "collection-title": ("series", "seriesTitle"),
    "collection-number": ("seriesNumber",),
    "event-title": ("conferenceName", "meetingName"),
    "publisher": ("publisher", "university", "institution", "repository", "company", "distributor"),
    "publisher-place": ("place",),
    "genre": ("thesisType", "reportType", "presentationType", "manuscriptType", "genre"),
    "number": ("reportNumber", "patentNumber", "archiveID", "number"),
    "issued": ("date", "issueDate"),
    "page": ("pages",),
    "number-of-pages": ("numPages",),
    "version": ("versionNumber",),
    "license": ("rights",),
    "URL": ("url",),
    **{name: (name,) for name in ("volume", "issue", "edition", "language", "DOI", "ISBN", "ISSN", "PMID", "PMCID")},
}
# The CSL role of each of Zotero's creator types. Creators of other types are left out.
_CSL_ROLES = {
    "author": "author",
    "artist": "author",
    "cartographer": "author",
    "director": "author",
    "inventor": "author",
    "performer": "author",
    "podcaster": "author",
    "presenter": "author",
    "programmer": "author",
    "editor": "editor",
    "seriesEditor": "collection-editor",
    "bookAuthor": "container-author",
    "translator": "translator",
    "contributor": "contributor",
}
_NOT_WORKS = frozenset({"note", "attachment", "annotation"})
# A line of the Extra field that identifies the work, such as "PMID: 123". The other lines may be private notes.
_EXTRA_IDENTIFIER = re.compile(r"^(Citation Key|DOI|PMID|PMCID|arXiv): *(\S+)", re.MULTILINE)


class _ItemPage(Struct, frozen=True):
    """One page of a library's items."""

    records: dict[str, FetchedRecord]  # by the item's key
    version: int  # the version of the whole library, which rises with every change
    total: int  # the number of items on all pages


class Zotero(SourceClient):
    """Lists the items of a library or collection. The `list_id` is like "groups/7" or "users/7/collections/KEY"."""

    def request_interval(self) -> float:
        """Return a pause that keeps to five requests a second."""
        return 0.2

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the items that changed after the version in the cursor, or all items if there is no cursor."""
        stored_version = int(query.cursor.get("version", 0))
        if not stored_version:
            return self._fetch_all(query.list_id)
        return self._fetch_changes(query.list_id, stored_version, query.stored_keys)

    def _fetch_all(self, library: str) -> Iterator[FetchedBatch]:
        """Yield every item, and then the complete set of keys with the library's version."""
        keys: set[str] = set()
        version = None
        for page in self._get_pages(library, since=0):
            keys.update(page.records)
            version = page.version
            yield FetchedBatch(page.records)
        if version is not None:
            yield FetchedBatch(all_keys=frozenset(keys), cursor={"version": version})

    def _fetch_changes(self, library: str, since: int, stored_keys: frozenset[str]) -> Iterator[FetchedBatch]:
        """Yield the items that changed after a version, and then the new version. If any item has gone, yield all."""
        keys = set(stored_keys)
        version = None
        for page in self._get_pages(library, since):
            keys.update(page.records)
            version = page.version
            yield FetchedBatch(page.records)
        if version is None:
            return
        # The changes do not mention items that were deleted or left the collection, but the count shows them.
        if self._count_items(library) == len(keys):
            yield FetchedBatch(cursor={"version": version})
        else:
            yield from self._fetch_all(library)

    def _get_pages(self, library: str, since: int) -> Iterator[_ItemPage]:
        """Yield the pages of items that changed after a version, or no page if the library is still at that version."""
        start = 0
        first_page = None
        while first_page is None or start < first_page.total:
            parameters = {"since": str(since), "start": str(start), "limit": str(self.source.batch_size)}
            reply = self._get_items(library, parameters, unless_version=since if start == 0 else 0)
            if reply.status == 304:
                return
            page = self._read_page(reply)
            first_page = first_page or page
            ends_early = not page.records and start < first_page.total
            if ends_early or page.version != first_page.version:
                raise ServiceError(self.service.name, "changed while it was being read; run this again")
            yield page
            start += len(page.records)

    def _count_items(self, library: str) -> int:
        return self._read_page(self._get_items(library, {"limit": "1"})).total

    def _get_items(self, library: str, parameters: dict[str, str], unless_version: int = 0) -> Reply:
        """Request top-level items. The reply has status 304 if the library is still at `unless_version`."""
        headers = {"Zotero-API-Version": "3"}
        if key := os.environ.get("ZOTERO_API_KEY"):
            headers["Zotero-API-Key"] = key
        if unless_version:
            headers["If-Modified-Since-Version"] = str(unless_version)
        return self.http.request(self.service, f"/{library}/items/top", parameters, headers=headers, expected=[304])

    def _read_page(self, reply: Reply) -> _ItemPage:
        with expect_reply_shape(self.service):
            records = {str(item["key"]): FetchedRecord(_read_entry(item["data"])) for item in reply.json()}
            version = int(reply.headers.get("last-modified-version", 0))
            total = int(reply.headers.get("total-results", len(records)))
        return _ItemPage(records, version, total)


def _read_entry(item: dict[str, Any]) -> Entry | None:
    """Return the entry for an item, or None if the item is not a work."""
    if item["itemType"] in _NOT_WORKS:
        return None
    record: dict[str, Any] = {field: _first_filled(item, names) for field, names in _ZOTERO_FIELDS.items()}
    record.update(_read_creators(item))

    extra_identifiers = dict(_EXTRA_IDENTIFIER.findall(item.get("extra", "")))
    extra_key = extra_identifiers.pop("Citation Key", None)
    for field, value in extra_identifiers.items():
        if not record.get(field):
            record[field] = value

    record["id"] = item.get("citationKey") or extra_key
    record["type"] = find_type(item["itemType"]) or "document"
    record["abstract"] = clean_markup(item.get("abstractNote"), paragraphs=True)
    # A tag that has a type was added automatically, and not by the library's owner.
    record["keyword"] = [clean_markup(tag["tag"]) for tag in item.get("tags", ()) if not tag.get("type")]
    return entry_from_csl(record)


def _first_filled(item: dict[str, Any], fields: tuple[str, ...]) -> str:
    """Return the text of the first of the fields that has a value, or an empty string."""
    for field in fields:
        if item.get(field):
            return clean_markup(item[field])
    return ""


def _read_creators(item: dict[str, Any]) -> dict[str, list[dict[str, str]]]:
    """Return the names of an item's creators by their CSL role."""
    names_by_role: dict[str, list[dict[str, str]]] = {}
    for person in item.get("creators", ()):
        role = _CSL_ROLES.get(person["creatorType"])
        if role:
            name = {
                "literal": clean_markup(person.get("name")),
                "family": clean_markup(person.get("lastName")),
                "given": clean_markup(person.get("firstName")),
            }
            names_by_role.setdefault(role, []).append(name)
    return names_by_role
