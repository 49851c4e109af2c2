"""What databases add to their exports, put where it belongs."""

import re

from coinsgen.model import Link
from coinsgen.model.urls import is_web_url

_OPENS_EXPORTERS_NOTE = re.compile(r"\s*(?:cited by|times cited|export date)\b", re.IGNORECASE)
_EXPORTERS_REMARK = re.compile(
    r"(?:cited by|times cited)(?: \(since \d+\))?:? ?\d+|(?:export date|coden|conference (?:name|date|code)) ?:.*"
    r"|conference of .*|(?:all|gold|green|bronze|hybrid)[\w ,]* open access",
    re.IGNORECASE,
)
_CORRESPONDENCE = re.compile(r"correspondence address", re.IGNORECASE)
_WEB_OF_SCIENCE = re.compile(r"<Go to (?:ISI|WoS)>://(\S*)", re.IGNORECASE)
_NEXT_ADDRESS = re.compile(r"[;,]?\s+(?=(?:https?|ftp)://)")
_GROUP_WORD = re.compile(r"(?i)collaboration|consortium|group|team|project")


def split_exporters_note(note: str) -> tuple[str, str]:
    """What the user wrote in a note, and what Scopus or Web of Science did: "cited By 12; Conference Code: 1"."""
    if not _OPENS_EXPORTERS_NOTE.match(note):
        return note, ""
    own: list[str] = []
    added: list[str] = []
    in_address = False  # which has semicolons of its own
    for part in " ".join(note.split()).split(";"):
        in_address = in_address or bool(_CORRESPONDENCE.match(part.strip()))
        (added if in_address or _EXPORTERS_REMARK.fullmatch(part.strip()) else own).append(part)
    return ";".join(own).strip(), ";".join(added).strip()


def split_urls(typed: str) -> tuple[str, list[Link], list[str]]:
    """A `url` field's first address, the others as links, and the Web of Science ids that EndNote puts there."""
    accessions = _WEB_OF_SCIENCE.findall(typed)
    first, *others = _NEXT_ADDRESS.split(_WEB_OF_SCIENCE.sub("", typed).strip(" ;" if accessions else " "))
    if others and not is_web_url(first) and not first.startswith(("ftp:", "www.")):
        return typed, [], []
    distinct = [address for address in dict.fromkeys(others) if address != first]
    return first, [Link(f"link-{number}", address) for number, address in enumerate(distinct, 2)], accessions


def collaboration_name(typed: str) -> str:
    """INSPIRE gives "ATLAS" for the ATLAS Collaboration."""
    return typed if _GROUP_WORD.search(typed) else f"{typed} Collaboration{'s' * (',' in typed)}"
