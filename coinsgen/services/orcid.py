"""The client of ORCID's public API, which lists a person's works.

If the variable ORCID_TOKEN is set, it is sent as a /read-public token.
"""

import os
from collections.abc import Iterator, Sequence
from typing import Any

from msgspec import structs

from coinsgen.bibliography.pipeline import read_bibliography
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.values.types import find_type
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.text import clean
from coinsgen.services.http import batches, expect_reply_shape
from coinsgen.services.identifying import identifier_of
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.remote import clean_markup, entry_from_csl

# ORCID's types of work that `find_type` does not know by the same name.
_CSL_TYPES = {
    "dissertation-thesis": "thesis",
    "supervised-student-publication": "thesis",
    "conference-poster": "speech",
    "conference-presentation": "speech",
    "lecture-speech": "speech",
    "conference-abstract": "paper-conference",
    "book-review": "review-book",
    "online-resource": "webpage",
}


class Orcid(SourceClient):
    """Lists the works of a person. The `list_id` is an ORCID iD, and a work's key is ORCID's "put-code" for it."""

    def request_interval(self) -> float:
        """Return a pause that keeps to ten requests a second."""
        return 0.1

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the summary of each work that has an identifier, and then the full records of the other works.

        A summary has no authors. That is enough for a work that another source can look up by its identifier.
        """
        summaries = self._get_summaries(query.list_id)
        identified = {code: FetchedRecord(entry) for code, entry in summaries.items() if identifier_of(entry)}
        yield FetchedBatch(identified, all_keys=frozenset(summaries))

        unidentified = [code for code in summaries if code not in identified]
        for codes in batches(unidentified, self.source.batch_size):
            full_works = self._get_full_works(query.list_id, codes)
            records = {}
            for code in codes:
                if code in full_works:
                    records[code] = FetchedRecord(full_works[code])
                elif code not in query.stored_keys:  # a summary must not replace a full record from an earlier run
                    records[code] = FetchedRecord(summaries[code])
            yield FetchedBatch(records)

    def _get_summaries(self, orcid: str) -> dict[str, Entry]:
        """Return each of the person's works once, by put-code."""
        listing = self._get(f"/{orcid}/works")
        summaries = {}
        with expect_reply_shape(self.service):
            # A group holds the versions of one work. The person prefers the one with the highest display index.
            for group in listing["group"]:
                preferred = max(group["work-summary"], key=lambda version: int(version.get("display-index") or 0))
                code = str(int(preferred["put-code"]))
                summaries[code] = _read_work({**preferred, "external-ids": group.get("external-ids")})
        return summaries

    def _get_full_works(self, orcid: str, codes: Sequence[str]) -> dict[str, Entry]:
        """Return the full records by put-code. A work for which ORCID sends an error is left out."""
        reply = self._get(f"/{orcid}/works/{','.join(codes)}")
        with expect_reply_shape(self.service):
            works = [item["work"] for item in reply["bulk"] if "work" in item]
            return {str(work["put-code"]): _read_work(work) for work in works}

    def _get(self, path: str) -> Any:
        headers = {"Accept": "application/json"}
        if token := os.environ.get("ORCID_TOKEN"):
            headers["Authorization"] = f"Bearer {token}"
        return self.http.request(self.service, path, headers=headers).json()


def _value_at(value: Any, *path: str) -> Any:
    """Return `value[path[0]][path[1]]...`, or None if any step is missing or null."""
    for name in path:
        value = (value or {}).get(name)
    return value


def _read_work(work: dict[str, Any]) -> Entry:
    """Return the entry for a summary or a full record."""
    kind = str(work.get("type"))
    date_parts = [_value_at(work, "publication-date", part, "value") for part in ("year", "month", "day")]
    identifiers = _read_identifiers(work)
    record = {
        "type": _CSL_TYPES.get(kind) or find_type(kind) or "document",
        "title": clean_markup(_value_at(work, "title", "title", "value")),
        "subtitle": clean_markup(_value_at(work, "title", "subtitle", "value")),
        "author": _read_authors(work),
        "container-title": clean_markup(_value_at(work, "journal-title", "value")),
        "issued": "-".join(filter(None, date_parts)),
        "URL": clean_markup(_value_at(work, "url", "value")),
        "doi": identifiers.get("doi"),
        "pmid": identifiers.get("pmid"),
        "arxiv": identifiers.get("arxiv"),
        "isbn": identifiers.get("isbn"),
    }
    entry = entry_from_csl(record)
    if _value_at(work, "citation", "citation-type") == "bibtex":
        return _complete_from_bibtex(entry, str(_value_at(work, "citation", "citation-value")))
    return entry


def _read_identifiers(work: dict[str, Any]) -> dict[str, str]:
    """Return the work's first identifier of each kind, leaving out those of the book or journal that it is part of."""
    identifiers: dict[str, str] = {}
    for item in _value_at(work, "external-ids", "external-id") or ():
        if item.get("external-id-relationship") in {"self", None}:
            identifiers.setdefault(item["external-id-type"], clean_markup(item["external-id-value"]))
    return identifiers


def _read_authors(work: dict[str, Any]) -> list[str]:
    """Return the names of all contributors except the editors."""
    names = []
    for person in _value_at(work, "contributors", "contributor") or ():
        if _value_at(person, "contributor-attributes", "contributor-role") != "editor":
            names.append(clean_markup(_value_at(person, "credit-name", "value")))
    return names


def _complete_from_bibtex(entry: Entry, bibtex: str) -> Entry:
    """Fill the entry's empty fields from a BibTeX citation, without its key, unknown fields, links and tags."""
    options = ReadOptions(format="bibtex", public=True)
    cited = read_bibliography([Document(clean(bibtex), "")], options, Diagnostics()).works
    if not cited:
        return entry
    return structs.replace(entry.completed_from(cited[0]), key="", extra=(), links=(), tags=())
