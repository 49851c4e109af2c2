"""Two records side by side, with the facts that several kinds of evidence depend on."""

from functools import cached_property

from msgspec import Struct

from coinsgen.bibliography.authors import AuthorMatch, compare_authors
from coinsgen.bibliography.locations import PageMatch, PageSpan, comparable_volume, compare_pages, page_span
from coinsgen.bibliography.normalizing import comparable_words, first_surname
from coinsgen.bibliography.titles import TitleMatch, compare_titles, is_generic, without_remarks
from coinsgen.bibliography.venues import VenueMatch, compare_venues
from coinsgen.model import Entry
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.identifiers import isbn_core
from coinsgen.model.text import distinguishing_words

# An article's title of fewer letters is easily chosen twice.
_MIN_DISTINCTIVE_TITLE_LENGTH = 12
# A title of this many words is not that of a regular column.
_MIN_LONG_TITLE_WORDS = 8
# Spelling and minor words account for no greater difference in the length of two titles.
_MAX_RESPELLED_LETTERS = 16
# Nobody publishes two of these with one title in one year, however short the title is.
_SEPARATE_PUBLICATIONS = frozenset({"book", "report", "thesis", "pamphlet", "software", "dataset"})
_SAME_TITLE = (TitleMatch.EQUAL, TitleMatch.RESPELLED)
_SAME_FIRST_PAGE = (PageMatch.SAME_ARTICLE, PageMatch.SAME_LENGTH, PageMatch.SAME_START)


class ComparedRecord(Struct, frozen=True, gc=False):
    """A record, with the values that are compared most often worked out once."""

    entry: Entry
    title: str  # the title's comparable words, with a space between them
    letters: str  # the same without the spaces
    numbers: tuple[str, ...]  # those in the title, as digits: "2" for "Knots, part II"
    surname: str  # the first author's
    volume: str
    pages: PageSpan


def prepare_record(entry: Entry) -> ComparedRecord:
    """Return the entry in the form in which it is compared."""
    words = comparable_words(without_remarks(entry.title.plain))
    return ComparedRecord(
        entry,
        title=" ".join(words),
        letters="".join(words),
        numbers=tuple(filter(str.isdecimal, distinguishing_words(words))),
        surname=first_surname(entry),
        volume=comparable_volume(entry.volume),
        pages=page_span(entry),
    )


class RecordPair:
    """Two records that may be of one work. What takes time to compare is compared only when it is asked for."""

    def __init__(self, first: ComparedRecord, second: ComparedRecord) -> None:
        self.first, self.second = first.entry, second.entry
        self.types = {self.first.type, self.second.type}
        self.volumes = first.volume, second.volume
        self.pages = compare_pages(first.pages, second.pages)
        self.has_same_volume = bool(first.volume) and first.volume == second.volume
        self.has_same_first_page = self.pages in _SAME_FIRST_PAGE
        self.are_articles = self.types <= SERIAL_TYPES
        self.has_same_isbn = self.types == {"book"} and _share_an_isbn(self.first, self.second)
        self.venues = compare_venues(self.first, self.second)
        self.has_other_last_page = 0 not in (first.pages.last, second.pages.last) and first.pages != second.pages
        self._length_difference = abs(len(first.letters) - len(second.letters))
        self._shorter_title = min(first.title, second.title, key=len)

        # Whether the records agree on where the work is printed, whatever they call the journal or book.
        is_telling_page = first.pages.first > 1 or self.pages is PageMatch.SAME_LENGTH or self.venues is VenueMatch.SAME
        is_on_same_page = self.has_same_volume and self.has_same_first_page and is_telling_page
        self.is_in_same_place = is_on_same_page or self.pages is PageMatch.SAME_ARTICLE

        if first.letters and first.letters == second.letters:
            self.titles = TitleMatch.EQUAL

    @cached_property
    def titles(self) -> TitleMatch:
        """How the titles are related."""
        match = compare_titles(self.first.title.plain, self.second.title.plain)
        languages = {entry.language[:2].lower() for entry in (self.first, self.second)}
        if match is TitleMatch.FOREIGN and "en" in languages and len(languages - {""}) == 2:
            return TitleMatch.TRANSLATED
        return match

    @cached_property
    def authors(self) -> AuthorMatch:
        """How the authors, or else the editors, are related."""
        return compare_authors(self.first.creators, self.second.creators)

    @property
    def has_like_authors(self) -> bool:
        """Whether both records name authors, and those agree."""
        return self.authors in (AuthorMatch.ALIKE, AuthorMatch.MANY_ALIKE)

    @property
    def has_same_title(self) -> bool:
        """Whether the titles differ at most in spelling."""
        return self._length_difference <= _MAX_RESPELLED_LETTERS and self.titles in _SAME_TITLE

    @property
    def has_generic_title(self) -> bool:
        """Whether a title only names a kind of item, such as "Editorial"."""
        return is_generic(self._shorter_title)

    @property
    def has_common_title(self) -> bool:
        """Whether many works may have a title, because it is generic or as short as "Tides"."""
        is_short = len(self._shorter_title.replace(" ", "")) < _MIN_DISTINCTIVE_TITLE_LENGTH
        return self.has_generic_title or (is_short and self.types.isdisjoint(_SEPARATE_PUBLICATIONS))

    @property
    def is_unmistakable(self) -> bool:
        """Whether a long title and the first page agree, so that one other number is more likely wrong than not."""
        is_long = len(self._shorter_title.split()) >= _MIN_LONG_TITLE_WORDS
        return is_long and self.has_same_first_page and self.has_same_title


def _share_an_isbn(first: Entry, second: Entry) -> bool:
    if first.isbns == second.isbns:
        return bool(first.isbns)
    return not set(map(isbn_core, first.isbns)).isdisjoint(map(isbn_core, second.isbns))
