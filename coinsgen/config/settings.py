"""`Config`, which is the whole of site.yaml, and the sections that name people, Zotero libraries and colours."""

import re
from typing import Annotated, Literal

from msgspec import Meta, field, structs

from coinsgen.config.base import Count, Settings, check_types, check_years
from coinsgen.config.desk import DeskSettings
from coinsgen.config.fetching import PeerReview, ServiceUrls, WorkList
from coinsgen.config.library import Library, LibrarySettings
from coinsgen.config.lists import Arrangement, Filter, NamedList, Selection
from coinsgen.config.openalex import OpenAlexInstitution, bare_openalex_id, openalex_list
from coinsgen.links.settings import Resolver
from coinsgen.model.checksums import is_orcid
from coinsgen.model.codes import RULES
from coinsgen.model.identifiers import bare_orcid
from coinsgen.model.urls import is_email, is_linkable, require_web_urls
from coinsgen.services.registry import SOURCES_BY_NAME
from coinsgen.utils.decoding import is_ascii_compatible
from coinsgen.utils.suggestions import did_you_mean

__all__ = [
    "Arrangement",
    "Coauthor",
    "Colors",
    "Config",
    "Filter",
    "Library",
    "LibrarySettings",
    "NamedList",
    "NavLink",
    "Person",
    "Selection",
    "Settings",
    "Venue",
    "ZoteroLibrary",
    "is_colour",
]

#: The newest version of site.yaml's format that can be read.
FORMAT_VERSION = 1

_CSS_COLOUR = re.compile(
    r"""
      \#[0-9A-Fa-f]{3,8}        # such as #1d4e89
    | [A-Za-z]+                 # such as navy
    | [a-z]+\([\w\s.,%/-]+\)    # such as rgb(29 78 137 / 50%)
    """,
    re.VERBOSE,
)
# A language tag, such as "en" or "pt-BR".
_LANGUAGE_TAG = re.compile(r"[A-Za-z]{2,3}(?:-[A-Za-z0-9]{2,8})*")
# The key of a Zotero collection, such as "ABCD2345".
_COLLECTION_KEY = re.compile(r"[A-Z0-9]{8}")
# How similar a rule's code must be to a mistyped one to be suggested. Below this, the message points to the docs.
_MIN_RULE_SIMILARITY = 0.7


class Person(Settings, frozen=True, kw_only=True):
    """An item of `people`: a member, whose name is highlighted and who has a page of their own."""

    name: Annotated[str, Meta(min_length=1)]  # as "Quill, Mara" or "Mara Quill"
    aliases: tuple[str, ...] = ()  # other names under which they have published
    orcid: str = ""  # their ORCID iD, bare or as a URL
    url: str = ""  # where their name links to, in place of their page
    role: str = ""  # such as "Doctoral student"
    bio: str = ""  # a few sentences about them, in Markdown
    photo: str = ""  # a URL, or a file in `content` or beside site.yaml
    former: bool = False  # whether they have left
    sync: bool = True  # whether the works on their ORCID record and under their OpenAlex ids are fetched
    years: tuple[str, ...] = ()  # if given, only those works from these spans of years are published
    exclude: tuple[str, ...] = ()  # the identifiers, put-codes or OpenAlex ids of those works that are not published
    openalex: tuple[str, ...] = ()  # their author ids in OpenAlex, which may have several for one person

    def __post_init__(self) -> None:
        check_years(self.years)
        if self.url and not is_linkable(self.url):
            raise ValueError("url must be a web address")
        if not all(bare_openalex_id(author).startswith("A") for author in self.openalex):
            raise ValueError("openalex must be an author's id, like A5023888391")

    @property
    def openalex_lists(self) -> list[WorkList]:
        """The lists of the works that OpenAlex takes for the person's."""
        authors = map(bare_openalex_id, self.openalex)
        return [openalex_list(f"author/{author}", self.name, self.years, self.exclude) for author in authors]

    @property
    def work_list(self) -> WorkList:
        """The list of the works on the person's ORCID record."""
        warnings = {}
        if not is_orcid(self.orcid):
            warnings["bad-orcid"] = f"the ORCID iD of {self.name} fails its checksum"
        return WorkList(
            source=SOURCES_BY_NAME["orcid"],
            list_id=bare_orcid(self.orcid),
            label=self.name,
            years=self.years,
            exclude=self.exclude,
            owner=self.name,
            warnings=warnings,
        )


class Coauthor(Settings, frozen=True, kw_only=True):
    """An item of `coauthors`: somebody who is no member, and whose name links to their home page."""

    name: Annotated[str, Meta(min_length=1)]  # as "Tarn, Ivo" or "Ivo Tarn"
    aliases: tuple[str, ...] = ()  # every other spelling that is to be linked, such as "Tarn, I."
    url: str  # where their name links to

    def __post_init__(self) -> None:
        require_web_urls(url=self.url)


class Venue(Settings, frozen=True, kw_only=True):
    """A value of `venues`: how the badge of a journal or conference is shown."""

    url: str = ""  # where the badge links to
    color: str = ""  # its CSS colour

    def __post_init__(self) -> None:
        require_web_urls(url=self.url)
        if self.color and not is_colour(self.color):
            raise ValueError('color must be a CSS colour, such as "#1d4e89" (in quotes)')


class ZoteroLibrary(Settings, frozen=True, kw_only=True):
    """An item of `zotero`: a library or a collection whose works are fetched."""

    group: str = ""  # the number of a group's library
    user: str = ""  # the number of a user's library, in place of `group`
    collection: str = ""  # the key of one collection in that library; empty for all of it
    publications: bool = False  # whether only the user's "My Publications" are fetched

    def __post_init__(self) -> None:
        if (self.group and self.user) or not (self.group or self.user).isdecimal():
            raise ValueError("give the number of one Zotero group or user, as in {group: 12345}")
        if self.collection and not _COLLECTION_KEY.fullmatch(self.collection):
            raise ValueError("collection must be the eight letters and digits at the end of its address")
        if self.publications and (self.group or self.collection):
            raise ValueError("publications goes with a user, and with no group or collection")

    @property
    def work_list(self) -> WorkList:
        """The list of the works in the library or collection."""
        path = f"groups/{self.group}" if self.group else f"users/{self.user}"
        if self.collection:
            path += f"/collections/{self.collection}"
        if self.publications:
            path += "/publications"
        return WorkList(source=SOURCES_BY_NAME["zotero"], list_id=path, label=f"Zotero's {path}")


class NavLink(Settings, frozen=True, kw_only=True):
    """An item of `nav`: a further link in the site's navigation."""

    title: str
    url: str  # a web address, or a path in the site

    def __post_init__(self) -> None:
        if not is_linkable(self.url):
            raise ValueError("url must be a web address, or a path in the site")


class Colors(Settings, frozen=True, kw_only=True):
    """The `colors` section: CSS colours that replace those of the theme."""

    accent: str = ""  # of links and highlights
    background: str = ""  # of the page
    text: str = ""  # of ordinary text
    dark_accent: str = ""  # `accent` in dark mode
    dark_background: str = ""  # `background` in dark mode
    dark_text: str = ""  # `text` in dark mode

    def __post_init__(self) -> None:
        for name, colour in structs.asdict(self).items():
            if colour and not is_colour(colour):
                raise ValueError(f'{name} must be a CSS colour, such as "#1d4e89" (in quotes)')


class Config(Arrangement, frozen=True, kw_only=True):
    """All the settings of site.yaml. The inherited `group`, `sort` and `numbering` arrange the site's main lists."""

    # The site
    format_version: Annotated[int, Meta(ge=1)] = FORMAT_VERSION  # the version of this file's format
    title: str = "Publications"  # the name of the site
    description: str = ""  # a sentence about the site
    url: str = ""  # where the site is published; it names the site to resolvers and makes feed links absolute
    language: str = "en"  # the pages' language tag, and the locale of a .csl style

    # Reading the bibliography
    sources: tuple[str, ...] = ()  # files, folders or patterns; by default the bibliographies in `content`
    encoding: str = ""  # the encoding of sources that are not Unicode; by default it is guessed
    private_fields: tuple[str, ...] = ()  # further fields that are never published; * is a wildcard
    fields: dict[str, str] = field(default_factory=dict)  # the user's own names for fields, each with the usual name
    merge_duplicates: bool = True  # whether several records of one work become one entry
    # Another severity for any rule, by its code.
    checks: dict[str, Literal["error", "warning", "note", "off"]] = field(default_factory=dict)
    content: str = "content"  # the folder of bibliographies, pages and files
    output: str = "output"  # the folder that the site is written to

    # Lists of works
    filter: Filter = Filter()  # which works the site lists as its own; the others can still be cited
    style: str = "web"  # a built-in citation style, or a .csl file
    max_authors: Count = 10  # authors after this many are folded away; 0 shows all
    page_size: Count | None = None  # works on one page; 0 never splits a list, and None splits only a long one
    type_order: tuple[str, ...] = ()  # the types of work that come first
    people: tuple[Person, ...] = ()  # the members of the group or department
    coauthors: tuple[Coauthor, ...] = ()  # other people, whose names link to their home pages
    venues: dict[str, Venue] = field(default_factory=dict)  # the link and colour of a badge, by its `abbr`
    lists: tuple[NamedList, ...] = ()  # further lists, each with its own page

    # Libraries
    resolver: Resolver = Resolver()  # the OpenURL resolver that works link to
    # Which works get "Find it at my library". "published" leaves out talks, preprints and web pages.
    find_links: Literal["all", "published", "none"] = "all"
    resolvers: tuple[Library, ...] = ()  # other libraries that readers may choose
    library: LibrarySettings | None = None  # the links and systems of the site's own library
    desk: DeskSettings = DeskSettings()  # the server that takes requests for that library
    zotero_records: bool = True  # whether the pages offer whole records to a reader's Zotero

    # Fetching
    contact: str = ""  # an e-mail address that is sent to the remote sources
    zotero: tuple[ZoteroLibrary, ...] = ()  # Zotero libraries whose works are fetched
    openalex: tuple[OpenAlexInstitution, ...] = ()  # institutions whose works are fetched from OpenAlex
    free_copies: bool = True  # whether free copies are looked for and linked to
    citation_counts: bool = False  # whether the number of citations of each work is stored and shown
    peer_review: PeerReview = PeerReview()  # how peer-reviewed journals are recognised
    services: ServiceUrls = ServiceUrls()  # another base URL for any remote source

    # Appearance
    theme: str = "default"  # the name or folder of the theme
    logo: str = ""  # a URL, or a file in `content` or beside site.yaml
    favicon: str = ""  # as `logo`, which is the default
    css: tuple[str, ...] = ()  # further stylesheets, each a URL or a file
    nav: tuple[NavLink, ...] = ()  # further links in the navigation
    footer: str = ""  # Markdown for the foot of every page
    colors: Colors = Colors()  # replacements for the theme's colours
    strings: dict[str, str] = field(default_factory=dict)  # replacements for the words in the theme's strings.yaml

    def __post_init__(self) -> None:
        super().__post_init__()
        check_types(self.type_order)
        if self.format_version > FORMAT_VERSION:
            raise ValueError("format_version is newer than this coinsgen reads; upgrade coinsgen")
        require_web_urls(url=self.url)
        if self.encoding and not is_ascii_compatible(self.encoding):
            raise ValueError("encoding must be a code page, such as cp1252, cp1251 or gb18030")
        for code in self.checks:
            _check_rule_exists(code)
        if not self.people and any(institution.members_only for institution in self.openalex):
            raise ValueError("openalex: members_only would leave no works, since there are no people")
        if self.contact and not is_email(self.contact):
            raise ValueError("contact must be an e-mail address")
        if not _LANGUAGE_TAG.fullmatch(self.language):
            raise ValueError("language must be a tag such as en, de or pt-BR")

    @property
    def synced_people(self) -> list[Person]:
        """The members whose works are fetched from ORCID."""
        return [person for person in self.people if person.sync and bare_orcid(person.orcid)]

    @property
    def work_lists(self) -> list[WorkList]:
        """Every list of works that `sync` fetches. Where two lists have the same work, the earlier one comes first."""
        return [
            *(library.work_list for library in self.zotero),
            *(person.work_list for person in self.synced_people),
            *(work_list for person in self.people if person.sync for work_list in person.openalex_lists),
            *(institution.work_list for institution in self.openalex),
        ]

    @property
    def base_url(self) -> str:
        """The site's URL with one final slash, ready for a path to be added, or an empty string if it is not set."""
        if not self.url:
            return ""
        return self.url.removesuffix("index.html").rstrip("/") + "/"


def is_colour(text: str) -> bool:
    """Tell whether the text is a CSS colour, and so is safe in a style."""
    return _CSS_COLOUR.fullmatch(text) is not None


def _check_rule_exists(code: str) -> None:
    if code not in RULES:
        advice = did_you_mean(code, RULES, "docs/checks.md lists those that can be set", cutoff=_MIN_RULE_SIMILARITY)
        raise ValueError(f'checks: there is no rule "{code}"; {advice}')
