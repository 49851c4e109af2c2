"""Annotating one page, from its bytes to its new bytes."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec import Struct, structs

from coinsgen.annotate.finder import ReferenceFinder
from coinsgen.annotate.findings import Decision, Finding, Places
from coinsgen.annotate.source import Marked
from coinsgen.annotate.splicing import (
    are_harmless,
    harmless,
    has_links,
    link_html,
    span_html,
    without_insertions,
)
from coinsgen.annotate.tree import MAX_DEPTH, TooDeepError
from coinsgen.annotate.walking import read_page_text
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.references.reader import doubted
from coinsgen.links import Resolver, resolver_link
from coinsgen.links.resolver import context_link
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.diagnostics import quoted
from coinsgen.openurl import context_for_span
from coinsgen.openurl.to_entry import to_entry
from coinsgen.utils.page_source import Insertion, Source, splice

DEFAULT_LABEL = "Find it at my library"


class Annotated(NamedTuple):
    """A page with its spans, and what was decided about each reference on it."""

    content: bytes
    findings: list[Finding]


class _Planned(NamedTuple):
    finding: Finding
    span: Insertion | None
    link: Insertion | None


class Annotator(Struct, frozen=True, kw_only=True):
    """The settings of one run, which may annotate many pages."""

    finder: ReferenceFinder
    resolver: Resolver = Resolver()
    referrer: str = ""
    selector: str = ""
    encoding: str = ""  # of pages that are not Unicode and declare no encoding

    def annotate(self, content: bytes, file: str, diagnostics: Diagnostics) -> Annotated:
        """Annotate a page. Earlier insertions are taken out first, which is what makes a second run an update."""
        source = Source(content, file, self.encoding)
        data = without_insertions(source)
        if has_links(source) and not self.resolver.base:
            message = "this run names no resolver, and so removes the page's library links; --resolver keeps them"
            diagnostics.warn("links-removed", message, Origin(file))
        marked, findings = self._find(source, data, diagnostics)
        planned = [self._plan(finding, marked.spots[finding.spot].after) for finding in findings]
        insertions = _safe_insertions(data, planned, diagnostics)
        _note_those_left(findings, diagnostics)
        return Annotated(source.encode(splice(data, insertions)), findings)

    def entries(self, content: bytes, file: str, diagnostics: Diagnostics) -> list[Entry]:
        """Return the page's references as a bibliography. Doubtful fields are kept, with a warning to check them."""
        source = Source(content, file, self.encoding)
        entries, unread = [], []
        for finding in self._find(source, source.data, diagnostics)[1]:
            if finding.context:
                entries.append(structs.replace(to_entry(finding.context), origin=finding.origin))
            elif finding.parsed and (finding.parsed.doubtful_fields or not finding.has_span):
                entries.append(doubted(finding.parsed.entry, finding.text, diagnostics, finding.parsed.doubtful_fields))
            elif finding.entry:
                entries.append(finding.entry)
            else:
                unread.append(finding)
        _note_those_left(unread, diagnostics)
        return entries

    def _find(self, source: Source, data: bytes, diagnostics: Diagnostics) -> tuple[Marked, list[Finding]]:
        marked = Marked(data)
        try:
            text = read_page_text(source.text_of(marked.data, diagnostics), self.selector)
        except (TooDeepError, RecursionError):
            raise source.refusal("too-deep", f"elements are nested more than {MAX_DEPTH} deep") from None
        return marked, self.finder.find(text, Places(marked, source.file), diagnostics)

    def _plan(self, finding: Finding, offset: int) -> _Planned:
        """Return the finding with its span and its link, as far as it gets them."""
        span = url = ""
        if finding.decision is Decision.ANNOTATED and finding.entry:
            span = span_html(context_for_span(finding.entry, self.referrer))
            url = self.resolver.base and resolver_link(finding.entry, self.resolver, self.referrer)
        elif finding.context and finding.context.pairs and self.resolver.base:
            url = context_link(finding.context, self.resolver)
        link = url and link_html(url, self.resolver.label or DEFAULT_LABEL)
        return _Planned(finding, (offset, span) if span else None, (offset, link) if link else None)


def _safe_insertions(data: bytes, planned: Sequence[_Planned], diagnostics: Diagnostics) -> list[Insertion]:
    """Return the insertions that leave the rest of the page's tree as it is, and note in the findings which do not."""
    spans, links = [span for _, span, _ in planned if span], [link for _, _, link in planned if link]
    if not are_harmless(data, [*links, *spans]):
        spans = harmless(data, spans)
        allowed = {*spans, None}
        links = harmless(data, [link for _, span, link in planned if link and span in allowed])
    inserted = {*spans, *links}
    for finding, span, link in planned:
        finding.has_link = link in inserted
        if span and span not in inserted:
            finding.leave("a span here would change the page's structure")
        elif link and not finding.has_link:
            diagnostics.warn("no-link", "this reference is inside a link, so it cannot get another", finding.origin)
    return [*links, *spans]


def _note_those_left(findings: Sequence[Finding], diagnostics: Diagnostics) -> None:
    for finding in findings:
        if not finding.has_span:
            diagnostics.note("left-alone", f"{finding.objection}: {quoted(finding.text, 80)}", finding.origin)


def read_pages(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Read the references on one HTML page as a bibliography."""
    (document,) = documents
    annotator = Annotator(finder=ReferenceFinder(), encoding=options.encoding)
    return annotator.entries(document.data or document.text.encode(), document.file, diagnostics)


def remove_annotations(content: bytes, file: str) -> bytes:
    """Return a page as it was before it was annotated."""
    source = Source(content, file)
    return source.encode(without_insertions(source))
