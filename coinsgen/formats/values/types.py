"""The many names for kinds of work, in CSL's terms."""

import re
from collections.abc import Container

from coinsgen.model.entry import TYPES

_NAMES = {
    "article-journal": "article journal journalarticle paper",
    "article-magazine": "magazine magazinearticle",
    "article-newspaper": "newspaper newspaperarticle news",
    "article": "preprint postedcontent eprint",
    "book": "mvbook mvcollection proceedings mvproceedings reference mvreference monograph anthology",
    "chapter": "inbook incollection bookinbook suppbook suppcollection booksection bookchapter bookpart anthos",
    "paper-conference": "inproceedings conference conferencepaper proceedingsarticle"
    " conferenceproceedings conferencearticle workshoppaper workshop inproceeding",
    "entry-encyclopedia": "inreference encyclopediaarticle",
    "entry-dictionary": "dictionaryentry",
    "thesis": "phdthesis mastersthesis masterthesis bachelorsthesis bachelorthesis dissertation doctoralthesis",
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
    "periodical": "suppperiodical",
    "document": "misc other generic archive original",
}
_SEPARATORS = re.compile(r"[\s_-]")
_TYPES = {
    **{_SEPARATORS.sub("", name): name for name in TYPES},
    **{name: entry_type for entry_type, names in _NAMES.items() for name in names.split()},
}
#: The degree that a type's name implies.
GENRES = {
    "phdthesis": "PhD thesis",
    **dict.fromkeys(("mastersthesis", "masterthesis", "mathesis"), "Master's thesis"),
    **dict.fromkeys(("bachelorsthesis", "bachelorthesis"), "Bachelor's thesis"),
    "candthesis": "Candidate thesis",
    "techreport": "Technical report",
    "resreport": "Research report",
}
#: What marks a venue's name as a meeting's: a word for one, or an acronym with nothing but a year.
CONFERENCE_NAME = re.compile(
    r"(?i:\b(?:proc|proceedings|conf|conference|workshop|symp|symposium|congress|meeting|forum)\b)"
    r"(?!\W*(?:of the )?(?:Nat|Roy|R\. Soc|IEEE$|Am))"
    r"|^(?!IEEE T|PLO|PNAS|JAMA|BM[JC]|ACM T|JMLR|TMLR)[A-Z]\w*[A-Z]{2}\W*\d*$"
)


def find_type(name: str) -> str:
    """The CSL type for a name from BibTeX, Zotero, Crossref or everyday use; empty if it is none of those."""
    return _TYPES.get(name) or _TYPES.get(_SEPARATORS.sub("", name.lower()), "")


def infer_type(fields: Container[str]) -> str:
    """The type that a record's field names suggest."""
    clues = (
        ("article-journal", ("journal", "journaltitle", "issn", "issue")),
        ("paper-conference", ("conference", "proceedings", "booktitle", "event", "event-title")),
        ("thesis", ("school", "degree")),
        ("book", ("isbn",)),
        ("article-journal", ("container-title", "venue", "publication", "published-in")),
        ("report", ("institution",)),
    )
    return next((entry_type for entry_type, names in clues if any(name in fields for name in names)), "document")
