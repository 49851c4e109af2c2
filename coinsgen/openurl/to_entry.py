"""The work that a ContextObject describes."""

from coinsgen.model import Date, Entry, RichText, identifiers
from coinsgen.model.dates import SEASONS
from coinsgen.model.entry import PART_TYPES
from coinsgen.model.pages import tidy_pages
from coinsgen.model.urls import is_web_url
from coinsgen.model.zotero import ZOTERO_TYPES
from coinsgen.openurl.context import ContextObject
from coinsgen.openurl.sent_names import read_authors, whole_name

_GENRES = {
    "journal": {
        "preprint": "article",
        "proceeding": "paper-conference",
        "journal": "periodical",
        "issue": "periodical",
        "book": "book",
        "bookitem": "chapter",
        "report": "report",
    },
    "book": {
        "bookitem": "chapter",
        "proceeding": "paper-conference",
        "conference": "paper-conference",
        "report": "report",
        "document": "document",
        "article": "chapter",
    },
}
_FORMAT_TYPES = {"journal": "article-journal", "book": "book", "dissertation": "thesis", "patent": "patent"}
_ARTICLE_IDS = ("info:doi/", "info:pmid/")
_DC_TYPES = {name.lower(): kind for kind, name in reversed(ZOTERO_TYPES.items())}


def to_entry(context: ContextObject) -> Entry:
    values: dict[str, str] = {}
    for key, value in context.pairs:
        if key.startswith("rft."):
            values.setdefault(key[4:], value)

    def get(*keys: str) -> str:
        return next((values[key] for key in keys if key in values), "")

    kind = _type_of(context, get("genre"), get("type"), has_part=bool(get("atitle")))
    whole = (
        get("btitle", "jtitle", "title", "stitle")
        if context.format != "journal"
        else get("jtitle", "title", "btitle", "stitle")
    )
    if not whole and context.format == "journal":
        whole = values.pop("source", "")
    is_part = bool(get("atitle")) or kind == "article-journal" or (kind in PART_TYPES and context.format != "dc")
    named = [*context.get_all("rft_id"), *context.get_all("rft.identifier")]
    return Entry(
        key="",
        type=kind,
        title=RichText(get("atitle") if is_part else whole),
        container_title=RichText(whole if is_part else get("source")),
        container_title_short=get("stitle") if get("stitle") != whole else "",
        authors=read_authors(context),
        editors=tuple(map(whole_name, context.get_all("rft.contributor"))),
        issued=_date(get("date", "pubdate", "appldate"), get("ssn"), get("quarter"), get("chron")),
        volume=get("volume"),
        issue=get("issue"),
        number=get("artnum", "number"),
        pages=tidy_pages(get("pages") or "-".join(dict.fromkeys(filter(None, (get("spage"), get("epage")))))),
        number_of_pages=get("tpages"),
        publisher=get("pub", "publisher", "inst"),
        place=get("place"),
        edition=get("edition"),
        collection_title=get("series"),
        genre=get("degree"),
        doi=identifiers.find_doi(next(filter(_is_doi, named), "")),
        pmid=identifiers.parse_pmid(_after(named, "info:pmid/")),
        arxiv=_after(named, "info:arxiv/"),
        isbns=identifiers.find_isbns(get("isbn") or _after(named, "urn:isbn:") or _after(named, "isbn ")),
        issns=identifiers.find_issns(get("issn") or _after(named, "urn:issn:") or _after(named, "issn "))[0],
        eissn=next(iter(identifiers.find_issns(get("eissn"))[0]), ""),
        url=next(filter(is_web_url, named), ""),
        language=get("language"),
        abstract=RichText(get("description")),
        tags=tuple(context.get_all("rft.subject")),
        extra=tuple(pair for pair in (("oclc", _after(named, "info:oclcnum/")), ("coden", get("coden"))) if pair[1]),
    )


def _type_of(context: ContextObject, genre: str, named_type: str, *, has_part: bool) -> str:
    if context.format not in _FORMAT_TYPES:
        return _DC_TYPES.get(named_type.lower(), "document")
    if genre == "dissertation":
        return "thesis"
    kind = _GENRES.get(context.format, {}).get(genre, _FORMAT_TYPES[context.format])
    if has_part:
        return {"book": "chapter", "periodical": "article-journal"}.get(kind, kind)
    if context.get("rft.spage") or context.get("rft.pages"):
        return kind
    if kind == "article-journal" and not any(name.startswith(_ARTICLE_IDS) for name in context.get_all("rft_id")):
        return "periodical"
    return "book" if kind in PART_TYPES else kind


def _is_doi(identifier: str) -> bool:
    return identifier.lower().startswith(("info:doi/", "doi:", "10.")) or identifiers.is_doi_url(identifier)


def _after(named: list[str], prefix: str) -> str:
    return next((name[len(prefix) :] for name in named if name.lower().startswith(prefix)), "")


def _date(text: str, season: str, quarter: str, words: str) -> Date:
    parts = text.split("-")[:3]
    if not (len(parts[0]) == 4 and all(part.isdecimal() and len(part) <= 4 for part in parts)):
        return Date(text=text or words)
    year, month, day = [*map(int, parts), 0, 0][:3]
    if month > 12 or day > 31:
        return Date(year)
    number = SEASONS.index(season) + 1 if season in SEASONS and not month else 0
    return Date(year, month, day, number, int(quarter) if quarter in {"1", "2", "3", "4"} and not month else 0)
