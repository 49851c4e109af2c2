"""A client for the XML API of Alma's link resolver."""

import html
import re
from xml.etree.ElementTree import Element

from coinsgen.model.text import collapse_whitespace
from coinsgen.openurl.context import ContextObject, Pair
from coinsgen.openurl.safe_xml import text_at
from coinsgen.services.resolvers.client import ResolverClient
from coinsgen.services.resolvers.outcomes import OnlineCopy, Outcome, ResolverDiagnostic

_FULL_TEXT_SERVICES = frozenset({"getFullTxt", "getOpenAccessFullText", "DB", "Package"})
_HTML_TAG = re.compile("<[^<>]*>")
# A diagnostic quotes this much of a reply that cannot be understood.
_MAX_DETAILS_LENGTH = 300


class Alma(ResolverClient):
    """Asks Alma for a work's full text."""

    name = "Alma"
    root_tag = "uresolver_content"

    def _api_parameters(self, context: ContextObject) -> dict[str, str]:
        return {"svc_dat": "CTO", "response_type": "xml"}

    def _read_outcome(self, root: Element) -> Outcome:
        if root.find("context_services") is None:
            return ResolverDiagnostic("", "The resolver gave no list of services", text_at(root)[:_MAX_DETAILS_LENGTH])
        return self._build_result(_read_citation(root), _read_copies(root))


def _read_citation(root: Element) -> list[Pair]:
    """Return the OpenURL keys and values with which a reply describes the work."""
    pairs = [(key.get("id", ""), text_at(key)) for key in root.findall("context_object/keys/key")]
    return [(key, value) for key, value in pairs if key.startswith("rft")]


def _read_copies(root: Element) -> list[OnlineCopy]:
    """Return the services in a reply that offer full text, except those that Alma marks as filtered out."""
    copies = []
    for service in root.iter("context_service"):
        keys = {key.get("id"): text_at(key) for key in service.iter("key")}
        if service.get("service_type") in _FULL_TEXT_SERVICES and keys.get("Filtered") != "true":
            provider = keys.get("package_public_name") or keys.get("package_display_name", "")
            coverage = _html_to_text(keys.get("Availability", ""))
            copies.append(OnlineCopy(provider, text_at(service, "resolution_url"), coverage))
    return copies


def _html_to_text(markup: str) -> str:
    return collapse_whitespace(html.unescape(_HTML_TAG.sub(" ", markup)))
