"""Writing entries as CSL-JSON. What CSL has no variable for goes under `custom`, so that it can be read back."""

from collections.abc import Iterable
from typing import Any

import msgspec

from coinsgen.formats.fields import CSL_EXTRAS, EntryField, FieldKind, filled_fields
from coinsgen.formats.fields.names import NON_CSL_ROLES
from coinsgen.formats.values.dates import read_date
from coinsgen.formats.values.markup import write_markup
from coinsgen.formats.values.tags import join_tags
from coinsgen.model import Date, Entry, Name, RichText

CslItem = dict[str, object]

# Long or private text, which a style should not print in a list of references.
_NOT_FOR_CITATIONS = frozenset({"custom", "abstract", "note", "keyword", "references"})


def write_csl_json(entries: Iterable[Entry]) -> str:
    """Return the entries as an indented JSON list."""
    # The standard library indents in pure Python, which is several times slower.
    return msgspec.json.format(msgspec.json.encode([to_csl(entry) for entry in entries])).decode() + "\n"


def to_csl(entry: Entry) -> CslItem:
    """Return the entry as a CSL item that has only the variables with a value."""
    # These come first, in this order. Those that stay empty are dropped at the end.
    leading = ("title", "title-short", "author", "editor", *entry.roles, "issued", "accessed", "event-date")
    item: CslItem = {"id": entry.key, "type": entry.type, **dict.fromkeys(leading)}
    custom: CslItem = {}

    for role in entry.roles:
        section = custom if role in NON_CSL_ROLES else item
        section[role] = [_csl_name(name) for name in entry.names_with_role(role)]
    custom["more-authors"] = entry.more_authors
    custom["more-editors"] = entry.more_editors
    for field, value in filled_fields(entry):
        if field.csl:
            item[field.csl] = _csl_value(field, value)
        elif field.attribute != "contributors":
            custom[field.attribute] = _csl_value(field, value)

    if event_date := entry.get_extra("event-date"):
        item["event-date"] = _csl_date(read_date(event_date).date)
    item |= {name: text for name, text in entry.extra if name in CSL_EXTRAS}
    other_extras = {name: text for name, text in entry.extra if name not in CSL_EXTRAS and name != "event-date"}
    item["custom"] = other_extras | _without_empty(custom)
    return _without_empty(item)


def to_citeproc_item(entry: Entry) -> CslItem:
    """Return the entry as a CSL item with only what pandoc should print in a reference."""
    item = {name: value for name, value in to_csl(entry).items() if name not in _NOT_FOR_CITATIONS}
    authors = item.get("author")
    if entry.more_authors and isinstance(authors, list):
        item["author"] = [*authors, {"literal": "others"}]  # pandoc prints this as "et al."
    return item


def _csl_value(field: EntryField, value: Any) -> object:
    if isinstance(value, RichText):
        return write_markup(value, csl=bool(field.csl))
    if isinstance(value, Date):
        return _csl_date(value)
    if field.kind is FieldKind.NAMES:
        return [_csl_name(name) for name in value]
    if field.kind is FieldKind.TAGS:
        return join_tags(value)
    if field.kind is FieldKind.LINK:
        urls: dict[str, str] = {}
        for link in value:
            urls.setdefault(link.kind, link.url)
        return urls
    if isinstance(value, tuple | list):
        return ", ".join(value)
    return value


def _csl_name(name: Name) -> CslItem:
    parts: CslItem = {
        "family": name.family,
        "given": name.given,
        "non-dropping-particle": name.particle,
        "dropping-particle": name.dropping_particle,
        "suffix": name.suffix,
        "literal": name.literal,
    }
    return _without_empty(parts)


def _csl_date(date: Date) -> CslItem:
    if not date.year:
        return _without_empty({"literal": date.text})
    parts = [list(date.parts)]
    if date.end and date.end.parts != date.parts:
        parts.append(list(date.end.parts))
    elif date.is_open_ended:
        parts.append([0])
    written: CslItem = {"date-parts": parts, "season": date.season, "circa": date.is_approximate}
    # CSL has no place for a quarter, a remark or a second season, but `raw` lets them be read back.
    if date.quarter or date.text or (date.end and date.end.season):
        written["raw"] = str(date)
    return _without_empty(written)


def _without_empty(values: CslItem) -> CslItem:
    return {name: value for name, value in values.items() if value}
