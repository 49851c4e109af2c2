"""Recognising DOIs, ISBNs and their kin, bare or inside an address."""

import re
from functools import lru_cache
from urllib.parse import quote, unquote

from msgspec import Struct

from coinsgen.model.checksums import is_isbn

_DOI = re.compile(r"10\.\d{4,9}(?:\.\d+)*/\S+")
_DOI_URL = re.compile(r"(?:https?://)?(?:dx\.|www\.)?doi\.org/", re.IGNORECASE)
_PUBLISHER_DOI_URL = re.compile(r"/(?:doi(?:/[a-z]+)?|article|chapter|book|content)/10\.\d{4,9}/")
_PUBLISHER_ENDING = re.compile(r"(?:(?<=\d)v\d+)?(?:[./](?:full|abstract|pdf|meta|short))*/?$")
_ARXIV_ID = r"(\d{2}(?:0[1-9]|1[0-2])\.\d{4,5}(?!\d)(?:v\d+)?|[a-z-]+(?:\.[A-Z]{2})?/\d{7}(?:v\d+)?)"
_BARE_ARXIV = re.compile(rf"{_ARXIV_ID}(?:\s*\[[\w.-]+\])?")
_NAMED_ARXIV = re.compile(rf"(?i:arxiv(?:\.org/(?:abs|pdf|html)/|[:.\s]\s*)|^abs/){_ARXIV_ID}")
_ARXIV_VERSION = re.compile(r"v\d+$")
_PMID = re.compile(
    r"(?:pmid:?\s*|https?://(?:pubmed\.ncbi\.nlm\.nih\.gov|www\.ncbi\.nlm\.nih\.gov/pubmed)/)?(\d{1,9})/?",
    re.IGNORECASE,
)
_PMCID = re.compile(r"(?:^|PMC)(\d{1,9})\b", re.IGNORECASE)
_ISBN = re.compile(r"(?<![\dX-])(?:97[89][- ]?)?(?:\d[- ]?){9}[\dX](?![\dX-])", re.IGNORECASE)
_ISSN = re.compile(r"(?<![\d-])(\d{4})[- ]?(\d{3}[\dX])(?![\d-])(\s*\(?(?:electronic|online|e\b))?", re.IGNORECASE)
_DASHES = str.maketrans("‐‑‒–—−", "------")
_CLOSERS = {")": "(", "]": "[", "}": "{", ">": "<"}


def find_doi(text: str) -> str:
    """The first DOI in the text, without the punctuation that follows it; else empty."""
    found = _DOI.search(unquote(text) if "%" in text and "://" in text else text)
    if found is None:
        return ""
    doi = found[0][:300]
    while doi[-1] in ".,;:\"'”’" or (doi[-1] in _CLOSERS and doi.count(doi[-1]) > doi.count(_CLOSERS[doi[-1]])):
        doi = doi[:-1]
    return doi if _DOI.fullmatch(doi) else ""


def find_linked_doi(address: str) -> str:
    """The DOI in a link to doi.org or to a publisher's page for it, without what the publisher adds."""
    path = address.partition("#")[0].partition("?")[0]
    if not is_doi_url(path) and not _PUBLISHER_DOI_URL.search(path):
        return ""
    return find_doi(path if is_doi_url(path) else _PUBLISHER_ENDING.sub("", path))


def is_doi_url(address: str) -> bool:
    return _DOI_URL.match(address) is not None


def find_arxiv(text: str, *, bare: bool = False) -> str:
    """An identifier that the text marks as arXiv's; with `bare`, also one that stands alone."""
    found = (bare and _BARE_ARXIV.fullmatch(text)) or _NAMED_ARXIV.search(text)
    return found[1] if found else ""


def unversioned(arxiv: str) -> str:
    return _ARXIV_VERSION.sub("", arxiv)


def parse_pmid(text: str) -> str:
    found = _PMID.fullmatch(text)
    return found[1] if found else ""


def parse_pmcid(text: str) -> str:
    found = _PMCID.search(text)
    return f"PMC{found[1]}" if found else ""


def find_isbns(text: str) -> tuple[str, ...]:
    """Everything shaped like an ISBN, hyphenated as typed."""
    found = _ISBN.findall(text.translate(_DASHES))
    return tuple(dict.fromkeys(isbn.upper().replace(" ", "-") for isbn in found))


def isbn_core(isbn: str) -> str:
    """What the ten- and thirteen-digit forms share."""
    return re.sub(r"\W", "", isbn)[-10:-1]


@lru_cache(maxsize=4096)
def find_issns(text: str) -> tuple[tuple[str, ...], str]:
    """The hyphenated ISSNs in the text, and apart from them the one labelled as electronic."""
    issns: dict[str, None] = {}
    electronic = ""
    for head, tail, label in _ISSN.findall(text.translate(_DASHES)):
        issn = f"{head}-{tail.upper()}"
        if label and not electronic:
            electronic = issn
        else:
            issns[issn] = None
    return tuple(issns), electronic


class Identifier(Struct, frozen=True):
    """A DOI, PMID, arXiv id or ISBN, in the one spelling that it is looked up and stored by."""

    kind: str
    value: str

    @classmethod
    def of(cls, kind: str, value: str) -> "Identifier":
        spelt = {"doi": value.lower(), "arxiv": unversioned(value), "isbn": value.replace("-", "")}
        return cls(kind, spelt.get(kind, value))

    def __str__(self) -> str:
        return f"{self.kind}:{self.value}"


def parse_identifier(text: str) -> Identifier | None:
    """What somebody typed or pasted to name a work."""
    text = text.strip()
    isbn = next((isbn for isbn in find_isbns(text) if is_isbn(isbn)), "")
    found = (
        ("arxiv", find_arxiv(text, bare=True)),
        ("doi", find_linked_doi(text) or find_doi(text)),
        ("isbn", isbn),
        ("pmid", parse_pmid(text)),
    )
    return next((Identifier.of(kind, value) for kind, value in found if value), None)


def bare_orcid(text: str) -> str:
    """0000-0002-1825-0097 from an address or from the digits alone; empty if it has not that shape."""
    digits = re.sub(r"[\s-]", "", text.rstrip("/").rpartition("/")[2]).upper()
    return "-".join(re.findall("....", digits)) if re.fullmatch(r"[0-9]{15}[0-9X]", digits) else ""


def doi_url(doi: str) -> str:
    return f"https://doi.org/{quote(doi, safe='/:;()')}"


def arxiv_url(arxiv: str) -> str:
    return f"https://arxiv.org/abs/{arxiv}"


def orcid_url(orcid: str) -> str:
    return f"https://orcid.org/{bare_orcid(orcid)}"


def pubmed_url(pmid: str) -> str:
    return f"https://pubmed.ncbi.nlm.nih.gov/{pmid}/"


def ulrichs_url(issn: str) -> str:
    return f"https://ulrichsweb.serialssolutions.com/api/openurl?issn={issn}"
