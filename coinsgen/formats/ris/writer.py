"""Entries as RIS."""

from collections.abc import Iterable, Iterator

from coinsgen.formats.values.markup import write_markup
from coinsgen.model import Date, Entry, Name, RichText
from coinsgen.model.dates import SEASONS
from coinsgen.model.entry import SERIAL_TYPES
from coinsgen.model.text import collapse_whitespace

RIS_TYPES = {
    "article": "UNPB",
    "article-journal": "JOUR",
    "article-magazine": "MGZN",
    "article-newspaper": "NEWS",
    "bill": "BILL",
    "book": "BOOK",
    "chapter": "CHAP",
    "classic": "CLSWK",
    "dataset": "DATA",
    "document": "GEN",
    "entry-dictionary": "DICT",
    "entry-encyclopedia": "ENCYC",
    "figure": "FIGURE",
    "graphic": "ART",
    "hearing": "HEAR",
    "legal_case": "CASE",
    "legislation": "STAT",
    "manuscript": "MANSCPT",
    "map": "MAP",
    "motion_picture": "VIDEO",
    "musical_score": "MUSIC",
    "pamphlet": "PAMP",
    "paper-conference": "CPAPER",
    "patent": "PAT",
    "periodical": "JFULL",
    "personal_communication": "PCOMM",
    "post-weblog": "BLOG",
    "report": "RPRT",
    "software": "COMP",
    "song": "SOUND",
    "speech": "SLIDE",
    "standard": "STAND",
    "thesis": "THES",
    "webpage": "ELEC",
}


def write_ris(entries: Iterable[Entry]) -> str:
    return "".join(
        "".join(f"{tag}  - {collapse_whitespace(value)}\r\n" for tag, value in _tags(entry) if value) + "ER  - \r\n\r\n"
        for entry in entries
    )


def _tags(entry: Entry) -> Iterator[tuple[str, str]]:
    is_whole = not entry.is_part
    yield "TY", RIS_TYPES.get(entry.type, "JOUR" if entry.type in SERIAL_TYPES else "GEN")
    yield "ID", entry.key
    yield from (("AU", _name(name)) for name in entry.authors)
    yield from (("ED" if is_whole else "A2", _name(name)) for name in entry.editors)
    yield from (("A4", _name(name)) for name in entry.named("translator"))
    yield "TI", _text(entry.title)
    yield "ST", entry.title_short
    # In a book's record, reference managers take T2 for its series.
    yield "BT" if entry.type == "book" else "T2", _text(entry.container_title)
    yield "J2", entry.container_title_short
    yield "T2" if entry.type == "book" else "T3", entry.collection_title
    yield "SV", entry.collection_number
    yield "PY", str(entry.issued.year or entry.issued.text)
    yield "DA", _date(entry.issued)
    first, _, last = entry.pages.partition("-") if entry.pages.count("-") == 1 else (entry.pages, "", "")
    yield from (("VL", entry.volume), ("IS", entry.issue), ("SP", first), ("EP", last))
    yield "C7" if entry.type in SERIAL_TYPES else "M1", entry.number
    yield from (("ET", entry.edition or entry.version), ("M3", entry.genre))
    yield from (("PB", entry.publisher), ("CY", entry.place))
    yield from (("SN", number) for number in entry.isbns + entry.all_issns)
    yield from (
        ("DO", entry.doi),
        ("UR", entry.url),
        ("L1", entry.get_link("pdf")),
        ("Y2", _date(entry.accessed, True)),
    )
    yield "AN", entry.pmid and f"PMID:{entry.pmid}"
    yield "AN", entry.arxiv and f"arXiv:{entry.arxiv}"
    yield from (("C2", entry.pmcid), ("LA", entry.language), ("AB", _text(entry.abstract)), ("N1", _text(entry.note)))
    yield from (("KW", tag) for tag in entry.tags)


def _text(text: RichText) -> str:
    """Plain, since most programs that read RIS would show the tags; but nothing in it may read as markup."""
    return write_markup(RichText(text.plain))


def _name(name: Name) -> str:
    # A final comma is how EndNote marks a name that must not be taken apart.
    return f"{name.literal}," if name.literal else name.inverted


def _date(date: Date, always: bool = False) -> str:
    other = SEASONS[date.season - 1].title() if date.season else f"Q{date.quarter}" if date.quarter else ""
    if not date.year or not (date.month or other or always):
        return ""
    return "/".join((f"{date.year:04}", *(f"{part:02}" if part else "" for part in (date.month, date.day)), other))
