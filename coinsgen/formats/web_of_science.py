"""Reading Web of Science's plain text, as it is saved in savedrecs.txt or a .ciw file.

A value is removed from a record's tags when it is used. Whatever is left is kept privately, as `wos-TAG`.
"""

import re
from collections.abc import Sequence

from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.records.tagged_lines import TaggedRecord, read_tagged_records
from coinsgen.formats.values.capitals import surname_with_ordinary_case, with_ordinary_case
from coinsgen.formats.values.year_and_date import date_within_year
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.text import collapse_whitespace, fold
from coinsgen.utils.decoding import with_ordinary_spaces

# The start of "TI Tides". A line that continues a value is indented.
_TAG_LINE = re.compile(r"([A-Z][A-Z\d])(?:\s|$)")
# A line about the file, which may be several joined into one: "FN Clarivate Analytics Web of Science", "VR 1.0", "EF".
_FILE_LINE = re.compile(r"^(?:(?:EF)?FN .*|VR \d.*|EF[ \t]*)$", re.MULTILINE)
_END_OF_RECORD = re.compile(r"^ER\s", re.MULTILINE)
# The CSL variable for each tag whose value is used as it is.
_PLAIN_TAGS = {
    "VL": "volume",
    "IS": "issue",
    "AR": "number",
    "DI": "DOI",
    "PM": "PMID",
    "SN": "ISSN",
    "EI": "eissn",
    "BN": "ISBN",
    "LA": "language",
    "AB": "abstract",
}
# The same for those whose value may be in capitals.
_CAPITALISED_TAGS = {"TI": "title", "SO": "container-title", "SE": "collection-title", "PU": "publisher"}
# The type for a word in a record's document type (DT). The first that is found counts.
_DOCUMENT_TYPES = {
    "preprint": "article",
    "dissertation": "thesis",
    "data set": "dataset",
    "software": "software",
    "book chapter": "chapter",
}
# Initials without stops: "MJ".
_INITIALS = re.compile(r"[A-Z]{1,4}")


def read_web_of_science(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of one file in Web of Science's plain text."""
    (document,) = documents
    reader = RecordReader(document.file, Dialect.CSL, options, diagnostics)
    text = _FILE_LINE.sub("", with_ordinary_spaces(document.text)) + "\n"
    records = list(read_tagged_records(Document(text, document.file), _TAG_LINE, opener="PT", closer="ER"))
    if records and _is_cut_off(text, has_header=document.text.lstrip().startswith("FN")):
        message = "this record is cut off before its line ER, and was left out; export the file again"
        diagnostics.error("broken-entry", message, records.pop().origin)
    entries = []
    for tags in records:
        if tags.keys() <= {"PT"}:
            diagnostics.warn("empty-entry", "this record holds nothing, and was left out; delete it", tags.origin)
            continue
        if "".join(tags.get("TI", ())).isupper() and diagnostics.is_first_report("changed-case", "", document.file):
            message = "this title and any like it were in capitals, and were put in title case; check abbreviations"
            diagnostics.note("changed-case", message, tags.origin)
        if entry := reader.entry(_csl_record(tags), tags.origin):
            entries.append(entry)
    return entries


def _is_cut_off(text: str, *, has_header: bool) -> bool:
    """Tell whether the last record lacks the line ER, in a file that would have it."""
    last_record = text[text.rfind("\nPT") + 1 :]
    return not _END_OF_RECORD.search(last_record) and (has_header or bool(_END_OF_RECORD.search(text)))


def _csl_record(tags: TaggedRecord) -> Record:
    """Return the tags that describe the work as a CSL record."""
    tags.pop("CR", None)  # the works that this one cites, which can be thousands of lines
    entry_type = _csl_type(tags)
    record: Record = {variable: _take(tags, tag) for tag, variable in _PLAIN_TAGS.items()}
    record |= {"type": entry_type, "container-title-short": _take(tags, "JI")}
    for tag, variable in _CAPITALISED_TAGS.items():
        examples = record["abstract"] if tag == "TI" else record["container-title-short"]
        record[variable] = with_ordinary_case(_take(tags, tag), str(examples))
    record |= _people(tags, entry_type)
    record["issued"] = _issued(tags)
    record["keyword"] = list[Value](_take(tags, "DE").split(";"))
    first_page, last_page = _take(tags, "BP"), _take(tags, "EP")
    # A last page of "+" says that the work goes on in another part of the issue.
    record["page"] = first_page if last_page in {"", "+", "&", first_page} else f"{first_page}-{last_page}"
    if entry_type != "article-journal":
        record["publisher-place"] = with_ordinary_case(_take(tags, "PI"))
    if entry_type == "paper-conference":
        record["event-title"] = with_ordinary_case(_take(tags, "CT"))
        record["event-place"] = _take(tags, "CL")
    elif entry_type == "book":
        source = record.pop("container-title")  # a book is its own source
        record |= {"title": record["title"] or source, "page": ""}
    elif entry_type == "patent":
        record["number"] = _take(tags, "PN").partition(";")[0]
    housekeeping: Record = {f"wos-{tag.lower()}": "; ".join(values) for tag, values in tags.items() if any(values)}
    if "wos-ut" in housekeeping:
        housekeeping["wos-id"] = housekeeping.pop("wos-ut")
    return record | {"custom": housekeeping}


def _take(tags: TaggedRecord, tag: str) -> str:
    return collapse_whitespace(tags.take_first(tag))


def _csl_type(tags: TaggedRecord) -> str:
    """Return a work's type from the letter for its kind of source (PT) and its document type (DT)."""
    letter, document_type = _take(tags, "PT"), " ".join(tags.get("DT", ())).lower()
    if named := next((csl_type for word, csl_type in _DOCUMENT_TYPES.items() if word in document_type), ""):
        return named
    if letter == "P":
        return "patent"
    if letter not in {"B", "S", "C"}:
        return "article-journal"
    if letter == "C" or "proceedings" in document_type or "CT" in tags:
        return "paper-conference"
    return "book" if document_type == "book" or "SO" not in tags or "TI" not in tags else "chapter"


def _issued(tags: TaggedRecord) -> str:
    """Return the date of publication, or that of early access for a work that has no issue yet."""
    return date_within_year(_take(tags, "PY"), _take(tags, "PD")) if "PY" in tags else _take(tags, "EA")


def _people(tags: TaggedRecord, entry_type: str) -> Record:
    """Return the authors, with their full names (AF) if there are any, the groups (CA) and the editors (BE)."""
    short_names, full_names = _lines(tags, "AU"), _lines(tags, "AF")
    if len(short_names) == len(full_names):
        full_names = list(map(_with_accents, full_names, short_names))
    people = full_names or short_names
    if entry_type == "book" and not people:
        people = _lines(tags, "BF") or _lines(tags, "BA")
    groups: list[Value] = [{"literal": name} for name in _lines(tags, "CA")]
    return {"author": [*map(_name, people), *groups], "editor": list(map(_name, _lines(tags, "BE")))}


def _lines(tags: TaggedRecord, tag: str) -> list[str]:
    """Remove and return the names under a tag, which has one on each line."""
    names = (name.strip() for value in tags.take_all(tag) for name in re.split("[\n;]", value))
    return [name for name in names if name and name != "[Anonymous]"]


def _with_accents(full_name: str, short_name: str) -> str:
    """Return the full name with the short name's surname, if only that one has its accents."""
    surname, comma, rest = full_name.partition(",")
    accented = short_name.partition(",")[0]
    return (
        accented + comma + rest
        if surname.isascii() and not accented.isascii() and fold(accented) == fold(surname)
        else full_name
    )


def _name(text: str) -> Value:
    """Return a name in its usual form: "Quill, M. J." for "QUILL, MJ"."""
    surname, *rest = (part.strip() for part in text.split(","))
    if not rest:
        return text
    given, *suffixes = rest
    if _INITIALS.fullmatch(given):
        given = " ".join(f"{letter}." for letter in given)
    elif text.isupper():
        given = given.title()
    return ", ".join([surname_with_ordinary_case(surname), *suffixes, given])
