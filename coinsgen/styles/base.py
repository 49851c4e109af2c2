"""The interface of a built-in citation style."""

from abc import ABC, abstractmethod

from coinsgen.model import Entry, RichText
from coinsgen.styles.name_lists import MarkName
from coinsgen.styles.punctuation import Phrase
from coinsgen.styles.styled_work import StyledWork


class CitationStyle(ABC):
    """Formats entries for a reference list and for citations in the text.

    A subclass implements `_reference`, and also `_in_text` unless it is numeric.
    """

    #: Whether the text cites a work by its number in the list, which only the caller knows.
    is_numeric = False

    def reference(self, entry: Entry, mark_name: MarkName | None = None, *, year_suffix: str = "") -> RichText:
        """Return the entry as an item of a reference list, without a number.

        `mark_name` can add markup, such as a link, to each author and editor that is printed.
        `year_suffix` is the "a" of "2020a", which tells apart the works that an author published in one year.
        """
        phrase = self._reference(StyledWork(entry, mark_name, year_suffix))
        if isinstance(phrase, str):
            return RichText(phrase)
        return RichText.of(phrase)

    def in_text(self, entry: Entry, locator: str = "", *, year_suffix: str = "", without_authors: bool = False) -> str:
        """Return what goes inside the parentheses of a citation, such as "Quill, 2020, p. 3".

        `locator` is the place cited, such as "p. 3" or "chap. 2". A numeric style returns the locator alone.
        `without_authors` is for a sentence that has already named them.
        """
        phrase = self._in_text(StyledWork(entry, None, year_suffix), locator.strip(), without_authors)
        if isinstance(phrase, str):
            return phrase
        return RichText.of(phrase).plain

    @abstractmethod
    def _reference(self, work: StyledWork) -> Phrase:
        """Put the parts of a reference in the order that the style's manual gives."""

    def _in_text(self, work: StyledWork, locator: str, without_authors: bool) -> Phrase:
        """Put the parts of a citation in order. This default suits numeric styles: the caller adds the number."""
        return locator
