"""The values of YAML and JSON records: names, dates, links and text in each shape that they come in."""

import json
import re
from collections.abc import Iterator

from msgspec import structs

from coinsgen.formats.draft import Draft
from coinsgen.formats.fields import FieldKind, normalize_field_name
from coinsgen.formats.records.hand_kept import without_html
from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.values.dates import read_date
from coinsgen.formats.values.markup import read_markup
from coinsgen.formats.values.names import NameList, read_name, read_names
from coinsgen.formats.values.tags import split_tags
from coinsgen.model import Date, Link, Name
from coinsgen.model.dates import SEASONS
from coinsgen.model.text import clean, collapse_whitespace

# Spreadsheets and data frames turn 2020 into 2020.0.
_WHOLE_NUMBERS = frozenset({"year", "month", "day", "volume", "issue", "pages", "pmid", "number_of_pages", "isbn"})
_WHOLE_FLOAT = re.compile(r"^(\d+)\.0+$")
_NAME_PARTS = {
    **dict.fromkeys(("family", "last", "surname", "last-name", "lastname", "family-names"), "family"),
    **dict.fromkeys(("given", "first", "first-name", "firstname", "given-names"), "given"),
    **dict.fromkeys(("literal", "organization", "organisation"), "literal"),
    **dict.fromkeys(("particle", "non-dropping-particle"), "particle"),
    "dropping-particle": "dropping_particle",
    "suffix": "suffix",
    "marks": "marks",
}


def fill(draft: Draft, target: str, kind: FieldKind, value: Value) -> None:
    if kind is FieldKind.RICH or kind is FieldKind.PARAGRAPHS:
        source = clean(value) if isinstance(value, str) else text_of(value)
        draft.values[target] = read_markup(source, paragraphs=kind is FieldKind.PARAGRAPHS)
    elif kind is FieldKind.NAMES:
        draft.add_names(target, names_of(value))
    elif kind is FieldKind.DATE:
        draft.values[target] = _csl_date(value) if isinstance(value, dict | list) else text_of(value)
    elif kind is FieldKind.TAGS:
        draft.tags += map(text_of, value) if isinstance(value, list) else split_tags(text_of(value))
    elif kind is FieldKind.LINK:
        draft.links += (Link(target, text_of(address)) for address in (value if isinstance(value, list) else [value]))
    elif kind is FieldKind.EXTRA:
        draft.extra.append((target, text_of(value)))
    elif target in _WHOLE_NUMBERS:
        draft.values[target] = _WHOLE_FLOAT.sub(r"\1", text_of(value))
    else:
        draft.values[target] = text_of(value[0] if kind is FieldKind.ADDRESS and isinstance(value, list) else value)


def text_of(value: object) -> str:
    if isinstance(value, str):
        return collapse_whitespace(clean(value))
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return ", ".join(map(text_of, value))
    return "" if value is None else clean(json.dumps(value, ensure_ascii=False))


def links_of(value: Value) -> Iterator[tuple[str, Value]]:
    """`links` as a mapping from kind to address, or as a list of such, of {name, url} or of addresses."""
    for item in value if isinstance(value, list) else [value]:
        if isinstance(item, str):
            yield "website", item
        elif isinstance(item, dict) and isinstance(item.get("url"), str) and item.keys() & {"name", "label"}:
            yield normalize_field_name(text_of(item.get("name") or item.get("label"))), item["url"]
        elif isinstance(item, dict):
            yield from ((normalize_field_name(clean(kind)), address) for kind, address in item.items() if address)


def names_of(value: Value) -> NameList:
    if isinstance(value, str):
        text = without_html(text_of(value))
        return read_names(text, is_prose=not re.search(";| and ", text))
    if (
        isinstance(value, list)
        and len(value) == 1
        and isinstance(value[0], str)
        and re.search(r",.*,.*,| and .*,|,.* and |;", without_html(value[0]))
    ):
        return names_of(value[0])  # the whole list as its only item
    names = [name for item in (value if isinstance(value, list) else [value]) if item and (name := _name(item))]
    has_more = bool(names) and re.fullmatch(r"others|et al\.?", str(names[-1])) is not None
    return NameList(tuple(name for name in names[: len(names) - has_more] if name.surname), has_more)


def _name(value: Value) -> Name:
    if not isinstance(value, dict):
        return read_name(without_html(text_of(value)))
    parts = {
        _NAME_PARTS[part]: text_of(text)
        for name, text in value.items()
        if (part := normalize_field_name(name)) in _NAME_PARTS
    }
    if not parts.get("family") and not parts.get("literal"):
        return read_name(text_of(value.get("name"))) if "name" in value else Name(family=parts.get("given", ""))
    return Name(**parts)


def _csl_date(value: list[Value] | Record) -> Date | str:
    """A date object of CSL-JSON or CSL-YAML; or its text, where that is all it has."""
    if isinstance(value, list):
        ends = [_csl_date(item) if isinstance(item, dict | list) else text_of(item) for item in value]
        is_range = any(isinstance(item, dict | list) for item in value)  # otherwise it is year, month and day
        return ("/" if is_range else "-").join(map(str, ends))
    words = text_of(value.get("literal") or value.get("raw"))
    typed = _spelt_parts(value.get("date-parts") or [value.get(part) for part in ("year", "month", "day")])
    date = read_date(typed).date
    if not typed or read_date(words).date.parts == date.parts:
        return words
    season = text_of(value.get("season")).lower().replace("autumn", "fall")
    number = int(season) if season in {"1", "2", "3", "4"} else SEASONS.index(season) + 1 if season in SEASONS else 0
    return structs.replace(date, season=number) if number and date.year and not date.month else typed


def _spelt_parts(parts: Value) -> str:
    """ "2020-5/2021" for [[2020, 5], [2021]]. One date may lack its outer list."""
    if not isinstance(parts, list):
        return ""
    ends = [end for end in parts if isinstance(end, list)] or [parts]
    return "/".join(filter(None, ("-".join(text_of(part).removesuffix(".0") for part in end if part) for end in ends)))
