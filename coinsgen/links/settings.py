"""The settings for links to library systems: the `resolver` and `library` sections of site.yaml.

Each class checks its values when it is created, and raises ValueError with a message for the user.
"""

import re
from typing import Literal

from msgspec import Struct

from coinsgen.links.urls import proxy_prefix
from coinsgen.model.urls import is_email, is_web_url, require_web_urls

#: A placeholder in a catalogue's URL template, such as "{query}". The group is its name.
PLACEHOLDER = re.compile(r"\{(\w*)\}")
_PLACEHOLDER_NAMES = ("query", "title", "author", "issn", "isbn")


class Resolver(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """A library's OpenURL resolver, to which the "Find it at my library" links lead."""

    #: The resolver's URL. It may have a query, or end in "?" or "&". Empty if there is no resolver.
    base: str = ""
    #: The text of the link. If it is empty, the theme's own text is used.
    label: str = ""
    #: The version of OpenURL that the resolver expects.
    version: Literal["1.0", "0.1"] = "1.0"
    #: An EZproxy host or prefix, or an OpenAthens redirector, through which the links go.
    proxy: str = ""

    def __post_init__(self) -> None:
        prefix, _ = proxy_prefix(self.proxy)
        require_web_urls(base=self.base, proxy=prefix)


class Catalogue(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """A library's catalogue, in which readers can search for a work."""

    #: The catalogue's URL or, without a `system`, a template such as "https://example.edu/find?q={query}".
    base: str
    #: The catalogue's software, which decides the path and the query of a search.
    system: Literal["template", "voyager", "webpac", "primo", "koha", "vufind", "blacklight"] = "template"

    def __post_init__(self) -> None:
        require_web_urls(base=self.base)
        if not self.base or "{" in _host_of(self.base):
            raise ValueError("base needs a host, with no placeholder in it")
        if self.system == "template" and not _is_valid_template(self.base):
            listed = ", ".join(f"{{{name}}}" for name in _PLACEHOLDER_NAMES)
            raise ValueError(f"base needs a `system`, or else placeholders from among {listed}")
        if self.system == "primo" and "vid=" not in self.base:
            raise ValueError("base needs Primo's view, as in https://HOST/discovery/search?vid=INST:VIEW")


class Loans(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """A library's interlibrary loan service, to which readers send requests."""

    #: An e-mail address or, with a `system`, the URL of the request form.
    base: str
    #: The software that takes the requests, which decides the keys that fill in its form.
    system: Literal["email", "relais", "illiad"] = "email"

    def __post_init__(self) -> None:
        is_valid = is_email if self.system == "email" else is_web_url
        if not is_valid(self.base):
            raise ValueError("base must be an e-mail address, or a web address with `system: relais` or `illiad`")


class LibraryLinks(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """The choice of links in each work's Library menu, and where they lead."""

    #: The catalogue in which to search for the work. Without one, the menu has no such link.
    catalogue: Catalogue | None = None
    #: Where interlibrary loan requests go, unless there is a `desk`.
    ill: Loans | None = None
    #: Whether to offer a search in Google Scholar.
    scholar: bool = True
    #: Whether to offer an export to RefWorks.
    refworks: bool = False
    #: Where problem reports go, unless there is a `desk`: an e-mail address, or a form that takes an OpenURL.
    problems: str = ""
    #: Whether to offer a link to the site's find/ page, which keeps working when the resolver changes.
    persistent_link: bool = True
    #: The proxy for the export to RefWorks, if it is not the resolver's proxy.
    proxy: str = ""
    #: The URL of a coinsgen desk, which then takes the loan requests and the problem reports.
    desk: str = ""

    def __post_init__(self) -> None:
        if self.problems and not (is_email(self.problems) or is_web_url(self.problems)):
            raise ValueError("problems must be an e-mail address or a web address")
        prefix, _ = proxy_prefix(self.proxy)
        require_web_urls(proxy=prefix, desk=self.desk)


def _host_of(url: str) -> str:
    """Return what stands between the "//" of a web URL and its path or query."""
    return url.split("/")[2].partition("?")[0]


def _is_valid_template(url: str) -> bool:
    """Tell whether the URL has at least one placeholder, and none with an unknown name."""
    names = PLACEHOLDER.findall(url)
    return bool(names) and all(name in _PLACEHOLDER_NAMES for name in names)
