"""Describing a reference from its own text, as far as that is sure."""

from collections.abc import Callable, Iterator, Sequence

from msgspec import structs

from coinsgen.annotate.chatter import count_news_phrases
from coinsgen.annotate.confidence import probability_right
from coinsgen.annotate.findings import Basis, Finding
from coinsgen.annotate.recognising import Candidate
from coinsgen.formats.references import Parsed
from coinsgen.formats.references.fields import Labelling, split_references
from coinsgen.formats.references.parser import read_labelling
from coinsgen.model import Date, Entry, Name

#: Returns a registry's record of a work, if it has one that agrees with the entry.
Lookup = Callable[[Entry], Entry | None]

_MAX_CONFIDENCE = 0.99
# A span that is more likely wrong than right is worse than none.
_MIN_CONFIDENCE = 0.5
# More text than this before a title is a footnote's prose, whose phrases say nothing of the work.
_MAX_LEAD_LENGTH = 120


def parsed_works(
    candidate: Candidate, blank: Finding, urls: Sequence[str], previous: Sequence[Name], lookup: Lookup | None
) -> Iterator[Finding]:
    """Yield a finding for each reference in a block. A dash at its start stands for the `previous` authors."""
    block, parts = candidate.block, split_references(candidate.labelling)
    for part in parts:
        # Where there are several references, no one can tell whose a link is.
        parsed = read_labelling(part, blank.origin, urls if len(parts) == 1 else (), previous)
        if block.section.year and not parsed.entry.issued:
            parsed = structs.replace(parsed, entry=structs.replace(parsed.entry, issued=Date(block.section.year)))
        end = _end_of_fields(part)
        spot = block.spot_after_line(end) if part is parts[-1] else block.spot_after_clause(end)
        text = blank.text if len(parts) == 1 else " ".join(part.own_text.split())
        finding = structs.replace(blank, text=text, spot=blank.spot if spot is None else spot, parsed=parsed)
        if _is_announced(part):
            yield finding.leave("it reads like news of a work")
        else:
            yield _decided(finding, parsed, candidate.probability, lookup)


def _is_announced(labelling: Labelling) -> bool:
    """Tell whether words such as "New paper is out" lead straight up to a reference's title."""
    title = labelling.best("title")
    lead = labelling.text[: labelling.start_of(title)] if title else ""
    return len(lead) <= _MAX_LEAD_LENGTH and count_news_phrases(lead) > 0


def _end_of_fields(labelling: Labelling) -> int:
    """Return the offset in the block's text at which a reference's last field ends."""
    ends = [stretch.end for stretch in labelling.stretches if stretch.label != "other"]
    return labelling.tokens[ends[-1] - 1].end + labelling.shift if ends else 0


def _decided(finding: Finding, parsed: Parsed, probability: float, lookup: Lookup | None) -> Finding:
    """Return the finding with the best description that is safe. `probability` is that it is a reference at all."""
    if lookup and (confirmed := lookup(parsed.entry)):
        return finding.annotated(confirmed, Basis.LOOKUP, _MAX_CONFIDENCE)
    entry = parsed.sure_entry()
    has_identifier = bool(entry.doi or entry.pmid or entry.arxiv or entry.isbns)
    if not (has_identifier or parsed.entry.issued or parsed.entry.container_title or parsed.entry.publisher):
        return finding.leave("it has no date, source or identifier to show that it was published")
    confidence = min(probability * probability_right(parsed), _MAX_CONFIDENCE)
    is_described = bool(entry.title) or _is_located(entry)
    if is_described and confidence >= _MIN_CONFIDENCE:
        return finding.annotated(entry, Basis.TEXT, confidence)
    if has_identifier:
        # Zotero and resolvers can work from the identifier alone.
        identifiers = {name: getattr(entry, name) for name in ("doi", "pmid", "arxiv", "isbns")}
        entry_type = "book" if entry.isbns and not entry.doi else "article-journal"
        bare = Entry(key="", type=entry_type, origin=entry.origin, **identifiers)
        return finding.annotated(bare, Basis.IDENTIFIER, probability)
    if is_described:
        return finding.leave(f"a span would probably be wrong ({confidence:.0%} sure)")
    if parsed.entry.title:
        return finding.leave("its title is hard to tell from its other parts")
    return finding.leave("it has no title, and too little else to find the work by")


def _is_located(entry: Entry) -> bool:
    """Tell whether a resolver can find a work without its title, as physics and chemistry cite."""
    has_numbers = [entry.volume, entry.pages, entry.issued.year]
    return bool(entry.container_title) and sum(map(bool, has_numbers)) >= (2 if entry.authors else 3)
