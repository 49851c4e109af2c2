"""Writing entries as Zotero RDF, which carries far more than COinS can.

The file also lists itself as an unAPI format. Zotero asks an unAPI server first for its formats and then
for the record; a static host ignores the query, so this one file answers both.
"""

from collections.abc import Iterable
from html import escape

from coinsgen.formats.values.markup import write_markup
from coinsgen.model import Date, Entry, Name, RichText, identifiers
from coinsgen.model.entry import PART_TYPES
from coinsgen.model.zotero import ZOTERO_TYPES

_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:z="http://www.zotero.org/namespaces/export#"
 xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/"
 xmlns:bib="http://purl.org/net/biblio#" xmlns:foaf="http://xmlns.com/foaf/0.1/"
 xmlns:prism="http://prismstandard.org/namespaces/1.2/basic/" xmlns:link="http://purl.org/rss/1.0/modules/link/">
<rdf:Description rdf:about="#unapi"><rdf:value rdf:parseType="Literal"><formats><format name="rdf_zotero" \
type="application/rdf+xml"/></formats></rdf:value></rdf:Description>
"""
# The element for the authors of those item types for which Zotero calls them something else.
_AUTHOR_ELEMENTS = {
    "artwork": "z:artists",
    "audioRecording": "z:performers",
    "bill": "z:sponsors",
    "computerProgram": "z:programmers",
    "film": "z:directors",
    "interview": "z:interviewees",
    "map": "z:cartographers",
    "patent": "z:inventors",
    "presentation": "z:presenters",
    "tvBroadcast": "z:directors",
}
# The element for each CSL role of a contributor. Any other role goes into bib:contributors.
_ROLE_ELEMENTS = {
    "translator": "z:translators",
    "collection-editor": "z:seriesEditors",
    "container-author": "z:bookAuthors",
    "reviewed-author": "z:reviewedAuthors",
    "director": "z:directors",
}
# The element for each of an entry's extra fields that Zotero has a field for.
_EXTRA_FIELD_ELEMENTS = {
    "archive": "z:archive",
    "archive_location": "dc:coverage",
    "call-number": "z:callNumber",
    "license": "dc:rights",
    "copyright": "dc:rights",
    "number-of-volumes": "z:numberOfVolumes",
    "volumes": "z:numberOfVolumes",
    "section": "z:section",
    "source": "z:libraryCatalog",
}


def rdf_document(items: Iterable[str]) -> str:
    """Return a whole RDF file that holds the items, each of which comes from `rdf_item`."""
    return f"{_HEAD}{''.join(items)}</rdf:RDF>\n"


def rdf_item(entry: Entry, identifier: str, pdf: str = "") -> str:
    """Return the XML that describes the entry as one Zotero item.

    `identifier` must be unique in the file, and safe in an XML attribute. `pdf` is the URL of a full text to attach.
    """
    item_type = ZOTERO_TYPES.get(entry.type, "document")
    elements = [_element(tag, text) for tag, text in _fields(entry, item_type) if text]
    elements += [_people_element(tag, names) for tag, names in _people_by_tag(entry, item_type).items() if names]
    if entry.container_title:
        elements.append(_element(_container_tag(entry, item_type), _zotero_markup(entry.container_title)))
    if pdf:
        elements.append(_attachment_element(pdf))
    return f'<rdf:Description rdf:about="#item-{identifier}">{"".join(elements)}</rdf:Description>\n'


def _fields(entry: Entry, item_type: str) -> list[tuple[str, str]]:
    """Return the tag and the text, which may be empty, of each field other than the people and the container."""
    url, number, pages = entry.url, entry.number, entry.pages
    if item_type == "preprint" and entry.arxiv:
        url = url or identifiers.arxiv_url(entry.arxiv)
        number = number or f"arXiv:{entry.arxiv}"
    if item_type == "journalArticle":  # this item type has no number, so an article number stands in for the pages
        pages = pages or number
        number = ""
    fields = [
        ("z:itemType", item_type),
        ("dc:title", _zotero_markup(entry.title)),
        ("z:shortTitle", entry.title_short),
        ("dc:date", _zotero_date(entry.issued)),
        ("prism:volume", entry.volume),
        ("prism:number", entry.issue),
        ("z:number", number),
        ("bib:pages", pages),
        ("z:numPages", entry.number_of_pages),
        ("prism:edition", entry.edition or entry.version),
        ("z:journalAbbreviation", entry.container_title_short),
        (_series_tag(item_type), entry.collection_title),
        ("z:seriesNumber", entry.collection_number),
        ("bib:presentedAt", entry.event_title),
        ("dc:publisher", entry.publisher),
        ("z:place", entry.place or entry.event_place),
        ("z:type", entry.genre),
        ("z:assignee", "; ".join(map(str, entry.names_with_role("holder")))),
        ("z:DOI", entry.doi),
        ("z:ISBN", " ".join(entry.isbns)),
        ("z:ISSN", ", ".join(entry.all_issns)),
        ("z:url", url),
        ("dcterms:dateSubmitted", entry.accessed.iso),
        ("dc:language", entry.language),
        ("dcterms:abstract", _zotero_markup(entry.abstract)),
        ("dc:description", _zotero_extra(entry)),
    ]
    fields += [("dc:subject", keyword) for keyword in entry.tags]
    fields += [(_EXTRA_FIELD_ELEMENTS[name], value) for name, value in entry.extra if name in _EXTRA_FIELD_ELEMENTS]
    return fields


def _people_by_tag(entry: Entry, item_type: str) -> dict[str, list[Name]]:
    """Return the authors, editors and other contributors, by the tag of the element that lists them."""
    authors_tag = _AUTHOR_ELEMENTS.get(item_type, "bib:authors")
    people = {authors_tag: list(entry.authors), "bib:editors": list(entry.editors)}
    for contributor in entry.contributors:
        if contributor.role != "holder":  # a patent's holders are a plain field, z:assignee
            tag = _ROLE_ELEMENTS.get(contributor.role, "bib:contributors")
            people.setdefault(tag, []).append(contributor.name)
    return people


def _container_tag(entry: Entry, item_type: str) -> str:
    """Return the tag for the container's title. A whole book, report or thesis can only be in a series."""
    if item_type in {"book", "report", "thesis"} and entry.type not in PART_TYPES:
        return _series_tag(item_type)
    return "prism:publicationName"


def _series_tag(item_type: str) -> str:
    return "z:seriesTitle" if item_type == "report" else "z:series"


def _zotero_date(date: Date) -> str:
    """Return a date in a form that Zotero finds the year in: "2020-05", "ca. 1723", "1988–" or "344 BCE"."""
    if not date.year:
        return date.text
    circa = "ca. " if date.is_approximate else ""
    open_end = "–" if date.is_open_ended and not date.month else ""
    return f"{circa}{date.iso_or_bce}{open_end}"


def _zotero_markup(text: RichText) -> str:
    """Return the text with the tags that Zotero understands, such as `<i>`."""
    if not text.markup:
        return text.plain
    return write_markup(text, csl=True, protection=False)


def _zotero_extra(entry: Entry) -> str:
    """Return the text of Zotero's Extra field: the note, and a line for each value that has no other field."""
    note = entry.note.plain
    labelled_identifiers = [("PMID", entry.pmid), ("PMCID", entry.pmcid)]
    if entry.type != "article":  # a preprint has its arXiv identifier as its number
        labelled_identifiers.append(("arXiv", entry.arxiv))
    lines = [note] if note else []
    for label, value in labelled_identifiers:
        if value and value not in note:
            lines.append(f"{label}: {value}")
    if entry.original_date:
        lines.append(f"Original Date: {_zotero_date(entry.original_date)}")
    return "\n".join(lines)


def _element(tag: str, text: str) -> str:
    """Return an XML element that holds the text, escaped."""
    return f"<{tag}>{escape(text, quote=False)}</{tag}>"


def _people_element(tag: str, names: list[Name]) -> str:
    """Return an element such as `<bib:authors>`, which lists the names in order."""
    items = []
    for name in names:
        person = _element("foaf:surname", name.surname)
        given = ", ".join(filter(None, (name.forenames, name.suffix)))
        if given:
            person += _element("foaf:givenName", given)
        items.append(f"<rdf:li><foaf:Person>{person}</foaf:Person></rdf:li>")
    return f"<{tag}><rdf:Seq>{''.join(items)}</rdf:Seq></{tag}>"


def _attachment_element(pdf_url: str) -> str:
    return (
        "<link:link><z:Attachment><z:itemType>attachment</z:itemType><dc:title>Full Text PDF</dc:title>"
        f"<dc:identifier><dcterms:URI>{_element('rdf:value', pdf_url)}</dcterms:URI></dc:identifier>"
        "<link:type>application/pdf</link:type></z:Attachment></link:link>"
    )
