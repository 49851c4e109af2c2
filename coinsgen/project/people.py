"""Recognising a project's members among the authors of its works."""

from collections.abc import Iterable

from msgspec import Struct

from coinsgen.config.settings import Person
from coinsgen.formats.values.names import read_name
from coinsgen.model import Entry, Name
from coinsgen.model.text import comparable
from coinsgen.utils.slugs import label_slug

# A given name in capitals that is no longer than this is a run of initials, as in "Quill MJ".
_MAX_INITIALS = 3


class Member(Struct, frozen=True):
    """One of the `people` in site.yaml."""

    person: Person  # their settings
    name: Name  # their name, split into its parts

    @property
    def stem(self) -> str:
        """The path of the member's page without its suffix, such as "people/mara-quill"."""
        return f"people/{label_slug(str(self.name))}"


class Members:
    """All the members of a project, who can be found by any spelling of their names."""

    def __init__(self, people: Iterable[Person]) -> None:
        self.all = [Member(person, read_name(person.name)) for person in people]
        self._spellings_by_surname: dict[str, list[tuple[Name, Member]]] = {}
        self._cache: dict[Name, Member | None] = {}
        for member in self.all:
            for spelling in (member.name, *map(read_name, member.person.aliases)):
                self._spellings_by_surname.setdefault(surname_key(spelling), []).append((spelling, member))

    def find(self, name: Name) -> Member | None:
        """Return the one member whom the name fits, or None if it fits none or several."""
        if not self.all:
            return None
        if name not in self._cache:
            members = self._members_who_fit(name)
            self._cache[name] = members.pop() if len(members) == 1 else None
        return self._cache[name]

    def among(self, entry: Entry) -> list[Member]:
        """Return the members who made the work. A chapter is not the work of its book's editors."""
        return list(dict.fromkeys(filter(None, map(self.find, entry.creators))))

    def _members_who_fit(self, name: Name) -> set[Member]:
        """Return the members with exactly this name, or failing that, those whose initials agree with it."""
        spellings = self._spellings_by_surname.get(surname_key(name), [])
        exact = {member for spelling, member in spellings if given_words(spelling) == given_words(name)}
        return exact or {member for spelling, member in spellings if given_names_agree(spelling, name)}


def surname_key(name: Name) -> str:
    """Return the surname with its particles in a form for comparing: "van Tarn" and "Van-Tarn" give "vantarn"."""
    return comparable(f"{name.dropping_particle} {name.surname}").replace(" ", "")


def given_words(name: Name) -> list[str]:
    """Return the given names in lower case: ["mara", "j"] for "Mara J.", and ["m", "j"] for "MJ"."""
    is_initials = name.given.isupper() and len(name.given) <= _MAX_INITIALS
    return comparable(name.initials if is_initials else name.given).split()


def given_names_agree(first: Name, second: Name) -> bool:
    """Tell whether the given names could be one person's, as "M. K." and "Mara" could.

    A missing middle name is no disagreement, but a missing first name is.
    """
    first_words, second_words = given_words(first), given_words(second)
    if "".join(first_words) == "".join(second_words):
        return True
    if not first_words or not second_words:
        return False
    pairs = zip(first_words, second_words, strict=False)
    return all(word == other or word == other[0] or other == word[0] for word, other in pairs)
