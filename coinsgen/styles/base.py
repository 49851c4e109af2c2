"""The interface of a built-in citation style."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Self

from coinsgen.model import Entry, Name, RichText
from coinsgen.model.strings import Strings
from coinsgen.styles import names
from coinsgen.styles.name_lists import Distinction, ListFormat, MarkName, People
from coinsgen.styles.punctuation import Phrase
from coinsgen.styles.styled_work import StyledWork
from coinsgen.styles.terms import ENGLISH_TERMS, Terms


class CitationStyle(ABC):
    """Formats entries for a reference list and for citations in the text, and says what a list files them under.

    A subclass sets `_lead_format`, and implements `_reference` and `_lead`, and also `_in_text` unless it is numeric.
    """

    #: Whether the text cites a work by its number in the list, which only the caller knows.
    is_numeric = False
    #: Whether a citation gives the year. Otherwise the works of one author are listed and told apart by their titles.
    cites_year = True
    #: Whether surnames are alphabetized without their spaces and hyphens, so that "Denzin" comes before "de Onís".
    files_letter_by_letter = False
    #: How the names that open a reference are listed.
    _lead_format: ListFormat

    def __init__(self, terms: Terms = ENGLISH_TERMS) -> None:
        self.terms = terms

    def in_language(self, strings: Strings) -> Self:
        """Return the same style with the terms among a site's strings."""
        return type(self)(Terms(strings))

    def reference(self, entry: Entry, mark_name: MarkName | None = None, *, year_suffix: str = "") -> RichText:
        """Return the entry as an item of a reference list, without a number.

        `mark_name` can add markup, such as a link, to each author and editor that is printed.
        `year_suffix` is the "a" of "2020a", which tells apart the works that an author published in one year.
        """
        return _rich_text(self._reference(StyledWork(entry, self.terms, mark_name, year_suffix)))

    def in_text(self, entry: Entry, locator: str = "", *, year_suffix: str = "", without_authors: bool = False) -> str:
        """Return the plain text of a citation that needs no more than a year suffix. See `citation`."""
        distinction = Distinction(year_suffix=year_suffix if self.cites_year else "")
        return self.citation(entry, locator, distinction, without_authors=without_authors).plain

    def citation(
        self, entry: Entry, locator: str, distinction: Distinction, *, without_authors: bool = False
    ) -> RichText:
        """Return what goes inside the parentheses of a citation, such as "Quill, 2020, p. 3".

        `locator` is the place cited, such as "p. 3" or "chap. 2". A numeric style returns the locator alone.
        `without_authors` is for a sentence that has already named them.
        """
        work = StyledWork(entry, self.terms, None, distinction.year_suffix)
        return _rich_text(self._in_text(work, locator.strip(), distinction, without_authors))

    def lead_names(self, entry: Entry) -> Sequence[Name]:
        """Return the names that the reference opens with, up to any "et al." There are none if a title opens it."""
        return self._lead_format.leading_names(self._lead(StyledWork(entry, self.terms, None, "")))

    def lead_title(self, entry: Entry) -> str:
        """Return the title that opens a reference which has no names to open it."""
        return StyledWork(entry, self.terms, None, "").entry.title.plain or entry.title.plain

    def name_parts(self, name: Name) -> names.NameParts:
        """Return the parts of a name as the style prints them, in the order in which they decide its place."""
        return names.parts_with_initials(name)

    def heading(self, name: Name) -> str:
        """Return a name as the heading over that person's works, starting with the part that it is filed under."""
        return name.inverted

    @abstractmethod
    def _reference(self, work: StyledWork) -> Phrase:
        """Put the parts of a reference in the order that the style's manual gives."""

    @abstractmethod
    def _lead(self, work: StyledWork) -> People:
        """Return the people who open the reference."""

    def _in_text(self, work: StyledWork, locator: str, distinction: Distinction, without_authors: bool) -> Phrase:
        """Put the parts of a citation in order. This default suits numeric styles: the caller adds the number."""
        return locator


def _rich_text(phrase: Phrase) -> RichText:
    return RichText(phrase) if isinstance(phrase, str) else RichText.of(phrase)
