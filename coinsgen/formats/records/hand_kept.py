"""Reading the informal records of lists that people keep by hand, as for a Jekyll site or in a spreadsheet."""

import re

from msgspec import structs

from coinsgen.formats.fields import normalize_field_name
from coinsgen.formats.jekyll import (
    DATE_FIELDS,
    VENUE_FIELDS,
    NamedFields,
    read_markdown_field,
    read_theme_fields,
)
from coinsgen.formats.records.nodes import Record
from coinsgen.formats.values.date_qualifiers import with_explicit_open_end
from coinsgen.formats.values.html_tags import ENTITY, read_entity
from coinsgen.formats.values.names import protect_name
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.dates import is_forthcoming
from coinsgen.model.diagnostics import quoted
from coinsgen.model.urls import is_web_url

_CITATION_FIELDS = ("citation", "reference", "text")
# A record with one of these gives the parts of its reference separately.
_PART_FIELDS = frozenset({"author", "authors", "editor", "editors", *VENUE_FIELDS})
# Lower thresholds would take more titles for citations, and higher ones would miss short citations.
_MIN_CITATION_LENGTH = 41
_MIN_CITATION_SEPARATORS = 3

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_YEAR_OR_ACRONYM = re.compile(r"\d{4}|[A-Z]{3}")
# "[ROPE Collaboration]", possibly followed by "(including M. Quill)".
_BRACKETED_GROUP = re.compile(r"\[([^\[\]]*(?:Collaboration|Consortium|Group|Team)s?)\](?: \(incl[^()]*\))?")
# The HTML or Markdown that highlights an author: "<b>Quill</b>", "**Quill**" or "__Quill__".
_HIGHLIGHTING = re.compile(r"</?(?:b|strong|u|em|i|span|a|ins|mark)\b[^<>]*>|\*\*(?=\w)|(?<=[\w.])\*\*(?!\*)|__")
_SUPERSCRIPT_TAG = re.compile(r"</?sup>")
# "[label](url)"
_MARKDOWN_LINK = re.compile(r"\[(?P<label>[^\[\]]+)\]\([^()\s]+\)")
_TAG_OR_MARKDOWN_BOLD = re.compile(r"</?\w+[^<>]*>|\*\*")
_URL = re.compile(r"https?://[^\s\"'<>)]+")


def with_standard_fields(record: Record, section: str) -> Record:
    """Return a copy of a record with its informal fields in the standard form.

    `section` is the heading that the record stands under. It may supply the year.
    """
    fields = NamedFields(record)
    _unpack_link(fields)
    _rename_misused_fields(fields)
    read_theme_fields(fields)
    for name in ("title", "name"):
        is_citation = looks_like_citation(fields.text(name)) and find_citation_field(fields.record)
        if not is_citation:
            read_markdown_field(fields, name)
    if fields.text("date").endswith("/"):
        fields.set("date", with_explicit_open_end(fields.text("date")))
    if not fields.has(*DATE_FIELDS):
        fields.set("year", _implied_year(fields, section))
    return fields.record


def _unpack_link(fields: NamedFields) -> None:
    """Turn `link: {url: ..., display: "Nature 12, 34 (2020)"}` into a link and a venue."""
    link = fields.get("link")
    if not isinstance(link, dict):
        return
    fields.set("link", link.get("url"))
    if not fields.has(*VENUE_FIELDS):
        fields.set("venue", link.get("display"))


def _rename_misused_fields(fields: NamedFields) -> None:
    """Rename the fields whose values belong in another, such as a `volume` of "in press"."""
    has_venue = fields.has(*VENUE_FIELDS, "publisher", "container-title", "institution")
    if fields.text("links"):
        fields.rename("links", "url")
    if is_web_url(fields.text("publisher")):
        fields.rename("publisher", "url-publisher")
    if not has_venue and _YEAR_OR_ACRONYM.search(fields.text("location")):
        fields.rename("location", "venue")  # "SPIE 2020, Austin"
    if fields.text("volume") and is_forthcoming(fields.text("volume")):
        fields.rename("volume", "status")


def _implied_year(fields: NamedFields, section: str) -> str | None:
    """Return the year that the section's heading or the venue gives, or a heading such as "In press", or None."""
    if _YEAR.fullmatch(section):
        return section
    venues = " ".join(map(fields.text, VENUE_FIELDS))
    years: set[str] = set(_YEAR.findall(venues))
    if len(years) == 1:
        return years.pop()
    if is_forthcoming(section):
        return section
    return None


def without_html(names: str) -> str:
    """Return a list of names without entities, and without the bold or underline that highlights a site's owner.

    The content of a superscript stays, to be read as contribution marks. A group in square brackets becomes one name.
    """
    plain = _SUPERSCRIPT_TAG.sub("", names)
    plain = _HIGHLIGHTING.sub("", plain)
    plain = ENTITY.sub(lambda entity: read_entity(entity[0]), plain).strip()
    return _BRACKETED_GROUP.sub(lambda group: protect_name(group[1]), plain)


def find_citation_field(record: Record) -> str:
    """Return the name of the field that holds a whole citation as one string.

    Return "" if there is none, or if the record gives its authors or venue as fields of their own.
    """
    original_names = {normalize_field_name(name): name for name in record if record[name]}
    part_fields = original_names.keys() & _PART_FIELDS
    if "citation" in original_names:
        part_fields.discard("venue")  # some themes have both, and give the authors only in the citation
    if part_fields:
        return ""
    for name in (*_CITATION_FIELDS, "name", "title"):
        if name not in original_names:
            continue
        text = record[original_names[name]]
        if isinstance(text, str) and (name in _CITATION_FIELDS or looks_like_citation(text)):
            return original_names[name]
    return ""


def looks_like_citation(text: str) -> bool:
    """Return whether text seems to be a whole citation: it is long, has a date, and has several punctuated parts."""
    if len(text) < _MIN_CITATION_LENGTH:
        return False
    has_date = bool(_YEAR.search(text)) or is_forthcoming(text)
    separators = text.count(". ") + text.count(", ")
    return has_date and separators >= _MIN_CITATION_SEPARATORS


def parse_citation(
    text: str, origin: Origin, diagnostics: Diagnostics, *, may_be_title: bool = False, has_title: bool = False
) -> Entry | None:
    """Parse a citation that is given as one string, and warn of what was guessed. Return None if that fails.

    Set `may_be_title` if the text might be only a title: the result must then have authors and a fair confidence.
    Set `has_title` if the record has a title of its own, so that the warning is about the authors.
    """
    # The parser is slow to import, and most files never need it.
    from coinsgen.formats.references import Run, parse_reference

    plain = without_markup(text)
    parsed = parse_reference([Run(plain)], origin, _URL.findall(text))
    entry = parsed.entry
    if not entry.title:
        return None

    if may_be_title and not (parsed.is_sure and entry.creators):
        return None
    if not has_title:
        message = f"this is a whole citation in one string, and its title was taken to be {quoted(entry.title.plain)}"
        diagnostics.warn("parsed-citation", f"{message}; give title, authors and date as fields to be sure", origin)
    elif entry.creators:
        names = quoted("; ".join(name.inverted for name in entry.creators))
        message = f"the authors were taken from the citation, as {names}; give them as a field to be sure"
        diagnostics.warn("parsed-citation", message, origin)
    return structs.replace(entry, extra=(*entry.extra, ("source-text", plain)))


def without_markup(citation: str) -> str:
    """Return a citation on one line, without HTML tags, Markdown's bold or the targets of Markdown links."""
    plain = _MARKDOWN_LINK.sub(r"\g<label>", citation)
    plain = _TAG_OR_MARKDOWN_BOLD.sub("", plain)
    return " ".join(plain.split())
