"""Making an entry of the work that a ContextObject describes."""

import re

from coinsgen.model import Date, Entry, RichText, identifiers
from coinsgen.model.dates import SEASONS
from coinsgen.model.entry import PART_TYPES
from coinsgen.model.pages import normalize_pages
from coinsgen.model.urls import is_web_url
from coinsgen.model.zotero import ZOTERO_TYPES
from coinsgen.openurl.authors_to_entry import parse_whole_name, read_authors
from coinsgen.openurl.context import ContextObject, first_values, without_empty_values

# The CSL type of a work in each format, unless its genre says otherwise.
_TYPE_BY_FORMAT = {"journal": "article-journal", "book": "book", "dissertation": "thesis", "patent": "patent"}
_TYPE_BY_FORMAT_AND_GENRE = {
    ("journal", "preprint"): "article",
    ("journal", "proceeding"): "paper-conference",
    ("journal", "journal"): "periodical",
    ("journal", "issue"): "periodical",
    ("journal", "book"): "book",
    ("journal", "bookitem"): "chapter",
    ("journal", "report"): "report",
    ("book", "bookitem"): "chapter",
    ("book", "proceeding"): "paper-conference",
    ("book", "conference"): "paper-conference",
    ("book", "report"): "report",
    ("book", "document"): "document",
    ("book", "article"): "chapter",
}
# The type of a part of a book or of a journal.
_TYPE_OF_PART = {"book": "chapter", "periodical": "article-journal"}
# Dublin Core's rft.type holds a Zotero item type. Where several CSL types share one, `reversed` lets the first win.
_TYPE_BY_ZOTERO_TYPE = {zotero.lower(): csl for csl, zotero in reversed(ZOTERO_TYPES.items())}

# "2020", "2020-05" or "2020-05-01". Whatever follows a third hyphen is ignored.
_ISO_DATE = re.compile(r"(?P<year>\d{4})(?:-(?P<month>\d{1,4})(?:-(?P<day>\d{1,4})(?:-.*)?)?)?", re.DOTALL)
# "344 BCE"
_YEAR_BCE = re.compile(r"(?P<year>[1-9]\d{0,3}) BCE")
_SEASON_NUMBERS = {season: number for number, season in enumerate(SEASONS, 1)}
_QUARTER_NUMBERS = {"1": 1, "2": 2, "3": 3, "4": 4}


class _ReferentValues:
    """The values of a ContextObject's "rft." keys, looked up by their names without that prefix."""

    def __init__(self, context: ContextObject) -> None:
        self._values = first_values(context.pairs)

    def get(self, *names: str) -> str:
        """Return the value of the first of the names that is present, or "" if none is."""
        for name in names:
            if f"rft.{name}" in self._values:
                return self._values[f"rft.{name}"]
        return ""


def to_entry(context: ContextObject) -> Entry:
    """Return the work that a version 1.0 ContextObject describes, as an entry with an empty key."""
    values = _ReferentValues(context)
    csl_type = _csl_type(context)
    title, container_title = _title_and_container(values, context.format, csl_type)
    uris = context.get_all("rft_id") + context.get_all("rft.identifier")
    isbn_text = values.get("isbn") or _find_after("urn:isbn:", uris) or _find_after("isbn ", uris)
    issn_text = values.get("issn") or _find_after("urn:issn:", uris) or _find_after("issn ", uris)
    issns, _ = identifiers.find_issns(issn_text)
    electronic_issns, _ = identifiers.find_issns(values.get("eissn"))
    extra = [("oclc", _find_after("info:oclcnum/", uris)), ("coden", values.get("coden"))]
    return Entry(
        key="",
        type=csl_type,
        title=RichText(title),
        container_title=RichText(container_title),
        container_title_short=_abbreviated_title(values, context.format),
        authors=read_authors(context),
        editors=tuple(parse_whole_name(name) for name in context.get_all("rft.contributor")),
        issued=_issued(values),
        volume=values.get("volume"),
        issue=values.get("issue"),
        number=values.get("artnum", "number"),
        pages=normalize_pages(values.get("pages") or _page_range(values.get("spage"), values.get("epage"))),
        number_of_pages=values.get("tpages"),
        publisher=values.get("pub", "publisher", "inst"),
        place=values.get("place"),
        edition=values.get("edition"),
        collection_title=values.get("series"),
        genre=values.get("degree"),
        doi=_find_doi(uris),
        pmid=identifiers.parse_pmid(_find_after("info:pmid/", uris)),
        arxiv=_find_after("info:arxiv/", uris),
        isbns=identifiers.find_isbns(isbn_text),
        issns=issns,
        eissn=next(iter(electronic_issns), ""),
        url=next(filter(is_web_url, uris), ""),
        language=values.get("language"),
        abstract=RichText(values.get("description")),
        tags=tuple(context.get_all("rft.subject")),
        extra=tuple(without_empty_values(extra)),
    )


def _csl_type(context: ContextObject) -> str:
    """Return the work's type. The format and genre propose one, and the other keys show if it is a part or a whole."""
    if context.format not in _TYPE_BY_FORMAT:
        return _TYPE_BY_ZOTERO_TYPE.get(context.get("rft.type").lower(), "document")
    genre = context.get("rft.genre")
    if genre == "dissertation":
        return "thesis"
    proposed = _TYPE_BY_FORMAT_AND_GENRE.get((context.format, genre), _TYPE_BY_FORMAT[context.format])

    if context.get("rft.atitle"):
        return _TYPE_OF_PART.get(proposed, proposed)
    if context.get("rft.spage") or context.get("rft.pages"):
        return proposed
    # With neither a title nor pages for a part, the whole journal or book is meant.
    has_article_id = any(uri.startswith(("info:doi/", "info:pmid/")) for uri in context.get_all("rft_id"))
    if proposed == "article-journal" and not has_article_id:
        return "periodical"
    if proposed in PART_TYPES:
        return "book"
    return proposed


def _title_and_container(values: _ReferentValues, format_name: str, csl_type: str) -> tuple[str, str]:
    """Return the work's own title, and the title of the journal, book or other source that it is in."""
    publication_title = _publication_title(values, format_name)
    source = values.get("source")
    if format_name == "journal" and not publication_title:
        publication_title, source = source, ""

    # Dublin Core has no rft.atitle: even a chapter has its own title in rft.title.
    is_part_of_book = csl_type in PART_TYPES and format_name != "dc"
    if values.get("atitle") or csl_type == "article-journal" or is_part_of_book:
        return values.get("atitle"), publication_title
    return publication_title, source


def _publication_title(values: _ReferentValues, format_name: str) -> str:
    """Return the title of the whole journal, book or other publication. The format's own key is preferred."""
    if format_name == "journal":
        return values.get("jtitle", "title", "btitle", "stitle")
    return values.get("btitle", "jtitle", "title", "stitle")


def _abbreviated_title(values: _ReferentValues, format_name: str) -> str:
    """Return rft.stitle, or "" if it already serves as the publication's full title."""
    abbreviation = values.get("stitle")
    if abbreviation == _publication_title(values, format_name):
        return ""
    return abbreviation


def _page_range(first_page: str, last_page: str) -> str:
    """Return "10-19", or a single page if the other one is missing or the same."""
    if first_page and last_page and first_page != last_page:
        return f"{first_page}-{last_page}"
    return first_page or last_page


def _find_doi(uris: list[str]) -> str:
    """Return the DOI in the first identifier that is written like one, or ""."""
    for uri in uris:
        if uri.lower().startswith(("info:doi/", "doi:", "10.")) or identifiers.is_doi_url(uri):
            return identifiers.find_doi(uri)
    return ""


def _find_after(prefix: str, uris: list[str]) -> str:
    """Return the rest of the first identifier that begins, in either case, with the lower-case prefix, or ""."""
    for uri in uris:
        if uri.lower().startswith(prefix):
            return uri[len(prefix) :]
    return ""


def _issued(values: _ReferentValues) -> Date:
    """Return the date of publication. One that is not YYYY, YYYY-MM or YYYY-MM-DD is kept as text."""
    text = values.get("date", "pubdate", "appldate")
    if early := _YEAR_BCE.fullmatch(text):
        return Date(-int(early["year"]))
    match = _ISO_DATE.fullmatch(text)
    if match is None:
        return Date(text=text or values.get("chron"))
    year, month, day = int(match["year"]), int(match["month"] or 0), int(match["day"] or 0)
    if month > 12 or day > 31:
        return Date(year)
    if month:
        return Date(year, month, day)
    season = _SEASON_NUMBERS.get(values.get("ssn"), 0)
    quarter = _QUARTER_NUMBERS.get(values.get("quarter"), 0)
    return Date(year, month, day, season, quarter)
