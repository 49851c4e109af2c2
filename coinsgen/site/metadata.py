"""What a work's page tells Google Scholar and other search engines."""

from pathlib import Path
from urllib.parse import unquote

from coinsgen.model import Date, Entry, Name, identifiers
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES
from coinsgen.model.pages import page_bounds
from coinsgen.model.urls import is_web_url
from coinsgen.model.writing import language_tag
from coinsgen.project.people import Member, Members
from coinsgen.site.internal_links import internal_link, resolve_internal_links
from coinsgen.site.work import Work

#: The schema.org type for each CSL type. Any other is a "CreativeWork".
_SCHEMA_TYPES = {
    "article": "ScholarlyArticle",
    "article-journal": "ScholarlyArticle",
    "article-magazine": "Article",
    "article-newspaper": "NewsArticle",
    "book": "Book",
    "chapter": "Chapter",
    "dataset": "Dataset",
    "manuscript": "Manuscript",
    "paper-conference": "ScholarlyArticle",
    "post-weblog": "BlogPosting",
    "report": "Report",
    "software": "SoftwareSourceCode",
    "thesis": "Thesis",
    "webpage": "WebPage",
}
#: The types whose publisher has a Highwire tag of its own.
_PUBLISHER_TAGS = {"thesis": "dissertation_institution", "report": "technical_report_institution"}
_MAX_DESCRIPTION_LENGTH = 5000


def absolute_url(href: str, base_url: str) -> str:
    """Return a link as a whole web URL, or an empty string if it is in a site whose `base_url` is not known."""
    url = resolve_internal_links(href, base_url)
    return url if is_web_url(url) else ""


def own_pdf(work: Work) -> Path | None:
    """Return the work's PDF, if it is one of the site's files. Google Scholar wants a copy beside the work's page."""
    path = work.pdf.partition("#")[0].removeprefix(internal_link(""))
    return work.site.assets.files.get(unquote(path)) if path.lower().endswith(".pdf") else None


def highwire_tags(work: Work, base_url: str) -> list[tuple[str, str]]:
    """Return the name and content of each `<meta name="citation_...">` tag, which Google Scholar reads."""
    entry = work.entry
    first_page, last_page = page_bounds(entry.pages)
    tags = [("title", entry.title.plain)]
    tags += [("author", name.inverted) for name in entry.authors]
    tags += [("editor", name.inverted) for name in entry.editors]
    tags.append(("publication_date", _highwire_date(entry.issued)))
    if entry.is_part:
        tags.append((_container_tag(entry.type), entry.container_title.plain or entry.event_title))
    tags.append((_PUBLISHER_TAGS.get(entry.type, "publisher"), entry.publisher))
    if entry.type == "report":
        tags.append(("technical_report_number", entry.number))
    if entry.type == "patent":
        tags.append(("patent_number", entry.number))
    tags += [("volume", entry.volume), ("issue", entry.issue), ("firstpage", first_page), ("lastpage", last_page)]
    tags += [("issn", issn) for issn in entry.all_issns]
    tags += [("isbn", isbn) for isbn in entry.isbns]
    tags += [
        ("doi", entry.doi),
        ("pmid", entry.pmid),
        ("arxiv_id", entry.arxiv),
        ("language", entry.language),
        ("keywords", "; ".join(entry.tags)),
        ("pdf_url", absolute_url(work.href.removesuffix("html") + "pdf" if own_pdf(work) else work.pdf, base_url)),
        ("abstract_html_url", absolute_url(work.href, base_url)),
    ]
    return [(f"citation_{name}", value) for name, value in tags if value]


def _highwire_date(date: Date) -> str:
    """Return "2020/5/13" or "2020". Google Scholar takes a whole date or a year alone, of the common era."""
    if date.year < 0:
        return ""
    parts = date.parts if date.day else date.parts[:1]
    return "/".join(map(str, parts))


def _container_tag(entry_type: str) -> str:
    if entry_type == "paper-conference":
        return "conference_title"
    if entry_type in PART_TYPES:
        return "inbook_title"
    return "journal_title"


def json_ld(work: Work, base_url: str, members: Members) -> dict[str, object]:
    """Return the work as schema.org data, for a `<script type="application/ld+json">` element."""
    entry = work.entry
    first_page, last_page = page_bounds(entry.pages)
    data = _schema_object(
        _SCHEMA_TYPES.get(entry.type, "CreativeWork"),
        name=entry.title.plain,
        author=[_person_or_organization(name, members.find(name, entry)) for name in entry.authors],
        editor=[_person_or_organization(name, members.find(name, entry)) for name in entry.editors],
        datePublished=entry.issued.iso,
        isPartOf=_container(entry),
        pageStart=first_page,
        pageEnd=last_page,
        url=absolute_url(work.href, base_url),
        abstract=entry.abstract.plain,
        keywords=list(entry.tags),
        inLanguage=language_tag(entry.language) or entry.language,
    )
    data["@context"] = "https://schema.org"
    if entry.type == "dataset":  # Google lists none without a description
        data["description"] = (entry.abstract.plain or work.citation.striptags())[:_MAX_DESCRIPTION_LENGTH]
    if entry.publisher:
        data["publisher"] = _schema_object("Organization", name=entry.publisher)
    if entry.type == "book" and entry.isbns:
        data["isbn"] = list(entry.isbns)
    if entry.doi:
        data["identifier"] = _schema_object("PropertyValue", propertyID="DOI", value=entry.doi)
        data["sameAs"] = identifiers.doi_url(entry.doi)
    return data


def _schema_object(schema_type: str, /, **properties: object) -> dict[str, object]:
    """Return a JSON-LD object with those of the properties that are not empty."""
    return {"@type": schema_type} | {name: value for name, value in properties.items() if value}


def _person_or_organization(name: Name, member: Member | None) -> dict[str, object]:
    if name.literal:
        return _schema_object("Organization", name=name.literal)
    person = _schema_object("Person", name=str(name), givenName=name.given, familyName=name.surname)
    if member and member.person.orcid:
        person["sameAs"] = identifiers.orcid_url(member.person.orcid)
    return person


def _container(entry: Entry) -> dict[str, object]:
    """Return what the work is part of: a book, or an issue within a volume within a periodical."""
    title = entry.container_title.plain
    if not title:
        return {}
    if entry.type not in SERIAL_TYPES:
        return _schema_object("Book" if entry.type in PART_TYPES else "CreativeWork", name=title)
    container = _schema_object("Periodical", name=title, issn=list(entry.all_issns))
    if entry.volume:
        container = _schema_object("PublicationVolume", volumeNumber=entry.volume, isPartOf=container)
    if entry.issue:
        container = _schema_object("PublicationIssue", issueNumber=entry.issue, isPartOf=container)
    return container
