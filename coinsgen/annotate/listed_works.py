"""Deciding which of a bibliography's works a page refers to, and where.

The page is searched for every title. A block stands as one reference if it matches a work and holds no other work's
title. Everywhere else, the places where titles were found say what the references are.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from msgspec import structs

from coinsgen.annotate.blocks import Block
from coinsgen.annotate.chatter import count_news_phrases
from coinsgen.annotate.findings import Basis, Finding, Places
from coinsgen.annotate.lines import Line
from coinsgen.annotate.locating import Locator
from coinsgen.annotate.matching import Matcher
from coinsgen.annotate.printed import letters_of
from coinsgen.annotate.scoring import MIN_CONFIDENCE
from coinsgen.annotate.searching import Hit
from coinsgen.annotate.sections import Topic
from coinsgen.formats.references import Run
from coinsgen.model import Name


def find_listed_works(
    lines: Sequence[Line], by_block: dict[Block, list[Finding]], matcher: Matcher, places: Places
) -> list[Finding]:
    """Add each block's references to works to its findings. Return the titles that stand where no reference is."""
    search = _Search(lines, by_block, matcher, places)
    previous: Sequence[Name] = ()
    for block, findings in by_block.items():
        if block.spans:
            _name_kept_works(findings, matcher)
        elif not block.citations:
            findings += search.findings_in(block, previous)
        if findings and not (block.cited_lines and block.cited_lines[0].profile.starts_with_ditto):
            previous = findings[-1].entry.creators if findings[-1].entry and findings[-1].has_span else ()

    listed = [finding for findings in by_block.values() for finding in findings if _is_listed_work(finding)]
    _leave_lookalikes(listed)
    _leave_other_versions(listed)
    return search.mentions()


class _Search:
    """Judges the hits on one page."""

    def __init__(self, lines: Sequence[Line], blocks: Iterable[Block], matcher: Matcher, places: Places) -> None:
        self._lines = lines
        self._matcher = matcher
        self._places = places
        self._locator = Locator(lines, matcher)
        self._hits_by_line: dict[Line, list[Hit]] = defaultdict(list)
        in_blocks = {line for block in blocks for line in block.lines}
        for hit in self._locator.hits:
            # A title may have been taken for a section's heading. Its reference then goes on in the next line.
            number = hit.first_line if lines[hit.first_line] in in_blocks else min(hit.last_line + 1, len(lines) - 1)
            self._hits_by_line[lines[number]].append(hit)
        self._refusals: dict[str, Finding] = {}  # for each title that was not taken for a reference, why not

    def findings_in(self, block: Block, previous: Sequence[Name]) -> list[Finding]:
        """Return a finding for the block as a whole, unless the titles in it show that it is not that one reference."""
        whole = self._matched(block, previous)
        settled = [whole] if whole and whole.has_span else []
        hits = [hit for line in block.lines for hit in self._hits_by_line.get(line, ())]
        own = [hit for hit in hits if _is_part_of(hit.title, settled)]
        others = self._references_at([hit for hit in hits if hit not in own], block)
        if not others:
            return [whole] if whole else []
        # The block's own reference may end before the block does.
        return _each_work_once([*(self._references_at(own[:1], block) or settled), *others])

    def mentions(self) -> list[Finding]:
        """Return a finding without a span for each title that was found, which says where it stands."""
        mentions = dict(self._refusals)
        for hit in self._locator.hits:
            line = self._lines[hit.first_line]
            if hit.title not in mentions and (blank := self._places.blank_finding(Block([line]))):
                blank.entry = self._matcher.works_called(hit.title)[0]
                mentioned = f"the title of {blank.entry.key} stands here, but not as a reference"
                mentions[hit.title] = blank.leave(self._matcher.objection(line.runs) or mentioned)
        return list(mentions.values())

    def _references_at(self, hits: Iterable[Hit], block: Block) -> list[Finding]:
        """Return a finding for each hit that is a reference: that of the first cut around it which matches a work."""
        findings = []
        for hit in hits:
            for cut in self._locator.cuts(hit):
                finding = (
                    self._matched(Block(list(cut), block.section)) if not any(line.spans for line in cut) else None
                )
                if finding and finding.has_span:
                    findings.append(finding)
                    break
                if finding:
                    self._refusals.setdefault(hit.title, finding)
        return findings

    def _matched(self, block: Block, previous: Sequence[Name] = ()) -> Finding | None:
        """Return a finding with the work that a block matches best, or None if it is like no work."""
        if not block.cited_lines:
            return None
        stood_for = previous if block.cited_lines[0].profile.starts_with_ditto else ()
        runs = [*(Run(f"{name.surname}, ") for name in stood_for), *block.runs]
        match = self._matcher.match(runs, block.urls, block.section.year, block.section.page_heading)
        blank = self._places.blank_finding(block) if match else None
        if match is None or blank is None:
            return None
        finding = blank.annotated(match.entry, Basis.BIBLIOGRAPHY, match.confidence)
        finding = structs.replace(finding, agreements=match.agreements, is_exact=match.is_exact)
        if match.confidence < MIN_CONFIDENCE:
            return finding.leave(f"it is like {match.entry.key}, but {match.objection}")
        is_elsewhere = block.section.topic is Topic.OTHER and "first author" not in match.agreements
        if is_elsewhere or count_news_phrases(finding.text, match.entry.title.plain):
            return finding.leave("it names a work of the bibliography, but reads like news or a line of a CV")
        return finding


def _name_kept_works(findings: Iterable[Finding], matcher: Matcher) -> None:
    """Note which works other programs' spans stand for, so that those count as found."""
    for finding in findings:
        if finding.context:
            titles = (finding.context.get(key) for key in ("rft.atitle", "rft.btitle", "rft.title"))
            title = next(filter(None, titles), "")
            finding.entry = next(iter(matcher.works_called(letters_of(title))), None) if title else None


def _each_work_once(findings: Iterable[Finding]) -> list[Finding]:
    """Return the first finding of each work. A reference may repeat its title, as in a URL or a thumbnail's text."""
    by_key: dict[str, Finding] = {}
    for finding in findings:
        by_key.setdefault(_key_of(finding), finding)
    return list(by_key.values())


def _leave_lookalikes(listed: Sequence[Finding]) -> None:
    """Take back each match by a similar title where the work's own title stands elsewhere: that is another work."""
    found_exactly = {_key_of(finding) for finding in listed if finding.is_exact}
    for finding in listed:
        if _key_of(finding) in found_exactly and not finding.is_exact:
            finding.leave(f"it is like {_key_of(finding)}, whose own title is in another reference on the page")


def _leave_other_versions(listed: Sequence[Finding]) -> None:
    """Where two references share a title but only one names the entry's venue, the other is another version."""
    placed = {_key_of(finding) for finding in listed if finding.has_span and {"venue", "DOI"} & {*finding.agreements}}
    for finding in listed:
        if _key_of(finding) in placed and {"venue", "DOI", "PMID", "pages"}.isdisjoint(finding.agreements):
            finding.leave(f"another reference on the page is a better match for {_key_of(finding)}")


def _key_of(finding: Finding) -> str:
    return finding.entry.key if finding.entry else ""


def _is_listed_work(finding: Finding) -> bool:
    return finding.has_span and finding.basis is Basis.BIBLIOGRAPHY


def _is_part_of(title: str, findings: Iterable[Finding]) -> bool:
    """Tell whether a title is, or is within, that of one of these works or of its journal or book."""
    works = [finding.entry for finding in findings if finding.entry]
    return any(title in letters_of(work.title.plain + work.container_title.plain) for work in works)
