"""Splitting a list of names into people.

The text is first split into chunks at "and" and at semicolons. By BibTeX's rules each chunk is one name, but
people also write "Mara Quill, Ivo Tarn", so the commas of each chunk are then examined.
"""

import re
from functools import lru_cache

from msgspec import Struct

from coinsgen.formats.values.names.extended import read_extended_format
from coinsgen.formats.values.names.protection import BRACE, PROTECTED_SPACE, protect_words_in_braces, without_marks
from coinsgen.formats.values.names.single import read_name_parts
from coinsgen.formats.values.names.words import (
    PARTICLES,
    is_initials,
    is_organisation,
    is_particle,
    is_pubmed_style,
    is_suffix,
    split_at_commas,
)
from coinsgen.model import Name
from coinsgen.model.names import is_east_asian

# " and ", the "and" of "Quill, M.and Tarn, I.", a semicolon, or an East Asian comma.
_SEPARATOR = re.compile(r"(?:^| )(?:and|AND|And)(?= |$)|(?<=[,.])and |[;；，、]")
_ET_AL = re.compile(
    rf"""(?:^|[ ,]+)
    (?: (?:and[ ]|&[ ])? {BRACE}?others{BRACE}?         # and others
      | {BRACE}?et[ .{PROTECTED_SPACE}]+al\.?{BRACE}?   # et al.
      | u\.[ ]?a\. | и[ ]др\. | 等                      # the same in German, Russian and Chinese
    )[ .,]*$""",
    re.VERBOSE,
)
# Enough of the end of a list to hold any form of "et al.".
_ET_AL_LENGTH = 20
# Authors recur throughout a bibliography. The limit bounds the memory of a process that runs for long.
_CACHED_CHUNKS = 16384


class NameList(Struct, frozen=True):
    """The names that were read from one field."""

    names: tuple[Name, ...] = ()
    has_more: bool = False  # the list ended in "others" or "et al."
    guessed: tuple[Name, ...] = ()  # the names that BibTeX's rules would have read differently


def read_names(text: str, *, is_prose: bool = False) -> NameList:
    """Read a list of names, such as "Quill, Mara and Ivo van Tarn and others".

    Set `is_prose` for text that does not follow BibTeX's rules, such as a printed reference. Then
    "Mara Quill, Ivo Tarn" is two people, and the surname in "Tarn IK" is Tarn.
    """
    text, has_more = _split_off_et_al(protect_words_in_braces(text))
    chunks = _split_into_chunks(text)
    pubmed_style = _is_pubmed_style_list(chunks, is_prose)
    # "A B, C D and E F" is a list of three, although "A B, C D" alone is one person.
    starts_as_prose = len(chunks) == 2 and "," not in chunks[1]
    names: list[Name] = []
    guessed: list[Name] = []
    for index, chunk in enumerate(chunks):
        chunk_is_prose = is_prose or (starts_as_prose and index == 0)
        in_chunk = _read_chunk(chunk, chunk_is_prose, pubmed_style)
        names += in_chunk.names
        guessed += in_chunk.guessed
    return NameList(tuple(names), has_more, tuple(guessed))


def _split_off_et_al(text: str) -> tuple[str, bool]:
    """Return a list of names without its final "et al." or "and others", and whether it had one."""
    if not _ET_AL.search(text[-_ET_AL_LENGTH:]):
        return text, False
    shortened = _ET_AL.sub("", text)
    return shortened, shortened != text


def _split_into_chunks(text: str) -> list[str]:
    """Split a list of names at "and", "&" and semicolons."""
    if " & " in text and ("," in text or "." in text):  # without punctuation it may be a firm: "Moss & Fern"
        text = text.replace(" & ", " and ")
    chunks = [chunk.strip() for chunk in _SEPARATOR.split(text) if chunk.strip(" ,")]
    if len(chunks) == 1 and chunks[0].count(",") > 1:
        return [chunks[0].rstrip(",")]
    if len(chunks) == 2 and " " not in chunks[0] and "," not in text and is_organisation(chunks[1]):
        return [text]  # "Food and Drug Administration"
    return chunks


def _is_pubmed_style_list(chunks: list[str], is_prose: bool) -> bool:
    """Return whether the first and the last chunk both start with a name such as "Tarn IK"."""
    if not chunks or (len(chunks) == 1 and not is_prose):
        return False
    first = chunks[0].partition(",")[0]
    last = chunks[-1].partition(",")[0]
    return is_pubmed_style(first) and is_pubmed_style(last)


@lru_cache(maxsize=_CACHED_CHUNKS)
def _read_chunk(chunk: str, is_prose: bool, pubmed_style: bool) -> NameList:
    """Read the text between two "and"s: usually one name, but possibly several with commas between them."""
    name = read_extended_format(chunk)
    if name is not None:
        return NameList((name,))
    # A comma at the end is that of "A B, C D, and E F".
    people = _group_into_people(split_at_commas(chunk), is_prose or chunk.endswith(","))
    if len(people) > 1 and not pubmed_style:
        in_pubmed_style = [parts for parts in people if is_pubmed_style(parts[0])]
        pubmed_style = len(in_pubmed_style) > len(people) / 2
    parsed_names = [read_name_parts(parts, pubmed_style) for parts in people]
    names = tuple(parsed.name for parsed in parsed_names if parsed.name.surname)
    if len(people) > 1 or parsed_names[0].is_guess:
        return NameList(names, guessed=names)
    return NameList(names)


def _group_into_people(parts: list[str], is_prose: bool) -> list[list[str]]:
    """Group comma-separated parts by person: the four parts of "Quill, M., Tarn, I." make two groups."""
    main_parts = [without_marks(part).strip() for part in parts if not is_suffix(part)]
    if _are_whole_east_asian_names(main_parts):
        return [[part.rstrip(".")] for part in parts]
    if _is_one_name(main_parts, is_prose):
        return [parts]
    is_paired = _alternates_surnames_and_given_names(main_parts)
    people: list[list[str]] = []
    for part in parts:
        if people and _continues_name(people[-1], part, is_paired):
            people[-1].append(part)
        else:
            people.append([part])
    return people


def _are_whole_east_asian_names(parts: list[str]) -> bool:
    """Return whether each part is a whole name, as in "王小明, 李海", and not half of one, as in "王, 小明"."""
    if len(parts) < 2 or not all(map(is_east_asian, parts)):
        return False
    # A Chinese or Korean family name has one character or two.
    return len(parts) > 2 or len(parts[0]) > 2


def _is_one_name(parts: list[str], is_prose: bool) -> bool:
    """Return whether comma-separated parts, none of which is a known suffix, all belong to one name."""
    if len(parts) == 2:
        return not _are_two_people(parts[0], parts[1], is_prose)
    if len(parts) == 3:
        is_family_suffix_given = " " not in parts[0] and " " not in parts[1]
        return is_family_suffix_given or is_organisation(parts[1])
    return len(parts) < 2


def _are_two_people(first: str, second: str, is_prose: bool) -> bool:
    """Return whether "first, second" is two people ("M. Quill, I. Tarn") or one ("García Venn, Ada María")."""
    first_words, second_words = first.split(), second.split()
    if len(first_words) < 2 or len(second_words) < 2:
        return False
    if is_pubmed_style(first) and is_pubmed_style(second):
        return True
    starts_like_surname = first_words[0].lower() in PARTICLES
    ends_like_given_name = is_initials(second_words[-1]) or is_particle(second_words[-1])
    if starts_like_surname or ends_like_given_name:
        return False
    return is_prose or any("." in word and is_initials(word) for word in first_words[:-1])


def _alternates_surnames_and_given_names(parts: list[str]) -> bool:
    """Return whether every other part is a surname of one word, as in "Quill, Mara, van Tarn, Ivo"."""
    if len(parts) <= 2 or len(parts) % 2 == 1:
        return False
    return all(len(_words_without_particles(part)) == 1 for part in parts[::2])


def _words_without_particles(part: str) -> list[str]:
    return [word for word in part.split() if word.lower() not in PARTICLES]


def _continues_name(parts_so_far: list[str], part: str, is_paired: bool) -> bool:
    """Return whether `part` is the suffix or the given name of the name so far.

    With `is_paired`, every surname is followed by a given name. Without it, only initials count as one.
    """
    if is_suffix(part):
        return True
    main_parts = [earlier for earlier in parts_so_far if not is_suffix(earlier)]
    if len(main_parts) != 1:
        return False
    return is_paired or all(map(is_initials, without_marks(part).split()))
