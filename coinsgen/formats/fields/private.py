"""The fields that are never published, and those that may be published from a database's export."""

from fnmatch import fnmatchcase
from functools import lru_cache

#: What reference managers record about a user's own copy of a work, as shell patterns of normalized names.
#: The last line has the prefixes under which readers keep what they do not know to be bibliographic.
PRIVATE_FIELDS = tuple(
    """file files file-attachments link-attachments local-url localfile owner timestamp bdsk-* date-added
    date-modified added-at creationdate modificationdate annote annotation comment comment-* comments notes manual-notes
    mendeley-* groups read readstatus rating ranking priority printed qualityassured relevance username
    --markedentry correspondence-address* reprint-address* *email* *e-mail*
    ris-* endnote-* wos-* export-*""".split()
)
#: The extra fields that are published from a database's export, as normalized names. All its others are withheld.
BIBLIOGRAPHIC_FIELDS = frozenset(
    """corrects collaboration award-name bibtex-show equal-contributions source-text sortname ids crossref
    abbrev-source-title journal-iso fjournal document-type publication-types publication-stage mesh license
    authority chapter chapter-number country dimensions division jurisdiction medium number-of-volumes volumes
    original-publisher original-publisher-place original-title part part-title printing reviewed-genre reviewed-title
    scale section supplement volume-title volume-title-short event-date submitted available-date month
    eprint eprinttype eprintclass primaryclass oclc lccn hdl urn bibcode doi isbn issn pmid pmcid arxiv
    journal booktitle series number pages page-count location organization institution school
    book-author book-group-author group-author""".split()
)
#: The fields that say where a copy is kept. In an export they mostly hold a database's name and its own numbers.
LOCATION_FIELDS = frozenset(
    {"archive", "archive-location", "archive-collection", "archive-place", "call-number", "source"}
)


@lru_cache(maxsize=4096)
def matches_any(name: str, patterns: tuple[str, ...]) -> bool:
    """Tell whether a normalized field name matches one of the shell patterns, as "bdsk-url-1" matches "bdsk-*"."""
    return any(fnmatchcase(name, pattern) for pattern in patterns)
