"""All the library's links for a work, as one menu."""

from msgspec import Struct

from coinsgen.formats.refworks import write_refworks
from coinsgen.links.catalogue import Catalogue, catalogue_link
from coinsgen.links.loans import Loans, loan_link
from coinsgen.links.mail import citation_lines, mailto
from coinsgen.links.resolver import Resolver, context_link, proxied, proxy_prefix, query_of
from coinsgen.model import Entry
from coinsgen.model.urls import is_email, is_web_url, require_web_urls
from coinsgen.openurl import context_for_resolver
from coinsgen.openurl.context import Pair

SCHOLAR = "https://scholar.google.com/scholar"
REFWORKS = "https://www.refworks.com/express/expressimport.asp?vendor=coinsgen&filter=RefWorks%20Tagged%20Format&encoding=65001"


class LibraryLinks(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    catalogue: Catalogue | None = None
    ill: Loans | None = None
    scholar: bool = True
    refworks: bool = False
    problems: str = ""  # an e-mail address, or a form that takes an OpenURL
    persistent_link: bool = True
    proxy: str = ""  # for RefWorks, if it is not the resolver's
    desk: str = ""  # its address; it then takes requests and problem reports

    def __post_init__(self) -> None:
        if self.problems and not (is_email(self.problems) or is_web_url(self.problems)):
            raise ValueError("problems must be an e-mail address or a web address")
        require_web_urls(proxy=proxy_prefix(self.proxy)[0], desk=self.desk)


class MenuLink(Struct, frozen=True):
    """With `form`, the fields are to be posted to `href`."""

    kind: str
    href: str
    form: tuple[Pair, ...] = ()


def library_links(
    entry: Entry, library: LibraryLinks, *, referrer: str = "", proxy: str = "", find_address: str = ""
) -> list[MenuLink]:
    """`find_address` is the page that sends readers on to the current resolver."""

    def openurl_at(address: str) -> str:
        return address and context_link(context_for_resolver(entry, referrer), Resolver(), fallback=address)

    desk = library.desk.rstrip("/")
    if desk:
        request, problem = openurl_at(f"{desk}/request"), openurl_at(f"{desk}/problem")
    else:
        request = loan_link(entry, library.ill, referrer) if library.ill else ""
        problem = _problem_mail(entry, library.problems) if is_email(library.problems) else openurl_at(library.problems)
    links = [
        MenuLink("catalogue", catalogue_link(entry, library.catalogue) if library.catalogue else ""),
        MenuLink("ill", request),
        MenuLink("scholar", scholar_link(entry) if library.scholar else ""),
        *([refworks_export(entry, library.proxy or proxy)] if library.refworks else []),
        MenuLink("problem", problem),
        MenuLink("persistent", openurl_at(find_address) if library.persistent_link else ""),
    ]
    return [link for link in links if link.href]


def scholar_link(entry: Entry) -> str:
    """A title and one more term. Scholar's own data is loose, so each further term loses good matches."""
    title = entry.title.plain.replace('"', " ").strip()
    if not title:
        query = entry.doi or entry.container_title.plain
        return query and f"{SCHOLAR}?{query_of([('q', query)])}"
    surname = entry.authors[0].family if entry.authors else ""
    narrowing = ("as_sauthors", surname) if surname else ("as_publication", entry.container_title.plain)
    return f"{SCHOLAR}?{query_of([('as_q', title), ('as_occt', 'title'), narrowing])}"


def refworks_export(entry: Entry, proxy: str = "") -> MenuLink:
    return MenuLink("refworks", proxied(REFWORKS, proxy), (("ImportData", write_refworks(entry)),))


def _problem_mail(entry: Entry, address: str) -> str:
    return mailto(address, f"Problem with: {entry.title.plain}", ["What went wrong:", "", "", *citation_lines(entry)])
