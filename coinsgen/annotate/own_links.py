"""Telling a link to the work itself from one to its data, or to what others wrote of it."""

import re
from collections.abc import Sequence

from msgspec import Struct

from coinsgen.model import identifiers

_RELATED = (
    r"commentary|comment|news(?: (?:and|&) views)?|(?:press|media)(?: coverage| release)?|coverage|editorial"
    r"|perspective|(?:research )?highlight|erratum|corrigendum|correction|reply|response|see also"
    r"|(?:featured|highlighted|covered|reviewed|discussed) (?:in|by)"
    r"|(?:replication |raw )?(?:data(?: ?sets?)?|code)(?: (?:and|&) (?:data|code))?|software|dryad|zenodo|figshare|osf"
    r"|supp\w*(?: \w+)?|slides|poster|video"
)
_RELATED_LABEL = re.compile(rf"\W*(?:{_RELATED})\W*", re.IGNORECASE)
_RELATED_LEAD = re.compile(
    rf"(?:^|[\d\])|][.,;]? |[(\[])(?:{_RELATED})(?: in| by)?(?::|(?<= in| by)) ?$", re.IGNORECASE
)
_OWN_LABEL = re.compile(r"\W*(?:paper|article|doi|journal|publisher|published|full text)(?: version)?\W*", re.I)
_PREPRINT = re.compile(r"preprint|rxiv|ssrn", re.IGNORECASE)


class Address(Struct, frozen=True, gc=False):
    url: str
    label: str = ""
    lead: str = ""  # the text just before the link


def may_identify(url: str) -> bool:
    return "10." in url or "pubmed" in url or "arxiv" in url


def own_urls(addresses: Sequence[Address], text: str) -> list[str]:
    """Those that may name the work whose reference is `text`."""
    kept = [a for a in addresses if not (a.label and _is_related(a, text))]
    if named := [a for a in kept if a.label and _OWN_LABEL.fullmatch(a.label) and identifiers.find_linked_doi(a.url)]:
        kept = [a for a in kept if a in named or not identifiers.find_linked_doi(a.url)]
    return [address.url for address in kept]


def _is_related(address: Address, text: str) -> bool:
    if _RELATED_LABEL.fullmatch(address.label) or _RELATED_LEAD.search(address.lead):
        return True
    # A preprint has a DOI of its own, which is not that of the article.
    is_preprint = len(address.label) < 20 and _PREPRINT.search(address.label) and not _PREPRINT.search(text)
    return bool(is_preprint and identifiers.find_linked_doi(address.url) and "arxiv" not in address.url.lower())
