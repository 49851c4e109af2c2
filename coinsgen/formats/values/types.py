"""Translating the many names for types of work into the types of CSL."""

import re
from collections.abc import Container

from coinsgen.model.entry import TYPES

# Each CSL type, and its other names in lower case and without separators.
_ALIASES = {
    "article-journal": "article journal journalarticle paper suppperiodical",
    "article-magazine": "magazine magazinearticle",
    "article-newspaper": "newspaper newspaperarticle news",
    "article": "preprint postedcontent eprint",
    "book": "mvbook mvcollection proceedings mvproceedings reference mvreference monograph anthology"
    " commentary editedbook",
    "chapter": "inbook incollection bookinbook suppbook suppcollection booksection bookchapter bookpart anthos",
    "paper-conference": "inproceedings conference conferencepaper proceedingsarticle"
    " conferenceproceedings conferencearticle workshoppaper workshop inproceeding",
    "entry-encyclopedia": "inreference encyclopediaarticle",
    "entry-dictionary": "dictionaryentry",
    "thesis": "phdthesis mastersthesis masterthesis bachelorsthesis bachelorthesis dissertation doctoralthesis"
    " diplomathesis habilitation",
    "report": "whitepaper techreport technicalreport manual workingpaper",
    "manuscript": "unpublished",
    "pamphlet": "booklet",
    "webpage": "online electronic www website web",
    "post-weblog": "blog blogpost",
    "post": "forumpost thread",
    "event": "exhibition",
    "software": "computerprogram code softwareversion softwaremodule codefragment repository",
    "dataset": "data",
    "speech": "talk presentation poster slides lecture keynote",
    "motion_picture": "movie film video videorecording scene",
    "song": "audio music audiorecording",
    "graphic": "artwork image",
    "personal_communication": "letter email",
    "legal_case": "jurisdiction case",
    "legislation": "statute legal",
    "review-book": "bookreview",
    "document": "misc other generic archive original",
}
_SEPARATORS = re.compile(r"[\s_-]")
#: The genre that the name of a type implies.
GENRES = {
    "phdthesis": "PhD thesis",
    **dict.fromkeys(("mastersthesis", "masterthesis", "mathesis"), "Master's thesis"),
    **dict.fromkeys(("bachelorsthesis", "bachelorthesis"), "Bachelor's thesis"),
    "diplomathesis": "Diploma thesis",
    "habilitation": "Habilitation thesis",
    "candthesis": "Candidate thesis",
    "techreport": "Technical report",
    "resreport": "Research report",
    **dict.fromkeys(("patenteu", "patentus", "patentuk", "patentde", "patentfr"), "Patent"),
    **dict.fromkeys(("patreq", "patreqeu", "patrequs", "patrequk", "patreqde", "patreqfr"), "Patent application"),
}
#: Matches in the name of a venue that is a conference: "Proc. of the Knot Workshop" or "KNOT 2020".
CONFERENCE_NAME = re.compile(
    r"""# A word for a meeting...
      (?i:\b(?:proc|proceedings|conf|conference|workshop|symp|symposium|congress|meeting|forum)\b)
      # ...except in journals such as "Proceedings of the National Academy of Sciences".
      (?!\W*(?:of[ ]the[ ])?(?:Nat|Roy|R\.[ ]Soc|IEEE$|Am))
    | # Or an acronym with at most a year after it, except those of well-known journals.
      ^(?!IEEE[ ]T|PLO|PNAS|JAMA|BM[JC]|ACM[ ]T|JMLR|TMLR)
      [A-Z]\w*[A-Z]{2}\W*\d*$""",
    re.VERBOSE,
)
# Types, and the fields that suggest them. The first row that applies wins.
_TYPICAL_FIELDS = (
    ("article-journal", ("journal", "journaltitle", "issn", "issue")),
    ("paper-conference", ("conference", "proceedings", "booktitle", "event", "event-title")),
    ("thesis", ("school", "degree")),
    ("book", ("isbn",)),
    ("article-journal", ("container-title", "venue", "publication", "published-in")),
    ("report", ("institution",)),
)


def _types_by_name() -> dict[str, str]:
    types = {_SEPARATORS.sub("", csl_type): csl_type for csl_type in TYPES}
    # An alias wins over a CSL type of the same name: most people mean a journal article by "article".
    for csl_type, aliases in _ALIASES.items():
        types |= dict.fromkeys(aliases.split(), csl_type)
    return types


_TYPES_BY_NAME = _types_by_name()


def find_type(name: str) -> str:
    """Return the CSL type for a name from BibTeX, Zotero, Crossref or everyday use, or "" if the name is unknown."""
    return _TYPES_BY_NAME.get(_SEPARATORS.sub("", name.lower()), "")


def infer_type(fields: Container[str]) -> str:
    """Return the CSL type that the names of a record's fields suggest, such as "thesis" if it has a `school`."""
    for csl_type, typical_fields in _TYPICAL_FIELDS:
        if any(name in fields for name in typical_fields):
            return csl_type
    return "document"
