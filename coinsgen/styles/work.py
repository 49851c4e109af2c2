"""An entry as all the styles see it."""

import re

from coinsgen.model import Date, Entry, RichText
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.identifiers import arxiv_url, doi_url
from coinsgen.model.richtext import Span, Style
from coinsgen.styles import dates, numbers
from coinsgen.styles.names import ListFormat, MarkName, People
from coinsgen.styles.punctuation import Phrase, italic, join, wrap
from coinsgen.styles.typography import capitalised, curl, typeset

PERIODICAL_TYPES = SERIAL_TYPES | {"periodical", "post-weblog"}
WEB_TYPES = frozenset({"post", "webpage"})
#: Types whose titles are italic even inside a larger work.
_WHOLE_TYPES = frozenset({"book", "classic", "graphic", "hearing", "map"})
#: Types whose titles are quoted even on their own.
_SLIGHT_TYPES = frozenset(
    "article dataset document interview manuscript paper-conference personal_communication post speech".split()
)
_ROLE_VERBS = {
    "container-author": "by",
    "editor-translator": "edited and translated by",
    "editor": "edited by",
    "translator": "translated by",
    "director": "directed by",
    "contributor": "with",
}
_ENGLISH = re.compile(r"$|en\b", re.IGNORECASE)
_NOBODY = People()


class Work:
    """Lives for one reference, and remembers who heads it so that nobody is named twice."""

    __slots__ = ("_leading_role", "_mark_name", "entry", "is_english", "year_suffix")

    def __init__(self, entry: Entry, mark_name: MarkName | None, year_suffix: str) -> None:
        self.entry = entry
        self.year_suffix = year_suffix
        self.is_english = _ENGLISH.match(entry.language) is not None
        self._mark_name = mark_name
        self._leading_role = ""

    def lead(self, *substitutes: str) -> People:
        """The authors, or else the first of these roles that anybody has."""
        for role in ("author", *substitutes):
            if people := self.people(role):
                self._leading_role = role
                return people
        return _NOBODY

    def people(self, role: str) -> People:
        entry = self.entry
        if role == self._leading_role:
            return _NOBODY
        if role == "author":
            return People(entry.authors, entry.more_authors, role, self._mark_name)
        if role == "editor":
            return People(entry.editors, entry.more_editors, role, self._mark_name) if entry.editors else _NOBODY
        return People(entry.named(role), role=role) if entry.contributors else _NOBODY

    def credits(self, names: ListFormat, *roles: str, capital: bool = False) -> list[Phrase]:
        """ "edited by Ada Quill" and the like, for each of the roles that anybody has."""
        if not self.entry.editors and not self.entry.contributors:
            return []
        groups = {role: people for role in roles if (people := self.people(role))}
        if "editor" in groups and "translator" in groups and groups["editor"].names == groups["translator"].names:
            del groups["translator"]
            groups = {"editor-translator" if role == "editor" else role: people for role, people in groups.items()}
        verbs = {role: capitalised(_ROLE_VERBS[role]) if capital else _ROLE_VERBS[role] for role in groups}
        return [wrap(f"{verbs[role]} ", names(people)) for role, people in groups.items()]

    @property
    def is_serial(self) -> bool:
        """Whether the work is cited like an article. Proceedings without editors count as a periodical."""
        entry = self.entry
        if entry.type in ("paper-conference", "interview"):
            return not self.people("editor") and not self.people("collection-editor")
        return entry.type in PERIODICAL_TYPES

    @property
    def is_unpublished_paper(self) -> bool:
        entry = self.entry
        return entry.type == "paper-conference" and not (entry.editors or entry.issue or entry.pages or entry.volume)

    @property
    def is_bare_manuscript(self) -> bool:
        entry = self.entry
        is_findable = entry.container_title or entry.doi or entry.url or entry.number or entry.publisher
        return entry.type == "manuscript" and not is_findable

    @property
    def event_date(self) -> Date:
        found = re.fullmatch(r"(\d{4})(?:-(0[1-9]|1[0-2])(?:-(\d\d))?)?(?:/.*)?", self.entry.get_extra("event-date"))
        return Date(int(found[1]), int(found[2] or 0), int(found[3] or 0)) if found else Date()

    def extra(self, name: str) -> str:
        return curl(self.entry.get_extra(name)) if self.entry.extra else ""

    def titled(self, text: RichText | str, *, quoted: bool = False) -> Phrase:
        """In title case, which only English has."""
        return typeset(text, title_case=self.is_english, quoted=quoted) if text else ""

    def headline(self, *, short: bool = False, also_quoted: tuple[str, ...] = ()) -> Phrase:
        """The title in title case: quoted for a part or a slight work, italic for a whole."""
        entry = self.entry
        title = (short and entry.title_short) or entry.title
        is_slight = entry.container_title or entry.type in _SLIGHT_TYPES or entry.type in also_quoted
        if is_slight and entry.type not in _WHOLE_TYPES:
            return self.titled(title, quoted=True)
        return italic(self.titled(title))

    def series(self) -> Phrase:
        """The series in title case, with the work's number in it."""
        entry = self.entry
        separator = " " if entry.collection_number[:1].isdecimal() else ", "
        return entry.collection_title and join(separator, self.titled(entry.collection_title), entry.collection_number)

    def designation(self, kind: str = "") -> Phrase:
        """ "Technical Report No. 7", or nothing without a number."""
        entry = self.entry
        if not entry.number:
            return ""
        number = capitalised(entry.number)
        label = number if entry.type == "standard" else numbers.numbered(number, "No.", "Nos.")
        return join(" ", kind or self.titled(entry.genre), label)

    def year(self, *, capital: bool = False) -> str:
        """The year with its suffix, as author-date styles file a work: "2020a", "in press-a", "n.d.-a"."""
        entry = self.entry
        if entry.issued.year:
            return dates.year(entry.issued) + self.year_suffix
        words = entry.issued.text or (capitalised(entry.status) if capital else entry.status.lower()) or "n.d."
        return f"{words}-{self.year_suffix}" if self.year_suffix else words

    def url(self) -> Phrase:
        entry = self.entry
        is_only_on_arxiv = entry.type == "article" and entry.arxiv and not entry.doi
        address = entry.url or (arxiv_url(entry.arxiv) if is_only_on_arxiv else "")
        return (Span(Style.LINK, (address,), address),) if address else ""

    def doi(self, prefix: str = "") -> Phrase:
        doi = self.entry.doi
        return (Span(Style.LINK, (prefix + doi,), doi_url(doi)),) if doi else ""

    def address(self) -> Phrase:
        """The DOI as an address, or else the URL."""
        return self.doi("https://doi.org/") or self.url()
