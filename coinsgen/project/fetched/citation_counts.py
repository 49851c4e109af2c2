"""How often works have been cited, as stored in content/fetched/citation-counts.json.

A record holds one count for each source, such as {"Crossref": {"count": 3, "date": "2020-05-17"}}.
"""

import datetime

from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.model.text import comparable
from coinsgen.project.fetched.store import Store, today
from coinsgen.services.identifying import identifier_of

# A count that is this much older than another is from a source that is no longer asked about the work.
_MAX_LAG = datetime.timedelta(days=30)


class CitationCount(Struct, frozen=True):
    """The number of citations of a work that one source knew of on one day."""

    count: int
    source: str  # such as "Crossref" or "OpenAlex"
    date: str  # such as "2020-05-17"


def count_name(entry: Entry) -> str:
    """Return the name that a work's counts are stored under: its identifier, or else its year and title."""
    return str(identifier_of(entry) or _title_name(entry))


def store_count(store: Store, name: str, source: str, count: int) -> None:
    """Store today's count from one source, beside those from the others."""
    store.put(name, {**store.get(name), source: {"count": count, "date": today()}})


def read_count(store: Store, entry: Entry) -> CitationCount | None:
    """Return the highest of a work's current counts, since every source misses some citations."""
    record = store.get(count_name(entry)) or store.get(_title_name(entry))
    if not record:
        return None
    try:
        counts = [CitationCount(int(stored["count"]), source, stored["date"]) for source, stored in record.items()]
        dates = {count: datetime.date.fromisoformat(count.date) for count in counts}
    except (TypeError, KeyError, ValueError, OverflowError):
        raise store.damage_error() from None
    newest = max(dates.values())
    current = [count for count in counts if newest - dates[count] <= _MAX_LAG]
    return max(current, key=lambda count: (count.count, count.date, count.source))


def _title_name(entry: Entry) -> str:
    return f"title:{entry.issued.year} {comparable(entry.title.plain)}"
