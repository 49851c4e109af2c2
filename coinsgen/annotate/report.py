"""What was decided about each reference, for a program or a person to review."""

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

from coinsgen.annotate.findings import Decision, Finding
from coinsgen.annotate.source import Source
from coinsgen.model import Entry

FORMAT_VERSION = 1

Findings = Mapping[str, Sequence[Finding]]


def summary(findings: Sequence[Finding], selector: str = "") -> str:
    counts = Counter(finding.decision for finding in findings)
    words = {Decision.ANNOTATED: "annotated", Decision.KEPT: "had a span already", Decision.LEFT: "left alone"}
    if not counts:
        return f'no references in any element that matches "{selector}"' if selector else "no references"
    return ", ".join(f"{counts[decision]:,} {words[decision]}" for decision in Decision if counts[decision])


def works_not_found(pages: Findings, works: Sequence[Entry]) -> list[Entry]:
    """Return the works of a bibliography that have no span on any of the pages."""
    with_span = (
        finding for findings in pages.values() for finding in findings if finding.decision is not Decision.LEFT
    )
    keys = {finding.entry.key for finding in with_span if finding.entry}
    return [work for work in works if work.key not in keys]


def has_any_left(pages: Findings) -> bool:
    return any(finding.decision is Decision.LEFT for findings in pages.values() for finding in findings)


def diff(name: str, before: bytes, after: bytes) -> bytes:
    """Insertions hold no line ends, so the lines of the two pages pair up."""
    pairs = enumerate(zip(*(Source(page, name).data.splitlines() for page in (before, after)), strict=False), 1)
    hunks = [b"@@ -%d +%d @@\n-%b\n+%b\n" % (number, number, old, new) for number, (old, new) in pairs if old != new]
    return b"".join([f"--- {name}\n+++ {name}\n".encode(errors="replace"), *hunks]) if hunks else b""


def json_report(pages: Findings) -> str:
    report = {
        "format_version": FORMAT_VERSION,
        "pages": [
            {"file": file, "references": [_described(finding) for finding in found]} for file, found in pages.items()
        ],
    }
    return json.dumps(report, ensure_ascii=False, indent=2) + "\n"


def html_report(pages: Findings) -> str:
    import jinja2

    template: jinja2.Template = jinja2.Template(
        Path(__file__).with_name("report.html").read_text("utf-8"), autoescape=True, trim_blocks=True
    )
    return template.render(pages=[(file, summary(found), [*map(_described, found)]) for file, found in pages.items()])


def _described(finding: Finding) -> dict[str, object]:
    entry = finding.entry
    return {
        "line": finding.origin.line,
        "text": finding.text,
        "decision": finding.decision.value,
        "evidence": finding.evidence,
        "objection": finding.objection,
        "confidence": finding.sureness,
        "link": finding.has_link,
        "work": entry
        and {
            "key": entry.key,
            "type": entry.type,
            "title": entry.title.plain,
            "authors": [name.inverted for name in entry.creators],
            "container": entry.container_title.plain,
            "date": str(entry.issued),
            "doi": entry.doi,
        },
    }
