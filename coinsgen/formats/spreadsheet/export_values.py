"""Reading the names, dates and other values of a database's export, each of which has its own habits."""

import re
from collections.abc import Callable

from coinsgen.formats.spreadsheet import databases
from coinsgen.formats.spreadsheet.databases import Database
from coinsgen.model.diagnostics import quoted

# "2020-05-01" or "20200501"
_FULL_DATE = re.compile(r"(?P<year>\d{4})-?(?P<month>\d\d)-?(?P<day>\d\d)")
_YEAR = re.compile(r"(?<!\d)\d{4}(?!\d)")
# These write the first day of a year or month where they know no more.
_PADDING_DATES = (databases.EBSCO, databases.LENS, databases.OPENALEX)
# How Google Scholar marks what it has cut short.
_ELLIPSES = ("…", "...")
# Initials without full stops before a surname: the "MJ" of "MJ Quill".
_BARE_INITIALS = re.compile(r"(?:^|(?<=, ))[A-Z]{1,3}(?= [^\W\d_]{2})")
# The start of a surname that has a capital inside it, as in "McQuill" or "DeVenn".
_SURNAME_PREFIX = re.compile(r"[ -](?:Ma?c|D[aeiu]|Del|L[aeo]|V[ao]n|Fitz|El|Al|d[aei])$")
# ISSNs that are written without a hyphen lose their leading zeros in a spreadsheet: "280836".
_SHORTENED_ISSN = re.compile(r"\d{5,7}")
_ISSN_LENGTH = 8
# "Journal of Brine (2020) 4:2 (10-19)"
_EMBASE_SOURCE = re.compile(
    r"(?P<publication>.{1,300}?) \((?P<year>\d{4})\)"
    r"(?: (?P<volume>\d+)(?::(?P<issue>[\w-]+))?)?(?: \((?P<pages>[\w-]+)\))?"
)


def read_export_values(cells: dict[str, str], database: Database, warn: Callable[[str, str], None]) -> None:
    """Put a row's values in their usual form. `warn` is given the code and the message of each guess."""
    _read_date(cells, database)
    if _SHORTENED_ISSN.fullmatch(cells.get("issn", "")):
        cells["issn"] = cells["issn"].zfill(_ISSN_LENGTH)
    if "booktitle" in cells and "publication" in cells:  # the source of a chapter is then the book's series
        cells["export-publication" if "series" in cells else "series"] = cells.pop("publication")
    if cells.get("type") == "book" and "publication" in cells and cells["publication"] == cells.get("title"):
        del cells["publication"]

    if database is databases.OPENALEX:
        _read_openalex(cells)
    elif database is databases.PUBLISH_OR_PERISH:
        _read_publish_or_perish(cells)
    elif database is databases.SPRINGER and "authors" in cells:
        cells["authors"] = _separate_authors(cells["authors"], warn)
    elif database is databases.EBSCO and cells.get("title", "").endswith("."):
        cells["title"] = _without_full_stop(cells["title"])
    elif database is databases.PROQUEST and cells.get("type") in {"thesis", "book"} and "pages" in cells:
        cells["number-of-pages"] = cells.pop("pages")
    elif database is databases.EMBASE and "source-citation" in cells:
        _read_embase_source(cells)


def _read_date(cells: dict[str, str], database: Database) -> None:
    """Leave out a day or month that only pads the date, and a date that is not in the year of publication."""
    name = "date" if "date" in cells else "publication-date"
    if name not in cells:
        return
    if database in _PADDING_DATES and (date := _FULL_DATE.fullmatch(cells[name])):
        cells[name] = "-".join(date.groups()).removesuffix("-01").removesuffix("-01")
    year = cells.get("year") or cells.get("publication-year", "")
    years_of_date = _YEAR.findall(cells[name])
    if _YEAR.fullmatch(year) and years_of_date and year not in years_of_date:
        cells[f"export-{name}"] = cells.pop(name)  # as when the work went online a year earlier


def _without_full_stop(title: str) -> str:
    """Remove the full stop that EBSCO puts after a title, unless it is also that of an abbreviation such as "U.S."."""
    return title if "." in title[-3:-1] else title[:-1]


def _read_openalex(cells: dict[str, str]) -> None:
    """Read OpenAlex's lists, which are separated by "|"."""
    for name in ("authors", "author", "issn"):
        if name in cells:
            cells[name] = cells[name].replace("|", "; ")


def _read_publish_or_perish(cells: dict[str, str]) -> None:
    """Read what Google Scholar has cut short, and the 0 that stands for a missing number."""
    for name in ("year", "volume", "issue", "pages"):
        if cells.get(name) == "0":
            del cells[name]
    if cells.get("pages", "").endswith("-0"):
        cells["pages"] = cells["pages"].removesuffix("-0")
    if any(mark in cells.get("abstract", "") for mark in _ELLIPSES):  # the lines round the words searched for
        cells["export-abstract"] = cells.pop("abstract")
    if "authors" in cells:
        names = _BARE_INITIALS.sub(lambda initials: ". ".join(initials[0]) + ".", cells["authors"])
        if names.endswith(_ELLIPSES):
            names = names.rstrip("…., ") + ", others"
        cells["authors"] = names.replace(", ", "; ")


def _read_embase_source(cells: dict[str, str]) -> None:
    """Take what the row lacks from Embase's "Source", which is "Journal of Brine (2020) 4:2 (10-19). Date of..."."""
    source = cells["export-source"] = cells.pop("source-citation")
    if parts := _EMBASE_SOURCE.match(source):
        for name, value in parts.groupdict().items():
            if value and not (name == "year" and "publication-year" in cells):
                cells.setdefault(name, value)


def _separate_authors(text: str, warn: Callable[[str, str], None]) -> str:
    """Put semicolons between names that Springer has run together: "Mara QuillOtto Venn"."""
    if ";" in text or "," in text:
        return text
    starts = [
        index
        for index in range(1, len(text))
        if text[index].isupper() and (text[index - 1].islower() or text.endswith(("Jr.", "Sr."), 0, index))
    ]
    pieces = [text[start:end] for start, end in zip([0, *starts], [*starts, len(text)], strict=True)]
    names: list[list[str]] = [[]]
    has_two_words = is_doubtful = False
    previous = ""
    for number, piece in enumerate(pieces, 1):
        is_one_word = " " not in piece
        ends_surname = previous.endswith("Mc") or (is_one_word and bool(_SURNAME_PREFIX.search(previous)))
        if number > 1 and not ends_surname:
            if has_two_words and not (is_one_word and number == len(pieces)):
                names.append([])
                has_two_words = False
            else:
                is_doubtful = True  # a capital within a name, as in "YoungJae", or a name of one word
        names[-1].append(piece)
        has_two_words = has_two_words or not is_one_word
        previous = piece
    separated = "; ".join(map("".join, names))
    if is_doubtful:
        problem = f"Springer runs its authors together, and these were read as {quoted(separated, 200)}"
        warn("joined-names", f"{problem}; put semicolons between them to be sure")
    return separated
