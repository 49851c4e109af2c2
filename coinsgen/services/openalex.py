"""The client of OpenAlex, which lists the works of an institution or an author.

A key in the variable OPENALEX_API_KEY gives a larger daily budget of requests.
"""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from msgspec import Struct

from coinsgen.services.http import Reply, ServiceError, expect_reply_shape
from coinsgen.services.openalex_works import FIELDS, read_work, work_key
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient

_FIRST_PAGE = "*"
# A list gives no more than this many of a work's authors.
_MAX_LISTED_AUTHORS = 100
# OpenAlex often dates a work by its appearance online, and the DOI's registry by the printed issue.
_YEARS_OF_MARGIN = 1
# The index changes while it is paged, so the total is not exact. A list that ends below this share of it broke off.
_MIN_SHARE_OF_TOTAL = 0.9


class BudgetSpentError(ServiceError):
    """The day's requests are used up. The list can go on from its stored cursor once the budget is renewed."""

    def __init__(self, service: str) -> None:
        super().__init__(service, "allows no more requests today")


class _WorkPage(Struct, frozen=True):
    """One page of a list."""

    works: dict[str, dict[str, Any]]  # by their bare ids
    size: int  # the number of its results, with any that have no id
    next_cursor: str  # empty after the last page
    total: int  # the number of works on all pages


class OpenAlex(SourceClient):
    """Lists works. The `list_id` is pairs of a name and a value, such as "ror/05gq02987/from/2020".

    The names are "ror", "institution" or "author", and then any of "with" (subunits), "corpus", "from" and "to".
    """

    _is_budget_spent = False

    def request_interval(self) -> float:
        """Return a pause that keeps to 50 requests a second, which is half the limit."""
        return 0.02

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield each page with a cursor from which a later run can go on, and the last with every key of the list."""
        parameters = self._list_parameters(query.list_id)
        cursor = query.cursor
        page = self._resume(parameters, cursor["next"]) if cursor.get("next") else None
        if page is None:
            cursor = {"next": _FIRST_PAGE, "received": 0, "unseen": sorted(query.stored_keys)}
            page = self._get_page(parameters, _FIRST_PAGE)

        # "unseen" has the stored works that no page has listed yet. Those that remain at the end have left the list.
        keys = set(query.stored_keys)
        used_cursors = {cursor["next"]}
        while True:
            records = self._read_page(page, query.stored_keys)
            keys.update(records)
            unseen = [key for key in cursor.get("unseen", ()) if key not in page.works]
            received = cursor.get("received", 0) + page.size
            if not page.next_cursor or page.next_cursor in used_cursors:
                break
            used_cursors.add(page.next_cursor)
            cursor = {"next": page.next_cursor, "received": received, "unseen": unseen}
            yield FetchedBatch(records, cursor=cursor)
            page = self._get_page(parameters, page.next_cursor)

        yield FetchedBatch(records, cursor={})
        if received < page.total * _MIN_SHARE_OF_TOTAL:
            raise ServiceError(self.service.name, f"ended a list of {page.total:,} works after {received:,}")
        yield FetchedBatch(all_keys=frozenset(keys.difference(unseen)))

    def _list_parameters(self, list_id: str) -> dict[str, str]:
        """Return the query that every page of a list has."""
        segments = list_id.split("/")
        terms = dict(zip(segments[::2], segments[1::2], strict=True))
        filters = [self._owner_filter(terms), "type:!paratext"]
        if "from" in terms:
            filters.append(f"publication_year:>{int(terms['from']) - _YEARS_OF_MARGIN - 1}")
        if "to" in terms:
            filters.append(f"publication_year:<{int(terms['to']) + _YEARS_OF_MARGIN + 1}")
        parameters = {"filter": ",".join(filters), "per_page": str(self.source.batch_size), "select": FIELDS}
        if "corpus" in terms:
            parameters["corpus"] = terms["corpus"]
        return parameters

    def _owner_filter(self, terms: Mapping[str, str]) -> str:
        """Return the filter that says whose works are listed."""
        if "author" in terms:
            return f"authorships.author.id:{terms['author']}"
        if terms.get("with") == "subunits":
            return f"authorships.institutions.lineage:{terms.get('institution') or self._id_of_ror(terms['ror'])}"
        if "ror" in terms:
            return f"authorships.institutions.ror:{terms['ror']}"
        return f"authorships.institutions.id:{terms['institution']}"

    def _id_of_ror(self, ror: str) -> str:
        reply = self._get(f"/institutions/ror:{ror}", {"select": "id"}, expected=[404])
        if reply.status == 404:
            raise ServiceError(self.service.name, f"knows no institution with the ROR id {ror}")
        with expect_reply_shape(self.service):
            return str(reply.json()["id"].rpartition("/")[2])

    def _resume(self, parameters: Mapping[str, str], cursor: str) -> _WorkPage | None:
        """Return the page at which an earlier run stopped, or None if OpenAlex no longer takes its cursor."""
        try:
            return self._get_page(parameters, cursor)
        except ServiceError as error:
            if error.status == 400:
                return None
            raise

    def _get_page(self, parameters: Mapping[str, str], cursor: str) -> _WorkPage:
        if self._is_budget_spent:
            raise BudgetSpentError(self.service.name)
        content = self._get("/works", {**parameters, "cursor": cursor}).json()
        with expect_reply_shape(self.service):
            works = {}
            for work in content["results"]:
                with suppress(KeyError, TypeError, ValueError):  # a work without an id cannot be stored
                    works[work_key(work)] = work
            next_cursor = content["meta"]["next_cursor"] if content["results"] else None
            return _WorkPage(works, len(content["results"]), str(next_cursor or ""), int(content["meta"]["count"]))

    def _read_page(self, page: _WorkPage, stored_keys: frozenset[str]) -> dict[str, FetchedRecord]:
        """Return the page's records. One that cannot be read has no entry, and never replaces a stored one."""
        records = {}
        for key, work in page.works.items():
            if work.get("is_paratext"):  # such as a cover or a table of contents
                records[key] = FetchedRecord()
                continue
            try:
                with expect_reply_shape(self.service):
                    record = self._read_with_all_authors(key, work)
            except BudgetSpentError:
                raise
            except ServiceError:
                record = FetchedRecord(facts={"unreadable": True})
            is_whole = record.entry is not None and not record.entry.more_authors
            if is_whole or key not in stored_keys:
                records[key] = record
        return records

    def _read_with_all_authors(self, key: str, work: dict[str, Any]) -> FetchedRecord:
        """Read a work, and ask for it alone if the list may have cut its authors. Failing that, mark them as cut."""
        if len(work.get("authorships") or ()) < _MAX_LISTED_AUTHORS:
            return read_work(work)
        try:
            return read_work(self._get(f"/works/{key}", {"select": FIELDS}).json())
        except BudgetSpentError:
            raise
        except ServiceError:
            return read_work(work, more_authors=True)

    def _get(self, path: str, query: Mapping[str, str], expected: Sequence[int] = ()) -> Reply:
        """Send a request, and note whether it was the last that today's budget allows."""
        key = os.environ.get("OPENALEX_API_KEY", "").strip()
        headers = {"Authorization": f"Bearer {key}"} if key else {}  # a blank key would be refused
        try:
            reply = self.http.request(self.service, path, query, headers=headers, expected=expected)
        except ServiceError as error:
            # The limit on requests a second is also a 429, but it would not have outlasted the retries.
            if error.status == 429:
                self._is_budget_spent = True
                raise BudgetSpentError(self.service.name) from None
            raise
        with suppress(KeyError, ValueError):
            self._is_budget_spent = float(reply.headers["x-ratelimit-remaining"]) < 1
        return reply
