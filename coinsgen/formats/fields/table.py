"""Each field of an entry, with the kind of its value and its name in every format.

The readers and the writers both work from `FIELDS`, so a row here is enough to read and write a new field.
"""

from collections.abc import Iterable, Iterator
from enum import StrEnum, auto
from typing import Any

from msgspec import Struct

from coinsgen.model import Entry


class FieldKind(StrEnum):
    """The kind of value that a field holds, which decides how it is read and written."""

    TEXT = auto()  # plain text on one line
    RICH = auto()  # one line that may have italics or formulas
    PARAGRAPHS = auto()  # rich text that may have several paragraphs
    NAMES = auto()  # people and organisations
    VERBATIM = auto()  # a URL, path or identifier, in which no character is markup
    DATE = auto()
    TAGS = auto()
    LINK = auto()  # a URL whose field name says what is there, such as `pdf` or `code`
    EXTRA = auto()  # text that coinsgen keeps under its own name without understanding it


class EntryField(Struct, frozen=True):
    """One attribute of `Entry`, and what files call it."""

    attribute: str
    kind: FieldKind
    #: The names that it is read from, best first. If a record has two of them, the second becomes an extra field.
    names: str = ""
    #: The CSL variable. A field that has none is written under `custom`.
    csl: str = ""
    #: The name that is written in YAML, if it is not the attribute's.
    yaml: str = ""
    #: The name that is written in BibTeX, if it is not the attribute's. The writer has its own rules for a few fields.
    bibtex: str = ""
    #: The RIS tags, best first, if they mean this field in every type of record. The first is written.
    ris: str = ""
    #: The key of its raw value in a draft, if it is not the attribute's name.
    target: str = ""


TEXT, RICH, PARAGRAPHS = FieldKind.TEXT, FieldKind.RICH, FieldKind.PARAGRAPHS
NAMES, VERBATIM, DATE = FieldKind.NAMES, FieldKind.VERBATIM, FieldKind.DATE

_CONTAINER_NAMES = """container-title journaltitle journal booktitle book-title maintitle venue conference proceedings
    publication published-in journal-name journal-title"""

#: Where two fields are read from one name, the earlier row takes it.
FIELDS = (
    EntryField("title", RICH, "title", csl="title"),
    EntryField(
        "title_short",
        TEXT,
        "title-short shorttitle short-title",
        csl="title-short",
        yaml="short_title",
        bibtex="shorttitle",
        ris="ST",
    ),
    EntryField("authors", NAMES, "authors author author-list inventors inventor", csl="author"),
    EntryField("editors", NAMES, "editors editor", csl="editor"),
    EntryField("contributors", NAMES),  # each is read and written under the name of its role
    EntryField(
        "issued",
        DATE,
        "issued date publication-date pub-date published",
        csl="issued",
        yaml="date",
        target="date",
    ),
    EntryField("accessed", DATE, "accessed urldate", csl="accessed", bibtex="urldate"),
    EntryField(
        "original_date", DATE, "original-date origdate origyear original-year", csl="original-date", bibtex="origdate"
    ),
    EntryField("status", TEXT, "status pubstate", csl="status", bibtex="pubstate"),
    EntryField("container_title", RICH, _CONTAINER_NAMES, csl="container-title", yaml="venue", bibtex="journal"),
    EntryField(
        "container_title_short",
        TEXT,
        "container-title-short shortjournal short-journal journalabbreviation abbrev-source-title",
        csl="container-title-short",
        yaml="short_journal",
        bibtex="shortjournal",
    ),
    EntryField(
        "collection_title", TEXT, "collection-title series", csl="collection-title", yaml="series", bibtex="series"
    ),
    EntryField(
        "collection_number",
        TEXT,
        "collection-number series-number",
        csl="collection-number",
        yaml="series_number",
        bibtex="collection-number",
        ris="SV",
    ),
    EntryField(
        "event_title", TEXT, "event-title event eventtitle", csl="event-title", yaml="event", bibtex="eventtitle"
    ),
    EntryField("event_place", TEXT, "event-place", csl="event-place", bibtex="venue"),
    EntryField(
        "publisher",
        TEXT,
        "publisher institution school university organization howpublished",
        csl="publisher",
        ris="PB",
    ),
    EntryField(
        "place",
        TEXT,
        "publisher-place place address location city",
        csl="publisher-place",
        bibtex="address",
        ris="CY PP",
    ),
    EntryField("genre", TEXT, "genre degree", csl="genre"),
    EntryField("edition", TEXT, "edition", csl="edition"),
    EntryField("version", TEXT, "version", csl="version"),
    EntryField("volume", TEXT, "volume vol", csl="volume", ris="VL"),
    EntryField("issue", TEXT, "issue no", csl="issue", ris="IS CP"),
    EntryField("issue_title", RICH, "issue-title issuetitle", bibtex="issuetitle"),
    EntryField("number", TEXT, "number article-number articleno art-number eid", csl="number", bibtex="eid"),
    EntryField("pages", TEXT, "pages page page-range", csl="page"),
    EntryField(
        "number_of_pages", TEXT, "number-of-pages pagetotal numpages", csl="number-of-pages", bibtex="pagetotal"
    ),
    EntryField("doi", VERBATIM, "doi", csl="DOI", ris="DO DI"),
    EntryField("isbns", TEXT, "isbn isbn-13", csl="ISBN", yaml="isbn", bibtex="isbn", target="isbn"),
    EntryField("issns", TEXT, "issn", csl="ISSN", yaml="issn", bibtex="issn", target="issn"),
    EntryField("pmid", TEXT, "pmid pubmed-id", csl="PMID"),
    EntryField("pmcid", TEXT, "pmcid", csl="PMCID"),
    EntryField("arxiv", VERBATIM, "arxiv arxivid arxiv-id"),
    EntryField("eissn", TEXT, "eissn"),
    EntryField("url", VERBATIM, "url link href paper-url paperurl", csl="URL"),
    EntryField("language", TEXT, "language langid", csl="language", ris="LA"),
    EntryField("abstract", PARAGRAPHS, "abstract summary description excerpt", csl="abstract", ris="AB N2"),
    EntryField("note", PARAGRAPHS, "note", csl="note"),
    EntryField("tags", FieldKind.TAGS, csl="keyword", bibtex="keywords"),  # gathered from every field of tags
    EntryField("abbr", TEXT, "abbr venue-short conference-short journal-short"),
    EntryField("award", RICH, "award awards"),
    EntryField("thumbnail", VERBATIM, "thumbnail preview thumb image image-url img teaser", bibtex="preview"),
    EntryField("selected", TEXT, "selected featured highlight"),
    EntryField("other_keys", VERBATIM, "other-keys", bibtex="ids"),
    EntryField("links", FieldKind.LINK),  # each is read and written under the name of its kind
)

#: Values that are read but have no attribute of their own. A draft works them into the fields above.
PARTS = (
    EntryField("subtitle", RICH, "subtitle"),
    EntryField("title_addon", RICH, "titleaddon"),
    EntryField("container_subtitle", RICH, "booksubtitle journalsubtitle"),
    EntryField("container_title_addon", RICH, "booktitleaddon journaltitleaddon"),
    EntryField("issue_subtitle", RICH, "issuesubtitle"),
    EntryField("addendum", PARAGRAPHS, "addendum additional-info"),
    EntryField("year", TEXT, "year publication-year pub-year"),
    EntryField("month", TEXT, "month"),
    EntryField("day", TEXT, "day"),
    EntryField("event_date", DATE, "event-date eventdate"),
    EntryField("eprint", VERBATIM, "eprint"),
    EntryField("eprint_type", TEXT, "eprinttype archiveprefix"),
)


def fields_in_order(attributes: str) -> tuple[EntryField, ...]:
    """Return all fields: first those named in `attributes`, in that order, and then the others."""
    by_attribute = {field.attribute: field for field in FIELDS}
    named = [by_attribute.pop(attribute) for attribute in attributes.split()]
    return (*named, *by_attribute.values())


def filled_fields(entry: Entry, fields: Iterable[EntryField] = FIELDS) -> Iterator[tuple[EntryField, Any]]:
    """Yield those of `fields` that the entry has a value for, each with that value."""
    for field in fields:
        value = getattr(entry, field.attribute)
        # A list of names may be empty and still end in "et al."
        if value or (field.kind is NAMES and has_more_names(entry, field)):
            yield field, value


def has_more_names(entry: Entry, field: EntryField) -> bool:
    """Tell whether the entry's list of authors or of editors ends in "et al."."""
    return getattr(entry, f"more_{field.attribute}", False)
