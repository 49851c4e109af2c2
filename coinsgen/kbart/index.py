"""The rows of a library's KBART files, by ISSN and ISBN."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path

from coinsgen.kbart.coverage import Covered, Position
from coinsgen.kbart.keys import keys_in
from coinsgen.kbart.reader import TitleRow, read_titles
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.errors import InputError


class KbartIndex:
    """The titles of the files that have been added. Looking one up changes nothing, so threads may share it."""

    def __init__(self) -> None:
        self.row_count = 0
        self.is_whole = True  # whether every file could be read
        # Most keys have one row, and a list for each would add a third to the memory.
        self._rows: dict[str, TitleRow | list[TitleRow]] = {}

    def add_file(self, path: Path, diagnostics: Diagnostics) -> None:
        """Add the titles of a file, or warn that it cannot be read."""
        try:
            for keys, row in read_titles(path, diagnostics):
                self._add(keys, row)
        except InputError as error:
            self._report_unread(path, error.diagnostic.message, diagnostics)
        except (OSError, UnicodeError) as error:
            self._report_unread(path, str(getattr(error, "strerror", None) or error), diagnostics)

    def matches(self, entry: Entry, today: date) -> Iterator[tuple[TitleRow, Covered]]:
        """Yield each row that has one of the work's ISBNs or ISSNs, and whether it covers the work today."""
        position = Position.of(entry)
        # Somebody who asks for a periodical as a whole is served by any run of it.
        is_whole_title = position == Position() and (entry.type == "periodical" or not (entry.title or entry.doi))
        for identifier in (*entry.isbns, *entry.all_issns):
            for key in keys_in(identifier):
                found = self._rows.get(key, [])
                for row in found if isinstance(found, list) else [found]:
                    if is_whole_title:
                        yield row, Covered.PERHAPS if row.coverage.is_doubtful else Covered.YES
                    else:
                        yield row, row.coverage.includes(position, today)

    def _add(self, keys: list[str], row: TitleRow) -> None:
        self.row_count += 1
        for key in keys:
            found = self._rows.setdefault(key, row)
            if isinstance(found, list):
                found.append(row)
            elif found is not row:
                self._rows[key] = [found, row]

    def _report_unread(self, path: Path, cause: str, diagnostics: Diagnostics) -> None:
        self.is_whole = False
        message = f"this file was not read, so the KBART files rule out no work: {cause}"
        diagnostics.warn("kbart-file", message, Origin(str(path)))
