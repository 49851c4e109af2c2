"""The databases whose exports are recognised, and what their columns mean.

Headings are written here in lower case, with a hyphen for each run of spaces and punctuation.
"""

from collections.abc import Mapping

from msgspec import Struct


class Database(Struct, frozen=True):
    """One database, or reference manager, that exports tables."""

    name: str
    #: Headings that only its exports have, separated by spaces. Those joined by "+" count only together.
    signs: str
    #: The field for each heading that it uses in a sense of its own. An empty field makes the column private.
    fields: Mapping[str, str]
    #: For a heading that other tables have too, how its own values there start.
    id_prefixes: Mapping[str, str] = {}


def _pairs(text: str) -> dict[str, str]:
    """Return {"a": "b", "c": ""} for "a:b c:"."""
    return {heading: field for heading, _, field in (pair.partition(":") for pair in text.split())}


# The tab-delimited export has tags for headings.
WEB_OF_SCIENCE_TAGS = Database(
    "Web of Science",
    "pt+ti+so",
    _pairs(
        """pt:publication-type au:authors af:author-full-names be:editors ca:group-authors ti:title so:publication
        se:series la:language dt:type ct:event-title cl:event-place de:author-keywords ab:abstract pu:publisher
        pi:place sn:issn ei:eissn bn:isbn ji:short-journal pd:publication-date py:publication-year vl:volume is:issue
        bp:page-start ep:page-end ar:article-number di:doi pg:number-of-pages pm:pmid ut:wos-id id: no:"""
    ),
)
WEB_OF_SCIENCE = Database(
    "Web of Science",
    """ut-unique-wos-id ut-unique-id times-cited-wos-core times-cited-all-databases keywords-plus wos-categories
    web-of-science-record publication-type+article-title+source-title""",
    _pairs("supplement:"),
)
SCOPUS = Database(
    "Scopus",
    """authors-id authors-with-affiliations index-keywords language-of-original-document funding-text-1
    source-title+eid source-title+cited-by source-title+correspondence-address source-title+art-no""",
    _pairs("link:"),
    id_prefixes={"eid": "2-s2"},
)
DIMENSIONS = Database(
    "Dimensions",
    "dimensions-url publication-id+pubyear source-title-anthology-title authors-raw-affiliation",
    _pairs("source-title-anthology-title:publication anthology-title:booktitle publication-type:type document-type:"),
)
LENS = Database("Lens", "lens-id citing-patents-count", _pairs("date-published:date external-url:url"))
EMBASE = Database(
    "Embase",
    "embase-accession-id embase-link medline-pmid emtree-medical-index-terms author-names+pui author-names+source",
    _pairs(
        """author-names:authors date-of-publication:date book-publisher:publisher article-language:language
        medline-pmid:pmid conference-editors:editors source:source-citation"""
    ),
)
OPENALEX = Database(
    "OpenAlex",
    """authorships-author-display-name authorships-raw-author-name primary-location-source-display-name ids-openalex
    display-name+cited-by-count""",
    _pairs(
        """id: version: display-name:title authorships-author-display-name:authors authorships-raw-author-name:authors
        author-names:authors primary-location-source-display-name:publication primary-location-display-name:publication
        host-venue-display-name:publication source:publication primary-location-source-issn:issn
        primary-location-issns:issn primary-location-source-host-organization-name:publisher
        primary-location-landing-page-url:url primary-location-source-type:source-type biblio-volume:volume
        biblio-issue:issue biblio-first-page:page-start biblio-last-page:page-end ids-pmid:pmid ids-pmcid:pmcid
        keywords: keyword: topics: awards:"""
    ),
    id_prefixes={"id": "https://openalex.org/", "work-id": "https://openalex.org/"},
)
SPRINGER = Database(
    "Springer",
    "item-title+item-doi",
    _pairs("item-title:title item-doi:doi journal-volume:volume journal-issue:issue content-type:type"),
)
IEEE = Database(
    "IEEE Xplore", "ieee-terms date-added-to-xplore document-title+pdf-link", _pairs("document-identifier:type")
)
PROQUEST = Database(
    "ProQuest",
    "storeid proquest-document-id documenturl+pubtitle",
    _pairs(
        """pubtitle:publication pubdate:date digitalobjectidentifier:doi documenttype:type articletype:source-type
        sourcetype:source-type source-type:source-type placeofpublication: identifierkeywords:keywords url: link:"""
    ),
)
EBSCO = Database(
    "EBSCO",
    "plink longdbname shortdbname",
    _pairs(
        """contributors:authors source:publication publicationdate:date doctype:type doctypes:type pubtype:source-type
        pubtypes:source-type bookedition:edition publisherlocation:place publisherlocations:place seriestitle:series
        pubmedcentralid:pmcid"""
    ),
)
PUBLISH_OR_PERISH = Database(
    "Publish or Perish", "gsrank citesurl citesperyear cites+articleurl", _pairs("source:publication articleurl:url")
)
PURE = Database(
    "Pure",
    "title-of-the-contribution-in-original-language pure-id+title",
    _pairs(
        """title-of-the-contribution-in-original-language:title
        subtitle-of-the-contribution-in-original-language:subtitle contributors:authors journal-journal:journal
        journal-journal-titles:journal journal-titles:journal journal-issn:issn journal-journal-issn:issn
        current-publication-status-date:date publication-statuses-and-dates-date-year:year pages-from-to:pages
        electronic-versions-of-this-work-doi-digital-object-identifier:doi dois-digital-object-identifiers:doi
        title-of-host-publication:booktitle host-publication-title:booktitle original-language:language id:
        keywords: category:"""
    ),
)
PUBMED = Database("PubMed", "journal-book+pmid nihms-id", _pairs("journal-book:journal-book citation:citation"))
ZOTERO = Database(
    "Zotero",
    "item-type+publication-title item-type+abstract-note item-type+date-added",
    _pairs(
        """rights:license archive:archive archive-location:archive_location call-number:call-number medium:medium
        number-of-volumes:number-of-volumes section:section scale:scale country:country code:"""
    ),
)
OTHER = Database("a database", "accession-number+database central-id", _pairs("source:publication"))

#: The first whose signs a header has is taken.
DATABASES = (
    WEB_OF_SCIENCE_TAGS,
    EMBASE,
    DIMENSIONS,
    LENS,
    OPENALEX,
    SPRINGER,
    IEEE,
    PROQUEST,
    EBSCO,
    PUBLISH_OR_PERISH,
    PURE,
    WEB_OF_SCIENCE,
    SCOPUS,
    PUBMED,
    ZOTERO,
    OTHER,
)


def find_database(first_row: Mapping[str, str]) -> Database | None:
    """Return the database that exported a table, given its first row by heading, or None if it is kept by hand."""
    for database in DATABASES:
        if any(first_row.keys() >= set(sign.split("+")) for sign in database.signs.split()):
            return database
        if any(first_row.get(heading, "").startswith(prefix) for heading, prefix in database.id_prefixes.items()):
            return database
    return None
