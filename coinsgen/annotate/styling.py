"""What an element's tag, classes and style say about the text in it."""

import re
from functools import lru_cache

from bs4 import Tag

from coinsgen.annotate.lines import HEADING_TAGS
from coinsgen.annotate.source import unmarked
from coinsgen.annotate.tree import attribute
from coinsgen.formats.references import Face, Run

_UNSEEN_TAGS = frozenset(
    "head script style template nav select button textarea svg iframe object audio video annotation rt del".split()
)
_UNSEEN_ROLES = frozenset({"navigation", "menu", "menubar", "search", "banner", "contentinfo"})
_FACES = {
    **dict.fromkeys(("i", "em", "cite"), Face.ITALIC),
    **dict.fromkeys(("b", "strong", *HEADING_TAGS), Face.BOLD),
}
_BOLD_STYLE = re.compile(r"(?<![\w-])font-weight\s*:\s*(?:bold|[6-9]00)")
_ITALIC_STYLE = re.compile(r"(?<![\w-])font-style\s*:\s*italic")
_WORD_IN_CLASS = re.compile(r"[A-Z]?[a-z]+")  # "pub" and "Title" in "pubTitle"
# The last word of a class tells what an element holds, as in "pub-title", and stylesheets everywhere use these.
_FIELDS_BY_CLASS = {
    **dict.fromkeys(("title", "papertitle", "pubtitle"), "title"),
    **dict.fromkeys(("author", "authors"), "author"),
    **dict.fromkeys(("journal", "venue", "periodical", "booktitle", "conference"), "container"),
    **dict.fromkeys(("date", "year", "pubdate"), "date"),
    **dict.fromkeys(("abstract", "description", "desc", "excerpt", "summary", "keywords", "tags"), "other"),
}
_BADGE_CLASSES = frozenset({"badge", "btn", "button", "tag", "chip", "pill", "sr-only", "visually-hidden"})
_MAX_BADGE_LENGTH = 40
# In a title, an element with one of these in its class only tells the kind of work, as in "Journal Article".
_KIND_CLASSES = frozenset({"type", "label", "kind", "status"})


def is_unseen(element: Tag) -> bool:
    """Tell whether an element is code, a control, a menu, or a list that `coinsgen embed` keeps."""
    if element.has_attr("data-coinsgen-embed"):
        return True
    return element.name in _UNSEEN_TAGS or attribute(element, "role") in _UNSEEN_ROLES


def face_of(element: Tag) -> int:
    """Return the faces that an element gives its text. One that is called a title counts as bold."""
    face, style = _FACES.get(element.name, 0), attribute(element, "style")
    if element.name == "a" and element.has_attr("href"):
        face = Face.LINK
    if element.name == "cite" and (element.find(["i", "em"]) or "citation" in attribute(element, "class")):
        face = 0  # it holds a whole reference, as on Wikipedia
    if hint_of(element) == "title" or (style and _BOLD_STYLE.search(style)):
        face |= Face.BOLD
    if style and _ITALIC_STYLE.search(style):
        face |= Face.ITALIC
    return face


def hint_of(element: Tag) -> str:
    """Return the field that an element's classes name, or ""."""
    return _field_by_classes(attribute(element, "class"))


@lru_cache(maxsize=4096)
def _field_by_classes(classes: str) -> str:
    names = classes.split()
    if "citation" in names:
        return ""  # the other classes tell the kind of work, as in Wikipedia's "citation journal"
    for name in names:
        words = [word.lower() for word in _WORD_IN_CLASS.findall(name)]
        if words and words[-1] in _FIELDS_BY_CLASS:
            is_of_container = words[-1] == "title" and not {"journal", "container", "source"}.isdisjoint(words)
            return "container" if is_of_container else _FIELDS_BY_CLASS[words[-1]]
    return ""


def is_badge(element: Tag, look: Run) -> bool:
    """Tell whether an element is a label or a button that stands beside a reference's text."""
    classes = attribute(element, "class")
    if not classes:
        return False
    is_kind_in_title = look.hint == "title" and not _KIND_CLASSES.isdisjoint(_WORD_IN_CLASS.findall(classes))
    is_marked = is_kind_in_title or not _BADGE_CLASSES.isdisjoint(classes.split())
    return is_marked and len(unmarked([element.text]).strip()) <= _MAX_BADGE_LENGTH
