"""Reading what the library holds of each work from content/fetched/holdings.json.

A work's record there has an answer from any of "resolver", "kbart" and "catalogue". An answer has the `copies` that
were listed and the date on which it was `checked`. That of an API also has a hash of its URL as its `source`.
"""

from hashlib import blake2b
from typing import Any

from msgspec import Struct

from coinsgen.bibliography.keys import suggest_key
from coinsgen.config.library import LibrarySettings
from coinsgen.links import Resolver, resolver_link
from coinsgen.model import Entry
from coinsgen.model.access import FreeCopy, Route, routes
from coinsgen.model.text import comparable
from coinsgen.model.urls import is_web_url
from coinsgen.project.fetched.store import Store, StoredRecord

StoredCopy = dict[str, Any]

#: The name of the answer that the KBART files gave.
KBART = "kbart"

# Libraries do not lend web pages, preprints or programs, so such a work is never reported as lacking.
_NEVER_LENT = frozenset({"article", "webpage", "post", "post-weblog", "software", "dataset", "speech", "manuscript"})
# The hash only tells apart works that have the same author, year and first title word, so it can be short.
_HASH_BYTES = 5


class Holding(Struct, frozen=True):
    """What the library has of one work. If there are no copies and `is_lacking` is false, nothing is known."""

    online: tuple[StoredCopy, ...] = ()  # the copies that the resolver or the KBART files link to
    shelved: tuple[StoredCopy, ...] = ()  # the copies that the catalogue lists
    is_lacking: bool = False  # whether every configured system has said that it has no copy, and none is free
    checked: str = ""  # the date of the oldest answer that this is based on
    perhaps: tuple[StoredCopy, ...] = ()  # if none is certain, the online copies that may include the work
    free: FreeCopy | None = None  # a copy that anyone may read

    @property
    def routes(self) -> list[Route]:
        """The ways to the work that are certain, best first. A loan is one only if the work is known to be lacking."""
        found = routes(online=bool(self.online), free=bool(self.free), shelved=bool(self.shelved))
        return [route for route in found if route != "loan" or self.is_lacking]

    @property
    def state(self) -> str:
        """The best access that there is: "online", "free", "on the shelf", "perhaps", "lacking" or "unknown"."""
        if not self.routes:
            return "perhaps" if self.perhaps else "unknown"
        return "lacking" if self.is_lacking else self.routes[0]


def record_name(entry: Entry) -> str:
    """Return the name under which a work's holdings are stored, such as "quill2020tides-0a1b2c3d4e".

    It is made from the fields that identify the work, so an answer is still found after the entry's key has changed,
    but not after the entry has become another work.
    """
    fields = (entry.doi, entry.title.plain, entry.container_title.plain, entry.issued.year, entry.volume, *entry.isbns)
    description = comparable(" ".join(map(str, fields)))
    digest = blake2b(description.encode(), digest_size=_HASH_BYTES).hexdigest()
    return f"{suggest_key(entry)}-{digest}"


def holding_of(
    entry: Entry, store: Store, library: LibrarySettings, resolver: Resolver | None = None, free: FreeCopy | None = None
) -> Holding:
    """Return what the stored answers of the library's configured systems say about a work, beside its `free` copy.

    Alma's own link to a copy may be good for one request only. So such a copy leads to the work's OpenURL, at the
    site's `resolver` if it has one.
    """
    if not store.records:
        return Holding(free=free)
    record = store.get(record_name(entry))
    systems = [*library.apis, KBART] if library.kbart else list(library.apis)
    answers = {system: record[system] for system in systems if isinstance(record.get(system), dict)}
    if not answers:
        return Holding(free=free)
    online = _copies_in(answers.get("resolver", {}))
    if online and library.resolver_api and library.resolver_api.system == "alma":
        url = resolver_link(entry, resolver if resolver and resolver.base else Resolver(base=library.resolver_api.base))
        online = tuple({**copy, "url": url} for copy in online)
    shelved = _copies_in(answers.get("catalogue", {}))
    online += _copies_in(answers.get(KBART, {}))
    needs_loan = routes(online=bool(online), free=bool(free), shelved=bool(shelved)) == ["loan"]
    linked = [copy for copy in online if is_web_url(str(copy.get("url")))]
    certain = tuple(copy for copy in linked if copy.get("is_certain", True))
    return Holding(
        online=certain,
        perhaps=() if certain else tuple(linked),
        free=free,
        shelved=shelved,
        is_lacking=needs_loan and _all_have_answered(answers, library) and _can_be_lent(entry),
        checked=min(str(answer.get("checked", "")) for answer in answers.values()),
    )


def _all_have_answered(answers: dict[str, StoredRecord], library: LibrarySettings) -> bool:
    """Return whether every API has answered, and complete KBART files too where they stand in for a resolver."""
    if library.kbart and not library.resolver_api and not (library.kbart_complete and KBART in answers):
        return False
    return all(system in answers for system in library.apis)


def _copies_in(answer: StoredRecord) -> tuple[StoredCopy, ...]:
    return tuple(copy for copy in answer.get("copies", ()) if isinstance(copy, dict))


def _can_be_lent(entry: Entry) -> bool:
    is_online_document = entry.type == "document" and bool(entry.url)
    return entry.type not in _NEVER_LENT and not is_online_document
