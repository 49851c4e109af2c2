"""Turning EndNote's generic fields into an entry. Both readers call them by their names in EndNote's XML.

A value is removed from the fields when it is used. Whatever is left is kept privately, as `endnote-NAME`.
"""

import re

from coinsgen.formats.endnote.types import csl_type
from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.records.tagged_lines import TaggedRecord
from coinsgen.formats.values.year_and_date import date_within_year
from coinsgen.model import Diagnostics, Entry, identifiers
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.text import collapse_whitespace, comparable
from coinsgen.model.urls import is_web_url

# The CSL variable for each field that means the same in every type.
_PLAIN_FIELDS = {"title": "title", "publisher": "publisher", "language": "language", "abstract": "abstract"}
# In these types, the secondary title is that of a series.
_SERIES_TYPES = frozenset({"book", "report", "software", "dataset", "map"})
# In these, the secondary authors are editors. In the rest they are producers, recipients, patent offices and so on.
_EDITED_TYPES = frozenset({"book", "chapter", "paper-conference", "entry-dictionary", "entry-encyclopedia", "document"})
# In these, `volume` and `number` hold such things as the date of access or the number of an application.
_TYPES_WITHOUT_VOLUMES = frozenset({"webpage", "post-weblog", "patent", "thesis", "software", "dataset"})
# The databases whose accession numbers are PMIDs: "NLM", "PubMed" or "Ovid MEDLINE(R)".
_PUBMED_DATABASE = re.compile(r"\b(?:nlm|medline|pubmed(?! central))\b", re.IGNORECASE)
# "2020", in a field that may also hold words.
_YEAR = re.compile(r"\d{4}")


def endnote_entry(fields: TaggedRecord, reader: RecordReader, diagnostics: Diagnostics) -> Entry | None:
    """Return the entry for one record's fields, or report why there is none."""
    if fields.keys() <= {"ref-type"}:
        diagnostics.warn("empty-entry", "this record holds nothing, and was left out; delete it", fields.origin)
        return None
    return reader.entry(_csl_record(fields), fields.origin)


def _csl_record(fields: TaggedRecord) -> Record:
    type_name = collapse_whitespace(fields.take_first("ref-type"))
    entry_type = csl_type(type_name) if type_name else _implied_type(fields)
    record: Record = {"type": entry_type}
    record |= {variable: fields.take_first(name) for name, variable in _PLAIN_FIELDS.items()}
    short_title = fields.take_first("short-title")
    record["title-short"] = "" if comparable(short_title) == comparable(str(record["title"])) else short_title
    record |= _people(fields, entry_type, is_edited_book=type_name.lower() == "edited book")
    record |= _journal(fields) if entry_type in SERIAL_TYPES else _containers(fields, entry_type)
    record |= _numbers(fields, entry_type)
    record |= _standard_numbers(fields, entry_type)
    record |= _identifiers(fields)
    record |= _links(fields)
    record["issued"] = date_within_year(fields.take_first("year"), fields.take_first("date"))
    record["keyword"] = [word for value in fields.take_all("keyword") for word in re.split(r"[\n;]", value)]
    record["custom"] = {f"endnote-{name}": "; ".join(values) for name, values in fields.items() if values}
    return record


def _implied_type(fields: TaggedRecord) -> str:
    """Return the type of a record that states none, by Refer's rules."""
    if "full-title" in fields:
        return "article-journal"
    if "secondary-title" in fields:
        return "chapter"
    return "book" if "publisher" in fields else "document"


def _people(fields: TaggedRecord, entry_type: str, *, is_edited_book: bool) -> Record:
    """Return the names in each role."""
    people: Record = {"editor" if is_edited_book else "author": _names(fields, "authors")}
    if entry_type not in _EDITED_TYPES:
        return people
    # In a book, EndNote's secondary authors edit the series. Programs that know no series put the editors there.
    has_series_editors = "tertiary-authors" in fields or ("secondary-title" in fields and "full-title" not in fields)
    editors, series_editors = _names(fields, "secondary-authors"), _names(fields, "tertiary-authors")
    is_book_in_series = entry_type == "book" and (has_series_editors or bool(people.get("editor")))
    if is_book_in_series or (entry_type == "paper-conference" and not editors and "secondary-title" not in fields):
        editors, series_editors = series_editors, editors
    people["editor"] = people.get("editor") or editors
    people["collection-editor"] = series_editors
    if entry_type != "paper-conference":  # there they are sponsors
        people["translator"] = _names(fields, "subsidiary-authors")
    return people


def _names(fields: TaggedRecord, role: str) -> list[Value]:
    """Return the names in a role. EndNote marks an organisation with a final comma, or by doubling one in its name."""
    names: list[Value] = []
    for value in fields.take_all(role):
        for name in filter(None, map(collapse_whitespace, value.split("\n"))):
            is_organisation = ",," in name or (name.endswith(",") and name.count(",") == 1)
            name = name.removesuffix(",")
            names.append({"literal": name.replace(",,", ",").rstrip(",")} if is_organisation else name)
    return names


def _journal(fields: TaggedRecord) -> Record:
    """Return a journal's name and abbreviation. In a record from PubMed, each stands in the other's field."""
    name = fields.take_first("secondary-title", "full-title")
    others = list(filter(None, map(fields.take_first, ("full-title", "alt-title", "abbr-1"))))
    name = name or next(iter(others), "")
    full_name = next((other for other in others if _abbreviates(name, other)), name)
    abbreviation = next((other for other in (name, *others) if _abbreviates(other, full_name)), "")
    return {"container-title": full_name, "container-title-short": abbreviation}


def _abbreviates(short: str, full: str) -> bool:
    """Tell whether a text leaves out some letters of another, as "J. Brine" does of "Journal of Brine"."""
    letters, all_letters = comparable(short).replace(" ", ""), comparable(full).replace(" ", "")
    remaining = iter(all_letters)
    return 0 < len(letters) < len(all_letters) and all(letter in remaining for letter in letters)


def _containers(fields: TaggedRecord, entry_type: str) -> Record:
    """Return the book, series or conference that a work other than an article belongs to, and its place."""
    record: Record = {"publisher-place": fields.take_first("pub-location")}
    if entry_type in {"thesis", "patent"}:  # their secondary title is a department, or a gazette
        return record
    secondary = fields.take_first("secondary-title", "full-title")
    tertiary = fields.take_first("tertiary-title")
    if entry_type in _SERIES_TYPES:
        return record | {"collection-title": secondary or tertiary}
    if entry_type == "paper-conference":
        if place := fields.take_first("custom1"):
            record = {"event-place": record["publisher-place"], "publisher-place": place}
        if proceedings := fields.take_first("custom3"):
            record["event-title"] = "" if secondary == proceedings else secondary
            secondary = proceedings
    if not secondary:  # the ACL Anthology, for one, gives the proceedings as the series
        secondary, tertiary = tertiary, ""
    return record | {"container-title": secondary, "collection-title": tertiary}


def _numbers(fields: TaggedRecord, entry_type: str) -> Record:
    """Return the volume, issue, pages, edition and genre."""
    pages = fields.take_first("pages")
    is_count = entry_type in {"book", "thesis", "report"} and pages.isdecimal()
    record: Record = {"number-of-pages" if is_count else "page": pages}
    if entry_type not in _TYPES_WITHOUT_VOLUMES:
        record["volume"] = fields.take_first("volume")
    if entry_type in SERIAL_TYPES:  # an article's `edition` is the date on which it went online
        return record | {"issue": fields.take_first("issue", "number"), "number": fields.take_first("custom7")}
    record["version" if entry_type in {"software", "dataset"} else "edition"] = fields.take_first("edition")
    if entry_type == "thesis":
        record["genre"] = fields.take_first("work-type", "volume")  # its `volume` is the degree
    elif entry_type in {"report", "manuscript", "speech"}:
        record["genre"] = fields.take_first("work-type")
    if entry_type in {"book", "chapter"}:
        record["collection-number"] = fields.take_first("number")
    elif entry_type in {"paper-conference", "document"}:
        record["issue"] = fields.take_first("issue", "number")
    elif entry_type in {"report", "standard"}:
        record["number"] = fields.take_first("number", "issue", "report-id")
    return record


def _standard_numbers(fields: TaggedRecord, entry_type: str) -> Record:
    """Return what the field `isbn` holds: ISBNs, ISSNs, or the number of a report or patent."""
    text = "; ".join(fields.get("isbn", ()))
    isbns = identifiers.find_isbns(text)
    issns, electronic_issn = identifiers.find_issns(text)
    has_standard_number = bool(isbns or issns or electronic_issn)
    if text and (entry_type == "patent" or (entry_type in {"report", "standard"} and not has_standard_number)):
        return {"number": fields.take_first("isbn")}
    if has_standard_number:
        del fields["isbn"]
    return {"ISBN": ", ".join(isbns), "ISSN": ", ".join(issns), "eissn": electronic_issn}


def _identifiers(fields: TaggedRecord) -> Record:
    """Return the DOI, PMID, PMCID and arXiv id, from fields that may also hold a database's own numbers."""
    record: Record = {"DOI": identifiers.find_doi(" ".join(fields.get("electronic-resource-num", ())))}
    if record["DOI"]:
        del fields["electronic-resource-num"]
    if "".join(fields.get("custom2", ())).startswith("PMC"):
        record["PMCID"] = fields.take_first("custom2")
    accession = " ".join(fields.get("accession-num", ()))
    databases = " ".join([*fields.get("remote-database-name", ()), *fields.get("remote-database-provider", ())])
    has_pubmed_link = any("pubmed" in url and accession in url for url in fields.get("url", ()))
    if has_pubmed_link or _PUBMED_DATABASE.search(databases) or accession.upper().startswith("PMID"):
        record["PMID"] = identifiers.parse_pmid(accession)
    record["arxiv"] = identifiers.find_arxiv(accession)
    return record


def _links(fields: TaggedRecord) -> Record:
    """Return the URLs and any PDF that are on the web. "<Go to ISI>://..." and attached files stay private."""
    urls = [word for value in fields.get("url", ()) for word in value.split() if _is_address(word)]
    fields["url"] = [value for value in fields.get("url", ()) if not _is_address(value)]
    record: Record = {"URL": " ".join(urls), "pdf": next(filter(is_web_url, fields.get("pdf-url", ())), "")}
    if urls and _YEAR.search("".join(fields.get("access-date", ()))):
        record["accessed"] = date_within_year("", fields.take_first("access-date"))
    return record


def _is_address(text: str) -> bool:
    return is_web_url(text) or text.startswith("www.")
