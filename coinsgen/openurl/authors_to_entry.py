"""Reading the authors of a ContextObject. Sources write names in every order, and often send the first one twice."""

import re

from coinsgen.model import Name
from coinsgen.model.text import comparable
from coinsgen.openurl.context import WHOLE_NAME_KEYS, ContextObject

# A name as PubMed writes it, such as "Smith JA" or "van Tarn I.". The surname needs a lower-case letter.
_SURNAME_THEN_INITIALS = re.compile(r"(?P<surname>[^,.]*[a-z][^,.]*) (?P<initials>(?:[A-Z]\.?){1,3})")
_ORGANISATION_WORD = re.compile(
    r"\b(?:Organi[sz]ation|Association|Institute|University|Committee|Commission|Council|Society|Group|Consortium"
    r"|Collaboration|Agency|Department|Ministry|Foundation|Cent(?:er|re)|Bureau|Office|Nations|Inc|Ltd)\b"
)


def read_authors(context: ContextObject) -> tuple[Name, ...]:
    """Return the authors or inventors, each of them once.

    The first author comes in parts (rft.aulast and so on), and may be repeated as the first of the whole names.
    In that case the longer of the two forms is kept.
    """
    names = _whole_names(context)
    first_author = _first_author_from_parts(context)
    if first_author is None:
        return tuple(names)
    if not names or not _is_same_person(first_author, names[0]):
        return (first_author, *names)
    if len(str(first_author)) >= len(str(names[0])):
        names[0] = first_author
    return tuple(names)


def parse_whole_name(text: str) -> Name:
    """Read one name, such as "Quill, Mara", "Quill, Mara, Jr.", "Quill MA", "Mara Quill" or "Moss Survey Group"."""
    if "," in text:
        family, _, rest = text.partition(",")
        given, _, suffix = rest.partition(",")
        return Name(family=family.strip(), given=given.strip(), suffix=suffix.strip())
    if _ORGANISATION_WORD.search(text):
        return Name(literal=text)
    if match := _SURNAME_THEN_INITIALS.fullmatch(text):
        return Name(family=match["surname"], given=match["initials"])
    given, _, family = text.rpartition(" ")
    return Name(family=family, given=given)


def _whole_names(context: ContextObject) -> list[Name]:
    """Return the people and organisations in rft.au and the other keys that hold whole names, in order."""
    names = []
    for key, value in context.pairs:
        if key == "rft.aucorp":
            names.append(Name(literal=value))
        elif key in WHOLE_NAME_KEYS:
            names += [parse_whole_name(text) for text in _split_names(value)]
    return names


def _split_names(text: str) -> list[str]:
    """Split a list such as "Smith JA, Jones B" into its names. Any other text, such as "Smith, JA", is one name."""
    parts = text.split(", ")
    if all(_SURNAME_THEN_INITIALS.fullmatch(part) for part in parts):
        return parts
    return [text]


def _first_author_from_parts(context: ContextObject) -> Name | None:
    """Return the name in rft.aulast, rft.aufirst and their like, or None if there is no surname."""
    surname = context.get("rft.aulast") or context.get("rft.invlast")
    if not surname:
        return None
    separate_initials = f"{context.get('rft.auinit1')} {context.get('rft.auinitm')}".strip()
    given = context.get("rft.aufirst") or context.get("rft.invfirst") or context.get("rft.auinit") or separate_initials
    return Name(family=surname, given=given, suffix=context.get("rft.ausuffix"))


def _is_same_person(from_parts: Name, whole: Name) -> bool:
    """Tell whether a name that came in parts and a name that came whole can be the same person's.

    The surnames must agree. So must the first given names, or their first letters if one side has only initials.
    """
    # The whole name may have been split in the wrong place ("Jan van der" and "Berg"), so it is joined again.
    whole_text = comparable(f"{whole.given} {whole.surname}")
    surname = comparable(from_parts.surname)
    if whole_text != surname and not whole_text.endswith(f" {surname}"):
        return False

    given_in_parts = comparable(from_parts.given).partition(" ")[0]
    given_in_whole = whole_text.removesuffix(surname).partition(" ")[0]
    if not given_in_parts or not given_in_whole or given_in_parts == given_in_whole:
        return True
    is_one_letter = len(given_in_parts) == 1 or len(given_in_whole) == 1
    is_capitals = from_parts.given.isupper() or whole.given.isupper()  # as in "JA"
    return (is_one_letter or is_capitals) and given_in_parts[0] == given_in_whole[0]
