"""Writing entries as RIS, with the tags that EndNote and Zotero use."""

from collections.abc import Callable, Iterable, Iterator

from coinsgen.formats.fields import fields_in_order, filled_fields
from coinsgen.formats.ris.types import RIS_TYPES
from coinsgen.formats.values.markup import write_markup
from coinsgen.model import Date, Entry, Name, RichText
from coinsgen.model.dates import SEASONS
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.text import collapse_whitespace

#: The tag and the value of one line, such as ("VL", "4").
RisLine = tuple[str, str]

_FIELDS = fields_in_order(
    """authors editors contributors title title_short container_title container_title_short collection_title
    collection_number issued volume issue pages number edition version genre publisher place isbns issns eissn doi url
    links accessed pmid arxiv pmcid language abstract note tags"""
)


def write_ris(entries: Iterable[Entry]) -> str:
    """Return the entries as RIS, with the CRLF line ends that the format requires."""
    written = []
    for entry in entries:
        written += [f"{tag}  - {collapse_whitespace(value)}\r\n" for tag, value in _lines(entry) if value]
        written.append("ER  - \r\n\r\n")
    return "".join(written)


def _lines(entry: Entry) -> Iterator[RisLine]:
    """Yield the lines of the entry's record. A field for which RIS has no tag is left out."""
    nearest_type = "JOUR" if entry.type in SERIAL_TYPES else "GEN"
    yield "TY", RIS_TYPES.get(entry.type, nearest_type)
    yield "ID", entry.key
    for field, value in filled_fields(entry, _FIELDS):
        if field.ris:
            yield field.ris.split()[0], _text(value) if isinstance(value, RichText) else str(value)
        elif field.attribute in _SPECIAL_FIELDS:
            yield from _SPECIAL_FIELDS[field.attribute](entry)
    # RN, the research notes, is private when it is read again.
    yield "RN", entry.get_extra("comment") or entry.get_extra("ris-rn")


def _text(text: RichText) -> str:
    """Return plain text, since most programs would show RIS's markup, but escape whatever could be read as markup."""
    return write_markup(RichText(text.plain))


def _name_lines(tag: str, names: Iterable[Name]) -> list[RisLine]:
    # A final comma is how EndNote marks a name that must not be taken apart.
    return [(tag, f"{name.literal}," if name.literal else name.inverted) for name in names]


def _date(date: Date) -> str:
    """Return a date as "2020/05/17/" or "2020///Spring", or "" if it has no year."""
    if not date.year:
        return ""
    month = f"{date.month:02}" if date.month else ""
    day = f"{date.day:02}" if date.day else ""
    period = ""
    if date.season:
        period = SEASONS[date.season - 1].title()
    elif date.quarter:
        period = f"Q{date.quarter}"
    return f"{date.year:04}/{month}/{day}/{period}"


def _issued_lines(entry: Entry) -> list[RisLine]:
    """Return the year, and the whole date if more than the year is known."""
    date = entry.issued
    lines = [("PY", str(date.year or date.text))]
    if date.month or date.season or date.quarter:
        lines.append(("DA", _date(date)))
    return lines


def _page_lines(entry: Entry) -> list[RisLine]:
    """Return the first and the last page of a single range. Any other pages stay together in `SP`."""
    if entry.pages.count("-") != 1:
        return [("SP", entry.pages)]
    first, _, last = entry.pages.partition("-")
    return [("SP", first), ("EP", last)]


#: The lines for each field whose tag depends on the type of work, or that is not simply one line of text.
_SPECIAL_FIELDS: dict[str, Callable[[Entry], list[RisLine]]] = {
    "authors": lambda entry: _name_lines("AU", entry.authors),
    "editors": lambda entry: _name_lines("A2" if entry.is_part else "ED", entry.editors),
    "contributors": lambda entry: _name_lines("A4", entry.names_with_role("translator")),
    "title": lambda entry: [("TI", _text(entry.title))],
    # In the record of a book, reference managers take T2 for its series.
    "container_title": lambda entry: [("BT" if entry.type == "book" else "T2", _text(entry.container_title))],
    "collection_title": lambda entry: [("T2" if entry.type == "book" else "T3", entry.collection_title)],
    "container_title_short": lambda entry: [("J2", entry.container_title_short)],
    "issued": _issued_lines,
    "pages": _page_lines,
    "number": lambda entry: [("C7" if entry.type in SERIAL_TYPES else "M1", entry.number)],
    "edition": lambda entry: [("ET", entry.edition)],
    "version": lambda entry: [] if entry.edition else [("ET", entry.version)],
    "genre": lambda entry: [("M3", entry.genre)],
    "isbns": lambda entry: [("SN", isbn) for isbn in entry.isbns],
    "issns": lambda entry: [("SN", issn) for issn in entry.issns],
    "eissn": lambda entry: [("SN", entry.eissn)],
    "url": lambda entry: [("UR", entry.url)],
    "links": lambda entry: [("L1", entry.get_link("pdf"))],
    "accessed": lambda entry: [("Y2", _date(entry.accessed))],
    "pmid": lambda entry: [("AN", f"PMID:{entry.pmid}")],
    "arxiv": lambda entry: [("AN", f"arXiv:{entry.arxiv}")],
    "pmcid": lambda entry: [("C2", entry.pmcid)],
    "note": lambda entry: [("N1", _text(entry.note))],
    "tags": lambda entry: [("KW", tag) for tag in entry.tags],
}
