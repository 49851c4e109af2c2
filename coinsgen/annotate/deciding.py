"""Deciding what each possible reference is, from the best evidence that there is for it."""

import re
from collections.abc import Callable, Iterator
from copy import copy

from msgspec import structs

from coinsgen.annotate.chatter import is_chatter
from coinsgen.annotate.findings import Decision, Finding, blank_finding, decided
from coinsgen.annotate.grouping import LineGroup
from coinsgen.annotate.lines import PageText
from coinsgen.annotate.listed_works import Block, findings_by_search, matched
from coinsgen.annotate.matching import Matcher
from coinsgen.annotate.microdata import read_microdata
from coinsgen.annotate.own_links import Address
from coinsgen.annotate.roles import Role
from coinsgen.annotate.sections import PageSection
from coinsgen.annotate.source import Marked
from coinsgen.bibliography.pipeline import read_bibliography
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.references import parse_reference
from coinsgen.formats.references.parser import SURE_ENOUGH
from coinsgen.formats.references.signs import YEAR, find_ditto, find_identifiers
from coinsgen.model import Date, Diagnostics, Entry, Name, identifiers
from coinsgen.model.text import comparable
from coinsgen.openurl import ContextObject
from coinsgen.openurl.coins import find_coins_problems
from coinsgen.utils.suggestions import did_you_mean

_LICENCE = re.compile(r"(?i)^(?:licen[sc]ed|photo(?:graph)?(?: by|:|$)|courtesy)|\bCC[ -](?:BY|0)\b|creative commons")
_DEGREE = re.compile(r"(?:[A-Z]\.? ?){1,4}|(?:Ph|[BMD])\.? ?(?:D|Sc|Eng|Phil|Tech|Ed)\.?")

_TOO_FEW_PARTS = "too few parts of a reference were found"

Lookup = Callable[[Entry], Entry | None]


class Judge:
    """Without a matcher, or with `parse`, references are also read from their own text."""

    def __init__(self, matcher: Matcher | None = None, *, parse: bool = False, lookup: Lookup | None = None) -> None:
        self.matcher = matcher
        self.parses = parse or matcher is None
        self._lookup = lookup

    def findings(self, text: PageText, marked: Marked, file: str, diagnostics: Diagnostics) -> list[Finding]:
        """Return what was decided about each possible reference on a page, in the page's order."""
        blocks = []
        section = PageSection(text.heading)
        previous: tuple[Name, ...] = ()
        for group in text.groups:
            found: list[Finding] = []
            if group.is_heading:
                section.enter(group.lines[0].text, group.level)
            elif blank := blank_finding(group, marked, file):
                ditto = find_ditto(blank.text)
                found = list(self._judge(group, blank, section, previous if ditto else (), diagnostics))
                if group.is_substantial and not ditto:
                    previous = next(
                        (f.entry.creators for f in found if f.entry and f.decision is not Decision.LEFT), ()
                    )
            blocks.append(Block(group, copy(section), found))

        findings = [finding for block in blocks for finding in block.findings]
        if self.matcher:
            findings = findings_by_search(text.lines, blocks, self.matcher, marked, file)
        _prefer_the_better_claim(findings)
        _avoid_doubling(findings)
        return findings

    def _judge(
        self,
        group: LineGroup,
        blank: Finding,
        section: PageSection,
        previous: tuple[Name, ...],
        diagnostics: Diagnostics,
    ) -> Iterator[Finding]:
        """`previous` has the authors that a dash at the start stands for."""
        is_elsewhere = section.is_elsewhere
        if group.coins:
            yield from _kept(group, blank, diagnostics)
        elif group.cited_keys and self.matcher:
            yield from self._cited(group.cited_keys, self.matcher, blank, diagnostics)
        elif group.is_substantial or group.cited_keys is not None:
            is_marked = group.cited_keys is not None
            finding = (self.matcher and matched(self.matcher, group, blank, section, previous)) or blank
            if finding.decision is Decision.LEFT and self.parses and (is_marked or not is_elsewhere):
                finding = self._parsed(group, blank, section, previous) or finding
            if not is_marked and is_chatter(finding, is_elsewhere):
                return
            if finding.evidence:
                yield finding
            elif is_marked or (group.roles & Role.NAMES and group.roles & Role.TITLE and YEAR.search(blank.text)):
                reason = self.matcher.objection(group.runs) if self.matcher else _TOO_FEW_PARTS
                yield structs.replace(blank, evidence=reason)

    def _cited(self, keys: list[str], matcher: Matcher, blank: Finding, diagnostics: Diagnostics) -> Iterator[Finding]:
        for key in keys:
            if entry := matcher.by_key.get(key):
                yield decided(blank, entry, "data-cite", 1.0, True)
            else:
                advice = did_you_mean(key, matcher.by_key, otherwise="add the work or correct the key")
                diagnostics.error("unknown-key", f'no work has the key "{key}"; {advice}', blank.origin)
                yield structs.replace(blank, evidence="data-cite names no known work")

    def _parsed(
        self, group: LineGroup, blank: Finding, section: PageSection, previous: tuple[Name, ...]
    ) -> Finding | None:
        if carried := _carried(group, blank):
            return carried
        parsed = parse_reference(group.runs, blank.origin, group.addresses, previous)
        entry, sureness = parsed.entry, parsed.sureness
        if section.year and not entry.issued:
            entry = structs.replace(entry, issued=Date(section.year))
        if not _is_a_reference(entry, group, section, is_by_rule=parsed.is_by_rule):
            return None
        if self._lookup and (confirmed := self._lookup(entry)):
            return decided(blank, confirmed, "text, confirmed by Crossref", 0.99, True)
        if sureness < SURE_ENOUGH and (named := find_identifiers(blank.text, group.addresses)).keys() & {"doi", "pmid"}:
            # Zotero and resolvers can work from the identifier alone, which a doubtful title would spoil.
            bare = Entry(
                key="",
                type="article-journal",
                doi=named.get("doi", ""),
                pmid=named.get("pmid", ""),
                origin=blank.origin,
            )
            return decided(blank, bare, "its identifier alone", 0.8, True)
        finding = decided(blank, entry, "text", sureness, sureness >= SURE_ENOUGH)
        if finding.decision is Decision.LEFT:
            finding.objection = f"its title and authors are hard to tell apart ({sureness:.0%} sure)"
        return finding


def _kept(group: LineGroup, blank: Finding, diagnostics: Diagnostics) -> Iterator[Finding]:
    for title, spot in group.coins:
        for fault in find_coins_problems(title):
            if fault.breaks_page:
                diagnostics.warn("breaks-zotero", f"a span that was already here {fault.cause}", blank.origin)
        context = ContextObject.from_kev(title)
        yield structs.replace(
            blank, decision=Decision.KEPT, spot=spot, evidence="its own span", sureness=1.0, context=context
        )


def _carried(group: LineGroup, blank: Finding) -> Finding | None:
    """BibTeX or microdata in the item, if it is about the work that the item shows."""
    described = [(read_microdata(scope, blank.origin), "microdata") for scope in group.scopes]
    if group.bibtex:
        entries = read_bibliography(
            [Document(group.bibtex, "")], ReadOptions(format="bibtex", public=True), Diagnostics()
        ).works
        described[:0] = [(structs.replace(entry, origin=blank.origin), "embedded BibTeX") for entry in entries[:1]]
    for entry, evidence in described:
        if entry and not entry.title:
            if entry.doi:
                group.lines[0].addresses.append(Address(identifiers.doi_url(entry.doi)))
        elif entry and (match := Matcher([entry]).match(group.runs)) and "title" in match.evidence:
            return decided(blank, entry, evidence, 0.98, True)
    return None


def _is_a_reference(entry: Entry, group: LineGroup, section: PageSection, *, is_by_rule: bool) -> bool:
    """Whether the parts are those of a publication. A talk, a post or a line of a CV lacks some."""
    has_identifier = bool(entry.doi or entry.arxiv or entry.pmid or entry.isbns)
    is_placed = bool(entry.container_title or entry.publisher or entry.genre or has_identifier)
    is_degree = bool(entry.creators) and all(_DEGREE.fullmatch(str(name)) for name in entry.creators)
    if not has_identifier and (is_degree or _LICENCE.search(entry.container_title.plain or entry.publisher)):
        return False
    if not entry.title:
        return bool(entry.authors and has_identifier)
    if is_by_rule and section.lists_works and (is_placed or entry.place) and entry.issued:
        return True  # an author's own list need not name the author
    if entry.creators and is_placed:
        return bool(entry.issued or has_identifier or entry.pages)
    if entry.creators:
        if (entry.issued.day or group.has_excerpt) and not section.lists_works:
            return False  # a post in a blog
        is_set_off = any(run.face and entry.title.plain in run.text for run in group.runs)
        return bool(entry.issued.year and group.roles & Role.NAMES) and (len(entry.creators) > 1 or is_set_off)
    return bool(entry.container_title and entry.issued.year and (entry.pages or entry.volume or entry.doi))


def _prefer_the_better_claim(findings: list[Finding]) -> None:
    """Where two references share a title but only one names the entry's venue, the other is another version."""
    placed = {
        f.entry.key
        for f in findings
        if f.entry and f.decision is Decision.ANNOTATED and re.search("venue|DOI", f.evidence)
    }
    for finding in findings:
        has_generic_type = finding.evidence.startswith("bibliography") and not re.search(
            "venue|DOI|PMID|pages", finding.evidence
        )
        if has_generic_type and finding.entry and finding.entry.key in placed:
            finding.decision, finding.objection = Decision.LEFT, ""
            finding.evidence = f"another reference on the page is a better match for {finding.entry.key}"


def _avoid_doubling(findings: list[Finding]) -> None:
    """Some pages keep their spans apart from the references that they describe."""
    apart = {
        comparable(value)
        for finding in findings
        if finding.context
        for key, value in finding.context.pairs
        if key in {"rft.atitle", "rft.btitle", "rft.title"} and comparable(value) not in comparable(finding.text)
    }
    for finding in findings if apart else ():
        if finding.decision is Decision.ANNOTATED and finding.entry and comparable(finding.entry.title.plain) in apart:
            finding.decision, finding.evidence = Decision.LEFT, "a span elsewhere on the page describes it"
