"""The fields that are never published."""

from fnmatch import fnmatchcase
from functools import lru_cache

#: What reference managers record about a user's own copy of a work, as shell patterns of normalized names.
#: The last line has the prefixes under which readers keep what they do not know to be bibliographic.
PRIVATE_FIELDS = tuple(
    """file files file-attachments link-attachments local-url localfile owner timestamp bdsk-* date-added
    date-modified added-at creationdate modificationdate annote comment comment-* comments notes manual-notes
    mendeley-* groups read readstatus rating ranking priority printed qualityassured relevance username
    --markedentry correspondence-address* reprint-address* *email* *e-mail*
    ris-* endnote-* wos-* export-*""".split()
)


@lru_cache(maxsize=4096)
def matches_any(name: str, patterns: tuple[str, ...]) -> bool:
    """Tell whether a normalized field name matches one of the shell patterns, as "bdsk-url-1" matches "bdsk-*"."""
    return any(fnmatchcase(name, pattern) for pattern in patterns)
