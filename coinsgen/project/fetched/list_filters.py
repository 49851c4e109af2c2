"""Which of the works in a fetched list are left out, by `exclude` and `members_only`."""

from collections.abc import Container, Sequence

from coinsgen.config.openalex import bare_openalex_id
from coinsgen.config.settings import Person
from coinsgen.model import Entry
from coinsgen.model.identifiers import Identifier, bare_orcid, parse_identifier
from coinsgen.project.fetched.store import StoredRecord
from coinsgen.services.identifying import identifier_of


class Exclusions:
    """The works that a list's `exclude` names, by their keys in the list or by their identifiers."""

    def __init__(self, exclude: Sequence[str], stored_keys: Container[str]) -> None:
        self._keys = set(exclude)
        # A put-code looks like a PMID.
        self._identifiers = {parse_identifier(text) for text in exclude if text not in stored_keys} - {None}

    def has(self, key: str, entry: Entry) -> bool:
        """Return whether the work is excluded."""
        if key in self._keys:
            return True
        if not self._identifiers:
            return False
        # The DOI of an arXiv preprint is parsed as its arXiv id, here as in `exclude`.
        names = (identifier_of(entry), parse_identifier(entry.doi), Identifier("pmid", entry.pmid))
        return not self._identifiers.isdisjoint(names)


class MemberFilter:
    """Finds the works that have a member among their authors."""

    def __init__(self, people: Sequence[Person]) -> None:
        # Imported here because that module reads the fetched lists in its turn.
        from coinsgen.project.people import Members

        self._members = Members(people)
        self._ids = {bare_orcid(person.orcid) for person in people}
        self._ids.update(bare_openalex_id(author) for person in people for author in person.openalex)

    def accepts(self, record: StoredRecord, entry: Entry) -> bool:
        """Return whether an author has a member's ORCID iD or OpenAlex id, or a name that fits a member."""
        if not self._ids.isdisjoint(str(record.get("author_ids", "")).split()):
            return True
        return any(map(self._members.who_fit, entry.creators))
