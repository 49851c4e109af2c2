"""Recognising a site's members among authors."""

from collections.abc import Iterable

from msgspec import Struct

from coinsgen.config.settings import Person
from coinsgen.formats.values.names import read_name
from coinsgen.model import Entry, Name
from coinsgen.model.text import comparable
from coinsgen.utils.slugs import label_slug


class Member(Struct, frozen=True):
    person: Person
    name: Name

    @property
    def stem(self) -> str:
        return f"people/{label_slug(str(self.name))}"


class Members:
    def __init__(self, people: Iterable[Person]) -> None:
        self.all = [Member(person, read_name(person.name)) for person in people]
        self._spellings: dict[str, list[tuple[Name, Member]]] = {}
        self._found: dict[Name, Member | None] = {}
        for member in self.all:
            for spelling in (member.name, *map(read_name, member.person.aliases)):
                self._spellings.setdefault(surname_key(spelling), []).append((spelling, member))

    def find(self, name: Name) -> Member | None:
        """The one member whom the name fits. An exact spelling settles it where initials fit several."""
        if not self.all:
            return None
        if name not in self._found:
            candidates = self._spellings.get(surname_key(name), [])
            exact = {member for known, member in candidates if given_words(known) == given_words(name)}
            fitting = exact or {member for known, member in candidates if givens_agree(known, name)}
            self._found[name] = fitting.pop() if len(fitting) == 1 else None
        return self._found[name]

    def among(self, entry: Entry) -> list[Member]:
        """The members who made the work. A chapter is not the work of its book's editors."""
        return list(dict.fromkeys(filter(None, map(self.find, entry.creators))))


def surname_key(name: Name) -> str:
    return comparable(f"{name.dropping_particle} {name.surname}").replace(" ", "")


def given_words(name: Name) -> list[str]:
    is_initials = name.given.isupper() and len(name.given) <= 3
    return comparable(name.initials if is_initials else name.given).split()


def givens_agree(first: Name, second: Name) -> bool:
    """Whether "M. K." could be "Mara". A missing middle name is no disagreement; a missing first name is."""
    ones, others = given_words(first), given_words(second)
    if not ones or not others or "".join(ones) == "".join(others):
        return bool(ones) == bool(others)
    return all(one == other or one == other[0] or other == one[0] for one, other in zip(ones, others, strict=False))
