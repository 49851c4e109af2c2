"""What the columns of a table mean: those of Zotero, Scopus, Web of Science and PubMed, and ordinary ones."""

import datetime
import re

from coinsgen.formats.fields import FieldKind, field_kinds, is_known_field, normalize_field_name
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.records.nodes import Record
from coinsgen.formats.values.venues import split_nlm_citation

_HEADINGS = {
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
_WOS_TAGS = dict(
    pair.split(":")
    for pair in """PT:publication-type AU:authors AF:author-full-names BE:editors CA:group-authors TI:title
    SO:publication SE:series LA:language DT:type CT:event-title CL:event-place DE:author-keywords AB:abstract
    RP:reprint-addresses EM:email-addresses PU:publisher PI:place SN:issn EI:eissn BN:isbn JI:short-journal
    PD:publication-date PY:publication-year VL:volume IS:issue BP:page-start EP:page-end AR:article-number DI:doi
    PG:number-of-pages PM:pmid UT:wos-id""".split()
)
# Columns of those exports that have no part in a reference. They are kept, and need no remark.
_BOOKKEEPING = re.compile(
    r"(?:authors?-s?-?id|cited-|affiliations|authors-with|index-keywords|funding|references|sponsors|conference-"
    r"|publication-stage|open-access|eid$|molecular|chemicals|tradenames|manufacturers|series-|archive|coden|author-full"
    r"|first-author$|create-date$|nihms-id$|document-type$|wos-|web-of-science|ut-unique|times-cited|.*usage-count$"
    r"|book-(?:author|group|series|doi)|group-authors$|keywords-plus$|addresses$|researcher-ids$|orcids$|part-number$"
    r"|publisher-address$|special-issue$|meeting-abstract$|doi-link$|early-access|research-areas$|ids-number$"
    r"|highly-cited|hot-paper|date-of-export$|.*-as-typed$)"
)
_VALUE_TYPES = {
    "review": "article",
    "letter": "article",
    "note": "article",
    "editorial": "article",
    "erratum": "article",
}
_NO_VALUE = re.compile(r"\[No [\w ]+ (?:available|found)\]|#N/A|N/A|n/a|NA|NULL|nan|NaN|None|[-–—]")
_DRESSED = re.compile(r"""="(.*)"|'([=+@\d-].*)""", re.DOTALL)
_WOS_TYPES = {"J": "article", "C": "conference", "B": "chapter", "S": "chapter", "P": "patent"}
# Five digits reach from 1927 to 2091, and are never a year.
_SERIAL_DATE = re.compile(r"([1-6]\d{4})(?:[.,]\d+)?")
_DAY_ZERO = datetime.date(1899, 12, 30)


def headings(row: list[str], options: ReadOptions) -> list[str]:
    if {"PT", "TI", "SO"} <= set(row):
        return [_WOS_TAGS.get(cell) or f"wos-{cell.lower()}" for cell in row]
    return [_heading(cell, options) for cell in row]


def _heading(typed: str, options: ReadOptions) -> str:
    name = normalize_field_name(re.sub(r"\(s\)", "s", typed, flags=re.IGNORECASE))
    if name in dict(options.field_names):
        return name
    name = re.sub(r"[^\w]+", "-", name).strip("-")
    return _HEADINGS.get(name, name)


def row_record(names: list[str], row: list[str], options: ReadOptions) -> Record:
    cells = {}
    for name, cell in zip(names, map(str.strip, row), strict=False):
        if dressed := _DRESSED.fullmatch(cell):
            cell = dressed[1] or dressed[2] or ""
        if cell and not _NO_VALUE.fullmatch(cell):
            cells[name] = cell
    mapped = dict(options.field_names)
    _read_serial_dates(cells, mapped)
    if "page-start" in cells and "pages" not in cells:
        cells["pages"] = "-".join(filter(None, (cells.pop("page-start"), cells.pop("page-end", ""))))
    if "author-full-names" in cells:
        cells["authors"] = re.sub(r" \(\d+\)", "", cells.pop("author-full-names"))
    if "group-authors" in cells and "authors" not in cells:
        cells["collaboration"] = cells.pop("group-authors")
    if "eid" in cells:
        cells["type"] = _VALUE_TYPES.get(cells.get("type", "").lower(), cells.get("type", ""))
    if "publication-type" in cells and "publication-type" not in mapped:
        _read_publication_type(cells)
    if "journal-book" in cells and "journal-book" not in mapped:
        _read_pubmed_source(cells)
    custom: Record = {
        f"x-{name}" if name == "eid" else name: cells.pop(name)
        for name in list(cells)
        if name not in mapped and _is_bookkeeping(name, cells)
    }
    return {**cells, "custom": custom}


def _read_serial_dates(cells: dict[str, str], mapped: dict[str, str]) -> None:
    """A spreadsheet's date is a count of days, which shows when the cell loses its format."""
    for name, cell in list(cells.items()):
        if serial := _SERIAL_DATE.fullmatch(cell):
            usual = mapped.get(name, name)
            date = _DAY_ZERO + datetime.timedelta(int(serial[1]))
            year = cells.get("year") or cells.get("publication-year") or ""
            if usual in {"date", "publication-date"} and len(year) == 4 and year != str(date.year):
                # Excel gives "MAY 28" the year in which the file was opened.
                cells[f"{name}-as-typed"] = cells.pop(name)
            elif field_kinds().get(usual) is FieldKind.DATE or (usual in field_kinds() and usual.endswith("year")):
                cells[name] = date.isoformat()


def _read_publication_type(cells: dict[str, str]) -> None:
    """Web of Science has a letter for the kind of source, and lists kinds of document: "Article; Book Chapter"."""
    kind = _WOS_TYPES.get(cells["publication-type"])
    if kind is None:
        if "type" not in cells:
            cells["type"] = cells.pop("publication-type")
        return
    del cells["publication-type"]
    if "supplement" in cells:  # the number of an issue's supplement, not a link
        cells["wos-supplement"] = cells.pop("supplement")
    if document := cells.get("type", ""):
        cells["document-type"] = document
    if "book chapter" in document.lower():
        kind = "chapter"
    elif kind == "chapter" and "proceedings" in document.lower():
        kind = "conference"
    elif kind == "chapter" and (document.lower() == "book" or "publication" not in cells):
        kind = "book"
    cells["type"] = kind


def _read_pubmed_source(cells: dict[str, str]) -> None:
    citation = cells.get("citation", "")
    is_chapter = re.search(r"(?:^|\. )In: ", citation) is not None
    cells.setdefault("booktitle" if is_chapter else "journal", cells.pop("journal-book"))
    if is_chapter:
        cells.setdefault("type", "chapter")
    else:
        for name, value in split_nlm_citation(citation).items():
            cells.setdefault(name, value)


def _is_bookkeeping(name: str, cells: dict[str, str]) -> bool:
    if name == "eid":
        return cells[name].startswith("2-s2")
    return bool(_BOOKKEEPING.match(name)) and not is_known_field(name)
