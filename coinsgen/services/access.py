"""Unpaywall, for a free copy, and DOAJ, for peer review. Neither's silence means "no"."""

from urllib.parse import quote

from coinsgen.model.urls import is_web_url
from coinsgen.services.http import Http, understood
from coinsgen.services.remote import service


class Unpaywall:
    def __init__(self, http: Http, base: str = "") -> None:
        self._http = http
        self._service = service("Unpaywall", "https://api.unpaywall.org/v2", base, 0.1)

    def free_copy(self, doi: str) -> str:
        """Its address, or nothing. Unpaywall answers only those who give a contact address."""
        reply = self._http.request(self._service, f"/{quote(doi)}", {"email": self._http.contact}, expected=[404])
        with understood(self._service):
            best = {} if reply.status == 404 else reply.json()["best_oa_location"] or {}
            address = best.get("url_for_pdf") or best.get("url") or ""
            return address if is_web_url(address) else ""


class Doaj:
    def __init__(self, http: Http, base: str = "") -> None:
        self._http = http
        self._service = service("DOAJ", "https://doaj.org/api/v4", base, 0.5)

    def is_peer_reviewed(self, issn: str) -> bool:
        """False means only that DOAJ does not say so: it lists open-access journals alone."""
        reply = self._http.request(self._service, f"/search/journals/issn:{quote(issn)}")
        with understood(self._service):
            journals = [result["bibjson"] for result in reply.json()["results"]]
            own = [journal for journal in journals if issn in {journal.get("pissn"), journal.get("eissn")}]
            return any(
                "peer" in kind.lower()
                for journal in own
                for kind in journal.get("editorial", {}).get("review_process", ())
            )
