"""Which field of a file fills which part of an entry. Every reader shares this vocabulary."""

import re
from enum import StrEnum, auto
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from typing import TypeVar

from msgspec import Struct

from coinsgen.formats.options import ReadOptions
from coinsgen.model.entry import PART_TYPES, SERIAL_TYPES

T = TypeVar("T")


class Dialect(StrEnum):
    BIBTEX = auto()
    CSL = auto()
    PLAIN = auto()  # coinsgen's YAML, and whatever else people type by hand


class FieldKind(StrEnum):
    """How a value is read."""

    TEXT = auto()
    RICH = auto()
    PARAGRAPHS = auto()
    NAMES = auto()
    ADDRESS = auto()
    DATE = auto()
    TAGS = auto()
    LINK = auto()
    EXTRA = auto()


class FieldTarget(Struct, frozen=True):
    name: str  # as the file has it
    target: str
    kind: FieldKind


#: Each target's names, best first. When a record has two of them, the second is kept as an extra field.
_NAMES: dict[FieldKind, dict[str, str]] = {
    FieldKind.RICH: {
        "title": "title",
        "subtitle": "subtitle",
        "title_addon": "titleaddon",
        "container_title": "container-title journaltitle journal booktitle book-title maintitle venue conference"
        " proceedings publication published-in journal-name journal-title",
        "container_subtitle": "booksubtitle journalsubtitle",
        "award": "award awards",
    },
    FieldKind.PARAGRAPHS: {"abstract": "abstract summary description excerpt", "note": "note", "addendum": "addendum"},
    FieldKind.NAMES: {"authors": "authors author author-list inventors inventor", "editors": "editors editor"},
    FieldKind.DATE: {
        "date": "issued date publication-date pub-date published",
        "accessed": "accessed urldate",
        "event_date": "event-date eventdate",
    },
    FieldKind.TEXT: {
        "year": "year publication-year pub-year",
        "month": "month",
        "day": "day",
        "status": "status pubstate",
        "title_short": "title-short shorttitle short-title",
        "container_title_short": "container-title-short shortjournal short-journal journalabbreviation",
        "collection_title": "collection-title series",
        "collection_number": "collection-number series-number",
        "event_title": "event-title event eventtitle",
        "event_place": "event-place",
        "publisher": "publisher institution school university organization howpublished",
        "place": "publisher-place place address location city",
        "genre": "genre degree",
        "edition": "edition",
        "version": "version",
        "volume": "volume vol",
        "issue": "issue no",
        "number": "number article-number articleno art-number eid",
        "pages": "pages page page-range",
        "number_of_pages": "number-of-pages pagetotal numpages",
        "isbn": "isbn isbn-13",
        "issn": "issn",
        "eissn": "eissn",
        "pmid": "pmid pubmed-id",
        "pmcid": "pmcid",
        "eprint_type": "eprinttype archiveprefix",
        "language": "language langid",
        "abbr": "abbr venue-short conference-short journal-short",
        "selected": "selected featured highlight",
    },
    FieldKind.ADDRESS: {
        "doi": "doi",
        "url": "url link href paper-url paperurl",
        "arxiv": "arxiv arxivid arxiv-id",
        "eprint": "eprint",
        "thumbnail": "thumbnail preview thumb image img teaser",
    },
}
#: CSL's roles other than author and editor, with their other names.
ROLES = {
    **{
        role: role
        for role in """chair collection-editor compiler composer container-author contributor curator director
        editorial-director executive-producer guest host illustrator interviewer narrator organizer
        original-author performer producer recipient reviewed-author script-writer series-creator translator
        advisor holder""".split()
    },
    "translators": "translator",
    "bookauthor": "container-author",
    "collaborator": "contributor",
    "supervisor": "advisor",
    "assignee": "holder",
}
LINK_KINDS = frozenset("pdf code slides poster video data website html supp blog".split())
_LINK_ALIASES = {
    **dict.fromkeys(("project-page", "project", "site", "homepage", "webpage"), "website"),
    **dict.fromkeys(("presentation", "slidesurl", "slides-url"), "slides"),
    **dict.fromkeys(("supplement", "supplementary"), "supp"),
    **dict.fromkeys(("github", "repo"), "code"),
    "dataset": "data",
    "paper": "paper",
    "youtube": "video",
}
#: Fields that an entry keeps among its extra ones, and that coinsgen or other programs know.
CSL_EXTRAS = frozenset(
    """annote archive archive_collection archive_location archive-place authority call-number chapter-number
    citation-label dimensions division jurisdiction license medium number-of-volumes original-publisher
    original-publisher-place original-title part part-title printing references reviewed-genre reviewed-title
    scale section source supplement volume-title volume-title-short""".split()
)
_OTHER_KNOWN = frozenset(
    """key id citekey citation-key type links award-name bibtex-show coden oclc lccn hdl bibcode country source-text
    equal-contributions citation reference original-date submitted available-date
    collaboration corrects url-slug wos-id adsurl urn copyright volumes""".split()
)
#: The field in which a correction names the work that it is for.
CORRECTS = "corrects"
_HAND_KEPT_ONLY = frozenset("conference publication published description summary excerpt no image".split())
_TAG_FIELDS = frozenset({"tags", "keywords", "keyword", "author-keywords", "categories", "category", "topics", "tag"})

#: What reference managers record about a user's own copy. Never published.
PRIVATE_FIELDS = tuple(
    """file files file-attachments link-attachments local-url localfile owner timestamp bdsk-* date-added
    date-modified added-at creationdate modificationdate annote comment comment-* comments notes manual-notes
    mendeley-* groups read readstatus rating ranking priority printed qualityassured relevance username
    --markedentry correspondence-address* reprint-address* *email* *e-mail*
    ris-ad ris-n1 ris-l4 ris-rn ris-av ris-u?""".split()
)


@lru_cache(maxsize=4096)
def normalize_field_name(name: str) -> str:
    return re.sub(r"[\s_]", "-", name.strip().lower())


@cache
def field_kinds() -> dict[str, FieldKind]:
    """Every name that fills a part of an entry."""
    return {
        **{name: kind for kind, targets in _NAMES.items() for names in targets.values() for name in names.split()},
        **dict.fromkeys(ROLES, FieldKind.NAMES),
        **dict.fromkeys(sorted(_TAG_FIELDS), FieldKind.TAGS),
        **dict.fromkeys(sorted({*LINK_KINDS, *_LINK_ALIASES}), FieldKind.LINK),
        "name": FieldKind.RICH,
    }


@lru_cache(maxsize=4096)
def is_known_field(name: str) -> bool:
    normal = normalize_field_name(name)
    is_extra = (
        normal in _OTHER_KNOWN or normal in map(normalize_field_name, CSL_EXTRAS) or _is_listed(normal, PRIVATE_FIELDS)
    )
    return is_extra or normal in field_kinds()


def with_standard_names(fields: dict[str, T], options: ReadOptions) -> dict[str, T]:
    """The fields under the names that `fields` in site.yaml gives them. Those win over any of the same name."""
    if not options.field_names:
        return fields
    usual = dict(options.field_names)
    private = tuple(map(normalize_field_name, options.private_fields))
    moved = {
        name: usual[normal]
        for name in fields
        if (normal := normalize_field_name(name)) in usual and not _is_listed(normal, private)
    }
    kept = {name: value for name, value in fields.items() if name not in moved and name not in moved.values()}
    return {new: fields[name] for name, new in moved.items()} | kept


def without_private_fields(fields: dict[str, T], options: ReadOptions) -> dict[str, T]:
    """Without the user's `private_fields`, which must go before anything gives them another name."""
    if not (options.public and options.private_fields):
        return fields
    private = tuple(map(normalize_field_name, options.private_fields))
    return {name: value for name, value in fields.items() if not _is_listed(normalize_field_name(name), private)}


@lru_cache(maxsize=4096)
def plan_fields(
    names: tuple[str, ...], entry_type: str, dialect: Dialect, options: ReadOptions
) -> tuple[FieldTarget, ...]:
    """Where each field of a record goes. Most records in a file share a few sets of fields."""
    shown = [name for name in names if not _is_hidden(name, options)]
    free = {normalize_field_name(name): name for name in reversed(shown)}
    slots: dict[str, FieldTarget] = {}
    for (target, kind), candidates in _candidates(entry_type, dialect).items():
        for candidate in candidates:
            if candidate in free:
                name = free.pop(candidate)
                slots[name] = FieldTarget(name, target, kind)
                break
    planned = [slots.get(name) or _other_slot(name) for name in shown]
    if dialect is Dialect.BIBTEX and not options.keeps_unknown:
        planned = [slot for slot in planned if slot.kind is not FieldKind.EXTRA or is_known_field(slot.name)]
    return tuple([slot for slot in planned if not _is_hidden(slot.target, options)])


@lru_cache(maxsize=4096)
def _is_hidden(name: str, options: ReadOptions) -> bool:
    return options.public and _is_listed(
        normalize_field_name(name), (*PRIVATE_FIELDS, *map(normalize_field_name, options.private_fields))
    )


@lru_cache(maxsize=4096)
def _is_listed(name: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


@lru_cache(maxsize=4096)
def _other_slot(name: str) -> FieldTarget:
    normal = normalize_field_name(name)
    link_kind = _LINK_ALIASES.get(normal.removeprefix("url-"), normal.removeprefix("url-"))
    if normal in ROLES:
        return FieldTarget(name, ROLES[normal], FieldKind.NAMES)
    if normal in _TAG_FIELDS:
        return FieldTarget(name, "tags", FieldKind.TAGS)
    if link_kind in LINK_KINDS or (normal.startswith("url-") and normal != "url-slug"):
        return FieldTarget(name, link_kind, FieldKind.LINK)
    return FieldTarget(name, name, FieldKind.EXTRA)


@lru_cache(maxsize=256)
def _candidates(entry_type: str, dialect: Dialect) -> dict[tuple[str, FieldKind], list[str]]:
    """The vocabulary, adjusted for the fields whose meaning depends on the type or the format."""
    names = {target: spellings.split() for targets in _NAMES.values() for target, spellings in targets.items()}

    def prefer(target: str, *spellings: str) -> None:
        names[target] = [*spellings, *names[target]]

    if entry_type in PART_TYPES:
        prefer("container_title", "container-title", "booktitle", "book-title")
    if entry_type == "book":
        names["container_title"].remove("booktitle")
        names["title"].append("booktitle")
    if entry_type in {"thesis", "report"} and dialect is not Dialect.CSL:
        prefer("publisher", "school", "institution", "university")
    if dialect is Dialect.PLAIN:
        names["title"].append("name")
        if entry_type in SERIAL_TYPES:
            names["issue"].append("number")
    if dialect is Dialect.BIBTEX:
        prefer("genre", "type")
        names["container_title"] = [name for name in names["container_title"] if name not in {"venue", "conference"}]
        names["event_place"].append("venue")
        # Words that hand-kept lists use this way mean other things in exports.
        for target in names:
            names[target] = [name for name in names[target] if name not in _HAND_KEPT_ONLY]
        if target := bibtex_number_target(entry_type):
            names["number"].remove("number")
            prefer(target, "number")
    return {(target, kind): names[target] for kind, targets in _NAMES.items() for target in targets}


def bibtex_number_target(entry_type: str) -> str:
    """What BibTeX's `number` means for this type, where it is not the work's own number."""
    if entry_type in SERIAL_TYPES or entry_type == "periodical":
        return "issue"
    return "collection_number" if entry_type in PART_TYPES or entry_type == "book" else ""
