"""Undoing what particular databases and publishers do with the tags of RIS."""

import re

from coinsgen.formats.records.tagged_lines import TaggedRecord
from coinsgen.model import identifiers
from coinsgen.model.entry import SERIAL_TYPES

#: The tags that Ovid writes after a record's ER line. NL is the journal's abbreviation.
OVID_TRAILERS = frozenset({"NL"})

# Words in place of pages: "No Pagination Specified", which Ovid cuts to "No" and "Specified", or EBSCO's "N.PAG".
_NO_PAGE = re.compile(r"no(?: pagination(?: specified)?)?|specified|n\.? ?pag\.?|n/a|unpaginated|-+", re.IGNORECASE)
# A value that is a DOI and nothing else: "doi: 10.5555/b19-2".
_DOI_ALONE = re.compile(r"(?:doi:? ?)?(?:https?://(?:dx\.)?doi\.org/)?10\.\d{4,9}/\S+", re.IGNORECASE)
# The tags in which publishers repeat the DOI, or give it instead of in DO.
_OTHER_DOI_TAGS = ("M3", "N1", "M1", "L3")
# The end of "Quill, Mara [Ed]".
_OVID_EDITOR_MARK = re.compile(r" ?\[Eds?\]$")
# The full stop that Ovid adds to a title, but not the one that ends an abbreviation such as "U.S.".
_FINAL_FULL_STOP = re.compile(r"(?<!\.\w)(?<!\.)\.$")
#: "Quill, Mara, Jr." has two commas, so a value with more is a list of people.
_MAX_COMMAS_IN_NAME = 2


def standardize_tags(tags: TaggedRecord, entry_type: str, *, is_from_pubmed: bool) -> list[tuple[str, str]]:
    """Make each tag of the record mean what it should. Return the tags and values that had to be taken out for that."""
    set_aside = []
    if _is_from_ovid(tags):
        set_aside = _standardize_ovid(tags, entry_type, is_from_pubmed=is_from_pubmed)
    elif entry_type in SERIAL_TYPES and any(name.count(",") > _MAX_COMMAS_IN_NAME for name in tags.get("A2", ())):
        set_aside = [("A2", names) for names in tags.take_all("A2")]
    _gather_doi(tags)
    _drop_placeholders(tags)
    if "UR" in tags:  # ScienceDirect leaves out the scheme
        tags["UR"] = [f"https:{url}" if url.startswith("//") else url for url in tags["UR"]]
    return set_aside


def take_special_issue(tags: TaggedRecord) -> str:
    """Remove and return `T2` if it names a special issue. ScienceDirect has that there, and the journal in `JO`.

    Other exporters have the journal in `T2`, and repeat or abbreviate it in `JO`.
    """
    if "T1" not in tags or "JF" in tags:
        return ""
    journal, second_title = "".join(tags.get("JO", ())), "".join(tags.get("T2", ()))
    if not journal or _abbreviates(journal, second_title) or _abbreviates(second_title, journal):
        return ""
    return tags.take_first("T2")


def _abbreviates(short: str, full: str) -> bool:
    """Tell whether `short` could be `full` with letters left out, as "J. Brine" and "JB" are "Journal of Brine"."""
    short, full = (title.casefold().removeprefix("the ") for title in (short, full))
    remaining = iter(full)
    return short[:1] == full[:1] and all(letter in remaining for letter in short if letter.isalpha())


def _is_from_ovid(tags: TaggedRecord) -> bool:
    """Tell whether Ovid wrote the record itself. A reference manager that passes one on has `TI` for `T1`."""
    if "T1" not in tags:
        return False
    return "NL" in tags or any("ovidweb.cgi" in url for tag in ("L2", "UR") for url in tags.get(tag, ()))


def _standardize_ovid(tags: TaggedRecord, entry_type: str, *, is_from_pubmed: bool) -> list[tuple[str, str]]:
    """Take out the cited authors (A2), references or affiliations (M1), subject classes (M3) and indexing (N1)."""
    is_article = entry_type in SERIAL_TYPES
    misused_tags = ["M1", "M3", "N1"]
    if is_article:
        misused_tags += ["A2", "CY"]  # CY is the journal's country
    set_aside = [(tag, value) for tag in misused_tags for value in tags.take_all(tag)]

    names = tags.take_all("A2")
    has_marked_editors = any(_OVID_EDITOR_MARK.search(name) for name in names)
    for name in names:
        is_editor = _OVID_EDITOR_MARK.search(name) if has_marked_editors else name.count(",") < _MAX_COMMAS_IN_NAME
        if is_editor:
            tags.add("ED", _OVID_EDITOR_MARK.sub("", name))
        else:
            set_aside.append(("A2", name))

    tags["T1"] = [_FINAL_FULL_STOP.sub("", title) for title in tags["T1"]]
    tags["KW"] = [keyword.lstrip("*") for keyword in tags.get("KW", ())]  # "*" marks a major topic
    if abbreviation := tags.take_first("NL"):
        tags.add("J2", abbreviation)
    if is_from_pubmed and "AN" not in tags and "".join(tags.get("ID", ())).isdecimal():
        tags.add("AN", tags["ID"][0])
    return set_aside


def _gather_doi(tags: TaggedRecord) -> None:
    """Leave the DOI in `DO` alone. A note with another DOI stays, since that may be an erratum's."""
    own_doi = identifiers.find_doi(" ".join((*tags.get("DO", ()), *tags.get("DI", ())))).lower()
    for tag in _OTHER_DOI_TAGS:
        for index, value in enumerate(tags.get(tag, ())):
            if not _DOI_ALONE.fullmatch(value):
                continue
            doi = identifiers.find_doi(value).lower()
            if not own_doi:
                tags.add("DO", value)
                own_doi = doi
            if doi == own_doi:
                tags[tag][index] = ""


def _drop_placeholders(tags: TaggedRecord) -> None:
    """Remove what stands where there are no pages, number, volume or abstract."""
    for tag in ("SP", "EP"):
        if tag in tags and _NO_PAGE.fullmatch(tags[tag][0]):
            del tags[tag]
    if tags.get("M1") == ["0"]:
        del tags["M1"]
    # Taylor & Francis marks an article that is in no issue yet in either way.
    if tags.get("VL") == tags.get("IS") and tags.get("VL") in (["0"], ["ahead-of-print"]):
        del tags["VL"], tags["IS"]
    if tags.get("AB") == ["Abstract"]:
        del tags["AB"]
