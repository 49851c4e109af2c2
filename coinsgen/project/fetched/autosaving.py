"""Saving a store by the clock, so that what it holds reaches the disk even while a request hangs."""

import threading
from contextlib import suppress
from typing import Self

from coinsgen.model import CoinsgenError
from coinsgen.project.fetched.store import Store, StoredRecord

_SECONDS_BETWEEN_SAVES = 0.5


class Autosaver:
    """Saves a store twice a second during a `with` block, and at its end. All changes must go through `put`."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._lock = threading.Lock()
        self._has_ended = threading.Event()
        self._thread = threading.Thread(target=self._save_until_ended, daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._has_ended.set()
        self._thread.join()
        self._store.save()

    def put(self, name: str, record: StoredRecord) -> None:
        """Add or replace a record. An empty one is removed."""
        with self._lock:
            if record:
                self._store.put(name, record)
            else:
                self._store.remove(name)

    def _save_until_ended(self) -> None:
        while not self._has_ended.wait(_SECONDS_BETWEEN_SAVES):
            with self._lock, suppress(CoinsgenError):  # if the fault lasts, the save at the end reports it
                self._store.save()
