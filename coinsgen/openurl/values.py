"""Mending the dates, standard numbers and names of an OpenURL."""

import re
from collections.abc import Iterable, Iterator

from coinsgen.model import identifiers
from coinsgen.model.dates import MONTHS
from coinsgen.model.diagnostics import quoted
from coinsgen.openurl.context import Pair
from coinsgen.openurl.repairs import Repairs

_MONTHS = [month[:3].lower() for month in MONTHS]
_NUMERIC_DATE = re.compile(r"([1-9]\d{3})(?:[-/.](\d\d?)(?:[-/.](\d\d?))?|(\d\d)(\d\d)?)?(?:\.|[T ]\d\d:.*)?", re.ASCII)
_YEAR = re.compile(r"(?<!\d)[12]\d{3}(?!\d)", re.ASCII)
_DAY = re.compile(r"\b\d\d?\b", re.ASCII)


def mend_values(sent: Iterable[Pair], repairs: Repairs) -> Iterator[Pair]:
    pairs = list(sent)
    values = dict(reversed(pairs))
    year = values.get("rft.year") or values.get("year") or values.get("rft.pubdate", "")
    if "rft.date" not in values and year and not values.get("rft_val_fmt", "").endswith("patent"):
        repairs.add("key", "the date was taken from other keys")
        pairs.append(("rft.date", f"{year} {values.get('rft.month', '')}".strip().replace(" ", "-")))
    for key, value in pairs:
        mended = _mended(key, value, values)
        if mended != [(key, value)]:
            result = ", ".join(quoted(new) if name == key else f"{name} {quoted(new)}" for name, new in mended)
            repairs.add("value", f"{key} {quoted(value)} {f'became {result}' if mended else 'was dropped'}")
        yield from mended


def _mended(key: str, value: str, values: dict[str, str]) -> list[Pair]:
    if key == "rft.date":
        return [(key, date)] if (date := iso_date(value)) else [("rft.chron", value)]
    if key in {"rft.issn", "rft.eissn", "rft.isbn"}:
        return _standard_number(key, value)
    if key == "rft.au" and ";" in value and "," in value:
        return [(key, name.strip()) for name in value.split(";") if name.strip()]
    if key == "rft.aulast" and value.count(",") == 1 and "rft.aufirst" not in values:
        surname, _, given = map(str.strip, value.partition(","))
        return [pair for pair in ((key, surname), ("rft.aufirst", given)) if pair[1]]
    return [(key, value)]


def _standard_number(key: str, value: str) -> list[Pair]:
    if isbns := identifiers.find_isbns(value):
        return [("rft.isbn", isbns[0])]
    issns, electronic = identifiers.find_issns(value)
    return [("rft.issn" if key == "rft.isbn" else key, issn) for issn in (*issns, electronic)[:1] if issn]


def iso_date(text: str) -> str:
    """YYYY, YYYY-MM or YYYY-MM-DD, as far as the text is certain; empty if it has no year."""
    if found := _NUMERIC_DATE.fullmatch(text):
        year, month, day = found[1], int(found[2] or found[4] or 0), int(found[3] or found[5] or 0)
    elif found := _YEAR.search(text):
        words = [word[:3] for word in re.findall("[a-z]+", text.lower())]
        year, month = found[0], next((_MONTHS.index(word) + 1 for word in words if word in _MONTHS), 0)
        day = int(number[0]) if (number := _DAY.search(text)) else 0
    else:
        return ""
    if not 1 <= month <= 12:
        return year
    return f"{year}-{month:02}-{day:02}" if 1 <= day <= 31 else f"{year}-{month:02}"
