"""Telling a link to the work itself from one to its data, or to what others wrote of it."""

import re
from collections.abc import Sequence

from msgspec import Struct

from coinsgen.formats.references.cues import LINK_WORDS, SMALL_WORDS
from coinsgen.model import identifiers
from coinsgen.model.text import comparable

_MAX_LABEL_LENGTH = 30
# What a link may lead to that has a DOI of its own.
_RELATED = (
    r"commentary|comment|news(?: (?:and|&) views)?|(?:press|media)(?: coverage| release)?|coverage|editorial"
    r"|perspective|(?:research )?highlight|erratum|corrigendum|correction|reply|response|see also"
    r"|(?:featured|highlighted|covered|reviewed|discussed) (?:in|by)"
    r"|(?:replication |raw )?(?:data(?: ?sets?)?|code)(?: (?:and|&) (?:data|code))?|software|dryad|zenodo|figshare|osf"
    r"|supp\w*(?: \w+)?|slides|poster|video"
)
_RELATED_LABEL = re.compile(rf"\W*(?:{_RELATED})\W*", re.IGNORECASE)
# The same before a link, as in "Commentary: ".
_RELATED_LEAD = re.compile(
    rf"(?:^|[\d\])|][.,;]? |[(\[])(?:{_RELATED})(?: in| by)?(?::|(?<= in| by)) ?$", re.IGNORECASE
)
_OWN_LABEL = re.compile(r"\W*(?:paper|article|doi|journal|publisher|published|full text)(?: version)?\W*", re.I)
_PREPRINT = re.compile(r"preprint|rxiv|ssrn", re.IGNORECASE)


class Hyperlink(Struct, frozen=True, gc=False):
    """A link on a page."""

    url: str
    label: str = ""
    lead: str = ""  # the text just before the link


def is_only_a_label(text: str) -> bool:
    """Tell whether the text of a link only says what it leads to, as "[PDF]" and "Project page" do."""
    words = comparable(text).split() if len(text) <= _MAX_LABEL_LENGTH else []
    return not LINK_WORDS.isdisjoint(words) and all(word in LINK_WORDS or word in SMALL_WORDS for word in words)


def own_urls(links: Sequence[Hyperlink], text: str) -> list[str]:
    """Return the URLs of those links that may identify the work whose reference is `text`."""
    identifying = [link for link in links if "10." in link.url or "pubmed" in link.url or "arxiv" in link.url]
    kept = [link for link in identifying if not _is_related(link, text)]
    with_doi = [link for link in kept if identifiers.find_linked_doi(link.url)]
    if named_as_own := [link for link in with_doi if _OWN_LABEL.fullmatch(link.label)]:
        kept = [link for link in kept if link in named_as_own or link not in with_doi]
    return [link.url for link in kept]


def _is_related(link: Hyperlink, text: str) -> bool:
    """Tell whether a link leads to something other than the work, such as its data or a commentary on it."""
    if _RELATED_LABEL.fullmatch(link.label) or _RELATED_LEAD.search(link.lead):
        return True
    # A preprint has a DOI of its own, which is not that of the article.
    is_preprint = len(link.label) < 20 and _PREPRINT.search(link.label) and not _PREPRINT.search(text)
    return bool(is_preprint and identifiers.find_linked_doi(link.url) and "arxiv" not in link.url.lower())
