"""The client of arXiv's Atom API."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from coinsgen.model import Entry, identifiers
from coinsgen.openurl.safe_xml import text_at
from coinsgen.services.http import ServiceError, expect_reply_shape
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.remote import entry_from_csl

# Enough of arXiv's own error text to explain a failure, without filling the terminal.
_MAX_ERROR_LENGTH = 200


class Arxiv(SourceClient):
    """Looks up preprints by their arXiv ids."""

    def request_interval(self) -> float:
        """Return the pause of three seconds that arXiv asks for."""
        return 3.0

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the preprints from one request, each under its arXiv id without the version."""
        parameters = {"id_list": ",".join(query.identifiers), "max_results": str(len(query.identifiers))}
        feed = self.http.request(self.service, "/query", parameters).xml()
        items = feed.findall("entry")
        # arXiv reports an error as an ordinary feed, with one item that describes it.
        if feed.tag != "feed" or any("/api/errors" in text_at(item, "id") for item in items):
            cause = text_at(feed, "entry/summary")[:_MAX_ERROR_LENGTH] or "no feed"
            raise ServiceError(self.service.name, f"reports an error: {cause}")
        with expect_reply_shape(self.service):
            entries = [_read_preprint(item) for item in items]
        yield FetchedBatch({entry.arxiv: FetchedRecord(entry) for entry in entries if entry.arxiv and entry.title})


def _read_preprint(item: Element) -> Entry:
    record = {
        "type": "article",
        "title": text_at(item, "title"),
        "author": [text_at(name) for name in item.iterfind("author/name")],
        "issued": text_at(item, "published"),
        "publisher": "arXiv",
        "arxiv": identifiers.unversioned(identifiers.find_arxiv(text_at(item, "id"))),
        "abstract": text_at(item, "summary"),
    }
    return entry_from_csl(record)
