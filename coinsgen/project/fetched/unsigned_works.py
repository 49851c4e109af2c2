"""The works that a person's own list gives without authors. The person may be only one of them, so is not named."""

from collections.abc import Iterable

from msgspec import structs

from coinsgen.bibliography.keys import suggest_key
from coinsgen.formats.values.names import read_name
from coinsgen.model import Entry, Name
from coinsgen.model.text import comparable


class SignedWorks:
    """The entries that do name their authors, by year and title."""

    def __init__(self, entries: Iterable[Entry]) -> None:
        self._by_title: dict[tuple[object, str], list[Entry]] = {}
        for entry in entries:
            if entry.creators:
                self._by_title.setdefault(_year_and_title(entry), []).append(entry)

    def complete(self, unsigned: Entry, owner: str) -> Entry:
        """Return a work from the owner's list with the authors of another record of it, so that the two can merge.

        If there is none, it stays unsigned. Its key, which is its page's address, is then made from the owner's name.
        """
        name = read_name(owner)
        for signed in self._by_title.get(_year_and_title(unsigned), ()):
            if _surname(name) in map(_surname, signed.creators):
                return structs.replace(
                    unsigned,
                    authors=signed.authors,
                    more_authors=signed.more_authors,
                    editors=signed.editors,
                    more_editors=signed.more_editors,
                )
        key = unsigned.key or suggest_key(structs.replace(unsigned, authors=(name,)))
        return structs.replace(unsigned, key=key)


def _year_and_title(entry: Entry) -> tuple[object, str]:
    return entry.issued.year, comparable(entry.title.plain)


def _surname(name: Name) -> str:
    return comparable(name.surname)
