"""Reading PubMed's own format, as "Send to citation manager" saves it in an .nbib file. ERIC exports it too."""

import re
from collections.abc import Sequence

from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.records.tagged_lines import TaggedRecord, read_tagged_records
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.identifiers import is_doi_url
from coinsgen.model.urls import is_web_url

# The start of "PMID- 7" or "TI  - Tides".
_TAG_LINE = re.compile(r" {0,3}([A-Za-z]{2,4})[ \t]*[-–](?:\s|$)")
# The full stop that PubMed adds to a title, but not the one that ends an abbreviation such as "U.S.".
_FINAL_FULL_STOP = re.compile(r"(?<!\.\w)\.$")
# "1183" or "e0227"
_ARTICLE_NUMBER = re.compile(r"e?\d{1,9}")
# ERIC puts an article's number before its year: "Article 10 2019".
_NUMBER_AND_DATE = re.compile(r"Article (?P<number>\S+) (?P<date>.*\d{4})")
# The label in ERIC's "ISSN-1234-5679" or "ISBN-978-0-306-40615-7".
_NUMBER_LABEL = re.compile(r"E?IS[SB]N-")
#: The CSL type for each of ERIC's publication types, in the order in which they count if a record has several.
_ERIC_TYPES = {
    "Journal Articles": "article-journal",
    "Dissertations/Theses": "thesis",
    "Speeches/Meeting Papers": "paper-conference",
    "Books": "book",
}


def read_pubmed(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of one file in PubMed's format."""
    (document,) = documents
    reader = RecordReader(document.file, Dialect.CSL, options, diagnostics)
    entries = []
    for tags in read_tagged_records(document, _TAG_LINE, opener="PMID", other_openers=("OWN", "TI")):
        record = _eric_record(tags) if tags.get("OWN") == ["ERIC"] else _csl_record(tags)
        if entry := reader.entry(record, tags.origin):
            entries.append(entry)
    return entries


def _csl_record(tags: TaggedRecord) -> Record:
    """Return the tags that describe the work as a CSL record. Those about PubMed's handling of it are dropped."""
    title = tags.take_first("TI")
    book_title = tags.take_first("BTI")
    containing_book = book_title if title else ""
    pmid = tags.take_first("PMID")
    pages = tags.take_first("PG")
    identifiers = _article_identifiers(tags)
    # For an article without pages, the publisher's item identifier (pii) may be its number.
    pii = identifiers.get("pii", "")
    has_article_number = not pages and _ARTICLE_NUMBER.fullmatch(pii)
    publication_types = tags.take_all("PT")
    return {
        "id": f"pmid{pmid}" if pmid else "",
        "type": _csl_type(title, book_title, publication_types),
        "title": _FINAL_FULL_STOP.sub("", title or book_title),
        "container-title": containing_book or tags.take_first("JT", "TA"),
        "container-title-short": tags.take_first("TA"),
        "collection-title": tags.take_first("CTI"),
        "author": _authors(tags),
        "editor": list[Value](tags.take_all("FED") or tags.take_all("ED")),
        "issued": tags.take_first("DP"),
        "volume": tags.take_first("VI"),
        "issue": tags.take_first("IP"),
        "page": pages,
        "number": pii if has_article_number else "",
        "edition": tags.take_first("EN"),
        "publisher": tags.take_first("PB"),
        "publisher-place": tags.take_first("PL") if book_title else "",  # for an article, PL is the journal's country
        "DOI": identifiers.get("doi", ""),
        "PMID": pmid,
        "PMCID": tags.take_first("PMC"),
        "ISSN": ", ".join(tags.take_all("IS")),
        "ISBN": ", ".join(tags.take_all("ISBN")),
        "language": tags.take_first("LA"),
        "abstract": tags.take_first("AB").replace("\n", " "),
        "keyword": [keyword.lstrip("*") for keyword in tags.take_all("OT")],  # "*" marks a major topic
        "custom": {"mesh": "; ".join(tags.take_all("MH")), "publication-types": "; ".join(publication_types)},
    }


def _eric_record(tags: TaggedRecord) -> Record:
    """Return a record from ERIC, which has URLs for identifiers, and names a publisher where there is no journal."""
    urls = [url for url in (*tags.get("AID", ()), *tags.get("LID", ())) if is_web_url(url)]
    entry_type = _eric_type(tags)
    record = _csl_record(tags)
    record["type"] = entry_type
    record["DOI"] = record["DOI"] or next(filter(is_doi_url, urls), "")
    record["URL"] = next((url for url in urls if not is_doi_url(url)), "")
    for issn in tags.take_all("ISSN"):
        record["eissn" if issn.startswith("EISSN") else "ISSN"] = _NUMBER_LABEL.sub("", issn)
    record["ISBN"] = _NUMBER_LABEL.sub("", str(record["ISBN"]))
    if dated := _NUMBER_AND_DATE.fullmatch(str(record["issued"])):
        record |= {"number": dated["number"], "issued": dated["date"]}
    if entry_type != "article-journal":
        source = record.pop("container-title")
        if source != "Online Submission":  # by the author, so there is no publisher
            record["publisher"] = record["publisher"] or source
    return record


def _eric_type(tags: TaggedRecord) -> str:
    """Return the CSL type. ERIC's number starts with "EJ" for a journal's article, and "ED" for anything else."""
    stated = [name.partition(" - ")[0] for name in tags.get("PT", ())]  # "Dissertations/Theses - Masters Theses"
    number = tags.take_first("OID")
    if number.startswith("EJ"):
        return "article-journal"
    usual_type = "report" if number or stated else "article-journal"
    return next((csl_type for name, csl_type in _ERIC_TYPES.items() if name in stated), usual_type)


def _csl_type(title: str, book_title: str, publication_types: list[str]) -> str:
    if book_title and title:
        return "chapter"
    if book_title:
        return "book"
    if "Preprint" in publication_types:
        return "article"
    return "article-journal"


def _article_identifiers(tags: TaggedRecord) -> dict[str, str]:
    """Return a record's identifiers by kind: `{"doi": "10.5555/x"}` for the line "LID - 10.5555/x [doi]"."""
    identifiers = {}
    for line in tags.take_all("LID", "AID"):
        if line.endswith("]"):
            value, _, kind = line.removesuffix("]").rpartition(" [")
            identifiers[kind] = value
    return identifiers


def _authors(tags: TaggedRecord) -> list[Value]:
    """Return the people and the groups (CN) in the order of the byline, with full names (FAU) if there are any."""
    person_tag = "FAU" if "FAU" in tags else "AU"
    authors: list[Value] = []
    for tag, index in tags.order:
        if tag == person_tag:
            authors.append(tags[tag][index])
        elif tag == "CN":
            authors.append({"literal": tags[tag][index]})
    return authors
