"""Deciding which of a bibliography's works a page refers to, and where.

The layout's grouping of lines is a guess. It stands where it matches a work and holds no other work's title.
Everywhere else, the places where titles were found say what the references are.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from msgspec import structs

from coinsgen.annotate.chatter import is_chatter
from coinsgen.annotate.findings import Decision, Finding, blank_finding, decided
from coinsgen.annotate.grouping import Line, LineGroup
from coinsgen.annotate.locating import Locator
from coinsgen.annotate.matching import MATCHED_ENOUGH, Matcher
from coinsgen.annotate.printed import letters_of
from coinsgen.annotate.sections import PageSection
from coinsgen.annotate.source import Marked
from coinsgen.formats.references import Run
from coinsgen.model import Name, Origin

# Any page may have a heading or a menu item with a shorter title's letters, such as "Introduction".
_MIN_REPORTED_TITLE_LENGTH = 13


class Block(NamedTuple):
    """Lines that the layout groups, with the section that they are in and what was decided about them as a whole."""

    group: LineGroup
    section: PageSection
    findings: list[Finding]


def matched(
    matcher: Matcher, group: LineGroup, blank: Finding, section: PageSection, previous: tuple[Name, ...] = ()
) -> Finding | None:
    """Return a finding with the work that some lines match best, or None if they are like no work.

    `previous` has the authors that a dash at the start stands for.
    """
    named = [Run(f"{name.surname}, ") for name in previous]
    match = matcher.match(named + group.runs, group.addresses, section.year, section.page_heading)
    if match is None:
        return None
    if match.objection:
        blank = structs.replace(blank, objection=f"it is like {match.entry.key}, but {match.objection}")
    blank = structs.replace(blank, is_exact=match.is_exact)
    evidence = f"bibliography: {', '.join(match.evidence)}"
    return decided(blank, match.entry, evidence, match.sureness, match.sureness >= MATCHED_ENOUGH)


def findings_by_search(
    lines: Sequence[Line], blocks: Sequence[Block], matcher: Matcher, marked: Marked, file: str
) -> list[Finding]:
    """Return the blocks' findings, corrected and completed from a search for every title."""
    search = _Search(lines, matcher, marked, file)
    findings = [finding for block in blocks for finding in search.findings_in(block)]
    _leave_lookalikes(findings)

    # A title that has no span anywhere is reported where it stands. One that has is only mentioned elsewhere.
    accounted_for = {_title_of(finding) for finding in findings}
    for title, finding in search.unsettled.items():
        if title not in accounted_for and len(title) >= _MIN_REPORTED_TITLE_LENGTH:
            findings.append(finding)
    return sorted(findings, key=lambda finding: finding.spot)


class _Search:
    """Judges the hits on one page."""

    def __init__(self, lines: Sequence[Line], matcher: Matcher, marked: Marked, file: str) -> None:
        self._lines = lines
        self._matcher = matcher
        self._marked = marked
        self._file = file
        self._locator = Locator(lines, matcher)
        self._hits_by_line = defaultdict(list)  # by the identity of a line, since two lines may be equal
        for number, hit in enumerate(self._locator.hits):
            self._hits_by_line[id(lines[hit.first_line])].append(number)
        #: For each title that was found but not taken for a reference, why not.
        self.unsettled: dict[str, Finding] = {}

    def findings_in(self, block: Block) -> list[Finding]:
        """Return the block's own findings, unless the titles in it show that it is not that one reference."""
        numbers = [number for line in block.group.lines for number in self._hits_by_line.get(id(line), ())]
        titles = [self._locator.hits[number].title for number in numbers]
        if block.group.coins:
            self._name_kept_works(block.findings, titles)
        if block.group.coins or block.group.cited_keys:
            return block.findings

        settled = [finding for finding in block.findings if _is_listed_work(finding)]
        others = [n for n, title in zip(numbers, titles, strict=True) if not _is_part_of(title, settled)]
        found = self._annotated(others, block.section)
        if not found:
            return block.findings
        # The block's own reference may end before the block does.
        own = [number for number in numbers if number not in others][:1]
        return _each_work_once([*(self._annotated(own, block.section) or settled), *found])

    def _name_kept_works(self, findings: Sequence[Finding], titles: Sequence[str]) -> None:
        """Note which works other programs' spans stand for, so that those count as found."""
        for finding, title in zip(findings, titles, strict=False):
            finding.entry = self._matcher.works_called(title)[0]

    def _annotated(self, numbers: Iterable[int], section: PageSection) -> list[Finding]:
        """Return a finding for each of these hits that is a reference to a work."""
        findings: list[Finding] = []
        for number in numbers:
            finding = self._judge_hit(number, section)
            if finding.decision is Decision.LEFT:
                self.unsettled.setdefault(self._locator.hits[number].title, finding)
            else:
                findings.append(finding)
        return findings

    def _judge_hit(self, number: int, section: PageSection) -> Finding:
        """Return the first cut around a hit that matches a work, or else a finding that says why none does."""
        refusals = []
        for cut in self._locator.cuts(number):
            blank = blank_finding(cut, self._marked, self._file)
            finding = matched(self._matcher, cut, blank, section) if blank else None
            if finding is None or cut.coins:
                continue
            if finding.decision is Decision.ANNOTATED and is_chatter(finding, section.is_elsewhere):
                objection = "it names a work of the bibliography, but reads like news or a line of a CV"
                finding = structs.replace(finding, decision=Decision.LEFT, objection=objection)
            if finding.decision is Decision.ANNOTATED:
                return finding
            refusals.append(finding)
        return refusals[0] if refusals else self._mere_mention(number)

    def _mere_mention(self, number: int) -> Finding:
        hit = self._locator.hits[number]
        line, work = self._lines[hit.first_line], self._matcher.works_called(hit.title)[0]
        return Finding(
            text=line.text,
            origin=Origin(self._file, self._marked.line_of(line.spots[0]) if line.spots else 0),
            spot=max(line.spots, default=0),
            entry=work,
            evidence=f"the title of {work.key} stands here, but not as a reference",
        )


def _each_work_once(findings: Iterable[Finding]) -> list[Finding]:
    """Return the first finding of each work. A reference may repeat its title, as in a URL or a thumbnail's text."""
    by_key: dict[str, Finding] = {}
    for finding in findings:
        by_key.setdefault(finding.entry.key if finding.entry else "", finding)
    return list(by_key.values())


def _leave_lookalikes(findings: Sequence[Finding]) -> None:
    """Take back each match by a similar title where the work's own title stands elsewhere: that is another work."""
    annotated = [(finding, finding.entry.key) for finding in findings if finding.entry and _is_listed_work(finding)]
    found_exactly = {key for finding, key in annotated if finding.is_exact}
    for finding, key in annotated:
        if key in found_exactly and not finding.is_exact:
            finding.decision = Decision.LEFT
            finding.objection = f"it is like {key}, whose own title is in another reference on the page"


def _title_of(finding: Finding) -> str:
    return letters_of(finding.entry.title.plain) if finding.entry else ""


def _is_listed_work(finding: Finding) -> bool:
    return finding.decision is Decision.ANNOTATED and finding.evidence.startswith("bibliography")


def _is_part_of(title: str, findings: Iterable[Finding]) -> bool:
    """Tell whether a title is, or is within, that of one of these works or of its journal or book."""
    works = [finding.entry for finding in findings if finding.entry]
    return any(title in letters_of(work.title.plain + work.container_title.plain) for work in works)
