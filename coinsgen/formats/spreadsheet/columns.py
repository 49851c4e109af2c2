"""Naming the columns of a table, whether it is kept by hand or exported from a database."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from msgspec import Struct

from coinsgen.formats.fields import field_kinds, is_known_field, normalize_field_name
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.spreadsheet.databases import PURE, SCOPUS, WEB_OF_SCIENCE_TAGS, Database, find_database

#: What the name of an export's column starts with if it is not known to be bibliographic. Such fields are private.
PRIVATE_PREFIX = "export-"

# The field for each normalised heading that is not itself the name of a field.
_FIELD_FOR_HEADING = {
    # Zotero
    "item-type": "type",
    "publication-title": "publication",
    "abstract-note": "abstract",
    "access-date": "accessed",
    "num-pages": "number-of-pages",
    "manual-tags": "tags",
    "automatic-tags": "keywords",
    "journal-abbreviation": "container-title-short",
    "extra": "note",
    "rights": "license",
    "series-editor": "collection-editor",
    "book-author": "container-author",
    "conference-name": "event-title",
    "meeting-name": "event",
    "archive-location": "archive_location",
    "library-catalog": "source",
    # Scopus and Web of Science
    "source-title": "publication",
    "abbreviated-source-title": "container-title-short",
    "document-type": "type",
    "art-no": "article-number",
    "page-count": "number-of-pages",
    "conference-location": "event-place",
    "language-of-original-document": "language",
    "article-title": "title",
    "document-title": "title",
    "paper-title": "title",
    "start-page": "page-start",
    "end-page": "page-end",
    "first-page": "page-start",
    "last-page": "page-end",
    "book-editors": "editors",
    "book-series-title": "series",
    "conference-title": "event-title",
    "publisher-city": "place",
    "journal-iso-abbreviation": "short-journal",
    # Other databases
    "author-s": "authors",
    "pubyear": "year",
    "pagination": "pages",
    "issue-number": "issue",
    "startpage": "page-start",
    "endpage": "page-end",
    "pagestart": "page-start",
    "pageend": "page-end",
    "issns": "issn",
    "isbns": "isbn",
}
# How the names start of columns that people copy from exports: "cited-by", "funding-details", "times-cited-wos-core".
_BOOKKEEPING_COLUMN = re.compile(
    r"(?:authors?-s?-?id|cited-|affiliations|authors-with|index-keywords|funding|references|sponsors|conference-"
    r"|publication-stage|open-access|eid$|molecular|chemicals|tradenames|manufacturers|series-|archive|coden|author-full"
    r"|first-author$|create-date$|nihms-id$|document-type$|wos-|web-of-science|ut-unique|times-cited|.*usage-count$"
    r"|book-(?:author|group|series|doi)|group-authors$|keywords-plus$|addresses$|researcher-ids$|orcids$|part-number$"
    r"|publisher-address$|special-issue$|meeting-abstract$|doi-link$|early-access|research-areas$|ids-number$"
    r"|highly-cited|hot-paper|date-of-export$|.*-as-typed$)"
)
# What any export may have beside the fields of an entry: a key, a type, and what is worked into other fields.
_OTHER_EXPORTED_FIELDS = frozenset(
    """key citation-key citekey type publication-type collaboration corrects page-start page-end author-full-names
    group-authors""".split()
)
# A list that is kept by hand means the publisher or its place by these, but an export means those of the authors.
_AFFILIATION_FIELDS = frozenset({"address", "city", "location", "institution", "organization", "university"})
# A table needs a column for one of these, and a row must fill one to be an entry.
_IDENTIFYING_FIELDS = frozenset("title name citation reference doi pmid arxiv isbn url corrects".split())
# The ending of "Author(s)".
_OPTIONAL_PLURAL = re.compile(r"\(s\)", re.IGNORECASE)
_PUNCTUATION = re.compile(r"\W+")
# The numbers that Pure's reports put in a heading: "13.1 Journal > Journal[1]:Titles" or "Journal > ISSN-5".
_PURE_NUMBERING = re.compile(r"^[\d.]+ |\[\d+\]|-\d+$")
# A longer cell is taken for data when the header is being looked for.
_MAX_HEADING_LENGTH = 80


class Columns(Struct, frozen=True):
    """What the header of a table says."""

    names: list[str]  # a distinct name for each column, under which its cells go into a record
    user_names: dict[str, str]  # the standard field for each name that `fields` in site.yaml maps
    database: Database | None  # where the table was exported from, if it is not kept by hand
    identifying: frozenset[str]  # the names of the columns for a title or an identifier

    def field(self, name: str) -> str:
        """Return the standard field that a column's name stands for."""
        return self.user_names.get(name, name)


def read_header(header: list[str], options: ReadOptions, first_row: Sequence[str] = ()) -> Columns:
    """Name each column. In a table that is kept by hand, a name that repeats gets its column's number."""
    user_names = dict(options.field_names)
    slugs = [_slug(_PURE_NUMBERING.sub("", heading)) for heading in header]
    database = find_database(dict(zip_longest(slugs, first_row[: len(slugs)], fillvalue="")))
    if database is not PURE:
        slugs = list(map(_slug, header))
    names: dict[str, None] = {}
    for number, (heading, slug) in enumerate(zip(header, slugs, strict=True), 1):
        slug = slug or f"column-{number}"
        name = _users_name(heading, slug, database, user_names) or _field_name(slug, database, user_names)
        if name == "type" and "type" in names and "item-type" in slugs:
            name = "genre"  # Zotero has both "Item Type" and "Type", and the second is a genre
        if database and name in names:
            name = PRIVATE_PREFIX + slug
        names[f"{name}-{number}" if name in names else name] = None
    identifying = frozenset(name for name in names if user_names.get(name, name) in _IDENTIFYING_FIELDS)
    return Columns(list(names), user_names, database, identifying)


def count_known_headings(row: list[str], options: ReadOptions) -> int:
    """Return how many fields the cells of a row name, or 0 if none of them is for a title or an identifier."""
    columns = read_header([cell for cell in row if cell and len(cell) <= _MAX_HEADING_LENGTH], options)
    if not columns.identifying:
        return 0
    return sum(
        name in columns.user_names or (is_known_field(name) and not name.startswith(PRIVATE_PREFIX))
        for name in columns.names
    )


def is_bookkeeping_column(name: str) -> bool:
    """Return whether a column holds a database's own data, such as a count of citations, and no part of a reference."""
    return bool(_BOOKKEEPING_COLUMN.match(name)) and not is_known_field(name)


def _slug(heading: str) -> str:
    """Return the form in which headings are compared: "authors-id" for "Author(s) ID"."""
    return _PUNCTUATION.sub("-", normalize_field_name(_OPTIONAL_PLURAL.sub("s", heading))).strip("-")


def _users_name(heading: str, slug: str, database: Database | None, user_names: dict[str, str]) -> str:
    """Return the name by which `fields` in site.yaml maps a column, or "" if it does not."""
    spellings = [normalize_field_name(heading), normalize_field_name(_OPTIONAL_PLURAL.sub("s", heading))]
    if slug not in _FIELD_FOR_HEADING:
        spellings.append(slug)
    if database is WEB_OF_SCIENCE_TAGS:
        spellings.append(f"wos-{slug}")
    return next((spelling for spelling in spellings if spelling in user_names), "")


def _field_name(slug: str, database: Database | None, user_names: dict[str, str]) -> str:
    """Return the field for a heading. In an export, that is a private one unless the heading is bibliographic."""
    name = _FIELD_FOR_HEADING.get(slug, slug)
    if database is None:
        return name
    if slug in database.fields:
        return database.fields[slug] or PRIVATE_PREFIX + slug
    is_scopus_id = name == "eid" and database is SCOPUS  # elsewhere it is an article number
    if is_scopus_id or name in _AFFILIATION_FIELDS:
        return PRIVATE_PREFIX + slug
    is_bibliographic = name in field_kinds() or name in _OTHER_EXPORTED_FIELDS or name in user_names
    return name if is_bibliographic else PRIVATE_PREFIX + slug
