"""The habits of lists that are kept by hand, as for a Jekyll site or in a spreadsheet."""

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
from coinsgen.formats.values.html_tags import ENTITY, read_entity
from coinsgen.formats.values.names import protect_name
from coinsgen.model import Diagnostics, Entry, Origin
from coinsgen.model.dates import is_forthcoming
from coinsgen.model.diagnostics import quoted
from coinsgen.model.urls import is_web_url

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")
_CITATION_FIELDS = ("citation", "reference", "text")
_STRUCTURE = frozenset({"author", "authors", "editor", "editors", *VENUE_FIELDS})
_GROUP_NAME = re.compile(r"\[([^\[\]]*(?:Collaboration|Consortium|Group|Team)s?)\](?: \(incl[^()]*\))?")
_EMPHASIS = re.compile(r"</?(?:b|strong|u|em|i|span|a|ins|mark)\b[^<>]*>|\*\*(?=\w)|(?<=[\w.])\*\*(?!\*)|__")


def tidied(record: Record, section: str) -> Record:
    """The record with such habits put in the usual form. `section` is the heading that it stands under."""
    fields = NamedFields(record)
    if isinstance(link := fields.get("link"), dict):  # link: {url: ..., display: "Nature 12, 34 (2020)"}
        fields.set("link", link.get("url"))
        if not fields.has(*VENUE_FIELDS):
            fields.set("venue", link.get("display"))
    if fields.text("links"):
        fields.rename("links", "url")
    has_venue = fields.has(*VENUE_FIELDS, "publisher", "container-title", "institution")
    if is_web_url(fields.text("publisher")):
        fields.rename("publisher", "url-publisher")
    if not has_venue and re.search(r"\d{4}|[A-Z]{3}", fields.text("location")):
        fields.rename("location", "venue")  # "SPIE 2020, Austin"
    if fields.text("volume") and is_forthcoming(fields.text("volume")):
        fields.rename("volume", "status")
    read_theme_fields(fields)
    for name in ("title", "name"):
        if fields.has(name) and not (looks_like_citation(fields.text(name)) and whole_citation(fields.record)):
            read_markdown_field(fields, name)
    if not fields.has(*DATE_FIELDS):
        years = {section} if _YEAR.fullmatch(section) else set(_YEAR.findall(" ".join(map(fields.text, VENUE_FIELDS))))
        fields.set("year", years.pop() if len(years) == 1 else section if is_forthcoming(section) else None)
    return fields.record


def without_html(names: str) -> str:
    """Authors without entities, or the bold or underline that marks a site's owner. A superscript stays a mark."""
    plain = _EMPHASIS.sub("", re.sub(r"</?sup>", "", names))
    plain = ENTITY.sub(lambda entity: read_entity(entity[0]), plain).strip()
    return _GROUP_NAME.sub(lambda group: protect_name(group[1]), plain)


def whole_citation(record: Record) -> str:
    """The name of the field that holds a whole reference, if the record has no parts of its own."""
    names = {normalize_field_name(name): name for name in record if record[name]}
    if not _STRUCTURE.isdisjoint(names.keys() - ({"venue"} if "citation" in names else set())):
        return ""
    for name in (*_CITATION_FIELDS, "name", "title"):
        text = record.get(names.get(name, ""))
        if isinstance(text, str) and (name in _CITATION_FIELDS or looks_like_citation(text)):
            return names[name]
    return ""


def looks_like_citation(text: str) -> bool:
    return len(text) > 40 and bool(_YEAR.search(text) or is_forthcoming(text)) and len(re.findall(r"[.,] ", text)) >= 3


def parsed_citation(
    text: str, origin: Origin, diagnostics: Diagnostics, *, must_be_sure: bool = False, has_title: bool = False
) -> Entry | None:
    from coinsgen.formats.references import Run, parse_reference
    from coinsgen.formats.references.parser import SURE_ENOUGH

    plain = " ".join(re.sub(r"</?\w+[^<>]*>|\*\*", "", re.sub(r"\[([^\[\]]+)\]\([^()\s]+\)", r"\1", text)).split())
    parsed = parse_reference([Run(plain)], origin, re.findall(r"https?://[^\s\"'<>)]+", text))
    entry = parsed.entry
    if not entry.title or (must_be_sure and (parsed.sureness < SURE_ENOUGH / 2 or not entry.creators)):
        return None
    if not has_title:
        message = f"this is a whole citation in one string, and its title was taken to be {quoted(entry.title.plain)}"
        diagnostics.warn("parsed-citation", f"{message}; give title, authors and date as fields to be sure", origin)
    elif entry.creators:
        names = quoted("; ".join(name.inverted for name in entry.creators))
        message = f"the authors were taken from the citation, as {names}; give them as a field to be sure"
        diagnostics.warn("parsed-citation", message, origin)
    return structs.replace(entry, extra=(*entry.extra, ("source-text", plain)))
