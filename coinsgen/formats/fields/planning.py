"""Deciding which field of a record fills which part of an entry."""

from enum import StrEnum, auto
from functools import lru_cache
from typing import TypeVar

from msgspec import Struct

from coinsgen.formats.fields.names import (
    LINK_ALIASES,
    LINK_KINDS,
    ROLES,
    TAG_FIELDS,
    is_housekeeping,
    is_known_field,
    normalize_field_name,
)
from coinsgen.formats.fields.private import PRIVATE_FIELDS, matches_any
from coinsgen.formats.fields.table import FIELDS, PARTS, FieldKind
from coinsgen.formats.options import ReadOptions
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES

T = TypeVar("T")

_FIELDS_BY_TARGET = {field.target or field.attribute: field for field in (*FIELDS, *PARTS)}
# Lists that are kept by hand use these names as the field table says, but BibTeX exports mean other things by them.
_NOT_IN_BIBTEX = frozenset("conference publication published description summary excerpt no image".split())


class Dialect(StrEnum):
    """The convention that a record follows, where formats give one name different meanings."""

    BIBTEX = auto()
    CSL = auto()
    PLAIN = auto()  # coinsgen's YAML, and whatever else people type by hand


class FieldTarget(Struct, frozen=True):
    """Where one field of a record goes."""

    name: str  # the field's name, as the file has it
    target: str  # a key of the draft's values, a role, a kind of link, or the name of an extra field
    kind: FieldKind


def with_standard_names(fields: dict[str, T], options: ReadOptions) -> dict[str, T]:
    """Return the fields renamed as `fields` in site.yaml asks. A renamed field replaces any other of that name."""
    if not options.field_names:
        return fields
    standard_names = dict(options.field_names)
    new_names = {}
    for name in fields:
        standard_name = standard_names.get(normalize_field_name(name))
        if standard_name is not None and not _is_users_private_field(name, options):
            new_names[name] = standard_name
    renamed = {new_name: fields[name] for name, new_name in new_names.items()}
    unchanged = {name: value for name, value in fields.items() if name not in new_names and name not in renamed}
    return renamed | unchanged


def without_private_fields(fields: dict[str, T], options: ReadOptions) -> dict[str, T]:
    """Return the fields without the user's `private_fields`, if the result is to be published.

    A reader that renames fields calls this first, since a private field could not be recognised afterwards.
    """
    if not (options.public and options.private_fields):
        return fields
    return {name: value for name, value in fields.items() if not _is_users_private_field(name, options)}


@lru_cache(maxsize=4096)
def plan_fields(
    names: tuple[str, ...], entry_type: str, dialect: Dialect, options: ReadOptions
) -> tuple[FieldTarget, ...]:
    """Return where each field of a record goes, in the record's order. Fields that must be hidden are left out.

    The plan is cached, since most records in a file share a few sets of field names.
    """
    visible = [name for name in names if not _is_hidden(name, options)]
    claimed = _claim_fields(visible, entry_type, dialect)
    plan = [claimed.get(name) or _target_of_other_field(name) for name in visible]
    if dialect is Dialect.BIBTEX and not options.keeps_unknown:
        plan = [field for field in plan if not _is_unused_housekeeping(field)]
    return tuple(field for field in plan if not _has_hidden_target(field, options))


def bibtex_number_target(entry_type: str) -> str:
    """Return the attribute that BibTeX's `number` stands for in a work of this type."""
    if entry_type in SERIAL_TYPES or entry_type == "periodical":
        return "issue"
    if entry_type in PART_TYPES or entry_type == "book":
        return "collection_number"
    return "number"


def is_bibtex_number_an_issue(entry_type: str, *, has_volume: bool, has_series: bool) -> bool:
    """Tell whether the `number` of a book or proceedings counts within its volume, since there is no series."""
    return has_volume and not has_series and bibtex_number_target(entry_type) == "collection_number"


def _claim_fields(names: list[str], entry_type: str, dialect: Dialect) -> dict[str, FieldTarget]:
    """Give each target the best of its names that the record has and that no earlier target took."""
    unclaimed = {normalize_field_name(name): name for name in reversed(names)}
    claimed = {}
    for target, candidates in _names_by_target(entry_type, dialect).items():
        for candidate in candidates:
            if candidate in unclaimed:
                name = unclaimed.pop(candidate)
                claimed[name] = FieldTarget(name, target, _FIELDS_BY_TARGET[target].kind)
                break
    return claimed


@lru_cache(maxsize=4096)
def _target_of_other_field(name: str) -> FieldTarget:
    """Treat a field that the field table did not claim as a role, as tags, as a link, or else as an extra field."""
    normalized = normalize_field_name(name)
    if normalized in ROLES:
        return FieldTarget(name, ROLES[normalized], FieldKind.NAMES)
    if normalized in TAG_FIELDS:
        return FieldTarget(name, "tags", FieldKind.TAGS)
    link_name = normalized.removeprefix("url-")
    link_kind = LINK_ALIASES.get(link_name, link_name)
    is_marked_as_url = normalized.startswith("url-") and normalized != "url-slug"
    if link_kind in LINK_KINDS or is_marked_as_url:
        return FieldTarget(name, link_kind, FieldKind.LINK)
    return FieldTarget(name, name, FieldKind.EXTRA)


@lru_cache(maxsize=256)
def _names_by_target(entry_type: str, dialect: Dialect) -> dict[str, list[str]]:
    """Return each target's names, best first, adjusted where a name's meaning depends on the type or the dialect."""
    names = {target: field.names.split() for target, field in _FIELDS_BY_TARGET.items()}
    if entry_type in PART_TYPES:
        names["container_title"] = ["container-title", "booktitle", "book-title", *names["container_title"]]
    if entry_type == "book":
        names["container_title"].remove("booktitle")
        names["title"].append("booktitle")
        names["container_title_addon"] = []
    if entry_type in {"thesis", "report"} and dialect is not Dialect.CSL:
        names["publisher"] = ["school", "institution", "university", *names["publisher"]]
    if dialect is Dialect.PLAIN:
        names["title"].append("name")
        if entry_type in SERIAL_TYPES:
            names["issue"].append("number")
    if dialect is Dialect.BIBTEX:
        _adjust_for_bibtex(names, entry_type)
    return names


def _adjust_for_bibtex(names: dict[str, list[str]], entry_type: str) -> None:
    """Give `type`, `venue`, `ids` and `number` the meanings that they have in BibTeX and biblatex."""
    for target, candidates in names.items():
        names[target] = [name for name in candidates if name not in _NOT_IN_BIBTEX]
    names["genre"].insert(0, "type")
    names["container_title"].remove("venue")
    names["event_place"].append("venue")
    names["other_keys"].append("ids")
    names["number"].remove("number")
    names[bibtex_number_target(entry_type)].insert(0, "number")


def _is_unused_housekeeping(field: FieldTarget) -> bool:
    """Tell whether a field is never shown or reported, so that it need not be read for a page without exports."""
    return field.kind is FieldKind.EXTRA and is_housekeeping(field.name) and not is_known_field(field.name)


def _has_hidden_target(field: FieldTarget, options: ReadOptions) -> bool:
    """Tell whether a field goes to a private one. `convert` may have made the link "draft" of a private `draft_url`."""
    names = [field.target]
    if field.kind is FieldKind.LINK:
        names += [f"{field.target}-url", f"{field.target}-link"]
    return any(_is_hidden(name, options) for name in names)


@lru_cache(maxsize=4096)
def _is_hidden(name: str, options: ReadOptions) -> bool:
    """Tell whether the field must be left out, because it is private and the result is to be published."""
    if not options.public:
        return False
    return matches_any(normalize_field_name(name), PRIVATE_FIELDS) or _is_users_private_field(name, options)


def _is_users_private_field(name: str, options: ReadOptions) -> bool:
    patterns = tuple(map(normalize_field_name, options.private_fields))
    return matches_any(normalize_field_name(name), patterns)
