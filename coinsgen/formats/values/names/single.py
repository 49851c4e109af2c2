"""Splitting one name into its given name, particle, family name and suffix."""

import re

from msgspec import Struct, structs

from coinsgen.formats.values.names.initials import separate_initials
from coinsgen.formats.values.names.protection import (
    BRACE,
    find_marks,
    is_wholly_protected,
    protect_name,
    protect_words_in_braces,
    unprotect,
    without_marks,
)
from coinsgen.formats.values.names.words import (
    PARTICLES,
    is_generation,
    is_initials,
    is_kinship_word,
    is_organisation,
    is_particle,
    is_pubmed_style,
    is_suffix,
    split_at_commas,
)
from coinsgen.model import Name
from coinsgen.model.names import is_east_asian

# BibTeX's longest form is "Family, Suffix, Given".
_MAX_COMMA_PARTS = 3
# The number by which DBLP tells namesakes apart: "Mara Quill 0001".
_NAMESAKE_NUMBER = re.compile(r"(?:^| )00\d\d(?=,|$)")
# Initials with no space before the surname: "M.Quill", "J.-P.Tarn".
_INITIALS_JOINED_TO_SURNAME = re.compile(r"((?:[A-Z]\.-?)+)([A-Z][^\W\d_].*)")
# These start a surname even with a capital: "Ivo Van Tarn". Others, such as "Bin", may then be given names.
_CAPITALISED_PARTICLES = frozenset({"Van", "Von", "De", "Del", "Della", "Di", "Da", "La", "Le", "El"})
# More capitals than this before a word are as likely an acronym, as in "IBM Research", as the initials of "MJ Quill".
_MAX_LEADING_INITIALS = 2
# Unlike "Neto" and "Sobrinho", these kinship words are not family names in their own right.
_NEVER_WHOLE_SURNAMES = frozenset({"Filho", "Júnior", "Junior"})


class ParsedName(Struct, frozen=True):
    """A name, and whether it was read by its shape where BibTeX's rules would give another result."""

    name: Name
    is_guess: bool = False


def read_name(text: str) -> Name:
    """Read text that holds exactly one name, such as "Ivo van Tarn", "van Tarn, Ivo" or "van Tarn IK"."""
    text = protect_words_in_braces(text)
    parts = split_at_commas(text)
    if len(parts) > _MAX_COMMA_PARTS:
        return Name(literal=unprotect(text))
    return read_name_parts(parts, is_pubmed_style(text)).name


def read_name_parts(parts: list[str], pubmed_style: bool) -> ParsedName:
    """Read one name that has been split at its commas, such as `["Osk", "Jr.", "Pell"]`.

    With `pubmed_style`, the capitals that end "Tarn IK" are initials. Without it they are a surname, as in "Jian LI".
    """
    if not parts:
        return ParsedName(Name())
    text = ", ".join(parts)
    if len(parts) == 1 and is_wholly_protected(text):
        return ParsedName(Name(literal=unprotect(text)))
    if marks := find_marks(text):
        unmarked = read_name_parts(split_at_commas(without_marks(text)), pubmed_style)
        name = structs.replace(unmarked.name, marks=unprotect(marks.replace("∗", "*")))
        return ParsedName(name, unmarked.is_guess)
    if organisation := _organisation_name(parts):
        return ParsedName(Name(literal=unprotect(organisation)), is_guess=True)
    if "00" in text:
        parts = split_at_commas(_NAMESAKE_NUMBER.sub("", text)) or parts
    parts, suffix = _split_off_suffix(parts)
    if len(parts) == 1:
        return _read_without_comma(parts[0].split(), suffix, pubmed_style)
    given, surname = parts[-1].split(), parts[0].split()
    if parts[0] in _NEVER_WHOLE_SURNAMES and _has_surname_before_kinship_word([*given, *surname]):
        # An exporter took the last word of "João Brito Filho" for the surname.
        return ParsedName(_read_without_comma([*given, *surname], suffix, pubmed_style=False).name, is_guess=True)
    return ParsedName(_build_name(given, surname, suffix))


def _organisation_name(parts: list[str]) -> str:
    """Return the name of the organisation that the comma-separated parts spell, or "" if they name a person."""
    text = ", ".join(parts)
    if len(parts) != 2:
        return text if " " in text and is_organisation(text) else ""
    first, second = parts
    if not is_organisation(second):
        return ""
    # Google Scholar exports "Center for Open Science" as "Science, Center for Open".
    is_inverted = " " not in first and " " in second
    return f"{second} {first}" if is_inverted else text


def _split_off_suffix(parts: list[str]) -> tuple[list[str], str]:
    """Separate the suffix from a name's comma-separated parts: `["Osk", "Pell", "III"]` has the suffix "III"."""
    first, *rest = parts
    if len(rest) == 1 and " " not in first:
        return parts, ""  # in "Petrov, IV" the second part is initials
    if len(rest) == 2 and is_kinship_word(rest[1]):
        return [f"{first} {rest[1]}", rest[0]], ""  # "Brito, João, Filho"
    suffixes = [part for part in rest if is_suffix(part)]
    remaining = [part for part in rest if part not in suffixes]
    # In BibTeX, whatever stands between the family name and the given name is a suffix.
    return [first, *remaining], ", ".join(suffixes + remaining[:-1])


def _read_without_comma(words: list[str], suffix: str, pubmed_style: bool) -> ParsedName:
    """Read the words of a name such as "Ivo van Tarn", "Tarn I.K." or "王 小明"."""
    if len(words) > 2 and is_generation(words[-1].replace(BRACE, "")):
        suffix = words[-1]
        words = words[:-1]
    if _ends_in_initials(words, pubmed_style):
        return ParsedName(_read_surname_and_initials(words, suffix), is_guess=True)
    if len(words) == 2 and all(map(is_east_asian, words)):
        return ParsedName(_build_name(given=words[1:], surname=words[:1], suffix=suffix))
    if len(words) == 1 and (joined := _INITIALS_JOINED_TO_SURNAME.fullmatch(words[0])):
        words = list(joined.groups())
    start = _surname_start(words)
    if start > 0 and len(words[0]) > _MAX_LEADING_INITIALS and words[0].isupper():
        words = [protect_name(words[0]), *words[1:]]
    return ParsedName(_build_name(given=words[:start], surname=words[start:], suffix=suffix))


def _ends_in_initials(words: list[str], pubmed_style: bool) -> bool:
    """Return whether the words are a surname and then initials. "Tarn IK" counts only with `pubmed_style`."""
    last = words[-1]
    could_be_surname = len(last) > 1 and "." not in last
    if could_be_surname and not pubmed_style:
        return False
    return is_initials(last) and is_pubmed_style(" ".join(words))


def _read_surname_and_initials(words: list[str], suffix: str) -> Name:
    """Read `["van", "Tarn", "IK"]` as "van Tarn, I. K."."""
    surname_end = len(words) - 1
    while surname_end > 1 and is_initials(words[surname_end - 1]):
        surname_end -= 1
    initials = Name(given=" ".join(words[surname_end:])).initials
    return _build_name(given=[initials], surname=words[:surname_end], suffix=suffix)


def _surname_start(words: list[str]) -> int:
    """Return the index at which the surname starts in "Ivo van Tarn": the first particle, or else the last word."""
    # In a name that is all in lower case, only the common particles can be recognised.
    is_lower_case = is_particle(words[0]) and is_particle(words[-1])
    for index, word in enumerate(words[:-1]):
        if index > 0 and word.lower() in PARTICLES:
            starts_surname = word.islower() or word in _CAPITALISED_PARTICLES
        else:
            starts_surname = word in PARTICLES or (is_particle(word) and not is_lower_case)
        if starts_surname:
            return index
    if _has_surname_before_kinship_word(words):
        return len(words) - 2
    return len(words) - 1


def _has_surname_before_kinship_word(words: list[str]) -> bool:
    """Return whether the words end as "João Brito Filho" does, and not as "João Neto" or "J. B. Neto"."""
    if len(words) < 3 or not is_kinship_word(words[-1]) or is_initials(words[-2]):
        return False
    # A woman is nobody's grandson or nephew, so in "Ana Maria Neto" the last word is the family name.
    return not (words[0].endswith("a") and words[-1] in {"Neto", "Netto", "Sobrinho"})


def _build_name(given: list[str], surname: list[str], suffix: str) -> Name:
    """Make a person's name from the words of its two halves, and separate any particles and suffix among them."""
    if not suffix:
        if len(surname) > 1 and is_generation(surname[-1]):
            surname, suffix = surname[:-1], surname[-1]
        elif len(given) > 1 and is_generation(given[-1]):
            given, suffix = given[:-1], given[-1]
    family_start = 0
    while family_start < len(surname) - 1 and is_particle(surname[family_start]):
        family_start += 1
    given_end = len(given)
    while given_end > 1 and given[given_end - 1] in PARTICLES:
        given_end -= 1
    return Name(
        family=unprotect(" ".join(surname[family_start:])),
        given=unprotect(" ".join(separate_initials(given[:given_end], surname))),
        particle=unprotect(" ".join(surname[:family_start])),
        dropping_particle=unprotect(" ".join(given[given_end:])),
        suffix=unprotect(suffix),
    )
