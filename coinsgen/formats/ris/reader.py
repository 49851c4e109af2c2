"""Reading RIS.

Each record's tags are turned into CSL's variables. A value is removed from the tags when it is used, so whatever is
left at the end can be kept as an extra field named `ris-XX`, which is private unless `fields` renames it.
"""

import re
from collections.abc import Sequence

from coinsgen.formats.fields import FIELDS, Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.records.tagged_lines import TaggedRecord, read_tagged_records
from coinsgen.formats.ris.exporters import OVID_TRAILERS, standardize_tags, take_special_issue
from coinsgen.formats.ris.types import CSL_TYPES
from coinsgen.formats.values.dates import read_date
from coinsgen.formats.values.housekeeping import is_in_archive, report_withheld, split_exported_note
from coinsgen.model import Diagnostics, Entry, identifiers
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.urls import is_web_url

_COMMON_TAGS = (
    "TY|ER|A[1-4UBDN]|T[1-3I]|J[AFO12]|PY|Y[12]|DA|VL|IS|[SE]P|SN|DO|UR|KW|N[12]|PB|CY|ID|L[1-4A]|ED|ET|BT|M[1-3]|ST"
)
# The start of a line such as "AU  - Quill, Mara". Irregular spacing is allowed only after a common tag, or a wrapped
# line that opens with "US - based" would be taken for one.
_TAG_LINE = re.compile(
    rf"""[ \t]*
    (?= [A-Z][A-Z0-9]\ \ -                        # any tag, with the standard two spaces
      | (?i:{_COMMON_TAGS})[ \t]*[-–](?:\s|$)     # "au- Quill"
      | (?:{_COMMON_TAGS})\ +-                    # "AU -Quill"
      | TY-                                       # "TY-JOUR"
    )
    (\w\w)[ \t]*[-–]""",
    re.VERBOSE,
)
# RIS's own form of a date: "2020/05/17/" or "2020///Spring".
_RIS_DATE = re.compile(r"(?P<year>\d{4})/(?P<month>\d*)/(?P<day>\d*)/?(?P<other>.*)")
# The databases whose accession numbers are PMIDs, such as "Ovid MEDLINE(R)".
_PUBMED_DATABASE = re.compile(r"(?:ovid )?medline|pubmed(?! central)|nlm$", re.IGNORECASE)
# EndNote writes "<Go to ISI>://WOS:000123" in place of a URL.
_ENDNOTE_PSEUDO_URL = "<Go to"


def read_ris(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Read the records of one RIS file."""
    (document,) = documents
    reader = RecordReader(document.file, Dialect.CSL, options, diagnostics)
    entries = []
    for tags in read_tagged_records(document, _TAG_LINE, "TY", "ER", trailers=OVID_TRAILERS):
        record = _to_csl(tags)
        if options.public and record["comment"]:
            report_withheld("part of the note", tags.origin, diagnostics)
        if entry := reader.entry(record, tags.origin):
            entries.append(entry)
    return entries


def _to_csl(tags: TaggedRecord) -> Record:
    """Return one RIS record with CSL's names for its fields."""
    ris_type = tags.take_first("TY").upper()
    entry_type = CSL_TYPES.get(ris_type, ris_type)  # an unknown type stays, so that it is reported
    is_from_pubmed = any(_PUBMED_DATABASE.match(name) for tag in ("DB", "DP") for name in tags.get(tag, ()))
    set_aside = standardize_tags(tags, entry_type, is_from_pubmed=is_from_pubmed)
    record: Record = {"type": entry_type, "id": tags.take_first("ID")}
    record |= _titles(tags, entry_type)
    record |= {field.names.split()[0]: tags.take_first(*field.ris.split()) for field in FIELDS if field.ris}
    record |= _people(tags, entry_type, is_edited_book=ris_type == "EDBOOK")
    record |= _pages(tags, entry_type)
    record |= _details(tags, entry_type)
    record["issued"] = _issued(tags.take_first("PY", "Y1"), tags.take_first("DA"))
    if ris_type == "INPR" and not record["issued"]:
        record["issued"] = "in press"
    record["keyword"] = [word for value in tags.take_all("KW") for word in re.split(r"\s*[\n;]\s*", value)]
    record |= _notes(tags)
    record |= _links(tags)
    record |= _accession_numbers(tags, is_from_pubmed=is_from_pubmed)
    record |= _place_in_archive(tags, entry_type)
    record |= _standard_numbers(tags)
    for tag, value in set_aside:
        tags.add(tag, value)
    record |= {f"ris-{tag.lower()}": "; ".join(filter(None, values)) for tag, values in tags.items() if any(values)}
    return record


def _titles(tags: TaggedRecord, entry_type: str) -> Record:
    """Return the titles of the work, of its journal or book, and of its series."""
    special_issue = take_special_issue(tags) if entry_type in SERIAL_TYPES else ""
    titles: Record = {"title": tags.take_first("TI", "T1", "CT")}
    if entry_type == "book":
        titles["title"] = titles["title"] or tags.take_first("BT")
        titles["container-title"] = tags.take_first("BT")
        titles["collection-title"] = tags.take_first("T2", "T3")
    elif entry_type in SERIAL_TYPES:
        titles["issue-title"] = special_issue
        titles["container-title"] = tags.take_first("JF", "T2", "JO", "BT", "JA", "J2", "J1")
        titles["collection-title"] = tags.take_first("T3")
    else:
        titles["container-title"] = tags.take_first("BT", "T2", "C3", "JF", "JO")
        titles["collection-title"] = tags.take_first("T3")
    titles["container-title-short"] = tags.take_first("J2", "JA", "JO", "J1")
    return titles


def _people(tags: TaggedRecord, entry_type: str, *, is_edited_book: bool) -> Record:
    """Return the names in each role. In an edited book, the tags of the authors hold the editors."""
    editor_tags, series_editor_tags = ["A2", "ED"], ["A3"]
    if entry_type == "book" and "ED" not in tags and "A3" in tags:
        editor_tags, series_editor_tags = ["A3"], ["A2"]  # as EndNote and Zotero number them in a book
    people: Record = {
        "editor": _names(tags, *editor_tags),
        "collection-editor": _names(tags, *series_editor_tags),
        "translator": _names(tags, "A4"),
    }
    if authors := _names(tags, "AU", "A1"):
        people["editor" if is_edited_book else "author"] = authors
    return people


def _names(tags: TaggedRecord, *name_tags: str) -> list[Value]:
    """Return the names under these tags. A final comma is how EndNote marks the name of an organisation."""
    lines = [line for value in tags.take_all(*name_tags) for line in value.split("\n")]
    return [{"literal": line.removesuffix(",")} if line.endswith(",") else line for line in lines]


def _pages(tags: TaggedRecord, entry_type: str) -> Record:
    """Return the page range, or the number of pages of a book or thesis, which also stands in `SP`."""
    first, last = tags.take_first("SP"), tags.take_first("EP")
    if entry_type in {"book", "thesis"} and first.isdecimal() and not last:
        return {"number-of-pages": first}
    if first and last and "-" not in first:
        return {"page": f"{first}-{last}"}
    return {"page": first}


def _details(tags: TaggedRecord, entry_type: str) -> Record:
    """Return the edition, genre and number. In an article's record, databases use `ET` and `M3` for other things."""
    if entry_type in SERIAL_TYPES:
        return {"number": tags.take_first("C7")}
    edition_field = "version" if entry_type == "software" else "edition"
    return {edition_field: tags.take_first("ET"), "genre": tags.take_first("M3"), "number": tags.take_first("M1")}


def _issued(year_tag: str, date_tag: str) -> str:
    """Return the date of publication from `PY` and `DA`.

    `PY` has the year or the whole date. `DA` may have the whole date, only a month, or an unrelated date, so it is
    used only where it agrees with the year.
    """
    year_text, date_text = _readable_date(year_tag), _readable_date(date_tag)
    known = read_date(year_text).date
    if not date_text or not known.year or known.month:
        return year_text or date_text
    if not re.search(r"\d{4}", date_text):
        date_text = f"{date_text} {known.year}"
    fuller = read_date(date_text).date
    return str(fuller) if fuller.year == known.year and not fuller.text else year_text


def _readable_date(text: str) -> str:
    """Turn "2020/05/17/" into "2020-05-17" and "2020///Spring" into "2020 Spring". Other text stays as it is."""
    date = _RIS_DATE.fullmatch(text)
    if date is None:
        return text
    if date["month"]:
        return "-".join(filter(None, date.group("year", "month", "day")))
    return f"{date['year']} {date['other']}".strip()


def _notes(tags: TaggedRecord) -> Record:
    """Return the user's notes as `note`, and those that a database added as `comment`, which is private."""
    own_notes, database_notes = [], []
    for note in tags.take_all("N1"):
        own_note, database_note = split_exported_note(note)
        own_notes.append(own_note)
        database_notes.append(database_note)
    return {"note": "\n".join(filter(None, own_notes)), "comment": "; ".join(filter(None, database_notes))}


def _links(tags: TaggedRecord) -> Record:
    """Return the URL with its date of access, a PDF on the web, and any other attached files."""
    links: Record = {"URL": _take_url(tags)}
    if "UR" in tags and tags.get("M4") != ["Citavi"]:  # Citavi's Y2 is not a date of access
        links["accessed"] = _readable_date(tags.take_first("Y2"))
    files = tags.take_all("L1")
    pdf = next((file for file in files if is_web_url(file)), "")
    return links | {"pdf": pdf, "file": "; ".join(file for file in files if file != pdf)}


def _take_url(tags: TaggedRecord) -> str:
    """Return the URLs of the first value that has any. Other words in it are put back, to become an extra field."""
    values = tags.get("UR") or tags.get("L2") or [""]
    position = next((index for index, value in enumerate(values) if not value.startswith(_ENDNOTE_PSEUDO_URL)), 0)
    text = values.pop(position)
    if text.startswith(_ENDNOTE_PSEUDO_URL):
        return text
    first, *rest = (word.rstrip(";") for word in text.split() or [""])
    if other_words := " ".join(word for word in rest if not is_web_url(word)):
        values.append(other_words)
    return " ".join([first, *filter(is_web_url, rest)])


def _accession_numbers(tags: TaggedRecord, *, is_from_pubmed: bool) -> Record:
    """Return the PMID, PMCID and arXiv id. Other accession numbers are left in the record."""
    accessions = tags.get("AN", [])
    pmid = arxiv = ""
    for accession in accessions:
        if is_from_pubmed or accession.upper().startswith("PMID"):
            pmid = pmid or identifiers.parse_pmid(accession)
        arxiv = arxiv or identifiers.find_arxiv(accession)
    numbers: Record = {"PMID": pmid, "arxiv": arxiv}
    if "".join(tags.get("C2", ())).startswith("PMC"):
        numbers["PMCID"] = tags.take_first("C2")
    if pmid or arxiv:
        del tags["AN"]
    return numbers


def _place_in_archive(tags: TaggedRecord, entry_type: str) -> Record:
    """Return where an archive keeps the work. Databases use the same tags for their own names and numbers."""
    if is_in_archive(entry_type, " ".join(tags.get("DB", ()))):
        location = "; ".join(tags.take_all("AN"))
        return {"archive": tags.take_first("DB"), "archive_location": location, "call-number": tags.take_first("CN")}
    if entry_type == "thesis":  # styles name the database that published it
        return {"archive": tags.take_first("DB")}
    return {}


def _standard_numbers(tags: TaggedRecord) -> Record:
    """Return the ISBNs and ISSNs in `SN`. If it holds neither, it is the number of a report or patent."""
    text = "; ".join(tags.take_all("SN"))
    isbns = identifiers.find_isbns(text)
    issns, electronic_issn = identifiers.find_issns(text)
    if text and not (isbns or issns or electronic_issn):
        return {"number": text}
    return {"ISBN": ", ".join(isbns), "ISSN": ", ".join(issns), "eissn": electronic_issn}
