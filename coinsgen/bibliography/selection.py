"""Tests by which a list chooses its works."""

import re

from coinsgen.formats.fields import Dialect, FieldKind, normalize_field_name, plan_fields
from coinsgen.formats.options import ReadOptions
from coinsgen.model import Entry
from coinsgen.model.text import fold

#: A year or a range of years, as in "2020", "2015-2020", "2015-" or "-2020". The groups are first, dash and last.
YEAR_RANGE = re.compile(r"(\d{4})?\s*(-|–|\.\.)?\s*(\d{4})?")

# The attribute of an entry that holds each of these values of a draft.
_ATTRIBUTES = {"year": "issued", "date": "issued", "isbn": "isbns", "issn": "issns"}


def in_years(entry: Entry, years: str) -> bool:
    """Tell whether the work is from a year such as "2020", or from a range such as "2015-2020".

    A forthcoming work without a year is in every range that has no end, such as "2015-".
    """
    year_range = YEAR_RANGE.fullmatch(years)
    if year_range is None:
        return False
    first, dash, last = year_range.groups("")
    has_no_end = bool(dash) and not last
    if not entry.issued.year:
        return entry.is_forthcoming and has_no_end
    if entry.issued.year < int(first or 0):
        return False
    return has_no_end or entry.issued.year <= int(last or first)


def field_contains(entry: Entry, name: str, text: str) -> bool:
    """Tell whether a field contains the text, in any case. The field may have any name that a source could give it."""
    return any(fold(text) in fold(str(value)) for value in _field_values(entry, name) if value)


def _field_values(entry: Entry, name: str) -> tuple[object, ...]:
    """Return the values that a field of this name was read into."""
    (field,) = plan_fields((name,), entry.type, Dialect.PLAIN, ReadOptions())
    target = _ATTRIBUTES.get(field.target, field.target)
    if field.kind is FieldKind.LINK:
        return (entry.get_link(target),)
    if target in entry.__struct_fields__:
        value = getattr(entry, target)
        return value if isinstance(value, tuple) else (value,)
    if contributors := entry.names_with_role(target):
        return contributors
    wanted = normalize_field_name(name)
    return tuple(value for extra_name, value in entry.extra if normalize_field_name(extra_name) == wanted)
