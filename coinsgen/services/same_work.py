"""Deciding whether a catalogue's record is the wanted work. A search also finds namesakes, films and studies of it."""

from rapidfuzz import fuzz

from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.model.identifiers import isbn_core
from coinsgen.model.text import comparable, distinguishing_words
from coinsgen.openurl.marc import MarcRecord

_STOP_WORDS = frozenset({"the", "a", "an", "and"})
# Titles are compared without punctuation, which would make "C++" and "C#" equal.
_SYMBOLS_AS_WORDS = str.maketrans({"+": " plus ", "#": " sharp "})

# Similarities run from 0 to 100. A title alone must be nearly equal: this allows about one typo in twenty letters.
_MIN_TITLE_SIMILARITY = 95
# With the same ISBN, the title need only show that it is no unrelated book. Publishers reuse ISBNs, and people
# mistype them.
_MIN_TITLE_SIMILARITY_WITH_SAME_ISBN = 60
# A book's copyright date and its date of publication often differ by a year.
_MAX_YEAR_DIFFERENCE = 1


def is_same_work(wanted: CatalogueTitle, record: MarcRecord) -> bool:
    """Return whether a record describes the wanted journal or book. Another edition counts as the same work."""
    if wanted.issns and record.issns:
        return not set(wanted.issns).isdisjoint(record.issns)
    wanted_parts = _title_parts(wanted.title)
    record_parts = _title_parts(record.title)
    if _share_an_isbn(wanted, record):
        if not wanted_parts:
            return True
        similarity = fuzz.token_set_ratio(" ".join(wanted_parts), " ".join(record_parts))
        return similarity >= _MIN_TITLE_SIMILARITY_WITH_SAME_ISBN
    if not _titles_match(wanted_parts, record_parts) or _is_ruled_out(wanted, record):
        return False
    if wanted.is_journal or wanted.surname:
        return True
    # A book without an author to compare needs the year, or else a title that few other books would have.
    if wanted.year and record.year:
        return abs(int(record.year) - wanted.year) <= _MAX_YEAR_DIFFERENCE
    return not wanted.is_generic


def may_be_same_work(wanted: CatalogueTitle, record: MarcRecord) -> bool:
    """Return whether one main title begins with the other and nothing rules the record out.

    An example is "Moby Dick" and "Moby Dick, or, The whale".
    """
    shorter, longer = sorted([_main_title(wanted.title), _main_title(record.title)], key=len)
    begins_with_whole_words = f"{longer} ".startswith(f"{shorter} ")
    return begins_with_whole_words and not _is_ruled_out(wanted, record)


def _share_an_isbn(wanted: CatalogueTitle, record: MarcRecord) -> bool:
    return not set(map(isbn_core, wanted.isbns)).isdisjoint(map(isbn_core, record.isbns))


def _is_ruled_out(wanted: CatalogueTitle, record: MarcRecord) -> bool:
    """Return whether the record's medium, kind or authors show that it is another work, whatever its title."""
    if wanted.is_text and not record.is_text:
        return True
    if wanted.is_journal:
        # If both have ISSNs, those decide, and the title does not count.
        return record.is_monograph or bool(wanted.issns and record.issns)
    if not wanted.surname:
        return False
    statement_of_responsibility = record.first("245", "c")
    names = comparable(" ".join([*record.names, statement_of_responsibility]))
    return f" {comparable(wanted.surname)} " not in f" {names} "


def _title_parts(title: str) -> list[str]:
    """Return the main title and any subtitle, normalized: "The Tides: A History" gives ["tides", "history"]."""
    parts = []
    for part in title.translate(_SYMBOLS_AS_WORDS).split(":", 1):
        words = [word for word in comparable(part).split() if word not in _STOP_WORDS]
        if words:
            parts.append(" ".join(words))
    return parts


def _main_title(title: str) -> str:
    parts = _title_parts(title)
    return parts[0] if parts else ""


def _titles_match(first: list[str], second: list[str]) -> bool:
    """Return whether two results of `_title_parts` match, part by part or as a whole. One may lack the subtitle."""
    if first and second and all(map(_is_nearly_equal, first, second)):
        return True
    return _is_nearly_equal(" ".join(first), " ".join(second))


def _is_nearly_equal(first: str, second: str) -> bool:
    """Return whether two normalized titles differ by no more than a typo. "part i" and "part ii" differ by more."""
    if not first or distinguishing_words(first.split()) != distinguishing_words(second.split()):
        return False
    return fuzz.ratio(first, second) >= _MIN_TITLE_SIMILARITY
