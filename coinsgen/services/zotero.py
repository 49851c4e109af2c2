"""The client of Zotero's web API. A key in the variable ZOTERO_API_KEY opens a library that is not public."""

import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any
from urllib.parse import quote

from msgspec import Struct

from coinsgen.services.http import Reply, ServiceError, expect_reply_shape
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.zotero_items import read_item


class _ItemPage(Struct, frozen=True):
    """One page of a library's items or collections."""

    items: list[dict[str, Any]]
    version: int  # the version of the whole library, which rises with every change
    total: int  # the number of items on all pages


class _ListProgress(Struct):
    """What the pages of a list have shown so far."""

    keys: set[str] = set()
    unreadable: set[str] = set()
    version: int | None = None  # None until a page has arrived


class Zotero(SourceClient):
    """Lists the items of a library, or of a collection and its subcollections.

    The `list_id` is like "groups/7", "users/7/collections/KEY" or, for My Publications, "users/7/publications".
    """

    def request_interval(self) -> float:
        """Return a pause that keeps to five requests a second."""
        return 0.2

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the items that changed after the version in the cursor, or all items if there is no cursor.

        If any item cannot be read, raise ServiceError at the end and leave the cursor, so that it is asked for again.
        """
        since = _stored_version(query.cursor.get("version"))
        was_nested = query.cursor.get("subcollections")  # None for a library, and in the cursors of older versions
        progress = _ListProgress(set(query.stored_keys))
        if since:
            yield from self._fetch_items([query.list_id], since, progress)
            if progress.version is None and was_nested is not None:
                return
        lists = self._with_subcollections(query.list_id)
        # An item can be in several subcollections, so their counts cannot show that one has gone.
        if since and len(lists) == 1 and not was_nested:
            if progress.version is None:
                return
            # The changes do not mention items that were deleted or left the collection, but the count shows them.
            if self._count_items(query.list_id) == len(progress.keys):
                yield FetchedBatch(cursor=self._next_cursor(progress, lists))
                return
        yield from self._fetch_all(lists)

    def _fetch_all(self, lists: Sequence[str]) -> Iterator[FetchedBatch]:
        """Yield every item, and then the complete set of keys with the cursor."""
        progress = _ListProgress()
        yield from self._fetch_items(lists, 0, progress)
        if progress.version is None:
            return
        if progress.unreadable:  # items that have gone are still removed
            yield FetchedBatch(all_keys=frozenset(progress.keys))
        yield FetchedBatch(all_keys=frozenset(progress.keys), cursor=self._next_cursor(progress, lists))

    def _with_subcollections(self, list_id: str) -> list[str]:
        """Return the list and, if it is a collection, all those below it. Its own items do not include theirs."""
        library, is_collection, _ = list_id.partition("/collections/")
        lists = [list_id]
        parents = [list_id] if is_collection else []
        while parents:
            for page in self._get_pages(f"/{parents.pop()}/collections", since=0):
                with expect_reply_shape(self.service):
                    for item in page.items:
                        child = f"{library}/collections/{quote(item['key'], safe='')}"
                        if child in lists or item["data"].get("deleted"):
                            continue
                        lists.append(child)
                        if item.get("meta", {}).get("numCollections") != 0:
                            parents.append(child)
        return lists

    def _fetch_items(self, lists: Sequence[str], since: int, progress: _ListProgress) -> Iterator[FetchedBatch]:
        """Yield the lists' items that changed after a version, page by page, and note them in `progress`."""
        for list_id in lists:
            for page in self._get_pages(f"/{list_id}/items/top", since):
                if progress.version not in {None, page.version}:
                    raise self._changed_error()
                progress.version = page.version
                with expect_reply_shape(self.service):
                    items = {str(item["key"]): item for item in page.items}
                batch = self._read_each(items.items(), lambda item: FetchedRecord(read_item(item["data"])))
                progress.keys.update(items)
                progress.unreadable.update(batch.failures)
                yield FetchedBatch(batch.records)

    def _next_cursor(self, progress: _ListProgress, lists: Sequence[str]) -> dict[str, Any]:
        """Return the cursor for a list that has been read, or raise ServiceError if any item could not be."""
        if progress.unreadable:
            raise self._incomplete_list_error(progress.unreadable)
        if "/collections/" in lists[0]:
            return {"version": progress.version, "subcollections": len(lists) > 1}
        return {"version": progress.version}

    def _get_pages(self, path: str, since: int) -> Iterator[_ItemPage]:
        """Yield the pages of what changed after a version, or no page if the library is still at that version."""
        start = 0
        first_page = None
        while first_page is None or start < first_page.total:
            parameters = {"since": str(since), "start": str(start), "limit": str(self.source.batch_size)}
            reply = self._get(path, parameters, unless_version=since if start == 0 else 0)
            if reply.status == 304:
                return
            page = self._read_page(reply)
            first_page = first_page or page
            ends_early = not page.items and start < first_page.total
            if ends_early or page.version != first_page.version:
                raise self._changed_error()
            yield page
            start += len(page.items)

    def _changed_error(self) -> ServiceError:
        return ServiceError(self.service.name, "changed while it was being read; run this again")

    def _count_items(self, list_id: str) -> int:
        return self._read_page(self._get(f"/{list_id}/items/top", {"limit": "1"})).total

    def _get(self, path: str, parameters: dict[str, str], unless_version: int = 0) -> Reply:
        """Send a request. The reply has status 304 if the library is still at `unless_version`."""
        headers = {"Zotero-API-Version": "3"}
        if key := os.environ.get("ZOTERO_API_KEY"):
            headers["Zotero-API-Key"] = key
        if unless_version:
            headers["If-Modified-Since-Version"] = str(unless_version)
        return self.http.request(self.service, path, parameters, headers=headers, expected=[304])

    def _read_page(self, reply: Reply) -> _ItemPage:
        with expect_reply_shape(self.service):
            items = reply.json()
            if not isinstance(items, list):
                raise TypeError("a page is a list")
            version = int(reply.headers.get("last-modified-version", 0))
            total = int(reply.headers.get("total-results", len(items)))
        return _ItemPage(items, version, total)


def _stored_version(value: Any) -> int:
    """Return the version in a cursor, or 0, which asks for everything, if the stored value is not a version."""
    with suppress(TypeError, ValueError, OverflowError):
        return max(int(value), 0)
    return 0
