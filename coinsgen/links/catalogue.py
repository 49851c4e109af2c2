"""A search for a work in the library's catalogue."""

import re
from collections.abc import Callable
from typing import Literal

from msgspec import Struct

from coinsgen.links.resolver import query_of, with_query
from coinsgen.model import Entry
from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.model.urls import require_web_urls
from coinsgen.openurl.context import Pair, percent_encode

_PLACEHOLDER = re.compile(r"\{(\w*)\}")
_PLACEHOLDERS = ("query", "title", "author", "issn", "isbn")


class Catalogue(Struct, frozen=True, kw_only=True, forbid_unknown_fields=True):
    """`base` is the catalogue's address with a `system`, or else a template with placeholders."""

    base: str
    system: Literal["template", "voyager", "webpac", "primo", "koha", "vufind", "blacklight"] = "template"

    def __post_init__(self) -> None:
        require_web_urls(base=self.base)
        if not self.base or "{" in self.base.split("/")[2].partition("?")[0]:
            raise ValueError("base needs a host, with no placeholder in it")
        names = set(_PLACEHOLDER.findall(self.base))
        if self.system == "template" and not (names and names <= set(_PLACEHOLDERS)):
            listed = ", ".join(f"{{{name}}}" for name in _PLACEHOLDERS)
            raise ValueError(f"base needs a `system`, or else placeholders from among {listed}")
        if self.system == "primo" and "vid=" not in self.base:
            raise ValueError("base needs Primo's view, as in https://HOST/discovery/search?vid=INST:VIEW")


class _Search(Struct, frozen=True):
    index: Literal["issn", "isbn", "journal", "title"]
    terms: list[str]
    author: str = ""

    @property
    def words(self) -> str:
        return " ".join([*self.terms, self.author]).strip()


def catalogue_link(entry: Entry, catalogue: Catalogue) -> str:
    """Empty if the entry gives nothing to search for."""
    wanted = CatalogueTitle.of(entry)
    search = _search_for(wanted)
    if search is None:
        return ""
    if catalogue.system == "template":
        filled = {
            "query": search.words,
            "title": " ".join(wanted.phrases),
            "author": search.author,
            "issn": "".join(wanted.issns[:1]),
            "isbn": "".join(wanted.isbns[:1]),
        }
        return _PLACEHOLDER.sub(lambda name: percent_encode(filled[name[1]]), catalogue.base)
    path, pairs = _PRESETS[catalogue.system]
    address, _, own_query = catalogue.base.partition("?")
    return with_query(f"{_with_path(address, path)}?{own_query}", query_of(pairs(search)))


def _with_path(address: str, path: str) -> str:
    """People give the host alone, the search address, or something between."""
    steps = path.strip("/").split("/")
    for count in range(len(steps), 0, -1):
        address = address.rstrip("/").removesuffix("/" + "/".join(steps[:count]))
    return address + path


def _search_for(wanted: CatalogueTitle) -> _Search | None:
    if wanted.issns:
        return _Search("issn", [wanted.issns[0]])
    if wanted.phrases and wanted.is_journal:
        return _Search("journal", wanted.phrases[:1])
    if wanted.phrases:
        return _Search("title", wanted.phrases, wanted.surname if wanted.is_general else "")
    return _Search("isbn", [wanted.isbns[0]]) if wanted.isbns else None


def _voyager(search: _Search) -> list[Pair]:
    if search.index == "journal":
        return [("searchArg", search.words), ("searchCode", "JKEY^*"), ("searchType", "1"), ("recCount", "25")]
    clauses = [(term, "phrase", "TKEY" if search.index == "title" else "ISBN") for term in search.terms]
    clauses += [(search.author, "all", "NKEY")] if search.author else []
    pairs = []
    for number, (term, kind, code) in enumerate(clauses, 1):
        pairs += [(f"combine{number}", "and")] if number > 1 else []
        pairs += [(f"searchArg{number}", term), (f"argType{number}", kind), (f"searchCode{number}", code)]
    return [*pairs, ("searchType", "2"), ("recCount", "25")]


def _webpac(search: _Search) -> list[Pair]:
    # Its title index is browsed from the left, so a subtitle or an author needs the keyword one.
    is_keyword = search.author or len(search.terms) > 1
    kind = "i" if search.index in {"issn", "isbn"} else "X" if is_keyword else "t"
    return [("searchtype", kind), ("searcharg", search.words)]


def _primo(search: _Search) -> list[Pair]:
    index = f"{search.index},exact" if search.index in {"issn", "isbn"} else "any,contains"
    return [("query", f"{index},{search.words}")]


def _koha(search: _Search) -> list[Pair]:
    return [
        ("idx", "kw" if search.author else {"issn": "ns", "isbn": "nb"}.get(search.index, "ti")),
        ("q", search.words),
    ]


def _vufind(search: _Search) -> list[Pair]:
    kind = "ISN" if search.index in {"issn", "isbn"} else "AllFields" if search.author else "Title"
    return [("lookfor", search.words), ("type", kind)]


def _blacklight(search: _Search) -> list[Pair]:
    return [("search_field", "all_fields"), ("q", search.words)]


_PRESETS: dict[str, tuple[str, Callable[[_Search], list[Pair]]]] = {
    "voyager": ("/vwebv/search", _voyager),
    "webpac": ("/search/", _webpac),
    "primo": ("/discovery/search", _primo),
    "koha": ("/cgi-bin/koha/opac-search.pl", _koha),
    "vufind": ("/Search/Results", _vufind),
    "blacklight": ("/catalog", _blacklight),
}
