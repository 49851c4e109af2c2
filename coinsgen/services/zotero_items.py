"""Reading an item of a Zotero library."""

import re
from typing import Any

from coinsgen.formats.values.types import find_type
from coinsgen.model import Entry
from coinsgen.services.remote import clean_markup, entry_from_csl

# Each CSL field, with the names that Zotero gives it in different types of item. The first that has a value is used.
_ZOTERO_FIELDS = {
    "title": ("title", "caseName", "nameOfAct", "subject"),
    "title-short": ("shortTitle",),
    "container-title": (
        "publicationTitle",
        "bookTitle",
        "proceedingsTitle",
        "websiteTitle",
        "blogTitle",
        "encyclopediaTitle",
        "dictionaryTitle",
        "forumTitle",
        "programTitle",
        "reporter",
        "code",
    ),
    "container-title-short": ("journalAbbreviation",),
    "collection-title": ("series", "seriesTitle"),
    "collection-number": ("seriesNumber",),
    "event-title": ("conferenceName", "meetingName"),
    "publisher": (
        "publisher",
        "university",
        "institution",
        "repository",
        "company",
        "distributor",
        "studio",
        "network",
        "label",
        "organization",
    ),
    "authority": ("court", "legislativeBody", "issuingAuthority", "authority"),
    "publisher-place": ("place", "repositoryLocation"),
    "event-place": ("eventPlace",),
    "genre": (
        "thesisType",
        "reportType",
        "presentationType",
        "manuscriptType",
        "letterType",
        "mapType",
        "postType",
        "websiteType",
        "genre",
        "type",
    ),
    "number": (
        "reportNumber",
        "patentNumber",
        "archiveID",
        "docketNumber",
        "publicLawNumber",
        "billNumber",
        "documentNumber",
        "episodeNumber",
        "identifier",
        "number",
    ),
    "issued": ("date", "issueDate", "dateDecided", "dateEnacted"),
    "page": ("pages", "firstPage", "codePages"),
    "volume": ("volume", "reporterVolume", "codeVolume", "codeNumber"),
    "number-of-pages": ("numPages",),
    "version": ("versionNumber",),
    "license": ("rights",),
    "URL": ("url",),
    **{name: (name,) for name in ("issue", "edition", "language", "DOI", "ISBN", "ISSN", "PMID", "PMCID")},
}
# The CSL role of each of Zotero's creator types. Creators of other types are left out.
_CSL_ROLES = {
    "author": "author",
    "artist": "author",
    "cartographer": "author",
    "director": "author",
    "creator": "author",
    "interviewee": "author",
    "inventor": "author",
    "sponsor": "author",
    "performer": "author",
    "podcaster": "author",
    "presenter": "author",
    "programmer": "author",
    "editor": "editor",
    "seriesEditor": "collection-editor",
    "bookAuthor": "container-author",
    "translator": "translator",
    "contributor": "contributor",
    "castMember": "performer",
    "cosponsor": "contributor",
    "executiveProducer": "executive-producer",
    "originalCreator": "original-author",
    "scriptwriter": "script-writer",
    "seriesCreator": "series-creator",
    "wordsBy": "contributor",
    **{
        role: role
        for role in (
            "chair",
            "composer",
            "guest",
            "host",
            "interviewer",
            "narrator",
            "organizer",
            "producer",
            "recipient",
        )
    },
}
# Zotero's types of item that `find_type` does not know.
_CSL_TYPES = {
    "instantMessage": "personal_communication",
    "podcast": "broadcast",
    "radioBroadcast": "broadcast",
    "tvBroadcast": "broadcast",
}
_NOT_WORKS = frozenset({"note", "attachment", "annotation"})
# A line of the Extra field that identifies the work, such as "PMID: 123". The other lines may be private notes.
_EXTRA_IDENTIFIER = re.compile(r"^(Citation Key|DOI|PMID|PMCID|arXiv): *(\S+)", re.MULTILINE)


def read_item(item: dict[str, Any]) -> Entry | None:
    """Return the entry for an item, or None if the item is not a work."""
    if item["itemType"] in _NOT_WORKS:
        return None
    record: dict[str, Any] = {field: _first_filled(item, names) for field, names in _ZOTERO_FIELDS.items()}
    record.update(_read_creators(item))

    extra_identifiers = dict(_EXTRA_IDENTIFIER.findall(item.get("extra") or ""))
    extra_key = extra_identifiers.pop("Citation Key", None)
    for field, value in extra_identifiers.items():
        if not record.get(field):
            record[field] = value

    record["id"] = item.get("citationKey") or extra_key
    record["type"] = _CSL_TYPES.get(item["itemType"]) or find_type(item["itemType"]) or "document"
    record["abstract"] = clean_markup(item.get("abstractNote"), paragraphs=True)
    # A tag that has a type was added automatically, and not by the library's owner.
    record["keyword"] = [clean_markup(tag["tag"]) for tag in item.get("tags") or () if not tag.get("type")]
    return entry_from_csl(record)


def _first_filled(item: dict[str, Any], fields: tuple[str, ...]) -> str:
    """Return the text of the first of the fields that has a value, or an empty string."""
    for field in fields:
        if item.get(field):
            return clean_markup(item[field])
    return ""


def _read_creators(item: dict[str, Any]) -> dict[str, list[dict[str, str]]]:
    """Return the names of an item's creators by their CSL role."""
    names_by_role: dict[str, list[dict[str, str]]] = {}
    people = item.get("creators") or ()
    roles = dict(_CSL_ROLES)
    if item["itemType"] == "hearing":  # its primary creator is the contributor
        roles["contributor"] = "author"
    if any(person["creatorType"] == "creator" for person in people):  # then the director is not the primary one
        roles["director"] = "director"
    for person in people:
        role = roles.get(person["creatorType"])
        if role:
            name = {
                "literal": clean_markup(person.get("name")),
                "family": clean_markup(person.get("lastName")),
                "given": clean_markup(person.get("firstName")),
            }
            names_by_role.setdefault(role, []).append(name)
    return names_by_role
