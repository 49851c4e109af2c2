"""Writing entries as BibTeX that both the classic styles and biblatex can use."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache
from typing import Any

from coinsgen.formats.fields import (
    LINK_KINDS,
    EntryField,
    FieldKind,
    bibtex_number_target,
    fields_in_order,
    filled_fields,
)
from coinsgen.formats.fields.planning import is_bibtex_number_an_issue
from coinsgen.formats.tex import escape_tex, write_tex
from coinsgen.formats.tex.writer import escape_url
from coinsgen.formats.values.labelled_links import eprint_links, links_in_field
from coinsgen.formats.values.names import read_names
from coinsgen.formats.values.tags import join_tags
from coinsgen.model import Date, Entry, Name, RichText
from coinsgen.model.dates import MONTHS, SEASONS
from coinsgen.model.entry import PART_TYPES

#: The name of a BibTeX field and its value in TeX.
BibtexField = tuple[str, str]

# What somebody needs in order to cite a work, in the order in which it is written.
_CITED_ATTRIBUTES = """authors editors contributors title container_title issued original_date volume issue issue_title
    number pages edition version collection_title collection_number event_title event_place genre publisher place status
    isbns issns eissn pmid pmcid arxiv doi url accessed note"""
_FIELDS = fields_in_order(_CITED_ATTRIBUTES)
_CITED_FIELDS = _FIELDS[: len(_CITED_ATTRIBUTES.split())]
_OTHER_FIELDS = _FIELDS[len(_CITED_FIELDS) :]

# The CSL types that BibTeX or biblatex has a type for.
_EXACT_TYPES = {
    "article-journal": "article",
    "book": "book",
    "chapter": "incollection",
    "paper-conference": "inproceedings",
    "report": "techreport",
    "thesis": "phdthesis",
    "manuscript": "unpublished",
    "pamphlet": "booklet",
    "patent": "patent",
    "periodical": "periodical",
    "software": "software",
    "dataset": "dataset",
    "webpage": "online",
    "document": "misc",
}
# Any other is written as the nearest one, with `entrysubtype` to say which it was.
_NEAREST_TYPES = {
    **dict.fromkeys(("article-magazine", "article-newspaper", "review", "review-book"), "article"),
    **dict.fromkeys(("entry", "entry-dictionary", "entry-encyclopedia"), "incollection"),
    **dict.fromkeys(("post", "post-weblog"), "online"),
}
# The genres that a thesis's type says by itself.
_THESIS_TYPES = {"PhD thesis": "phdthesis", "Master's thesis": "mastersthesis", "": "thesis"}
_ROLE_FIELDS = {"container-author": "bookauthor"}
_PUBLISHER_FIELDS = {"thesis": "school", "report": "institution"}
_MONTH_MACROS = frozenset(month[:3].lower() for month in MONTHS)

_NOT_ALLOWED_IN_KEY = re.compile(r"""[\s,={}"%#\\]+""")
# Characters that a field's name cannot hold, or the place before a leading digit.
_NOT_ALLOWED_IN_FIELD_NAME = re.compile(r"[^\w.:+-]+|^(?=\d)")
# A brace or a final backslash, either of which could unbalance a value that is written as it is.
_UNBALANCING = re.compile(r"[{}]|\\$")
# What a reader would take for the end of a name, as in "Mara and Ivo".
_NAME_SEPARATOR = re.compile(r"[,;&]|\band\b", re.IGNORECASE)
_SINGLE_WORD = re.compile(r"[^\s,;]+")


def write_bibtex(entries: Iterable[Entry], *, citation_only: bool = False) -> str:
    """Return the entries as BibTeX. With `citation_only`, write just what somebody needs to cite each work."""
    return "\n".join(_write_entry(entry, citation_only) for entry in entries)


def _write_entry(entry: Entry, citation_only: bool) -> str:
    fields: dict[str, str] = {}
    for name, value in _bibtex_fields(entry, citation_only):
        if value:
            fields.setdefault(name, value)  # an extra field never replaces a standard one
    lines = [f"@{_bibtex_type(entry)}{{{_NOT_ALLOWED_IN_KEY.sub('_', entry.key)},"]
    for name, value in fields.items():
        if name == "month" and value in _MONTH_MACROS:
            lines.append(f"  month = {value},")
        else:
            lines.append(f"  {name} = {{{value}}},")
    lines.append("}\n")
    return "\n".join(lines)


def _bibtex_type(entry: Entry) -> str:
    if entry.type == "thesis" and entry.genre in _THESIS_TYPES:
        return _THESIS_TYPES[entry.genre]
    if entry.type == "thesis" and "master" in entry.genre.lower():
        return "mastersthesis"
    return _EXACT_TYPES.get(entry.type) or _NEAREST_TYPES.get(entry.type, "misc")


def _needs_subtype(entry: Entry) -> bool:
    """Tell whether the entry would be read back as another type if it had no `entrysubtype`."""
    if entry.type == "article":
        return not entry.arxiv
    if entry.type in {"document", "webpage", "manuscript"}:
        return bool(entry.arxiv or (entry.type == "document" and entry.url))
    return entry.type not in _EXACT_TYPES


def _bibtex_fields(entry: Entry, citation_only: bool) -> list[BibtexField]:
    """Return the entry's fields in the order in which they are written. Some values may be empty."""
    fields = _write_fields(entry, _cited_fields(entry.type))
    if _needs_subtype(entry):
        fields.append(("entrysubtype", entry.type))
    if not citation_only:
        fields += _write_fields(entry, _OTHER_FIELDS)
        fields += _extra_fields(entry)
    return fields


def _write_fields(entry: Entry, fields: Iterable[EntryField]) -> list[BibtexField]:
    """Return the BibTeX fields for those of `fields` that the entry has."""
    names = _field_names(entry.type)
    if is_bibtex_number_an_issue(entry.type, has_volume=bool(entry.volume), has_series=bool(entry.collection_title)):
        names = names | {"issue": "number", "collection_number": "collection-number"}
    written: list[BibtexField] = []
    for field, value in filled_fields(entry, fields):
        if field.attribute in _SPECIAL_FIELDS:
            written += _SPECIAL_FIELDS[field.attribute](entry)
        else:
            written.append((names[field.attribute], _write_value(field, value)))
    return written


@cache
def _cited_fields(entry_type: str) -> list[EntryField]:
    """Return the fields of a citation, with the one that this type calls `number` moved next to the volume."""
    fields = list(_CITED_FIELDS)
    attributes = [field.attribute for field in fields]
    number = fields.pop(attributes.index(bibtex_number_target(entry_type)))
    fields.insert(attributes.index("volume") + 1, number)
    return fields


@cache
def _field_names(entry_type: str) -> dict[str, str]:
    """Return the name under which each attribute is written in a work of this type."""
    names = {field.attribute: field.bibtex or field.attribute for field in _FIELDS}
    names[bibtex_number_target(entry_type)] = "number"
    names["publisher"] = _PUBLISHER_FIELDS.get(entry_type, "publisher")
    if entry_type in PART_TYPES:
        names["container_title"] = "booktitle"
    elif entry_type == "book":
        names["container_title"] = "maintitle"
    return names


def _write_value(field: EntryField, value: Any) -> str:
    if isinstance(value, str):
        return escape_url(value) if field.kind is FieldKind.VERBATIM else escape_tex(value)
    if isinstance(value, RichText):
        return write_tex(value)
    if isinstance(value, Date):
        return _write_date(value)
    if isinstance(value, bool):
        return "true"
    if field.kind is FieldKind.TAGS:
        return escape_tex(join_tags(value))
    return escape_tex(", ".join(value))


def _extra_fields(entry: Entry) -> Iterator[BibtexField]:
    """Yield the fields that coinsgen only keeps. Paths and URLs are not escaped, since programs read them raw."""
    for name, value in entry.extra:
        is_path_or_url = name == "file" or value.startswith(("http", "ftp:"))
        if is_path_or_url and not _UNBALANCING.search(value):
            yield _safe_field_name(name), value
        else:
            yield _safe_field_name(name), escape_tex(value)


def _link_fields(entry: Entry) -> list[BibtexField]:
    """Return a field for each link, except those that an extra field gives when it is read again."""
    implied = eprint_links(entry.get_extra("eprint"), entry.get_extra("eprinttype"))
    for name, text in entry.extra:
        implied += links_in_field(name, text)
    already_written = set(implied)
    return [(_link_field_name(link.kind), escape_url(link.url)) for link in entry.links if link not in already_written]


def _link_field_name(kind: str) -> str:
    return _safe_field_name(kind if kind in LINK_KINDS else f"url_{kind}")


def _safe_field_name(name: str) -> str:
    return _NOT_ALLOWED_IN_FIELD_NAME.sub("_", name.lower())


def _date_fields(date: Date) -> list[BibtexField]:
    """Return `year` and `month` for the classic styles, and biblatex's `date` if those two do not say it all."""
    if not date.year:
        return [("year", escape_tex(date.text))]
    fields = [("year", Date(date.year).iso_or_bce)]
    if date.month:
        fields.append(("month", MONTHS[date.month - 1][:3].lower()))
    elif date.season:
        fields.append(("month", SEASONS[date.season - 1].title()))
    is_qualified = date.is_approximate or date.is_open_ended or date.year < 0
    if date.day or date.end or date.text or date.quarter or is_qualified:
        fields.append(("date", _write_date(date)))
    return fields


def _write_date(date: Date) -> str:
    """Return a date as biblatex reads it, where "~" means "circa" and is not escaped. Only words are TeX."""
    return escape_tex(str(date)) if date.text else str(date)


def _write_names(names: Iterable[Name], *, has_more: bool = False) -> str:
    written = [_write_name(name) for name in names]
    if has_more:
        written.append("others")
    return " and ".join(written)


@lru_cache(maxsize=16384)  # the same people recur throughout a bibliography
def _write_name(name: Name) -> str:
    """Return "van Tarn, Jr., Ivo", with braces only where a reader would otherwise split the name differently."""
    marks = f"\\textsuperscript{{{escape_tex(name.marks)}}}" if name.marks else ""
    if name.literal:
        return f"{{{escape_tex(name.literal)}}}{marks}"
    particle, family, suffix, given = map(escape_tex, (name.particle, name.family, name.suffix, name.forenames))
    if not _SINGLE_WORD.fullmatch(name.family) or not given:
        without_braces = ", ".join(filter(None, (name.surname, name.suffix, name.forenames)))
        if read_names(without_braces).names[:1] != (name,):
            family = f"{{{family}}}"
    if _NAME_SEPARATOR.search(name.forenames):
        given = f"{{{given}}}"
    surname = f"{particle} {family}".strip() + marks
    return ", ".join(filter(None, (surname, suffix, given)))


def _genre_fields(entry: Entry) -> list[BibtexField]:
    """Return the genre as `type`, unless a type such as @phdthesis already says it."""
    if entry.type == "thesis" and entry.genre in _THESIS_TYPES:
        return []
    return [("type", escape_tex(entry.genre))]


#: The BibTeX fields for each attribute that is not simply one field with its value.
_SPECIAL_FIELDS: dict[str, Callable[[Entry], list[BibtexField]]] = {
    "authors": lambda entry: [("author", _write_names(entry.authors, has_more=entry.more_authors))],
    "editors": lambda entry: [("editor", _write_names(entry.editors, has_more=entry.more_editors))],
    "contributors": lambda entry: [
        (_ROLE_FIELDS.get(role, role), _write_names(entry.names_with_role(role))) for role in entry.roles
    ],
    "title": lambda entry: [("title", write_tex(entry.title, protect_capitals=True))],
    "issued": lambda entry: _date_fields(entry.issued),
    "pages": lambda entry: [("pages", escape_tex(entry.pages.replace("-", "–")))],
    "genre": _genre_fields,
    "arxiv": lambda entry: [("eprint", escape_tex(entry.arxiv)), ("archiveprefix", "arXiv")],
    "other_keys": lambda entry: [("ids", ", ".join(_NOT_ALLOWED_IN_KEY.sub("_", key) for key in entry.other_keys))],
    "links": _link_fields,
}
