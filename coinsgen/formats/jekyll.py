"""The fields of popular Jekyll themes for academic sites, put in the usual form."""

import re

from coinsgen.formats.fields import normalize_field_name
from coinsgen.formats.records.markdown import read_markdown
from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.values.venues import split_venue
from coinsgen.model.identifiers import find_doi, is_doi_url

VENUE_FIELDS = ("venue", "conference", "journal", "booktitle", "proceedings", "publication", "published-in")
DATE_FIELDS = ("year", "date", "issued", "publication-year", "pub-year", "publication-date", "pub-date", "published")

_MANUBOT_ID = re.compile(r"(doi|pmid|pubmed|pmcid|pmc|arxiv|isbn|url):(\S+)", re.IGNORECASE)
_ID_FIELDS = {"pubmed": "pmid", "pmc": "pmcid"}
_ADDRESS = re.compile(r"https?://|www\.|\.{0,2}/\w|\S+\.html?$")
_VENUE_NAMES = ("name", "title", "full", "full-name", "long")
_VENUE_PARTS = {
    **{name: name for name in "year month date volume issue number pages publisher series issn".split()},
    **dict.fromkeys(("short", "short-name", "acronym", "abbr"), "abbr"),
    **dict.fromkeys(("url", "link"), "url-venue"),
    "location": "event-place",
}
# Only a list made for a theme has these, and the themes show `notes`.
_SIGNS_OF_A_THEME = frozenset({"conference-short", "url-website", "url-bibtex"})


class NamedFields:
    """A record, by the normal names of its fields."""

    def __init__(self, record: Record) -> None:
        self.record = dict(record)
        self.names = {normalize_field_name(name): name for name in record}

    def get(self, name: str) -> Value:
        return self.record.get(self.names[name]) if name in self.names else None

    def text(self, name: str) -> str:
        return value if isinstance(value := self.get(name), str) else ""

    def has(self, *names: str) -> bool:
        return not self.names.keys().isdisjoint(names)

    def set(self, name: str, value: Value) -> None:
        self.record[self.names.setdefault(name, name)] = value

    def rename(self, name: str, new: str) -> None:
        if new not in self.names:
            self.set(new, self.record.pop(self.names.pop(name)))


def identifier_in_id(value: Value) -> tuple[str, str] | None:
    """The field and value that Manubot's `id: doi:10.5555/x` stands for."""
    if not isinstance(value, str):
        return None
    if found := _MANUBOT_ID.fullmatch(value):
        return _ID_FIELDS.get(found[1].lower(), found[1].lower()), found[2]
    return ("doi", value) if is_doi_url(value) or (value and find_doi(value) == value) else None


def read_theme_fields(fields: NamedFields) -> None:
    if (identifier := identifier_in_id(fields.get("id"))) and not fields.has(identifier[0]):
        fields.set(*identifier)
        is_paper = fields.text("type").lower() in {"", "paper", "preprint"} and identifier[0] not in {"isbn", "url"}
        if is_paper and fields.has("publisher") and not fields.has(*VENUE_FIELDS):
            fields.rename("publisher", "venue")  # the Lab Website Template's name for the journal
    for name, link in (("page", "url-website"), ("pages", "url-website"), ("bibtex", "url-bibtex")):
        if _ADDRESS.match(fields.text(name)):
            fields.rename(name, link)
    if fields.has("notes") and fields.has(*_SIGNS_OF_A_THEME):
        fields.rename("notes", "note")
    for name in VENUE_FIELDS:
        if isinstance(venue := fields.get(name), dict):
            _spread_venue(fields, name, venue)
        if fields.text(name):
            read_markdown_field(fields, name)
            _split_venue(fields, name)


def read_markdown_field(fields: NamedFields, name: str) -> None:
    typed, is_title = fields.text(name), name not in VENUE_FIELDS
    if "*" in typed or "_" in typed or "](" in typed:
        text, addresses = read_markdown(typed, keep_emphasis=is_title)
        fields.set(name, text)
        for address in addresses:
            kind = "url-venue" if not is_title else "url-paper" if fields.has("url", "link") else "url"
            if address not in fields.record.values():
                fields.set(f"{kind}-{len(fields.record)}" if fields.has(kind) else kind, address)


def _spread_venue(fields: NamedFields, name: str, venue: Record) -> None:
    parts = {normalize_field_name(part): value for part, value in venue.items() if value}
    title = next((part for part in (*_VENUE_NAMES, "short", "acronym", "abbr") if part in parts), "")
    fields.set(name, parts.pop(title, None))
    for part, value in parts.items():
        usual = _VENUE_PARTS.get(part)
        if usual and not fields.has(usual):
            fields.set(usual, value)
        elif not usual or fields.get(usual) != value:
            fields.set(f"{name}-{part}", value)


def _split_venue(fields: NamedFields, name: str) -> None:
    if fields.has("volume", "vol", "issue", "pages", "page") or not (parts := split_venue(fields.text(name))):
        return
    dates = " ".join(map(fields.text, DATE_FIELDS)).strip()
    if dates and parts.pop("year") not in dates:
        return  # splitting would lose one of the two years
    fields.set(name, parts.pop("journal"))
    for part, value in parts.items():
        fields.set(part, value)
