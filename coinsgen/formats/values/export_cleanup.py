"""Separating what databases add to their exports from the values that describe the work."""

import re

from coinsgen.model import Link
from coinsgen.model.urls import is_web_url

_START_OF_DATABASE_NOTE = re.compile(r"\s*(?:cited by|times cited|export date)\b", re.IGNORECASE)
_DATABASE_REMARK = re.compile(
    r"(?:cited by|times cited)(?: \(since \d+\))?:? ?\d+"  # Cited By (since 1996): 12
    r"|(?:export date|coden|conference (?:name|date|code)) ?:.*"  # Conference Code: 77
    r"|conference of .*"
    r"|(?:all|gold|green|bronze|hybrid)[\w ,]* open access",  # All Open Access, Gold Open Access
    re.IGNORECASE,
)
_CORRESPONDENCE = re.compile(r"correspondence address", re.IGNORECASE)
# "<Go to ISI>://WOS:000123", which EndNote writes in place of a URL.
_WEB_OF_SCIENCE_ID = re.compile(r"<Go to (?:ISI|WoS)>://(\S*)", re.IGNORECASE)
# The "; " in "https://a.example; https://b.example".
_GAP_BEFORE_URL = re.compile(r"[;,]?\s+(?=(?:https?|ftp)://)")
_GROUP_WORD = re.compile(r"collaboration|consortium|group|team|project", re.IGNORECASE)


def split_database_note(note: str) -> tuple[str, str]:
    """Split a note into what the user wrote and what Scopus or Web of Science added.

    For example, "cited By 12; Best paper" gives `("Best paper", "cited By 12")`.
    """
    if not _START_OF_DATABASE_NOTE.match(note):
        return note, ""
    from_user: list[str] = []
    from_database: list[str] = []
    in_postal_address = False  # it has semicolons of its own, and runs to the end of the note
    for part in " ".join(note.split()).split(";"):
        if _CORRESPONDENCE.match(part.strip()):
            in_postal_address = True
        if in_postal_address or _DATABASE_REMARK.fullmatch(part.strip()):
            from_database.append(part)
        else:
            from_user.append(part)
    return ";".join(from_user).strip(), ";".join(from_database).strip()


def split_urls(field: str) -> tuple[str, list[Link], list[str]]:
    """Split a `url` field into its first URL, links for any further URLs, and any Web of Science ids."""
    web_of_science_ids = _WEB_OF_SCIENCE_ID.findall(field)
    urls = field.strip(" ")
    if web_of_science_ids:
        urls = _WEB_OF_SCIENCE_ID.sub("", field).strip(" ;")
    first, *further = _GAP_BEFORE_URL.split(urls)
    starts_with_url = is_web_url(first) or first.startswith(("ftp:", "www."))
    if further and not starts_with_url:
        return field, [], []
    distinct = [url for url in dict.fromkeys(further) if url != first]
    links = [Link(f"link-{number}", url) for number, url in enumerate(distinct, 2)]
    return first, links, web_of_science_ids


def collaboration_name(field: str) -> str:
    """Return the full name for a `collaboration` field: INSPIRE gives "ATLAS" for "ATLAS Collaboration"."""
    if _GROUP_WORD.search(field):
        return field
    if "," in field:
        return f"{field} Collaborations"
    return f"{field} Collaboration"
