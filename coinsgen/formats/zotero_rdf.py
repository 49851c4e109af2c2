"""Entries as Zotero RDF, which carries far more than COinS can.

The file also lists itself as an unAPI format. Zotero asks an unAPI server first for its formats and then
for the record; a static host ignores the query, so this one file answers both.
"""

from collections.abc import Iterable
from html import escape

from coinsgen.formats.values.markup import write_markup
from coinsgen.model import Entry, Name, RichText, identifiers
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
# Zotero calls the makers of these types something other than authors.
_MAKERS = {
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
_ROLES = {
    "translator": "z:translators",
    "collection-editor": "z:seriesEditors",
    "container-author": "z:bookAuthors",
    "reviewed-author": "z:reviewedAuthors",
    "director": "z:directors",
}
_EXTRA_FIELDS = {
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
    return f"{_HEAD}{''.join(items)}</rdf:RDF>\n"


def rdf_item(entry: Entry, identifier: str, pdf: str = "") -> str:
    kind = ZOTERO_TYPES.get(entry.type, "document")
    people = {_MAKERS.get(kind, "bib:authors"): list(entry.authors), "bib:editors": list(entry.editors)}
    for person in entry.contributors:
        if person.role != "holder":
            people.setdefault(_ROLES.get(person.role, "bib:contributors"), []).append(person.name)
    url = entry.url or (identifiers.arxiv_url(entry.arxiv) if entry.arxiv and kind == "preprint" else "")
    number = entry.number or (f"arXiv:{entry.arxiv}" if entry.arxiv and kind == "preprint" else "")
    is_article = kind == "journalArticle"
    fields = (
        ("z:itemType", kind),
        ("dc:title", _rich(entry.title)),
        ("z:shortTitle", entry.title_short),
        ("dc:date", entry.issued.iso or entry.issued.text),
        ("prism:volume", entry.volume),
        ("prism:number", entry.issue),
        ("z:number", "" if is_article else number),
        ("bib:pages", entry.pages or (entry.number if is_article else "")),
        ("z:numPages", entry.number_of_pages),
        ("prism:edition", entry.edition or entry.version),
        ("z:journalAbbreviation", entry.container_title_short),
        ("z:series", entry.collection_title if kind != "report" else ""),
        ("z:seriesTitle", entry.collection_title if kind == "report" else ""),
        ("z:seriesNumber", entry.collection_number),
        ("bib:presentedAt", entry.event_title),
        ("dc:publisher", entry.publisher),
        ("z:place", entry.place or entry.event_place),
        ("z:type", entry.genre),
        ("z:assignee", "; ".join(map(str, entry.named("holder")))),
        ("z:DOI", entry.doi),
        ("z:ISBN", " ".join(entry.isbns)),
        ("z:ISSN", ", ".join(entry.all_issns)),
        ("z:url", url),
        ("dcterms:dateSubmitted", entry.accessed.iso),
        ("dc:language", entry.language),
        ("dcterms:abstract", _rich(entry.abstract)),
        ("dc:description", _extra(entry)),
        *(("dc:subject", tag) for tag in entry.tags),
        *((_EXTRA_FIELDS[name], value) for name, value in entry.extra if name in _EXTRA_FIELDS),
    )
    parts = [_element(name, value) for name, value in fields if value]
    parts += (_people(role, names) for role, names in people.items() if names)
    if entry.container_title:
        parts.append(_element(_container_field(entry, kind), _rich(entry.container_title)))
    if pdf:
        parts.append(_attachment(pdf))
    return f'<rdf:Description rdf:about="#item-{identifier}">{"".join(parts)}</rdf:Description>\n'


def _element(name: str, text: str) -> str:
    return f"<{name}>{escape(text, quote=False)}</{name}>"


def _rich(text: RichText) -> str:
    return write_markup(text, csl=True, protection=False) if text.markup else text.plain


def _container_field(entry: Entry, kind: str) -> str:
    if entry.type in PART_TYPES or kind not in {"book", "report", "thesis"}:
        return "prism:publicationName"
    return "z:seriesTitle" if kind == "report" else "z:series"


def _extra(entry: Entry) -> str:
    """Zotero keeps the identifiers that it has no field for as lines of its Extra field."""
    note = entry.note.plain
    lines = (("PMID", entry.pmid), ("PMCID", entry.pmcid), ("arXiv", entry.arxiv if entry.type != "article" else ""))
    return "\n".join(filter(None, (note, *(f"{label}: {value}" for label, value in lines if value not in note))))


def _people(role: str, names: list[Name]) -> str:
    items = []
    for name in names:
        given = ", ".join(filter(None, (name.forenames, name.suffix)))
        parts = _element("foaf:surname", name.surname) + (_element("foaf:givenName", given) if given else "")
        items.append(f"<rdf:li><foaf:Person>{parts}</foaf:Person></rdf:li>")
    return f"<{role}><rdf:Seq>{''.join(items)}</rdf:Seq></{role}>"


def _attachment(pdf: str) -> str:
    return (
        "<link:link><z:Attachment><z:itemType>attachment</z:itemType><dc:title>Full Text PDF</dc:title>"
        f"<dc:identifier><dcterms:URI>{_element('rdf:value', pdf)}</dcterms:URI></dc:identifier>"
        "<link:type>application/pdf</link:type></z:Attachment></link:link>"
    )
