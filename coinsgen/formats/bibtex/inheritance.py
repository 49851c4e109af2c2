"""Fields that one record takes from another, through `crossref` and `xdata`."""

from collections.abc import Sequence

from coinsgen.formats.bibtex.scanner import Record
from coinsgen.formats.values.types import find_type
from coinsgen.model import Diagnostics
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES

MAX_CHAIN = 20

# These describe the parent alone: a paper must not get the DOI or the abstract of its proceedings.
_OWN_FIELDS = frozenset(
    """crossref xdata xref ids entrysubtype doi url urldate eprint pdf file abstract keywords annote annotation
    note pages pagetotal shorttitle sorttitle indextitle indexsorttitle key label shorthand related relatedtype
    selected preview award tableofcontents""".split()
)
_TITLES = ("title", "subtitle", "titleaddon")
_DATES = frozenset({"date", "year", "month", "day"})


def inherit_fields(records: Sequence[Record], diagnostics: Diagnostics) -> None:
    children = [record for record in records if "crossref" in record.fields or "xdata" in record.fields]
    if children:
        by_key = {record.key.lower(): record for record in reversed(records)}
        for child in children:
            _resolve(child, by_key, (), diagnostics)


def _resolve(child: Record, by_key: dict[str, Record], chain: tuple[Record, ...], diagnostics: Diagnostics) -> None:
    chain = (*chain, child)
    for field in ("xdata", "crossref"):
        for key in filter(None, map(str.strip, child.fields.pop(field, "").split(","))):
            parent = by_key.get(key.lower())
            if parent is None:
                message = f'{field} names "{key}", which is in none of the files; its fields are missing here'
                # DBLP's exports name a parent but are complete without it.
                report = diagnostics.note if {"booktitle", "year"} <= child.fields.keys() else diagnostics.warn
                report("missing-parent", message, child.origin, child.key)
            elif any(parent is link for link in chain) or len(chain) > MAX_CHAIN:
                message = f'{field} to "{key}" goes round in a circle or over {MAX_CHAIN} steps; it was not followed'
                diagnostics.warn("circular-parent", message, child.origin, child.key)
            else:
                _resolve(parent, by_key, chain, diagnostics)
                for name, value in (parent.fields if field == "xdata" else _offered(parent, child)).items():
                    child.fields.setdefault(name, value)


def _offered(parent: Record, child: Record) -> dict[str, str]:
    fields = {name: value for name, value in parent.fields.items() if name not in _OWN_FIELDS}
    if "date" in child.fields or ("year" in child.fields and "date" in fields):
        fields = {name: value for name, value in fields.items() if name not in _DATES}
    child_type = find_type(child.type)
    if parent.type.startswith("mv"):
        prefix = "main"
    elif child_type in PART_TYPES:
        prefix = "book"
    elif child_type in SERIAL_TYPES:
        prefix = "journal" if parent.type == "periodical" else "book"
    else:
        return fields
    if prefix == "book" and "author" in fields and "author" in child.fields:
        fields["bookauthor"] = fields.pop("author")
    if "title" in child.fields:
        titles = {prefix + name: fields.pop(name) for name in _TITLES if name in fields}
        fields = fields if f"{prefix}title" in fields else titles | fields
    return fields
