"""The client of doi.org, which leads to the CSL-JSON of a DOI at whichever agency registered it."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any
from urllib.parse import quote

import httpx
from msgspec import structs

from coinsgen.formats.values.types import find_type
from coinsgen.model.entry import TYPES
from coinsgen.services import crossref_records
from coinsgen.services.addresses import is_public, origin_of, resolve_host
from coinsgen.services.http import REDIRECT_STATUSES, Reply, Service, ServiceError, expect_reply_shape
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.remote import as_list, clean_deposited, clean_markup, entry_from_csl, read_count

_ACCEPT = {"Accept": "application/vnd.citationstyles.csl+json"}
# "No metadata", "no such DOI", "not in this format" and "gone".
_NO_RECORD = (204, 404, 406, 410)
_MAX_REDIRECTS = 5
# Only these fields are read, so that no agency can set an entry's key, links or other fields of the site's own.
_TEXT_FIELDS = """title subtitle container-title container-title-short collection-title collection-number event-title
    event-place publisher publisher-place genre edition version volume issue number page language""".split()
_NAME_PARTS = ("family", "given", "suffix", "literal", "non-dropping-particle", "dropping-particle")


class DoiOrg(SourceClient):
    """Looks up works by their DOIs, for the agencies that have no client here, such as mEDRA and JaLC."""

    def request_interval(self) -> float:
        """Return a pause that keeps to five requests a second."""
        return 0.2

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the work for each DOI whose agency serves CSL-JSON."""
        for batch in self._ask_singly(query.identifiers, self._get_work):
            is_undescribed = any(record.entry is None for record in batch.records.values())
            yield FetchedBatch(undescribed=frozenset(batch.records)) if is_undescribed else batch

    def _get_work(self, doi: str) -> FetchedRecord | None:
        """Return None if there is no such DOI, and an empty record if there is one but it has no metadata."""
        reply = self._negotiate(doi)
        if reply.status == 404 and reply.service == self.service.name:
            return None
        if reply.status in _NO_RECORD:
            return FetchedRecord()
        # For an agency that serves no metadata, doi.org leads to the work's own web page.
        if reply.service != self.service.name and not reply.body.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{"):
            return FetchedRecord()
        with expect_reply_shape(self.service):
            return _read_record(reply.json(), doi)

    def _negotiate(self, doi: str) -> Reply:
        """Ask for the DOI, and follow the redirects one by one so that each is checked. Return the last reply."""
        service = structs.replace(self.service, base=f"{self.service.base}/{quote(doi)}")
        for _ in range(_MAX_REDIRECTS + 1):
            reply = self.http.request(service, headers=_ACCEPT, expected=(*_NO_RECORD, *REDIRECT_STATUSES))
            if reply.status not in REDIRECT_STATUSES:
                return reply
            try:
                service = self._service_at(httpx.URL(service.base).join(reply.headers["location"]))
            except (KeyError, ValueError, httpx.InvalidURL):
                raise ServiceError(self.service.name, "redirects to a malformed address") from None
        raise ServiceError(self.service.name, "redirects in a circle")

    def _service_at(self, url: httpx.URL) -> Service:
        """Return the service that a redirect leads to, with a pace of its own. Raise ServiceError if it is unsafe."""
        host = url.raw_host.decode()
        addresses: tuple[str, ...] = ()
        if not self._is_chosen(url):
            if url.scheme != "https" or url.userinfo or not host:
                raise ServiceError(self.service.name, "redirects to an address that is not plain https")
            addresses = resolve_host(host)
            if not addresses:
                raise ServiceError(self.service.name, f"redirects to {host}, which cannot be found")
            if not all(map(is_public, addresses)):
                raise ServiceError(self.service.name, f"redirects to {host}, which is a private address")
        return Service(f"{host} (by way of {self.service.name})", str(url), self.service.interval, addresses=addresses)

    def _is_chosen(self, url: httpx.URL) -> bool:
        """Return whether one of the user's own settings names the URL's server."""
        for chosen in self.http.chosen_urls:
            with suppress(ValueError, httpx.InvalidURL):
                if origin_of(httpx.URL(chosen)) == origin_of(url):
                    return True
        return False


def _read_record(item: dict[str, Any], doi: str) -> FetchedRecord:
    if not item["title"]:
        raise ValueError("the record has no title")
    if item.get("source") == "Crossref":  # its CSL keeps the types and fields of its own format
        return crossref_records.read_record(item)
    kind = str(item.get("type"))
    record: dict[str, Any] = {
        field: clean_deposited(next(iter(as_list(item.get(field))), "")) for field in _TEXT_FIELDS
    }
    record |= {role: list(map(_read_name, as_list(item.get(role)))) for role in ("author", "editor", "translator")}
    record |= {field: list(map(clean_markup, as_list(item.get(field)))) for field in ("ISBN", "ISSN")}
    record |= {
        "type": kind if kind in TYPES else crossref_records.CSL_TYPES.get(kind) or find_type(kind) or "document",
        "issued": _read_date(item.get("issued") or {}),
        "DOI": clean_markup(item.get("DOI")) or doi,
        "abstract": clean_deposited(item.get("abstract"), paragraphs=True),
    }
    return FetchedRecord(entry_from_csl(record), citations=read_count(item.get("is-referenced-by-count")))


def _read_name(person: dict[str, Any]) -> dict[str, str]:
    parts = {"literal": person.get("name"), **person}
    return {part: clean_markup(parts[part]) for part in _NAME_PARTS if parts.get(part)}


def _read_date(date: dict[str, Any]) -> str:
    parts = next(iter(as_list(date.get("date-parts"))), ())
    return "-".join(str(part) for part in as_list(parts) if part) or clean_markup(
        date.get("raw") or date.get("literal")
    )
