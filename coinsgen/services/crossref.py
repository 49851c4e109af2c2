"""The client of Crossref, which finds works by DOI or by description, with their retractions and corrections."""

from collections.abc import Iterator, Sequence
from typing import Any
from urllib.parse import quote

from coinsgen.bibliography.normalizing import first_surname, title_words
from coinsgen.model import Entry, identifiers
from coinsgen.services.http import ServiceError, expect_reply_shape
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, Notice, SourceClient
from coinsgen.services.remote import clean_markup, entry_from_csl

# Crossref's types of work that the CSL reader does not know by the same name.
_CSL_TYPES = {
    "book-part": "chapter",
    "book-section": "chapter",
    "reference-book": "book",
    "book-set": "book",
    "proceedings": "book",
    "reference-entry": "entry-encyclopedia",
    "posted-content": "article",
    "peer-review": "review",
    "report-component": "report",
}
# The first of these dates that a work has is its date of publication.
_DATE_FIELDS = ("published-print", "issued", "posted", "approved")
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

    def request_interval(self) -> float:
        """Return the pause between requests, which is shorter for users who give a contact e-mail."""
        return 0.35 if self.http.contact else 1.0

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the works and their notices, each under its DOI in lower case."""
        yield FetchedBatch(self._get_works(query.identifiers))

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

    def _get_works(self, dois: Sequence[str]) -> dict[str, FetchedRecord]:
        """Return the works by DOI in lower case, in as few requests as possible."""
        # A comma would end the DOI in a filter, so such a DOI needs a request of its own.
        together = [doi for doi in dois if "," not in doi] if len(dois) > 1 else []
        records = {}
        for doi in dois:
            if doi in together:
                continue
            if record := self._get_work(doi):
                records[doi.lower()] = record
        if together:
            records.update(self._filter_by_dois(together))
        return records

    def _get_work(self, doi: str) -> FetchedRecord | None:
        reply = self.http.request(self.service, f"/works/{quote(doi)}", expected=[404])
        if reply.status == 404:
            return None
        with expect_reply_shape(self.service):
            return _read_record(reply.json()["message"])

    def _filter_by_dois(self, dois: Sequence[str]) -> dict[str, FetchedRecord]:
        """Ask for all the DOIs in one request. If Crossref refuses that, ask for each half separately."""
        parameters = {"filter": ",".join(f"doi:{doi}" for doi in dois), "rows": str(len(dois))}
        try:
            records = self._list_works(parameters)
        except ServiceError as error:
            if error.status not in _FILTER_REFUSED:
                raise
            half = len(dois) // 2
            return self._get_works(dois[:half]) | self._get_works(dois[half:])
        return {record.entry.doi.lower(): record for record in records if record.entry}

    def _search(self, entry: Entry) -> list[Entry]:
        """Return the works that Crossref finds most similar to the entry, best first."""
        surname = entry.creators[0].surname if entry.creators else ""
        terms = (entry.title.plain, surname, entry.container_title.plain, str(entry.issued.year or ""))
        parameters = {"query.bibliographic": " ".join(filter(None, terms)), "rows": str(_SEARCH_RESULTS)}
        return [record.entry for record in self._list_works(parameters) if record.entry]

    def _list_works(self, parameters: dict[str, str]) -> list[FetchedRecord]:
        reply = self.http.request(self.service, "/works", parameters)
        with expect_reply_shape(self.service):
            return [_read_record(item) for item in reply.json()["message"]["items"]]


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


def _read_record(item: dict[str, Any]) -> FetchedRecord:
    """Return the work in one item of a reply, with its notices in sorted order."""
    updates = item.get("updated-by", ())
    notices = {Notice(str(update["type"]), identifiers.find_doi(update["DOI"])) for update in updates}
    return FetchedRecord(_read_entry(item), tuple(sorted(notices)))


def _read_entry(item: dict[str, Any]) -> Entry:
    kind = item.get("type", "")
    title = _first_text(item, "title")
    subtitle = _first_text(item, "subtitle")
    # A chapter of a book in a series has the series first and the book last.
    containers = item.get("container-title", ())
    electronic_issns = [issn["value"] for issn in item.get("issn-type", ()) if issn["type"] == "electronic"]
    # The "editor" of a journal article only handled its review, and is not cited.
    editors = () if kind == "journal-article" else item.get("editor", ())
    record = {
        "type": _CSL_TYPES.get(kind, kind),
        "title": title,
        "subtitle": "" if subtitle in title else subtitle,
        "author": [_read_name(person) for person in item.get("author", ())],
        "editor": [_read_name(person) for person in editors],
        "issued": _read_date(item),
        "container-title": clean_markup(containers[-1]) if containers else "",
        "collection-title": clean_markup(containers[0]) if len(containers) > 1 else "",
        "container-title-short": _first_text(item, "short-container-title"),
        "event-place": clean_markup(item.get("event", {}).get("location")),
        "publisher": _read_publisher(item),
        "publisher-place": clean_markup(item.get("publisher-location")),
        "genre": _first_text(item, "degree"),
        "number": clean_markup(item.get("article-number")),
        "edition": clean_markup(item.get("edition-number")).removeprefix("0"),
        "volume": clean_markup(item.get("volume")),
        "issue": clean_markup(item.get("issue")),
        "page": clean_markup(item.get("page")),
        "language": clean_markup(item.get("language")),
        "DOI": item["DOI"],
        "ISBN": item.get("ISBN"),
        "ISSN": [issn for issn in item.get("ISSN", ()) if issn not in electronic_issns],
        "eissn": electronic_issns[:1],
        "abstract": clean_markup(item.get("abstract"), paragraphs=True),
    }
    return entry_from_csl(record)


def _first_text(item: dict[str, Any], field: str) -> str:
    """Return the first value of a field that Crossref gives as a list, or an empty string."""
    values = item.get(field)
    return clean_markup(values[0]) if values else ""


def _read_name(person: dict[str, Any]) -> dict[str, str]:
    return {
        "family": clean_markup(person.get("family")),
        "given": clean_markup(person.get("given")),
        "suffix": clean_markup(person.get("suffix")),
        "literal": clean_markup(person.get("name")),
    }


def _read_date(item: dict[str, Any]) -> dict[str, Any] | None:
    """Return the date of publication in CSL's form. Crossref writes an unknown date as [[null]]."""
    for field in _DATE_FIELDS:
        date = item.get(field)
        if not date:
            continue
        parts = date["date-parts"][0]
        if parts[0]:
            return {"date-parts": [[str(part) for part in parts]]}
    return None


def _read_publisher(item: dict[str, Any]) -> str:
    """Return the institution behind a thesis, report or preprint, or else the publisher."""
    institutions = item.get("institution")
    if isinstance(institutions, list) and institutions:
        return clean_markup(institutions[0]["name"])
    return clean_markup(item.get("publisher"))
