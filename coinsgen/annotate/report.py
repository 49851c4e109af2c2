"""What was decided about each reference, for a program or a person to review."""

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path

from coinsgen.annotate.findings import Decision, Finding
from coinsgen.formats.references import Parsed
from coinsgen.formats.references.reader import field_name
from coinsgen.model import Entry

FORMAT_VERSION = 1

#: The findings of each page, by its file.
Findings = Mapping[str, Sequence[Finding]]

_DECISION_WORDS = {Decision.ANNOTATED: "annotated", Decision.KEPT: "had a span already", Decision.LEFT: "left alone"}
# A field that was written is worth a look if the parser gave it less than this probability.
_WORTH_A_LOOK = 0.8


def summary(findings: Sequence[Finding], selector: str = "") -> str:
    """Return one line about a page, such as "12 annotated, 1 left alone"."""
    counts = Counter(finding.decision for finding in findings)
    if not counts:
        return f'no references in any element that matches "{selector}"' if selector else "no references"
    return ", ".join(f"{counts[decision]:,} {_DECISION_WORDS[decision]}" for decision in Decision if counts[decision])


def works_not_found(pages: Findings, works: Sequence[Entry]) -> list[Entry]:
    """Return the works of a bibliography that have no span on any of the pages."""
    keys = {
        finding.entry.key for findings in pages.values() for finding in findings if finding.entry and finding.has_span
    }
    return [work for work in works if work.key not in keys]


def has_any_left(pages: Findings) -> bool:
    """Tell whether anything that might be a reference got no span."""
    return any(not finding.has_span for findings in pages.values() for finding in findings)


def json_report(pages: Findings) -> str:
    """Return the report for a program."""
    described = [{"file": file, "references": list(map(_described, findings))} for file, findings in pages.items()]
    return json.dumps({"format_version": FORMAT_VERSION, "pages": described}, ensure_ascii=False, indent=2) + "\n"


def html_report(pages: Findings) -> str:
    """Return the report as a page."""
    import jinja2

    source = Path(__file__).with_name("report.html").read_text("utf-8")
    template: jinja2.Template = jinja2.Template(source, autoescape=True, trim_blocks=True)
    return template.render(pages=[(file, summary(found), [*map(_described, found)]) for file, found in pages.items()])


def _described(finding: Finding) -> dict[str, object]:
    return {
        "line": finding.origin.line,
        "text": finding.text,
        "decision": finding.decision.value,
        "evidence": finding.evidence or finding.objection,
        "objection": finding.objection if finding.evidence else "",
        "confidence": finding.confidence,
        "link": finding.has_link,
        "work": finding.entry and _described_work(finding.entry),
        "doubtful_fields": _doubtful_fields(finding.parsed, finding.entry) if finding.parsed else [],
    }


def _described_work(entry: Entry) -> dict[str, object]:
    return {
        "key": entry.key,
        "type": entry.type,
        "title": entry.title.plain,
        "authors": [name.inverted for name in entry.creators],
        "container": entry.container_title.plain,
        "date": str(entry.issued),
        "volume": entry.volume,
        "pages": entry.pages,
        "publisher": entry.publisher,
        "doi": entry.doi,
    }


def _doubtful_fields(parsed: Parsed, written: Entry | None) -> list[dict[str, object]]:
    """Describe each field that the parser was not sure of, and say whether the span has it all the same."""
    fields = []
    for attribute, probability in parsed.probabilities.items():
        if probability < _WORTH_A_LOOK:
            value = getattr(parsed.entry, attribute)
            fields.append(
                {
                    "field": field_name(attribute),
                    "value": "; ".join(name.inverted for name in value) if isinstance(value, tuple) else str(value),
                    "probability": round(probability, 2),
                    "written": written is not None and getattr(written, attribute) == value,
                }
            )
    return fields
