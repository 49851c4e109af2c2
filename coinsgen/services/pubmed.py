"""PubMed, through NCBI's E-utilities. NCBI_API_KEY, if set, raises the rate limit."""

import os
import re
from collections.abc import Sequence
from urllib.parse import urlencode
from xml.etree.ElementTree import Element, tostring

from coinsgen.model import Entry
from coinsgen.openurl.safe_xml import text_at
from coinsgen.services.http import Http, ServiceError, understood
from coinsgen.services.remote import entry_from, reduced, service

BATCH = 200


class PubMed:
    def __init__(self, http: Http, base: str = "") -> None:
        self._http = http
        self._key = os.environ.get("NCBI_API_KEY", "")
        self._service = service(
            "PubMed", "https://eutils.ncbi.nlm.nih.gov/entrez/eutils", base, 0.1 if self._key else 0.34
        )

    def works(self, pmids: Sequence[str]) -> dict[str, Entry]:
        """Up to BATCH works in one request. It is a POST, which keeps the key out of anybody's access log."""
        fields = {
            "db": "pubmed",
            "retmode": "xml",
            "id": ",".join(pmids),
            "tool": "coinsgen",
            "email": self._http.contact,
            "api_key": self._key,
        }
        form = urlencode({name: value for name, value in fields.items() if value})
        root = self._http.request(self._service, "/efetch.fcgi", form=form).xml()
        if root.tag != "PubmedArticleSet":
            cause = text_at(root, "ERROR")[:200].replace(self._key or "\0", "…")
            raise ServiceError(self._service.name, f"reports an error: {cause or 'no records'}")
        with understood(self._service):
            return {entry.pmid: entry for entry in map(_entry, root) if entry.pmid}


def _marked_up(element: Element | None) -> str:
    return "" if element is None else tostring(element, "unicode").removesuffix(element.tail or "")


def _entry(record: Element) -> Entry:
    book = record.find("BookDocument/Book")
    article = record.find("MedlineCitation/Article" if book is None else "BookDocument")
    if article is None:
        return Entry(key="")
    identified = {item.get("IdType"): text_at(item) for item in record.iterfind("*/ArticleIdList/ArticleId")}
    title = re.sub(r"(?<!\.\w)\.$", "", reduced(_marked_up(article.find("ArticleTitle"))))
    issn = article.find("Journal/ISSN")
    is_electronic = issn is not None and issn.get("IssnType") == "Electronic"
    date = article.find(".//PubDate")
    abstract = (
        f"<p>{part.get('Label', '').capitalize()}{': ' * ('Label' in part.attrib)}{_marked_up(part)}</p>"
        for part in article.iterfind("Abstract/AbstractText")
    )
    fields = {
        "type": "article-journal" if book is None else "chapter" if title else "book",
        "title": title or reduced(text_at(book, "BookTitle")),
        "container-title": reduced(text_at(article, "Journal/Title") or (title and text_at(book, "BookTitle"))),
        "container-title-short": text_at(article, "Journal/ISOAbbreviation"),
        "author": [
            {
                "family": text_at(person, "LastName"),
                "given": text_at(person, "ForeName"),
                "suffix": text_at(person, "Suffix"),
                "literal": text_at(person, "CollectiveName"),
            }
            for person in article.iterfind("AuthorList/Author")
        ],
        "issued": text_at(date, "MedlineDate")
        or " ".join(text_at(date, part) for part in ("Year", "Season", "Month", "Day")).strip(),
        "volume": text_at(article, "Journal/JournalIssue/Volume"),
        "issue": text_at(article, "Journal/JournalIssue/Issue"),
        "page": text_at(article, "Pagination/MedlinePgn"),
        "publisher": text_at(book, "Publisher/PublisherName"),
        "language": text_at(article, "Language"),
        "ISSN": text_at(record, ".//ISSNLinking") if is_electronic else text_at(issn),
        "eissn": text_at(issn) if is_electronic else "",
        "DOI": identified.get("doi") or text_at(article, "ELocationID[@EIdType='doi']"),
        "PMID": text_at(record, "*/PMID"),
        "PMCID": identified.get("pmc"),
        "abstract": reduced("".join(abstract), paragraphs=True),
    }
    if numbers := re.fullmatch(r"(\d{4}) +(\d\d?) *(\d\d?)?", str(fields["issued"])):
        fields["issued"] = "-".join(filter(None, numbers.groups()))
    return entry_from(fields)
