"""Reading a page's tree as the lines that a reader sees, and gathering those into possible references."""

import re
from typing import NamedTuple

from bs4 import Tag

from coinsgen.annotate.combining import combine
from coinsgen.annotate.grouping import Line, LineGroup
from coinsgen.annotate.own_links import Address, may_identify
from coinsgen.annotate.roles import Role, roles_of
from coinsgen.annotate.sections import LINE_LEVEL, SECTION
from coinsgen.annotate.source import INLINE_TAGS, MARKER, SPOT_ATTRIBUTE, unmarked
from coinsgen.annotate.tree import MATHML, attribute, parse_page, select_outermost
from coinsgen.formats.references import Face, Run
from coinsgen.formats.references.signs import LIST_LABEL, YEAR
from coinsgen.formats.references.tokens import text_of

_UNSEEN = frozenset(
    "head script style template nav select button textarea svg iframe object audio video annotation rt del".split()
)
_UNSEEN_ROLES = frozenset({"navigation", "menu", "menubar", "search", "banner", "contentinfo"})
_HEADINGS = frozenset("h1 h2 h3 h4 h5 h6 summary caption legend".split())
_ITEMS = frozenset({"li", "tr", "article"})
_FACES = {
    **dict.fromkeys(("i", "em", "cite"), Face.ITALIC),
    **dict.fromkeys(("b", "strong"), Face.BOLD),
    **dict.fromkeys(_HEADINGS, Face.BOLD),
}
_BOLD_STYLE = re.compile(r"(?<![\w-])font-weight\s*:\s*(?:bold|[6-9]00)")
_ITALIC_STYLE = re.compile(r"(?<![\w-])font-style\s*:\s*italic")
# Words that stylesheets everywhere use for what a part is. They are hints; nothing depends on them.
_TITLE_CLASS = re.compile(r"(?:^|[\s_-])(?:paper|pub)?title\b", re.IGNORECASE)
_BADGE_CLASS = re.compile(r"(?:^|\s)(?:badge|btn|button|tag|chip|pill|sr-only|visually-hidden)(?:\s|$)")
_PART_CLASS = re.compile(r"(?:^|[\s_-])(?:title|authors?|venue|journal|date)\b", re.IGNORECASE)
_KIND_OF_WORK = re.compile(
    r"(?i)(?:journal |proceedings |conference )?(?:article|paper)|conference|(?:in)?(?:proceedings|collection|book)"
    r"|book (?:chapter|section)|(?:phd|masters?|bachelor) thesis|technical report|working paper|miscellaneous"
    r"|unpublished|workshop|presentation|online|forthcoming"
)
_BIBTEX = re.compile(r"@\w+\s*[{(]")
_SPACES = re.compile(r"\s+")


class PageText(NamedTuple):
    """What a reader sees of a page."""

    lines: list[Line]
    groups: list[LineGroup]  # the same lines, gathered as the layout suggests
    heading: str  # the page's title and main headings, which may name the author of all its works


def read_page_text(marked_html: str, selector: str = "") -> PageText:
    """Return the text of a page's marked copy, or of those of its elements that match a CSS selector."""
    soup = parse_page(marked_html)
    roots = select_outermost(soup, selector) if selector else [soup]
    walker = _Walker()
    groups = [group for root in roots for group in walker.block(root, 0)]
    heading = unmarked(f"{element.text} " for element in soup.find_all(["title", "h1"], limit=3))
    return PageText(walker.lines, groups, heading)


class _Walker:
    def __init__(self) -> None:
        self.lines: list[Line] = []
        self._item = 0
        self._groups: list[LineGroup] = []
        self._line = Line()
        self._after_break = False
        self._is_preformatted = False

    def block(self, element: Tag, face: int) -> list[LineGroup]:
        outer, self._groups = self._groups, []
        self._after_break = False
        tag, was_preformatted = element.name, self._is_preformatted
        self._is_preformatted |= tag == "pre"
        outer_item = self._item
        if tag in _ITEMS:
            self._item = id(element)
        self._children(element, face)
        self._end_line()
        self._item = outer_item
        self._is_preformatted = was_preformatted
        inner, self._groups = self._groups, outer
        if tag == "dt" and inner and inner[0].lines:
            inner[0].lines[0].is_term = True
        if tag in _HEADINGS:
            for group in inner:
                group.mark_as_heading(int(tag[1]) if tag[1].isdigit() else LINE_LEVEL)
        if element.has_attr("data-cite"):
            keys = attribute(element, "data-cite")
            return [LineGroup.cited(inner, keys, int(attribute(element, SPOT_ATTRIBUTE) or 0))]
        groups = combine(inner, is_item=tag in _ITEMS or tag in {"p", "dd"})
        if tag in _ITEMS:
            for group in groups:
                group.is_item = True
        elif tag == "p" and len(groups) == 1:
            groups[0].is_paragraph = True
        if element.has_attr("itemscope") and len(found := [g for g in groups if g.is_substantial]) == 1:
            found[0].scopes.append(element)
        return groups or ([LineGroup.gap()] if tag in {"p", "hr"} else [])

    def _end_line(self) -> None:
        if self._line.spots or self._line.coins or self._line.addresses:
            self._line.item = self._item
            self.lines.append(self._line)
            self._groups.append(LineGroup.of(self._line))
            self._after_break = False
        self._line = Line()

    def _children(self, element: Tag, face: int) -> None:
        for node in element.children:
            if isinstance(node, str):
                (self._add_preformatted if self._is_preformatted else self._add_text)(str(node), face)
            elif isinstance(node, Tag) and (inner := self._enter(node, face)) is not None:
                if _is_inline(node):
                    self._children(node, inner)
                    self._leave(node)
                else:
                    self._end_line()
                    found = self.block(node, inner)
                    self._groups += found

    def _add_text(self, text: str, face: int) -> None:
        self._line.marked_runs.append(Run(text, face))
        pieces = MARKER.split(text)
        self._line.spots += map(int, pieces[1::2])
        text = "".join(pieces[::2])
        # Space is the only white space that counts as printable.
        self._line.runs.append(Run(text if text.isprintable() and "  " not in text else _SPACES.sub(" ", text), face))

    def _add_preformatted(self, text: str, face: int) -> None:
        """A line end here may only be where a reference was wrapped."""
        first, *others = text.split("\n")
        self._add_text(first, face)
        for number, line in enumerate(others, 1):
            if not line.strip() and number < len(others):
                self._end_line()
                self._groups.append(LineGroup.gap())
            elif _begins_anew(text_of(self._line.runs[-40:]).strip(), unmarked([line])):
                self._end_line()
            self._add_text(f" {line}", face)

    def _address(self, link: Tag, url: str) -> Address:
        if not may_identify(url):
            return Address(url)
        lead = text_of(self._line.runs[-4:])[-40:].lstrip()
        return Address(url, unmarked([link.text]).strip(), lead)

    def _enter(self, element: Tag, face: int) -> int | None:
        """The face of the element's text, or None if there is nothing more to read in it."""
        tag, classes = element.name, attribute(element, "class")
        if tag == "br":
            self._break()
        elif "Z3988" in classes.split():
            self._line.coins.append((attribute(element, "title"), int(attribute(element, SPOT_ATTRIBUTE) or 0)))
            return face
        elif tag in {"pre", "textarea"} and _BIBTEX.search(text := unmarked([element.text])):
            self._end_line()
            self._groups.append(LineGroup.of(Line(runs=[Run(text)])))
        elif tag not in _UNSEEN and attribute(element, "role") not in _UNSEEN_ROLES:
            if tag == "a" and (address := attribute(element, "href")):
                self._line.addresses.append(self._address(element, address.strip()))
                face |= Face.LINK
            if tag in INLINE_TAGS and classes and _is_badge(element, classes, face):
                self._line.spots += map(int, MARKER.findall(element.text))
                self._line.runs.append(Run(" "))
                return None
            if tag == "sup" and len(unmarked([element.text])) < 8 and self._is_after_name():
                self._line.spots += map(int, MARKER.findall(element.text))
                return None
            return face | _face_of(element, classes)
        return None

    def _is_after_name(self) -> bool:
        """Whether a superscript here is an affiliation or a footnote rather than part of a word."""
        before = text_of(self._line.runs[-2:])
        return re.search(r"[A-Z]\w* [A-Z][^\W\d]+,? ?$|[.,] ?$", before[-40:]) is not None

    def _leave(self, element: Tag) -> None:
        if element.has_attr("itemscope"):
            self._line.scopes.append(element)
        # Spans that a stylesheet sets on lines of their own have nothing between them in the text.
        if _PART_CLASS.search(attribute(element, "class")) and self._line.runs:
            self._line.runs.append(Run(" "))

    def _break(self) -> None:
        was_empty = not (self._line.spots or self._line.coins)
        self._end_line()
        if was_empty and self._after_break:
            self._groups.append(LineGroup.gap())
        self._after_break = True


def _begins_anew(before: str, line: str) -> bool:
    label = LIST_LABEL.match(line)
    if (label and not label[0].strip()[-1].isdigit() and LIST_LABEL.match(before)) or SECTION.fullmatch(before):
        return True
    is_closed = YEAR.search(before) and re.search(r"[\d)\]]\.?$|\w\.$", before)
    return bool(is_closed and not line.startswith(("  ", "\t")) and (not line or roles_of(line.strip()) & Role.NAMES))


def _is_badge(element: Tag, classes: str, face: int) -> bool:
    if _BADGE_CLASS.search(classes):
        return len(element.text) < 60
    # Within a title, an element that only names a kind of work is a label on it.
    is_in_title = face & Face.BOLD and element.name == "span" and re.search("type|label|kind|status", classes)
    return bool(is_in_title and _KIND_OF_WORK.fullmatch(unmarked([element.text]).strip()))


def _is_inline(element: Tag) -> bool:
    tag = element.name
    is_phrasing = tag in INLINE_TAGS or ":" in tag or element.namespace == MATHML or tag.startswith("mjx-")
    return is_phrasing and not element.has_attr("data-cite")


def _face_of(element: Tag, classes: str) -> int:
    face, style = _FACES.get(element.name, 0), attribute(element, "style")
    if element.name == "cite" and element.find(["i", "em"]):
        face = 0  # it holds a whole reference, as on Wikipedia, and only the part inside is set in italics
    if (style and _BOLD_STYLE.search(style)) or (classes and _TITLE_CLASS.search(classes)):
        face |= Face.BOLD
    if style and _ITALIC_STYLE.search(style):
        face |= Face.ITALIC
    return face
