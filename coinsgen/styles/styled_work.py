"""The parts of a reference that several citation styles print in the same way."""

import re

from msgspec import structs

from coinsgen.model import Date, Entry, RichText
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.identifiers import arxiv_url, doi_url
from coinsgen.model.richtext import Span, Style
from coinsgen.model.strings import Strings
from coinsgen.styles import dates, numbers
from coinsgen.styles.name_lists import ListFormat, MarkName, People
from coinsgen.styles.punctuation import Phrase, italic, join
from coinsgen.styles.reviews import split_review
from coinsgen.styles.terms import Terms
from coinsgen.styles.typography import capitalised, curl_quotes, typeset

#: Types that are cited like an article in a periodical.
PERIODICAL_TYPES = SERIAL_TYPES | {"periodical", "post-weblog"}
#: Types whose container is a website.
WEB_TYPES = frozenset({"post", "webpage"})

#: Types whose titles are italic even inside a larger work.
_ALWAYS_ITALIC_TYPES = frozenset({"book", "classic", "graphic", "hearing", "map"})
#: Types whose titles are quoted even when the work stands alone.
_ALWAYS_QUOTED_TYPES = frozenset(
    "article dataset document interview manuscript paper-conference personal_communication post speech".split()
)
_ROLE_VERBS = {
    "container-author": "by",
    "editor-translator": "edited_and_translated_by",
    "editor": "edited_by",
    "translator": "translated_by",
    "director": "directed_by",
    "contributor": "with",
}
#: Matches the language tags "en" and "en-GB".
_ENGLISH = re.compile(r"en\b", re.IGNORECASE)
#: Matches "2020", "2020-05" and "2020-05-04", and a range that starts with one of them.
_EVENT_DATE = re.compile(r"(?P<year>\d{4})(?:-(?P<month>0[1-9]|1[0-2])(?:-(?P<day>\d\d))?)?(?:/.*)?")
_NOBODY = People()


class StyledWork:
    """An entry while one reference or citation is made from it.

    A style calls `take_lead` first. The work remembers who opens the reference, so that nobody is named twice.
    """

    def __init__(self, entry: Entry, terms: Terms, mark_name: MarkName | None, year_suffix: str) -> None:
        if entry.type == "periodical" and entry.issue_title:
            entry = _titled_as_issue(entry)
        #: The title of the work that this one reviews, if that is known.
        self.reviewed_title = RichText()
        if entry.type in SERIAL_TYPES and (entry.extra or entry.contributors):
            entry, self.reviewed_title = split_review(entry)
        self.entry = _in_own_words(entry, terms.local) if terms.local else entry
        self.terms = terms
        self._mark_name = mark_name
        self._year_suffix = year_suffix
        # A work that names no language is taken to be in that of the terms.
        self._is_english = bool(_ENGLISH.match(entry.language)) if entry.language else not terms.local
        self._leading_role = ""

    def take_lead(self, *substitute_roles: str) -> People:
        """Return the people who open the reference, and leave them out of `people` from here on.

        They are the authors, or else the people in the first of the substitute roles that anybody has.
        """
        for role in ("author", *substitute_roles):
            if people := self.people(role):
                self._leading_role = role
                return people
        return _NOBODY

    def people(self, role: str) -> People:
        """Return the people with a CSL role such as "editor", or nobody if they already open the reference."""
        entry = self.entry
        if role == self._leading_role:
            return _NOBODY
        if role == "author":
            return People(entry.authors, entry.more_authors, role, self._mark_name, self.terms)
        if role == "editor" and entry.editors:
            return People(entry.editors, entry.more_editors, role, self._mark_name, self.terms)
        if role == "editor" or not entry.contributors:
            return _NOBODY
        return People(entry.names_with_role(role), role=role, terms=self.terms)

    def credits(self, list_format: ListFormat, *roles: str, capital: bool = False) -> list[Phrase]:
        """Return a phrase such as "edited by Una Venn" for each of the roles that anybody has."""
        if not self.entry.editors and not self.entry.contributors:
            return []
        groups = {role: self.people(role) for role in roles}
        editors, translators = groups.get("editor"), groups.get("translator")
        editors_translated = editors and translators and editors.names == translators.names

        phrases = []
        for role, people in groups.items():
            if not people or (editors_translated and role == "translator"):
                continue
            verb = _ROLE_VERBS[role]
            if editors_translated and role == "editor":
                verb = _ROLE_VERBS["editor-translator"]
            phrases.append(self.terms.around(verb, list_format.format(people), capital=capital))
        return phrases

    @property
    def is_serial(self) -> bool:
        """Whether the work is cited like an article. Proceedings without editors count as a periodical."""
        entry = self.entry
        if entry.type in ("paper-conference", "interview"):
            return not self.people("editor") and not self.people("collection-editor")
        return entry.type in PERIODICAL_TYPES

    @property
    def is_unpublished_paper(self) -> bool:
        """Whether this is a conference paper with no sign of having appeared in proceedings."""
        entry = self.entry
        return entry.type == "paper-conference" and not (entry.editors or entry.issue or entry.pages or entry.volume)

    @property
    def is_published_paper(self) -> bool:
        """Whether this is a conference paper that has appeared in proceedings."""
        return self.entry.type == "paper-conference" and not self.is_unpublished_paper

    @property
    def is_unpublished_manuscript(self) -> bool:
        """Whether this is a manuscript with nothing that would help a reader to find it."""
        entry = self.entry
        is_findable = entry.container_title or entry.doi or entry.url or entry.number or entry.publisher
        return entry.type == "manuscript" and not is_findable

    @property
    def is_special_issue(self) -> bool:
        """Whether the work is a whole issue of a periodical, with a title of its own."""
        entry = self.entry
        return entry.type == "periodical" and bool(entry.title and entry.container_title)

    @property
    def original_year(self) -> str:
        """The year in which a reprint or translation first appeared, unless it is the year of this edition."""
        original = self.entry.original_date
        if not original or (original.year and original.year == self.entry.issued.year):
            return ""
        return dates.format_year(self.terms, original)

    @property
    def other_book_authors(self) -> People:
        """The authors of the book that a chapter is in, unless they wrote the chapter too."""
        people = self.people("container-author")
        return _NOBODY if people.names == self.entry.authors else people

    @property
    def event_date(self) -> Date:
        """The date on which the conference or other event began, or an empty date."""
        match = _EVENT_DATE.fullmatch(self.entry.get_extra("event-date"))
        if not match:
            return Date()
        return Date(int(match["year"]), int(match["month"] or 0), int(match["day"] or 0))

    def extra(self, name: str) -> str:
        """Return a CSL field that `Entry` has no attribute for, such as "archive", ready to print."""
        return curl_quotes(self.entry.get_extra(name))

    def title_case(self, text: RichText | str, *, quoted: bool = False) -> Phrase:
        """Return the text in title case if the work is in English. Other languages keep their own case."""
        if not text:
            return ""
        return typeset(text, self.terms, title_case=self._is_english, quoted=quoted)

    def quoted_or_italic_title(self, *, short: bool = False, also_quoted: tuple[str, ...] = ()) -> Phrase:
        """Return the title in title case: quoted for a part or a minor work, and italic for a whole work.

        `short` prefers the entry's short title. `also_quoted` names further types that a style treats as minor.
        """
        entry = self.entry
        title: RichText | str = entry.title
        if short and entry.title_short:
            title = entry.title_short
        is_quoted = entry.container_title or entry.type in _ALWAYS_QUOTED_TYPES or entry.type in also_quoted
        if is_quoted and entry.type not in _ALWAYS_ITALIC_TYPES:
            return self.title_case(title, quoted=True)
        return italic(self.title_case(title))

    def review_of(self, list_format: ListFormat) -> Phrase:
        """Return "Review of *Knots*, by Ivo van Tarn", or nothing if this is not the review of a known work."""
        if not self.reviewed_title:
            return ""
        authors = self.terms.around("by", list_format.format(self.people("reviewed-author")))
        return self.terms.around("review_of", join(", ", italic(self.title_case(self.reviewed_title)), authors))

    def series(self) -> Phrase:
        """Return the series in title case, with the work's number in it: "Studies in Rope 12"."""
        entry = self.entry
        if not entry.collection_title:
            return ""
        separator = " " if entry.collection_number[:1].isdecimal() else ", "
        return join(separator, self.title_case(entry.collection_title), entry.collection_number)

    def volume_count(self) -> Phrase:
        """Return how many volumes the work has, such as "3 vols."."""
        return self.terms.fill("volume_count", self.extra("number-of-volumes"))

    def genre_and_number(self, genre: str = "") -> Phrase:
        """Return a phrase such as "Technical Report No. 7", or nothing if the work has no number.

        A `genre` that is given takes the place of the entry's own.
        """
        entry = self.entry
        if not entry.number:
            return ""
        number = capitalised(entry.number)
        if entry.type != "standard":
            number = numbers.labelled_if_numeric(self.terms, number, "number", "numbers", capital=True)
        return join(" ", genre or self.title_case(entry.genre), number)

    def year(self, *, capital: bool = False) -> str:
        """Return the year with its suffix, as author-date styles file a work: "2020a", "in press-a" or "n.d.-a".

        `capital` starts a status such as "Forthcoming" with a capital letter.
        """
        entry = self.entry
        if entry.issued.year:
            return dates.format_year(self.terms, entry.issued) + self._year_suffix
        status = entry.status
        if capital:
            status = capitalised(status)
        elif not self.terms.local:  # other languages have capitals that must stay, as in "im Druck"
            status = status.lower()
        words = entry.issued.text or status or self.terms["no_date"]
        if self._year_suffix:
            return f"{words}-{self._year_suffix}"
        return words

    def status_beside_date(self) -> str:
        """Return a status such as "in press" if the work also has a date. Without a date, `year` prints the status."""
        return self.entry.status if self.entry.issued else ""

    def url(self) -> Phrase:
        """Return the URL as a link. A preprint with neither a URL nor a DOI links to arXiv."""
        entry = self.entry
        if entry.url:
            return _link(entry.url, entry.url)
        if entry.type == "article" and entry.arxiv and not entry.doi:
            url = arxiv_url(entry.arxiv)
            return _link(url, url)
        return ""

    def doi(self, prefix: str = "") -> Phrase:
        """Return the DOI as a link whose text starts with the prefix, or nothing if there is no DOI."""
        doi = self.entry.doi
        if not doi:
            return ""
        return _link(prefix + doi, doi_url(doi))

    def doi_or_url(self) -> Phrase:
        """Return a link such as "https://doi.org/10.1000/rope", or the URL if there is no DOI."""
        return self.doi("https://doi.org/") or self.url()


def _in_own_words(entry: Entry, strings: Strings) -> Entry:
    """Return the entry with a genre such as "PhD thesis", and a status such as "in press", in the site's language."""
    if not (entry.genre or entry.status or entry.issued.text):
        return entry
    issued = structs.replace(entry.issued, text=strings.phrase(entry.issued.text))
    return structs.replace(entry, genre=strings.phrase(entry.genre), status=strings.phrase(entry.status), issued=issued)


def _titled_as_issue(entry: Entry) -> Entry:
    """Return a special issue under its own title. biblatex gives the periodical's name as the title instead."""
    return structs.replace(
        entry, title=entry.issue_title, container_title=entry.container_title or entry.title, issue_title=RichText()
    )


def _link(text: str, href: str) -> Phrase:
    return (Span(Style.LINK, (text,), href),)
