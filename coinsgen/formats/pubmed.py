"""Reading PubMed's own format, as "Send to citation manager" saves it in an .nbib file."""

import re
from collections.abc import Sequence

from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.records.tagged_lines import Tags, read_tagged
from coinsgen.model import Diagnostics, Entry

_TAG_LINE = re.compile(r" {0,3}([A-Za-z]{2,4})[ \t]*[-–](?:\s|$)")


def read_pubmed(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    (document,) = documents
    reader = RecordReader(document.file, Dialect.CSL, options, diagnostics)
    entries = (reader.entry(_record(tags), tags.origin) for tags in read_tagged(document, _TAG_LINE, "PMID"))
    return list(filter(None, entries))


def _record(tags: Tags) -> Record:
    """Only what describes the work. The rest is the library's own record of indexing it."""
    title, book = tags.first("TI"), tags.first("BTI")
    if book:
        kind = "chapter" if title else "book"
    else:
        kind = "article" if "Preprint" in tags.get("PT", ()) else "article-journal"
    located = {mark: value for item in tags.every("LID", "AID") for value, _, mark in [item.rpartition(" [")]}
    pages, pmid, issns = tags.first("PG"), tags.first("PMID"), tags.every("IS")
    return {
        "id": pmid and f"pmid{pmid}",
        "type": kind,
        "title": re.sub(r"(?<!\.\w)\.$", "", title or book),
        "container-title": (book if title else "") or tags.first("JT", "TA"),
        "container-title-short": tags.first("TA"),
        "collection-title": tags.first("CTI"),
        "author": _people(tags, "FAU" if "FAU" in tags else "AU"),
        "editor": list[Value](tags.every("FED") or tags.every("ED")),
        "issued": tags.first("DP"),
        "volume": tags.first("VI"),
        "issue": tags.first("IP"),
        "page": pages,
        "number": located.get("pii]", "") if not pages and re.fullmatch(r"e?\d{1,9}", located.get("pii]", "")) else "",
        "edition": tags.first("EN"),
        "publisher": tags.first("PB"),
        "publisher-place": tags.first("PL") if book else "",
        "DOI": located.get("doi]", ""),
        "PMID": pmid,
        "PMCID": tags.first("PMC"),
        "ISSN": ", ".join(issns),
        "ISBN": ", ".join(tags.every("ISBN")),
        "language": tags.first("LA"),
        "abstract": tags.first("AB").replace("\n", " "),
        "keyword": [word.lstrip("*") for word in tags.every("OT")],
        "custom": {"mesh": "; ".join(tags.every("MH")), "publication-types": "; ".join(tags.every("PT"))},
    }


def _people(tags: Tags, tag: str) -> list[Value]:
    """People and groups, in the order of the byline."""
    return [
        {"literal": tags[name][index]} if name == "CN" else tags[name][index]
        for name, index in tags.order
        if name in {tag, "CN"}
    ]
