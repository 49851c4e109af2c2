"""Listing each work once, however many people sent it.

A record is compared only with those that share an identifier with it, or its title, year and first author.
Merging two works loses one and a missed duplicate loses nothing, so any disagreement keeps records apart.
"""

import re
from collections import defaultdict
from collections.abc import Container, Hashable, Iterable, Iterator, Sequence
from functools import lru_cache

from msgspec import structs

from coinsgen.model import Diagnostics, Entry
from coinsgen.model.entry import PART_TYPES
from coinsgen.model.identifiers import isbn_core, unversioned
from coinsgen.model.pages import page_bounds
from coinsgen.model.text import comparable, distinguishing_words

#: How many earlier records with the same title, year and author a record is compared with.
_MOST_COMPARED = 5
_GENERIC_TITLE = re.compile(
    r"(?:guest |from the )?(?:editors?(?: s)? \w+|editorial|introduction|preface|foreword|letters?"
    r"|book reviews?|reviews?|erratum|errata|corrigendum|correction|reply|response|comment(?:ary)?"
    r"|discussion|news|obituary|abstracts?)(?: \w+){0,3}"
)
_FILLERS = frozenset("the of on and for in proceedings proc international annual conference conf".split())
# PubMed and Web of Science spell out Greek letters, and some records have Mueller for Müller.
_GREEK_NAMES = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau
    upsilon phi chi psi omega""".split()
_GREEK = str.maketrans(dict(zip("αβγδεζηθικλμνξοπρστυφχψω", _GREEK_NAMES, strict=True)))
_SPELT_UMLAUT = re.compile(r"(?<=[aou])e(?=.)")
_ORDINALS = {"first": "1", "second": "2", "third": "3", "fourth": "4", "fifth": "5"}
_COUNTRY = re.compile(r" (?:u s a|usa|of the united states of america)$")


def merge_duplicates(
    entries: Sequence[Entry], diagnostics: Diagnostics, *, typed_keys: Container[str] = ()
) -> list[Entry]:
    """Earlier records win, field by field. A preprint is linked to its published version instead.

    A key among `typed_keys` wins over one that was made up, since its owner cites and links to it.
    """
    works: list[Entry] = []
    index: dict[Hashable, list[int]] = defaultdict(list)
    for entry, signs in zip(entries, [list(_signs(entry)) for entry in entries], strict=True):
        candidates = [(sign[0], number) for sign in signs if sign in index for number in index[sign][-_MOST_COMPARED:]]
        for shared, number in candidates:
            if _is_same(first := works[number], entry, shared):
                message = f"merged into {first.key} at {first.origin}, which has the same {shared}"
                diagnostics.note("merged", message, entry.origin, entry.key)
                works[number] = _merged(first, entry, typed_keys)
                break
        else:
            number = len(works)
            works.append(entry)
        for sign in signs:
            if number not in (sharing := index[sign])[-_MOST_COMPARED:]:
                sharing.append(number)
    return _link_versions(works)


def _merged(first: Entry, second: Entry, typed_keys: Container[str]) -> Entry:
    merged = first.completed_from(second)
    key, other_key = sorted((first.key, second.key), key=lambda key: key not in typed_keys)
    changes: dict[str, object] = {"key": key, "other_keys": (*first.other_keys, other_key, *second.other_keys)}
    if first.type == "document" or not first.title:
        changes["type"] = second.type
    # Another record's month, or the rest of its authors, adds to what the first says without gainsaying it.
    known = first.issued.parts
    if second.issued.parts[: len(known)] == known and len(second.issued.parts) > len(known):
        changes["issued"] = second.issued
    if first.more_authors and len(second.authors) > len(first.authors):
        changes |= {"authors": second.authors, "more_authors": second.more_authors}
    return structs.replace(merged, **changes)


def title_words(entry: Entry) -> list[str]:
    text = comparable(entry.title.plain)
    words = (text if text.isascii() else text.translate(_GREEK)).split()
    return [word for word in words if word != "and"] if "and" in words else words


def first_surname(entry: Entry) -> str:
    return comparable_surname(entry.creators[0].surname) if entry.creators else ""


@lru_cache(maxsize=16384)
def comparable_surname(name: str) -> str:
    """Its last word, the same with and without a particle or an umlaut."""
    return _SPELT_UMLAUT.sub("", comparable(name).rpartition(" ")[2])


def _signs(entry: Entry) -> Iterator[tuple[str, Hashable]]:
    """What the record would share with another of the same work, surest first."""
    if entry.doi:
        yield "DOI", entry.doi.lower()
    if entry.pmid:
        yield "PMID", entry.pmid
    if entry.arxiv:
        yield "arXiv id", unversioned(entry.arxiv)
    if entry.type == "book":
        yield from (("ISBN", isbn_core(isbn)) for isbn in entry.isbns)
    if entry.title:
        yield "title, year and authors", ("".join(title_words(entry)), entry.issued.year, first_surname(entry))


def _is_same(first: Entry, second: Entry, shared: str) -> bool:
    if _differ(first.doi, second.doi) or _differ(first.pmid, second.pmid):
        return False
    if shared in {"DOI", "PMID"}:
        return _titles_agree(first, second)
    if (first.type == "article") != (second.type == "article") and first.title and second.title:
        return False
    if _edition(first) != _edition(second) and (shared != "ISBN" or (first.edition and second.edition)):
        return False
    if _differ(first.volume, second.volume) or _differ(first.version, second.version):
        return False
    if shared == "ISBN" and first.issued.year and second.issued.year and first.issued.year != second.issued.year:
        return False  # publishers keep an ISBN across revised printings
    if shared in {"arXiv id", "ISBN"}:
        return _titles_agree(first, second) and (shared == "ISBN" or _venues_agree(first, second))
    return _is_same_by_description(first, second)


def _is_same_by_description(first: Entry, second: Entry) -> bool:
    pages = [page_bounds(e.pages)[0] or e.pages if e.type != "book" else "" for e in (first, second)]
    if _differ(*pages) or _differ(first.issue, second.issue) or _differ(first.number, second.number):
        return False
    if _differ(unversioned(first.arxiv), unversioned(second.arxiv)) or not _authors_agree(first, second):
        return False
    if first.isbns and second.isbns and first.type == "book" and _differ(first.publisher, second.publisher):
        return False
    words = title_words(first)
    is_on_same_page = all(pages) and "?" not in pages[0]
    if len("".join(words)) < 12 or _GENERIC_TITLE.fullmatch(" ".join(words)) or not (first.creators and first.issued):
        # Many works share such a description; only their place in print can show two to be one.
        is_book = first.type == second.type == "book" and bool(first.creators and first.issued)
        return is_book or (is_on_same_page and _venues_agree(first, second) and first.issue == second.issue)
    kinds = {first.type, second.type} - {"document"}
    is_alike = len(kinds) < 2 or kinds <= {"paper-conference", "chapter", "article-journal"}
    is_placed = len(kinds) < 2 or bool(first.container_title and second.container_title)
    return is_alike and (is_on_same_page or (is_placed and _venues_agree(first, second)))


def _differ(one: str, other: str) -> bool:
    return bool(one and other) and one != other and comparable(one).lstrip("0") != comparable(other).lstrip("0")


def _edition(entry: Entry) -> str:
    word = next(iter(re.findall(r"\d+|[^\W\d]+", entry.edition.lower())), "1")
    return _ORDINALS.get(word, word)


def _titles_agree(first: Entry, second: Entry) -> bool:
    """An identifier is easily pasted into the wrong record, or a book's given to each of its chapters."""
    kinds = {first.type, second.type}
    if first.title.plain == second.title.plain and kinds.isdisjoint(PART_TYPES):
        return True
    ones, others = title_words(first), title_words(second)
    if not (ones and others):
        return True
    pages = [page_bounds(entry.pages)[0] for entry in (first, second)]
    is_part = not kinds.isdisjoint(PART_TYPES)
    if "".join(ones) == "".join(others):
        # Each section of a book may have its "Introduction", and a chapter may be called what its book is.
        is_elsewhere = _differ(*pages) and bool(_GENERIC_TITLE.fullmatch(" ".join(ones)))
        return not (
            is_part and ("book" in kinds or is_elsewhere or (_differ(*pages) and not _authors_agree(first, second)))
        )
    if not _authors_agree(first, second) or (is_part and ("book" in kinds or _differ(*pages))):
        return False
    shorter, longer = sorted((ones, others), key=len)
    is_on_same_page = all(pages) and not _differ(*pages)
    if "chapter" in kinds and not is_on_same_page:
        return _lacks_subtitle(first, second) or _lacks_subtitle(second, first)
    if longer[: len(shorter)] == shorter and "part" not in longer:
        return True
    missing = [word for word in set(shorter) - set(longer) if not _is_respelt(word, longer)]
    has_most = len(set(ones) & set(others)) >= len(set(shorter)) * 0.6
    return has_most and (is_on_same_page or not missing) and distinguishing_words(ones) == distinguishing_words(others)


def _lacks_subtitle(short: Entry, long: Entry) -> bool:
    main, _, subtitle = long.title.plain.partition(":")
    return comparable(main) == comparable(short.title.plain) and not distinguishing_words(comparable(subtitle).split())


def _is_respelt(word: str, others: list[str]) -> bool:
    """Whether a word is among the others but for a slip or a spelling: "colour", "color"."""
    from rapidfuzz.distance import OSA

    if word in _FILLERS or word in {"a", "an"}:
        return True
    return len(word) > 4 and any(word[:2] == other[:2] and OSA.distance(word, other) <= 1 for other in others)


def _authors_agree(first: Entry, second: Entry) -> bool:
    if first.creators == second.creators:
        return True
    ones, others = ([comparable_surname(name.surname) for name in entry.creators[:10]] for entry in (first, second))
    return len(set(ones) & set(others)) >= min(len(set(ones)), len(set(others))) * 0.6


def _venues_agree(first: Entry, second: Entry) -> bool:
    """Whether one venue's name could be the other's, abbreviated in any of the usual ways."""
    if first.container_title and first.container_title.plain == second.container_title.plain:
        return True
    names = (
        _COUNTRY.sub("", comparable(entry.container_title.plain or entry.event_title)).split()
        for entry in (first, second)
    )
    words = ([word for word in name if word not in _FILLERS and not word[0].isdigit()] for name in names)
    short, long = sorted(words, key=lambda name: len("".join(name)))
    if ("workshop" in short) != ("workshop" in long) and short and len(short) > 1:
        return False
    if all(any(_abbreviates(word, full) for full in long) for word in short):
        return True
    whole = " ".join(comparable(max(first.container_title.plain, second.container_title.plain, key=len)).split())
    return len(short) <= 2 and bool(short) and _is_acronym(short[-1], whole.split())


def _abbreviates(word: str, full: str) -> bool:
    """By cutting it short, or by leaving letters out as "natl" does."""
    letters = iter(full)
    is_contracted = len(word) > 3 and word[:2] == full[:2] and word[-1] == full[-1] and len(full) > len(word) + 3
    return full.startswith(word) or (is_contracted and all(letter in letters for letter in word))


def _is_acronym(letters: str, words: list[str]) -> bool:
    """Whether the letters are made of the words' beginnings, in order: "neurips", "icml"."""
    if not 2 < len(letters) < 10:
        return False
    reached = {0}
    for word in words:
        reached |= {
            at + n for at in reached for n in range(1, 5) if letters[at : at + n] == word[:n] and n <= len(word)
        }
    return len(letters) in reached


def _link_versions(works: list[Entry]) -> list[Entry]:
    preprints = {
        sign: number for number, work in enumerate(works) if work.type == "article" for sign in _lasting_signs(work)
    }
    for number, work in enumerate(works if preprints else ()):
        if work.type in {"article-journal", "paper-conference", "chapter"}:
            found = next((preprints[sign] for sign in _lasting_signs(work) if sign in preprints), None)
            if found is not None:
                works[number] = structs.replace(work, preprint_key=works[found].key)
                works[found] = structs.replace(works[found], published_key=works[found].published_key or work.key)
    return works


def _lasting_signs(entry: Entry) -> Iterator[Hashable]:
    """What a preprint keeps when it is published."""
    if entry.arxiv:
        yield unversioned(entry.arxiv)
    if entry.creators and len(words := title_words(entry)) > 2:
        yield "".join(words), first_surname(entry)


def find_same_work(entries: Iterable[Entry], entry: Entry) -> Entry | None:
    signs = set(_signs(entry))
    return next(
        (known for known in entries for sign in _signs(known) if sign in signs and _is_same(known, entry, sign[0])),
        None,
    )
