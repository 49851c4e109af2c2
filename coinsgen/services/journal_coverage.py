"""Reading a catalogue's statement of the volumes that it has of a journal, such as "v.81 (1959)-v.131 (2009)"."""

import re

from coinsgen.model.catalogue_title import CatalogueTitle

# Matches "1959", and a short range such as "1970-89" or "1999/00".
_YEAR = re.compile(
    r"""
    (?<!\d) (?<!v\.) (?<!no\.)     # not within a longer number, and not a volume or issue such as "no.1960"
    (?P<century> 1[5-9] | 20 )
    (?P<first> \d\d )
    (?: [-/] (?P<last> \d\d ) )?
    (?!\d)
    """,
    re.VERBOSE,
)
# Matches the comma or semicolon between two runs of volumes, but not the comma in "v.1, no.1 (1960)-v.40 (1999)".
_RUN_SEPARATOR = re.compile(
    r"""
    (?<=\)) \s* [,;]                    # "v.1 (1950)-v.9 (1959), v.20 (1970)-"
    | (?<=\d{4}) \s* [,;] \s* (?=\d{4}) # "1950-1959, 1970-"
    """,
    re.VERBOSE,
)
# Matches the words of a run that has no end, as in "1970 to date" or "1970+".
_OPEN_END = re.compile(r"present|current|to date|onward|since|from|\+", re.IGNORECASE)


def may_cover(statement: str, wanted: CatalogueTitle) -> bool:
    """Return False if a statement of a journal's volumes clearly leaves out the wanted year, and True otherwise."""
    if not (wanted.is_journal and wanted.year):
        return True
    dated_runs = [run for run in _RUN_SEPARATOR.split(statement) if _YEAR.search(run)]
    if not dated_runs:
        return True
    return any(_run_includes(run, wanted.year) for run in dated_runs)


def _run_includes(run: str, year: int) -> bool:
    """Return whether an unbroken run of volumes, which must name at least one year, includes `year`."""
    matches = list(_YEAR.finditer(run))
    ranges = [_first_and_last_year(match) for match in matches]
    if year < min(first for first, _ in ranges):
        return False
    after_last_year = run[matches[-1].end() :]
    if "-" in after_last_year or _OPEN_END.search(run):
        return True
    return year <= max(last for _, last in ranges)


def _first_and_last_year(match: re.Match[str]) -> tuple[int, int]:
    """Return the years of a match of _YEAR: (1959, 1959) for "1959", and (1999, 2000) for "1999/00"."""
    first = int(match["century"] + match["first"])
    last = int(match["century"] + (match["last"] or match["first"]))
    if last < first:
        last += 100
    return first, last
