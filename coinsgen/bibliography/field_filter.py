"""Testing a field of a work for text that is written as in a source.

Reading changes what a source says: "may" becomes 5, "10--19" becomes "10-19", and a subtitle joins its title. So the
filter's text is read in the same way, and either form may match.
"""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache

from coinsgen.formats.fields import Dialect, FieldKind, normalize_field_name, plan_fields
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.reader import RecordReader
from coinsgen.formats.values.dates import read_date, read_date_fields
from coinsgen.formats.values.types import GENRES, find_type
from coinsgen.model import Date, Diagnostics, Entry, Name, Origin
from coinsgen.model.text import collapse_whitespace, fold

# The attributes of an entry that each of these values of a draft may have gone into.
_ATTRIBUTES = {
    "year": ("issued",),
    "date": ("issued",),
    "isbn": ("isbns",),
    "issn": ("all_issns",),
    "subtitle": ("title",),
    "title_addon": ("title",),
    "container_subtitle": ("container_title",),
    "addendum": ("note",),
    "eprint": ("arxiv", "pmid", "pmcid"),
}
# The attribute that is filled when biblatex's `eprinttype` names each archive.
_EPRINT_ATTRIBUTES = {"arxiv": "arxiv", "pubmed": "pmid", "pmid": "pmid", "pmcid": "pmcid"}
_KEY_NAMES = frozenset({"key", "id", "citekey", "citation-key"})
# The words for yes and no, which a filter takes for one another.
_BOOLEANS = {"true": True, "yes": True, "false": False, "no": False}
# A dash in any of its forms: "-", "--", "–" or "−".
_DASH = re.compile("[-‐‑‒–—−]+")
_STRAIGHT_QUOTES = str.maketrans("‘’“”", "''\"\"")
# A month or a day can only be read within a year. This one has a 29 February.
_LEAP_YEAR = "2000"
# Far more than the fields of all filters, times the types of work.
_CACHED_FILTERS = 1024


def field_contains(entry: Entry, name: str, text: str) -> bool:
    """Tell whether a field contains the text, in any case. The field may have any name that a source could give it.

    A month or a day must be the same one, so that "1" does not match October.
    """
    name = normalize_field_name(name)
    if name in _SPECIAL_TESTS and _SPECIAL_TESTS[name](entry, text):
        return True
    wanted = _spellings(name, text, entry.type)
    return any(_matches(value, wanted) for value in _field_values(entry, name))


def _matches(value: object, wanted: frozenset[str]) -> bool:
    """Tell whether one value of a field has any of the spellings of a filter's text."""
    found = _simplified(str(value))
    if not found:
        return False
    if isinstance(value, bool):
        return found in wanted
    if isinstance(value, Date) and any(_is_within(value, read_date(text).date) for text in wanted):
        return True
    if found in _BOOLEANS and any(_BOOLEANS.get(text) is _BOOLEANS[found] for text in wanted):
        return True
    return any(text in found for text in wanted)


def _simplified(text: str) -> str:
    """Return the text without case or accents, and with one kind of dash, quotation mark and space."""
    return collapse_whitespace(_DASH.sub("-", fold(text)).translate(_STRAIGHT_QUOTES))


@lru_cache(maxsize=_CACHED_FILTERS)
def _spellings(name: str, text: str, entry_type: str) -> frozenset[str]:
    """Return the text as it is, and as the readers would store it in this field."""
    spellings = [text]
    if name not in _KEY_NAMES:  # a key is kept as it is typed
        for sample in _samples(name, text, entry_type):
            value = next((value for value in _field_values(sample, name) if value != ""), "")
            if str(value) and not isinstance(value, Date):
                spellings.append(str(value))
    return frozenset(map(_simplified, spellings))


def _samples(name: str, text: str, entry_type: str) -> list[Entry]:
    """Return the entries that YAML and BibTeX give for a record with this text in this field."""
    from coinsgen.formats.bibtex.reader import read_bibtex  # slow to import, and few sites filter by a field

    other = "abstract" if "title" in _attributes(name, entry_type) else "title"  # a record needs some content
    reader = RecordReader("", Dialect.PLAIN, ReadOptions(), Diagnostics())
    plain = reader.entry({other: "Sample", name: text}, Origin())
    bibtex = Document(f"@misc{{sample, {other} = {{Sample}}, {name} = {{{text}}}}}", "")
    return [*filter(None, [plain]), *read_bibtex([bibtex], ReadOptions(), Diagnostics())]


@lru_cache(maxsize=_CACHED_FILTERS)
def _attributes(name: str, entry_type: str) -> tuple[str, ...]:
    """Return the attributes, roles and kinds of link that any format reads a field of this name into."""
    attributes: list[str] = []
    for dialect in Dialect:
        for field in plan_fields((name,), entry_type, dialect, ReadOptions()):
            if field.kind is not FieldKind.EXTRA:
                attributes += _ATTRIBUTES.get(field.target, (field.target,))
    return tuple(dict.fromkeys(attributes))


def _field_values(entry: Entry, name: str) -> Iterator[object]:
    """Yield the values that a field of this name was read into, in each form in which a source may give them."""
    if name in _KEY_NAMES:
        yield from (entry.key, *entry.other_keys)
    for attribute in _attributes(name, entry.type):
        value = getattr(entry, attribute, None)
        if value is None:
            value = entry.names_with_role(attribute) or entry.get_link(attribute)
        if not isinstance(value, tuple):
            yield value
        elif value and isinstance(value[0], Name):
            yield " and ".join(person.inverted for person in value)
            yield " and ".join(map(str, value))
        else:
            yield ", ".join(value)
    if name == "links":
        yield from (f"{link.kind} {link.url}" for link in entry.links)
    yield from (value for extra_name, value in entry.extra if normalize_field_name(extra_name) == name)


def _is_within(date: Date, period: Date) -> bool:
    """Tell whether the date is in a year, month, season or day."""
    if not period.year or period.end or date.parts[: len(period.parts)] != period.parts:
        return False
    return period.season in (0, date.season) and period.quarter in (0, date.quarter)


def _has_month(entry: Entry, text: str) -> bool:
    """Tell whether the work's date starts or ends in a month such as "May", "may" or "05", or in a season."""
    wanted = read_date_fields(_LEAP_YEAR, text.strip()).date
    if wanted.text:  # words that are no month are kept as they are
        return fold(wanted.text) in fold(entry.issued.text)
    period = (wanted.month, wanted.season, wanted.quarter)
    dates = filter(None, (entry.issued, entry.issued.end))
    return any(period) and any((date.month, date.season, date.quarter) == period for date in dates)


def _has_day(entry: Entry, text: str) -> bool:
    day = read_date_fields(_LEAP_YEAR, "January", text.strip()).date.day
    return bool(day) and any(date.day == day for date in filter(None, (entry.issued, entry.issued.end)))


def _has_type(entry: Entry, text: str) -> bool:
    """Tell whether the work has a type, by any of its names. "phdthesis" does not match a master's thesis."""
    genre = GENRES.get(text.lower())
    if genre and entry.genre in GENRES.values():
        return entry.genre == genre
    return entry.type == find_type(text) or (not find_type(text) and text.lower() in entry.type)


def _has_archive(entry: Entry, text: str) -> bool:
    attribute = _EPRINT_ATTRIBUTES.get(text.lower())
    return bool(attribute and getattr(entry, attribute))


def _has_isbn(entry: Entry, text: str) -> bool:
    """Tell whether one of the work's ISBNs has these digits, wherever their hyphens are."""
    return any(text.replace("-", "") in isbn.replace("-", "") for isbn in entry.isbns)


#: The tests for fields whose text an entry does not keep.
_SPECIAL_TESTS: dict[str, Callable[[Entry, str], bool]] = {
    "month": _has_month,
    "day": _has_day,
    "type": _has_type,
    "eprinttype": _has_archive,
    "archiveprefix": _has_archive,
    "isbn": _has_isbn,
}
