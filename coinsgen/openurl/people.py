"""Authors in a ContextObject, written so that Zotero gets each of them once."""

import re

from coinsgen.model import Entry, Name
from coinsgen.openurl.context import Pair

_AUTHOR_KEYS = ("rft.aulast", "rft.aufirst", "rft.au")
_INVENTOR_KEYS = ("rft.invlast", "rft.invfirst", "rft.inventor")
# Given names that Zotero's tidying leaves as they are: whole words, and initials with a dot and a space.
_TIDY_GIVEN = re.compile(r"(?:[^\W\d_][a-zà-ž]+(?:-[^\W\d_][a-zà-ž]+)?(?: |$)|[A-Z]\.(?: |$))+")


def author_pairs(entry: Entry, *, for_zotero: bool) -> list[Pair]:
    """The first author in parts, which resolvers need, and the others whole."""
    if not entry.authors:
        return []
    is_patent = entry.type == "patent"
    last, first, whole = _INVENTOR_KEYS if is_patent else _AUTHOR_KEYS
    lead, *others = entry.authors
    pairs: list[Pair] = []
    if lead.literal:
        others.insert(0, lead)
    else:
        given = lead.forenames
        # Zotero drops the parts when a whole name looks like the same person, and throws if they lack
        # a given name. So a lead author with a namesake is also written whole, in a form sure to match.
        if for_zotero and others and any(name.surname == lead.surname for name in others):
            others.insert(0, lead)
            given = given if _TIDY_GIVEN.fullmatch(given) else given[:1]
        if given or others[:1] != [lead]:
            pairs += ((last, lead.surname), (first, given))
        if not is_patent:
            pairs += (("rft.auinit", lead.initials), ("rft.ausuffix", lead.suffix))
    if others:
        pairs += _whole_names(others, whole, keep_organisations=for_zotero or not is_patent)
    return pairs


def creator_pairs(entry: Entry, *, for_zotero: bool) -> list[Pair]:
    """Dublin Core has whole names only. Zotero would split an organisation's, but honours `aucorp` here too."""
    return _whole_names(list(entry.authors), "rft.creator", keep_organisations=for_zotero)


def _whole_names(names: list[Name], key: str, *, keep_organisations: bool) -> list[Pair]:
    # An `aucorp` that equals somebody's surname makes Zotero throw.
    return [
        ("rft.aucorp", name.literal)
        if name.literal and keep_organisations and all(other.family != name.literal for other in names)
        else (key, name.inverted)
        for name in names
    ]
