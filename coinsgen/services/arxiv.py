"""The client of arXiv's Atom API."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from coinsgen.bibliography.normalizing import first_surname, title_words
from coinsgen.formats.values.types import CONFERENCE_NAME
from coinsgen.model import Entry, identifiers
from coinsgen.openurl.safe_xml import text_at
from coinsgen.services.http import ServiceError
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.remote import entry_from_csl

# Enough of arXiv's own error text to explain a failure, without filling the terminal.
_MAX_ERROR_LENGTH = 200
# A longer journal reference is prose, or several references.
_MAX_REFERENCE_LENGTH = 200
_VENUE = r"(?P<venue>[^\d;]*?[^\W\d]\.?)[ ,]*(?:[Vv]ol(?:ume|\.)? ?)?(?P<volume>\d{1,4})(?!\d)"
_ISSUE = r"(?: ?\((?P<issue>\d{1,3})\)|,? (?:[Nn]o\.|[Ii]ssue) ?(?P<labelled_issue>\d{1,3}))?"
_PAGES = r"(?:pp?\. ?)?(?P<pages>[A-Za-z]?\d+(?: ?[-–]{1,2} ?[A-Za-z]?\d+)?)"
_YEAR = r"\(?(?P<year>(?:19|20)\d\d)\)?"
# Authors type the reference freely. Most write "J. Brine 4 (2020) 10-19" or "J. Brine 4, 10-19 (2020)".
_REFERENCES = (
    re.compile(rf"{_VENUE} ?(?=\(){_YEAR} (?:no\. ?(?P<labelled_issue>\d{{1,3}})|(?P<issue>\d{{1,3}})), {_PAGES}\.?"),
    re.compile(rf"{_VENUE}{_ISSUE},? ?(?=\(){_YEAR}(?:[ ,:]+{_PAGES})?\.?"),
    re.compile(rf"{_VENUE}{_ISSUE}[ ,:]+{_PAGES}[ ,]+{_YEAR}\.?"),
)


class Arxiv(SourceClient):
    """Looks up preprints by their arXiv ids."""

    def request_interval(self) -> float:
        """Return the pause of three seconds that arXiv asks for."""
        return 3.0

    def max_connections(self) -> int:
        """Return the single connection that arXiv asks for."""
        return 1

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the works, each under its arXiv id without the version. One request is enough if no id is refused."""
        wanted = list(query.identifiers)
        while wanted:
            parameters = {"id_list": ",".join(wanted), "max_results": str(len(wanted))}
            feed = self.http.request(self.service, "/query", parameters, expected=[400]).xml()
            items = feed.findall("entry")
            # arXiv reports an error as an ordinary feed, with one item that describes it.
            if feed.tag == "feed" and not any("/api/errors" in text_at(item, "id") for item in items):
                # An unknown id may get an item that has no title.
                works = ((_arxiv_id(item), item) for item in items if _arxiv_id(item) and text_at(item, "title"))
                yield self._read_each(works, _read_record)
                return
            cause = text_at(feed, "entry/summary")[:_MAX_ERROR_LENGTH] or "no feed"
            error = ServiceError(self.service.name, f"reports an error: {cause}")
            # One malformed id fails the whole request, but the message names it.
            refused = [arxiv for arxiv in wanted if arxiv in cause.split()]
            if not refused:
                raise error
            yield FetchedBatch(failures=dict.fromkeys(refused, error))
            wanted = [arxiv for arxiv in wanted if arxiv not in refused]


def is_published_version(preprint: Entry, work: Entry) -> bool:
    """Return whether the work whose DOI a preprint names is that paper. Authors also name their data, or mistype."""
    if work.type in {"dataset", "software"}:
        return False
    return title_words(preprint) == title_words(work) or first_surname(preprint) == first_surname(work)


def _arxiv_id(item: Element) -> str:
    return identifiers.unversioned(identifiers.find_arxiv(text_at(item, "id")))


def _read_record(item: Element) -> FetchedRecord:
    record = {
        "type": "article",
        "title": text_at(item, "title"),
        "author": [text_at(name) for name in item.iterfind("author/name")],
        "issued": text_at(item, "published"),
        "publisher": "arXiv",
        "arxiv": _arxiv_id(item),
        "DOI": identifiers.find_doi(text_at(item, "doi")),  # any further DOIs are those of errata
        "abstract": text_at(item, "summary"),
    }
    return FetchedRecord(entry_from_csl(record | _read_reference(" ".join(text_at(item, "journal_ref").split()))))


def _read_reference(reference: str) -> dict[str, str]:
    """Return the CSL fields for a journal reference. One that cannot be taken apart is kept whole, as a note."""
    for pattern in _REFERENCES if len(reference) <= _MAX_REFERENCE_LENGTH else ():
        parts = pattern.fullmatch(reference)
        if parts and parts["volume"] != parts["year"]:  # the number in "KNOT 2020 (2020)" is no volume
            is_proceedings = CONFERENCE_NAME.search(parts["venue"]) and not parts["venue"].isalpha()
            return {
                "type": "paper-conference" if is_proceedings else "article-journal",
                "container-title": parts["venue"],
                "volume": parts["volume"],
                "issue": parts["issue"] or parts["labelled_issue"] or "",
                "page": parts["pages"] or "",
                "issued": parts["year"],
                "publisher": "",
            }
    return {"note": reference}
