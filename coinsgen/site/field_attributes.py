"""The `dir` and `lang` attributes of a work's fields. A field that agrees with its page has none."""

from markupsafe import Markup
from msgspec import Struct

from coinsgen.model import Entry
from coinsgen.model.writing import (
    could_be_in,
    has_right_to_left,
    is_right_to_left_language,
    language_tag,
    starts_right_to_left,
)

_AUTOMATIC_DIRECTION = ' dir="auto"'


class FieldAttributes(Struct, frozen=True, gc=False):
    """The attributes for the element around each field, with a space before each, as in ` dir="auto" lang="he"`."""

    title: Markup
    authors: Markup
    venue: Markup
    note: Markup
    abstract: Markup
    reference: Markup


def field_attributes(entry: Entry, page_language: str) -> FieldAttributes | None:
    """Return the attributes of the entry's fields on a page in the given language, or None if they need none."""
    tag = _foreign_language(entry, page_language)
    is_page_right_to_left = is_right_to_left_language(page_language)
    title, note, abstract = entry.title.plain, entry.note.plain, entry.abstract.plain
    authors = " ".join([name.family or name.literal for name in entry.creators])
    venue = f"{entry.container_title.plain} {entry.publisher} {entry.place}"
    if not (tag or is_page_right_to_left or has_right_to_left(title + authors + venue + note + abstract)):
        return None

    def direction(text: str) -> str:
        return _AUTOMATIC_DIRECTION if is_page_right_to_left or has_right_to_left(text) else ""

    def prose(text: str) -> Markup:
        return Markup((_stated_direction(text, entry.language) or direction(text)) + _lang(text, tag))

    return FieldAttributes(
        title=prose(title),
        authors=Markup(direction(authors) + _lang(authors, tag)),
        venue=Markup(direction(venue)),  # it has the site's own words, so only its container's title gets `lang`
        note=prose(note),
        abstract=prose(abstract),
        reference=Markup(direction(authors + title + venue) + _lang(title, tag)),
    )


def container_attributes(entry: Entry, page_language: str) -> str:
    """Return the `lang` attribute for the title of the entry's journal or book, or an empty string."""
    return _lang(entry.container_title.plain, _foreign_language(entry, page_language))


def _foreign_language(entry: Entry, page_language: str) -> str:
    """Return the tag of the language that the entry is described in, if that is known and is not the page's."""
    if not entry.language or entry.title.plain.startswith("["):  # PubMed puts a translated title in brackets
        return ""
    tag = language_tag(entry.language)
    return "" if tag.partition("-")[0] == page_language.partition("-")[0].lower() else tag


def _lang(text: str, tag: str) -> str:
    return f' lang="{tag}"' if tag and could_be_in(text, tag) else ""


def _stated_direction(text: str, language: str) -> str:
    """Return the `dir` attribute for text that opens with a foreign word, from which a browser would guess wrongly."""
    tag = language_tag(language)
    if not (tag and has_right_to_left(text) and could_be_in(text, tag)):
        return ""
    is_right_to_left = is_right_to_left_language(tag)
    if is_right_to_left == starts_right_to_left(text):
        return ""
    return ' dir="rtl"' if is_right_to_left else ' dir="ltr"'
