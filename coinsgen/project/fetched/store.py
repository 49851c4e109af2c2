"""The files in content/fetched/. Each is versioned and sorted JSON, and is replaced whole or not at all."""

import datetime
import json
import time
from pathlib import Path
from typing import Any, Self

from coinsgen.model import CoinsgenError, Origin
from coinsgen.utils.files import read_bytes, write_atomically

#: The version of the files' format that is written, and the newest that can be read.
FORMAT_VERSION = 1

# Often enough that a killed run has little to do again, but a large file is not written after every record.
_SECONDS_BETWEEN_SAVES = 2.0
# A file that is slow to write waits this many times as long as that took, or saving would be most of the run.
_WAIT_PER_SECOND_OF_SAVING = 10

StoredRecord = dict[str, Any]


class Store:
    """One file of records by name. In a `with` block it is saved at the end, even if the work is interrupted."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.records: dict[str, StoredRecord] = self._read() if path.is_file() else {}
        self.saved_first: Store | None = None  # a store that must never be behind this one, even after a kill
        self._is_changed = False
        self._next_save = time.monotonic() + _SECONDS_BETWEEN_SAVES

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.save()

    def get(self, name: str) -> StoredRecord:
        """Return the record with this name, or an empty one."""
        return self.records.get(name, {})

    def put(self, name: str, record: StoredRecord) -> None:
        """Add or replace a record, and save the file if it has not been saved for a while."""
        if self.records.get(name) == record:
            return
        self.records[name] = record
        self._is_changed = True
        if time.monotonic() > self._next_save:
            self.save()

    def remove(self, name: str) -> None:
        """Remove the record with this name, if there is one."""
        if name in self.records:
            del self.records[name]
            self._is_changed = True

    def save(self) -> None:
        """Write the file, unless nothing has changed."""
        started = time.monotonic()
        if self.saved_first:
            self.saved_first.save()
        if self._is_changed:
            content = {"format_version": FORMAT_VERSION, "records": self.records}
            text = json.dumps(content, ensure_ascii=False, indent=1, sort_keys=True) + "\n"
            write_atomically(self.path, text.encode())
        self._is_changed = False
        now = time.monotonic()
        self._next_save = now + max(_SECONDS_BETWEEN_SAVES, (now - started) * _WAIT_PER_SECOND_OF_SAVING)

    def damage_error(self, line: int = 0) -> CoinsgenError:
        """Return the error to raise when the file does not hold what it should."""
        message = "this file is damaged, perhaps by a merge; restore it, or delete it and fetch again"
        return CoinsgenError("bad-fetched", message, Origin(str(self.path), line))

    def _read(self) -> dict[str, StoredRecord]:
        """Return the records in the file. Raise CoinsgenError if it is damaged or has a newer format."""
        try:
            content = json.loads(read_bytes(self.path))
            version = int(content["format_version"])
            records = content["records"]
        except (ValueError, LookupError, TypeError, RecursionError) as error:
            raise self.damage_error(getattr(error, "lineno", 0)) from None
        if version > FORMAT_VERSION:
            message = "a newer coinsgen wrote this file; upgrade coinsgen"
            raise CoinsgenError("newer-format", message, Origin(str(self.path)))
        if not isinstance(records, dict) or not all(isinstance(record, dict) for record in records.values()):
            raise self.damage_error()
        return records


def today() -> str:
    """Return today's date in the form that a record's `checked` field has, such as "2020-05-17"."""
    return datetime.date.today().isoformat()


def is_recent(record: StoredRecord, days: int) -> bool:
    """Return whether the record was checked less than `days` days ago."""
    cutoff = datetime.date.today() - datetime.timedelta(days)
    return str(record.get("checked", "")) > cutoff.isoformat()
