"""Recognising a project's members among the authors of its works."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from msgspec import Struct, structs

from coinsgen.config.settings import Coauthor, Person
from coinsgen.formats.values.names import read_name
from coinsgen.model import Diagnostics, Entry, Name
from coinsgen.model.identifiers import bare_orcid
from coinsgen.model.text import comparable
from coinsgen.project.fetched.records import FetchedData
from coinsgen.project.orcid_records import OrcidRecords
from coinsgen.utils.slugs import label_slug

# A given name in capitals that is no longer than this is a run of initials, as in "Quill MJ".
_MAX_INITIALS = 3
_TWO_LETTER_SPELLINGS = str.maketrans(dict(zip("äöüøåÄÖÜØÅ", "ae oe ue oe aa Ae Oe Ue Oe Aa".split(), strict=True)))
#: Matches a word such as "Åke". A shorter one is an initial, or a Chinese name such as Yü, which is not Yue.
_LONG_WORD = re.compile(r"\w{3,}")


class Member(Struct, frozen=True):
    """One of the `people` in site.yaml."""

    person: Person  # their settings
    name: Name  # their name, split into its parts
    qualifier: str = ""  # if others have the same name: their ORCID iD, or else their number among those

    @property
    def label(self) -> str:
        """The name by which lists tell the member from all others: "Mara Quill", or "Wei Wang (2)"."""
        return f"{self.name} ({self.qualifier})" if self.qualifier else str(self.name)

    @property
    def stem(self) -> str:
        """The path of the member's page without its suffix, such as "people/mara-quill" or "people/wei-wang-2"."""
        stem = f"people/{label_slug(str(self.name))}"
        return f"{stem}-{self.qualifier.lower()}" if self.qualifier else stem


class Members:
    """All the members of a project, who can be found by any spelling of their names."""

    def __init__(self, people: Iterable[Person]) -> None:
        self.all = _with_qualifiers([Member(person, read_name(person.name)) for person in people])
        self._spellings: _Spellings = {}
        self._spellings_without_umlauts: _Spellings = {}
        self._cache: dict[Name, list[Member]] = {}
        self._settled: dict[tuple[str, Name], list[Member]] = {}  # by a work's key and an ambiguous name in it
        self._owners: dict[str, list[Member]] = {}  # by the key of a work that names no author
        self._records: OrcidRecords | None = None
        for member in self.all:
            for spelling in (member.name, *map(read_name, member.person.aliases)):
                self._spellings.setdefault(surname_key(spelling), []).append((spelling, member))
                plain = _without_umlauts(spelling)
                self._spellings_without_umlauts.setdefault(surname_key(plain), []).append((plain, member))

    def who_fit(self, name: Name) -> list[Member]:
        """Return the members whom the name fits. "Mueller" fits a Müller only if it fits no Mueller."""
        if name not in self._cache:
            members = _who_fit(name, self._spellings)
            self._cache[name] = members or _who_fit(_without_umlauts(name), self._spellings_without_umlauts)
        return self._cache[name]

    def find(self, name: Name, entry: Entry | None = None) -> Member | None:
        """Return the one member who is meant by a name, in the given work if any, or None if that is not known."""
        if not self.all:
            return None
        members = self._meant_by(name, entry)
        return members[0] if len(members) == 1 else None

    def among(self, entry: Entry) -> list[Member]:
        """Return the members who made the work. A chapter is not the work of its book's editors."""
        if not self.all:
            return []
        if not entry.creators:
            return self._owners.get(entry.key, [])
        return list(dict.fromkeys(member for name in entry.creators for member in self._meant_by(name, entry)))

    def settle(self, entry: Entry, fetched: FetchedData, diagnostics: Diagnostics) -> None:
        """Decide by their ORCID records which members the work's ambiguous names mean, and warn of any namesake left.

        A name that is ambiguous only for its initials is left to `check`, which asks for an alias. A work that names
        nobody belongs to the members who have it on their records.
        """
        if not entry.creators:
            self._owners[entry.key] = self._who_lists(entry, self.all, fetched)
        for name in entry.creators:
            candidates = self.who_fit(name)
            if len(candidates) < 2:
                continue
            owners = self._who_lists(entry, candidates, fetched)
            if 0 < len(owners) <= entry.creators.count(name):
                self._settled[entry.key, name] = owners
            elif are_namesakes(candidates):
                diagnostics.warn("ambiguous-member", _ambiguity(name, candidates), entry.origin, entry.key)

    def _who_lists(self, entry: Entry, candidates: Sequence[Member], fetched: FetchedData) -> list[Member]:
        if self._records is None:
            self._records = OrcidRecords([member.person for member in self.all], fetched)
        return [member for member in candidates if self._records.lists(member.person, entry)]

    def _meant_by(self, name: Name, entry: Entry | None) -> list[Member]:
        members = self.who_fit(name)
        if len(members) < 2:
            return members
        return self._settled.get((entry.key, name), []) if entry else []


class Coauthors:
    """The people whose names are only linked. A stranger may share their initials, so only a listed spelling fits."""

    def __init__(self, coauthors: Sequence[Coauthor]) -> None:
        self._urls = {
            _spelling_key(read_name(spelling)): coauthor.url
            for coauthor in reversed(coauthors)
            for spelling in (coauthor.name, *coauthor.aliases)
        }

    def url_of(self, name: Name) -> str:
        """Return the home page of the person with this name, or "" if none is known."""
        return self._urls.get(_spelling_key(name), "") if self._urls else ""


def _spelling_key(name: Name) -> tuple[str, ...]:
    return surname_key(name), *given_words(name)


# Each spelling of a member's name, with the member, by its `surname_key`.
_Spellings = dict[str, list[tuple[Name, Member]]]


def are_namesakes(members: Sequence[Member]) -> bool:
    """Return whether any two of the members have the same name."""
    return len({label_slug(str(member.name)) for member in members}) < len(members)


def _ambiguity(name: Name, candidates: Sequence[Member]) -> str:
    return (
        f'"{name.inverted}" may be {" or ".join(member.label for member in candidates)}, so this work is listed under '
        "none of them; add it to the right one's ORCID record and run `coinsgen sync`, or spell the name here in a "
        "way that only that member has among their aliases"
    )


def _with_qualifiers(members: Sequence[Member]) -> list[Member]:
    """Return the members, with a qualifier for each whose page would otherwise have the same path as another's."""
    counts = Counter(member.stem for member in members)
    numbers: Counter[str] = Counter()
    qualified = []
    for member in members:
        numbers[member.stem] += 1
        qualifier = bare_orcid(member.person.orcid) or str(numbers[member.stem])
        qualified.append(structs.replace(member, qualifier=qualifier) if counts[member.stem] > 1 else member)
    return qualified


def _who_fit(name: Name, spellings_by_surname: _Spellings) -> list[Member]:
    """Return the members with exactly this name, or failing that, those whose initials agree with it."""
    spellings = spellings_by_surname.get(surname_key(name), [])
    members = [member for spelling, member in spellings if given_words(spelling) == given_words(name)]
    members = members or [member for spelling, member in spellings if given_names_agree(spelling, name)]
    return list(dict.fromkeys(members))


def _without_umlauts(name: Name) -> Name:
    """Return the name as it is typed without ä, ö, ü, ø and å: "Juergen Mueller" for "Jürgen Müller"."""

    def respelled(text: str) -> str:
        return text if text.isascii() else _LONG_WORD.sub(lambda word: word[0].translate(_TWO_LETTER_SPELLINGS), text)

    return structs.replace(name, family=respelled(name.family), given=respelled(name.given))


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
