"""Links that search for a work in a library's catalogue, in the query syntax of each catalogue system."""

import re
from collections.abc import Callable
from typing import Literal
from urllib.parse import urlsplit

from msgspec import Struct

from coinsgen.links.settings import PLACEHOLDER, Catalogue
from coinsgen.links.urls import encode_query, with_query
from coinsgen.model import Entry
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.openurl.context import Pair, percent_encode

# Voyager's own parameter for the number of results on a page.
_VOYAGER_PAGE_SIZE = ("recCount", "25")
# The search pages of Primo's newest interface, and of its two classic ones.
_OTHER_PRIMO_PATHS = ("/nde/search", "/primo-explore/search", "/primo_library/libweb/action/dlSearch.do")
# Keys that belong to the page that was pasted: its place among results, or its record.
_PAGE_KEYS = frozenset({"offset", "page", "docid", "context", "biblionumber"})
_START_PAGE = re.compile(r"/(?:index\.\w+|opac-main\.pl)$")
# One branch of an Innovative catalogue: "/search~S1/".
_WEBPAC_SCOPE = re.compile(r"/search~S\d+/$")


class _CatalogueSearch(Struct, frozen=True):
    """What to search for, before it is put into the syntax of one catalogue system."""

    index: Literal["issn", "isbn", "journal", "title"]  # "journal" is a journal's title, and "title" any other
    terms: list[str]  # one ISSN or ISBN, or a title and perhaps its subtitle
    author: str = ""  # a surname, given only where the title alone would match too many books

    @property
    def words(self) -> str:
        """The terms and the author as one string, for a single search box."""
        return " ".join([*self.terms, self.author]).strip()

    @property
    def is_by_number(self) -> bool:
        """Whether the search is for an ISSN or an ISBN."""
        return self.index in {"issn", "isbn"}


def catalogue_link(entry: Entry, catalogue: Catalogue) -> str:
    """Return a link that searches the catalogue for the work, or "" if the entry gives nothing to search for.

    For an article or a chapter, the search is for its journal or book, since that is what a catalogue lists.
    """
    title = CatalogueTitle.of(entry)
    search = _choose_search(title)
    if search is None:
        return ""
    if catalogue.system == "template":
        return _fill_template(catalogue.base, title, search)
    search_path, query_pairs = _SYSTEMS[catalogue.system]
    pairs = query_pairs(search)
    url, _, configured_query = catalogue.base.partition("#")[0].partition("?")
    if catalogue.system == "primo":
        search_path = next((path for path in _OTHER_PRIMO_PATHS if _top_of(path) in f"{url}/"), search_path)
    # People paste any page of their catalogue, perhaps with a search in it.
    replaced = {key for key, _ in pairs} | _PAGE_KEYS
    kept = "&".join(pair for pair in configured_query.split("&") if pair.partition("=")[0] not in replaced)
    return with_query(f"{_with_path(url, search_path)}?{kept}", encode_query(pairs))


def _choose_search(title: CatalogueTitle) -> _CatalogueSearch | None:
    """Search by ISSN if there is one, else by title, else by ISBN. Return None if there is none of these."""
    if title.issns:
        return _CatalogueSearch("issn", [title.issns[0]])
    if title.phrases and title.is_journal:
        return _CatalogueSearch("journal", title.phrases[:1])
    if title.phrases:
        author = title.surname if title.is_generic else ""
        return _CatalogueSearch("title", title.phrases, author)
    if title.isbns:
        return _CatalogueSearch("isbn", [title.isbns[0]])
    return None


def _fill_template(template: str, title: CatalogueTitle, search: _CatalogueSearch) -> str:
    """Replace each placeholder of a URL template, such as "{query}", with its percent-encoded value."""
    values = {
        "query": search.words,
        "title": " ".join(title.phrases),
        "author": search.author,
        "issn": next(iter(title.issns), ""),
        "isbn": next(iter(title.isbns), ""),
    }
    return PLACEHOLDER.sub(lambda placeholder: percent_encode(values[placeholder[1]]), template)


def _with_path(url: str, path: str) -> str:
    """Return the URL of a catalogue's search page, given that of any of its pages and the search page's path.

    With the path "/vwebv/search", "https://host" and "https://host/vwebv/myAccount" give "https://host/vwebv/search".
    """
    parts = urlsplit(url)
    folder = _START_PAGE.sub("", parts.path).rstrip("/") + "/"
    if _WEBPAC_SCOPE.search(folder) and path == "/search/":
        return parts._replace(path=folder).geturl()
    start = folder.rpartition(_top_of(path))[0] if _top_of(path) in folder else folder.rstrip("/")
    return parts._replace(path=start + path).geturl()


def _top_of(path: str) -> str:
    """Return "/vwebv/" for "/vwebv/search"."""
    return f"/{path.split('/')[1]}/"


def _voyager_pairs(search: _CatalogueSearch) -> list[Pair]:
    """Return Voyager's query: a basic search for a journal's title, or else an advanced one with numbered clauses."""
    if search.index == "journal":
        return [("searchArg", search.words), ("searchCode", "JKEY^*"), ("searchType", "1"), _VOYAGER_PAGE_SIZE]

    index = "ISBN" if search.is_by_number else "TKEY"
    pairs = []
    for number, term in enumerate(search.terms, 1):
        pairs += _voyager_clause(number, term, match="phrase", index=index)
    if search.author:
        pairs += _voyager_clause(len(search.terms) + 1, search.author, match="all", index="NKEY")
    return [*pairs, ("searchType", "2"), _VOYAGER_PAGE_SIZE]


def _voyager_clause(number: int, term: str, *, match: str, index: str) -> list[Pair]:
    """Return one clause of an advanced search. Clauses are numbered from 1, and all of them must match."""
    pairs = [(f"searchArg{number}", term), (f"argType{number}", match), (f"searchCode{number}", index)]
    if number > 1:
        pairs.insert(0, (f"combine{number}", "and"))
    return pairs


def _webpac_pairs(search: _CatalogueSearch) -> list[Pair]:
    if search.is_by_number:
        index = "i"
    elif search.author or len(search.terms) > 1:
        index = "X"  # keywords: the title index is browsed from the left, so it cannot take a subtitle or an author
    else:
        index = "t"  # title
    return [("searchtype", index), ("searcharg", search.words)]


def _primo_pairs(search: _CatalogueSearch) -> list[Pair]:
    if search.is_by_number:
        return [("query", f"{search.index},exact,{search.words}")]
    return [("query", f"any,contains,{search.words}")]


def _koha_pairs(search: _CatalogueSearch) -> list[Pair]:
    if search.author:
        index = "kw"  # keywords
    elif search.index == "issn":
        index = "ns"
    elif search.index == "isbn":
        index = "nb"
    else:
        index = "ti"  # title
    return [("idx", index), ("q", search.words)]


def _vufind_pairs(search: _CatalogueSearch) -> list[Pair]:
    if search.is_by_number:
        index = "ISN"
    elif search.author:
        index = "AllFields"
    else:
        index = "Title"
    return [("lookfor", search.words), ("type", index)]


def _blacklight_pairs(search: _CatalogueSearch) -> list[Pair]:
    return [("search_field", "all_fields"), ("q", search.words)]


# For each value of `Catalogue.system`: the path of its search page, and the function that writes its query.
_SYSTEMS: dict[str, tuple[str, Callable[[_CatalogueSearch], list[Pair]]]] = {
    "voyager": ("/vwebv/search", _voyager_pairs),
    "webpac": ("/search/", _webpac_pairs),
    "primo": ("/discovery/search", _primo_pairs),
    "koha": ("/cgi-bin/koha/opac-search.pl", _koha_pairs),
    "vufind": ("/Search/Results", _vufind_pairs),
    "blacklight": ("/catalog", _blacklight_pairs),
}
