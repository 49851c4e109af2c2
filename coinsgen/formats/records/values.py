"""Reading the values of a record's fields: names, dates, links and text, in each shape that YAML and JSON allow."""

import json
import re
from collections.abc import Iterator

from msgspec import structs

from coinsgen.formats.draft import Draft
from coinsgen.formats.fields import FieldKind, normalize_field_name
from coinsgen.formats.records.hand_kept import without_html
from coinsgen.formats.records.nodes import Record, Value, as_list
from coinsgen.formats.values.date_qualifiers import with_explicit_open_end
from coinsgen.formats.values.dates import read_date
from coinsgen.formats.values.markup import read_markup
from coinsgen.formats.values.names import NameList, read_name, read_names
from coinsgen.formats.values.tags import split_tags
from coinsgen.model import Date, Link, Name
from coinsgen.model.dates import SEASONS
from coinsgen.model.text import clean, collapse_whitespace

# Spreadsheets and data frames turn 2020 into 2020.0, which is undone in these fields.
_INTEGER_FIELDS = frozenset({"year", "month", "day", "volume", "issue", "pages", "pmid", "number_of_pages", "isbn"})
_INTEGER_AS_FLOAT = re.compile(r"^(\d+)\.0+$")
# The attribute of `Name` for each key that a name given as a mapping may have.
_NAME_ATTRIBUTES = {
    **dict.fromkeys(("family", "last", "surname", "last-name", "lastname", "family-names"), "family"),
    **dict.fromkeys(("given", "first", "first-name", "firstname", "given-names"), "given"),
    **dict.fromkeys(("literal", "organization", "organisation"), "literal"),
    **dict.fromkeys(("particle", "non-dropping-particle"), "particle"),
    "dropping-particle": "dropping_particle",
    "suffix": "suffix",
    "marks": "marks",
}
# What one name never has: three commas, a comma and an "and", or a semicolon.
_SEVERAL_NAMES = re.compile(r",.*,.*,| and .*,|,.* and |;")
_ET_AL = frozenset({"others", "et al", "et al."})
# CSL gives a season by name or by number.
_SEASON_NUMBERS = {name: number for number, name in enumerate(SEASONS, 1)} | {"1": 1, "2": 2, "3": 3, "4": 4}
# What CSL's `circa` holds if a date is exact.
_NOT_CIRCA = frozenset({"", "false", "0", "no"})
# A year in CSL's `date-parts` that ISO 8601 writes differently: "868", or "-344" for 344 BCE.
_EARLY_YEAR = re.compile(r"-[1-9]\d{0,3}|[1-9]\d{0,2}")


def store_field(draft: Draft, target: str, kind: FieldKind, value: Value) -> None:
    """Read the value of one field as `kind` requires, and store it in the draft under the name `target`."""
    if kind is FieldKind.RICH or kind is FieldKind.PARAGRAPHS:
        source = clean(value) if isinstance(value, str) else text_of(value)
        draft.values[target] = read_markup(source, paragraphs=kind is FieldKind.PARAGRAPHS)
    elif kind is FieldKind.NAMES:
        draft.add_names(target, names_of(value))
    elif kind is FieldKind.DATE:
        draft.values[target] = _date_of(value)
    elif kind is FieldKind.TAGS:
        draft.tags += _tags_of(value)
    elif kind is FieldKind.LINK:
        draft.links += [Link(target, text_of(url)) for url in as_list(value)]
    elif kind is FieldKind.EXTRA:
        draft.add_extra(target, text_of(value))
    elif kind is FieldKind.VERBATIM and target != "other_keys":
        draft.values[target] = text_of(as_list(value)[0])
    elif target in _INTEGER_FIELDS:
        draft.values[target] = _INTEGER_AS_FLOAT.sub(r"\1", text_of(value))
    else:
        draft.values[target] = text_of(value)


def text_of(value: object) -> str:
    """Return any value as one line of text. A list of strings is joined with commas, and other values become JSON."""
    if isinstance(value, str):
        return collapse_whitespace(clean(value))
    if value is None:
        return ""
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return ", ".join(map(text_of, value))
    return clean(json.dumps(value, ensure_ascii=False))


def _tags_of(value: Value) -> list[str]:
    if isinstance(value, list):
        return [text_of(tag) for tag in value]
    return split_tags(text_of(value))


def links_of(value: Value) -> Iterator[tuple[str, Value]]:
    """Yield the kind and the URL of each link in a `links` field.

    The field holds one item or a list. An item is a URL, `{name: pdf, url: ...}`, or `{pdf: ..., code: ...}`.
    """
    for item in as_list(value):
        if isinstance(item, str):
            yield "website", item
        elif isinstance(item, dict):
            yield from _links_in_mapping(item)


def _links_in_mapping(mapping: Record) -> Iterator[tuple[str, Value]]:
    """Yield the one link in `{name: pdf, url: ...}`, or each link in `{pdf: ..., code: ...}`."""
    has_label = "name" in mapping or "label" in mapping
    if has_label and isinstance(mapping.get("url"), str):
        label = text_of(mapping.get("name") or mapping.get("label"))
        yield normalize_field_name(label), mapping["url"]
        return
    for kind, url in mapping.items():
        if url:
            yield normalize_field_name(clean(kind)), url


def names_of(value: Value) -> NameList:
    """Read a field of names: one string with all of them, or a list with a string or a mapping for each."""
    if isinstance(value, str):
        text = without_html(text_of(value))
        has_separators = ";" in text or " and " in text
        return read_names(text, is_prose=not has_separators)
    items = as_list(value)
    if len(items) == 1 and isinstance(items[0], str) and _SEVERAL_NAMES.search(without_html(items[0])):
        return names_of(items[0])
    names = [_name_of(item) for item in items if item]
    has_more = bool(names) and str(names[-1]) in _ET_AL
    if has_more:
        names.pop()
    return NameList(tuple(name for name in names if name.surname), has_more)


def _name_of(value: Value) -> Name:
    """Read one name: a string, a mapping of its parts such as `{family: Quill, given: Mara}`, or `{name: ...}`."""
    if not isinstance(value, dict):
        return read_name(without_html(text_of(value)))
    parts = {}
    for key, text in value.items():
        if attribute := _NAME_ATTRIBUTES.get(normalize_field_name(key)):
            parts[attribute] = text_of(text)
    if parts.get("family") or parts.get("literal"):
        return Name(**parts)
    if "name" in value:
        return read_name(text_of(value["name"]))
    return Name(family=parts.get("given", ""))


def _date_of(value: Value) -> Date | str:
    """Return the value of a date field as text for `read_date`, or as a `Date` if it has a separate season.

    The value is text, a date object of CSL, a list of year, month and day, or a list of the two ends of a range.
    """
    if isinstance(value, dict):
        return _read_csl_date(value)
    if not isinstance(value, list):
        return text_of(value)
    is_range = any(isinstance(item, dict | list) for item in value)
    separator = "/" if is_range else "-"
    return separator.join(str(_date_of(item)) for item in value)


def _read_csl_date(csl_date: Record) -> Date | str:
    """Read a date object of CSL-JSON (`date-parts`) or CSL-YAML (`year`, `month`, `day`), as text if possible."""
    words = with_explicit_open_end(text_of(csl_date.get("literal") or csl_date.get("raw")))
    date_parts = csl_date.get("date-parts") or [csl_date.get("year"), csl_date.get("month"), csl_date.get("day")]
    numeric = _date_parts_as_text(date_parts)
    circa = "" if text_of(csl_date.get("circa")).lower() in _NOT_CIRCA else "~"
    if numeric:
        numeric = circa + numeric
    date = read_date(numeric).date
    # Words that agree with the numbers may say more than they do, as "2027, to appear" does.
    if not numeric or read_date(words).date.parts == date.parts:
        worded = read_date(words).date
        return circa + words if worded.year and not worded.is_approximate else words
    season = _SEASON_NUMBERS.get(text_of(csl_date.get("season")).lower().replace("autumn", "fall"))
    if season and date.year and not date.month:
        return structs.replace(date, season=season)
    return numeric


def _date_parts_as_text(date_parts: Value) -> str:
    """Return CSL's `[[2020, 5], [2021]]` as "2020-5/2021". A single date may lack the outer list."""
    if not isinstance(date_parts, list):
        return ""
    dates = [date for date in date_parts if isinstance(date, list)] or [date_parts]
    texts: list[str] = []
    for date in dates:
        numbers = [text_of(number).removesuffix(".0") for number in date if number]
        if numbers and _EARLY_YEAR.fullmatch(numbers[0]):
            numbers[0] = Date(int(numbers[0])).iso
        is_open_end = bool(texts and date) and text_of(date[0]) == "0"  # as in [[1988], [0]]
        texts.append(".." if is_open_end else "-".join(numbers))
    return "/".join(filter(None, texts))
