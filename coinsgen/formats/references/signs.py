"""What can be seen in a printed reference without parsing it: its label, a year, a dash for authors, identifiers."""

import re
from collections.abc import Sequence

from coinsgen.model import identifiers

#: What numbers or marks an item of a list.
LIST_LABEL = re.compile(
    r"""\s* (?: \[ [\w+\ .-]{1,14} \]                   # [12] or [QV20]
              | \( \d{1,4} \)                           # (4)
              | [A-Z]{0,2} \d{1,3} [a-z]? [.)] (?!\d)   # 3. or J7)
              | \d{1,3} (?= \ ?[A-Z][a-z.] )            # 12 Quill
              | [•·▪◦■●*§–-] ) \s*""",
    re.VERBOSE,
)
#: Four digits from 1500 to 2099.
ANY_YEAR = re.compile(r"(?<!\d)(?:1[5-9]|20)\d\d(?!\d)")
#: Ends the text before the name of a journal that has not accepted the work.
UNDER_REVIEW = re.compile(
    r"(?:under (?:review|revision)|in (?:review|revision|preparation)|submitted|resubmit(?:ted)?|R ?& ?R)"
    r"\W+(?:(?:to|at|for|in|with|the)\W+)*\Z",
    re.IGNORECASE,
)

# What stands for the authors of the reference before: "———." or "Ders.:".
_DITTO = re.compile(r"(?:[—―⸺⸻]+|[–_-]{3,}|––|[Dd](?:ers|ies)\.|[Ii]dem|[Ee]adem)(?= ?[.,:(]| and | & | \d{4})")
_MAY_IDENTIFY = re.compile(r"10\.\d{4}|[Xx][Ii][Vv]|PMID|pubmed|ISBN")
_PMID = re.compile(r"(?:PMID:?\s*|pubmed(?::|/|\.ncbi\.nlm\.nih\.gov/))(\d{4,9})")
_ISBN = re.compile(r"ISBN(?:-1[03])?:?\s*([\dXx -]{10,17})")


def find_ditto(text: str) -> re.Match[str] | None:
    """Return the dash or word at the start of a reference that stands for the authors of the one before."""
    opening = text[:40]
    label = LIST_LABEL.match(opening)
    return _DITTO.match(opening, len(opening) - len(opening.lstrip())) or (label and _DITTO.match(opening, label.end()))


def find_identifiers(text: str, urls: Sequence[str]) -> dict[str, str]:
    """Return the "doi", "arxiv", "pmid" and "isbn" of a reference, as far as its text or its links give them.

    The text comes first. Where links name several DOIs, none of them is surely the work's own.
    """
    everything = " ".join([text, *urls])
    if not _MAY_IDENTIFY.search(everything):
        return {}
    linked_dois = {doi.lower(): doi for url in urls if (doi := identifiers.find_linked_doi(url))}
    only_linked_doi = next(iter(linked_dois.values())) if len(linked_dois) == 1 else ""
    pmid, isbn = _PMID.search(everything), _ISBN.search(text)
    found = {
        "doi": identifiers.find_doi(text) or only_linked_doi,
        "arxiv": next(filter(None, map(identifiers.find_arxiv, (text, *urls))), ""),
        "pmid": pmid[1] if pmid else "",
        "isbn": next(iter(identifiers.find_isbns(isbn[1])), "") if isbn else "",
    }
    return {name: value for name, value in found.items() if value}
