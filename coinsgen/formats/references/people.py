"""The names in a printed reference."""

import re
from collections.abc import Sequence

from coinsgen.formats.references.words import SMALL_WORDS
from coinsgen.formats.values.names import NameList, read_names
from coinsgen.model import Name
from coinsgen.model.text import collapse_whitespace

#: What stands for the authors of the reference before.
DITTO = re.compile(r"(?:[—―⸺⸻]+|[–_-]{3,}|––|[Dd](?:ers|ies)\.|[Ii]dem|[Ee]adem)(?= ?[.,:(]| and | & | \d{4})")

LEAD_IN = re.compile(r"^(?:(?:to appear|accepted|published|appeared|presented) (?:in|at|to|by)|in:?)\s+", re.IGNORECASE)
_EDITOR_WORDS = re.compile(r"\(?\b(?:edited by|editors?|eds?|hrsg|hgg?|dir)\b\.?\)?|^by\b", re.IGNORECASE)
_ASIDE = re.compile(r"\([^()]*\)|(?<=[^\W\d])\d+(?:,\d+)*|\s*(?:\.\.\.|…)")
_ET_AL = re.compile(r"\bet\.? al\b.*")
_HAN_LIST = re.compile(r"[\u3400-\u9fff·、, ]+")
_IN_CAPITALS = re.compile(r"([A-ZÀ-Þ][A-ZÀ-Þ'’ -]*?[A-ZÀ-Þ])((?:[ -][A-Z]){1,3}| [A-Z]{2})\.?")


def read_people(text: str) -> NameList:
    text = _ET_AL.sub("et al.", collapse_whitespace(_ASIDE.sub(" ", _EDITOR_WORDS.sub(" ", LEAD_IN.sub("", text)))))
    text = re.sub(
        r" (?:et|und|y|e) (?!al\b)(?=[A-Z]\.| ?[A-Z]{2})|(?<=[A-Z]\.) (?:et|und|y|e) (?!al\b)| &(?=\w)", " and ", text
    )
    text = re.sub(r"(?<=[^\W\d_][a-zà-ž])\.+$|(?<=[A-Z][A-Z])\.$|\.(?=\.)", "", text.strip(" ,;:("))
    text = re.sub(r"(?<=[\w.]) ?/ ?(?=\w)", " and ", text) if _is_slashed(text) else text
    return _read_unusual(text) or read_names(text.replace(" ,", ","), is_prose=True)


def _is_slashed(text: str) -> bool:
    """Whether slashes part whole names, unlike that in "ISO/IEC"."""
    return "/" in text and all(" " in part.strip() for part in text.split("/"))


def _read_unusual(text: str) -> NameList | None:
    """Chinese names, and "HE K, ZHANG X", in which case does not tell a surname from initials."""
    listed = re.sub(r",? ?(?:et al\.?|等)$", "", text)
    chunks = re.split(r" ?[,、] ?", listed)
    if _HAN_LIST.fullmatch(listed) and all(len(chunk) > 1 and " " not in chunk for chunk in chunks):
        return NameList(tuple(name for chunk in chunks for name in read_names(chunk).names), listed != text, ())
    found = [name for chunk in chunks if (name := _IN_CAPITALS.fullmatch(chunk))]
    if len(found) < len(chunks) or not any(len(name[1]) > 3 or len(name[2]) == 2 for name in found):
        return None
    names = (Name(family=name[1], given=" ".join(f"{c}." for c in name[2] if c.isalpha())) for name in found)
    return NameList(tuple(names), listed != text, ())


def are_names(names: Sequence[Name]) -> bool:
    words = [word for name in names if not name.literal for word in f"{name.given} {name.surname}".split()]
    has_forenames = any(name.given or name.literal or not name.family.isascii() for name in names)
    return has_forenames and len(words) <= len(names) * 4 and not any(word in SMALL_WORDS for word in words)
