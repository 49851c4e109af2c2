"""Reading biblatex's extended name format, which labels each part: "family=Tarn, given=Ivo, prefix=van"."""

import re

from coinsgen.formats.values.names.protection import is_wholly_protected, unprotect
from coinsgen.model import Name

_NAMED_PART = re.compile(
    r"""
      " (?P<quoted_label> [a-z-]{1,20} ) [ ]?=[ ]? (?P<quoted_value> [^"]* ) "    # "family=Rope, Inc."
    | \b (?P<label> [a-z-]{1,20} ) [ ]?=[ ]?
      (?P<value> [^,]*? ) (?= , | $ | [ ][a-z-]{1,20}[ ]?= )    # up to a comma, or to the next label if that is missing
    """,
    re.VERBOSE | re.IGNORECASE,
)


def read_extended_format(text: str) -> Name | None:
    """Read one name in the extended format, or return None if it has another form."""
    if "=" not in text:
        return None
    parts = {}
    for quoted_label, quoted_value, label, value in _NAMED_PART.findall(text):
        parts[(quoted_label or label).lower()] = (quoted_value or value).strip()
    family = parts.get("family", "")
    given = parts.get("given") or parts.get("given-i", "")  # the second holds the initials
    if not family and not given:
        return None
    if not given and "prefix" not in parts and (is_wholly_protected(family) or "," in family):
        return Name(literal=unprotect(family))
    return Name(
        family=unprotect(family),
        given=unprotect(given),
        particle=unprotect(parts.get("prefix", "")),
        suffix=unprotect(parts.get("suffix", "")),
    )
