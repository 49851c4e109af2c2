"""Recognising the words of a name: particles, initials, suffixes and the words that mark an organisation."""

import re

from coinsgen.formats.values.names.protection import BRACE, without_marks

#: The common particles. Any other word in lower case may be a particle too.
PARTICLES = frozenset("van von de der den del della di da du dos das la le ten ter el al bin zu".split())

_GENERATION = re.compile(r"[JS]n?r\.?|II|III|IV|2nd|3rd|4th|Senior")
# The Portuguese words for son, grandson, nephew and so on, which are part of a family name: "Brito Filho".
_KINSHIP_WORDS = frozenset("filho filha neto netto neta bisneto sobrinho sobrinha júnior junior".split())
_DEGREE = re.compile(r"Ph\.? ?D\.?|M\.D\.|Esq\.?")
_ORGANISATION_WORD = re.compile(
    r"\b(?:Academy|Administration|Agency|Alliance|Association|Bureau|Cent(?:er|re) for|Collaboration|Collaborative"
    r"|Commission|Committee|Community|Company|Consortium|Contributors|Corp|Corporation|Council|Department"
    r"|Developers|Federation|Foundation|GmbH|Group|Inc|Initiative|Institute?|Investigators|Laborator(?:y|ies)|LLC|Ltd"
    r"|Ministry|Network|Office|Organi[sz]ation|Project|Society|Staff|Team|Universit\w+)\b"
)
# The start of a surname that is joined to its particle: "d'Arvane", "al-Tarn".
_JOINED_PARTICLE = re.compile(r"[a-z]{1,4}['’-][A-ZÀ-Þ]")
# More capitals than this, without full stops, are more likely a surname in capitals.
_MAX_UNDOTTED_INITIALS = 3


def split_at_commas(text: str) -> list[str]:
    """Return the parts between commas, without the spaces around them and without empty parts."""
    return [part.strip() for part in text.split(",") if part.strip()]


def is_organisation(text: str) -> bool:
    """Return whether the text has a word such as "Institute" or "Group", and no part of it is protected."""
    return BRACE not in text and _ORGANISATION_WORD.search(text) is not None


def is_generation(word: str) -> bool:
    """Return whether the word tells generations apart, as "Jr." and "III" do."""
    return _GENERATION.fullmatch(word) is not None


def is_suffix(part: str) -> bool:
    """Return whether the text, protected or not, is a generation ("Jr.") or a degree ("Ph.D.")."""
    bare = part.replace(BRACE, "")
    return bare == "Junior" or bool(_GENERATION.fullmatch(bare) or _DEGREE.fullmatch(bare))


def is_kinship_word(word: str) -> bool:
    """Return whether the word ends a Brazilian family name, as "Filho" and "Neto" do."""
    return word.lower() in _KINSHIP_WORDS


def is_particle(word: str) -> bool:
    """Return whether the word starts in lower case, as "van" does, and is not a surname such as "d'Arvane"."""
    return word[0].islower() and not _JOINED_PARTICLE.match(word)


def is_initials(word: str) -> bool:
    """Return whether the word consists of initials: "M", "IK", "J.-P." or "A.B.C.D."."""
    letters = word.replace(".", "").replace("-", "")
    if not (letters.isalpha() and letters.isupper()):
        return False
    return len(letters) <= _MAX_UNDOTTED_INITIALS or word.count(".") >= len(letters) - 1


def is_pubmed_style(text: str) -> bool:
    """Return whether the text is a surname and then initials, with no comma: "Quill M" or "van Tarn IK Jr"."""
    if "," in text:
        return False
    # "IV" is kept because it may be initials.
    words = [word for word in without_marks(text).split() if word == "IV" or not is_generation(word)]
    return len(words) > 1 and is_initials(words[-1]) and not is_initials(words[0])
