"""The entry, which every reader produces and everything else works from, and the types of work."""

from __future__ import annotations

from msgspec import Struct, structs

from coinsgen.model.dates import Date, is_forthcoming
from coinsgen.model.diagnostics import Origin
from coinsgen.model.names import Name
from coinsgen.model.richtext import RichText

#: The item types of CSL 1.0.2. "article" is its name for a preprint or working paper.
TYPES = frozenset(
    """article article-journal article-magazine article-newspaper bill book broadcast chapter classic
    collection dataset document entry entry-dictionary entry-encyclopedia event figure graphic hearing
    interview legal_case legislation manuscript map motion_picture musical_score pamphlet paper-conference
    patent performance periodical personal_communication post post-weblog regulation report review
    review-book software song speech standard thesis treaty webpage""".split()
)
#: Types that appear in an issue of a periodical.
SERIAL_TYPES = frozenset({"article-journal", "article-magazine", "article-newspaper", "review", "review-book"})
#: Types that are part of a book.
PART_TYPES = frozenset({"chapter", "paper-conference", "entry", "entry-dictionary", "entry-encyclopedia"})


class Contributor(Struct, frozen=True, gc=False):
    """Somebody who had a part in a work, other than an author or editor."""

    #: What they did, as a CSL role such as "translator" or "director".
    role: str
    #: The name of the person or organisation.
    name: Name


class Link(Struct, frozen=True, gc=False):
    """A link to something that belongs to a work, such as its PDF or its slides."""

    #: What the link leads to, such as "pdf", "code" or "slides".
    kind: str
    #: The URL, or the relative path of a file in the project.
    url: str


class Entry(Struct, frozen=True, gc=False, kw_only=True):
    """One work in a bibliography, whatever format it was read from.

    Types and fields mean what they do in CSL, the Citation Style Language. A field that is not known is empty,
    never None. An entry is immutable; `msgspec.structs.replace` makes a changed copy.
    """

    #: The citation key that identifies the entry, such as "quill2020".
    key: str
    #: The entry's other keys: biblatex's `ids`, and the keys of the duplicate records that were merged into it.
    other_keys: tuple[str, ...] = ()
    #: The kind of work, as one of the CSL types in TYPES.
    type: str = "document"
    #: The full title of the work, with any subtitle.
    title: RichText = RichText()
    #: A shortened title, for citations in the text.
    title_short: str = ""
    #: The people or organisations that wrote the work, in the order given.
    authors: tuple[Name, ...] = ()
    #: Whether the source ended the list of authors with "and others" or "et al."
    more_authors: bool = False
    #: The editors of the work, or of the book that it appears in.
    editors: tuple[Name, ...] = ()
    #: Whether the source ended the list of editors with "and others" or "et al."
    more_editors: bool = False
    #: The people in any other role, such as translators and advisers.
    contributors: tuple[Contributor, ...] = ()
    #: The date on which the work was published.
    issued: Date = Date()
    #: The date on which a reprinted or translated work was first published.
    original_date: Date = Date()
    #: The date on which an online work was consulted.
    accessed: Date = Date()
    #: The stage of publication, such as "in press" or "submitted".
    status: str = ""

    #: The title of the journal, book, proceedings or website that the work appears in.
    container_title: RichText = RichText()
    #: The abbreviated title of that journal or other container, such as "J. Brine".
    container_title_short: str = ""
    #: The title of the series that the work belongs to.
    collection_title: str = ""
    #: The number of the work within its series.
    collection_number: str = ""
    #: The name of the conference or other event at which the work was presented.
    event_title: str = ""
    #: The place where that conference or event was held.
    event_place: str = ""
    #: The publisher, or the institution of a thesis or report.
    publisher: str = ""
    #: The place of publication, which is usually the publisher's city.
    place: str = ""
    #: The kind of work in the source's own words, such as "PhD thesis" or "Working paper".
    genre: str = ""
    #: The edition of a book, as a number or in words: "2" or "Revised edition".
    edition: str = ""
    #: The version of software or of a dataset, such as "1.10".
    version: str = ""
    #: The volume of the periodical, or of a book in several volumes.
    volume: str = ""
    #: The issue of the periodical within its volume.
    issue: str = ""
    #: The title of that issue, if it is a special issue.
    issue_title: RichText = RichText()
    #: The number of a report, patent or standard, or the article number that a journal gives instead of pages.
    number: str = ""
    #: The pages that the work takes up in its container, with a hyphen in a range: "10-19".
    pages: str = ""
    #: The total number of pages in a book or other whole work.
    number_of_pages: str = ""

    #: The Digital Object Identifier, without "https://doi.org/": "10.5555/brine.2020.1".
    doi: str = ""
    #: The ISBNs of the book, or of the book that the work appears in, with any hyphens that the source gave.
    isbns: tuple[str, ...] = ()
    #: The ISSNs of the periodical or series, such as "0096-0551", apart from the one in `eissn`.
    issns: tuple[str, ...] = ()
    #: The ISSN that the source labels as that of the electronic edition.
    eissn: str = ""
    #: The work's identifier in PubMed, which is only digits.
    pmid: str = ""
    #: The work's identifier in PubMed Central, such as "PMC12345".
    pmcid: str = ""
    #: The work's identifier at arXiv, with any version: "2001.00001v2".
    arxiv: str = ""
    #: The URL of the work itself. Any further URLs are in `links`.
    url: str = ""

    #: The language that the work is written in, usually as a tag such as "en" or "de-AT".
    language: str = ""
    #: The summary of the work, with a blank line between paragraphs.
    abstract: RichText = RichText()
    #: A remark about the work that is meant to be published with it.
    note: RichText = RichText()
    #: The keywords by which lists can select and group the work.
    tags: tuple[str, ...] = ()
    #: The links to what belongs to the work, such as its PDF, code and slides.
    links: tuple[Link, ...] = ()
    #: The short name of the venue that a site shows as a badge, such as "NeurIPS".
    abbr: str = ""
    #: The name or description of a prize that the work has won.
    award: RichText = RichText()
    #: The URL or relative path of a picture to show beside the work.
    thumbnail: str = ""
    #: Whether the user has marked the work for lists of selected publications.
    selected: bool = False

    #: The key of the entry that is this work's preprint, if the bibliography has both.
    preprint_key: str = ""
    #: The key of the entry that this preprint was published as, if the bibliography has both.
    published_key: str = ""

    #: Every field of the source that has no attribute here, as pairs of name and text.
    extra: tuple[tuple[str, str], ...] = ()
    #: The file and line that the entry was read from.
    origin: Origin = Origin()

    @property
    def creators(self) -> tuple[Name, ...]:
        """The authors, or the editors if the work has no authors."""
        return self.authors or self.editors

    @property
    def is_part(self) -> bool:
        """Whether works of this type appear within a periodical or a book."""
        return self.type in SERIAL_TYPES or self.type in PART_TYPES

    @property
    def is_forthcoming(self) -> bool:
        """Whether the date or the status says that the work is not out yet, as "in press" does."""
        return is_forthcoming(self.issued.text) or is_forthcoming(self.status)

    @property
    def all_issns(self) -> tuple[str, ...]:
        """Every ISSN of the work, with the electronic one last."""
        return (*self.issns, self.eissn) if self.eissn else self.issns

    @property
    def roles(self) -> tuple[str, ...]:
        """The roles that the work's contributors have, each once: ("translator", "director")."""
        if not self.contributors:
            return ()
        return tuple(dict.fromkeys(person.role for person in self.contributors))

    def get_extra(self, name: str) -> str:
        """Return the text of a field that has no attribute of its own, or "" if the entry lacks it."""
        for field, value in self.extra:
            if field == name:
                return value
        return ""

    def get_link(self, kind: str) -> str:
        """Return the URL of the first link of a kind such as "pdf", or "" if there is none."""
        for link in self.links:
            if link.kind == kind:
                return link.url
        return ""

    def names_with_role(self, role: str) -> tuple[Name, ...]:
        """Return the names of the contributors with a role such as "translator"."""
        return tuple(person.name for person in self.contributors if person.role == role)

    def completed_from(self, other: Entry) -> Entry:
        """Return this entry with its empty fields filled from another record of the same work.

        It also gains the other's tags, and the kinds of link and the extra fields that it lacks.
        """
        fields = zip(self.__struct_fields__, structs.astuple(self), structs.astuple(other), strict=True)
        changes = {name: other_value for name, value, other_value in fields if not value}

        # An "and others" belongs to the list of names that it ended.
        changes["more_authors"] = self.more_authors if self.authors else other.more_authors
        changes["more_editors"] = self.more_editors if self.editors else other.more_editors

        link_kinds = {link.kind for link in self.links}
        extra_names = {name for name, _ in self.extra}
        changes["tags"] = tuple(dict.fromkeys(self.tags + other.tags))
        changes["links"] = self.links + tuple(link for link in other.links if link.kind not in link_kinds)
        changes["extra"] = self.extra + tuple((name, text) for name, text in other.extra if name not in extra_names)
        return structs.replace(self, **changes)
