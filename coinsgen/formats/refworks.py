"""Writing an entry in RefWorks Tagged Format, which the Library menu posts to RefWorks."""

from coinsgen.model import Entry
from coinsgen.model.pages import page_bounds
from coinsgen.model.text import collapse_whitespace

# The RefWorks reference type for each CSL type. Any other is "Generic".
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
    """Return the entry as a RefWorks record: a line such as "T1 Tides" for each field that has a value."""
    first_page, last_page = page_bounds(entry.pages)
    container_tag = "JF" if entry.type.startswith("article-") else "T2"  # a periodical, or any other container
    isbn_or_issn = next(iter(entry.isbns + entry.all_issns), "")
    fields = [
        ("RT", _TYPES.get(entry.type, "Generic")),
        *(("A1", name.inverted) for name in entry.authors),
        *(("A2", name.inverted) for name in entry.editors),
        ("T1", entry.title.plain),
        (container_tag, entry.container_title.plain),
        ("YR", str(entry.issued.year or "")),
        ("VO", entry.volume),
        ("IS", entry.issue),
        ("SP", first_page),
        ("OP", last_page),
        ("ED", entry.edition),
        ("PB", entry.publisher),
        ("PP", entry.place),
        ("SN", isbn_or_issn),
        ("DO", entry.doi),
        ("UL", entry.url),
    ]
    return "".join(f"{tag} {collapse_whitespace(value)}\n" for tag, value in fields if value)
