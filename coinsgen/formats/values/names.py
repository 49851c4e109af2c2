"""Reading lists of names: by BibTeX's rules where those were followed, by their shape where not."""

import re
from functools import lru_cache

from msgspec import Struct, structs

from coinsgen.model import Name
from coinsgen.model.names import is_east_asian

# Control characters never reach a reader, so they are free to stand for what must not split a name.
_KEPT = "\x01"
_SHIELD = str.maketrans({" ": "\x02", ",": "\x03", ";": "\x04", "&": "\x05", "=": "\x06"})
_UNSHIELD = str.maketrans({"\x02": " ", "\x03": ",", "\x04": ";", "\x05": "&", "\x06": "=", _KEPT: ""})
_MARK_START, _MARK_END = "\x0e", "\x0f"

_AND = re.compile(r"(?:^| )(?:and|AND|And)(?: |$)|(?<=[,.])and |[;；，、]")
_OTHERS = re.compile(
    r"(?:^|[ ,]+)(?:(?:and |& )?\x01?others\x01?|\x01?et[ .\x02]+al\.?\x01?|u\. ?a\.|и др\.|等)[ .,]*$"
)
_MARKS = re.compile(rf"{_MARK_START}([^{_MARK_END}]*){_MARK_END}|([*∗†‡§¶‖^#✉⋆]+)")
_SUFFIX = re.compile(r"(?:[JS]n?r\.?|II|III|IV|2nd|3rd|4th|Junior|Senior)")
_DEGREE = re.compile(r"Ph\.? ?D\.?|M\.D\.|Esq\.?")
_EXTENDED = re.compile(r"\b(family|given|prefix|suffix|[a-z-]+) ?= ?([^,]*)")
_ORGANISATION = re.compile(
    r"\b(?:Academy|Administration|Agency|Alliance|Association|Bureau|Cent(?:er|re) for|Collaboration|Collaborative"
    r"|Commission|Committee|Community|Company|Consortium|Contributors|Corp|Corporation|Council|Department"
    r"|Developers|Federation|Foundation|GmbH|Group|Inc|Initiative|Institute?|Investigators|Laborator(?:y|ies)|LLC|Ltd"
    r"|Ministry|Network|Office|Organi[sz]ation|Project|Society|Staff|Team|Universit\w+)\b"
)
_PARTICLES = frozenset("van von de der den del della di da du dos das la le ten ter el al bin zu".split())
_NAMESAKE_NUMBER = re.compile(r"(?:^| )00\d\d(?=,|$)")  # DBLP's "Wei Wang 0001"
_ELIDED_PARTICLE = re.compile(r"[a-z]{1,4}['’-][A-ZÀ-Þ]")
# "Mara K. Quill" and "Quill, M. K." are most names, and need none of the rules below.
_WORD = "[A-Z][a-zß-öø-ÿ]+"
_FORENAMES = rf"(?:{_WORD}|[A-Z]\.)(?: (?:{_WORD}|[A-Z]\.))*"
_ORDINARY = re.compile(rf"(?P<first>{_FORENAMES}) (?P<last>{_WORD})|(?P<family>{_WORD}), (?P<given>{_FORENAMES})")
_RULED_WORDS = frozenset({*map(str.title, _PARTICLES), "Jr", "Sr", "Jnr", "Snr", "Junior", "Senior", "Esq"})


class NameList(Struct, frozen=True):
    names: tuple[Name, ...] = ()
    has_more: bool = False  # it ended in "others" or "et al."
    guessed: tuple[Name, ...] = ()  # those that BibTeX's rules would have read otherwise


def protect_name(text: str) -> str:
    """Make text one word that is never a particle, as braces do in BibTeX."""
    return f"{_KEPT}{text.replace(_KEPT, '').translate(_SHIELD)}{_KEPT}"


def as_contribution_marks(text: str) -> str:
    """Make text the contribution marks of the name that it touches."""
    return f"{_MARK_START}{text.translate(_SHIELD)}{_MARK_END}"


def read_names(text: str, *, is_prose: bool = False) -> NameList:
    """With `is_prose`, as in a printed reference, "A B, C D" is two people and "Tarn IK" is Tarn."""
    text, others = _OTHERS.subn("", text) if _OTHERS.search(text[-20:]) else (text, 0)
    if " & " in text and ("," in text or "." in text):
        text = text.replace(" & ", " and ")
    chunks = [chunk.strip() for chunk in _AND.split(text) if chunk.strip(" ,")]
    if len(chunks) == 1 and chunks[0].count(",") > 1:
        chunks[0] = chunks[0].rstrip(",")
    if len(chunks) == 2 and " " not in chunks[0] and "," not in text and _is_organisation(chunks[1]):
        chunks = [text]  # "Food and Drug Administration"
    names: list[Name] = []
    guessed: list[Name] = []
    ends = [chunk.partition(",")[0] for chunk in chunks[:1] + chunks[-1:]]
    pubmed_style = (is_prose or len(chunks) > 1) and all(map(_is_pubmed_style, ends))
    for chunk in chunks:
        # "A B, C D and E F" is a list of three, though "A B, C D" alone is one person.
        in_prose = is_prose or (len(chunks) == 2 and chunk is chunks[0] and "," not in chunks[1])
        found, is_guess = _read_chunk(chunk, in_prose, pubmed_style)
        names += found
        guessed += found if is_guess else ()
    return NameList(tuple(names), bool(others), tuple(guessed))


def read_name(text: str) -> Name:
    """One name, for formats that give each its own item."""
    parts = _comma_parts(text)
    if len(parts) > 3:
        return Name(literal=text.translate(_UNSHIELD))
    return _read_one(parts, _is_pubmed_style(text))[0]


def _comma_parts(text: str) -> list[str]:
    return [part.strip() for part in text.split(",") if part.strip()]


def _is_organisation(text: str) -> bool:
    return _KEPT not in text and _ORGANISATION.search(text) is not None


@lru_cache(maxsize=16384)
def _read_chunk(chunk: str, in_prose: bool, pubmed_style: bool) -> tuple[tuple[Name, ...], bool]:
    if (
        (ordinary := _ORDINARY.fullmatch(chunk))
        and _RULED_WORDS.isdisjoint(chunk.split())
        and not _is_organisation(chunk)
    ):
        return (
            Name(family=ordinary["family"] or ordinary["last"], given=ordinary["given"] or ordinary["first"]),
        ), False
    if "=" in chunk and (fields := dict(_EXTENDED.findall(chunk))).keys() & {"family", "given"}:
        parts = {"family": "family", "given": "given", "particle": "prefix", "suffix": "suffix"}
        values = {part: fields.get(field, "").strip().translate(_UNSHIELD) for part, field in parts.items()}
        return (Name(**values),), False
    people = _split_people(_comma_parts(chunk), in_prose or chunk.endswith(","))
    pubmed_style = pubmed_style or (len(people) > 1 and sum(_is_pubmed_style(p[0]) for p in people) > len(people) / 2)
    read = [_read_one(person, pubmed_style) for person in people]
    names = tuple(name for name, _ in read if name.surname)
    return names, len(people) > 1 or any(guessed for _, guessed in read)


def _split_people(parts: list[str], in_prose: bool) -> list[list[str]]:
    """Group what stood between commas into people."""
    core = [_MARKS.sub("", part).strip() for part in parts if not _is_suffix(part)]
    # Chinese and Korean names are typed whole, with a family name of one character or two.
    if len(core) > 1 and all(map(is_east_asian, core)) and (len(core[0]) > 2 or len(core) > 2):
        return [[part.rstrip(".")] for part in parts]
    if len(core) <= 1 or (len(core) == 2 and not _are_two_people(core[0], core[1], in_prose)):
        return [parts]
    if len(core) == 3 and (_is_organisation(core[1]) or all(" " not in part for part in core[:2])):
        return [parts]
    is_paired = len(core) % 2 == 0 and len(core) > 2 and all(len(_own_words(part)) == 1 for part in core[::2])
    people: list[list[str]] = []
    for part in parts:
        is_open = bool(people) and sum(not _is_suffix(known) for known in people[-1]) == 1
        completes = is_open and (is_paired or all(map(_is_initials, _MARKS.sub("", part).split())))
        if people and (completes or _is_suffix(part)):
            people[-1].append(part)
        else:
            people.append([part])
    return people


def _are_two_people(first: str, second: str, in_prose: bool) -> bool:
    left, right = first.split(), second.split()
    if len(left) < 2 or len(right) < 2:
        return False
    if _is_pubmed_style(first) and _is_pubmed_style(second):
        return True
    if _is_initials(right[-1]) or _is_particle(right[-1]) or left[0].lower() in _PARTICLES:
        return False
    return in_prose or any("." in word and _is_initials(word) for word in left[:-1])


def _read_one(parts: list[str], pubmed_style: bool) -> tuple[Name, bool]:
    text = ", ".join(parts)
    if len(parts) == 1 and text[0] == text[-1] == _KEPT and text.count(_KEPT) == 2:
        return Name(literal=text.translate(_UNSHIELD)), False
    marks = "".join(raised or symbol for raised, symbol in _MARKS.findall(text))
    if marks:
        name, is_guess = _read_one(_comma_parts(_MARKS.sub("", text)), pubmed_style)
        return structs.replace(name, marks=marks.replace("∗", "*").translate(_UNSHIELD)), is_guess
    if not parts:
        return Name(), False
    if " " in text and _is_organisation(parts[-1] if len(parts) == 2 else text):
        # Google Scholar exports "Center for Open Science" as "Science, Center for Open".
        is_inverted = len(parts) == 2 and " " not in parts[0] and " " in parts[1]
        return Name(literal=(" ".join(parts[::-1]) if is_inverted else text).translate(_UNSHIELD)), True
    if "00" in text and (bare := _comma_parts(_NAMESAKE_NUMBER.sub("", text))):
        parts = bare
    suffixes = [part for part in parts[1:] if _is_suffix(part)]
    if len(parts) == 2 and suffixes and " " not in parts[0]:
        suffixes = []  # "Petrov, IV" gives initials
    parts = [parts[0], *(part for part in parts[1:] if part not in suffixes)]
    suffix = ", ".join(suffixes + parts[1:-1])
    if len(parts) > 1:
        return _person(parts[-1].split(), parts[0].split(), suffix), False
    return _read_uninverted(parts[0].split(), suffix, pubmed_style)


def _read_uninverted(words: list[str], suffix: str, pubmed_style: bool) -> tuple[Name, bool]:
    if len(words) > 2 and _SUFFIX.fullmatch(words[-1].replace(_KEPT, "")):
        suffix = words.pop()
    last = words[-1]
    if _is_initials(last) and _is_pubmed_style(" ".join(words)) and (pubmed_style or "." in last or len(last) == 1):
        split = next(index for index, word in enumerate(words) if index and all(map(_is_initials, words[index:])))
        initials = Name(given=" ".join(words[split:])).initials
        return _person([initials], words[:split], suffix), True
    if len(words) == 2 and all(map(is_east_asian, words)):
        return _person(words[1:], words[:1], suffix), False
    if len(words) == 1 and (glued := re.fullmatch(r"((?:[A-Z]\.-?)+)([A-Z][^\W\d_].*)", last)):
        words = list(glued.groups())
    # In a name typed all in lower case, the case of a word says nothing.
    has_case = not _is_particle(words[-1]) or not _is_particle(words[0])
    start = next((i for i, word in enumerate(words[:-1]) if _opens_surname(word, i, has_case)), len(words) - 1)
    return _person(words[:start], words[start:], suffix), False


def _opens_surname(word: str, index: int, has_case: bool) -> bool:
    if word.lower() in _PARTICLES and (index or word.islower()):
        return word.islower() or word in {"Van", "Von", "De", "Del", "Della", "Di", "Da", "La", "Le", "El"}
    return has_case and _is_particle(word)


def _person(given: list[str], surname: list[str], suffix: str) -> Name:
    if len(surname) > 1 and not suffix and _SUFFIX.fullmatch(surname[-1]):
        suffix = surname.pop()
    elif len(given) > 1 and not suffix and _SUFFIX.fullmatch(given[-1]):
        suffix = given.pop()
    particles = 0
    while particles < len(surname) - 1 and _is_particle(surname[particles]):
        particles += 1
    forenames = len(given)
    while forenames > 1 and given[forenames - 1] in _PARTICLES:
        forenames -= 1
    return Name(
        family=_text(surname[particles:]),
        given=_text(given[:forenames]),
        particle=_text(surname[:particles]),
        dropping_particle=_text(given[forenames:]),
        suffix=_text([suffix]),
    )


def _text(words: list[str]) -> str:
    text = " ".join(words)
    return text if text.isprintable() else text.translate(_UNSHIELD)


def _own_words(part: str) -> list[str]:
    return [word for word in part.split() if word.lower() not in _PARTICLES]


def _is_suffix(part: str) -> bool:
    bare = part.replace(_KEPT, "")
    return bool(_SUFFIX.fullmatch(bare) or _DEGREE.fullmatch(bare))


def _is_particle(word: str) -> bool:
    return word[0].islower() and not _ELIDED_PARTICLE.match(word)


def _is_initials(word: str) -> bool:
    letters = word.replace(".", "").replace("-", "")
    return letters.isalpha() and letters.isupper() and (len(letters) <= 3 or word.count(".") >= len(letters) - 1)


def _is_pubmed_style(text: str) -> bool:
    """ "Quill M" or "van Tarn IK": a surname, then initials, with no comma."""
    words = [word for word in _MARKS.sub("", text).split() if not _SUFFIX.fullmatch(word) or word == "IV"]
    return len(words) > 1 and "," not in text and _is_initials(words[-1]) and not _is_initials(words[0])
