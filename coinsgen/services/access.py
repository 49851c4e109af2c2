"""The clients of Unpaywall, which finds free copies of works, and of DOAJ, which says that a journal is peer reviewed.

A "no" is a record whose facts say so, and replaces an older "yes". An identifier that gets no record is unknown.
"""

from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

from coinsgen.model.urls import is_web_url
from coinsgen.services.http import expect_reply_shape
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient

_VERSIONS = ("publishedVersion", "acceptedVersion", "submittedVersion")


class Unpaywall(SourceClient):
    """Finds a free copy of a work by its DOI. Unpaywall answers only if the HTTP client has a contact e-mail."""

    refusals = frozenset({401, 422})  # 422 is for an e-mail address that it does not accept

    def request_interval(self) -> float:
        """Return a pause that keeps to ten requests a second."""
        return 0.1

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the facts `url` and `version` for each DOI that Unpaywall knows. Both are empty if no copy is free."""
        return self._ask_singly(query.identifiers, self._get_copy)

    def free_copy(self, doi: str) -> str:
        """Return the URL of the best free copy, preferably a PDF, or an empty string if none is known."""
        record = self._get_copy(doi)
        return str(record.facts["url"]) if record else ""

    def _get_copy(self, doi: str) -> FetchedRecord | None:
        reply = self.http.request(self.service, f"/{quote(doi)}", {"email": self.http.contact}, expected=[404])
        if reply.status == 404:
            return None
        with expect_reply_shape(self.service):
            work = reply.json()
            location = {} if work.get("is_oa") is False else work["best_oa_location"] or {}
            urls = (location.get(field) or "" for field in ("url_for_pdf", "url", "url_for_landing_page"))
            url = next(filter(is_web_url, urls), "")
            version = location["version"] if url and location.get("version") in _VERSIONS else ""
        return FetchedRecord(facts={"url": url, "version": version})


class Doaj(SourceClient):
    """Asks the Directory of Open Access Journals about a journal by its ISSN."""

    def request_interval(self) -> float:
        """Return a pause that keeps to two requests a second."""
        return 0.5

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the fact `reviewed` for each ISSN. It is false for a journal that DOAJ does not list, or no longer."""
        return self._ask_singly(
            query.identifiers, lambda issn: FetchedRecord(facts={"reviewed": self.is_peer_reviewed(issn)})
        )

    def is_peer_reviewed(self, issn: str) -> bool:
        """Return whether DOAJ says that the journal is peer reviewed. It lists open-access journals only."""
        reply = self.http.request(self.service, f"/search/journals/issn:{quote(issn)}")
        with expect_reply_shape(self.service):
            journals = [result["bibjson"] for result in reply.json()["results"]]
            matching = [journal for journal in journals if issn in {journal.get("pissn"), journal.get("eissn")}]
            return any(map(_has_peer_review, matching))


def _has_peer_review(journal: dict[str, Any]) -> bool:
    processes = (journal.get("editorial") or {}).get("review_process") or ()
    return any("peer" in process.lower() for process in processes)
