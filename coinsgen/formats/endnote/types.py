"""EndNote's reference types."""

from coinsgen.formats.values.types import find_type

# Each type's number, its name in lower case, and the CSL type that it is read as.
_TYPES = (
    (2, "artwork", "graphic"),
    (3, "audiovisual material", "motion_picture"),
    (4, "bill", "bill"),
    (5, "book section", "chapter"),
    (6, "book", "book"),
    (7, "case", "legal_case"),
    (9, "computer program", "software"),
    (10, "conference proceedings", "paper-conference"),
    (12, "web page", "webpage"),
    (13, "generic", "document"),
    (14, "hearing", "hearing"),
    (17, "journal article", "article-journal"),
    (19, "magazine article", "article-magazine"),
    (20, "map", "map"),
    (21, "film or broadcast", "motion_picture"),
    (23, "newspaper article", "article-newspaper"),
    (24, "pamphlet", "pamphlet"),
    (25, "patent", "patent"),
    (26, "personal communication", "personal_communication"),
    (27, "report", "report"),
    (28, "edited book", "book"),
    (31, "statute", "legislation"),
    (32, "thesis", "thesis"),
    (34, "unpublished work", "manuscript"),
    (36, "manuscript", "manuscript"),
    (37, "figure", "figure"),
    (38, "chart or table", "figure"),
    (43, "electronic article", "article-journal"),
    (44, "electronic book", "book"),
    (45, "online database", "dataset"),
    (46, "government document", "report"),
    (47, "conference paper", "paper-conference"),
    (48, "online multimedia", "motion_picture"),
    (49, "classical work", "classic"),
    (50, "legal rule or regulation", "legislation"),
    (51, "ancient text", "classic"),
    (52, "dictionary", "entry-dictionary"),
    (53, "encyclopedia", "entry-encyclopedia"),
    (54, "grant", "document"),
    (55, "aggregated database", "dataset"),
    (56, "blog", "post-weblog"),
    (57, "serial", "book"),
    (58, "standard", "standard"),
    (59, "dataset", "dataset"),
    (60, "electronic book section", "chapter"),
    (61, "music", "song"),
)
#: The name of each type by its number. Other programs number them in their own ways, so a name counts for more.
TYPE_NAMES = {str(number): name for number, name, _ in _TYPES}
_CSL_TYPES = {name: csl_type for _, name, csl_type in _TYPES} | {
    "electronic source": "webpage",
    "serial publication": "book",
    "journal": "article-journal",
}


def csl_type(name: str) -> str:
    """Return the CSL type for the name of a reference type. An unknown name stays, so that it is reported."""
    return _CSL_TYPES.get(name.lower()) or find_type(name) or name
