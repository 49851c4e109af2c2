"""What a block's own markup says of its work: another program's span, `data-cite`, BibTeX or microdata."""

from collections.abc import Iterator, Mapping

from msgspec import structs

from coinsgen.annotate.blocks import Block
from coinsgen.annotate.findings import Basis, Decision, Finding
from coinsgen.annotate.matching import Matcher
from coinsgen.annotate.microdata import read_microdata
from coinsgen.bibliography.pipeline import read_bibliography
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.openurl import ContextObject
from coinsgen.openurl.coins import find_coins_problems
from coinsgen.utils.suggestions import did_you_mean

_RECORD_CONFIDENCE = 0.98


def kept_spans(block: Block, blank: Finding, diagnostics: Diagnostics) -> Iterator[Finding]:
    """Yield a finding for each span that another program put in a block."""
    for title, spot in block.spans:
        for problem in find_coins_problems(title):
            if problem.breaks_page:
                diagnostics.warn("breaks-zotero", f"a span that was already here {problem.cause}", blank.origin)
        context = ContextObject.from_kev(title)
        yield structs.replace(
            blank, decision=Decision.KEPT, spot=spot, basis=Basis.OWN_SPAN, confidence=1.0, context=context
        )


def cited_works(
    block: Block, blank: Finding, works: Mapping[str, Entry], diagnostics: Diagnostics
) -> Iterator[Finding]:
    """Yield a finding for each key in a block's `data-cite` attributes. The last element speaks for the whole block."""
    citations = block.citations
    for citation in citations:
        spot = max(blank.spot, citation.spot) if citation is citations[-1] else citation.spot
        for key in citation.keys:
            finding = structs.replace(blank, spot=spot)
            if key in works:
                yield finding.annotated(works[key], Basis.CITATION, 1.0)
            else:
                advice = did_you_mean(key, works, otherwise="add the work or correct the key")
                diagnostics.error("unknown-key", f'no work has the key "{key}"; {advice}', blank.origin)
                yield finding.leave("data-cite names no known work")


def embedded_records(block: Block, origin: Origin) -> list[tuple[Entry, Basis]]:
    """Return the works that BibTeX and microdata in a block describe."""
    records: list[tuple[Entry, Basis]] = []
    for line in block.lines:
        if line.bibtex:
            options = ReadOptions(format="bibtex", public=True)
            works = read_bibliography([Document(line.bibtex, "")], options, Diagnostics()).works
            records[:0] = [(structs.replace(work, origin=origin), Basis.BIBTEX) for work in works[:1]]
        records += [(work, Basis.MICRODATA) for item in line.microdata if (work := read_microdata(item, origin))]
    return records


def from_record(block: Block, blank: Finding, records: list[tuple[Entry, Basis]]) -> Finding | None:
    """Return a finding from the first record that is about the work which the block shows."""
    for work, basis in records:
        match = Matcher([work]).match(block.runs) if work.title else None
        if match and "title" in match.agreements:
            return blank.annotated(work, basis, _RECORD_CONFIDENCE)
    return None
