"""Reading RIS."""

import re
from collections.abc import Sequence

from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.records.tagged_lines import Tags, read_tagged
from coinsgen.formats.ris.writer import RIS_TYPES
from coinsgen.formats.values.dates import read_date
from coinsgen.model import Diagnostics, Entry, identifiers
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES
from coinsgen.model.urls import is_web_url

# The standard has exactly two spaces before the dash. Where there are other than two, a wrapped line that
# opens like a tag ("US - based") is told from one by the tag being a usual one.
_USUAL = (
    "TY|ER|A[1-4UBDN]|T[1-3I]|J[AFO12]|PY|Y[12]|DA|VL|IS|[SE]P|SN|DO|UR|KW|N[12]|PB|CY|ID|L[1-4A]|ED|ET|BT|M[1-3]|ST"
)
_TAG_LINE = re.compile(
    rf"[ \t]*(?=[A-Z][A-Z0-9]  -|(?i:{_USUAL})[ \t]*[-–](?:\s|$)|(?:{_USUAL}) +-|TY-)(\w\w)[ \t]*[-–]"
)
_TYPES = {
    **{tag: kind for kind, tag in RIS_TYPES.items()},
    **dict.fromkeys(("EJOUR", "ABST", "INPR"), "article-journal"),
    **dict.fromkeys(("EBOOK", "EDBOOK", "SER"), "book"),
    **dict.fromkeys(("DBASE", "AGGR"), "dataset"),
    "CONF": "paper-conference",
    "ECHAP": "chapter",
    "GOVDOC": "report",
    "MPCT": "motion_picture",
    "WEB": "webpage",
}
_PLAIN = {
    "title-short": ("ST",),
    "collection-number": ("SV",),
    "volume": ("VL",),
    "issue": ("IS", "CP"),
    "publisher": ("PB",),
    "publisher-place": ("CY", "PP"),
    "DOI": ("DO", "DI"),
    "language": ("LA",),
    "abstract": ("AB", "N2"),
    "call-number": ("CN",),
    "source": ("DP",),
    "archive": ("DB",),
}
# The databases, in DB or DP, whose accession numbers are PMIDs.
_PUBMED = re.compile(r"(?i)(?:ovid )?medline|pubmed(?! central)|nlm$")
_EXPORTERS_NOTE = re.compile(r"(?i)(?:export date|cited by|times cited|total times cited|correspondence address)\b")
# EndNote fills the note of a record from PubMed with its indexing, which has the language on a line by itself.
_PUBMEDS_NOTE = re.compile(r"(?m)^(?:eng|ger|fre|spa|chi|jpn|rus|ita|por)$")


def read_ris(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    (document,) = documents
    reader = RecordReader(document.file, Dialect.CSL, options, diagnostics)
    entries = (reader.entry(_record(tags), tags.origin) for tags in read_tagged(document, _TAG_LINE, "TY", "ER"))
    return list(filter(None, entries))


def _record(tags: Tags) -> Record:
    tag = tags.first("TY").upper()
    kind = _TYPES.get(tag, "" if tag in {"", "GEN"} else tag)
    is_serial, is_part = kind in SERIAL_TYPES, kind in PART_TYPES
    record: Record = {"type": kind, "id": tags.first("ID"), "title": tags.first("TI", "T1", "CT")}
    if kind == "book":
        record["title"] = record["title"] or tags.first("BT")
        record |= {"container-title": tags.first("BT"), "collection-title": tags.first("T2", "T3")}
    else:
        names: tuple[str, ...] = (
            ("JF", "T2", "JO", "BT", "JA", "J2", "J1") if is_serial else ("BT", "T2", "C3", "JF", "JO")
        )
        record |= {"container-title": tags.first(*names), "collection-title": tags.first("T3")}
    record |= {field: tags.first(*names) for field, names in _PLAIN.items()}
    roles = {"editor": ("A2", "ED"), "collection-editor": ("A3",), "translator": ("A4",)}
    if kind == "book" and "ED" not in tags and "A3" in tags:
        roles |= {"editor": ("A3",), "collection-editor": ("A2",)}  # as EndNote and Zotero number them in a book
    authors = "editor" if tag == "EDBOOK" else "author"
    for role, names in (*roles.items(), (authors, ("AU", "A1"))):
        record[role] = [_name(name) for value in tags.every(*names) for name in value.split("\n")] or record.get(role)
    first, last = tags.first("SP"), tags.first("EP")
    is_count = not (is_serial or is_part or last) and first.isdecimal() and kind in {"book", "thesis"}
    notes = tags.every("N1")
    exporters = [note for note in notes if _EXPORTERS_NOTE.match(note) or ("\n" in note and _PUBMEDS_NOTE.search(note))]
    return record | {
        "container-title-short": tags.first("J2", "JA", "JO", "J1"),
        "number-of-pages" if is_count else "page": f"{first}-{last}" if first and last and "-" not in first else first,
        "version" if kind == "software" else "edition": "" if is_serial else tags.first("ET"),
        "genre": "" if is_serial else tags.first("M3"),
        "number": tags.first("C7" if is_serial else "M1"),
        "issued": _issued(tags.first("PY", "Y1"), tags.first("DA")) or ("in press" if tag == "INPR" else ""),
        "keyword": [word for value in tags.every("KW") for word in re.split(r"\s*[\n;]\s*", value)],
        "note": "\n".join(note for note in notes if note not in exporters),
        "comment": "; ".join(exporters),
        **_identifiers(tags, is_pubmed=any(_PUBMED.match(str(record[name])) for name in ("archive", "source"))),
        "custom": {f"ris-{tag.lower()}": "; ".join(values) for tag, values in tags.items() if any(values)},
    }


def _name(text: str) -> Value:
    return {"literal": text.removesuffix(",")} if text.endswith(",") else text


def _issued(year: str, date: str) -> str:
    """PY has the year or the whole date; DA the whole date, or only a month, or an unrelated one."""
    year, date = (_spelt(text) for text in (year, date))
    known = read_date(year).date
    if date and known.year and not known.month:
        fuller = read_date(date if re.search(r"\d{4}", date) else f"{date} {known.year}").date
        return str(fuller) if fuller.year == known.year and not fuller.text else year
    return year or date


def _spelt(text: str) -> str:
    """ "2020/05//Spring" in a form that reads as a date."""
    if parts := re.fullmatch(r"(\d{4})/(\d*)/(\d*)/?(.*)", text):
        return "-".join(filter(None, parts.groups()[:3])) if parts[2] else f"{parts[1]} {parts[4]}".strip()
    return text


def _address(tags: Tags) -> str:
    """The first value that holds an address. What else it holds is put back, to be kept as an extra field."""
    values = tags.get("UR") or tags.get("L2") or [""]
    index = next((index for index, value in enumerate(values) if not value.startswith("<Go to")), 0)
    typed = values.pop(index)
    if typed.startswith("<Go to"):
        return typed
    first, *rest = (word.rstrip(";") for word in typed.split() or [""])
    values += filter(None, [" ".join(word for word in rest if not is_web_url(word))])
    return " ".join([first, *filter(is_web_url, rest)])


def _identifiers(tags: Tags, *, is_pubmed: bool) -> Record:
    numbers = "; ".join(tags.every("SN"))
    isbns, (issns, electronic) = identifiers.find_isbns(numbers), identifiers.find_issns(numbers)
    accessions = tags.every("AN")
    pmids = [
        found
        for value in accessions
        if (is_pubmed or value.upper().startswith("PMID")) and (found := identifiers.parse_pmid(value))
    ]
    arxiv = [found for value in accessions if (found := identifiers.find_arxiv(value))]
    files = tags.every("L1")
    pdf = next((file for file in files if is_web_url(file)), "")
    return {
        "ISBN": ", ".join(isbns),
        "ISSN": ", ".join(issns),
        "eissn": electronic,
        "PMID": pmids[0] if pmids else "",
        "PMCID": tags.first("C2") if "".join(tags.get("C2", ())).startswith("PMC") else "",
        "arxiv": arxiv[0] if arxiv else "",
        "URL": _address(tags),
        "accessed": _spelt(tags.first("Y2")) if "UR" in tags and tags.get("M4") != ["Citavi"] else "",
        "pdf": pdf,
        "file": "; ".join(file for file in files if file != pdf),
        "archive_location": "" if pmids or arxiv else "; ".join(accessions),
        **({"number": numbers} if numbers and not (isbns or issns or electronic) else {}),
    }
