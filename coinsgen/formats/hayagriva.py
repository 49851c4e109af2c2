"""Converting records of Hayagriva, Typst's bibliography format, to CSL.

In Hayagriva, the journal or book that holds a work is a record of its own, in the work's `parent` field.
"""

import re

from coinsgen.formats.records.nodes import Record, Value, as_list
from coinsgen.formats.values.types import find_type

_HAYAGRIVA_ONLY_FIELDS = frozenset(
    {"parent", "page-range", "serial-number", "affiliated", "page-total", "volume-total"}
)
# The CSL type of an "article", by the type of its parent.
_ARTICLE_TYPE_BY_PARENT = {
    "proceedings": "paper-conference",
    "conference": "paper-conference",
    "newspaper": "article-newspaper",
    "blog": "post-weblog",
    "repository": "article",
    "web": "webpage",
    "book": "chapter",
    "anthology": "chapter",
}
# The fields that CSL names differently.
_CSL_NAMES = {
    "page-range": "page",
    "page-total": "number-of-pages",
    "volume-total": "number-of-volumes",
    "location": "publisher-place",
    "date": "issued",
    "archive-location": "archive_location",
    "editors": "editor",
}
# The fields that CSL has too, by its names for them. Any other is kept as an extra field.
_CSL_FIELDS = frozenset(
    """title author editor issued page number-of-pages number-of-volumes publisher publisher-place organization
    volume issue edition url language note abstract genre archive archive_location call-number""".split()
)
# The fields that a work takes from its parent if it lacks them.
_INHERITED_FIELDS = frozenset(
    "issued volume issue edition editor publisher publisher-place language isbn issn url organization".split()
)
# A field that is a mapping may hold a second field. This gives the key of that field, and CSL's name for it.
_NESTED_FIELDS = {
    "title": ("short", "title-short"),
    "url": ("date", "accessed"),
    "publisher": ("location", "publisher-place"),
}
# The roles that CSL names differently.
_CSL_ROLES = {"writer": "script-writer", "cast-member": "performer", "collaborator": "contributor"}
# The braces that protect case: "{DNA} in brine".
_BRACED_TEXT = re.compile(r"\{([^{}]+)\}")


def is_hayagriva(record: Record) -> bool:
    """Return whether a record has a type, and a field or a shape of value that only Hayagriva uses."""
    if "type" not in record:
        return False
    for name in ("title", "url"):
        value = record.get(name)
        if isinstance(value, dict) and "value" in value:
            return True
    return not _HAYAGRIVA_ONLY_FIELDS.isdisjoint(record)


def from_hayagriva(record: Record) -> Record:
    """Return a Hayagriva record, together with its parents, as one flat CSL record."""
    parents = _mappings_in(record.get("parent"))
    work = _convert_fields(record)
    parent_type = _type_of(parents[0]) if parents else ""
    work["type"] = _csl_type(_type_of(record), parent_type)
    for parent in parents:
        _inherit(work, parent)
    if not work.get("title"):
        work["title"] = work.pop("container-title", None)
    return work


def _mappings_in(value: Value) -> list[Record]:
    """Return the mappings in a field that holds one mapping or a list of them."""
    if not value:
        return []
    return [item for item in as_list(value) if isinstance(item, dict)]


def _type_of(record: Record) -> str:
    return str(record.get("type") or "").lower()


def _csl_type(hayagriva_type: str, parent_type: str) -> str:
    """Return the CSL type of a work, or Hayagriva's own name for the type if CSL has none like it."""
    if hayagriva_type == "article":
        return _ARTICLE_TYPE_BY_PARENT.get(parent_type, "article-journal")
    if hayagriva_type == "conference":
        return "event"
    return find_type(hayagriva_type) or hayagriva_type


def _inherit(work: Record, parent: Record) -> None:
    """Add to a CSL record whatever it lacks and one of its Hayagriva parents provides."""
    parent_fields = _convert_fields(parent)
    parent_is_series = work["type"] == "book"
    if _type_of(parent) == "conference":
        title_field = "event-title"
    elif parent_is_series:
        title_field = "collection-title"
    else:
        title_field = "container-title"
    work.setdefault(title_field, parent_fields.get("title"))
    author_field = "container-author" if work.get("author") else "author"
    work.setdefault(author_field, parent_fields.get("author"))
    inherited = parent_fields.keys() & _INHERITED_FIELDS
    if parent_is_series:
        inherited.discard("editor")  # the editor of a series did not edit the book
    for name in sorted(inherited):
        work.setdefault(name, parent_fields[name])
    for grandparent in _mappings_in(parent.get("parent")):
        work.setdefault("collection-title", _convert_fields(grandparent).get("title"))


def _convert_fields(record: Record) -> Record:
    """Return a record's own fields, except its type, as CSL. Those that CSL lacks go under `custom`."""
    fields: Record = {}
    custom: Record = {}
    for hayagriva_name, value in record.items():
        name = _CSL_NAMES.get(hayagriva_name, hayagriva_name)
        if name == "serial-number":
            fields |= _convert_serial_numbers(value)
        elif name == "affiliated":
            fields |= _convert_affiliated(value)
        elif name in {"author", "editor"}:
            fields[name] = _convert_people(value)
        elif name in _CSL_FIELDS:
            fields[name] = _main_text(value)
            fields |= _nested_field(name, value)
        elif name not in {"type", "parent"}:
            custom[name] = _main_text(value)
    return fields | {"custom": custom}


def _convert_serial_numbers(value: Value) -> Record:
    """Return a field for each identifier in `serial-number`, which is one number or a mapping such as `{doi: ...}`."""
    if not isinstance(value, dict):
        return {"number": value}
    fields: Record = {}
    for kind, number in value.items():
        name = "number" if kind == "serial" else kind
        fields[name] = number
    return fields


def _convert_affiliated(value: Value) -> Record:
    """Return a field of names for each group in `affiliated`, such as `{role: translator, names: [...]}`."""
    fields: Record = {}
    for group in _mappings_in(value):
        role = str(group.get("role")).lower()
        fields[_CSL_ROLES.get(role, role)] = _convert_people(group.get("names"))
    return fields


def _nested_field(name: str, value: Value) -> Record:
    """Return the second field that a value holds, if any: `title-short` for `title: {value: ..., short: ...}`."""
    if not isinstance(value, dict) or name not in _NESTED_FIELDS:
        return {}
    key, csl_name = _NESTED_FIELDS[name]
    return {csl_name: value[key]} if value.get(key) else {}


def _main_text(value: Value) -> Value:
    """Return the text of a field, without protective braces."""
    if isinstance(value, dict):
        value = value.get("value") or value.get("name")
    if not isinstance(value, str) or "$" in value:  # in a formula, braces matter
        return value
    return _BRACED_TEXT.sub(r"\1", value)


def _convert_people(value: Value) -> list[Value]:
    if not value:
        return []
    return [_convert_person(person) for person in as_list(value)]


def _convert_person(person: Value) -> Value:
    """Return a name for CSL. Hayagriva writes "Family, Given", so several words without a comma are an organisation."""
    if isinstance(person, dict):
        return {
            "family": person.get("name"),
            "given": person.get("given-name"),
            "particle": person.get("prefix"),
            "suffix": person.get("suffix"),
        }
    if isinstance(person, str) and "," not in person and " " in person:
        return {"literal": person}
    return person
