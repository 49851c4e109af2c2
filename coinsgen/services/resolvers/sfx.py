"""A client for the XML API of the link resolver SFX."""

from xml.etree.ElementTree import Element

from coinsgen.openurl.context import ContextObject, Pair
from coinsgen.openurl.safe_xml import XmlError, parse_xml, text_at
from coinsgen.services.resolvers.client import ResolverClient
from coinsgen.services.resolvers.outcomes import OnlineCopy, Outcome, combine_results

_FULL_TEXT_SERVICES = frozenset({"getFullTxt", "getSelectedFullTxt"})


class Sfx(ResolverClient):
    """Asks SFX for a work's full text."""

    name = "SFX"
    root_tag = "ctx_obj_set"

    def _api_parameters(self, context: ContextObject) -> dict[str, str]:
        parameters = {"sfx.response_type": "multi_obj_xml"}
        is_whole_journal = context.get("rft.genre") == "journal" and not context.get("rft.date")
        if is_whole_journal:
            # Ask for the providers of any year, and for the years that each one has.
            parameters |= {"sfx.ignore_date_threshold": "1", "sfx.show_availability": "1"}
        return parameters

    def _read_outcome(self, root: Element) -> Outcome:
        results = [self._build_result(_read_citation(work), _read_copies(work)) for work in root.iter("ctx_obj")]
        return combine_results(results)


def _read_citation(work: Element) -> list[Pair]:
    """Return the OpenURL keys and values of a <ctx_obj>, which holds them as a second, escaped XML document."""
    try:
        attributes = parse_xml(work.findtext("ctx_obj_attributes", ""))
    except XmlError:
        return []
    pairs: list[Pair] = []
    for item in attributes.findall("hash/item"):
        key = item.get("key", "").removeprefix("@")  # "@" marks a key that has a list of values
        if key.startswith("rft") and key != "rft.au":  # SFX garbles whole names
            values = item.findall("array/item") or [item]
            pairs.extend((key, text_at(value)) for value in values)
    return pairs


def _read_copies(work: Element) -> list[OnlineCopy]:
    """Return the targets of a <ctx_obj> that offer full text."""
    copies = []
    for target in work.findall("ctx_obj_targets/target"):
        if text_at(target, "service_type") in _FULL_TEXT_SERVICES:
            coverage = " ".join(text_at(element) for element in target.iter() if element.tag.endswith("_statement"))
            copies.append(OnlineCopy(text_at(target, "target_public_name"), text_at(target, "target_url"), coverage))
    return copies
