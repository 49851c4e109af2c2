"""Reading an academicpages site, in which each work is a page under _publications/."""

import re
from collections.abc import Sequence
from functools import partial
from html import unescape
from pathlib import Path
from urllib.parse import unquote

from msgspec import structs

from coinsgen.formats.hosts import works
from coinsgen.formats.hosts.bodies import read_body
from coinsgen.formats.hosts.finding import site_of
from coinsgen.formats.hosts.front_matter import HostPage, as_record, read_fields
from coinsgen.formats.hosts.printed_citation import completed_from_citation
from coinsgen.formats.hosts.profile import HostPerson, SiteProfile, bare_name
from coinsgen.formats.hosts.venue_text import read_venue
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.nodes import Record
from coinsgen.formats.records.values import text_of
from coinsgen.formats.values.types import find_type
from coinsgen.model import Diagnostics, Entry, Link, Origin
from coinsgen.model.identifiers import bare_orcid
from coinsgen.model.urls import is_relative

# The fields that are read here, and those that only steer the theme.
_HANDLED = frozenset(
    """date venue citation excerpt category paperurl link bibtexurl header published
    collection permalink layout author-profile share comments related read-time redirect-from toc mathjax""".split()
)
# The template's own name for journal articles. Other categories are plurals of a type, such as "books".
_TYPES_BY_CATEGORY = {"manuscripts": "article-journal", "theses": "thesis"}
# The file that a link to the site's own BibTeX ends in: "files/quill2020.bib".
_BIBTEX_PATH = re.compile(r"(?:files|assets|bib\w*)/(?:[\w-]+/)*[^/]+\.(?:bib|bibtex|txt)$")


def read_academicpages(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Read the work on each page."""
    return works.read_work_pages(documents, diagnostics, partial(_read_work, options=options, diagnostics=diagnostics))


def _read_work(page: HostPage, origin: Origin, *, options: ReadOptions, diagnostics: Diagnostics) -> Entry | None:
    fields, key = page.fields, Path(origin.file).stem
    if text_of(fields.get("published")).lower() in {"false", "no"}:
        diagnostics.note("unpublished", "the site does not publish this page, so its work was left out", origin, key)
        return None

    body = read_body(page.body)
    record = _standard_fields(fields, body.abstract)
    record |= works.further_fields(fields, _HANDLED, origin, options, diagnostics)
    links = [Link("link", text_of(fields.get("link"))), *body.links]
    entry = works.entry_of(record, links, origin, key, options, diagnostics)
    if entry is None:
        return None

    # The authors are in the BibTeX if there is any, and otherwise only in the printed citation.
    bibtex_url = text_of(fields.get("bibtexurl"))
    file = _bibtex_file(bibtex_url, origin)
    if file and (bibtex := works.bibtex_of(entry, file, options, diagnostics)):
        entry = works.completed_from_bibtex(entry, bibtex, has_type=False)
    if (citation := text_of(fields.get("citation"))) and not (file and entry.creators):
        entry = completed_from_citation(entry, citation, diagnostics)
    return _as_pdf_link(entry)


def _standard_fields(fields: Record, abstract: str) -> Record:
    """Return the theme's fields under their standard names."""
    teaser = text_of(as_record(fields.get("header")).get("teaser"))
    if teaser and is_relative(teaser):
        teaser = "images/" + teaser.lstrip("/").removeprefix("images/")
    record: Record = {
        "date": works.without_filler(text_of(fields.get("date"))),
        # The template's script copies URLs from BibTeX, with TeX's backslash before "_".
        "url": text_of(fields.get("paperurl") or fields.get("link")).replace("\\_", "_"),
        "abstract": abstract or read_body(text_of(fields.get("excerpt"))).abstract,
        "thumbnail": teaser,
        **read_venue(unescape(text_of(fields.get("venue")))),
    }
    category = text_of(fields.get("category")).lower()
    if entry_type := _TYPES_BY_CATEGORY.get(category) or find_type(category.removesuffix("s")):
        record["type"] = "preprint" if entry_type == "article" else entry_type
    elif category:
        record["categories"] = fields["category"]
    return record


def _bibtex_file(url: str, origin: Origin) -> Path | None:
    """Return the site's own file that a link to BibTeX leads to, if it is there."""
    site, path = site_of(origin.file), _BIBTEX_PATH.search(unquote(url))
    return site.root / path[0] if site and path and (site.root / path[0]).is_file() else None


def _as_pdf_link(entry: Entry) -> Entry:
    """Return the entry with its URL as its PDF, if it is one."""
    if not entry.url.lower().endswith(".pdf") or entry.get_link("pdf"):
        return entry
    return structs.replace(entry, url="", links=(Link("pdf", entry.url), *entry.links))


def read_profile(root: Path, diagnostics: Diagnostics) -> SiteProfile:
    """Return the site's owner."""
    settings = read_fields(root / "_config.yml", diagnostics)
    author = as_record(settings.get("author"))
    name = bare_name(author.get("name") or settings.get("name"))
    return SiteProfile([HostPerson(name, orcid=bare_orcid(text_of(author.get("orcid"))))] if " " in name else [])
