"""What can be seen in a printed reference without parsing it: its label, a year, a dash for authors, identifiers."""

import re
from collections.abc import Sequence

from coinsgen.formats.references.people import DITTO
from coinsgen.model import identifiers

#: "[12]", "3.", "(4)", "J7." or a bullet, before a reference.
LIST_LABEL = re.compile(
    r"\s*(?:\[[\w+ .-]{1,14}\]|\(\d{1,4}\)|[A-Z]{0,2}\d{1,3}[a-z]?[.)](?!\d)|\d{1,3}(?= [A-Z][a-z.])|[•·▪◦■●*§–-])\s*"
)
YEAR = re.compile(r"(?<![\w./–-])(?:1[5-9]|20)\d\d(?![\d/]|\.\d|[–-]\d{3})")
_MAY_IDENTIFY = re.compile(r"10\.\d{4}|[Xx][Ii][Vv]|PMID|pubmed|ISBN")
ANY_YEAR = re.compile(r"(?<!\d)(?:1[5-9]|20)\d\d(?!\d)")


def find_ditto(text: str) -> re.Match[str] | None:
    text = text[:40]
    numbering = LIST_LABEL.match(text)
    return DITTO.match(text, len(text) - len(text.lstrip())) or (numbering and DITTO.match(text, numbering.end()))


def find_identifiers(text: str, addresses: Sequence[str]) -> dict[str, str]:
    """Those in the text come first. Where links name several DOIs, none of them is surely the work's own."""
    if not _MAY_IDENTIFY.search(" ".join([text, *addresses])):
        return {}
    linked_dois = {doi.lower(): doi for address in addresses if (doi := identifiers.find_linked_doi(address))}
    pmid = re.search(r"(?:PMID:?\s*|pubmed(?:\.ncbi\.nlm\.nih\.gov)?/)(\d{4,9})", " ".join([text, *addresses]))
    isbn = re.search(r"ISBN(?:-1[03])?:?\s*([\dXx -]{10,17})", text)
    found = {
        "doi": identifiers.find_doi(text) or (next(iter(linked_dois.values())) if len(linked_dois) == 1 else ""),
        "arxiv": next(filter(None, map(identifiers.find_arxiv, (text, *addresses))), ""),
        "pmid": pmid[1] if pmid else "",
        "isbn": next(iter(identifiers.find_isbns(isbn[1])), "") if isbn else "",
    }
    return {name: value for name, value in found.items() if value}
