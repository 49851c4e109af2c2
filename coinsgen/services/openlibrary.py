"""Open Library: books by ISBN."""

import re

from coinsgen.model import Entry
from coinsgen.services.http import Http, understood
from coinsgen.services.remote import entry_from, reduced, service

_MOST_AUTHORS = 12
# Booksellers' records run degrees and employers on after a name.
_CREDENTIALS = re.compile(r",? (?:Ph\.? ?D|M\.D\.|MD\b|MBA\b|DPhil|MSc).*")


class OpenLibrary:
    def __init__(self, http: Http, base: str = "") -> None:
        self._http = http
        self._service = service("Open Library", "https://openlibrary.org", base, 0.4 if http.contact else 1.0)

    def book(self, isbn: str) -> Entry | None:
        reply = self._http.request(self._service, f"/isbn/{re.sub('[^0-9X]', '', isbn)}.json", expected=[404])
        if reply.status == 404:
            return None
        with understood(self._service):
            edition = reply.json()
            keys = [author["key"] for author in edition.get("authors", ())]
            if not keys and edition.get("works"):  # newer editions leave their authors to the work
                keys = [item["author"]["key"] for item in self._linked(edition["works"][0]["key"]).get("authors", ())]
            record = {
                "type": "book",
                "title": reduced(edition["title"]),
                "subtitle": reduced(edition.get("subtitle")),
                "author": [
                    _CREDENTIALS.sub("", reduced(self._linked(key).get("name"))) for key in keys[:_MOST_AUTHORS]
                ],
                "issued": next(iter(re.findall(r"\d{4}", str(edition.get("publish_date")))), ""),
                "publisher": reduced(next(iter(edition.get("publishers", ())), "")),
                "publisher-place": reduced(next(iter(edition.get("publish_places", ())), "")),
                "edition": reduced(edition.get("edition_name")),
                "number-of-pages": reduced(edition.get("number_of_pages")),
                "ISBN": [isbn, *edition.get("isbn_13", ())][: 1 if len(re.sub("[^0-9X]", "", isbn)) == 13 else 2],
            }
            return entry_from(record)

    def _linked(self, key: str) -> dict[str, list[dict[str, dict[str, str]]]]:
        if not re.fullmatch(r"/(?:authors|works)/\w+", key):
            return {}
        reply = self._http.request(self._service, f"{key}.json", expected=[404])
        return {} if reply.status == 404 else dict(reply.json())
