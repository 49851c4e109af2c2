"""The client of ORCID's public API, which lists a person's works.

If the variable ORCID_TOKEN is set, it is sent as a /read-public token.
"""

import os
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.services.http import SHAPE_ERRORS, ServiceError, batches, expect_reply_shape
from coinsgen.services.orcid_works import choose_identifiers, read_work
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient


class _WorkSummary(Struct, frozen=True):
    """What the list of a person's works says about one of them."""

    entry: Entry | None = None  # None if the summary cannot be read
    identifiers: dict[str, str] = {}  # by kind


class Orcid(SourceClient):
    """Lists the works of a person. The `list_id` is an ORCID iD, and a work's key is ORCID's "put-code" for it."""

    def request_interval(self) -> float:
        """Return a pause that keeps to ten requests a second."""
        return 0.1

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the works in full, and then every key. Raise ServiceError at the end if any work is incomplete.

        A summary has no authors, and there is no telling which works the registries will miss, so all are fetched.
        """
        summaries, is_whole = self._get_summaries(query.list_id)
        incomplete: list[str] = []
        failure = None
        for codes in batches(list(summaries), self.source.batch_size):
            try:
                works = self._get_full_works(query.list_id, {code: summaries[code] for code in codes})
            except ServiceError as error:
                works, failure = {}, failure or error
            for code in codes:
                if code in works:
                    continue
                incomplete.append(code)
                # A summary must not replace a full record from an earlier run.
                if (entry := summaries[code].entry) and code not in query.stored_keys:
                    works[code] = entry
            yield FetchedBatch({code: FetchedRecord(entry) for code, entry in works.items()})
        if is_whole:
            yield FetchedBatch(all_keys=frozenset(summaries))
        else:
            incomplete.append("a work without a put-code")
        if incomplete:
            raise failure or self._incomplete_list_error(incomplete)

    def _get_summaries(self, orcid: str) -> tuple[dict[str, _WorkSummary], bool]:
        """Return each of the person's works once, by put-code, and whether every work had one."""
        with expect_reply_shape(self.service):
            groups = list(self._get(f"/{orcid}/works")["group"])
        summaries = {}
        is_whole = True
        for group in groups:
            try:
                # A group holds the versions of one work. The person prefers the one with the highest display index.
                preferred = max(group["work-summary"], key=_display_index)
                code = str(int(preferred["put-code"]))
            except SHAPE_ERRORS:
                is_whole = False
                continue
            summaries[code] = _WorkSummary()
            with suppress(*SHAPE_ERRORS):  # the full record may yet be readable
                identifiers = choose_identifiers(preferred, group)
                summaries[code] = _WorkSummary(read_work(preferred, identifiers), identifiers)
        return summaries, is_whole

    def _get_full_works(self, orcid: str, summaries: Mapping[str, _WorkSummary]) -> dict[str, Entry]:
        """Return the full records by put-code, without those that cannot be read or for which ORCID sends an error."""
        with expect_reply_shape(self.service):
            items = list(self._get(f"/{orcid}/works/{','.join(summaries)}")["bulk"])
        works = {}
        for item in items:
            with suppress(*SHAPE_ERRORS):
                work = item["work"]
                code = str(work["put-code"])
                identifiers = summaries[code].identifiers or choose_identifiers(work, {"work-summary": []})
                works[code] = read_work(work, identifiers)
        return works

    def _get(self, path: str) -> Any:
        headers = {"Accept": "application/json"}
        if token := os.environ.get("ORCID_TOKEN"):
            headers["Authorization"] = f"Bearer {token}"
        return self.http.request(self.service, path, headers=headers).json()


def _display_index(version: dict[str, Any]) -> int:
    index = str(version.get("display-index"))
    return int(index) if index.isdecimal() else 0
