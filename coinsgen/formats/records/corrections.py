"""Reading what only a correction can say: which fields to clear, and which records are one work.

An entry has no attributes for those, so they are kept among its extra fields, which every format can hold.
"""

from coinsgen.formats.fields import CORRECTS, normalize_field_name
from coinsgen.formats.records.nodes import Record
from coinsgen.formats.records.values import text_of
from coinsgen.formats.values.types import find_type
from coinsgen.model import Entry

#: The field that names records of the same work as the corrected one.
SAME_AS = "same-as"
#: The field that names records of other works.
NOT_SAME_AS = "not-same-as"
#: The field that names the fields to empty. A correction gets it from its own empty values.
CLEARS = "clears"
#: The field that keeps an article number apart from `number`, whose meaning depends on the corrected work's type.
ARTICLE_NUMBER = "article-number"

_ARTICLE_NUMBER_NAMES = frozenset({ARTICLE_NUMBER, "articleno", "art-number", "eid"})
_SELECTED_NAMES = frozenset({"selected", "featured", "highlight"})
_FALSE_WORDS = frozenset({"false", "no", "n", "off", "0"})
_DATE_NAMES = ("date", "issued")
# Each of these adds to one of the other fields, and without those it must wait for the corrected work's own.
_PARTS_OF_FIELDS = {"subtitle": ("title",), "month": ("year", *_DATE_NAMES), "day": ("year", *_DATE_NAMES)}


def listed_in(correction: Entry, field: str) -> list[str]:
    """Return the keys or names that one of a correction's own fields lists."""
    texts = [text for name, text in correction.extra if normalize_field_name(name) == field]
    return [item for text in texts for item in text.split(", ") if item]


def split_correction(record: Record) -> tuple[Record, list[tuple[str, str]]]:
    """Return the fields of a correction that are read as any record's are, and the extra fields for the rest."""
    names = {normalize_field_name(name): name for name in record}
    fields: Record = {}
    extra: list[tuple[str, str]] = []
    cleared: list[str] = []
    for name, written_name in names.items():
        value = record[written_name]
        text = text_of(value) if value else ""
        is_waiting = name in _PARTS_OF_FIELDS and names.keys().isdisjoint(_PARTS_OF_FIELDS[name])
        if name in {CORRECTS, SAME_AS, NOT_SAME_AS}:
            extra += [(name, text)] if text else []
        elif name == CLEARS:
            cleared += map(normalize_field_name, filter(None, text.split(",")))
        elif not text or (name in _SELECTED_NAMES and text.lower() in _FALSE_WORDS):
            cleared.append(name)
        elif name in _ARTICLE_NUMBER_NAMES:
            extra.append((ARTICLE_NUMBER, text))
        elif is_waiting:
            extra.append((name, text))
        else:
            fields[written_name] = value
            cleared += _implied_clearings(name, value)
    if cleared:
        extra.append((CLEARS, ", ".join(cleared)))
    return fields, extra


def _implied_clearings(name: str, value: object) -> list[str]:
    """Return the fields that a value empties although it is not empty itself."""
    if name == "links" and isinstance(value, dict):
        return [f"url-{normalize_field_name(kind)}" for kind, url in value.items() if not url]
    if name == "type" and find_type(text_of(value)) == "document":
        return ["type"]
    if name in {"status", "pubstate"} and text_of(value).lower() == "published":
        return ["status"]  # a published work has no status
    if name in _DATE_NAMES and text_of(value).isdecimal():
        return ["month"]  # `date: 2023` is the whole date, whereas `year: 2023` leaves the month
    return []
