"""Choosing the identifier by which a work is looked up and stored."""

from coinsgen.model import Entry
from coinsgen.model.identifiers import Identifier


def identifier_of(entry: Entry) -> Identifier | None:
    """Return the entry's DOI, or else its PMID, arXiv id or ISBN, or None if it has none that names the work itself.

    The arXiv id of a journal article names its preprint, and the ISBN of a chapter names its book, so neither counts.
    """
    if entry.doi:
        return Identifier.of("doi", entry.doi)
    if entry.pmid:
        return Identifier.of("pmid", entry.pmid)
    if entry.arxiv and entry.type in {"article", "document"}:
        return Identifier.of("arxiv", entry.arxiv)
    if entry.isbns and entry.type in {"book", "document"}:
        return Identifier.of("isbn", entry.isbns[0])
    return None
