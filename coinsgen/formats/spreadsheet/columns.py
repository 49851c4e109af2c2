"""Naming the columns of a table: ordinary ones, and those that Zotero, Scopus, Web of Science and PubMed export."""

import re

from coinsgen.formats.fields import is_known_field, normalize_field_name
from coinsgen.formats.options import ReadOptions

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
}
# Web of Science's tab-delimited export has tags for headings.
_FIELD_FOR_WOS_TAG = dict(
    pair.split(":")
    for pair in """PT:publication-type AU:authors AF:author-full-names BE:editors CA:group-authors TI:title
    SO:publication SE:series LA:language DT:type CT:event-title CL:event-place DE:author-keywords AB:abstract
    RP:reprint-addresses EM:email-addresses PU:publisher PI:place SN:issn EI:eissn BN:isbn JI:short-journal
    PD:publication-date PY:publication-year VL:volume IS:issue BP:page-start EP:page-end AR:article-number DI:doi
    PG:number-of-pages PM:pmid UT:wos-id""".split()
)
# How the names of those exports' other columns start: "cited-by", "funding-details", "times-cited-wos-core".
_BOOKKEEPING_COLUMN = re.compile(
    r"(?:authors?-s?-?id|cited-|affiliations|authors-with|index-keywords|funding|references|sponsors|conference-"
    r"|publication-stage|open-access|eid$|molecular|chemicals|tradenames|manufacturers|series-|archive|coden|author-full"
    r"|first-author$|create-date$|nihms-id$|document-type$|wos-|web-of-science|ut-unique|times-cited|.*usage-count$"
    r"|book-(?:author|group|series|doi)|group-authors$|keywords-plus$|addresses$|researcher-ids$|orcids$|part-number$"
    r"|publisher-address$|special-issue$|meeting-abstract$|doi-link$|early-access|research-areas$|ids-number$"
    r"|highly-cited|hot-paper|date-of-export$|.*-as-typed$)"
)
# The ending of "Author(s)".
_OPTIONAL_PLURAL = re.compile(r"\(s\)", re.IGNORECASE)
_PUNCTUATION = re.compile(r"\W+")
# A longer cell is taken for data when the header is being looked for.
_MAX_HEADING_LENGTH = 59


def column_names(header: list[str], options: ReadOptions) -> list[str]:
    """Return a distinct field name for each cell of a header row. A name that repeats gets its column's number."""
    has_item_type = "item-type" in map(normalize_field_name, header)
    names: list[str] = []
    for number, name in enumerate(_field_names(header, options), 1):
        if name == "type" and "type" in names and has_item_type:
            name = "genre"  # Zotero has both "Item Type" and "Type", and the second is a genre
        if not name:
            name = f"column-{number}"
        elif name in names:
            name = f"{name}-{number}"
        names.append(name)
    return names


def count_known_headings(row: list[str], options: ReadOptions) -> int:
    """Return how many different fields the cells of a row name. The row that names the most is the header."""
    short_cells = [cell for cell in row if len(cell) <= _MAX_HEADING_LENGTH]
    user_names = dict(options.field_names)
    known = {name for name in _field_names(short_cells, options) if is_known_field(name) or name in user_names}
    return len(known)


def is_bookkeeping_column(name: str) -> bool:
    """Return whether a column holds a database's own data, such as a count of citations, and no part of a reference."""
    return bool(_BOOKKEEPING_COLUMN.match(name)) and not is_known_field(name)


def _field_names(headings: list[str], options: ReadOptions) -> list[str]:
    """Return the field name for each heading. The names may be empty or repeat."""
    is_web_of_science = {"PT", "TI", "SO"}.issubset(headings)
    if is_web_of_science:
        return [_FIELD_FOR_WOS_TAG.get(tag, f"wos-{tag.lower()}") for tag in headings]
    return [_field_name(heading, options) for heading in headings]


def _field_name(heading: str, options: ReadOptions) -> str:
    """Return the field name for a heading: "authors" for "Author(s)". One that the user has mapped is not changed."""
    name = normalize_field_name(_OPTIONAL_PLURAL.sub("s", heading))
    if name in dict(options.field_names):
        return name
    name = _PUNCTUATION.sub("-", name).strip("-")
    return _FIELD_FOR_HEADING.get(name, name)
