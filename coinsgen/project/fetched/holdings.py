"""Reading what the library holds of each work from content/fetched/holdings.json.

A work's record there has an answer from the "resolver", from the "catalogue" or from both. An answer has the `copies`
that the system listed, the date on which it was `checked`, and a hash of the system's URL as its `source`.
"""

from hashlib import blake2b
from typing import Any

from msgspec import Struct

from coinsgen.bibliography.keys import suggest_key
from coinsgen.config.library import LibrarySettings
from coinsgen.links import Resolver, resolver_link
from coinsgen.model import Entry
from coinsgen.model.text import comparable
from coinsgen.model.urls import is_web_url
from coinsgen.project.fetched.store import Store, StoredRecord

StoredCopy = dict[str, Any]

# Libraries do not lend web pages, preprints or programs, so such a work is never reported as lacking.
_NEVER_LENT = frozenset({"article", "webpage", "post", "post-weblog", "software", "dataset", "speech", "manuscript"})
# The hash only tells apart works that have the same author, year and first title word, so it can be short.
_HASH_BYTES = 5


class Holding(Struct, frozen=True):
    """What the library has of one work. If there are no copies and `is_lacking` is false, nothing is known."""

    online: tuple[StoredCopy, ...] = ()  # the copies that the resolver links to
    shelved: tuple[StoredCopy, ...] = ()  # the copies that the catalogue lists
    is_lacking: bool = False  # whether every configured system has said that it has no copy
    checked: str = ""  # the date of the oldest answer that this is based on

    @property
    def state(self) -> str:
        """The best access that there is: "online", "on the shelf", "lacking" or "unknown"."""
        if self.online:
            return "online"
        if self.shelved:
            return "on the shelf"
        if self.is_lacking:
            return "lacking"
        return "unknown"


def record_name(entry: Entry) -> str:
    """Return the name under which a work's holdings are stored, such as "quill2020tides-0a1b2c3d4e".

    It is made from the fields that identify the work, so an answer is still found after the entry's key has changed,
    but not after the entry has become another work.
    """
    fields = (entry.doi, entry.title.plain, entry.container_title.plain, entry.issued.year, entry.volume, *entry.isbns)
    description = comparable(" ".join(map(str, fields)))
    digest = blake2b(description.encode(), digest_size=_HASH_BYTES).hexdigest()
    return f"{suggest_key(entry)}-{digest}"


def holding_of(entry: Entry, store: Store, library: LibrarySettings, resolver: Resolver | None = None) -> Holding:
    """Return what the stored answers of the library's configured systems say about a work.

    Alma's own link to a copy may be good for one request only. So such a copy leads to the work's OpenURL, at the
    site's `resolver` if it has one.
    """
    if not store.records:
        return Holding()
    record = store.get(record_name(entry))
    systems = library.apis
    answers = {system: record[system] for system in systems if isinstance(record.get(system), dict)}
    if not answers:
        return Holding()
    online = _copies_in(answers.get("resolver", {}))
    if online and library.resolver_api and library.resolver_api.system == "alma":
        url = resolver_link(entry, resolver if resolver and resolver.base else Resolver(base=library.resolver_api.base))
        online = tuple({**copy, "url": url} for copy in online)
    shelved = _copies_in(answers.get("catalogue", {}))
    all_answered = len(answers) == len(systems)
    return Holding(
        online=tuple(copy for copy in online if is_web_url(str(copy.get("url")))),
        shelved=shelved,
        is_lacking=all_answered and not online and not shelved and _can_be_lent(entry),
        checked=min(str(answer.get("checked", "")) for answer in answers.values()),
    )


def _copies_in(answer: StoredRecord) -> tuple[StoredCopy, ...]:
    return tuple(copy for copy in answer.get("copies", ()) if isinstance(copy, dict))


def _can_be_lent(entry: Entry) -> bool:
    is_online_document = entry.type == "document" and bool(entry.url)
    return entry.type not in _NEVER_LENT and not is_online_document
