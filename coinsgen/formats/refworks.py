"""An entry in RefWorks Tagged Format."""

from coinsgen.model import Entry
from coinsgen.model.pages import page_bounds
from coinsgen.model.text import collapse_whitespace

_TYPES = {
    "article-journal": "Journal Article",
    "article-magazine": "Magazine Article",
    "article-newspaper": "Newspaper Article",
    "book": "Book, Whole",
    "chapter": "Book, Section",
    "paper-conference": "Conference Proceedings",
    "patent": "Patent",
    "report": "Report",
    "software": "Computer Program",
    "thesis": "Dissertation/Thesis",
    "webpage": "Web Page",
}


def write_refworks(entry: Entry) -> str:
    first, last = page_bounds(entry.pages)
    tags = [
        ("RT", _TYPES.get(entry.type, "Generic")),
        *(("A1", name.inverted) for name in entry.authors),
        *(("A2", name.inverted) for name in entry.editors),
        ("T1", entry.title.plain),
        ("JF" if entry.type.startswith("article-") else "T2", entry.container_title.plain),
        ("YR", str(entry.issued.year or "")),
        ("VO", entry.volume),
        ("IS", entry.issue),
        ("SP", first),
        ("OP", last),
        ("ED", entry.edition),
        ("PB", entry.publisher),
        ("PP", entry.place),
        ("SN", next(iter(entry.isbns + entry.all_issns), "")),
        ("DO", entry.doi),
        ("UL", entry.url),
    ]
    return "".join(f"{tag} {collapse_whitespace(value)}\n" for tag, value in tags if value)
