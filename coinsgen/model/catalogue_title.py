"""What a library would hold in order to have a work: the journal of an article, the book of a chapter."""

import re

from msgspec import Struct

from coinsgen.model.entry import SERIAL_TYPES, Entry

#: Matches the punctuation that a catalogue's search might read as an operator.
_SEARCH_OPERATOR = re.compile(
    r"""
      [?!*"“”„«»,;\[\]{}<>|\\/^~=$%@]
    | (?<![\w+]) [+\#]          # a plus or hash sign, but not in "C++" or "C#"
    | \. (?!\w)                 # a period, but not in "Web 2.0"
    | (?<!\w) [-–—&]+ (?!\w)    # a dash or ampersand that stands alone, but not in "X-ray" or "R&D"
    """,
    re.VERBOSE,
)
_LEADING_ARTICLE = re.compile(r"^(?:the|an?)\s+", re.IGNORECASE)
#: Matches a sign that a journal's title is abbreviated, as in "Phys. Rev.", "N Engl J Med" and "JAMA".
_ABBREVIATION = re.compile(r"\. |\b(?:J|Am|Int|Proc|Rev|Trans|Ann|Sci|Res|Med|Phys|Chem|Biol|Lett)\b|^[A-Z]{3,6}$")
_NON_TEXT_TYPES = frozenset({"motion_picture", "song", "broadcast", "performance", "graphic", "software", "dataset"})
#: A shorter title is taken to be shared by other books. A higher limit would ask for the author or year more often,
#: and so miss more records that give them differently.
_MIN_WORDS_OF_DISTINCTIVE_TITLE = 5


class CatalogueTitle(Struct, frozen=True, kw_only=True):
    """The journal, book or other whole work to look for in a library's catalogue."""

    #: The title of the whole work, never that of an article or chapter in it.
    title: str
    #: Whether the whole work is a periodical, which includes proceedings that have an ISSN and no ISBN.
    is_journal: bool = False
    #: The ISSNs of a periodical. A book has none here, even if its series has one.
    issns: tuple[str, ...] = ()
    #: The ISBNs, without hyphens.
    isbns: tuple[str, ...] = ()
    #: The surname of the first author or editor. It is empty for a periodical, and for the book of a chapter.
    surname: str = ""
    #: The year in which the cited work appeared, or 0 if it is not known.
    year: int = 0
    #: Whether the work is something to read, unlike a film, a recording or software.
    is_text: bool = True

    @classmethod
    def of(cls, entry: Entry) -> "CatalogueTitle":
        """Return what a library must hold in order to have the entry's work."""
        is_journal = _is_in_periodical(entry)
        title = entry.title.plain
        surname = ""
        if entry.is_part:
            title = entry.container_title.plain or entry.container_title_short or entry.event_title
        elif entry.creators and not is_journal:
            surname = entry.creators[0].surname
        return cls(
            title=title,
            is_journal=is_journal,
            issns=entry.all_issns if is_journal else (),
            isbns=tuple(isbn.replace("-", "") for isbn in entry.isbns),
            surname=surname,
            year=entry.issued.year,
            is_text=entry.type not in _NON_TEXT_TYPES,
        )

    @property
    def phrases(self) -> list[str]:
        """The title and any subtitle as search phrases: "Rope, Knots: A Guide" gives ["Rope Knots", "A Guide"]."""
        phrases = [_search_phrase(part) for part in self.title.split(":")]
        return [phrase for phrase in phrases if phrase][:2]

    @property
    def is_abbreviated(self) -> bool:
        """Whether this is a journal's short title, such as "N Engl J Med", which a catalogue would not find."""
        return self.is_journal and _ABBREVIATION.search(self.title) is not None

    @property
    def is_generic(self) -> bool:
        """Whether many other books are likely to have this title, because it is short and has no subtitle."""
        phrases = self.phrases
        if len(phrases) != 1:
            return False
        words = _LEADING_ARTICLE.sub("", phrases[0]).split()
        return len(words) < _MIN_WORDS_OF_DISTINCTIVE_TITLE


def _is_in_periodical(entry: Entry) -> bool:
    """Return whether a catalogue would list the work, or what it appears in, as a periodical."""
    if entry.type == "paper-conference":
        return bool(entry.all_issns) and not entry.isbns
    return entry.type in SERIAL_TYPES or entry.type == "periodical"


def _search_phrase(text: str) -> str:
    """Return the words before any parenthesis, without the punctuation that a catalogue might misread."""
    before_parenthesis = text.partition("(")[0]
    return " ".join(_SEARCH_OPERATOR.sub(" ", before_parenthesis).split())
