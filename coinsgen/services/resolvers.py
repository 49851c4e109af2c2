"""Asking a link resolver for full text. 360 Link, SFX and Alma all give one of the same four outcomes."""

import html
import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from contextlib import suppress
from xml.etree.ElementTree import Element

from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.model.text import collapse_whitespace
from coinsgen.model.urls import is_web_url
from coinsgen.openurl.context import VERSION, ContextObject, Pair
from coinsgen.openurl.parsing import from_pairs
from coinsgen.openurl.safe_xml import XmlError, parse_xml, text_at
from coinsgen.services.http import POLITE_INTERVAL, Http, Service, ServiceError


class OnlineCopy(Struct, frozen=True):
    """`level` is how near the link comes to the work: "article", "book", "issue", "journal"..."""

    provider: str
    url: str
    coverage: str = ""
    level: str = ""


class ResolverDiagnostic(Struct, frozen=True):
    """The resolver could not answer. This says nothing about what the library holds."""

    uri: str
    message: str
    details: str = ""


class NoFullText(Struct, frozen=True):
    citation: Entry


class FullText(Struct, frozen=True):
    citation: Entry
    copies: tuple[OnlineCopy, ...]  # the best first

    @property
    def best_link(self) -> str:
        return self.copies[0].url


class SeveralResults(Struct, frozen=True):
    candidates: tuple[FullText | NoFullText, ...]


Outcome = ResolverDiagnostic | SeveralResults | FullText | NoFullText


class ResolverClient(ABC):
    name: str
    root_tag: str

    def __init__(self, http: Http, base: str, interval: float = POLITE_INTERVAL) -> None:
        self._http = http
        self._service = Service(self.name, base, interval)

    def resolve(self, context: ContextObject) -> Outcome:
        """Raises ServiceError if there is no answer to be had."""
        own = {"url_ver": VERSION, **self._switches(context)}
        # An address in the context is not passed on, or the resolver could be made to fetch it.
        passed = (pair for pair in context.pairs if pair[0] not in own and not pair[0].endswith(("_ref", "_ref_fmt")))
        root = self._http.request(self._service, query=ContextObject((*own.items(), *passed)).to_kev()).xml()
        if root.tag != self.root_tag:
            raise ServiceError(self.name, "sent something other than its XML; check its address")
        return self._outcome(root)

    @abstractmethod
    def _switches(self, context: ContextObject) -> dict[str, str]:
        """The keys that ask this resolver for XML."""

    @abstractmethod
    def _outcome(self, root: Element) -> Outcome: ...

    def _result(self, citation: Iterable[Pair], offered: Iterable[OnlineCopy]) -> FullText | NoFullText:
        entry, listed = from_pairs(citation).entry, list(offered)
        copies = tuple(dict.fromkeys(copy for copy in listed if is_web_url(copy.url)))
        if listed and not copies:
            raise ServiceError(self.name, "tells of full text but gives no web address for it")
        return FullText(entry, copies) if copies else NoFullText(entry)


def _one_or_several(results: list[FullText | NoFullText]) -> Outcome:
    if not results:
        return ResolverDiagnostic("", "The resolver gave no result")
    return results[0] if len(results) == 1 else SeveralResults(tuple(results))


class Link360(ResolverClient):
    name, root_tag = "360 Link", "openURLResponse"

    _LEVELS = ("directLink", "article", "chapter", "book", "issue", "volume", "journal", "source")
    _KEYS = (
        *(("creatorLast", "aulast"), ("creatorFirst", "aufirst"), ("creator", "au"), ("publisher", "pub")),
        *(("publicationPlace", "place"), ("institution", "inst"), ("patentNumber", "number")),
        *((name, name) for name in "date issn eissn isbn eisbn volume issue spage doi pmid advisor".split()),
    )

    def _switches(self, context: ContextObject) -> dict[str, str]:
        return {"version": "1.0"}

    def _outcome(self, root: Element) -> Outcome:
        if (fault := root.find(".//diagnostic")) is not None:
            return ResolverDiagnostic(text_at(fault, "uri"), text_at(fault, "message"), text_at(fault, "details"))
        return _one_or_several([self._result(self._citation(r), self._copies(r)) for r in root.iter("result")])

    def _citation(self, result: Element) -> Iterator[Pair]:
        title, source = text_at(result, "citation/title"), text_at(result, "citation/source")
        name = result.get("format", "")
        yield "rft_val_fmt", name
        yield ("atitle" if source or name == "journal" else "title"), title
        yield "title", source
        yield from ((key, text_at(result, f"citation/{tag}")) for tag, key in self._KEYS)

    def _copies(self, result: Element) -> list[OnlineCopy]:
        copies = []
        for group in result.findall("linkGroups/linkGroup[@type='holding']"):
            links = {link.get("type"): text_at(link) for link in group.findall("url")}
            level = next((level for level in self._LEVELS if is_web_url(links.get(level, ""))), "source")
            start, end = (
                text_at(group, f"holdingData/normalizedData/{tag}") or text_at(group, f"holdingData/{tag}")
                for tag in ("startDate", "endDate")
            )
            provider = text_at(group, "holdingData/databaseName") or text_at(group, "holdingData/providerName")
            copies.append(
                OnlineCopy(provider, links.get(level, ""), f"{start} – {end}".strip() if start else "", level)
            )
        return sorted(copies, key=lambda copy: self._LEVELS.index(copy.level))


class Sfx(ResolverClient):
    name, root_tag = "SFX", "ctx_obj_set"

    def _switches(self, context: ContextObject) -> dict[str, str]:
        is_whole_journal = context.get("rft.genre") == "journal" and not context.get("rft.date")
        any_year = {"sfx.ignore_date_threshold": "1", "sfx.show_availability": "1"} if is_whole_journal else {}
        return {"sfx.response_type": "multi_obj_xml", **any_year}

    def _outcome(self, root: Element) -> Outcome:
        return _one_or_several([self._result(self._citation(o), self._copies(o)) for o in root.iter("ctx_obj")])

    def _citation(self, result: Element) -> Iterator[Pair]:
        with suppress(XmlError):
            for item in parse_xml(result.findtext("ctx_obj_attributes", "")).findall("hash/item"):
                key = item.get("key", "").removeprefix("@")
                if key.startswith("rft") and key != "rft.au":  # it garbles whole names
                    yield from ((key, text_at(value)) for value in item.findall("array/item") or [item])

    def _copies(self, result: Element) -> Iterator[OnlineCopy]:
        for target in result.findall("ctx_obj_targets/target"):
            if text_at(target, "service_type") in {"getFullTxt", "getSelectedFullTxt"}:
                statements = (text_at(text) for text in target.iter() if text.tag.endswith("_statement"))
                yield OnlineCopy(
                    text_at(target, "target_public_name"), text_at(target, "target_url"), " ".join(statements)
                )


class Alma(ResolverClient):
    name, root_tag = "Alma", "uresolver_content"

    def _switches(self, context: ContextObject) -> dict[str, str]:
        return {"svc_dat": "CTO", "response_type": "xml"}

    def _outcome(self, root: Element) -> Outcome:
        if root.find("context_services") is None:
            return ResolverDiagnostic("", "The resolver gave no list of services", text_at(root)[:300])
        keys = [(key.get("id", ""), text_at(key)) for key in root.findall("context_object/keys/key")]
        return self._result((pair for pair in keys if pair[0].startswith("rft")), self._copies(root))

    def _copies(self, root: Element) -> Iterator[OnlineCopy]:
        for offer in root.iter("context_service"):
            keys = {key.get("id"): text_at(key) for key in offer.iter("key")}
            is_full_text = offer.get("service_type") in {"getFullTxt", "getOpenAccessFullText", "DB", "Package"}
            if is_full_text and keys.get("Filtered") != "true":
                provider = keys.get("package_public_name") or keys.get("package_display_name", "")
                coverage = collapse_whitespace(html.unescape(re.sub("<[^<>]*>", " ", keys.get("Availability", ""))))
                yield OnlineCopy(provider, text_at(offer, "resolution_url"), coverage)
