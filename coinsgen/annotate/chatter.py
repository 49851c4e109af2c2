"""Telling news and the like, which may quote a title, from a reference."""

import re

from coinsgen.annotate.findings import Finding

_NEWS = re.compile(
    r"""\b(?:our|my)\ (?:\w+\ ){0,2}(?:papers?|work|article|book|study|preprint)\b
      | \b(?:was|were|is|are|been|got)\ (?:now\ )?(?:accepted|published|awarded|out|presented|featured)\b
      | \bpapers?\ accepted\b | \bcongrat | \b(?-i:[Ww]e|I)\ (?:[a-z]+ed|are|have|will|gave)\b
      | \b(?:co-)?PIs?: | [$€£]\ ?\d[\d,.]{2} | ©
      | \b(?:program\ committee|reviewer\ for|area\ chair|posted\ (?:by|on)|copyright\ \d+|all\ rights)\b""",
    re.IGNORECASE | re.VERBOSE,
)


def is_chatter(finding: Finding, is_elsewhere: bool) -> bool:
    """Tell whether a finding reads like news, or names no first author in a section that is not about publications."""
    if finding.evidence in {"embedded BibTeX", "microdata"}:
        return False
    if is_elsewhere and "first author" not in finding.evidence:
        return True
    title = finding.entry.title.plain.lower() if finding.entry and finding.evidence.startswith("bibliography") else ""
    return any(cue[0].lower() not in title for cue in _NEWS.finditer(finding.text))
