"""What a work's page tells Google Scholar and other search engines."""

from coinsgen.model import Entry, Name, identifiers
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES
from coinsgen.model.pages import page_bounds
from coinsgen.model.urls import is_web_url
from coinsgen.project.people import Members
from coinsgen.site.addresses import ROOT
from coinsgen.site.works import Work

_SCHEMA_TYPES = {
    **dict.fromkeys(("article", "article-journal", "paper-conference"), "ScholarlyArticle"),
    "article-magazine": "Article",
    "article-newspaper": "NewsArticle",
    "book": "Book",
    "chapter": "Chapter",
    "dataset": "Dataset",
    "manuscript": "Manuscript",
    "post-weblog": "BlogPosting",
    "report": "Report",
    "software": "SoftwareSourceCode",
    "thesis": "Thesis",
    "webpage": "WebPage",
}


def highwire_tags(work: Work, base_url: str) -> list[tuple[str, str]]:
    entry, date = work.entry, work.entry.issued
    first_page, last_page = page_bounds(entry.pages)
    container = "conference_title" if entry.type == "paper-conference" else "inbook_title"
    publisher = {"thesis": "dissertation_institution", "report": "technical_report_institution"}
    tags = [
        ("title", entry.title.plain),
        *(("author", name.inverted) for name in entry.authors),
        *(("editor", name.inverted) for name in entry.editors),
        # Scholar takes a whole date or a year alone.
        ("publication_date", "/".join(map(str, date.parts if date.day else date.parts[:1]))),
        (container if entry.type in PART_TYPES else "journal_title", _scholarly_container(entry)),
        (publisher.get(entry.type, "publisher"), entry.publisher),
        ("technical_report_number", entry.number if entry.type == "report" else ""),
        ("patent_number", entry.number if entry.type == "patent" else ""),
        ("volume", entry.volume),
        ("issue", entry.issue),
        ("firstpage", first_page),
        ("lastpage", last_page),
        *(("issn", issn) for issn in entry.all_issns),
        *(("isbn", isbn) for isbn in entry.isbns),
        ("doi", entry.doi),
        ("pmid", entry.pmid),
        ("arxiv_id", entry.arxiv),
        ("language", entry.language),
        ("keywords", "; ".join(entry.tags)),
        ("pdf_url", absolute(work.pdf, base_url)),
        ("abstract_html_url", absolute(work.href, base_url)),
    ]
    return [(f"citation_{name}", value) for name, value in tags if value]


def _scholarly_container(entry: Entry) -> str:
    if entry.is_part:
        return entry.container_title.plain or entry.event_title
    return ""


def absolute(href: str, base_url: str) -> str:
    address = href.replace(ROOT, base_url)
    return address if is_web_url(address) else ""


def json_ld(work: Work, base_url: str, members: Members) -> dict[str, object]:
    entry = work.entry
    first_page, last_page = page_bounds(entry.pages)
    return _thing(
        _SCHEMA_TYPES.get(entry.type, "CreativeWork"),
        **{"@context": "https://schema.org"},
        name=entry.title.plain,
        author=[_agent(name, members) for name in entry.authors],
        editor=[_agent(name, members) for name in entry.editors],
        datePublished=entry.issued.iso,
        isPartOf=_container(entry),
        pageStart=first_page,
        pageEnd=last_page,
        publisher=entry.publisher and _thing("Organization", name=entry.publisher),
        isbn=list(entry.isbns) if entry.type == "book" else [],
        identifier=entry.doi and _thing("PropertyValue", propertyID="DOI", value=entry.doi),
        sameAs=entry.doi and identifiers.doi_url(entry.doi),
        url=absolute(work.href, base_url),
        abstract=entry.abstract.plain,
        keywords=list(entry.tags),
        inLanguage=entry.language,
    )


def _thing(kind: str, /, **properties: object) -> dict[str, object]:
    return {"@type": kind, **{name: value for name, value in properties.items() if value}}


def _agent(name: Name, members: Members) -> dict[str, object]:
    if name.literal:
        return _thing("Organization", name=name.literal)
    member = members.find(name)
    orcid = member and member.person.orcid and identifiers.orcid_url(member.person.orcid)
    return _thing("Person", name=str(name), givenName=name.given, familyName=name.surname, sameAs=orcid)


def _container(entry: Entry) -> dict[str, object]:
    title = entry.container_title.plain
    if not title or entry.type not in SERIAL_TYPES:
        return _thing("Book" if entry.type in PART_TYPES else "CreativeWork", name=title) if title else {}
    container = _thing("Periodical", name=title, issn=list(entry.all_issns))
    if entry.volume:
        container = _thing("PublicationVolume", volumeNumber=entry.volume, isPartOf=container)
    return _thing("PublicationIssue", issueNumber=entry.issue, isPartOf=container) if entry.issue else container
