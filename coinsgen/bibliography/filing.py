"""What an alphabetical list files a work under: its names as the style shows them, or what its source asks for."""

import re
from collections.abc import Sequence
from functools import lru_cache

from coinsgen.bibliography.filing_words import with_particles_last, without_article
from coinsgen.formats.values.names import read_names
from coinsgen.model import Entry, Name
from coinsgen.styles import CitationStyle
from coinsgen.styles.names import parts_by_surname

#: The texts that decide a work's place, of which the first counts most: ("Quill", "Ada", "", "Tarn", "Ivo", "").
SortTexts = tuple[str, ...]

# Later authors almost never decide the order, and a list may have thousands.
_SORTED_AUTHORS = 6
# The same people recur throughout a bibliography.
_CACHED_NAMES = 16384
# What alphabetizing letter by letter passes over: the gaps in "de Onís" and "Villa-Lobos".
_GAP_IN_SURNAME = re.compile(r"[\s.-]")


class Filing:
    """The rules by which a site alphabetizes. `style` is None for the web layout and for a CSL file."""

    def __init__(self, language: str = "", style: CitationStyle | None = None) -> None:
        self.language = language
        self._style = style

    def by_author(self, entry: Entry) -> SortTexts:
        """Return the names that open the work's reference, or else its title. `sortkey` and `sortname` come first."""
        if requested := self.as_requested(entry):
            return requested
        style = self._style
        names = style.lead_names(entry) if style else entry.creators
        if names:
            return tuple(part for name in names[:_SORTED_AUTHORS] for part in self.by_name(name))
        title = style.lead_title(entry) if style else entry.title.plain
        return (entry.get_extra("sorttitle") or _as_lead(title, style, self.language),)

    def by_name(self, name: Name) -> SortTexts:
        """Return the part that a name is filed under, then the rest of it, then its suffix."""
        return _filed_name(name, self._style, self.language)

    def by_title(self, entry: Entry) -> SortTexts:
        """Return the work's title, or biblatex's `sortkey` or `sorttitle` if it has one."""
        return (entry.get_extra("sortkey") or entry.get_extra("sorttitle") or entry.title.plain,)

    def by_cited_title(self, entry: Entry) -> SortTexts:
        """Return the title as it orders one author's works in a list of references, without "The" or "A"."""
        return (entry.get_extra("sorttitle") or without_article(entry.title.plain, self.language),)

    def as_requested(self, entry: Entry) -> SortTexts:
        """Return biblatex's `sortkey`, or else the names in its `sortname`, or nothing if the work has neither."""
        if sort_key := entry.get_extra("sortkey"):
            return (sort_key,)
        sort_name = entry.get_extra("sortname")
        if not sort_name:
            return ()
        names: Sequence[Name] = read_names(sort_name).names
        # The braces that kept an organisation's name whole are gone by now.
        if "," not in sort_name and entry.creators and entry.creators[0].literal:
            names = [Name(literal=sort_name)]
        texts: list[str] = []
        for name in names[:_SORTED_AUTHORS]:
            # Its particle stays where the user put it, whatever the style would do.
            _, forenames, suffix = _filed_name(name, self._style, "")
            texts += [_as_surname(name.surname, self._style), forenames, suffix]
        return tuple(texts)

    def heading(self, name: Name) -> str:
        """Return a name as the heading over that person's works, starting with the part that it is filed under."""
        name = with_particles_last(name, self.language)
        return self._style.heading(name) if self._style else name.inverted


@lru_cache(maxsize=_CACHED_NAMES)
def _filed_name(name: Name, style: CitationStyle | None, language: str) -> SortTexts:
    if name.literal:
        return (_as_lead(name.literal, style, language), "", "")
    name = with_particles_last(name, language)
    surname, forenames, suffix = style.name_parts(name) if style else parts_by_surname(name)
    return (_as_surname(surname, style), forenames, suffix)


def _as_lead(text: str, style: CitationStyle | None, language: str) -> str:
    """Return a title or an organisation's name as it is filed among surnames."""
    if style and not style.is_numeric:
        text = without_article(text, language)
    return _as_surname(text, style)


def _as_surname(text: str, style: CitationStyle | None) -> str:
    return _GAP_IN_SURNAME.sub("", text) if style and style.files_letter_by_letter else text
