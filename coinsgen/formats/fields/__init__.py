"""The fields of an entry and their names in files, which every reader and writer shares.

`table` declares each field once. `names` lists the other names that coinsgen knows, `private` those that it never
publishes, and `planning` decides which field of a record fills which part of an entry.
"""

from coinsgen.formats.fields.names import (
    CORRECTS,
    CSL_EXTRAS,
    LINK_KINDS,
    field_kinds,
    is_known_field,
    normalize_field_name,
)
from coinsgen.formats.fields.planning import (
    Dialect,
    bibtex_number_target,
    plan_fields,
    with_standard_names,
    without_private_fields,
)
from coinsgen.formats.fields.table import FIELDS, EntryField, FieldKind, fields_in_order, filled_fields, has_more_names

__all__ = [
    "CORRECTS",
    "CSL_EXTRAS",
    "FIELDS",
    "LINK_KINDS",
    "Dialect",
    "EntryField",
    "FieldKind",
    "bibtex_number_target",
    "field_kinds",
    "fields_in_order",
    "filled_fields",
    "has_more_names",
    "is_known_field",
    "normalize_field_name",
    "plan_fields",
    "with_standard_names",
    "without_private_fields",
]
