"""Entries to BibTeX that both classic styles and biblatex can use."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from coinsgen.formats.fields import LINK_KINDS, bibtex_number_target
from coinsgen.formats.tex import escape_tex, write_tex
from coinsgen.formats.tex.writer import escape_url
from coinsgen.formats.values.names import read_names
from coinsgen.formats.values.tags import join_tags
from coinsgen.model import Date, Entry, Name
from coinsgen.model.dates import MONTHS, SEASONS
from coinsgen.model.entry import PART_TYPES

# A type that BibTeX lacks is written as the nearest one, with `entrysubtype` to say which it was.
_TYPES = {
    "article-journal": "article",
    "book": "book",
    "chapter": "incollection",
    "paper-conference": "inproceedings",
    "report": "techreport",
    "thesis": "phdthesis",
    "manuscript": "unpublished",
    "pamphlet": "booklet",
    "patent": "patent",
    "software": "software",
    "dataset": "dataset",
    "webpage": "online",
    "document": "misc",
}
_NEAREST = {
    **dict.fromkeys(("article-magazine", "article-newspaper", "review", "review-book"), "article"),
    **dict.fromkeys(("entry", "entry-dictionary", "entry-encyclopedia"), "incollection"),
    **dict.fromkeys(("post", "post-weblog"), "online"),
}
_THESES = {"PhD thesis": "phdthesis", "Master's thesis": "mastersthesis", "": "thesis"}
_ROLE_FIELDS = {"container-author": "bookauthor"}
_PUBLISHER_FIELDS = {"thesis": "school", "report": "institution"}
_NOT_IN_KEY = re.compile(r"""[\s,={}"%#\\]+""")
_NOT_IN_FIELD_NAME = re.compile(r"[^\w.:+-]+|^(?=\d)")
_MONTH_MACROS = frozenset(month[:3].lower() for month in MONTHS)
_SPLITS_A_LIST = re.compile(r"[,;&]|\band\b", re.IGNORECASE)
_BARE_WORD = re.compile(r"[^\s,;]+")
_write_container = lru_cache(maxsize=1024)(write_tex)


def write_bibtex(entries: Iterable[Entry], *, citation_only: bool = False) -> str:
    """With `citation_only`, just the fields that somebody citing the work needs."""
    return "\n".join(_write_entry(entry, citation_only) for entry in entries)


def _write_entry(entry: Entry, citation_only: bool) -> str:
    kind = _TYPES.get(entry.type) or _NEAREST.get(entry.type, "misc")
    if entry.type == "thesis":
        kind = _THESES.get(entry.genre, "mastersthesis" if "master" in entry.genre.lower() else kind)
    fields = _citation_fields(entry)
    for name, value in () if citation_only else _other_fields(entry):
        if value and not fields.get(name):
            fields.pop(name, None)
            fields[name] = value
    lines = [
        f"  {name} = {value},\n" if name == "month" and value in _MONTH_MACROS else f"  {name} = {{{value}}},\n"
        for name, value in fields.items()
        if value
    ]
    return f"@{kind}{{{_NOT_IN_KEY.sub('_', entry.key)},\n{''.join(lines)}}}\n"


def _citation_fields(entry: Entry) -> dict[str, str]:
    container = "booktitle" if entry.type in PART_TYPES else "maintitle" if entry.type == "book" else "journal"
    return {
        "author": _write_names(entry.authors, entry.more_authors),
        "editor": _write_names(entry.editors, entry.more_editors),
        **{_ROLE_FIELDS.get(role, role): _write_names(entry.named(role), False) for role in entry.roles},
        "title": write_tex(entry.title, protect_capitals=True),
        container: _write_container(entry.container_title),
        **_date_fields(entry.issued),
        **{name: escape_tex(text) for name, text in _plain_fields(entry).items() if text},
        "doi": escape_url(entry.doi),
        "url": escape_url(entry.url),
        "urldate": escape_tex(str(entry.accessed)) if entry.accessed else "",
        "note": write_tex(entry.note),
        "entrysubtype": entry.type if _needs_subtype(entry) else "",
    }


def _plain_fields(entry: Entry) -> dict[str, str]:
    numbers = {"issue": entry.issue, "collection_number": entry.collection_number, "": entry.number}
    own_number = numbers.pop(bibtex_number_target(entry.type))
    return {
        "volume": entry.volume,
        "number": own_number,
        "issue": numbers.get("issue", ""),
        "eid": numbers.get("", ""),
        "pages": entry.pages.replace("-", "–"),
        "edition": entry.edition,
        "version": entry.version,
        "series": entry.collection_title,
        "collection-number": numbers.get("collection_number", ""),
        "eventtitle": entry.event_title,
        "venue": entry.event_place,
        "type": "" if entry.type == "thesis" and entry.genre in _THESES else entry.genre,
        _PUBLISHER_FIELDS.get(entry.type, "publisher"): entry.publisher,
        "address": entry.place,
        "pubstate": entry.status,
        "isbn": ", ".join(entry.isbns),
        "issn": ", ".join(entry.issns),
        "eissn": entry.eissn,
        "pmid": entry.pmid,
        "pmcid": entry.pmcid,
        "eprint": entry.arxiv,
        "archiveprefix": "arXiv" if entry.arxiv else "",
    }


def _needs_subtype(entry: Entry) -> bool:
    """Whether the entry would come back as another type without one."""
    if entry.type == "article":
        return not entry.arxiv
    if entry.type in {"document", "webpage", "manuscript"}:
        return bool(entry.arxiv or (entry.type == "document" and entry.url))
    return entry.type not in _TYPES


def _other_fields(entry: Entry) -> Iterator[tuple[str, str]]:
    yield "shorttitle", escape_tex(entry.title_short)
    yield "shortjournal", escape_tex(entry.container_title_short)
    yield "pagetotal", escape_tex(entry.number_of_pages)
    yield "language", escape_tex(entry.language)
    yield "abstract", write_tex(entry.abstract)
    yield "keywords", escape_tex(join_tags(entry.tags))
    yield "abbr", escape_tex(entry.abbr)
    yield "award", write_tex(entry.award)
    yield "preview", escape_url(entry.thumbnail)
    yield "selected", "true" if entry.selected else ""
    for link in entry.links:
        yield _field_name(link.kind if link.kind in LINK_KINDS else f"url_{link.kind}"), escape_url(link.url)
    for name, value in entry.extra:
        is_verbatim = name == "file" or value.startswith(("http", "ftp:"))
        is_safe = is_verbatim and not re.search(r"[{}]|\\$", value)
        yield _field_name(name), value if is_safe else escape_tex(value)


def _field_name(name: str) -> str:
    return _NOT_IN_FIELD_NAME.sub("_", name.lower())


@lru_cache(maxsize=1024)
def _date_fields(date: Date) -> Mapping[str, str]:
    if not date.year:
        return {"year": escape_tex(date.text)}
    season = SEASONS[date.season - 1].title() if date.season else ""
    return {
        "year": str(date.year),
        "month": MONTHS[date.month - 1][:3].lower() if date.month else season,
        "date": escape_tex(str(date)) if date.day or date.end or date.text or date.quarter else "",
    }


def _write_names(names: tuple[Name, ...], has_more: bool) -> str:
    written = [*map(_write_name, names), "others"] if has_more else map(_write_name, names)
    return " and ".join(written)


@lru_cache(maxsize=16384)
def _write_name(name: Name) -> str:
    marks = f"\\textsuperscript{{{escape_tex(name.marks)}}}" if name.marks else ""
    if name.literal:
        return f"{{{escape_tex(name.literal)}}}{marks}"
    particle, family, suffix, given = map(escape_tex, (name.particle, name.family, name.suffix, name.forenames))
    # Braces go only where a reader would otherwise take the name apart differently.
    if not _BARE_WORD.fullmatch(name.family) or not given:
        plain = ", ".join(filter(None, (name.surname, name.suffix, name.forenames)))
        if read_names(plain).names[:1] != (name,):
            family = f"{{{family}}}"
    if _SPLITS_A_LIST.search(name.forenames):
        given = f"{{{given}}}"
    return ", ".join(filter(None, (f"{particle} {family}".strip() + marks, suffix, given)))
