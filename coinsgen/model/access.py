"""The ways to a work, in the one order in which the desk, `holdings` and the site offer them."""

from typing import Literal
from urllib.parse import quote, urlsplit

from msgspec import Struct

from coinsgen.model.entry import Entry
from coinsgen.model.identifiers import arxiv_url
from coinsgen.model.urls import is_web_url

Route = Literal["online", "free", "on the shelf", "loan"]

_UNPAYWALL_VERSIONS = {"publishedVersion": "published", "acceptedVersion": "accepted", "submittedVersion": "submitted"}


class FreeCopy(Struct, frozen=True):
    """A copy that anyone may read."""

    provider: str  # such as "arXiv", or the name of a host
    url: str
    version: str = ""  # "published", "accepted" or "submitted"; empty if that is not known


def routes(*, online: bool, free: bool, shelved: bool) -> list[Route]:
    """Return the ways to a work, best first. A loan is one only if there is no other."""
    offered: dict[Route, bool] = {"online": online, "free": free, "on the shelf": shelved}
    return [route for route, exists in offered.items() if exists] or ["loan"]


def best_free_copy(entry: Entry, unpaywall_url: str = "", unpaywall_version: str = "") -> FreeCopy | None:
    """Return the copy that Unpaywall found, or else the one that the work's own identifiers lead to."""
    if is_web_url(unpaywall_url):
        host = (urlsplit(unpaywall_url).hostname or "").removeprefix("www.")
        return FreeCopy(host, unpaywall_url, _UNPAYWALL_VERSIONS.get(unpaywall_version, ""))
    if entry.pmcid:  # PubMed Central has both published papers and accepted manuscripts
        return FreeCopy("PubMed Central", f"https://pmc.ncbi.nlm.nih.gov/articles/{quote(entry.pmcid)}/")
    if entry.arxiv:
        return FreeCopy("arXiv", arxiv_url(entry.arxiv), "submitted")
    return None
