"""Repairing the dates, ISSNs, ISBNs and author names of an OpenURL."""

import re
from collections.abc import Iterator

from coinsgen.model import identifiers
from coinsgen.model.dates import MONTHS
from coinsgen.model.diagnostics import quoted
from coinsgen.openurl.context import Pair, first_values, without_empty_values
from coinsgen.openurl.repairs import Repairs

# "jan" is 1, and so on.
_MONTH_NUMBERS = {month[:3].lower(): number for number, month in enumerate(MONTHS, 1)}
_NUMERIC_DATE = re.compile(
    r"""
    (?P<year> [1-9]\d{3} )
    (?:
        [-/.] (?P<month> \d\d? ) (?: [-/.] (?P<day> \d\d? ) )?  # 2013-01-02 or 2013/1
      | (?P<compact_month> \d\d ) (?P<compact_day> \d\d )?      # 20130102 or 201301
    )?
    (?: \. | [T ] \d\d:.* )?                                    # a full stop, or a time of day
    """,
    re.ASCII | re.VERBOSE,
)
# The year and the day of a date in words, such as "July 28, 2012".
_YEAR = re.compile(r"(?<!\d)[12]\d{3}(?!\d)", re.ASCII)
_DAY = re.compile(r"\b\d\d?\b", re.ASCII)


def repair_values(pairs: list[Pair], repairs: Repairs) -> Iterator[Pair]:
    """Yield the pairs, whose keys must be those of OpenURL 1.0, with their values repaired, and record each change."""
    values = first_values(pairs)
    if date := _date_from_other_keys(values):
        repairs.add("key", "the date was taken from other keys")
        pairs = [*pairs, ("rft.date", date)]
    for key, value in pairs:
        replacements = _repair_pair(key, value, has_aufirst="rft.aufirst" in values)
        if replacements != [(key, value)]:
            repairs.add("value", _describe_change(key, value, replacements))
        yield from replacements


def _date_from_other_keys(values: dict[str, str]) -> str:
    """Return a date from rft.year and its like if rft.date is missing, and otherwise "".

    A patent gets none, because rft.pubdate is a proper key of its format.
    """
    if "rft.date" in values or values.get("rft_val_fmt", "").endswith("patent"):
        return ""
    year = values.get("rft.year") or values.get("year") or values.get("rft.pubdate")
    if not year:
        return ""
    month = values.get("rft.month", "")
    return f"{year} {month}".strip().replace(" ", "-")


def _repair_pair(key: str, value: str, *, has_aufirst: bool) -> list[Pair]:
    """Return the pairs that take the place of one pair: itself if it is correct, and none if it is useless."""
    if key == "rft.date":
        if date := _iso_date(value):
            return [(key, date)]
        return [("rft.chron", value)]  # the key for a date in words, such as "in press"
    if key in {"rft.issn", "rft.eissn", "rft.isbn"}:
        return _repair_standard_number(key, value)
    if key == "rft.au" and ";" in value and "," in value:  # "Quill, Mara; Venn, Ada"
        return [(key, name.strip()) for name in value.split(";") if name.strip()]
    if key == "rft.aulast" and value.count(",") == 1 and not has_aufirst:  # "Quill, Mara"
        surname, _, given = value.partition(",")
        return without_empty_values([(key, surname.strip()), ("rft.aufirst", given.strip())])
    return [(key, value)]


def _repair_standard_number(key: str, value: str) -> list[Pair]:
    """Return the first ISBN or ISSN in the value, under the right key for its kind, or nothing if there is none."""
    if isbns := identifiers.find_isbns(value):
        return [("rft.isbn", isbns[0])]
    issns, electronic_issn = identifiers.find_issns(value)
    issn = issns[0] if issns else electronic_issn
    if not issn:
        return []
    if key == "rft.isbn":
        return [("rft.issn", issn)]
    return [(key, issn)]


def _describe_change(key: str, value: str, replacements: list[Pair]) -> str:
    """Return the message that tells the user what became of a pair."""
    if not replacements:
        return f"{key} {quoted(value)} was dropped"
    results = []
    for new_key, new_value in replacements:
        if new_key == key:
            results.append(quoted(new_value))
        else:
            results.append(f"{new_key} {quoted(new_value)}")
    return f"{key} {quoted(value)} became {', '.join(results)}"


def _iso_date(text: str) -> str:
    """Return a date as YYYY, YYYY-MM or YYYY-MM-DD, as far as it is certain, or "" if the text has no year."""
    if numeric := _NUMERIC_DATE.fullmatch(text):
        month = int(numeric["month"] or numeric["compact_month"] or 0)
        day = int(numeric["day"] or numeric["compact_day"] or 0)
        return _format_date(numeric["year"], month, day)
    if year := _YEAR.search(text):
        return _format_date(year[0], _find_month(text), _find_day(text))
    return ""


def _find_month(text: str) -> int:
    """Return the number of the first month that the text names in English, or 0."""
    for word in re.findall("[a-z]+", text.lower()):
        if word[:3] in _MONTH_NUMBERS:
            return _MONTH_NUMBERS[word[:3]]
    return 0


def _find_day(text: str) -> int:
    """Return the first number of one or two digits in the text, or 0."""
    day = _DAY.search(text)
    return int(day[0]) if day else 0


def _format_date(year: str, month: int, day: int) -> str:
    """Write the date in ISO form, stopping before a month or a day that cannot exist."""
    if not 1 <= month <= 12:
        return year
    if not 1 <= day <= 31:
        return f"{year}-{month:02}"
    return f"{year}-{month:02}-{day:02}"
