"""A client for the XML API of the link resolver 360 Link."""

from xml.etree.ElementTree import Element

from coinsgen.model.urls import is_web_url
from coinsgen.openurl.context import ContextObject, Pair
from coinsgen.openurl.safe_xml import text_at
from coinsgen.services.resolvers.client import ResolverClient
from coinsgen.services.resolvers.outcomes import OnlineCopy, Outcome, ResolverDiagnostic, combine_results

# The types of link, from the one that leads straight to the work to the one that leads only to its database.
_LINK_LEVELS = ("directLink", "article", "chapter", "book", "issue", "volume", "journal", "source")
# The OpenURL key for each element of a <citation>.
_OPENURL_KEYS = {
    "creatorLast": "aulast",
    "creatorFirst": "aufirst",
    "creator": "au",
    "publisher": "pub",
    "publicationPlace": "place",
    "institution": "inst",
    "patentNumber": "number",
    **{name: name for name in "date issn eissn isbn eisbn volume issue spage doi pmid advisor".split()},
}


class Link360(ResolverClient):
    """Asks 360 Link for a work's full text."""

    name = "360 Link"
    root_tag = "openURLResponse"

    def _api_parameters(self, context: ContextObject) -> dict[str, str]:
        return {"version": "1.0"}

    def _read_outcome(self, root: Element) -> Outcome:
        diagnostic = root.find(".//diagnostic")
        if diagnostic is not None:
            return ResolverDiagnostic(
                uri=text_at(diagnostic, "uri"),
                message=text_at(diagnostic, "message"),
                details=text_at(diagnostic, "details"),
            )
        results = [self._build_result(_read_citation(result), _read_copies(result)) for result in root.iter("result")]
        return combine_results(results)


def _read_citation(result: Element) -> list[Pair]:
    """Return the citation in a <result> as OpenURL keys and values."""
    work_format = result.get("format", "")
    container_title = text_at(result, "citation/source")
    is_part = bool(container_title) or work_format == "journal"
    title_key = "atitle" if is_part else "title"
    pairs = [("rft_val_fmt", work_format), (title_key, text_at(result, "citation/title")), ("title", container_title)]
    for tag, key in _OPENURL_KEYS.items():
        pairs.append((key, text_at(result, f"citation/{tag}")))
    return pairs


def _read_copies(result: Element) -> list[OnlineCopy]:
    """Return the online copies in a <result>, those with the most direct links first."""
    copies = [_read_copy(group) for group in result.findall("linkGroups/linkGroup[@type='holding']")]
    return sorted(copies, key=lambda copy: _LINK_LEVELS.index(copy.level))


def _read_copy(link_group: Element) -> OnlineCopy:
    """Return one provider's copy, with the most direct of its links."""
    urls = {link.get("type"): text_at(link) for link in link_group.findall("url")}
    usable_levels = [level for level in _LINK_LEVELS if is_web_url(urls.get(level, ""))]
    level = usable_levels[0] if usable_levels else "source"
    start = _read_holding_date(link_group, "startDate")
    end = _read_holding_date(link_group, "endDate")
    return OnlineCopy(
        provider=text_at(link_group, "holdingData/databaseName") or text_at(link_group, "holdingData/providerName"),
        url=urls.get(level, ""),
        coverage=f"{start} – {end}".strip() if start else "",
        level=level,
    )


def _read_holding_date(link_group: Element, tag: str) -> str:
    return text_at(link_group, f"holdingData/normalizedData/{tag}") or text_at(link_group, f"holdingData/{tag}")
