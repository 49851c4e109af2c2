"""What an item says of itself in schema.org microdata."""

import re
from collections.abc import Iterator

from bs4 import Tag

from coinsgen.annotate.source import unmarked
from coinsgen.annotate.tree import attribute
from coinsgen.formats.fields import Dialect
from coinsgen.formats.options import ReadOptions
from coinsgen.formats.records.nodes import Record
from coinsgen.formats.records.reader import RecordReader
from coinsgen.model import Diagnostics, Entry, Origin, identifiers
from coinsgen.model.text import collapse_whitespace

_TYPES = {
    **dict.fromkeys(("ScholarlyArticle", "MedicalScholarlyArticle", "Article"), "article-journal"),
    "Book": "book",
    "Chapter": "chapter",
    "Dataset": "dataset",
    "Report": "report",
    "SoftwareSourceCode": "software",
    "Thesis": "thesis",
}
_PLAIN = {
    "datePublished": "date",
    "volumeNumber": "volume",
    "issueNumber": "issue",
    "pagination": "pages",
    "isbn": "isbn",
    "issn": "issn",
}
_FULL_STOP = re.compile(r"(?<=\w\w)\.$")


def read_microdata(item: Tag, origin: Origin) -> Entry | None:
    """Return the work that an element with `itemscope` describes, or None if it is no work with a title and authors."""
    entry_type = _TYPES.get(attribute(item, "itemtype").rstrip("/").rpartition("/")[2])
    if entry_type is None:
        return None
    values, container, authors = _read_properties(item)
    title = _FULL_STOP.sub("", values.get("headline") or values.get("name", ""))
    if not (title and authors):
        return None

    record: Record = {field: values.get(name) or container.get(name) for name, field in _PLAIN.items()}
    is_list_in_one = len(authors) == 1 and (authors[0].count(",") > 1 or " and " in authors[0])
    record |= {
        "type": entry_type,
        "title": title,
        "author": authors[0] if is_list_in_one else list(authors),
        "container-title": container.get("name") or container.get("isPartOf"),
        "publisher": values.get("publisher"),
        "pages": record["pages"] or "-".join(filter(None, (values.get("pageStart"), values.get("pageEnd")))),
        "doi": identifiers.find_doi(" ".join(values.get(name, "") for name in ("identifier", "sameAs", "url"))),
    }
    return RecordReader(origin.file, Dialect.CSL, ReadOptions(), Diagnostics()).entry(record, origin)


def _read_properties(item: Tag) -> tuple[dict[str, str], dict[str, str], list[str]]:
    """Return an item's own values, those of what it is a part of, and its authors."""
    values: dict[str, str] = {}
    container: dict[str, str] = {}
    authors = []
    for name, element in _properties(item):
        # Some sites call the whole citation its headline.
        is_whole_citation = name == "headline" and element.select("[itemprop~=name], [itemprop~=author]")
        if name in {"author", "creator"}:
            authors.append(_name_of(element))
        elif name == "isPartOf":
            for inner in (element, *element.select("[itemprop]")):
                container.setdefault(attribute(inner, "itemprop"), _value(inner))
        elif not is_whole_citation:
            values.setdefault(name, _name_of(element))
    return values, container, authors


def _properties(scope: Tag) -> Iterator[tuple[str, Tag]]:
    for element in scope.select("[itemprop]"):
        if element.find_parent(itemscope=True) is scope:
            yield from ((name, element) for name in attribute(element, "itemprop").split())


def _name_of(element: Tag) -> str:
    parts = {name: _value(inner) for name, inner in _properties(element)}
    if "familyName" in parts:
        return f"{parts['familyName']}, {parts.get('givenName', '')}"
    return parts.get("name") or _value(element)


def _value(element: Tag) -> str:
    is_url = attribute(element, "itemprop") in {"url", "sameAs"}
    stated = attribute(element, "content") or attribute(element, "datetime") or (is_url and attribute(element, "href"))
    return collapse_whitespace(stated or unmarked([element.text])).strip(" ,;")
