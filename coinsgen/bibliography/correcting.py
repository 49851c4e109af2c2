"""Making the changes that a correction asks for in its work."""

import calendar

from msgspec import structs

from coinsgen.formats.fields import CORRECTS, FIELDS, Dialect, FieldKind, normalize_field_name, plan_fields
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.records.corrections import ARTICLE_NUMBER, CLEARS, NOT_SAME_AS, SAME_AS, listed_in
from coinsgen.formats.values.dates import read_date_fields
from coinsgen.formats.values.markup import read_markup, write_markup
from coinsgen.model import Date, Entry, RichText
from coinsgen.model.entry import SERIAL_TYPES

# The extra fields of a correction that say what to do, and so do not become the work's.
_INSTRUCTIONS = frozenset({CORRECTS, SAME_AS, NOT_SAME_AS, CLEARS, ARTICLE_NUMBER, "month", "day", "subtitle"})
_ATTRIBUTES_BY_TARGET = {field.target or field.attribute: field.attribute for field in FIELDS} | {
    "year": "issued",
    "eprint": "arxiv",
}
_EMPTY = Entry(key="")
# A leap year, in which every day of every month can be read.
_LEAP_YEAR = "2000"


def with_correction(work: Entry, correction: Entry) -> Entry:
    """Return the work with the correction's fields in place of its own. It keeps its key, and so its URL.

    Each field's name means what it would in the work's own record.
    """
    cleared = listed_in(correction, CLEARS)
    if correction.type != "document" or "type" in cleared:
        work = structs.replace(work, type=correction.type)
    for name in cleared:
        work = _without_field(work, name)

    issue, number = correction.issue, correction.number
    if work.type in SERIAL_TYPES and not issue:
        issue, number = number, ""
    title = correction.title
    if subtitle := correction.get_extra("subtitle"):
        title = _without_subtitle(work.title).joined(": ", read_markup(subtitle))
    roles = correction.roles
    changes = structs.replace(
        correction,
        key=work.key,
        type=work.type,
        title=title,
        contributors=(*(person for person in work.contributors if person.role not in roles), *correction.contributors),
        issued=_corrected_date(work.issued, correction),
        issue=issue,
        number=correction.get_extra(ARTICLE_NUMBER) or number,
        extra=tuple(item for item in correction.extra if normalize_field_name(item[0]) not in _INSTRUCTIONS),
        origin=work.origin,
    )
    return changes.completed_from(work)


def _without_field(work: Entry, name: str) -> Entry:
    """Return the work without the field that has this name in a YAML record of its type."""
    if name == "links":
        return structs.replace(work, links=())
    (field,) = plan_fields((name,), work.type, Dialect.PLAIN, ReadOptions())
    if field.target == "month":
        return structs.replace(work, issued=Date(work.issued.year))
    if field.target == "day":
        return structs.replace(work, issued=structs.replace(work.issued, day=0))
    if field.target == "subtitle":
        return structs.replace(work, title=_without_subtitle(work.title))
    if field.kind is FieldKind.LINK:
        return structs.replace(work, links=tuple(link for link in work.links if link.kind != field.target))
    if attribute := _ATTRIBUTES_BY_TARGET.get(field.target):
        changes = {attribute: getattr(_EMPTY, attribute)}
        if attribute in {"authors", "editors"}:
            changes[f"more_{attribute}"] = False
        return structs.replace(work, **changes)
    if field.kind is FieldKind.NAMES:
        return structs.replace(work, contributors=tuple(one for one in work.contributors if one.role != field.target))
    return structs.replace(work, extra=tuple(item for item in work.extra if normalize_field_name(item[0]) != name))


def _without_subtitle(title: RichText) -> RichText:
    """Return the title up to its first colon."""
    return read_markup(write_markup(title).partition(": ")[0])


def _corrected_date(date: Date, correction: Entry) -> Date:
    """Return the date with the correction's year, month or day. A day that the month then lacks is dropped."""
    given = correction.issued
    if given and given != Date(given.year):
        return given
    month, day = correction.get_extra("month"), correction.get_extra("day")
    year = given.year or date.year
    if not year or not (given or month or day):
        return date
    if month or day:
        date = read_date_fields(_LEAP_YEAR, month or str(date.month or ""), day or str(date.day or "")).date
    has_day = bool(date.month) and date.day <= calendar.monthrange(year, date.month)[1]
    return Date(year, date.month, date.day if has_day else 0, date.season, date.quarter)
