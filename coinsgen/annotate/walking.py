"""Walking a page's tree, to read it as the lines that a reader sees."""

import re
from typing import NamedTuple

from bs4 import Tag

from coinsgen.annotate.lines import HEADING_TAGS, MAX_ENTRY_LINES, Box, Citation, ExistingSpan, Line
from coinsgen.annotate.own_links import Hyperlink, is_only_a_label
from coinsgen.annotate.source import INLINE_TAGS, MARKER, SPOT_ATTRIBUTE, unmarked
from coinsgen.annotate.styling import face_of, hint_of, is_badge, is_unseen
from coinsgen.annotate.tree import MATHML, attribute, parse_page, select_outermost
from coinsgen.formats.references import Run
from coinsgen.formats.references.runs import text_of

_BIBTEX = re.compile(r"\s*@\w+\s*[{(]")
_SPACES = re.compile(r"\s+")
# A superscript after a name or a punctuation mark is an affiliation or a footnote, and no part of a word.
_BEFORE_FOOTNOTE_MARK = re.compile(r"(?:^|[A-Z]\w* [A-Z][^\W\d]+,?|[.,]) ?$")
_MAX_FOOTNOTE_MARK_LENGTH = 5


class PageText(NamedTuple):
    """What a reader sees of a page."""

    lines: list[Line]
    heading: str  # the page's title and main headings, which may name the author of all its works


def read_page_text(marked_html: str, selector: str = "") -> PageText:
    """Return the text of a page's marked copy, or of those of its elements that match a CSS selector."""
    soup = parse_page(marked_html)
    walker = _Walker()
    for root in select_outermost(soup, selector) if selector else [soup]:
        walker.read_box(root, Run(""))
    heading = unmarked(f"{element.text} " for element in soup.find_all(["title", "h1"], limit=3))
    return PageText(walker.finish(), heading)


class _Walker:
    """Each method's `look` is a run without text, which has the face and the hint that the enclosing elements give."""

    def __init__(self) -> None:
        self._lines: list[Line] = []
        self._box = Box("page", "page", None, 0)
        self._line = Line(self._box)
        self._is_after_break = False
        self._is_preformatted = False

    def finish(self) -> list[Line]:
        """Return the lines that were read."""
        self._box.end = len(self._lines)
        return self._lines

    def read_box(self, element: Tag, look: Run) -> None:
        """Read an element that has lines of its own."""
        self._end_line()
        outer, was_preformatted = self._box, self._is_preformatted
        first_class = attribute(element, "class").partition(" ")[0].rstrip("0123456789")
        box = self._box = Box(element.name, f"{element.name}.{first_class}", outer, len(self._lines))
        self._is_preformatted |= element.name == "pre"
        self._is_after_break = False
        self._read_content(element, look)
        self._end_line()
        box.end = len(self._lines)
        self._box, self._is_preformatted, self._is_after_break = outer, was_preformatted, False
        if box.start == box.end and element.name in {"p", "hr"}:
            self._line.blanks_before += 1

    def _end_line(self) -> None:
        """Start a new line. What an empty line has gathered, such as blanks before it, passes to the next."""
        line = self._line
        if line.spots or line.spans or line.citations or line.bibtex:
            line.box = self._box
            self._lines.append(line)
            self._line = Line(self._box)
            return
        # An icon may link to the work that the line above it names.
        if line.links and self._lines and _share_an_item(self._lines[-1].box, self._box, len(self._lines)):
            self._lines[-1].links += line.links
        line.runs, line.links = [], []

    def _break_line(self) -> None:
        count = len(self._lines)
        self._end_line()
        self._line.blanks_before += self._is_after_break and count == len(self._lines)
        self._is_after_break = True

    def _read_content(self, element: Tag, look: Run) -> None:
        if element.has_attr("itemscope"):
            self._line.microdata.append(element)
        for node in element.children:
            if isinstance(node, Tag):
                self._read_element(node, look)
            elif self._is_preformatted:
                self._add_preformatted(str(node), look)
            else:
                self._add_text(str(node), look)
        if element.has_attr("data-cite"):
            self._add_citation(element)

    def _read_element(self, element: Tag, look: Run) -> None:
        tag, classes = element.name, attribute(element, "class")
        if tag == "br":
            self._break_line()
        elif "Z3988" in classes.split():
            self._line.spans.append(ExistingSpan(attribute(element, "title"), _own_spot(element)))
            self._read_content(element, look)
        elif tag in {"pre", "textarea"} and _BIBTEX.match(text := unmarked([element.text])):
            self._end_line()
            self._line.bibtex = text
            self._end_line()
        elif is_unseen(element):
            return
        elif not _is_inline(element):
            self.read_box(element, _look_of(element, look))
        else:
            self._read_inline(element, look)

    def _read_inline(self, element: Tag, look: Run) -> None:
        is_link = element.name == "a" and element.has_attr("href")
        label = unmarked([element.text]).strip() if is_link else ""
        if is_link:
            lead = text_of(self._line.runs[-4:])[-40:].lstrip()
            self._line.links.append(Hyperlink(attribute(element, "href").strip(), label, lead))
        is_back_link = (
            is_link and attribute(element, "href").startswith("#") and len(label) <= _MAX_FOOTNOTE_MARK_LENGTH
        )
        is_aside = is_back_link or is_only_a_label(label) or is_badge(element, look) or self._is_footnote_mark(element)
        if is_aside and not element.has_attr("data-cite"):
            # Its words are no part of the reference, but a span may follow them.
            self._add_text("".join([" ", *(found[0] for found in MARKER.finditer(element.text))]), look)
            return
        own_look = _look_of(element, look)
        self._read_content(element, own_look)
        if own_look.hint != look.hint:
            self._add_text(" ", look)  # a stylesheet may set such parts apart, with nothing between them in the text

    def _is_footnote_mark(self, element: Tag) -> bool:
        if element.name != "sup" or len(unmarked([element.text])) > _MAX_FOOTNOTE_MARK_LENGTH:
            return False
        return bool(element.a or _BEFORE_FOOTNOTE_MARK.search(text_of(self._line.runs[-2:])[-40:]))

    def _add_text(self, marked_text: str, look: Run) -> None:
        line, pieces = self._line, MARKER.split(marked_text)
        for text, spot in zip(pieces[::2], [*pieces[1::2], None], strict=True):
            if spot:
                line.spots[len(line.runs)] = int(spot)
            if text or spot:
                # The space is the only white space that counts as printable.
                is_tidy = text.isprintable() and "  " not in text
                line.runs.append(Run(text if is_tidy else _SPACES.sub(" ", text), look.face, look.hint))

    def _add_preformatted(self, marked_text: str, look: Run) -> None:
        first, *others = marked_text.split("\n")
        self._add_text(first, look)
        for text in others:
            is_wrapped = text.startswith(("  ", "\t")) and text.strip() and not self._is_indented()
            if not is_wrapped:
                self._break_line()
            self._add_text(text, look)

    def _is_indented(self) -> bool:
        return not self._line.runs or self._line.runs[0].text.startswith(" ")

    def _add_citation(self, element: Tag) -> None:
        keys = attribute(element, "data-cite").replace(",", " ").replace(";", " ").split()
        spots = MARKER.findall(element.text)
        citation = Citation(keys, int(spots[-1]) if spots else _own_spot(element))
        has_ended = spots and not self._line.spots  # its last text was in an element of its own
        (self._lines[-1] if has_ended and self._lines else self._line).citations.append(citation)


def _share_an_item(earlier: Box, later: Box, line_count: int) -> bool:
    item = earlier.enclosing_item()
    return item is not None and item in later.and_ancestors() and line_count - item.start <= MAX_ENTRY_LINES


def _own_spot(element: Tag) -> int:
    return int(attribute(element, SPOT_ATTRIBUTE) or 0)


def _look_of(element: Tag, outer: Run) -> Run:
    if not element.attrs and element.name not in HEADING_TAGS and element.name not in INLINE_TAGS:
        return outer
    return Run("", outer.face | face_of(element), hint_of(element) or outer.hint)


def _is_inline(element: Tag) -> bool:
    tag = element.name
    return tag in INLINE_TAGS or ":" in tag or element.namespace == MATHML or tag.startswith("mjx-")
