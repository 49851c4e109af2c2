"""The client of Crossref, which finds works by DOI or by description, with their retractions and corrections."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any
from urllib.parse import quote

from msgspec import structs

from coinsgen.bibliography.normalizing import first_surname, title_words
from coinsgen.model import Entry
from coinsgen.services.crossref_records import read_record
from coinsgen.services.http import SHAPE_ERRORS, Http, ServiceError, expect_reply_shape
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.registry import RemoteSource

# After this many unknown DOIs with one prefix, and at each doubling, Crossref is asked whose prefix it is.
_MISSES_BEFORE_ASKING_AGENCY = 4
# "Bad request" and "URI too long", with which Crossref refuses a whole filter because of one odd DOI.
_FILTER_REFUSED = frozenset({400, 414})
# The share of a registered title's words that a citation must have for its DOI to be believed. A higher share
# refuses citations that leave out a subtitle, and a lower one accepts mistyped DOIs.
_MIN_TITLE_OVERLAP = 0.6
# How many search results are compared with a citation. The right work is not always the first.
_SEARCH_RESULTS = 5
# A work may appear online in one year and in print in the next.
_MAX_YEARS_APART = 1


class Crossref(SourceClient):
    """Looks up works by their DOIs, and searches for the work that a citation describes."""

    def __init__(self, http: Http, source: RemoteSource, url: str = "") -> None:
        super().__init__(http, source, url)
        self._lists = structs.replace(self.service, lane="lists", interval=0.35 if http.contact else 1.0)
        self._misses: Counter[str] = Counter()  # by DOI prefix
        self._foreign_prefixes: set[str] = set()  # those that belong to another agency

    def request_interval(self) -> float:
        """Return the pause between requests for single works, which is shorter for users who give a contact e-mail."""
        return 0.1 if self.http.contact else 0.2

    def interval_after(self, batch_size: int) -> float:
        """Return the pause after a batch. Several DOIs are asked for as a list, for which the pace is slower."""
        return self._lists.interval if batch_size > 1 else self.service.interval

    def max_connections(self) -> int:
        """Return Crossref's limit, which is higher for users who give a contact e-mail."""
        return 3 if self.http.contact else 1

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the works and their notices, each under the DOI that was asked for, in lower case."""
        dois = [doi.lower() for doi in query.identifiers]
        # A comma would end the DOI in a filter, so such a DOI needs a request of its own.
        found = self._filter_by_dois([doi for doi in dois if "," not in doi])
        yield FetchedBatch(found)
        # A filter does not match a DOI that is an alias of another. Only a request of its own is redirected.
        yield from self._ask_singly([doi for doi in dois if doi not in found], self._get_missed_work)

    def confirm(self, entry: Entry) -> Entry | None:
        """Return Crossref's record of the work that the entry describes, or None if no record is surely that work."""
        if entry.doi:
            record = self._get_work(entry.doi)
            if record and record.entry and _title_agrees(entry, record.entry):
                return record.entry
        if not entry.title:
            return None
        matches = [result for result in self._search(entry) if _is_same_work(entry, result)]
        of_same_year = [match for match in matches if match.issued.year == entry.issued.year]
        return next(iter(of_same_year or matches), None)

    def _get_missed_work(self, doi: str) -> FetchedRecord | None:
        """Ask for one work, unless its prefix has turned out to be another agency's, as all of Zenodo's DOIs are."""
        prefix = doi.partition("/")[0]
        if prefix in self._foreign_prefixes:
            return None
        record = self._get_work(doi)
        if record is None:
            self._misses[prefix] += 1
            misses = self._misses[prefix]
            if misses >= _MISSES_BEFORE_ASKING_AGENCY and misses.bit_count() == 1 and self._is_foreign(doi):
                self._foreign_prefixes.add(prefix)
        return record

    def _is_foreign(self, doi: str) -> bool:
        """Return whether Crossref says that another agency registered the DOI."""
        with suppress(ServiceError, *SHAPE_ERRORS):  # the answer only saves requests
            reply = self.http.request(self.service, f"/works/{quote(doi)}/agency")
            return bool(reply.json()["message"]["agency"]["id"].lower() != "crossref")
        return False

    def _get_work(self, doi: str) -> FetchedRecord | None:
        reply = self.http.request(self.service, f"/works/{quote(doi)}", expected=[404])
        if reply.status == 404:
            return None
        with expect_reply_shape(self.service):
            return read_record(reply.json()["message"])

    def _filter_by_dois(self, dois: Sequence[str]) -> dict[str, FetchedRecord]:
        """Ask for all the DOIs in one request. If Crossref refuses that, ask for each half separately.

        A lone DOI is left out, since a request of its own is quicker.
        """
        if len(dois) <= 1:
            return {}
        parameters = {"filter": ",".join(f"doi:{doi}" for doi in dois), "rows": str(len(dois))}
        try:
            records = self._list_works(parameters)
        except ServiceError as error:
            if error.status not in _FILTER_REFUSED:
                raise
            half = len(dois) // 2
            return self._filter_by_dois(dois[:half]) | self._filter_by_dois(dois[half:])
        return {doi: records[doi] for doi in dois if doi in records}

    def _search(self, entry: Entry) -> list[Entry]:
        """Return the works that Crossref finds most similar to the entry, best first."""
        surname = entry.creators[0].surname if entry.creators else ""
        terms = (entry.title.plain, surname, entry.container_title.plain, str(entry.issued.year or ""))
        parameters = {"query.bibliographic": " ".join(filter(None, terms)), "rows": str(_SEARCH_RESULTS)}
        return [record.entry for record in self._list_works(parameters).values() if record.entry]

    def _list_works(self, parameters: dict[str, str]) -> dict[str, FetchedRecord]:
        """Return the works of a list by DOI in lower case, without those that cannot be read."""
        reply = self.http.request(self._lists, "/works", parameters)
        with expect_reply_shape(self.service):
            items: list[Any] = list(reply.json()["message"]["items"])
        records = {}
        for item in items:
            with suppress(*SHAPE_ERRORS):
                records[item["DOI"].lower()] = read_record(item)
        return records


def _title_agrees(cited: Entry, registered: Entry) -> bool:
    """Return whether a citation has no title, or has most words of the title that is registered for its DOI."""
    if not cited.title:
        return True
    # In a citation that was parsed from text, a word of the title may have been taken for the author.
    cited_words = {*title_words(cited), first_surname(cited)}
    registered_words = title_words(registered)
    shared = [word for word in registered_words if word in cited_words]
    return len(shared) >= len(registered_words) * _MIN_TITLE_OVERLAP


def _is_same_work(cited: Entry, result: Entry) -> bool:
    """Return whether a search result is the cited work. A search always finds something, so a title is not enough."""
    if "".join(title_words(cited)) != "".join(title_words(result)):
        return False
    if (cited.type == "article") != (result.type == "article"):  # only one of them is a preprint
        return False
    if cited.issued.year and result.issued.year and abs(cited.issued.year - result.issued.year) > _MAX_YEARS_APART:
        return False
    if cited.creators:
        return first_surname(cited) == first_surname(result)
    return bool(cited.volume) and cited.volume == result.volume
