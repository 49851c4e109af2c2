"""Reading Hayagriva, Typst's bibliography format, where a work's journal or book is its `parent`."""

import re

from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.values.types import find_type

_SIGNS = frozenset({"parent", "page-range", "serial-number", "affiliated", "page-total", "volume-total"})
_ARTICLE_IN = {
    "proceedings": "paper-conference",
    "conference": "paper-conference",
    "newspaper": "article-newspaper",
    "blog": "post-weblog",
    "repository": "article",
    "web": "webpage",
    "book": "chapter",
    "anthology": "chapter",
}
_RENAMED = {
    "page-range": "page",
    "page-total": "number-of-pages",
    "volume-total": "number-of-volumes",
    "location": "publisher-place",
    "date": "issued",
    "archive-location": "archive_location",
    "editors": "editor",
}
_INHERITED = frozenset(
    "issued volume issue edition editor publisher publisher-place language isbn issn url organization".split()
)
_NAME_PARTS = {"family": "name", "given": "given-name", "particle": "prefix", "suffix": "suffix"}
# A field that is a mapping may hold a second one: its key there, and CSL's name for it.
_INNER_FIELDS = {
    "title": ("short", "title-short"),
    "url": ("date", "accessed"),
    "publisher": ("location", "publisher-place"),
}
_ROLES = {"writer": "script-writer", "cast-member": "performer", "collaborator": "contributor"}
_SHARED = frozenset(
    """title author editor issued page number-of-pages number-of-volumes publisher publisher-place organization
    volume issue edition url language note abstract genre archive archive_location call-number""".split()
)


def is_hayagriva(record: Record) -> bool:
    has_own_shape = any(isinstance(value := record.get(name), dict) and "value" in value for name in ("title", "url"))
    return "type" in record and (has_own_shape or not _SIGNS.isdisjoint(record))


def from_hayagriva(record: Record) -> Record:
    """The record in CSL's terms."""
    own = _flattened(record)
    parents = [parent for parent in _listed(record.get("parent")) if isinstance(parent, dict)]
    kind = str(record.get("type") or "").lower()
    parent_kind = str(parents[0].get("type") or "").lower() if parents else ""
    own["type"] = (
        _ARTICLE_IN.get(parent_kind, "article-journal")
        if kind == "article"
        else ("event" if kind == "conference" else find_type(kind)) or kind
    )
    for parent in parents:
        outer, is_event = _flattened(parent), str(parent.get("type")).lower() == "conference"
        is_series = own["type"] == "book"
        own.setdefault(
            "event-title" if is_event else "collection-title" if is_series else "container-title", outer.get("title")
        )
        own.setdefault("container-author" if own.get("author") else "author", outer.get("author"))
        for name in sorted(outer.keys() & (_INHERITED - {"editor"} if is_series else _INHERITED)):
            own.setdefault(name, outer[name])
        for grandparent in _listed(parent.get("parent")):
            if isinstance(grandparent, dict):
                own.setdefault("collection-title", _flattened(grandparent).get("title"))
    if not own.get("title"):
        own["title"] = own.pop("container-title", None)
    return own


def _listed(value: Value) -> list[Value]:
    return value if isinstance(value, list) else [value] if value else []


def _flattened(record: Record) -> Record:
    flat: Record = {}
    custom: Record = {}
    for typed, value in record.items():
        name = _RENAMED.get(typed, typed)
        if name == "serial-number":
            numbers = value if isinstance(value, dict) else {"serial": value}
            flat |= {"number" if kind == "serial" else kind: number for kind, number in numbers.items()}
        elif name == "affiliated":
            for group in _listed(value):
                if isinstance(group, dict):
                    role = str(group.get("role")).lower()
                    flat[_ROLES.get(role, role)] = _people(group.get("names"))
        elif name in {"author", "editor"}:
            flat[name] = _people(value)
        elif name not in {"type", "parent"}:
            (flat if name in _SHARED else custom)[name] = _text(value)
            if isinstance(value, dict) and name in _INNER_FIELDS:
                key, usual = _INNER_FIELDS[name]
                if value.get(key):
                    flat[usual] = value[key]
    return flat | {"custom": custom}


def _text(value: Value) -> Value:
    text = (value.get("value") or value.get("name")) if isinstance(value, dict) else value
    if isinstance(text, str) and "$" not in text:
        return re.sub(r"\{([^{}]+)\}", r"\1", text).removeprefix("~")
    return text


def _people(value: Value) -> list[Value]:
    return [_person(person) for person in _listed(value)]


def _person(value: Value) -> Value:
    if isinstance(value, dict):
        return {part: value.get(name) for part, name in _NAME_PARTS.items()}
    is_organisation = isinstance(value, str) and "," not in value and " " in value
    return {"literal": value} if is_organisation else value
