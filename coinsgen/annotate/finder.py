"""Finding a page's references, and deciding what each one is from the best evidence that there is for it."""

from collections.abc import Sequence

from coinsgen.annotate.blocks import Block
from coinsgen.annotate.embedded import cited_works, embedded_records, from_record, kept_spans
from coinsgen.annotate.findings import Decision, Finding, Places
from coinsgen.annotate.grouping import find_blocks
from coinsgen.annotate.listed_works import find_listed_works
from coinsgen.annotate.matching import Matcher
from coinsgen.annotate.parsed_works import Lookup, parsed_works
from coinsgen.annotate.recognising import MIN_REFERENCE_PROBABILITY, Candidate, in_page_style, recognise
from coinsgen.annotate.walking import PageText
from coinsgen.model import Diagnostics, Name, identifiers
from coinsgen.model.text import comparable

# A block that is less likely than this to be a reference is not in the report.
_MIN_REPORTED_PROBABILITY = 0.05


class ReferenceFinder:
    """Without a bibliography's `matcher`, or with `parse`, it also reads references from their own text."""

    def __init__(self, matcher: Matcher | None = None, *, parse: bool = False, lookup: Lookup | None = None) -> None:
        self.matcher = matcher
        self.parses = parse or matcher is None
        self._lookup = lookup

    def find(self, page: PageText, places: Places, diagnostics: Diagnostics) -> list[Finding]:
        """Return what was decided about each possible reference on a page, in the page's order."""
        blocks = find_blocks(page)

        # What the markup says outright needs no judging.
        by_block = {block: self._stated(block, places, diagnostics) for block in blocks}

        # Then come the works of the bibliography, and last the blocks that are still unexplained.
        mentions = find_listed_works(page.lines, by_block, self.matcher, places) if self.matcher else []
        self._explain_the_rest(by_block, places)

        findings = [finding for block in blocks for finding in by_block[block]]
        findings += _not_yet_reported(mentions, findings)
        _avoid_doubling(findings)
        return sorted(findings, key=lambda finding: finding.spot)

    def _stated(self, block: Block, places: Places, diagnostics: Diagnostics) -> list[Finding]:
        blank = places.blank_finding(block) if block.spans or block.citations else None
        if blank and block.spans:
            return list(kept_spans(block, blank, diagnostics))
        if blank and self.matcher:
            return list(cited_works(block, blank, self.matcher.by_key, diagnostics))
        return []

    def _explain_the_rest(self, by_block: dict[Block, list[Finding]], places: Places) -> None:
        """Parse each block that has no span yet, or only report it if parsing was not asked for."""
        unexplained = [block for block, findings in by_block.items() if self._is_open(block, findings)]
        recognised = recognise(unexplained)
        if self.parses:
            recognised = in_page_style(recognised)
        candidates = {candidate.block: candidate for candidate in recognised}
        is_open = set(unexplained)
        previous: Sequence[Name] = ()
        for block, findings in by_block.items():
            if block in is_open and (blank := places.blank_finding(block)):
                explained = self._explained(block, blank, candidates.get(block), previous)
                if any(finding.has_span for finding in explained) or not findings:
                    findings[:] = explained
            if findings:
                previous = findings[-1].entry.creators if findings[-1].entry and findings[-1].has_span else ()

    def _is_open(self, block: Block, findings: list[Finding]) -> bool:
        if not findings:
            return True
        return self.parses and not block.citations and not any(finding.has_span for finding in findings)

    def _explained(
        self, block: Block, blank: Finding, candidate: Candidate | None, previous: Sequence[Name]
    ) -> list[Finding]:
        records = embedded_records(block, blank.origin) if self.parses else []
        if finding := from_record(block, blank, records):
            return [finding]
        if candidate and block.citations:
            candidate = candidate._replace(probability=1.0)
        if candidate is None or candidate.probability < _MIN_REPORTED_PROBABILITY:
            return []
        if candidate.probability < MIN_REFERENCE_PROBABILITY:
            return [blank.leave(f"it is probably no reference to a publication ({candidate.probability:.0%} likely)")]
        if self.matcher and not self.parses:
            return [blank.leave(self.matcher.objection(block.runs) or "it matches nothing in the bibliography")]
        record_urls = [identifiers.doi_url(work.doi) for work, _ in records if work.doi and not work.title]
        return list(parsed_works(candidate, blank, [*block.urls, *record_urls], previous, self._lookup))


def _not_yet_reported(mentions: list[Finding], findings: list[Finding]) -> list[Finding]:
    """Return the mentions of works that no finding has. Each replaces any finding at its spot that names no work."""
    keys = {finding.entry.key for finding in findings if finding.entry}
    new = [mention for mention in mentions if mention.entry and mention.entry.key not in keys]
    spots = {mention.spot for mention in new}
    findings[:] = [finding for finding in findings if finding.entry or finding.has_span or finding.spot not in spots]
    return new


def _avoid_doubling(findings: list[Finding]) -> None:
    """Take back each new span whose work has another program's span elsewhere, apart from any reference."""
    described_elsewhere = {
        comparable(value)
        for finding in findings
        if finding.context
        for key, value in finding.context.pairs
        if key in {"rft.atitle", "rft.btitle", "rft.title"} and comparable(value) not in comparable(finding.text)
    }
    for finding in findings:
        is_new = described_elsewhere and finding.decision is Decision.ANNOTATED
        if is_new and finding.entry and comparable(finding.entry.title.plain) in described_elsewhere:
            finding.leave("a span elsewhere on the page describes it")
