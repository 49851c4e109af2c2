"""arXiv's Atom API."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element

from coinsgen.model import Entry, identifiers
from coinsgen.openurl.safe_xml import text_at
from coinsgen.services.http import Http, ServiceError, understood
from coinsgen.services.remote import entry_from, service

BATCH = 100


class Arxiv:
    def __init__(self, http: Http, base: str = "") -> None:
        self._http = http
        self._service = service("arXiv", "https://export.arxiv.org/api", base, 3.0)

    def works(self, ids: Sequence[str]) -> dict[str, Entry]:
        """Up to BATCH preprints in one request, by identifier without its version."""
        root = self._http.request(
            self._service, "/query", {"id_list": ",".join(ids), "max_results": str(len(ids))}
        ).xml()
        items = root.findall("entry")
        if root.tag != "feed" or any("/api/errors" in text_at(item, "id") for item in items):
            raise ServiceError(
                self._service.name, f"reports an error: {text_at(root, 'entry/summary')[:200] or 'no feed'}"
            )
        with understood(self._service):
            return {entry.arxiv: entry for entry in map(_entry, items) if entry.arxiv and entry.title}


def _entry(item: Element) -> Entry:
    record = {
        "type": "article",
        "title": text_at(item, "title"),
        "author": [text_at(name) for name in item.iterfind("author/name")],
        "issued": text_at(item, "published"),
        "publisher": "arXiv",
        "arxiv": identifiers.unversioned(identifiers.find_arxiv(text_at(item, "id"))),
        "abstract": text_at(item, "summary"),
    }
    return entry_from(record)
