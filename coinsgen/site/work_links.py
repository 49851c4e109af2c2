"""The links under a work: its identifiers, its files, a free copy and its other versions."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from msgspec import Struct

from coinsgen.model import Entry, identifiers
from coinsgen.model.strings import Strings
from coinsgen.model.urls import is_web_url
from coinsgen.project.fetched.records import journal_issns
from coinsgen.site.internal_links import internal_link
from coinsgen.site.paths import work_page_path
from coinsgen.utils.slugs import slug

if TYPE_CHECKING:
    from coinsgen.site.site import Site
    from coinsgen.site.work import Work

# The order of links on every work: the text itself first, then its records, then what goes with it.
_ORDER = """pdf free postprint fulltext doi arxiv pubmed html paper url published preprint supp code data dataset slides
    poster video website other ulrichs""".split()
_UNNAMED_KIND = re.compile(r"(?:url|link)(?:-\d+)?")  # a further one is "link-2"
_RANKS = {kind: rank for rank, kind in enumerate(_ORDER)}


class WorkLink(Struct, frozen=True, gc=False):
    """A labelled link. `kind` says what it leads to, such as "doi", "pdf" or "retraction"."""

    kind: str
    label: str
    href: str


def own_url(entry: Entry) -> str:
    """Return the first URL in the entry's `url` field, unless it only repeats the DOI or the arXiv identifier."""
    if entry.doi and identifiers.is_doi_url(entry.url):
        return ""
    if entry.arxiv and "arxiv.org/abs/" in entry.url:
        return ""
    return entry.url.partition("; ")[0]


def work_links(work: Work) -> list[WorkLink]:
    """Return the work's links in the order in which they are shown. Each URL appears once, as its first kind."""
    kind_by_href: dict[str, str] = {}
    for kind, href in sorted(_candidates(work), key=lambda link: _RANKS.get(link[0], _RANKS["other"])):
        if href:
            kind_by_href.setdefault(href, kind)
    return [WorkLink(kind, _label(kind, href, work.site), href) for href, kind in kind_by_href.items()]


def _label(kind: str, href: str, site: Site) -> str:
    """Return a link's text. One that is of no particular kind names its host, unless site.yaml has a word for it."""
    if _UNNAMED_KIND.fullmatch(kind) and "link_url" not in site.config.strings and is_web_url(href):
        return (urlsplit(href).hostname or href).removeprefix("www.")
    return site.strings.get(f"link_{kind}") or _label_from_kind(kind, site.strings)


def _label_from_kind(kind: str, strings: Strings) -> str:
    """Return a label such as "Field notes" for "field-notes". Words that have a string, such as "pdf", follow it."""
    words = kind.replace("-", " ").replace("_", " ").split()
    if label := strings.get(f"link_{'_'.join(words).lower()}"):
        return label
    names = [strings.get(f"link_{word}", "") for word in words]
    label = " ".join(name if _is_proper_name(name, word) else word for name, word in zip(names, words, strict=True))
    return label[:1].upper() + label[1:]


def _is_proper_name(label: str, word: str) -> bool:
    """Return whether the label is the word with capitals inside it, as "PDF" and "GitHub" are."""
    return label.lower() == word and not label.istitle()


def _candidates(work: Work) -> list[tuple[str, str]]:
    """Return the kind and URL of every link that the work could have. A URL may be empty or repeated."""
    entry, site = work.entry, work.site
    links = []
    if entry.doi:
        links.append(("doi", identifiers.doi_url(entry.doi)))
    if entry.arxiv:
        links.append(("arxiv", identifiers.arxiv_url(entry.arxiv)))
    if entry.pmid:
        links.append(("pubmed", identifiers.pubmed_url(entry.pmid)))
    links += work.own_links
    links.append(("free", site.fetched.free_copy(entry)))
    if site.config.peer_review.ulrichs:
        issns = journal_issns(entry)
        if issns:
            links.append(("ulrichs", identifiers.ulrichs_url(issns[0])))
    if entry.published_key:
        links.append(("published", _link_to_work(entry.published_key, site.has_pages)))
    if entry.preprint_key:
        links.append(("preprint", _link_to_work(entry.preprint_key, site.has_pages)))
    is_the_only_pdf = work.url.endswith(".pdf") and not entry.get_link("pdf")
    links.append(("pdf" if is_the_only_pdf else "url", work.url))
    return links


def _link_to_work(key: str, has_pages: bool) -> str:
    if has_pages:
        return internal_link(work_page_path(slug(key)))
    return f"#work-{slug(key)}"
