"""Reading PubMed's own format, as "Send to citation manager" saves it in an .nbib file."""

import re
from collections.abc import Sequence

from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.records.tagged_lines import TaggedRecord, read_tagged_records
from coinsgen.model import Diagnostics, Entry

# The start of "PMID- 7" or "TI  - Tides".
_TAG_LINE = re.compile(r" {0,3}([A-Za-z]{2,4})[ \t]*[-–](?:\s|$)")
# The full stop that PubMed adds to a title, but not the one that ends an abbreviation such as "U.S.".
_FINAL_FULL_STOP = re.compile(r"(?<!\.\w)\.$")
# "1183" or "e0227"
_ARTICLE_NUMBER = re.compile(r"e?\d{1,9}")


def read_pubmed(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of one file in PubMed's format."""
    (document,) = documents
    reader = RecordReader(document.file, Dialect.CSL, options, diagnostics)
    entries = []
    for tags in read_tagged_records(document, _TAG_LINE, opener="PMID"):
        if entry := reader.entry(_csl_record(tags), tags.origin):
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
