"""Telling apart the works that one page cites, where their citations would otherwise look alike.

APA, Chicago and MLA agree on the order of remedies: initials for first authors who share a surname, then more names
before "et al.", and only for the same authors a letter after the year, or in MLA the title.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from string import ascii_lowercase

from msgspec import structs

from coinsgen.model import Entry, Name
from coinsgen.model.text import fold
from coinsgen.project.people import given_names_agree, surname_key
from coinsgen.styles import CitationStyle, names
from coinsgen.styles.name_lists import Distinction


def distinguish(entries: Sequence[Entry], style: CitationStyle) -> dict[str, Distinction]:
    """Return, by key, what each work's citations must add. The entries are in the order of the list of references."""
    leads = {entry.key: style.lead_names(entry) for entry in entries}
    distinctions = _with_initials(leads)

    for keys in _alike(entries, style, distinctions):
        for key in keys:
            distinctions[key] = _with_more_names(distinctions[key], leads[key], [leads[other] for other in keys])

    for keys in _alike(entries, style, distinctions):
        for position, key in enumerate(keys):
            distinctions[key] = structs.replace(distinctions[key], year_suffix=_letters(position))
    return distinctions


def _alike(entries: Sequence[Entry], style: CitationStyle, distinctions: dict[str, Distinction]) -> list[list[str]]:
    """Return the keys of each group of works whose citations are still the same."""
    keys_by_text = defaultdict(list)
    for entry in entries:
        keys_by_text[style.citation(entry, "", distinctions[entry.key]).plain].append(entry.key)
    return [keys for keys in keys_by_text.values() if len(keys) > 1]


def _with_initials(leads: dict[str, Sequence[Name]]) -> dict[str, Distinction]:
    """Give initials to each first author who shares a surname with another, whatever the years of their works."""
    first_authors = defaultdict(set)
    for lead in filter(None, leads.values()):
        first_authors[lead[0].surname].add(lead[0])
    distinctions = dict.fromkeys(leads, Distinction())
    for key, lead in leads.items():
        if lead and (form := _distinct_form(lead[0], first_authors[lead[0].surname])):
            distinctions[key] = Distinction(name_forms={0: form})
    return distinctions


def _with_more_names(distinction: Distinction, lead: Sequence[Name], others: Iterable[Sequence[Name]]) -> Distinction:
    """Add names up to the first that differs from each other list: "Quill, Tarn, et al." and "Quill, Venn, et al."."""
    count = 0
    rivals = defaultdict(list)  # by position, the names that stand there in lists that are the same until then
    for other in others:
        shared = _shared_length(lead, other)
        if shared < max(len(lead), len(other)):
            count = max(count, shared + 1)
        if shared < min(len(lead), len(other)):
            rivals[shared].append(other[shared])
    forms = {position: form for position in rivals if (form := _distinct_form(lead[position], rivals[position]))}
    return Distinction(count, forms | distinction.name_forms)


def _shared_length(first: Sequence[Name], second: Sequence[Name]) -> int:
    """Return how many people both lists start with."""
    for position, (name, other) in enumerate(zip(first, second, strict=False)):
        if not _may_be_one_person(name, other):
            return position
    return min(len(first), len(second))


def _distinct_form(name: Name, others: Iterable[Name]) -> names.NameForm | None:
    """Return the shortest form that tells a name from those of other people, or None if the surname does."""
    namesakes = [other for other in others if other.surname == name.surname and not _may_be_one_person(name, other)]
    if not namesakes:
        return None
    if any(fold(other.initials) == fold(name.initials) for other in namesakes):
        return names.full
    return names.surname_with_initials


def _may_be_one_person(name: Name, other: Name) -> bool:
    """Tell whether two names could be one person's, as "Ivo Tarn", "I. R. Tarn" and "Tarn" could."""
    if surname_key(name) != surname_key(other):
        return False
    return not name.given or not other.given or given_names_agree(name, other)


def _letters(position: int) -> str:
    """Return "a" to "z" for the first 26 positions, then "aa", "bb" and so on."""
    rounds, letter = divmod(position, len(ascii_lowercase))
    return ascii_lowercase[letter] * (rounds + 1)
