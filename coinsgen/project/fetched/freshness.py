"""When each stored answer was last confirmed.

An answer that has not changed keeps its old date in content/fetched/, so that a weekly sync changes only the lines
that matter. The date on which it was confirmed goes into the project's cache, without which it is asked for again.
"""

import json
import zlib
from pathlib import Path

from coinsgen.model import CoinsgenError
from coinsgen.project.fetched.store import Store, StoredRecord, is_recent, today

#: An answer is not asked for again for this many days, so a run that was interrupted goes on where it stopped.
FRESH_DAYS = 7


class Freshness:
    """Says which answers are due to be asked for again. With `refresh`, all are."""

    def __init__(self, path: Path, *, refresh: bool) -> None:
        self._refresh = refresh
        try:
            self.dates = Store(path)
        except CoinsgenError:
            path.unlink()
            self.dates = Store(path)

    def is_due(self, store: Store, name: str = "") -> bool:
        """Return whether a record, or without a name the whole store, was neither fetched nor confirmed of late."""
        if self._refresh:
            return True
        if is_recent(store.get(name), FRESH_DAYS):
            return False
        confirmed = self.dates.get(f"{store.path.name} {name}")
        return not (is_recent(confirmed, FRESH_DAYS) and confirmed.get("checksum") == _checksum(store, name))

    def confirm(self, store: Store, name: str = "") -> None:
        """Note that a record, or without a name the whole store, is what its source says today."""
        self.dates.put(f"{store.path.name} {name}", {"checked": today(), "checksum": _checksum(store, name)})


def _checksum(store: Store, name: str) -> int:
    """Return a number by which to notice that a confirmed answer has been replaced, as by a change of branch."""
    content: StoredRecord = store.get(name) if name else store.records
    return zlib.crc32(json.dumps(content, sort_keys=True).encode())
