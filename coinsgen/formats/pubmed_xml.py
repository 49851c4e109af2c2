"""Reading PubMed's XML. As from an .nbib file, affiliations, grants, cited works and indexing history are dropped."""

import re
from collections.abc import Sequence
from copy import copy
from xml.etree.ElementTree import Element, tostring

from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.records.nodes import Record, Value
from coinsgen.formats.records.reader import RecordReader
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.text import collapse_whitespace
from coinsgen.utils.xml_files import read_xml_records, text_in

_STYLE_TAGS = frozenset({"i", "b", "sub", "sup"})
# The full stop that PubMed adds to a title, but not the one that ends an abbreviation such as "U.S.".
_FINAL_FULL_STOP = re.compile(r"(?<!\.\w)\.(?=(?:</\w+>)*$)")
# "1183" or "e0227"
_ARTICLE_NUMBER = re.compile(r"e?\d{1,9}")
# What stands for a title that has not been translated into English.
_MISSING_TITLES = frozenset({"", "[Not Available]", "[In Process Citation]"})


def read_pubmed_xml(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """Return the entries of one PubMed XML file."""
    (document,) = documents
    reader = RecordReader(document.file, Dialect.CSL, options, diagnostics)
    # Older files of MEDLINE have the citations without the elements around them.
    tags = ("PubmedArticle", "PubmedBookArticle") if "<Pubmed" in document.text else ("MedlineCitation",)
    entries = []
    for item, origin in read_xml_records(document.text, document.file, tags, diagnostics):
        citation = next((part for part in item.iter() if part.tag in {"MedlineCitation", "BookDocument"}), None)
        if citation is not None and text_in(citation):
            if entry := reader.entry(_csl_record(item, citation), origin):
                entries.append(entry)
        elif text_in(item):
            diagnostics.error("broken-entry", "this record has no citation, and was left out; export it again", origin)
        else:
            diagnostics.warn("empty-entry", "this record holds nothing, and was left out; delete it", origin)
    return entries


def _csl_record(item: Element, citation: Element) -> Record:
    """Return a <PubmedArticle> or a <PubmedBookArticle> as a CSL record."""
    book = citation.find("Book")
    article = next(citation.iterfind("Article"), citation)
    identifiers = {
        element.get("EIdType"): text_in(element)
        for element in article.iterfind("ELocationID[@EIdType]")
        if element.get("ValidYN") != "N"
    }
    identifiers |= {element.get("IdType"): text_in(element) for element in item.iterfind("*/ArticleIdList/ArticleId")}
    publication_types = [text_in(element) for element in article.iter("PublicationType")]
    pmid, pages = text_in(citation, "PMID"), _pages(article)
    # For an article without pages, the publisher's item identifier (pii) may be its number.
    pii = identifiers.get("pii", "")
    record: Record = {
        "id": f"pmid{pmid}" if pmid else "",
        "type": "article" if "Preprint" in publication_types else "article-journal",
        "title": _title(article),
        "author": _names(article, "authors"),
        "issued": _date(article.find(".//PubDate")),
        "page": pages,
        "number": pii if not pages and _ARTICLE_NUMBER.fullmatch(pii) else "",
        "DOI": identifiers.get("doi", ""),
        "PMID": pmid,
        "PMCID": identifiers.get("pmc", ""),
        "language": text_in(article, "Language").lower(),
        "abstract": "\n\n".join(map(_abstract_section, article.iterfind("Abstract/AbstractText"))),
        "keyword": [text_in(keyword) for keyword in citation.iterfind("KeywordList/Keyword")],
        "custom": {
            "mesh": "; ".join(map(_mesh_heading, citation.iterfind("MeshHeadingList/MeshHeading"))),
            "publication-types": "; ".join(publication_types),
        },
    }
    return record | (_journal(citation, article) if book is None else _book(book, record))


def _journal(citation: Element, article: Element) -> Record:
    """Return what an article's record says of its journal."""
    abbreviation = text_in(citation, "MedlineJournalInfo/MedlineTA") or text_in(article, "Journal/ISOAbbreviation")
    electronic_issn = text_in(article, "Journal/ISSN[@IssnType='Electronic']")
    linking_issn = text_in(citation, "MedlineJournalInfo/ISSNLinking")
    issn = linking_issn if electronic_issn else text_in(article, "Journal/ISSN") or linking_issn
    return {
        "container-title": text_in(article, "Journal/Title") or abbreviation,
        "container-title-short": abbreviation,
        "volume": text_in(article, "Journal/JournalIssue/Volume"),
        "issue": text_in(article, "Journal/JournalIssue/Issue"),
        "ISSN": "" if issn == electronic_issn else issn,
        "eissn": electronic_issn,
    }


def _book(book: Element, record: Record) -> Record:
    """Return what a record says of its book. It is a chapter if it has a title of its own."""
    book_title = _marked_up(book.find("BookTitle"))
    is_chapter = bool(record["title"]) and record["title"] != book_title
    return {
        "type": "chapter" if is_chapter else "book",
        "container-title" if is_chapter else "title": book_title,
        "author": record["author"] or _names(book, "authors"),
        "editor": _names(book, "editors"),
        "collection-title": text_in(book, "CollectionTitle"),
        "volume": text_in(book, "Volume"),
        "edition": text_in(book, "Edition"),
        "publisher": text_in(book, "Publisher/PublisherName"),
        "publisher-place": text_in(book, "Publisher/PublisherLocation"),
        "ISBN": ", ".join(map(text_in, book.iterfind("Isbn"))),
    }


def _title(article: Element) -> str:
    """Return the English title, or else the one in the work's own language."""
    titles = (_FINAL_FULL_STOP.sub("", _marked_up(article.find(tag))) for tag in ("ArticleTitle", "VernacularTitle"))
    return next((title for title in titles if title not in _MISSING_TITLES), "")


def _names(parent: Element, role: str) -> list[Value]:
    """Return the "authors" or the "editors" of an article or a book, without any that an erratum has withdrawn."""
    names: list[Value] = []
    for people in parent.iterfind("AuthorList"):
        if people.get("Type", "authors") == role:
            names += (_name(person) for person in people.iterfind("Author") if person.get("ValidYN") != "N")
            if people.get("CompleteYN") == "N":
                names.append("others")
    return names


def _name(person: Element) -> Value:
    if group := text_in(person, "CollectiveName"):
        return {"literal": group}
    given = text_in(person, "ForeName") or text_in(person, "FirstName") or " ".join(text_in(person, "Initials"))
    if not given:
        return {"family": text_in(person, "LastName")}
    return ", ".join(filter(None, (text_in(person, "LastName"), text_in(person, "Suffix"), given)))


def _date(date: Element | None) -> str:
    """Return a <PubDate> as text, such as "2020 May 17", "2020-05-17" or "2019 Dec-2020 Jan"."""
    parts = list(filter(None, (text_in(date, part) for part in ("Year", "Season", "Month", "Day"))))
    separator = "-" if all(map(str.isdecimal, parts)) else " "
    return text_in(date, "MedlineDate") or separator.join(parts)


def _pages(article: Element) -> str:
    ends = (text_in(article, f"Pagination/{tag}") for tag in ("StartPage", "EndPage"))
    return text_in(article, "Pagination/MedlinePgn") or "-".join(filter(None, ends))


def _abstract_section(section: Element) -> str:
    """Return a section of an abstract after its label, as in "Methods: We counted"."""
    label = section.get("Label", "")
    prefix = "" if label in {"", "UNLABELLED"} else f"{label.capitalize()}: "
    return prefix + _marked_up(section)


def _mesh_heading(heading: Element) -> str:
    """Return a MeSH heading as an .nbib file has it, with "*" before a major topic: "Brine/*chemistry"."""
    return "/".join(("*" if part.get("MajorTopicYN") == "Y" else "") + text_in(part) for part in heading)


def _marked_up(element: Element | None) -> str:
    """Return an element's text on one line, with the tags for italics and the like, and any MathML."""
    return "" if element is None else collapse_whitespace(_content(element))


def _content(element: Element) -> str:
    pieces = [element.text or ""]
    for child in element:
        if child.tag in _STYLE_TAGS:
            pieces.append(f"<{child.tag}>{_content(child)}</{child.tag}>")
        elif child.tag.rpartition(":")[2] == "math":
            formula = copy(child)
            formula.tail = None
            pieces.append(tostring(formula, "unicode"))
        else:
            pieces.append(_content(child))
        pieces.append(child.tail or "")
    return "".join(pieces)
