"""Which works are on which member's ORCID record, as `sync` has stored them."""

from collections.abc import Iterable

from coinsgen.config.settings import Person
from coinsgen.model import Entry
from coinsgen.model.identifiers import bare_orcid
from coinsgen.model.text import comparable
from coinsgen.project.fetched.records import FetchedData
from coinsgen.services.identifying import identifier_of


class OrcidRecords:
    """The fetched ORCID records of some people. A work that a person's `exclude` names is not on their record."""

    def __init__(self, people: Iterable[Person], fetched: FetchedData) -> None:
        synced = [person for person in people if person.sync and bare_orcid(person.orcid)]
        self._match_keys = {
            person: {key for summary in fetched.stored_entries(person.work_list) for key in _match_keys(summary)}
            for person in synced
        }

    def lists(self, person: Person, entry: Entry) -> bool:
        """Return whether the work is on the person's record, whichever source the entry itself came from."""
        return person in self._match_keys and not self._match_keys[person].isdisjoint(_match_keys(entry))


def _match_keys(entry: Entry) -> list[str]:
    """Return what shows that two records are of one work: an identifier, or the year with the title."""
    keys = []
    if identifier := identifier_of(entry):
        keys.append(str(identifier))
    if title := comparable(entry.title.plain):
        keys.append(f"{entry.issued.year} {title}")
    return keys
