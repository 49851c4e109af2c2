"""Copy fields from one BibTeX record to another, as the fields `crossref` and `xdata` ask.

`crossref` names the work that contains this one, such as the proceedings of a paper. `xdata` names records that only
hold shared fields. In both cases the record that is named is the parent, and the child's own fields win.
"""

from collections.abc import Sequence

from coinsgen.formats.bibtex.record import BibtexRecord
from coinsgen.formats.values.types import find_type
from coinsgen.model import Diagnostics
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES

# Far more parents of parents than a real file has, and few enough for Python's limit on recursion.
_MAX_CHAIN_LENGTH = 20

# These describe the parent alone: a paper must not get the DOI or the abstract of its proceedings.
_UNINHERITED_FIELDS = frozenset(
    """crossref xdata xref ids entrysubtype doi url urldate eprint pdf file abstract keywords annote annotation
    note pages pagetotal shorttitle sorttitle indextitle indexsorttitle key label shorthand related relatedtype
    selected preview award tableofcontents""".split()
)
_TITLE_FIELDS = ("title", "subtitle", "titleaddon")
_DATE_FIELDS = frozenset({"date", "year", "month", "day"})


def inherit_fields(records: Sequence[BibtexRecord], diagnostics: Diagnostics) -> None:
    """Replace each record's `crossref` and `xdata` fields with the fields that it inherits through them."""
    children = [record for record in records if "crossref" in record.fields or "xdata" in record.fields]
    if not children:
        return
    # The order is reversed so that, of two records with one key, the first is the parent.
    records_by_key = {record.key.lower(): record for record in reversed(records)}
    for child in children:
        _inherit(child, records_by_key, diagnostics)


def _inherit(
    child: BibtexRecord,
    records_by_key: dict[str, BibtexRecord],
    diagnostics: Diagnostics,
    descendants: tuple[BibtexRecord, ...] = (),
) -> None:
    """Give a record the fields of its parents, after giving those the fields of theirs.

    `descendants` are the records that are waiting to inherit from this one. A parent among them makes a circle.
    """
    chain = (*descendants, child)
    for field in ("xdata", "crossref"):
        for key in _split_keys(child.fields.pop(field, "")):
            parent = records_by_key.get(key.lower())
            if parent is None:
                _report_missing_parent(child, field, key, diagnostics)
                continue
            if any(parent is record for record in chain) or len(chain) > _MAX_CHAIN_LENGTH:
                _report_circle(child, field, key, diagnostics)
                continue
            _inherit(parent, records_by_key, diagnostics, chain)
            inherited = parent.fields if field == "xdata" else _crossref_fields(parent, child)
            for name, value in inherited.items():
                child.fields.setdefault(name, value)


def _split_keys(value: str) -> list[str]:
    return [key.strip() for key in value.split(",") if key.strip()]


def _report_missing_parent(child: BibtexRecord, field: str, key: str, diagnostics: Diagnostics) -> None:
    message = f'{field} names "{key}", which is in none of the files; its fields are missing here'
    if "booktitle" in child.fields and "year" in child.fields:
        # DBLP's exports name a parent but are complete without it.
        diagnostics.note("missing-parent", message, child.origin, child.key)
    else:
        diagnostics.warn("missing-parent", message, child.origin, child.key)


def _report_circle(child: BibtexRecord, field: str, key: str, diagnostics: Diagnostics) -> None:
    message = f'{field} to "{key}" goes round in a circle or over {_MAX_CHAIN_LENGTH} steps; it was not followed'
    diagnostics.warn("circular-parent", message, child.origin, child.key)


def _crossref_fields(parent: BibtexRecord, child: BibtexRecord) -> dict[str, str]:
    """Return the parent's fields under the names that they have in the child: `title` may become `booktitle`."""
    fields = {name: value for name, value in parent.fields.items() if name not in _UNINHERITED_FIELDS}
    if "date" in child.fields or ("year" in child.fields and "date" in fields):
        # The parent's date would compete with the child's own.
        fields = {name: value for name, value in fields.items() if name not in _DATE_FIELDS}
    prefix = _container_prefix(parent, child)
    if not prefix:
        return fields
    if prefix == "book" and "author" in fields and "author" in child.fields:
        fields["bookauthor"] = fields.pop("author")
    if "title" in child.fields:
        titles = {prefix + name: fields.pop(name) for name in _TITLE_FIELDS if name in fields}
        if f"{prefix}title" not in fields:
            fields = titles | fields
    return fields


def _container_prefix(parent: BibtexRecord, child: BibtexRecord) -> str:
    """Return "main", "book" or "journal", for `maintitle` and so on; or "" if the parent does not contain the child."""
    if parent.type.startswith("mv"):  # a work in several volumes, such as @mvbook
        return "main"
    child_type = find_type(child.type)
    if child_type in PART_TYPES:
        return "book"
    if child_type in SERIAL_TYPES:
        return "journal" if parent.type == "periodical" else "book"
    return ""
