"""Reading the type of a work from the words that databases use for it."""

import re

from coinsgen.formats.spreadsheet.databases import IEEE, PUBLISH_OR_PERISH, PURE, ZOTERO, Database
from coinsgen.formats.values.types import find_type

# Web of Science's letters for journal, conference, book, series and patent.
_TYPE_FOR_WOS_LETTER = {"J": "article", "C": "conference", "B": "chapter", "S": "chapter", "P": "patent"}
# Each type, and the databases' words for it that mean something else, or nothing, in other formats.
_WORDS_FOR_TYPE = {
    "article": """review, review article, literature review, systematic review, letter, note, editorial, erratum,
        correction, retracted, retraction, short survey, data paper, article in press, conference abstract, book review,
        case study, commentary, comment/debate, journals, scholarly journals, academic journal, early access articles,
        contribution to journal""",
    "magazine": "magazines, trade journals, periodical, trade publication",
    "newspaper": "newspapers",
    "conference": """proceeding, conferences, conference proceedings article, conference review, conference proceeding,
        conference contribution, conference papers & proceedings, proceedings paper, contribution to conference""",
    "chapter": "protocol, ebook chapters, book chapters",
    "inreference": "reference work entry, living reference work entry, reference entry",
    "book": "books, ebook, edited book, reference work, textbook",
    "thesis": "dissertation/thesis, dissertations & theses",
    "report": "reports, working papers",
    "standard": "standards",
    "document": "paratext, libguides, peer review, component, unknown, journal issue, supplementary materials",
}
_TYPE_FOR_WORDS = {
    " ".join(words.split()): name for name, listed in _WORDS_FOR_TYPE.items() for words in listed.split(",")
}
# What separates the types in "Journal Article ; Review" or "Article, Feature".
_TYPE_SEPARATOR = re.compile(r"[;,|]")
# What separates the levels in Pure's "Contribution to journal - Article" or "Thesis › Doctoral thesis".
_PURE_LEVELS = re.compile(r" [-›>] ")
# Where Google Scholar has no type, Publish or Perish gives the kind of file.
_FILE_KINDS = frozenset({"PDF", "HTML", "DOC", "PS", "TXT", "CITATION"})


def read_export_type(cells: dict[str, str], database: Database) -> None:
    """Set the type from an export's type of document, or else from its type of source. Unknown words stay."""
    if database is ZOTERO:
        return  # its "letter" is a letter
    source_words = cells.pop("source-type", "")
    cells["export-source-type"] = source_words
    words = cells.get("type", "")
    if database is PUBLISH_OR_PERISH and words in _FILE_KINDS:
        cells["export-type"] = cells.pop("type")
        return
    if database is IEEE:
        words = words.partition(" ")[2] or words  # "IEEE Conferences" or "IET Journals"
    if database is PURE:
        words = _PURE_LEVELS.sub(";", words)
    stated, source = _first_known_type(words), _first_known_type(source_words)
    if stated == "article" and source in {"conference", "magazine", "newspaper"}:
        stated = source
    if stated or source:
        cells["type"] = stated or source


def _first_known_type(listed: str) -> str:
    """Return a name that coinsgen knows for the first type in a list that has one, or ""."""
    for item in _TYPE_SEPARATOR.split(listed):
        words = item.strip().lower()
        if name := _TYPE_FOR_WORDS.get(words.replace("-", " ")) or (find_type(words) and words):
            return name
    return ""


def read_publication_type(cells: dict[str, str]) -> None:
    """Set the type from a "Publication Type" column, which holds a type's name or one of Web of Science's letters."""
    letter = cells["publication-type"]
    if letter not in _TYPE_FOR_WOS_LETTER:
        if "type" not in cells:
            cells["type"] = cells.pop("publication-type")
        return
    del cells["publication-type"]
    if "supplement" in cells:  # here it is the number of an issue's supplement, not a link
        cells["wos-supplement"] = cells.pop("supplement")
    document_type = cells.get("type", "")
    if document_type:
        cells["export-document-type"] = document_type
    cells["type"] = _web_of_science_type(letter, document_type.lower(), has_source="publication" in cells)


def _web_of_science_type(letter: str, document_type: str, has_source: bool) -> str:
    """Return a work's type from the letter for its kind of source and a list such as "article; book chapter"."""
    if "book chapter" in document_type:
        return "chapter"
    usual_type = _TYPE_FOR_WOS_LETTER[letter]
    if usual_type != "chapter":
        return usual_type
    if "proceedings" in document_type:
        return "conference"
    if document_type == "book" or not has_source:
        return "book"
    return "chapter"
