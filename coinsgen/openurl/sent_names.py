"""The people of a ContextObject, whose names sources write in every order."""

import re

from coinsgen.model import Name
from coinsgen.model.text import comparable
from coinsgen.openurl.context import WHOLE_NAME_KEYS, ContextObject

_INITIALS_LAST = re.compile(r"([^,.]*[a-z][^,.]*) ((?:[A-Z]\.?){1,3})")
_ORGANISATION = re.compile(
    r"\b(?:Organi[sz]ation|Association|Institute|University|Committee|Commission|Council|Society|Group|Consortium"
    r"|Collaboration|Agency|Department|Ministry|Foundation|Cent(?:er|re)|Bureau|Office|Nations|Inc|Ltd)\b"
)


def read_authors(context: ContextObject) -> tuple[Name, ...]:
    """The first author comes in parts, and may or may not be repeated among the whole names."""

    def part(*keys: str) -> str:
        return next(filter(None, (context.get(f"rft.{key}") for key in keys)), "")

    sent = [(key, value) for key, value in context.pairs if key in WHOLE_NAME_KEYS]
    names = [
        whole
        for key, value in sent
        for whole in ([Name(literal=value)] if key == "rft.aucorp" else map(whole_name, _apart(value)))
    ]
    if surname := part("aulast", "invlast"):
        given = part("aufirst", "invfirst", "auinit") or f"{part('auinit1')} {part('auinitm')}".strip()
        lead = Name(family=surname, given=given, suffix=part("ausuffix"))
        if not (names and _is_one_person(lead, names[0])):
            names.insert(0, lead)
        elif len(str(lead)) >= len(str(names[0])):
            names[0] = lead
    return tuple(names)


def _apart(text: str) -> list[str]:
    """ "Smith JA, Jones B" is two people."""
    parts = text.split(", ")
    return parts if all(map(_INITIALS_LAST.fullmatch, parts)) else [text]


def whole_name(text: str) -> Name:
    if "," in text:
        family, given, suffix = [*map(str.strip, text.split(",", 2)), ""][:3]
        return Name(family=family, given=given, suffix=suffix)
    if _ORGANISATION.search(text):
        return Name(literal=text)
    if found := _INITIALS_LAST.fullmatch(text):
        return Name(family=found[1], given=found[2])
    given, _, family = text.rpartition(" ")
    return Name(family=family, given=given)


def _is_one_person(lead: Name, whole: Name) -> bool:
    text, surname = comparable(f"{whole.given} {whole.surname}"), comparable(lead.surname)
    if not f" {text}".endswith(f" {surname}"):
        return False
    ours, theirs = comparable(lead.given).partition(" ")[0], text.removesuffix(surname).partition(" ")[0]
    has_initials = min(len(ours), len(theirs)) < 2 or lead.given.isupper() or whole.given.isupper()
    return not (ours and theirs) or ours == theirs or (has_initials and ours[0] == theirs[0])
