"""The files in content/fetched/: versioned, sorted, and replaced whole or not at all."""

import datetime
import json
import time
from pathlib import Path
from typing import Any, Self

from coinsgen.model import CoinsgenError, Origin
from coinsgen.utils.files import read_bytes, write_atomically

FORMAT_VERSION = 1

_SECONDS_BETWEEN_SAVES = 2.0

Stored = dict[str, Any]


class Store:
    """Records by name. As a context manager it saves on the way out, also when the work is interrupted."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.records: dict[str, Stored] = self._read() if path.is_file() else {}
        self._is_changed = False
        self._saved_at = time.monotonic()

    def _read(self) -> dict[str, Stored]:
        origin = Origin(str(self.path))
        try:
            content = json.loads(read_bytes(self.path))
            version, records = int(content["format_version"]), content["records"]
            if version <= FORMAT_VERSION and not all(isinstance(record, dict) for record in records.values()):
                raise TypeError
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            raise self.damaged(getattr(error, "lineno", 0)) from None
        if version > FORMAT_VERSION:
            raise CoinsgenError("newer-format", "a newer coinsgen wrote this file; upgrade coinsgen", origin)
        return dict(records)

    def damaged(self, line: int = 0) -> CoinsgenError:
        message = "this file is damaged, perhaps by a merge; restore it, or delete it and fetch again"
        return CoinsgenError("bad-fetched", message, Origin(str(self.path), line))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.save()

    def get(self, name: str) -> Stored:
        return self.records.get(name, {})

    def put(self, name: str, record: Stored) -> None:
        if self.records.get(name) != record:
            self.records[name] = record
            self._is_changed = True
            # Often enough that a killed run has little to do again.
            if time.monotonic() - self._saved_at > _SECONDS_BETWEEN_SAVES:
                self.save()

    def remove(self, name: str) -> None:
        self._is_changed |= self.records.pop(name, None) is not None

    def save(self) -> None:
        if self._is_changed:
            content = {"format_version": FORMAT_VERSION, "records": self.records}
            write_atomically(
                self.path, (json.dumps(content, ensure_ascii=False, indent=1, sort_keys=True) + "\n").encode()
            )
        self._is_changed, self._saved_at = False, time.monotonic()


def today() -> str:
    return datetime.date.today().isoformat()


def is_recent(record: Stored, days: int) -> bool:
    return str(record.get("checked", "")) > (datetime.date.today() - datetime.timedelta(days)).isoformat()
