"""The field names that coinsgen knows: those of the field table, and those of roles, links, tags and extra fields."""

import re
from functools import cache, lru_cache

from coinsgen.formats.fields.private import PRIVATE_FIELDS, matches_any
from coinsgen.formats.fields.table import FIELDS, PARTS, FieldKind

_CSL_ROLES = """chair collection-editor compiler composer container-author contributor curator director
    editorial-director executive-producer guest host illustrator interviewer narrator organizer original-author
    performer producer recipient reviewed-author script-writer series-creator translator""".split()
#: Roles that CSL lacks: the advisor of a thesis and the holder of a patent.
NON_CSL_ROLES = ("advisor", "holder")
#: The role that each field name stands for, apart from author and editor.
ROLES = {
    **{role: role for role in (*_CSL_ROLES, *NON_CSL_ROLES)},
    "translators": "translator",
    "bookauthor": "container-author",
    "book-author": "container-author",
    "collaborator": "contributor",
    "supervisor": "advisor",
    "assignee": "holder",
}

#: The kinds of link that have a field of their own name. Any other is written as `url_KIND`.
LINK_KINDS = frozenset("pdf code slides poster video data website html supp blog".split())
#: The kind of link that each other field name stands for.
LINK_ALIASES = {
    **dict.fromkeys(("project-page", "project", "site", "homepage", "webpage"), "website"),
    **dict.fromkeys(("presentation", "slidesurl", "slides-url"), "slides"),
    **dict.fromkeys(("supplement", "supplementary"), "supp"),
    **dict.fromkeys(("github", "repo"), "code"),
    "dataset": "data",
    "paper": "paper",
    "youtube": "video",
}

#: The fields whose values all become tags.
TAG_FIELDS = frozenset({"tags", "keywords", "keyword", "author-keywords", "categories", "category", "topics", "tag"})

#: The field in which a correction names the work that it corrects.
CORRECTS = "corrects"

#: CSL variables that have no attribute in `Entry`, and are kept among its extra fields.
CSL_EXTRAS = frozenset(
    """annote archive archive_collection archive_location archive-place authority call-number chapter-number
    citation-label dimensions division jurisdiction license medium number-of-volumes original-publisher
    original-publisher-place original-title part part-title printing references reviewed-genre reviewed-title
    scale section source supplement volume-title volume-title-short""".split()
)
# Other fields that are common enough not to be reported as unknown.
_OTHER_KNOWN_FIELDS = frozenset(
    """key id citekey citation-key type links award-name bibtex-show coden oclc lccn hdl bibcode country source-text
    equal-contributions citation reference sortname sortkey sorttitle submitted available-date
    collaboration corrects same-as not-same-as clears url-slug wos-id adsurl urn copyright volumes""".split()
)
# What databases, typesetting programs and themes add for their own use, as shell patterns of normalized names.
# The last line has the ways in which people switch a field off, as in `_url` or `OPTurl`.
_HOUSEKEEPING = tuple(
    """biburl bibsource bibdate bibtexurl acknowledgement ads* citeulike* zotero* dblp* crossref* interhash intrahash
    uri corrects id *-id orcid* source license* licence* copyright* rights urn permalink slug url-slug schema
    affiliation* funding* references document-type publication-stage issue-date fjournal mrclass mrnumber mrreviewer
    primaryclass eprintclass langid* hyphenation options sort* index*title label shorthand *+an *+an:*
    journal-url ajournal issn-l zmnumber
    -* xx* xurl opturl optdoi optpdf nourl oldurl old-url""".split()
)
# Fields whose URL is likely to be for the authors alone, such as a link that lets anybody edit the manuscript.
_NOT_FOR_VISITORS = tuple("*private* *internal* *secret* *overleaf* *sharelatex* edit edit-* annotation review".split())


@lru_cache(maxsize=4096)
def normalize_field_name(name: str) -> str:
    """Return the form in which field names are compared: "Short Title" and "short_title" give "short-title"."""
    return re.sub(r"[\s_]", "-", name.strip().lower())


@cache
def field_kinds() -> dict[str, FieldKind]:
    """Return every normalized name that fills a part of an entry, with the kind of its value."""
    kinds = {name: field.kind for field in (*FIELDS, *PARTS) for name in field.names.split()}
    kinds |= dict.fromkeys(ROLES, FieldKind.NAMES)
    kinds |= dict.fromkeys(sorted(TAG_FIELDS), FieldKind.TAGS)
    kinds |= dict.fromkeys(sorted({*LINK_KINDS, *LINK_ALIASES}), FieldKind.LINK)
    kinds["name"] = FieldKind.RICH  # the title, in lists that are kept by hand
    return kinds


@lru_cache(maxsize=4096)
def is_known_field(name: str) -> bool:
    """Tell whether coinsgen knows a field of this name, even if it only keeps it or hides it."""
    normalized = normalize_field_name(name)
    return (
        normalized in field_kinds()
        or normalized in _OTHER_KNOWN_FIELDS
        or normalized in map(normalize_field_name, CSL_EXTRAS)
        or matches_any(normalized, PRIVATE_FIELDS)
    )


@lru_cache(maxsize=4096)
def is_housekeeping(name: str) -> bool:
    """Tell whether a field is one that a database or a program adds for its own use, such as DBLP's `biburl`."""
    return matches_any(normalize_field_name(name), _HOUSEKEEPING)


@lru_cache(maxsize=4096)
def may_become_link(name: str) -> bool:
    """Tell whether a URL in an extra field of this name is for visitors, and neither private nor housekeeping."""
    return not matches_any(normalize_field_name(name), (*PRIVATE_FIELDS, *_HOUSEKEEPING, *_NOT_FOR_VISITORS))


@lru_cache(maxsize=4096)
def is_worth_reporting(name: str) -> bool:
    """Tell whether a user may expect pages to show an extra field: it is unknown, or another field took its place."""
    if is_housekeeping(name):
        return False
    return normalize_field_name(name) in field_kinds() or not is_known_field(name)
