"""The client of Open Library, which finds books by ISBN."""

import re
from collections.abc import Iterator
from typing import Any

from msgspec import structs

from coinsgen.model import Entry
from coinsgen.services.http import ServiceError, expect_reply_shape
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.remote import clean_markup, entry_from_csl

# Each author's name costs a request, so a very long list is cut short.
_MAX_AUTHORS = 12
# A longer chain of merged records is taken for a loop.
_MAX_MERGES = 6
# Booksellers' records add degrees and employers after a name: the ", PhD, Brine Institute" after "Mara Quill".
_CREDENTIALS = re.compile(r",? (?:Ph\.? ?D|M\.D\.|MD\b|MBA\b|DPhil|MSc).*")
# The key of a linked record, such as "/authors/OL1A". No other path from a reply is requested.
_LINKED_KEY = re.compile(r"/(?:authors|works|books)/\w+")
_YEAR = re.compile(r"\d{4}")


class OpenLibrary(SourceClient):
    """Looks up books by their ISBNs."""

    def request_interval(self) -> float:
        """Return the pause between requests, which is shorter for users who give a contact e-mail."""
        return 0.4 if self.http.contact else 1.0

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the book for each ISBN that Open Library knows, with a request for the book and one for each author."""
        return self._ask_singly(query.identifiers, self._get_book)

    def _get_book(self, isbn: str) -> FetchedRecord | None:
        reply = self.http.request(self.service, f"/isbn/{_without_hyphens(isbn)}.json", expected=[404])
        if reply.status == 404:
            return None
        with expect_reply_shape(self.service):
            edition = self._follow_merges(reply.json())
            return None if _type_of(edition) == "/type/delete" else FetchedRecord(self._read_book(edition, isbn))

    def _read_book(self, edition: dict[str, Any], isbn: str) -> Entry:
        """Return the entry for the edition that was found under `isbn`, and fetch its authors' names."""
        author_keys = self._author_keys(edition)
        names = {key: self._author_name(key) for key in author_keys[:_MAX_AUTHORS]}
        year = _YEAR.search(str(edition.get("publish_date")))
        record = {
            "type": "book",
            "title": clean_markup(edition["title"]),
            "subtitle": clean_markup(edition.get("subtitle")),
            "author": list(dict.fromkeys(filter(None, names.values()))),
            "issued": year[0] if year else "",
            "publisher": _first_text(edition, "publishers"),
            "publisher-place": _first_text(edition, "publish_places"),
            "edition": clean_markup(edition.get("edition_name")),
            "number-of-pages": clean_markup(edition.get("number_of_pages")),
            "ISBN": _isbns(edition, isbn),
        }
        entry = entry_from_csl(record)
        # A list of names that lacks some must not pass for the whole one.
        is_partial = len(author_keys) > _MAX_AUTHORS or not all(names.values())
        return structs.replace(entry, more_authors=is_partial and bool(entry.authors))

    def _author_keys(self, edition: dict[str, Any]) -> list[str]:
        """Return the keys of an edition's authors. Newer editions leave them to the record of the work."""
        keys = [author["key"] for author in edition.get("authors", ())]
        if keys or not edition.get("works"):
            return keys
        work = self._get_linked(edition["works"][0]["key"])
        return [role["author"]["key"] for role in work.get("authors", ())]

    def _author_name(self, key: str) -> str:
        name = clean_markup(self._get_linked(key).get("name"))
        return _CREDENTIALS.sub("", name)

    def _get_linked(self, key: str) -> dict[str, Any]:
        """Return the record of an author or a work, or an empty one if the key leads nowhere."""
        return self._follow_merges(self._get_record(key))

    def _get_record(self, key: str) -> dict[str, Any]:
        if not _LINKED_KEY.fullmatch(key):
            return {}
        reply = self.http.request(self.service, f"{key}.json", expected=[404])
        return {} if reply.status == 404 else dict(reply.json())

    def _follow_merges(self, record: dict[str, Any]) -> dict[str, Any]:
        """Return the record that this one was merged into, or else this one."""
        for _ in range(_MAX_MERGES):
            if _type_of(record) != "/type/redirect":
                return record
            record = self._get_record(record["location"])
        raise ServiceError(self.service.name, "has merged records that lead in a circle")


def _type_of(record: dict[str, Any]) -> str:
    return str((record.get("type") or {}).get("key"))


def _without_hyphens(isbn: str) -> str:
    return re.sub("[^0-9X]", "", isbn)


def _first_text(edition: dict[str, Any], field: str) -> str:
    """Return the first value of a field that Open Library gives as a list, or an empty string."""
    return clean_markup(next(iter(edition.get(field, ())), ""))


def _isbns(edition: dict[str, Any], isbn: str) -> list[str]:
    """Return the ISBN that was looked up, followed by the edition's ISBN-13 if it is not one itself."""
    long_isbns = list(edition.get("isbn_13", ()))
    if len(_without_hyphens(isbn)) == 13:
        return [isbn]
    return [isbn, *long_isbns[:1]]
