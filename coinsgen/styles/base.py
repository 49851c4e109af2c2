"""What every citation style offers."""

from abc import ABC, abstractmethod

from coinsgen.model import Entry, RichText
from coinsgen.styles.names import MarkName
from coinsgen.styles.punctuation import Phrase
from coinsgen.styles.work import Work


class CitationStyle(ABC):
    #: Whether the text cites a work by its number in the list, which only the caller knows.
    is_numeric = False

    def reference(self, entry: Entry, mark_name: MarkName | None = None, *, year_suffix: str = "") -> RichText:
        """One bibliography entry, without a number. `mark_name` dresses each author and editor that is printed."""
        phrase = self._reference(Work(entry, mark_name, year_suffix))
        return RichText(phrase) if isinstance(phrase, str) else RichText.of(phrase)

    def in_text(self, entry: Entry, locator: str = "", *, year_suffix: str = "", without_authors: bool = False) -> str:
        """What goes inside the parentheses. A numeric style has only the locator to give."""
        work, locator = Work(entry, None, year_suffix), locator.strip()
        phrase = self._in_text(work, locator, without_authors)
        return phrase if isinstance(phrase, str) else RichText.of(phrase).plain

    @abstractmethod
    def _reference(self, work: Work) -> Phrase: ...

    def _in_text(self, work: Work, locator: str, without_authors: bool) -> Phrase:
        return locator
