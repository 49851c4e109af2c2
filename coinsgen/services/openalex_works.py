"""Reading a work as OpenAlex describes it."""

import re
from typing import Any

from msgspec import structs

from coinsgen.formats.values.types import find_type
from coinsgen.model import identifiers
from coinsgen.services.protocol import FetchedRecord
from coinsgen.services.remote import clean_markup, entry_from_csl

#: The fields that are read. Asking for no others makes a page several times smaller.
FIELDS = (
    "id,doi,title,type,publication_year,publication_date,language,ids,biblio,is_paratext,"
    "authorships,primary_location,abstract_inverted_index,cited_by_count"
)

# OpenAlex's types of work that `find_type` does not know, or takes for something else.
_CSL_TYPES = {
    "conference-abstract": "paper-conference",
    "data-paper": "article-journal",
    "editorial": "article-journal",
    "erratum": "article-journal",
    "letter": "article-journal",
    "peer-review": "review",
    "reference-entry": "entry-encyclopedia",
    "retraction": "article-journal",
    "review": "article-journal",
}
# The end of a work's id, as in "https://openalex.org/W2741809807".
_WORK_KEY = re.compile(r"\bW[0-9]+\Z")


def work_key(work: dict[str, Any]) -> str:
    """Return the work's bare id, such as "W2741809807", or raise ValueError."""
    found = _WORK_KEY.search(work["id"])
    if found is None:
        raise ValueError("the work has no id")
    return found[0]


def read_work(work: dict[str, Any], *, more_authors: bool = False) -> FetchedRecord:
    """Return the record of a work. Its fact `author_ids` has its authors' OpenAlex ids and ORCID iDs."""
    location = work.get("primary_location") or {}
    source = location.get("source") or {}
    biblio = work.get("biblio") or {}
    authorships = work.get("authorships") or ()
    kind = _read_type(work, location)
    doi = identifiers.find_linked_doi(work.get("doi") or "")
    pages = dict.fromkeys(filter(None, (biblio.get("first_page"), biblio.get("last_page"))))
    record = {
        "type": kind,
        "title": clean_markup(work.get("title")),
        "author": list(filter(None, map(_read_name, authorships))),
        "issued": _read_date(work),
        "volume": clean_markup(biblio.get("volume")),
        "issue": clean_markup(biblio.get("issue")),
        "page": clean_markup("-".join(map(str, pages))),
        "ISSN": ", ".join(source.get("issn") or ()),
        "DOI": doi,
        "PMID": _last_segment((work.get("ids") or {}).get("pmid")),
        "URL": "" if doi else clean_markup(location.get("landing_page_url")),
        "language": clean_markup(work.get("language")),
        "abstract": clean_markup(_read_abstract(work.get("abstract_inverted_index") or {})),
    }
    entry = entry_from_csl(record | _read_venue(kind, location))
    citations = work.get("cited_by_count")
    return FetchedRecord(
        structs.replace(entry, more_authors=more_authors),
        facts={"author_ids": _read_author_ids(authorships)},
        citations=citations if isinstance(citations, int) else None,
    )


def _read_type(work: dict[str, Any], location: dict[str, Any]) -> str:
    kind = str(work.get("type"))
    # Older records call a conference paper an article.
    if kind == "article" and location.get("raw_type") == "proceedings-article":
        return "paper-conference"
    return _CSL_TYPES.get(kind) or find_type(kind) or "document"


def _read_venue(kind: str, location: dict[str, Any]) -> dict[str, str]:
    """Return the fields that say where the work appeared."""
    source = location.get("source") or {}
    name = clean_markup(source.get("display_name"))
    raw_name = clean_markup(location.get("raw_source_name"))
    if kind in {"chapter", "paper-conference", "entry-encyclopedia"}:
        # The source of these is often missing, or is a series or a publisher's platform.
        is_venue = source.get("type") in {"journal", "conference"}
        return {"container-title": raw_name or (name if is_venue else "")}
    if kind == "book":
        return {"publisher": clean_markup(source.get("host_organization_name"))}
    if kind in {"article", "dataset", "report", "software", "thesis"}:
        return {"publisher": name or raw_name}
    if source.get("type") == "repository":  # it holds a copy, and is not the journal
        return {}
    return {"container-title": name or raw_name}


def _read_date(work: dict[str, Any]) -> str:
    """Return the date of publication. OpenAlex writes an unknown month or day as 01, so those are left out."""
    date = str(work.get("publication_date") or work.get("publication_year") or "")
    return date.removesuffix("-01").removesuffix("-01")


def _read_name(authorship: dict[str, Any]) -> str:
    """Return the name as the work prints it. The author's profile is only inferred, and may be somebody else's."""
    return clean_markup(authorship.get("raw_author_name") or (authorship.get("author") or {}).get("display_name"))


def _read_author_ids(authorships: Any) -> str:
    """Return the ids on one line, such as "0000-0002-1825-0097 A5023888391"."""
    urls = []
    for authorship in authorships:
        author = authorship.get("author") or {}
        urls += [author.get("id"), authorship.get("raw_orcid") or author.get("orcid")]
    return " ".join(sorted({_last_segment(url) for url in urls if url}))


def _read_abstract(positions_by_word: dict[str, list[int]]) -> str:
    """Return the text of an inverted index: {"b": [1], "a": [0, 2]} gives "a b a"."""
    words = sorted((position, word) for word, positions in positions_by_word.items() for position in positions)
    return " ".join(word for _, word in words)


def _last_segment(url: str | None) -> str:
    return (url or "").rstrip("/").rpartition("/")[2]
