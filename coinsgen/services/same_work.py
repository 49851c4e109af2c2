"""Whether a catalogue's record is the work that is wanted. A search also brings namesakes, films and studies."""

import re

from rapidfuzz import fuzz

from coinsgen.model.catalogue_title import CatalogueTitle
from coinsgen.model.identifiers import isbn_core
from coinsgen.model.text import comparable, distinguishing_words
from coinsgen.openurl.marc import MarcRecord

_UNTELLING = frozenset({"the", "a", "an", "and"})
_SPELT_OUT = str.maketrans({"+": " plus ", "#": " sharp "})
_YEARS = re.compile(r"(?<!\d)(?<!v\.)(?<!no\.)(1[5-9]|20)(\d\d)(?:[-/](\d\d))?(?!\d)")
# A comma also stands within a run, as in "v.1, no.1 (1960)-v.40 (1999)".
_BETWEEN_RUNS = re.compile(r"(?<=\))\s*[,;]|(?<=\d{4})\s*[,;]\s*(?=\d{4})")
_OPEN_END = re.compile(r"present|current|to date|onward|since|from|\+", re.IGNORECASE)


def is_same_work(wanted: CatalogueTitle, record: MarcRecord) -> bool:
    """Another edition counts as the same."""
    if wanted.issns and record.issns:
        return not set(wanted.issns).isdisjoint(record.issns)
    ours, theirs = _title_parts(wanted.title), _title_parts(record.title)
    if not set(map(isbn_core, wanted.isbns)).isdisjoint(map(isbn_core, record.isbns)):
        # Publishers reuse ISBNs and people mistype them.
        return not ours or fuzz.token_set_ratio(" ".join(ours), " ".join(theirs)) >= 60
    has_title = (ours and theirs and all(map(_is_alike, ours, theirs))) or _is_alike(" ".join(ours), " ".join(theirs))
    if not has_title or _is_ruled_out(wanted, record):
        return False
    if wanted.is_journal or wanted.surname:
        return True
    return abs(int(record.year) - wanted.year) <= 1 if wanted.year and record.year else not wanted.is_general


def may_be_same_work(wanted: CatalogueTitle, record: MarcRecord) -> bool:
    """One title begins with the other, as with "Moby Dick, or, The whale", and nothing speaks against it."""
    mains = ["".join(_title_parts(title)[:1]) + " " for title in (wanted.title, record.title)]
    shorter, longer = sorted(mains, key=len)
    return longer.startswith(shorter) and not _is_ruled_out(wanted, record)


def _is_ruled_out(wanted: CatalogueTitle, record: MarcRecord) -> bool:
    if wanted.is_text and not record.is_text:
        return True
    if wanted.is_journal:
        return record.is_monograph or bool(wanted.issns and record.issns)
    names = comparable(" ".join([*record.names, record.first("245", "c")]))
    return bool(wanted.surname) and f" {comparable(wanted.surname)} " not in f" {names} "


def _title_parts(title: str) -> list[str]:
    parts = (comparable(part).split() for part in title.translate(_SPELT_OUT).split(":", 1))
    return [text for part in parts if (text := " ".join(word for word in part if word not in _UNTELLING))]


def _is_alike(one: str, other: str) -> bool:
    is_same_part = distinguishing_words(one.split()) == distinguishing_words(other.split())
    return bool(one) and is_same_part and fuzz.ratio(one, other) >= 95


def covers(statement: str, wanted: CatalogueTitle) -> bool:
    """False only where a statement such as "v.81 (1959)-v.131 (2009)" clearly leaves the year out."""
    runs = [run for run in _BETWEEN_RUNS.split(statement) if _YEARS.search(run)]
    if not (wanted.is_journal and wanted.year and runs):
        return True
    for run in runs:
        found = list(_YEARS.finditer(run))
        years = [year for match in found for year in _years_of(match)]
        is_open = "-" in run[found[-1].end() :] or _OPEN_END.search(run)
        if min(years) <= wanted.year and (is_open or wanted.year <= max(years)):
            return True
    return False


def _years_of(found: re.Match[str]) -> tuple[int, int]:
    """ "1999/00" ends in 2000."""
    first, last = int(found[1] + found[2]), int(found[1] + (found[3] or found[2]))
    return first, last + 100 * (last < first)
