"""Converting the fields of popular Jekyll themes for academic sites to the standard fields."""

import re

from coinsgen.formats.fields import normalize_field_name
from coinsgen.formats.records.markdown import read_markdown
from coinsgen.formats.records.nodes import Record, Value, as_list
from coinsgen.formats.values.labelled_links import link_kind
from coinsgen.formats.values.venues import split_venue
from coinsgen.model.identifiers import find_doi, is_doi_url

#: The fields that may name the journal or conference.
VENUE_FIELDS = ("venue", "conference", "journal", "booktitle", "proceedings", "publication", "published-in")
#: The fields that may give the date of publication.
DATE_FIELDS = ("year", "date", "issued", "publication-year", "pub-year", "publication-date", "pub-date", "published")

# "doi:10.5555/x" or "pubmed:77"
_MANUBOT_ID = re.compile(r"(?P<prefix>doi|pmid|pubmed|pmcid|pmc|arxiv|isbn|url):(?P<value>\S+)", re.IGNORECASE)
# The prefixes that differ from the name of their field.
_FIELD_FOR_PREFIX = {"pubmed": "pmid", "pmc": "pmcid"}
# "https://a.example", "www.a.example", "../rope/" or "rope.html"
_URL_OR_PATH = re.compile(r"https?://|www\.|\.{0,2}/\w|\S+\.html?$")
# A repository at GitHub: "quill/brine".
_REPOSITORY = re.compile(r"[\w-]+/[\w.-]+")
# The fields that themes use for a link, and the link that each then becomes.
_LINK_FOR_FIELD = {"page": "url-website", "pages": "url-website", "bibtex": "url-bibtex"}
# Only a list made for a theme has these fields. The themes show `notes`, so it is not private there.
_THEME_ONLY_FIELDS = ("conference-short", "url-website", "url-bibtex")
# In a venue that is a mapping: the keys that may hold its name, best first, and the field for each other key.
_VENUE_NAME_KEYS = ("name", "title", "full", "full-name", "long", "short", "acronym", "abbr")
_FIELD_FOR_VENUE_KEY = {
    **{name: name for name in "year month date volume issue number pages publisher series issn".split()},
    **dict.fromkeys(("short", "short-name", "acronym", "abbr"), "abbr"),
    **dict.fromkeys(("url", "link"), "url-venue"),
    "location": "event-place",
}


class NamedFields:
    """An editable copy of a record, whose fields are found by normalised name: "pub-date" finds `Pub_Date`."""

    def __init__(self, record: Record) -> None:
        self.record = dict(record)
        self._original_names = {normalize_field_name(name): name for name in record}

    def get(self, name: str) -> Value:
        """Return the value of a field, or None if the record lacks it."""
        if name not in self._original_names:
            return None
        return self.record.get(self._original_names[name])

    def text(self, name: str) -> str:
        """Return the value of a field if it is a string, and "" otherwise."""
        value = self.get(name)
        return value if isinstance(value, str) else ""

    def has(self, *names: str) -> bool:
        """Return whether the record has any of these fields."""
        return not self._original_names.keys().isdisjoint(names)

    def set(self, name: str, value: Value) -> None:
        """Add a field or replace its value. An existing field keeps the spelling of its name."""
        original_name = self._original_names.setdefault(name, name)
        self.record[original_name] = value

    def rename(self, name: str, new_name: str) -> None:
        """Rename an existing field, unless the new name is taken."""
        if not self.has(new_name):
            original_name = self._original_names.pop(name)
            self.set(new_name, self.record.pop(original_name))


def identifier_in_id(value: Value) -> tuple[str, str] | None:
    """Return the field and value that an `id` stands for: `("doi", "10.5555/x")` for Manubot's "doi:10.5555/x".

    A DOI without the prefix counts too. Return None for any other id.
    """
    if not value or not isinstance(value, str):
        return None
    if match := _MANUBOT_ID.fullmatch(value):
        prefix = match["prefix"].lower()
        return _FIELD_FOR_PREFIX.get(prefix, prefix), match["value"]
    if is_doi_url(value) or find_doi(value) == value:
        return "doi", value
    return None


def read_theme_fields(fields: NamedFields) -> None:
    """Convert, in place, the ids, links, notes and venues of Jekyll themes to the standard fields."""
    _read_id(fields)
    if fields.has("buttons"):
        _read_buttons(fields)
    for name, link in _LINK_FOR_FIELD.items():
        if _URL_OR_PATH.match(fields.text(name)):
            fields.rename(name, link)
    if fields.has("notes") and fields.has(*_THEME_ONLY_FIELDS):
        fields.rename("notes", "note")
    for name in VENUE_FIELDS:
        venue = fields.get(name)
        if isinstance(venue, dict):
            _unpack_venue_mapping(fields, name, venue)
        if fields.text(name):
            read_markdown_field(fields, name)
            _split_venue_text(fields, name)


def _read_id(fields: NamedFields) -> None:
    """Copy an `id` such as "doi:10.5555/x" to the field of that identifier, unless the record has that field."""
    identifier = identifier_in_id(fields.get("id"))
    if identifier is None:
        return
    name, value = identifier
    if fields.has(name):
        return
    fields.set(name, value)
    # The Lab Website Template, which uses such ids, calls a paper's journal its publisher.
    is_paper = fields.text("type").lower() in {"", "paper", "preprint"} and name not in {"isbn", "url"}
    if is_paper and fields.has("publisher") and not fields.has(*VENUE_FIELDS):
        fields.rename("publisher", "venue")


def _read_buttons(fields: NamedFields) -> None:
    """Turn the Lab Website Template's `buttons: [{type: source, text: Code, link: ...}]` into links."""
    unread: list[Value] = []
    for button in as_list(fields.get("buttons")):
        if not isinstance(button, dict) or not isinstance(url := button.get("link"), str):
            unread.append(button)
            continue
        is_code = button.get("type") in ("source", "github")
        if is_code and _REPOSITORY.fullmatch(url):
            url = f"https://github.com/{url}"
        label = button.get("text") or ("code" if is_code else button.get("type")) or ""
        name = f"url-{link_kind(str(label))}"
        fields.set(f"{name}-{len(fields.record)}" if fields.has(name) else name, url)
    fields.set("buttons", unread)


def read_markdown_field(fields: NamedFields, name: str) -> None:
    """Remove the Markdown from a title or venue, and add its links as fields. Only a title keeps its emphasis."""
    markdown = fields.text(name)
    if "*" not in markdown and "_" not in markdown and "](" not in markdown:
        return
    is_venue = name in VENUE_FIELDS
    text, urls = read_markdown(markdown, keep_emphasis=not is_venue)
    fields.set(name, text)
    for url in urls:
        if url not in fields.record.values():
            fields.set(_unused_link_field(fields, is_venue), url)


def _unused_link_field(fields: NamedFields, is_venue: bool) -> str:
    """Return the name of a new field for a link that was found in the venue or else in the title."""
    if is_venue:
        name = "url-venue"
    elif fields.has("url", "link"):
        name = "url-paper"
    else:
        name = "url"
    if fields.has(name):
        return f"{name}-{len(fields.record)}"
    return name


def _unpack_venue_mapping(fields: NamedFields, name: str, venue: Record) -> None:
    """Turn `venue: {name: Knot Workshop, year: 2019, room: B}` into the fields `venue`, `year` and `venue-room`."""
    parts = {normalize_field_name(key): value for key, value in venue.items() if value}
    name_key = next((key for key in _VENUE_NAME_KEYS if key in parts), "")
    fields.set(name, parts.pop(name_key, None))
    for key, value in parts.items():
        standard_field = _FIELD_FOR_VENUE_KEY.get(key)
        if standard_field and not fields.has(standard_field):
            fields.set(standard_field, value)
        elif not standard_field or fields.get(standard_field) != value:
            fields.set(f"{name}-{key}", value)


def _split_venue_text(fields: NamedFields, name: str) -> None:
    """Move the numbers in a venue such as "Rope Physics 14, 1183 (2018)" to their own fields, if those are free."""
    if fields.has("volume", "vol", "issue", "pages", "page"):
        return
    parts = split_venue(fields.text(name))
    if not parts:
        return
    dates = " ".join(map(fields.text, DATE_FIELDS)).strip()
    if dates:
        if parts["year"] not in dates:
            return  # splitting would lose one of the two years
        del parts["year"]
    fields.set(name, parts.pop("journal"))
    for part, value in parts.items():
        fields.set(part, value)
