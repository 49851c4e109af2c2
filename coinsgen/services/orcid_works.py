"""Reading ORCID's summary or full record of a work."""

import re
from collections.abc import Mapping
from typing import Any

from msgspec import structs

from coinsgen.bibliography.pipeline import read_bibliography
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.values.types import find_type
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.text import clean
from coinsgen.services.remote import clean_markup, entry_from_csl

# ORCID's types of work that `find_type` does not know by the same name.
_CSL_TYPES = {
    "dissertation-thesis": "thesis",
    "supervised-student-publication": "thesis",
    "conference-poster": "speech",
    "conference-presentation": "speech",
    "lecture-speech": "speech",
    "conference-abstract": "paper-conference",
    "book-review": "review-book",
    "online-resource": "webpage",
    "annotation": "entry",
    "artistic-performance": "performance",
    "cartographic-material": "map",
    "clinical-study": "report",
    "conference-output": "paper-conference",
    "conference-proceedings": "book",
    "data-management-plan": "report",
    "design": "graphic",
    "encyclopaedia-entry": "entry-encyclopedia",
    "invention": "patent",
    "journal-issue": "periodical",
    "moving-image": "motion_picture",
    "musical-composition": "musical_score",
    "newsletter-article": "article-magazine",
    "public-speech": "speech",
    "research-tool": "software",
    "sound": "song",
    "standards-and-policy": "standard",
    "technical-standard": "standard",
    "transcription": "manuscript",
    "translation": "book",
}
# The types of work whose contributors are editors, unless they are given another role.
_EDITED_TYPES = frozenset({"edited-book", "journal-issue", "conference-proceedings"})
# The CSL role for each of ORCID's that is not authorship. The others include the CRediT roles of a paper's authors.
_CSL_ROLES = {"editor": "editor", "chair-or-translator": "translator", "assignee": "holder"}
_IDENTIFIER_KINDS = ("doi", "pmid", "arxiv", "isbn")
# The DOI prefixes of arXiv, bioRxiv and medRxiv, Research Square, SSRN, Preprints.org, ChemRxiv and OSF's servers.
_PREPRINT_DOI = re.compile(r"10\.(?:(?:48550|21203|2139|20944|26434|3121\d|3123\d|64898)/|1101/\d)")


def _value_at(value: Any, *path: str) -> Any:
    """Return `value[path[0]][path[1]]...`, or None if any step is missing or null."""
    for name in path:
        value = (value or {}).get(name)
    return value


def choose_identifiers(preferred: dict[str, Any], group: dict[str, Any]) -> dict[str, str]:
    """Return a work's identifier of each kind, given the version of it that the person prefers, and its group.

    The group's identifiers are an unordered set that may mix a preprint's with an article's. So the preferred
    version's own come first, and the others only fill gaps, if they are of the same stage of publication.
    """
    is_preprint = preferred.get("type") == "preprint"
    own = _read_identifiers(preferred)
    versions = [version for version in group["work-summary"] if isinstance(version, dict)]
    of_other_stage = {
        (kind, value.lower())
        for version in versions
        if (version.get("type") == "preprint") != is_preprint
        for kind, value in _read_identifiers(version)
        if kind != "arxiv"  # an article keeps the arXiv id of its preprint
    }
    shared = sorted(pair for pair in _read_identifiers(group) if (pair[0], pair[1].lower()) not in of_other_stage)
    if preferred.get("type") == "journal-article":
        shared = [pair for pair in shared if not _PREPRINT_DOI.search(pair[1])]
    chosen: dict[str, str] = {}
    for pairs in (own, shared):
        for kind, value in sorted(pairs, key=lambda pair: bool(_PREPRINT_DOI.search(pair[1])) != is_preprint):
            chosen.setdefault(kind, value)
    return chosen


def read_work(work: dict[str, Any], identifiers: Mapping[str, str]) -> Entry:
    """Return the entry for a summary or a full record. `identifiers` are those chosen for it, by kind."""
    kind = str(work.get("type"))
    date_parts = [_value_at(work, "publication-date", part, "value") for part in ("year", "month", "day")]
    record = {
        "type": _CSL_TYPES.get(kind) or find_type(kind) or "document",
        "title": clean_markup(_value_at(work, "title", "title", "value")),
        "subtitle": clean_markup(_value_at(work, "title", "subtitle", "value")),
        **_read_contributors(work),
        "container-title": clean_markup(_value_at(work, "journal-title", "value")),
        "issued": "-".join(filter(None, date_parts)),
        "URL": clean_markup(_value_at(work, "url", "value")),
        **identifiers,
    }
    entry = entry_from_csl(record)
    if _value_at(work, "citation", "citation-type") == "bibtex":
        return _complete_from_bibtex(entry, str(_value_at(work, "citation", "citation-value")))
    return entry


def _read_identifiers(work: dict[str, Any]) -> list[tuple[str, str]]:
    """Return the kind and value of the work's identifiers, without those of its book, journal or other versions."""
    pairs = []
    for item in _value_at(work, "external-ids", "external-id") or ():
        kind, value = item.get("external-id-type"), clean_markup(item.get("external-id-value"))
        if value and kind in _IDENTIFIER_KINDS and item.get("external-id-relationship") in {"self", None}:
            pairs.append((kind, value))
    return pairs


def _read_contributors(work: dict[str, Any]) -> dict[str, list[str]]:
    """Return the contributors' names by CSL role."""
    is_edited = work.get("type") in _EDITED_TYPES
    names: dict[str, list[str]] = {}
    first_roles: dict[tuple[str, str], object] = {}
    for person in _value_at(work, "contributors", "contributor") or ():
        name = clean_markup(_value_at(person, "credit-name", "value"))
        given_role = _value_at(person, "contributor-attributes", "contributor-role")
        role = _CSL_ROLES.get(given_role, "editor" if is_edited and given_role != "author" else "author")
        # A person is listed once for each of their roles. A name that recurs in the same role is a namesake.
        if name and first_roles.setdefault((role, name), given_role) == given_role:
            names.setdefault(role, []).append(name)
    return names


def _complete_from_bibtex(entry: Entry, bibtex: str) -> Entry:
    """Fill the entry's empty fields from a BibTeX citation, without its key, unknown fields, links and tags."""
    options = ReadOptions(format="bibtex", public=True)
    cited = read_bibliography([Document(clean(bibtex), "")], options, Diagnostics()).works
    if not cited:
        return entry
    # People often list only themselves as contributors, while the citation that they pasted names everybody.
    if len(cited[0].authors) > len(entry.authors):
        entry = structs.replace(entry, authors=())
    return structs.replace(entry.completed_from(cited[0]), key="", extra=(), links=(), tags=())
