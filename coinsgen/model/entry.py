"""One work in a bibliography."""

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
    """Somebody other than an author or editor, with a CSL role such as "translator"."""

    role: str
    name: Name


class Link(Struct, frozen=True, gc=False):
    """An address that belongs to a work, with what is there: "pdf", "code", "slides"..."""

    kind: str
    url: str


class Entry(Struct, frozen=True, gc=False, kw_only=True):
    """Types and fields mean what they do in CSL. A field that is not known is empty, never None."""

    key: str
    other_keys: tuple[str, ...] = ()  # of the records that were merged into this one
    type: str = "document"
    title: RichText = RichText()
    title_short: str = ""
    authors: tuple[Name, ...] = ()
    more_authors: bool = False  # the list ended in "others" or "et al."
    editors: tuple[Name, ...] = ()
    more_editors: bool = False
    contributors: tuple[Contributor, ...] = ()
    issued: Date = Date()
    accessed: Date = Date()
    status: str = ""

    container_title: RichText = RichText()
    container_title_short: str = ""
    collection_title: str = ""
    collection_number: str = ""
    event_title: str = ""
    event_place: str = ""
    publisher: str = ""  # also the institution of a thesis or report
    place: str = ""
    genre: str = ""  # "PhD thesis", "Working paper"
    edition: str = ""
    version: str = ""
    volume: str = ""
    issue: str = ""
    number: str = ""  # of a report, patent or article
    pages: str = ""
    number_of_pages: str = ""

    doi: str = ""
    isbns: tuple[str, ...] = ()
    issns: tuple[str, ...] = ()
    eissn: str = ""
    pmid: str = ""
    pmcid: str = ""
    arxiv: str = ""
    url: str = ""

    language: str = ""
    abstract: RichText = RichText()
    note: RichText = RichText()
    tags: tuple[str, ...] = ()
    links: tuple[Link, ...] = ()
    abbr: str = ""  # the venue's badge, such as "NeurIPS"
    award: RichText = RichText()
    thumbnail: str = ""
    selected: bool = False

    preprint_key: str = ""  # of the entry that is this work's preprint
    published_key: str = ""  # of the entry that this preprint was published as

    extra: tuple[tuple[str, str], ...] = ()  # every other field, as (name, text)
    origin: Origin = Origin()

    @property
    def creators(self) -> tuple[Name, ...]:
        """Those whom the work is filed under."""
        return self.authors or self.editors

    @property
    def is_part(self) -> bool:
        """Whether works of this type appear within a periodical or a book."""
        return self.type in SERIAL_TYPES or self.type in PART_TYPES

    @property
    def is_forthcoming(self) -> bool:
        return is_forthcoming(self.issued.text) or is_forthcoming(self.status)

    @property
    def all_issns(self) -> tuple[str, ...]:
        return (*self.issns, self.eissn) if self.eissn else self.issns

    @property
    def roles(self) -> tuple[str, ...]:
        """Those that its contributors have, each once."""
        return tuple(dict.fromkeys(person.role for person in self.contributors)) if self.contributors else ()

    def get_extra(self, name: str) -> str:
        for field, value in self.extra:
            if field == name:
                return value
        return ""

    def get_link(self, kind: str) -> str:
        return next((link.url for link in self.links if link.kind == kind), "")

    def named(self, role: str) -> tuple[Name, ...]:
        return tuple(person.name for person in self.contributors if person.role == role)

    def completed_from(self, other: Entry) -> Entry:
        """This entry, with what it lacks taken from another record of the same work."""
        fields = zip(self.__struct_fields__, structs.astuple(self), structs.astuple(other), strict=True)
        gaps = {name: theirs for name, ours, theirs in fields if ours is not theirs and not ours}
        kinds = {link.kind for link in self.links}
        known = {name for name, _ in self.extra}
        gaps |= {
            "more_authors": (self if self.authors else other).more_authors,
            "more_editors": (self if self.editors else other).more_editors,
            "tags": tuple(dict.fromkeys(self.tags + other.tags)),
            "links": self.links + tuple(link for link in other.links if link.kind not in kinds),
            "extra": self.extra + tuple(pair for pair in other.extra if pair[0] not in known),
        }
        return structs.replace(self, **gaps)
