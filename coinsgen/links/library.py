"""A work's Library menu: links to the catalogue, interlibrary loan, Google Scholar, RefWorks and problem reports."""

from collections.abc import Mapping

from msgspec import Struct

from coinsgen.formats.refworks import write_refworks
from coinsgen.links.catalogue import catalogue_link
from coinsgen.links.loans import loan_link
from coinsgen.links.mail import MAIL_STRINGS, citation_lines, mailto_link
from coinsgen.links.resolver import resolver_link
from coinsgen.links.settings import Catalogue, LibraryLinks, Loans, Resolver
from coinsgen.links.urls import encode_query, with_proxy, with_query
from coinsgen.model import Entry
from coinsgen.model.urls import is_email
from coinsgen.openurl.context import Pair

# The documentation tells users to import the three settings classes from this module.
__all__ = ["Catalogue", "LibraryLinks", "Loans", "MenuLink", "library_links", "refworks_export", "scholar_link"]

_SCHOLAR_URL = "https://scholar.google.com/scholar"
# 65001 is the number by which Windows knows UTF-8.
_REFWORKS_URL = (
    "https://www.refworks.com/express/expressimport.asp"
    "?vendor=coinsgen&filter=RefWorks%20Tagged%20Format&encoding=65001"
)


class MenuLink(Struct, frozen=True):
    """One item of the Library menu: a plain link, or a form to be posted."""

    kind: str  # "catalogue", "ill", "scholar", "refworks", "problem" or "persistent"
    href: str
    form: tuple[Pair, ...] = ()  # if there are any, these names and values must be posted to `href`


def library_links(
    entry: Entry,
    library: LibraryLinks,
    *,
    referrer: str = "",
    proxy: str = "",
    find_address: str = "",
    strings: Mapping[str, str] = MAIL_STRINGS,
) -> list[MenuLink]:
    """Return the items of the work's Library menu, in the order in which they are shown.

    `referrer` names the site, as in "example.edu:coinsgen". `proxy` is used for RefWorks if `library` names none.
    `find_address` is the URL of the page that forwards readers to the current resolver, for the persistent link.
    `strings` are a site's, for the words of a link that starts an e-mail.
    """
    links = []
    if library.catalogue:
        links.append(MenuLink("catalogue", catalogue_link(entry, library.catalogue)))
    links.append(MenuLink("ill", _request_link(entry, library, referrer, strings)))
    if library.scholar:
        links.append(MenuLink("scholar", scholar_link(entry)))
    if library.refworks:
        links.append(refworks_export(entry, library.proxy or proxy))
    links.append(MenuLink("problem", _problem_link(entry, library, referrer, strings)))
    if library.persistent_link and find_address:
        links.append(MenuLink("persistent", _openurl_at(find_address, entry, referrer)))
    return [link for link in links if link.href]


def scholar_link(entry: Entry) -> str:
    """Return a link that searches Google Scholar for the work, or "" if there is nothing to search for.

    It asks for the title and only one more term. Scholar's own data is loose, so each further term loses good matches.
    """
    title = entry.title.plain.replace('"', " ").strip()
    if not title:
        words = entry.doi or entry.container_title.plain
        if not words:
            return ""
        return with_query(_SCHOLAR_URL, encode_query([("q", words)]))

    pairs = [("as_q", title), ("as_occt", "title")]
    if entry.authors and entry.authors[0].family:
        pairs.append(("as_sauthors", entry.authors[0].family))
    else:
        pairs.append(("as_publication", entry.container_title.plain))
    return with_query(_SCHOLAR_URL, encode_query(pairs))


def refworks_export(entry: Entry, proxy: str = "") -> MenuLink:
    """Return the form that exports the work to RefWorks, through the proxy if one is given."""
    return MenuLink("refworks", with_proxy(_REFWORKS_URL, proxy), form=(("ImportData", write_refworks(entry)),))


def _request_link(entry: Entry, library: LibraryLinks, referrer: str, strings: Mapping[str, str]) -> str:
    """Return the link for an interlibrary loan request, or "" if the library takes none."""
    if library.desk:
        return _openurl_at(f"{library.desk.rstrip('/')}/request", entry, referrer)
    if library.ill:
        return loan_link(entry, library.ill, referrer, strings=strings)
    return ""


def _problem_link(entry: Entry, library: LibraryLinks, referrer: str, strings: Mapping[str, str]) -> str:
    """Return the link for reporting a problem with the work, or "" if the library takes no reports."""
    if library.desk:
        return _openurl_at(f"{library.desk.rstrip('/')}/problem", entry, referrer)
    if not library.problems:
        return ""
    if is_email(library.problems):
        lines = [strings["mail_what_went_wrong"], "", "", *citation_lines(entry, strings)]
        return mailto_link(library.problems, strings["mail_problem"].replace("{title}", entry.title.plain), lines)
    return _openurl_at(library.problems, entry, referrer)


def _openurl_at(url: str, entry: Entry, referrer: str) -> str:
    """Return the URL with the entry's OpenURL as its query."""
    return resolver_link(entry, Resolver(), referrer, fallback=url)
