"""Reading Crossref's record of a work."""

import re
from typing import Any

from coinsgen.model import Entry, identifiers
from coinsgen.services.protocol import FetchedRecord, Notice
from coinsgen.services.remote import as_list, clean_deposited, clean_markup, entry_from_csl, read_count

#: Crossref's types of work that the CSL reader does not know by the same name.
CSL_TYPES = {
    "book-part": "chapter",
    "book-section": "chapter",
    "reference-book": "book",
    "book-set": "book",
    "proceedings": "book",
    "reference-entry": "entry-encyclopedia",
    "posted-content": "article",
    "peer-review": "review",
    "report-component": "report",
}
# The first of these dates that a work has is its date of publication.
_DATE_FIELDS = ("published-print", "issued", "posted", "approved")
# The DOI prefixes of Wiley, whose journals deposit the running head of an article as its subtitle.
_WILEY_PREFIXES = ("10.1002/", "10.1111/", "10.1046/", "10.1029/", "10.1113/", "10.1034/")
_TAG = re.compile("<[^<>]*>")
_ET_AL = re.compile(r"\bet al\.?$", re.IGNORECASE)
# Shorter words, such as "of" and "the", are shared by a title and a true subtitle as well.
_MIN_WORD_LENGTH = 4


def read_record(item: dict[str, Any]) -> FetchedRecord:
    """Return the work in one item of a reply, with its notices in sorted order."""
    updates = as_list(item.get("updated-by"))
    notices = {Notice(str(update["type"]), identifiers.find_doi(update.get("DOI") or "")) for update in updates}
    return FetchedRecord(
        _read_entry(item), tuple(sorted(notices)), citations=read_count(item.get("is-referenced-by-count"))
    )


def _read_entry(item: dict[str, Any]) -> Entry:
    kind = item.get("type", "")
    title = _first_text(item, "title")
    subtitle = _first_text(item, "subtitle")
    # A chapter of a book in a series has the series first and the book last.
    containers = as_list(item.get("container-title"))
    electronic_issns = [issn["value"] for issn in as_list(item.get("issn-type")) if issn.get("type") == "electronic"]
    # The "editor" of a journal article only handled its review, and is not cited.
    editors = () if kind == "journal-article" else as_list(item.get("editor"))
    record = {
        "type": CSL_TYPES.get(kind, kind),
        "title": title,
        "subtitle": "" if subtitle in title or _is_running_head(subtitle, title, item) else subtitle,
        "author": [_read_name(person) for person in as_list(item.get("author"))],
        "editor": [_read_name(person) for person in editors],
        "issued": _read_date(item),
        "container-title": clean_deposited(containers[-1]) if containers else "",
        "collection-title": clean_deposited(containers[0]) if len(containers) > 1 else "",
        "container-title-short": _first_text(item, "short-container-title")
        or _first_text(item, "container-title-short"),
        "event-place": clean_markup((item.get("event") or {}).get("location")),
        "publisher": _read_publisher(item),
        "publisher-place": clean_markup(item.get("publisher-location")),
        "genre": _first_text(item, "degree"),
        "number": clean_markup(item.get("article-number")),
        "edition": clean_markup(item.get("edition-number")).removeprefix("0"),
        "volume": clean_markup(item.get("volume")),
        "issue": clean_markup(item.get("issue")),
        "page": clean_markup(item.get("page")),
        "language": clean_markup(item.get("language")),
        "DOI": item["DOI"],
        "ISBN": item.get("ISBN"),
        "ISSN": [issn for issn in as_list(item.get("ISSN")) if issn not in electronic_issns],
        "eissn": electronic_issns[:1],
        "abstract": clean_deposited(item.get("abstract"), paragraphs=True),
    }
    return entry_from_csl(record)


def _is_running_head(subtitle: str, title: str, item: dict[str, Any]) -> bool:
    """Return whether an article's subtitle is only the short title or the names from the top of its pages."""
    if item.get("type") != "journal-article":
        return False
    words = _long_words(subtitle)
    shared = words & _long_words(title)
    if _ET_AL.search(_TAG.sub("", subtitle)) or (len(words) > 1 and shared == words):
        return True
    # Other publishers set true subtitles in capitals, and repeat words of the title in them.
    if not words or not item["DOI"].startswith(_WILEY_PREFIXES):
        return False
    surnames = _long_words(" ".join(str(person.get("family")) for person in as_list(item.get("author"))))
    journal = _long_words(_first_text(item, "container-title"))
    is_capitals = _TAG.sub("", subtitle).isupper() and not _TAG.sub("", title).isupper()
    return is_capitals or words <= surnames or words == journal or 2 * len(shared) > len(words)


def _long_words(markup: str) -> set[str]:
    return {word for word in re.findall(r"\w+", _TAG.sub("", markup).casefold()) if len(word) >= _MIN_WORD_LENGTH}


def _first_text(item: dict[str, Any], field: str) -> str:
    """Return the first value of a field that Crossref gives as a list, or an empty string."""
    values = as_list(item.get(field))
    return clean_deposited(values[0]) if values else ""


def _read_name(person: dict[str, Any]) -> dict[str, str]:
    return {
        "family": clean_markup(person.get("family")),
        "given": clean_markup(person.get("given")),
        "suffix": clean_markup(person.get("suffix")),
        "literal": clean_markup(person.get("name")),
    }


def _read_date(item: dict[str, Any]) -> dict[str, Any] | None:
    """Return the date of publication in CSL's form. Crossref writes an unknown date as [[null]]."""
    for field in _DATE_FIELDS:
        dates = (item.get(field) or {}).get("date-parts")
        if dates and dates[0] and dates[0][0]:
            return {"date-parts": [[str(part) for part in dates[0] if part]]}
    return None


def _read_publisher(item: dict[str, Any]) -> str:
    """Return the institution behind a thesis, report or preprint, or else the publisher."""
    # An institution may have only a ROR id.
    names = [institution.get("name") for institution in as_list(item.get("institution"))]
    return clean_markup(next(filter(None, names), item.get("publisher")))
