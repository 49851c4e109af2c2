"""Recognising DOIs, ISBNs and other identifiers, alone or inside a URL, and making URLs from them."""

import re
from urllib.parse import quote, unquote

from msgspec import Struct

from coinsgen.model.checksums import is_isbn

#: Matches a DOI such as "10.5555/rope.1", and whatever follows it up to the next space.
_DOI = re.compile(r"10\.\d{4,9}(?:\.\d+)*/\S+")
#: A longer match is cut. This is ample for a DOI, and bounds the work of removing the punctuation after it.
_MAX_DOI_LENGTH = 300
#: Matches an escape that a DOI has kept from TeX, HTML or a URL that it was copied from.
_ESCAPE_IN_DOI = re.compile(
    r"""
      \{? \\{1,2} (?P<character> [_#] ) \}?                          # \_ or {\_}
    | (?P<less> \{?\\textless (?:\{?\})? | &lt; | %3[Cc] )           # the brackets of a DOI made from a SICI
    | (?P<greater> \{?\\textgreater (?:\{?\})? | &gt; | %3[Ee] )
    """,
    re.VERBOSE,
)
_BRACKETS: dict[str | None, str] = {"less": "<", "greater": ">"}
#: Matches "https://doi.org/" and older forms such as "dx.doi.org/".
_DOI_URL = re.compile(r"(?:https?://)?(?:dx\.|www\.)?doi\.org/", re.IGNORECASE)
#: Matches the start of a DOI in the URL of a publisher's page: "/doi/full/10.5555/" or "/article/10.5555/".
_PUBLISHER_DOI_URL = re.compile(r"/(?:doi(?:/[a-z]+)?|article|chapter|book|content)/10\.\d{4,9}/")
#: Matches what a publisher adds after the DOI in such a URL: "/abstract" or "v2.full.pdf".
_PUBLISHER_ENDING = re.compile(r"(?:(?<=\d)v\d+)?(?:[./](?:full|abstract|pdf|meta|short))*/?$")
_OPENING_BRACKETS = {")": "(", "]": "[", "}": "{", ">": "<"}

#: Matches "2001.00001" or "2001.00001v2", the form in use since 2007.
_NEW_ARXIV_ID = r"\d{2}(?:0[1-9]|1[0-2])\.\d{4,5}(?!\d)(?:v\d+)?"
#: Matches "hep-th/9901001" or "math.GT/0309136v2".
_OLD_ARXIV_ID = r"[a-z-]+(?:\.[A-Z]{2})?/\d{7}(?:v\d+)?"
_ARXIV_ID = rf"(?P<id>{_NEW_ARXIV_ID}|{_OLD_ARXIV_ID})"
#: Matches an identifier alone or with its subject class: "2001.00001 [cs.DL]".
_BARE_ARXIV = re.compile(rf"{_ARXIV_ID}(?:\s*\[[\w.-]+\])?")
#: Matches an identifier after "arXiv:", "arxiv.org/abs/" or a leading "abs/".
_LABELLED_ARXIV = re.compile(rf"(?i:arxiv(?:\.org/(?:abs|pdf|html)/|[:.\s]\s*)|^abs/){_ARXIV_ID}")
_ARXIV_VERSION = re.compile(r"v\d+$")

#: Matches "12345", "PMID: 12345" and "https://pubmed.ncbi.nlm.nih.gov/12345/".
_PMID = re.compile(
    r"""
    (?:
        pmid:? \s*
      | https?:// (?: pubmed\.ncbi\.nlm\.nih\.gov | www\.ncbi\.nlm\.nih\.gov/pubmed ) /
    )?
    (?P<digits> \d{1,9} ) /?
    """,
    re.IGNORECASE | re.VERBOSE,
)
#: Matches "PMC12345" anywhere, or digits alone at the start.
_PMCID = re.compile(r"(?:^|PMC)(?P<digits>\d{1,9})\b", re.IGNORECASE)
#: Matches 10 or 13 digits with any hyphens or spaces between them: "0-201-13448-9" or "9780201134483".
_ISBN = re.compile(r"(?<![\dX-])(?:97[89][- ]?)?(?:\d[- ]?){9}[\dX](?![\dX-])", re.IGNORECASE)
#: Matches "0096-0551", "00960551" and "1873-674X (electronic)".
_ISSN = re.compile(
    r"""
    (?<![\d-])
    (?P<first_half> \d{4} ) [- ]? (?P<second_half> \d{3}[\dX] )
    (?![\d-])
    (?P<electronic_label> \s* \(? (?: electronic | online | e\b ) )?
    """,
    re.IGNORECASE | re.VERBOSE,
)
_ORCID_DIGITS = re.compile(r"[0-9]{15}[0-9X]")
_DASHES_TO_HYPHENS = str.maketrans("‐‑‒–—−", "------")


def find_doi(text: str) -> str:
    """Return the first DOI in the text, without the punctuation that follows it, or "" if there is none."""
    if "%" in text and "://" in text:  # only a URL is percent-encoded
        text = unquote(text)
    if "\\" in text or "&" in text or "%" in text:
        text = _ESCAPE_IN_DOI.sub(lambda escape: escape["character"] or _BRACKETS[escape.lastgroup], text)
    match = _DOI.search(text)
    if match is None:
        return ""
    doi = match[0][:_MAX_DOI_LENGTH]
    while _ends_in_stray_punctuation(doi):
        doi = doi[:-1]
    return doi if _DOI.fullmatch(doi) else ""


def _ends_in_stray_punctuation(doi: str) -> bool:
    """Return whether the last character belongs to the text around the DOI, as a bracket that never opened does."""
    last = doi[-1]
    if last in _OPENING_BRACKETS:
        return doi.count(last) > doi.count(_OPENING_BRACKETS[last])
    return last in ".,;:\"'”’"


def find_linked_doi(url: str) -> str:
    """Return the DOI in a URL of doi.org or of a publisher's page, or "" for any other URL."""
    without_query = url.partition("#")[0].partition("?")[0]
    if is_doi_url(without_query):
        return find_doi(without_query)
    if _PUBLISHER_DOI_URL.search(without_query):
        return find_doi(_PUBLISHER_ENDING.sub("", without_query))
    return ""


def is_doi_url(url: str) -> bool:
    """Return whether the URL leads to doi.org. It may lack its "https://"."""
    return _DOI_URL.match(url) is not None


def find_arxiv(text: str, *, bare: bool = False) -> str:
    """Return the identifier in text such as "arXiv:2001.00001", or "" if there is none.

    With `bare`, the text may also be an identifier alone, with no mention of arXiv.
    """
    match = _BARE_ARXIV.fullmatch(text) if bare else None
    if match is None:
        match = _LABELLED_ARXIV.search(text)
    return match["id"] if match else ""


def unversioned(arxiv: str) -> str:
    """Return an arXiv identifier without its version: "2001.00001" for "2001.00001v2"."""
    return _ARXIV_VERSION.sub("", arxiv)


def parse_pmid(text: str) -> str:
    """Return the digits of a PubMed identifier that is bare, labelled or a URL, or "" for any other text."""
    match = _PMID.fullmatch(text)
    return match["digits"] if match else ""


def parse_pmcid(text: str) -> str:
    """Return a PubMed Central identifier in the form "PMC12345", or "" if the text has none."""
    match = _PMCID.search(text)
    return f"PMC{match['digits']}" if match else ""


def find_isbns(text: str) -> tuple[str, ...]:
    """Return everything shaped like an ISBN, each once and grouped as in the text. Check digits are not tested."""
    matches = _ISBN.findall(text.translate(_DASHES_TO_HYPHENS))
    isbns = [isbn.upper().replace(" ", "-") for isbn in matches]
    return tuple(dict.fromkeys(isbns))


def isbn_core(isbn: str) -> str:
    """Return the nine digits before the check digit, which the 10-digit and 13-digit forms of an ISBN share."""
    return re.sub(r"\W", "", isbn)[-10:-1]


def find_issns(text: str) -> tuple[tuple[str, ...], str]:
    """Return the ISSNs in the text, and apart from them the first one that is labelled as electronic.

    For example, "00960551, 1873-674x (online)" gives (("0096-0551",), "1873-674X").
    """
    issns = []
    electronic = ""
    for first_half, second_half, electronic_label in _ISSN.findall(text.translate(_DASHES_TO_HYPHENS)):
        issn = f"{first_half}-{second_half.upper()}"
        if electronic_label and not electronic:
            electronic = issn
        else:
            issns.append(issn)
    return tuple(dict.fromkeys(issns)), electronic


class Identifier(Struct, frozen=True):
    """A DOI, PMID, arXiv identifier or ISBN, in the one form that it is looked up and stored by."""

    #: The kind of identifier: "doi", "pmid", "arxiv" or "isbn".
    kind: str
    #: The identifier itself, without a label or URL.
    value: str

    @classmethod
    def of(cls, kind: str, value: str) -> "Identifier":
        """Return the normalised identifier: a DOI in lower case, no arXiv version, and no hyphens in an ISBN."""
        if kind == "doi":
            value = value.lower()
        elif kind == "arxiv":
            value = unversioned(value)
        elif kind == "isbn":
            value = value.replace("-", "")
        return cls(kind, value)

    def __str__(self) -> str:
        return f"{self.kind}:{self.value}"


def parse_identifier(text: str) -> Identifier | None:
    """Return the identifier in what somebody entered to name a work, such as a DOI or a URL, or None."""
    text = text.strip()
    # arXiv comes first, since the DOI of a preprint contains its arXiv identifier.
    if arxiv := find_arxiv(text, bare=True):
        return Identifier.of("arxiv", arxiv)
    if doi := find_linked_doi(text) or find_doi(text):
        return Identifier.of("doi", doi)
    for isbn in find_isbns(text):
        if is_isbn(isbn):
            return Identifier.of("isbn", isbn)
    if pmid := parse_pmid(text):
        return Identifier.of("pmid", pmid)
    return None


def bare_orcid(text: str) -> str:
    """Return an ORCID iD in the form "0000-0002-1825-0097" from its URL or its digits, or "" for any other text."""
    last_segment = text.rstrip("/").rpartition("/")[2]
    digits = re.sub(r"[\s-]", "", last_segment).upper()
    if not _ORCID_DIGITS.fullmatch(digits):
        return ""
    return f"{digits[:4]}-{digits[4:8]}-{digits[8:12]}-{digits[12:]}"


def doi_url(doi: str) -> str:
    """Return the DOI's URL at doi.org, with characters such as "<" and "#" percent-encoded."""
    return f"https://doi.org/{quote(doi, safe='/:;()')}"


def arxiv_url(arxiv: str) -> str:
    """Return the URL of a preprint's abstract page at arXiv."""
    return f"https://arxiv.org/abs/{arxiv}"


def orcid_url(orcid: str) -> str:
    """Return the URL of a person's ORCID record, from an iD in any form that `bare_orcid` accepts."""
    return f"https://orcid.org/{bare_orcid(orcid)}"


def pubmed_url(pmid: str) -> str:
    """Return the URL of an article's record in PubMed."""
    return f"https://pubmed.ncbi.nlm.nih.gov/{pmid}/"


def ulrichs_url(issn: str) -> str:
    """Return the URL of a journal's record in Ulrichsweb, a directory of periodicals."""
    return f"https://ulrichsweb.serialssolutions.com/api/openurl?issn={issn}"
