"""ORCID's public API: a person's works. ORCID_TOKEN, if set, is sent as a /read-public token."""

import os
from collections.abc import Sequence
from typing import Any

from msgspec import structs

from coinsgen.bibliography.pipeline import read_documents
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.values.types import find_type
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.text import clean
from coinsgen.services.http import Http, understood
from coinsgen.services.remote import entry_from, reduced, service

BATCH = 100

_TYPES = {
    **dict.fromkeys(("dissertation-thesis", "supervised-student-publication"), "thesis"),
    **dict.fromkeys(("conference-poster", "conference-presentation", "lecture-speech"), "speech"),
    "conference-abstract": "paper-conference",
    "book-review": "review-book",
    "online-resource": "webpage",
}


class Orcid:
    def __init__(self, http: Http, base: str = "") -> None:
        self._http = http
        self._service = service("ORCID", "https://pub.orcid.org/v3.0", base, 0.1)

    def summaries(self, orcid: str) -> dict[str, Entry]:
        """Each work once, by ORCID's put-code. A summary has no authors."""
        listing = self._get(f"/{orcid}/works")
        with understood(self._service):
            preferred = (
                (max(group["work-summary"], key=lambda item: int(item.get("display-index") or 0)), group)
                for group in listing["group"]
            )
            return {
                str(int(item["put-code"])): _entry({**item, "external-ids": group.get("external-ids")})
                for item, group in preferred
            }

    def works(self, orcid: str, codes: Sequence[str]) -> dict[str, Entry]:
        """The full records of up to BATCH works."""
        reply = self._get(f"/{orcid}/works/{','.join(codes)}")
        with understood(self._service):
            return {str(item["work"]["put-code"]): _entry(item["work"]) for item in reply["bulk"] if "work" in item}

    def _get(self, path: str) -> Any:
        token = os.environ.get("ORCID_TOKEN")
        headers = {"Accept": "application/json", **({"Authorization": f"Bearer {token}"} if token else {})}
        return self._http.request(self._service, path, headers=headers).json()


def _at(value: Any, *path: str) -> Any:
    for name in path:
        value = (value or {}).get(name)
    return value


def _entry(work: dict[str, Any]) -> Entry:
    own = [
        item
        for item in _at(work, "external-ids", "external-id") or ()
        if item.get("external-id-relationship") in {"self", None}
    ]
    identified = {item["external-id-type"]: reduced(item["external-id-value"]) for item in reversed(own)}
    people = [
        person
        for person in _at(work, "contributors", "contributor") or ()
        if _at(person, "contributor-attributes", "contributor-role") != "editor"
    ]
    date = (_at(work, "publication-date", part, "value") for part in ("year", "month", "day"))
    kind = str(work.get("type"))
    record = {
        "type": _TYPES.get(kind) or find_type(kind) or "document",
        "title": reduced(_at(work, "title", "title", "value")),
        "subtitle": reduced(_at(work, "title", "subtitle", "value")),
        "author": [reduced(_at(person, "credit-name", "value")) for person in people],
        "container-title": reduced(_at(work, "journal-title", "value")),
        "issued": "-".join(filter(None, date)),
        "URL": reduced(_at(work, "url", "value")),
        **{name: identified.get(name) for name in ("doi", "pmid", "arxiv", "isbn")},
    }
    entry = entry_from(record)
    if _at(work, "citation", "citation-type") == "bibtex":
        document = Document(clean(str(_at(work, "citation", "citation-value"))), "")
        for cited in read_documents([document], ReadOptions(format="bibtex", public=True), Diagnostics())[:1]:
            entry = structs.replace(entry.completed_from(cited), key="", extra=(), links=(), tags=())
    return entry
