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


def read_microdata(scope: Tag, origin: Origin) -> Entry | None:
    kind = _TYPES.get(attribute(scope, "itemtype").rstrip("/").rpartition("/")[2])
    record: Record = {"type": kind, "author": (authors := [])}
    if kind is None:
        return None
    found: dict[str, str] = {}
    for name, element in _properties(scope):
        if name in {"author", "creator"}:
            authors.append(_name_of(element))
        elif name == "isPartOf":
            for inner in (element, *element.select("[itemprop]")):
                found.setdefault(f"in-{attribute(inner, 'itemprop')}", _value(inner))
        elif name != "headline" or not element.select("[itemprop~=name], [itemprop~=author]"):
            # Some sites call the whole citation its headline.
            found.setdefault(name, _name_of(element))
    record |= {field: found.get(name) or found.get(f"in-{name}") for name, field in _PLAIN.items()}
    record |= {
        "title": _FULL_STOP.sub("", found.get("headline") or found.get("name", "")),
        "container-title": found.get("in-name") or found.get("in-isPartOf"),
        "publisher": found.get("publisher"),
        "pages": record["pages"] or "-".join(filter(None, (found.get("pageStart"), found.get("pageEnd")))),
        "doi": identifiers.find_doi(" ".join(found.get(name, "") for name in ("identifier", "sameAs", "url"))),
    }
    if len(authors) == 1 and re.search(r",.*,| and ", str(authors[0])):
        record["author"] = authors[0]  # the whole list in one property
    reader = RecordReader(origin.file, Dialect.CSL, ReadOptions(), Diagnostics())
    return reader.entry(record, origin) if record["title"] and authors else None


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
    stated = next(filter(None, (attribute(element, name) for name in ("content", "datetime"))), "")
    is_address = attribute(element, "itemprop") in {"url", "sameAs"}
    return collapse_whitespace(stated or (is_address and attribute(element, "href")) or unmarked([element.text])).strip(
        " ,;"
    )
