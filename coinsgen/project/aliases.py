"""Finding authors who are probably members, under a spelling that site.yaml does not list yet."""

from collections import defaultdict
from collections.abc import Iterable

from rapidfuzz.distance import OSA

from coinsgen.model import Diagnostics, Entry, Name
from coinsgen.model.text import comparable
from coinsgen.project.people import Member, Members, are_namesakes, given_names_agree, given_words, surname_key

# In shorter names, one changed letter usually makes another person's name.
_MIN_GIVEN_LENGTH_FOR_A_TYPO = 4
_MIN_SURNAME_LENGTH_FOR_A_TYPO = 5
_MIN_SURNAME_LENGTH_FOR_TWO_TYPOS = 9


def check_aliases(entries: Iterable[Entry], members: Members, diagnostics: Diagnostics) -> None:
    """Warn once about each name that is not recognised as a member's but looks much like one."""
    if not members.all:
        return
    members_by_initial: dict[str, list[Member]] = defaultdict(list)
    for member in members.all:
        members_by_initial[_first_given_name(member.name)[:1]].append(member)

    seen: set[Name] = set()
    for entry in entries:
        for name in entry.creators:
            if name in seen or name.literal or members.find(name, entry):
                continue
            if are_namesakes(members.who_fit(name)):  # no alias can tell them apart, and every build reports them
                continue
            seen.add(name)
            # The surname's initial counts too, since the two parts of the name may have been swapped.
            initials = dict.fromkeys((_first_given_name(name)[:1], surname_key(name)[:1]))
            candidates = [member for initial in initials for member in members_by_initial[initial]]
            similar = [member for member in candidates if _is_similar(name, member.name)]
            if likely := [member.label for member in similar if member not in members.among(entry)]:
                message = f'"{name.inverted}" may be {" or ".join(likely)}; if so, add it to their aliases in site.yaml'
                diagnostics.warn("missing-alias", message, entry.origin, entry.key)


def _is_similar(name: Name, member: Name) -> bool:
    """Tell whether the name could be the member's with a typo, a nickname, a second surname or its parts swapped."""
    surname, member_surname = surname_key(name), surname_key(member)
    given, member_given = _first_given_name(name), _first_given_name(member)
    if surname == member_surname:
        return given_names_agree(name, member) or _is_variant_of_given_name(given, member_given)
    if surname == member_given and given == member_surname:
        return True
    if not given_names_agree(name, member):
        return False
    words, member_words = set(comparable(name.surname).split()), set(comparable(member.surname).split())
    return words < member_words or member_words < words or _is_typo_of_surname(surname, member_surname)


def _is_variant_of_given_name(given: str, correct: str) -> bool:
    """Tell whether one name is a short form of the other ("alex", "alexandra") or differs from it in one letter."""
    if len(correct) < _MIN_GIVEN_LENGTH_FOR_A_TYPO:
        return False
    return correct.startswith(given) or given.startswith(correct) or OSA.distance(given, correct) == 1


def _is_typo_of_surname(surname: str, correct: str) -> bool:
    if len(correct) < _MIN_SURNAME_LENGTH_FOR_A_TYPO:
        return False
    allowed_typos = 2 if len(correct) >= _MIN_SURNAME_LENGTH_FOR_TWO_TYPOS else 1
    return OSA.distance(surname, correct, score_cutoff=allowed_typos) <= allowed_typos


def _first_given_name(name: Name) -> str:
    return next(iter(given_words(name)), "")
