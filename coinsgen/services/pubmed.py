"""The client of PubMed, through NCBI's E-utilities. A key in the variable NCBI_API_KEY raises the rate limit."""

import os
import re
from collections.abc import Iterator, Sequence
from urllib.parse import urlencode
from xml.etree.ElementTree import Element, tostring

from coinsgen.model import Entry
from coinsgen.openurl.safe_xml import text_at
from coinsgen.services.http import ServiceError
from coinsgen.services.protocol import FetchedBatch, FetchedRecord, FetchQuery, SourceClient
from coinsgen.services.remote import clean_markup, entry_from_csl

# The full stop that PubMed adds to a title. The one that ends an abbreviation, as in "in the U.S.", does not match.
_FINAL_FULL_STOP = re.compile(r"(?<!\.\w)\.$")
# A date whose month is a number, such as "2020  05 17" or "2020  5".
_NUMERIC_DATE = re.compile(r"(?P<year>\d{4}) +(?P<month>\d\d?) *(?P<day>\d\d?)?")
# Enough of PubMed's own error text to explain a failure, without filling the terminal.
_MAX_ERROR_LENGTH = 200


class PubMed(SourceClient):
    """Looks up articles, books and chapters by their PMIDs."""

    def request_interval(self) -> float:
        """Return a pause that keeps to NCBI's limit: ten requests a second with a key, and three without."""
        return 0.1 if _api_key() else 0.34

    def fetch(self, query: FetchQuery) -> Iterator[FetchedBatch]:
        """Yield the works from one request, each under its PMID."""
        # A POST keeps the key out of access logs.
        root = self.http.request(self.service, "/efetch.fcgi", form=self._encode_form(query.identifiers)).xml()
        if root.tag != "PubmedArticleSet":
            raise ServiceError(self.service.name, f"reports an error: {_error_text(root)}")
        works = [item for item in root if item.tag in {"PubmedArticle", "PubmedBookArticle"}]
        yield self._read_each(
            ((text_at(item, "*/PMID"), item) for item in works), lambda item: FetchedRecord(_read_entry(item))
        )

    def _encode_form(self, pmids: Sequence[str]) -> str:
        fields = {
            "db": "pubmed",
            "retmode": "xml",
            "id": ",".join(pmids),
            "tool": "coinsgen",
            "email": self.http.contact,
            "api_key": _api_key(),
        }
        return urlencode({name: value for name, value in fields.items() if value})


def _api_key() -> str:
    return os.environ.get("NCBI_API_KEY", "")


def _error_text(root: Element) -> str:
    """Return the message in an error reply, with the API key hidden."""
    message = text_at(root, "ERROR")[:_MAX_ERROR_LENGTH]
    if key := _api_key():
        message = message.replace(key, "…")
    return message or "no records"


def _read_entry(item: Element) -> Entry:
    """Return the entry for a <PubmedArticle> or a <PubmedBookArticle>."""
    book = item.find("BookDocument/Book")
    article = item.find("MedlineCitation/Article" if book is None else "BookDocument")
    if article is None:
        raise ValueError("the record has no article")
    identifiers = {element.get("IdType"): text_at(element) for element in item.iterfind("*/ArticleIdList/ArticleId")}
    record = {
        **_read_type_and_titles(article, book),
        "container-title-short": text_at(article, "Journal/ISOAbbreviation"),
        "author": [_read_name(person) for person in article.iterfind("AuthorList/Author")],
        "issued": _read_date(article.find(".//PubDate")),
        "volume": text_at(article, "Journal/JournalIssue/Volume"),
        "issue": text_at(article, "Journal/JournalIssue/Issue"),
        "page": text_at(article, "Pagination/MedlinePgn"),
        "publisher": text_at(book, "Publisher/PublisherName"),
        "language": text_at(article, "Language"),
        **_read_issns(item, article),
        "DOI": identifiers.get("doi") or text_at(article, "ELocationID[@EIdType='doi']"),
        "PMID": text_at(item, "*/PMID"),
        "PMCID": identifiers.get("pmc"),
        "abstract": _read_abstract(article),
    }
    return entry_from_csl(record)


def _read_type_and_titles(article: Element, book: Element | None) -> dict[str, str]:
    """Return the CSL type, title and container title. A record of a book is a chapter if it has a title of its own."""
    title = _FINAL_FULL_STOP.sub("", clean_markup(_to_xml(article.find("ArticleTitle"))))
    if book is None:
        journal_title = clean_markup(text_at(article, "Journal/Title"))
        return {"type": "article-journal", "title": title, "container-title": journal_title}
    book_title = clean_markup(text_at(book, "BookTitle"))
    if title:
        return {"type": "chapter", "title": title, "container-title": book_title}
    return {"type": "book", "title": book_title}


def _read_name(person: Element) -> dict[str, str]:
    return {
        "family": text_at(person, "LastName"),
        "given": text_at(person, "ForeName"),
        "suffix": text_at(person, "Suffix"),
        "literal": text_at(person, "CollectiveName"),
    }


def _read_date(date: Element | None) -> str:
    """Return a <PubDate> as text that the date reader understands, such as "2020 May" or "2020-05-17"."""
    parts = [text_at(date, part) for part in ("Year", "Season", "Month", "Day")]
    text = text_at(date, "MedlineDate") or " ".join(parts).strip()
    if numbers := _NUMERIC_DATE.fullmatch(text):
        return "-".join(filter(None, numbers.groups()))
    return text


def _read_issns(item: Element, article: Element) -> dict[str, str]:
    """Return the journal's ISSN. If PubMed gives the electronic one, the linking ISSN stands in for the print one."""
    issn = article.find("Journal/ISSN")
    if issn is not None and issn.get("IssnType") == "Electronic":
        return {"ISSN": text_at(item, ".//ISSNLinking"), "eissn": text_at(issn)}
    return {"ISSN": text_at(issn)}


def _read_abstract(article: Element) -> str:
    """Return the abstract with a paragraph for each section, which starts with its label, as in "Methods: "."""
    paragraphs = []
    for section in article.iterfind("Abstract/AbstractText"):
        label = section.get("Label")
        prefix = "" if label is None else f"{label.capitalize()}: "
        paragraphs.append(f"<p>{prefix}{_to_xml(section)}</p>")
    return clean_markup("".join(paragraphs), paragraphs=True)


def _to_xml(element: Element | None) -> str:
    """Return the element with its tags, so that italics and subscripts inside it are kept."""
    if element is None:
        return ""
    return tostring(element, "unicode").removesuffix(element.tail or "")
