"""What the library holds of each work, as stored in content/fetched/holdings.json."""

from hashlib import blake2b
from typing import Any

from msgspec import Struct

from coinsgen.bibliography.keys import suggest_key
from coinsgen.config.settings import LibrarySettings
from coinsgen.model import Entry
from coinsgen.model.text import comparable
from coinsgen.model.urls import is_web_url
from coinsgen.project.fetched.store import Store

Copy = dict[str, Any]

# No library lacks a web page, a preprint or a program.
_NEVER_LENT = frozenset({"article", "webpage", "post", "post-weblog", "software", "dataset", "speech", "manuscript"})


class Holding(Struct, frozen=True):
    """With no copies and `is_lacking` false, nothing is known."""

    online: tuple[Copy, ...] = ()
    shelved: tuple[Copy, ...] = ()
    is_lacking: bool = False
    checked: str = ""  # the date of the oldest answer that this rests on

    @property
    def state(self) -> str:
        return (
            "online" if self.online else "on the shelf" if self.shelved else "lacking" if self.is_lacking else "unknown"
        )


def name_of(entry: Entry) -> str:
    """Answers are filed by what was asked, so they outlive a change of key but not a change of work."""
    asked = (entry.doi, entry.title.plain, entry.container_title.plain, entry.issued.year, entry.volume, *entry.isbns)
    digest = blake2b(comparable(" ".join(map(str, asked))).encode(), digest_size=5).hexdigest()
    return f"{suggest_key(entry)}-{digest}"


def holding_of(entry: Entry, store: Store, library: LibrarySettings) -> Holding:
    """A work is lacking only when every configured system has said so."""
    record = store.get(name_of(entry)) if store.records else {}
    systems = [name for name, api in library.apis.items() if api]
    answers = {name: record[name] for name in systems if isinstance(record.get(name), dict)}
    copies = {
        name: [copy for copy in answer.get("copies", ()) if isinstance(copy, dict)] for name, answer in answers.items()
    }
    is_lent = entry.type not in _NEVER_LENT and not (entry.type == "document" and entry.url)
    return Holding(
        tuple(copy for copy in copies.get("resolver", ()) if is_web_url(str(copy.get("url")))),
        tuple(copies.get("catalogue", ())),
        is_lent and 0 < len(systems) == len(answers) and not any(copies.values()),
        min((str(answer.get("checked", "")) for answer in answers.values()), default=""),
    )
