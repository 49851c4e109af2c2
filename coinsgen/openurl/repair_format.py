"""Repairing the genre of an OpenURL, and guessing its metadata format where that is missing or invented."""

import re

from coinsgen.model.diagnostics import quoted
from coinsgen.openurl.context import FORMATS
from coinsgen.openurl.repairs import Repairs

_FORMAT_BY_GENRE = {
    **dict.fromkeys(("article", "journal", "issue", "preprint", "proceeding", "conference"), "journal"),
    **dict.fromkeys(("book", "bookitem", "report", "document"), "book"),
    "dissertation": "dissertation",
    "patent": "patent",
}
# Words in an invented genre, and the genre that they mean. The first match wins: "book chapter" is not a book.
_GENRE_WORDS = (
    (re.compile(r"chapter|book ?(?:section|part|item)"), "bookitem"),
    (re.compile(r"thes[ie]s|dissertation"), "dissertation"),
    (re.compile(r"proceeding|conference ?paper"), "proceeding"),
    (re.compile(r"article|news|review|magazine"), "article"),
    (re.compile(r"book|monograph"), "book"),
    (re.compile(r"report"), "report"),
    (re.compile(r"patent"), "patent"),
)
# Formats, and the elements that point to them. The strongest evidence comes first, and the first match wins.
_TYPICAL_ELEMENTS = (
    ("journal", ("jtitle",)),
    ("book", ("btitle",)),
    ("dissertation", ("degree", "advisor", "inst")),
    ("patent", ("inventor", "invlast", "applnumber", "assignee")),
    ("book", ("isbn",)),
    ("journal", ("issn", "eissn", "stitle", "atitle", "volume", "issue")),
    ("dc", ("creator", "type", "identifier")),
    ("book", ("title", "pub")),
)


def repair_genre(sent: str, repairs: Repairs) -> str:
    """Return the known genre for an rft.genre, such as "article" for "Journal Article", and record any change."""
    genre = _known_genre(sent)
    if genre != sent:
        repairs.add("genre", f"the genre {quoted(sent)} became {genre}")
    return genre


def repair_format(values: dict[str, str], genre: str, repairs: Repairs) -> str:
    """Return the short name of the format that rft_val_fmt declares. If there is no such format, guess and record it.

    `values` holds the OpenURL's values by their 1.0 keys, and `genre` is its repaired genre.
    """
    declared = re.split("[:/]", values.get("rft_val_fmt", ""))[-1].lower()
    if declared in FORMATS:
        return declared
    guess = _guess_format(declared, genre, values)
    if "rft_val_fmt" in values:
        repairs.add("format", f"the format {quoted(values['rft_val_fmt'])} does not exist; {guess} was guessed")
    else:
        repairs.add("format", f"no format was named; {guess} was guessed")
    return guess


def _known_genre(text: str) -> str:
    """Return the genre that the text means, "unknown" if there is none, or "" for empty text."""
    text = text.lower()
    if not text or text in _FORMAT_BY_GENRE:
        return text
    for pattern, genre in _GENRE_WORDS:
        if pattern.search(text):
            return genre
    return "unknown"


def _guess_format(declared: str, genre: str, values: dict[str, str]) -> str:
    """Guess the format from an invented format's name (`declared`), else from the genre, else from the keys."""
    genre_as_format = _known_genre(declared)  # as in "info:ofi/fmt:kev:mtx:article"
    if genre_as_format in _FORMAT_BY_GENRE:
        return _FORMAT_BY_GENRE[genre_as_format]

    # Conference papers appear both in journals and in books.
    if genre in {"proceeding", "conference"} and ("rft.isbn" in values or "rft.btitle" in values):
        return "book"
    if genre in _FORMAT_BY_GENRE:
        return _FORMAT_BY_GENRE[genre]

    if values.get("rft_id", "").startswith("info:pmid/") and "rft.btitle" not in values:
        return "journal"
    for format_name, elements in _TYPICAL_ELEMENTS:
        if any(f"rft.{element}" in values for element in elements):
            return format_name
    return "journal"
