"""Annotating one page, from its bytes to its new bytes."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec import Struct, structs

from coinsgen.annotate.deciding import Judge
from coinsgen.annotate.findings import Decision, Finding
from coinsgen.annotate.lines import read_page_text
from coinsgen.annotate.source import Marked, Source
from coinsgen.annotate.splicing import (
    Insertion,
    are_harmless,
    harmless,
    has_links,
    link_html,
    span_html,
    splice,
    without_insertions,
)
from coinsgen.annotate.tree import MAX_DEPTH, TooDeepError
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.references.reader import doubted
from coinsgen.links import Resolver, resolver_link
from coinsgen.links.resolver import context_link
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.openurl import context_for_span
from coinsgen.openurl.to_entry import to_entry

DEFAULT_LABEL = "Find it at my library"


class Annotated(NamedTuple):
    content: bytes
    findings: list[Finding]


class Annotator(Struct, frozen=True, kw_only=True):
    judge: Judge
    resolver: Resolver = Resolver()
    referrer: str = ""
    selector: str = ""
    encoding: str = ""  # of pages that are not Unicode and declare no code page

    def annotate(self, content: bytes, file: str, diagnostics: Diagnostics) -> Annotated:
        """Earlier insertions are taken out first, which is what makes a second run an update."""
        source = Source(content, file, self.encoding)
        data = without_insertions(source)
        if has_links(source) and not self.resolver.base:
            message = "this run names no resolver, and so removes the page's library links; --resolver keeps them"
            diagnostics.warn("links-removed", message, Origin(file))
        marked, findings = self._find(source, data, diagnostics)
        planned = [(finding, *self._insertions(finding, marked.spots[finding.spot].after)) for finding in findings]
        spans, links = [span for _, span, _ in planned if span], [link for _, _, link in planned if link]
        if not are_harmless(data, [*links, *spans]):
            spans = harmless(data, spans)
            kept = {*spans, None}
            links = harmless(data, [link for _, span, link in planned if link and span in kept])
        placed, linked = {*spans, None}, set(links)
        for finding, span, link in planned:
            finding.has_link = link in linked
            if span not in placed:
                finding.decision, finding.evidence = Decision.LEFT, "a span here would change the page's structure"
            elif link and not finding.has_link:
                diagnostics.warn("no-link", "this reference is inside a link, so it cannot get another", finding.origin)
            if finding.decision is Decision.LEFT:
                diagnostics.note("left-alone", f"{finding.reason}: {quoted(finding.text, 80)}", finding.origin)
        return Annotated(source.encode(splice(data, [*links, *spans])), findings)

    def entries(self, content: bytes, file: str, diagnostics: Diagnostics) -> list[Entry]:
        """The page's references as a bibliography."""
        source = Source(content, file, self.encoding)
        entries = []
        for finding in self._find(source, source.data, diagnostics)[1]:
            if finding.context:
                entries.append(structs.replace(to_entry(finding.context), origin=finding.origin))
            elif finding.entry:
                is_doubtful = finding.decision is Decision.LEFT or not finding.entry.title
                entries.append(doubted(finding.entry, finding.text, diagnostics) if is_doubtful else finding.entry)
        return entries

    def _find(self, source: Source, data: bytes, diagnostics: Diagnostics) -> tuple[Marked, list[Finding]]:
        marked = Marked(data)
        try:
            text = read_page_text(source.text_of(marked.data, diagnostics), self.selector)
        except (TooDeepError, RecursionError):
            raise source.refusal("too-deep", f"elements are nested more than {MAX_DEPTH} deep") from None
        return marked, self.judge.findings(text, marked, source.file, diagnostics)

    def _insertions(self, finding: Finding, offset: int) -> tuple[Insertion | None, Insertion | None]:
        """The finding's span and its link, where it gets them."""
        span = address = ""
        if finding.decision is Decision.ANNOTATED and finding.entry:
            span = span_html(context_for_span(finding.entry, self.referrer))
            address = self.resolver.base and resolver_link(finding.entry, self.resolver, self.referrer)
        elif finding.context and finding.context.pairs and self.resolver.base:
            address = context_link(finding.context, self.resolver)
        link = address and link_html(address, self.resolver.label or DEFAULT_LABEL)
        return (offset, span) if span else None, (offset, link) if link else None


def read_pages(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Read the references on one HTML page as a bibliography."""
    (document,) = documents
    annotator = Annotator(judge=Judge(), encoding=options.encoding)
    return annotator.entries(document.data or document.text.encode(), document.file, diagnostics)


def remove_annotations(content: bytes, file: str) -> bytes:
    source = Source(content, file)
    return source.encode(without_insertions(source))
