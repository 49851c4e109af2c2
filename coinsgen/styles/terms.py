"""The words that the built-in styles print. A language file gives each as `style_NAME`."""

import re
from collections.abc import Mapping

from coinsgen.model.strings import PLACEHOLDER, Strings
from coinsgen.styles.punctuation import Phrase, wrap
from coinsgen.styles.web_dates import WebDates

_PREFIX = "style_"
# A term starts in lower case if any style prints it so. An empty one is for other languages only.
_ENGLISH = {
    # With "local", dates are written as the site writes them, commas and periods follow closing quotation marks, and
    # only works that are marked as English get title case.
    "conventions": "english",
    "months_short": "",
    "day_and_month": "",
    "quotes": "“”‘’",  # the pairs for a quotation, and for one inside it
    "quoted": "“{title}”",
    # Lists of names
    "and": " and ",
    "and_last": ", and ",
    "ampersand": " & ",
    "ampersand_last": ", & ",
    "and_before_i": "",  # Spanish has "e" for "y" before the sound of "i"
    "between_east_asian_names": "",
    "et_al": "et al.",
    # Roles
    "editor": "editor",
    "editors": "editors",
    "editor_short": "ed.",
    "editors_short": "eds.",
    "translator": "translator",
    "translators": "translators",
    "translator_short": "trans.",
    "translators_short": "trans.",
    "director": "director",
    "directors": "directors",
    "director_short": "dir.",
    "directors_short": "dirs.",
    "by": "by {names}",
    "with": "with {names}",
    "edited_by": "edited by {names}",
    "translated_by": "translated by {names}",
    "edited_and_translated_by": "edited and translated by {names}",
    "directed_by": "directed by {names}",
    # Numbers
    "edition": "{number} ed.",
    "version": "version {number}",
    "version_short": "v. {number}",
    "volume": "vol. {number}",
    "volumes": "vols. {number}",
    "volume_count": "{number} vols.",
    "issue": "issue {number}",
    "issues": "issues {number}",
    "number": "no. {number}",
    "numbers": "nos. {number}",
    "report_number": "no.: {number}",
    "report_numbers": "nos.: {number}",
    "page": "p. {number}",
    "pages": "pp. {number}",
    "page_count": "{number} p.",
    "chapter": "chap. {number}",
    "chapter_short": "ch. {number}",
    "article": "Article {number}",
    "article_short": "Art. no. {number}",
    # Where and when a work appeared
    "in": "in {title}",
    "in_colon": "In: {title}",
    "special_issue": "special issue",
    "special_issue_of": "special issue of {title}",
    "review_of": "Review of {title}",
    "review_of_book": "Review of the book {title}",
    "review_of_colon": "Review of: {title}",
    "presented_at": "Presented at {event}",
    "presented_at_the": "presented at the {event}",
    "presented_at_colon": "Presented at: {event}",
    "paper_presented_at": "Paper presented at {event}",
    "no_date": "n.d.",
    "ahead_of_print": "ahead of print",
    "original_date": "Original work published {date}",
    "issued": "issued {date}",
    "released": "released {date}",
    # How to get it
    "accessed": "Accessed {date}",
    "accessed_colon": "Accessed: {date}",
    "cited": "cited {date}",
    "retrieved": "Retrieved from {url}",
    "retrieved_on": "Retrieved {date}, from {url}",
    "available": "Available: {url}",
    "available_from": "Available from: {url}",
    "located_at": "Located at: {place}",
    "online": "Online",
    "internet": "Internet",
    # Kinds of work
    "patent": "Patent",
    "preprint": "Preprint",
    "report": "Report",
    "publication": "Publication",
    "manuscript": "unpublished manuscript",
    "video": "Video recording",
    "dataset": "Dataset",
    "software": "Computer software",
    "post": "Online post",
}
#: The English terms by their names among a site's strings.
STYLE_STRINGS = {_PREFIX + name: text for name, text in _ENGLISH.items()}

#: Matches the start of a name that sounds as "i": "Iglesias" or "Hidalgo", but not "Hierro".
_I_SOUND = re.compile(r"[IÍ]|H[ií](?![aeo])")


def starts_with_i(name: str) -> bool:
    """Return whether the name starts with the sound before which Spanish writes "e" for "y"."""
    return _I_SOUND.match(name) is not None


class Terms:
    """The styles' words in a site's language, by their names without the prefix. Without `strings` they are English."""

    def __init__(self, strings: Strings | None = None) -> None:
        given: Mapping[str, str] = strings or {}
        self._terms = {name: given.get(_PREFIX + name, text) for name, text in _ENGLISH.items()}
        self._sides = {name: _sides(text) for name, text in self._terms.items()}
        #: The site's strings if dates, editions and punctuation follow its language, and None if they are English.
        self.local = strings if self["conventions"] == "local" else None
        #: The marks that open and close a quotation, and then those for one inside it.
        self.quotes = self["quotes"] if len(self["quotes"]) == len(_ENGLISH["quotes"]) else _ENGLISH["quotes"]
        self._dates: dict[tuple[bool, bool], WebDates] = {}

    def __getitem__(self, name: str) -> str:
        return self._terms[name]

    def capital(self, name: str) -> str:
        """Return a term with a capital first letter."""
        return _capital(self[name])

    def around(self, name: str, phrase: Phrase, *, capital: bool = False) -> Phrase:
        """Return a term with the phrase in place of its placeholder, or nothing if the phrase is empty."""
        if not phrase:
            return ""
        before, after = self._sides[name]
        return wrap(_capital(before) if capital else before, phrase, after)

    def fill(self, name: str, text: str, *, capital: bool = False) -> str:
        """Return a term with plain text in place of its placeholder, or nothing if the text is empty."""
        if not text:
            return ""
        before, after = self._sides[name]
        return (_capital(before) if capital else before) + text + after

    def retrieved(self, url: Phrase, date: str) -> Phrase:
        """Return "Retrieved May 4, 2020, from" and the URL. The date may be empty."""
        if not date:
            return self.around("retrieved", url)
        before, after = _sides(self["retrieved_on"].replace("{date}", date))
        return wrap(before, url, after)

    def local_dates(self, strings: Strings, *, short: bool, with_year: bool) -> WebDates:
        """Return a writer of dates as `strings` has them, with the months abbreviated or the year left out."""
        if (short, with_year) not in self._dates:
            changes = {}
            if short and self["months_short"]:
                changes["months"] = self["months_short"]
            if not with_year:
                changes |= {"date_day": self["day_and_month"], "date_month": "{month}"}
            self._dates[short, with_year] = WebDates(Strings(strings | changes))
        return self._dates[short, with_year]


def _sides(pattern: str) -> tuple[str, str]:
    """Return the text before and after a term's placeholder. If it has none, the value follows it after a space."""
    match = PLACEHOLDER.search(pattern)
    if match is None:
        return f"{pattern} ".lstrip(), ""
    return pattern[: match.start()], pattern[match.end() :]


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]


ENGLISH_TERMS = Terms()
