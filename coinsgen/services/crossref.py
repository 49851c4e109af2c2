"""Crossref: works by DOI or by description, with any retraction or correction."""

from collections.abc import Sequence
from typing import Any
from urllib.parse import quote

from msgspec import Struct

from coinsgen.bibliography.duplicates import first_surname, title_words
from coinsgen.model import Entry, identifiers
from coinsgen.services.http import Http, ServiceError, understood
from coinsgen.services.remote import entry_from, reduced, service

BATCH = 50

_TYPES = {
    **dict.fromkeys(("book-part", "book-section"), "chapter"),
    **dict.fromkeys(("reference-book", "book-set", "proceedings"), "book"),
    "reference-entry": "entry-encyclopedia",
    "posted-content": "article",
    "peer-review": "review",
    "report-component": "report",
}


_NAME_PARTS = {"family": "family", "given": "given", "suffix": "suffix", "literal": "name"}


class Notice(Struct, frozen=True):
    """A later word on a work. `kind` is Crossref's: "retraction", "correction", "expression_of_concern"..."""

    kind: str
    doi: str


class CrossrefWork(Struct, frozen=True):
    entry: Entry
    notices: tuple[Notice, ...] = ()


class Crossref:
    def __init__(self, http: Http, base: str = "") -> None:
        self._http = http
        self._service = service("Crossref", "https://api.crossref.org", base, 0.35 if http.contact else 1.0)

    def work(self, doi: str) -> CrossrefWork | None:
        reply = self._http.request(self._service, f"/works/{quote(doi)}", expected=[404])
        with understood(self._service):
            return None if reply.status == 404 else _work(reply.json()["message"])

    def works(self, dois: Sequence[str]) -> dict[str, CrossrefWork]:
        """Up to BATCH works in one request, by DOI in lower case. Those that Crossref lacks are left out."""
        # A comma would end the DOI in a filter.
        listed = [doi for doi in dois if "," not in doi] if len(dois) > 1 else []
        found = {doi.lower(): work for doi in dois if doi not in listed and (work := self.work(doi))}
        try:
            query = {"filter": ",".join(f"doi:{doi}" for doi in listed), "rows": str(len(listed))}
            return found | {work.entry.doi.lower(): work for work in (self._list(query) if listed else ())}
        except ServiceError as error:
            if error.status not in {400, 414}:
                raise
            half = len(listed) // 2  # one odd DOI makes Crossref refuse the whole filter
            return found | self.works(listed[:half]) | self.works(listed[half:])

    def confirm(self, entry: Entry) -> Entry | None:
        """Crossref's record of the work, if it has one that is surely the same."""
        if entry.doi and (work := self.work(entry.doi)):
            shown = set(title_words(entry)) | {first_surname(entry)}
            known = title_words(work.entry)
            if not entry.title or sum(word in shown for word in known) >= len(known) * 0.6:
                return work.entry
        if not entry.title:
            return None
        surname = entry.creators[0].surname if entry.creators else ""
        words = (entry.title.plain, surname, entry.container_title.plain, str(entry.issued.year or ""))
        found = self._list({"query.bibliographic": " ".join(filter(None, words)), "rows": "5"})
        same = [work.entry for work in found if _is_same(entry, work.entry)]
        return min(same, key=lambda other: other.issued.year != entry.issued.year, default=None)

    def _list(self, query: dict[str, str]) -> list[CrossrefWork]:
        reply = self._http.request(self._service, "/works", query)
        with understood(self._service):
            return [_work(item) for item in reply.json()["message"]["items"]]


def _is_same(asked: Entry, found: Entry) -> bool:
    """A search always finds something, so a title alone is not enough."""
    years = (asked.issued.year, found.issued.year)
    has_author = bool(asked.creators) and first_surname(asked) == first_surname(found)
    is_placed = not asked.creators and bool(asked.volume) and asked.volume == found.volume
    return (
        "".join(title_words(asked)) == "".join(title_words(found))
        and (has_author or is_placed)
        and (not all(years) or abs(years[0] - years[1]) <= 1)
        and (asked.type == "article") == (found.type == "article")
    )


def _work(item: dict[str, Any]) -> CrossrefWork:
    def first(name: str, index: int = 0) -> str:
        return reduced((item.get(name) or [""])[index])

    def people(role: str) -> list[dict[str, str]]:
        return [
            {part: reduced(person.get(name)) for part, name in _NAME_PARTS.items()} for person in item.get(role, ())
        ]

    kind = item.get("type", "")
    dates = (item.get(name) for name in ("published-print", "issued", "posted", "approved"))
    electronic = [issn["value"] for issn in item.get("issn-type", ()) if issn["type"] == "electronic"]
    institution = item.get("institution")
    record = {
        "type": _TYPES.get(kind, kind),
        "title": first("title"),
        "subtitle": first("subtitle") if first("subtitle") not in first("title") else "",
        "author": people("author"),
        "editor": people("editor") if kind != "journal-article" else [],  # a journal's is its handling editor
        "issued": next(
            (
                {"date-parts": [[*map(str, date["date-parts"][0])]]}
                for date in dates
                if date and date["date-parts"][0][0]
            ),
            None,
        ),
        # A chapter in a series has the series first and the book last.
        "container-title": first("container-title", -1),
        "collection-title": first("container-title") if len(item.get("container-title", ())) > 1 else "",
        "container-title-short": first("short-container-title"),
        "event-place": reduced(item.get("event", {}).get("location")),
        "publisher": reduced(
            institution[0]["name"] if isinstance(institution, list) and institution else item.get("publisher")
        ),
        "publisher-place": reduced(item.get("publisher-location")),
        "genre": first("degree"),
        "number": reduced(item.get("article-number")),
        "edition": reduced(item.get("edition-number")).removeprefix("0"),
        **{name: reduced(item.get(name)) for name in ("volume", "issue", "page", "language")},
        "DOI": item["DOI"],
        "ISBN": item.get("ISBN"),
        "ISSN": [issn for issn in item.get("ISSN", ()) if issn not in electronic],
        "eissn": electronic[:1],
        "abstract": reduced(item.get("abstract"), paragraphs=True),
    }
    notices = (
        Notice(str(update["type"]), identifiers.find_doi(update["DOI"])) for update in item.get("updated-by", ())
    )
    return CrossrefWork(entry_from(record), tuple(sorted(set(notices), key=lambda notice: (notice.kind, notice.doi))))
