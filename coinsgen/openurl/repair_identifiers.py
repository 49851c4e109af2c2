"""Repairing the identifiers of an OpenURL, so that each rft_id is a URI such as "info:doi/10.5555/1"."""

import re
from collections.abc import Iterable, Iterator

from coinsgen.model import identifiers
from coinsgen.model.diagnostics import quoted
from coinsgen.openurl.context import Pair
from coinsgen.openurl.repairs import Repairs

# "info:doi/10.5555/1", "DOI: 10.5555/1" or "info:pmid/pmid:12"
_IDENTIFIER_WITH_SCHEME = re.compile(
    r"""
    (?:info:)?
    (?P<scheme> doi | pmid | oclcnum | lccn | arxiv | bibcode | oai | hdl ) [:/] \s*
    (?: (?P=scheme) : \s* )?  # some sources give the scheme twice
    (?P<value> .* )
    """,
    re.IGNORECASE | re.VERBOSE,
)
# A URI that ends where its identifier should begin, such as "info:eric/" or "urn:ISBN:".
_EMPTY_URI = re.compile(r"info:\w+/|urn:\w+:")
# An OCLC number inside private data, such as "<accessionnumber>77</accessionnumber>".
_OCLC_NUMBER = re.compile(r"<accession ?number>(\d{1,12})</", re.IGNORECASE)
_PRIVATE_DATA_KEYS = frozenset({"rft_dat", "rfe_dat"})


def repair_identifiers(pairs: Iterable[Pair], repairs: Repairs) -> Iterator[Pair]:
    """Yield the pairs with each rft_id repaired or dropped, and a new rft_id for an OCLC number in private data."""
    for key, value in pairs:
        if key == "rft_id":
            value = _repair_identifier(value, repairs)
        if value:
            yield key, value
        if key in _PRIVATE_DATA_KEYS and (number := _OCLC_NUMBER.search(value)):
            repairs.add("identifier", "an OCLC number was taken from the private data")
            yield "rft_id", f"info:oclcnum/{number[1]}"


def _repair_identifier(sent: str, repairs: Repairs) -> str:
    """Return the identifier as a URI, or "" if it identifies nothing, and record any change."""
    uri = _to_uri(sent)
    version_01_form = uri.removeprefix("info:").replace("/", ":", 1)  # "doi:10.5555/1" is correct too
    if not uri:
        repairs.add("identifier", f"{quoted(sent)} identifies nothing and was dropped")
    elif sent not in {uri, version_01_form}:
        repairs.add("identifier", f"{quoted(sent)} became {quoted(uri)}")
    return uri


def _to_uri(identifier: str) -> str:
    """Return an identifier of a known scheme as an info: URI, an empty or invalid one as "", and any other as it is."""
    if match := _IDENTIFIER_WITH_SCHEME.fullmatch(identifier):
        return _info_uri(match["scheme"].lower(), match["value"])
    if identifier.startswith("10.") or identifiers.is_doi_url(identifier):
        return _info_uri("doi", identifier) or identifier
    if _EMPTY_URI.fullmatch(identifier):
        return ""
    return identifier


def _info_uri(scheme: str, value: str) -> str:
    """Return "info:SCHEME/VALUE", or "" if the value is empty or is not a valid DOI or PMID."""
    if scheme == "doi":
        value = identifiers.find_doi(value)
    elif scheme == "pmid":
        value = identifiers.parse_pmid(value)
    return f"info:{scheme}/{value}" if value else ""
