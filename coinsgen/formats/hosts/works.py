"""What is the same for every host that keeps each work in a page of its own."""

import re
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from msgspec import structs

from coinsgen.formats.fields import Dialect, field_kinds, normalize_field_name
from coinsgen.formats.hosts.front_matter import HostPage, read_page
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.reading import read_files
from coinsgen.formats.records.nodes import Record
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.records.values import text_of
from coinsgen.formats.values.labelled_links import links_in_field, with_new_links
from coinsgen.model import Diagnostics, Entry, Link, Name, Origin, Severity, identifiers
from coinsgen.model.diagnostics import quoted
from coinsgen.model.errors import InputError
from coinsgen.model.text import comparable

# "2020-05-17", "2020-05-17T00:00:00Z" or "2020-05-17 09:30:00 +0100"
_TIMESTAMP = re.compile(r"(?P<year>\d{4})-(?P<month>\d\d?)-(?P<day>\d\d?)(?:[T ].*)?")
_PUBMED_URL = re.compile(r"https?://(?:www\.ncbi\.nlm\.nih\.gov/pubmed|pubmed\.ncbi\.nlm\.nih\.gov)/(\d+)/?")
# The kinds of link that lead to the work itself, so that a DOI in them is the work's own.
_OWN_KINDS = frozenset({"pdf", "paper", "doi", "html", "publisher"})
_GENERAL_TYPES = frozenset({"document", "webpage"})
# How alike, out of 100, a page's title and that in its BibTeX must be.
_MIN_TITLE_SIMILARITY = 80


def read_work_pages(
    documents: Sequence[Document], diagnostics: Diagnostics, read_work: Callable[[HostPage, Origin], Entry | None]
) -> list[Entry]:
    """Return the work of each page. A page that cannot be read costs only its own work."""
    entries = []
    for document in documents:
        try:
            entry = read_work(read_page(document, diagnostics), Origin(document.file, 1))
        except InputError as error:
            problem = error.diagnostic
            diagnostics.error("broken-entry", f"{problem.message}; this entry was left out", problem.origin)
            continue
        if entry:
            entries.append(with_linked_identifiers(entry))
    return entries


def without_filler(date: str) -> str:
    """Return a page's date without its time. These sites need a whole date, so 1 January stands for a year."""
    timestamp = _TIMESTAMP.fullmatch(date)
    if timestamp is None:
        return date
    is_filler = int(timestamp["month"]) == int(timestamp["day"]) == 1
    return timestamp["year"] if is_filler else "-".join(timestamp.groups())


def further_fields(
    fields: Record, handled: frozenset[str], origin: Origin, options: ReadOptions, diagnostics: Diagnostics
) -> Record:
    """Return those fields that the owner added to the theme's and that mean something to coinsgen. Note the rest."""
    renamed = {own for own, _ in options.field_names}
    further: Record = {}
    for name, value in fields.items():
        normalized = normalize_field_name(name)
        if not value or normalized in handled:
            continue
        if normalized in field_kinds() or normalized in renamed or links_in_field(name, text_of(value)):
            further[name] = value
        elif diagnostics.is_first_report("unused-field", normalized, ""):
            advice = "to use it, name it under `fields` in site.yaml"
            diagnostics.note("unused-field", f"the field {quoted(name)} is not used; {advice}", origin)
    return further


def entry_of(
    record: Record, links: Iterable[Link], origin: Origin, key: str, options: ReadOptions, diagnostics: Diagnostics
) -> Entry | None:
    """Return the entry for a record of standard fields, with those of the links that it does not have yet."""
    entry = RecordReader(origin.file, Dialect.PLAIN, options, diagnostics).entry(record, origin, key)
    if entry is None:
        return None
    new_links = (link for link in links if link.url and link.url != entry.url)
    return structs.replace(entry, links=tuple(with_new_links(list(entry.links), new_links)))


def bibtex_of(entry: Entry, file: Path, options: ReadOptions, diagnostics: Diagnostics) -> Entry | None:
    """Return a work's record in the BibTeX file that belongs to its page, unless the file is about another work."""
    from rapidfuzz import fuzz

    problems = Diagnostics()
    records = read_files([file], structs.replace(options, format="bibtex"), problems)
    # The work is not lost with its BibTeX, so these are no errors, and must not count as entries that were left out.
    for problem in problems:
        if problem.severity is Severity.ERROR:
            diagnostics.warn("unread-file", f"{problem.message}; only the work's page was used", problem.origin)
    title = comparable(entry.title.plain)
    for record in records:
        has_same_doi = record.doi and record.doi.lower() == entry.doi.lower()
        if has_same_doi or fuzz.partial_ratio(title, comparable(record.title.plain)) >= _MIN_TITLE_SIMILARITY:
            diagnostics.extend(problem for problem in problems if problem.severity is not Severity.ERROR)
            return record
    if records:
        message = f"this is about another work than {quoted(entry.title.plain)}, whose page names it, and was not used"
        diagnostics.warn("unread-file", message, records[0].origin)
    return None


def completed_from_bibtex(entry: Entry, record: Entry, *, has_type: bool) -> Entry:
    """Return a page's work with what its BibTeX adds. The page wins, unless the BibTeX says the same more exactly."""
    changes: dict[str, object] = {"authors": _with_exact_parts(entry.authors, record.authors) or record.authors}
    if record.key and record.key != entry.key:
        changes["other_keys"] = (*entry.other_keys, record.key)
    if not has_type and record.type not in _GENERAL_TYPES:
        changes["type"] = record.type
    if record.issued.year == entry.issued.year and not entry.issued.month:
        changes["issued"] = record.issued
    venue = comparable(entry.container_title.plain)
    if record.container_title and comparable(record.container_title.plain) in venue:
        changes["container_title"] = record.container_title
    elif not record.container_title and venue in (comparable(record.publisher), comparable(record.collection_title)):
        changes["container_title"] = record.container_title  # a page has one field for all of these
    return structs.replace(entry.completed_from(record), **changes)


def _with_exact_parts(names: Sequence[Name], exact_names: Sequence[Name]) -> tuple[Name, ...]:
    """Return the names, each split as in `exact_names` if it is there. Only BibTeX shows where a surname begins."""
    by_spelling = {str(name): name for name in exact_names}
    return tuple(structs.replace(by_spelling.get(str(name), name), marks=name.marks) for name in names)


def with_linked_identifiers(entry: Entry) -> Entry:
    """Return the entry with the identifiers that its links hold. These sites seldom have fields for them."""
    urls = [entry.url, *(link.url for link in entry.links if link.kind in _OWN_KINDS)]
    preprint_urls = [link.url for link in entry.links if link.kind in {"preprint", "arxiv"}]
    pubmed = _PUBMED_URL.fullmatch(entry.url)
    return structs.replace(
        entry,
        doi=entry.doi or next(filter(None, map(identifiers.find_linked_doi, urls)), ""),
        arxiv=entry.arxiv or next(filter(None, map(identifiers.find_arxiv, urls + preprint_urls)), ""),
        pmid=entry.pmid or (pubmed[1] if pubmed else ""),
        url="" if pubmed and entry.pmid in {"", pubmed[1]} else entry.url,
    )
