"""The settings in site.yaml."""

import re
from typing import Annotated, Literal

from msgspec import Meta, Struct

from coinsgen.bibliography.selection import YEAR_RANGE
from coinsgen.bibliography.sorting import SORT_KEY
from coinsgen.config.desk import DeskSettings
from coinsgen.formats.values.types import find_type
from coinsgen.links import Resolver
from coinsgen.links.library import LibraryLinks
from coinsgen.model.codes import RULES
from coinsgen.model.entry import TYPES
from coinsgen.model.identifiers import bare_orcid
from coinsgen.model.urls import is_email, is_linkable, require_web_urls
from coinsgen.services.settings import Addresses, CatalogueApi, ResolverApi
from coinsgen.utils.decoding import is_ascii_compatible
from coinsgen.utils.suggestions import did_you_mean

FORMAT_VERSION = 1

Count = Annotated[int, Meta(ge=0)]

_COLOUR = re.compile(r"#[0-9A-Fa-f]{3,8}|[A-Za-z]+|[a-z]+\([\w\s.,%/-]+\)")
_LANGUAGE = re.compile(r"[A-Za-z]{2,3}(?:-[A-Za-z0-9]{2,8})*")


class Settings(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """The base of every section. Text given in place of a section fills its first field."""


def _check_types(names: tuple[str, ...]) -> None:
    for name in names:
        if not find_type(name):
            raise ValueError(f'"{name}" is not a type of work; {did_you_mean(name, TYPES | {"preprint"})}')


def _check_years(years: tuple[str, ...]) -> None:
    for span in years:
        found = YEAR_RANGE.fullmatch(span)
        if not found or not (found[1] or found[3]):
            raise ValueError(f'years: "{span}" should be like 2020, 2015-2020, 2015- or -2020')


class Person(Settings, frozen=True, kw_only=True):
    name: Annotated[str, Meta(min_length=1)]
    aliases: tuple[str, ...] = ()
    orcid: str = ""
    url: str = ""
    sync: bool = True  # whether to pull the works on their ORCID record
    years: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        _check_years(self.years)
        if self.url and not is_linkable(self.url):
            raise ValueError("url must be a web address")


class Filter(Settings, frozen=True, kw_only=True):
    """A work must meet every key that is given, by any one of its values."""

    tag: tuple[str, ...] = ()
    author: tuple[str, ...] = ()
    years: tuple[str, ...] = ()
    type: tuple[str, ...] = ()
    key: tuple[str, ...] = ()
    selected: bool | None = None
    fields: dict[str, str] = {}

    def __post_init__(self) -> None:
        _check_types(self.type)
        _check_years(self.years)


class Arrangement(Settings, frozen=True, kw_only=True):
    group: Literal["year", "type", "tag", "author", "none"] = "year"
    sort: tuple[str, ...] = ("date",)
    numbering: Literal["none", "continuous", "reverse", "group"] = "none"

    def __post_init__(self) -> None:
        for key in self.sort:
            if not SORT_KEY.fullmatch(key):
                raise ValueError(f'sort: "{key}" should be date, year, author, title, type, venue, key or file')


class Selection(Arrangement, frozen=True, kw_only=True):
    filter: Filter = Filter()
    limit: Count = 0


class NamedList(Selection, frozen=True, kw_only=True):
    name: str = ""
    title: str = ""
    nav: bool = True

    def __post_init__(self) -> None:
        super().__post_init__()
        if not (self.name or self.title):
            raise ValueError("a list needs a name or a title")


class Library(Settings, frozen=True, kw_only=True):
    """A resolver that readers may choose."""

    base: str
    name: str = ""
    proxy: str = ""

    def __post_init__(self) -> None:
        Resolver(base=self.base, proxy=self.proxy)


class LibrarySettings(LibraryLinks, frozen=True, kw_only=True):
    """The site's own library: its links, and the systems that `holdings` and the desk ask."""

    resolver_api: ResolverApi | None = None
    catalogue_api: CatalogueApi | None = None

    @property
    def apis(self) -> dict[str, ResolverApi | CatalogueApi | None]:
        return {"resolver": self.resolver_api, "catalogue": self.catalogue_api}


class ZoteroLibrary(Settings, frozen=True, kw_only=True):
    group: str = ""
    user: str = ""
    collection: str = ""

    def __post_init__(self) -> None:
        if not (self.group + self.user).isdecimal() or (self.group and self.user):
            raise ValueError("give the number of one Zotero group or user, as in {group: 12345}")
        if not re.fullmatch(r"[A-Z0-9]{8}|", self.collection):
            raise ValueError("collection must be the eight letters and digits at the end of its address")

    @property
    def path(self) -> str:
        library = f"groups/{self.group}" if self.group else f"users/{self.user}"
        return f"{library}/collections/{self.collection}" if self.collection else library


class PeerReview(Settings, frozen=True, kw_only=True):
    issns: tuple[str, ...] = ()
    doaj: bool = True
    ulrichs: bool = False


class Colors(Settings, frozen=True, kw_only=True):
    accent: str = ""
    background: str = ""
    text: str = ""
    dark_accent: str = ""
    dark_background: str = ""
    dark_text: str = ""

    def __post_init__(self) -> None:
        for name in self.__struct_fields__:
            if getattr(self, name) and not _COLOUR.fullmatch(getattr(self, name)):
                raise ValueError(f'{name} must be a CSS colour, such as "#1d4e89" (in quotes)')


class Config(Arrangement, frozen=True, kw_only=True):
    format_version: Annotated[int, Meta(ge=1)] = FORMAT_VERSION
    title: str = "Publications"
    description: str = ""
    url: str = ""
    language: str = "en"

    sources: tuple[str, ...] = ()
    encoding: str = ""
    private_fields: tuple[str, ...] = ()
    fields: dict[str, str] = {}
    merge_duplicates: bool = True
    checks: dict[str, Literal["error", "warning", "note", "off"]] = {}
    content: str = "content"
    output: str = "output"

    style: str = "web"
    max_authors: Count = 10
    page_size: Count | None = None
    type_order: tuple[str, ...] = ()
    people: tuple[Person, ...] = ()
    lists: tuple[NamedList, ...] = ()

    resolver: Resolver = Resolver()
    resolvers: tuple[Library, ...] = ()
    library: LibrarySettings | None = None
    desk: DeskSettings = DeskSettings()
    zotero_records: bool = True

    contact: str = ""
    zotero: tuple[ZoteroLibrary, ...] = ()
    free_copies: bool = True
    peer_review: PeerReview = PeerReview()
    services: Addresses = Addresses()

    theme: str = "default"
    logo: str = ""
    colors: Colors = Colors()
    strings: dict[str, str] = {}

    def __post_init__(self) -> None:
        super().__post_init__()
        _check_types(self.type_order)
        if self.format_version > FORMAT_VERSION:
            raise ValueError("format_version is newer than this coinsgen reads; upgrade coinsgen")
        require_web_urls(url=self.url)
        if self.encoding and not is_ascii_compatible(self.encoding):
            raise ValueError("encoding must be a code page, such as cp1252, cp1251 or gb18030")
        for code in self.checks:
            if code not in RULES:
                advice = did_you_mean(code, RULES, "docs/checks.md lists those that can be set", cutoff=0.7)
                raise ValueError(f'checks: there is no rule "{code}"; {advice}')
        if self.contact and not is_email(self.contact):
            raise ValueError("contact must be an e-mail address")
        if not _LANGUAGE.fullmatch(self.language):
            raise ValueError("language must be a tag such as en, de or pt-BR")

    @property
    def synced_people(self) -> list[Person]:
        return [person for person in self.people if person.sync and bare_orcid(person.orcid)]

    @property
    def base_url(self) -> str:
        """The site's address, ready for a path to be added; empty if it is not known."""
        return self.url and self.url.removesuffix("index.html").rstrip("/") + "/"
