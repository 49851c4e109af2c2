"""The clients of Unpaywall, which finds free copies of works, and of DOAJ, which says that a journal is peer reviewed.

Neither service is complete, so when one has no answer, that means "unknown" and not "no".
"""

from collections.abc import Iterator
from typing import Any
from urllib.parse import quote

from coinsgen.model.urls import is_web_url
from coinsgen.services.http import expect_reply_shape
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient


class Unpaywall(SourceClient):
    """Finds a free copy of a work by its DOI. Unpaywall answers only if the HTTP client has a contact e-mail."""

    def request_interval(self) -> float:
        """Return a pause that keeps to ten requests a second."""
        return 0.1

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the fact `url` for each DOI that has a free copy."""
        for doi in query.identifiers:
            if url := self.free_copy(doi):
                yield FetchedBatch({doi: FetchedRecord(facts={"url": url})})

    def free_copy(self, doi: str) -> str:
        """Return the URL of the best free copy, preferably a PDF, or an empty string if none is known."""
        reply = self.http.request(self.service, f"/{quote(doi)}", {"email": self.http.contact}, expected=[404])
        if reply.status == 404:
            return ""
        with expect_reply_shape(self.service):
            location = reply.json()["best_oa_location"] or {}
            url = location.get("url_for_pdf") or location.get("url") or ""
            return url if is_web_url(url) else ""


class Doaj(SourceClient):
    """Asks the Directory of Open Access Journals about a journal by its ISSN."""

    def request_interval(self) -> float:
        """Return a pause that keeps to two requests a second."""
        return 0.5

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the fact `reviewed` for each ISSN of a peer-reviewed journal."""
        for issn in query.identifiers:
            if self.is_peer_reviewed(issn):
                yield FetchedBatch({issn: FetchedRecord(facts={"reviewed": True})})

    def is_peer_reviewed(self, issn: str) -> bool:
        """Return whether DOAJ says that the journal is peer reviewed. It lists open-access journals only."""
        reply = self.http.request(self.service, f"/search/journals/issn:{quote(issn)}")
        with expect_reply_shape(self.service):
            journals = [result["bibjson"] for result in reply.json()["results"]]
            matching = [journal for journal in journals if issn in {journal.get("pissn"), journal.get("eissn")}]
            return any(map(_has_peer_review, matching))


def _has_peer_review(journal: dict[str, Any]) -> bool:
    processes = journal.get("editorial", {}).get("review_process", ())
    return any("peer" in process.lower() for process in processes)
