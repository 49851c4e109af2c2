"""What a page's headings say of the references under them."""

import re

from coinsgen.formats.references.signs import YEAR

#: The level of a heading that is not one of <h1> to <h6>.
LINE_LEVEL = 7
#: A line that reads like a section's name, whatever element holds it.
SECTION = re.compile(
    r"(?i)(?:[\w&/-]+ ){0,4}?(?:publications|papers|articles|preprints|books|chapters|theses|talks|patents|reports"
    r"|references|bibliography|proceedings|conferences|journals|workshops|news|awards|teaching|service|grants|students"
    r"|publikationen|monogra(?:ph|f)ien|aufsätze|herausgeberschaften|vorträge)"
    r"(?: \(.*\)| and \w+| in \w+)?:?|(?:before |pre-)?(?:19|20)\d\d(?: ?(?:[–-]|and|&) ?\w*)?:?"
)
_OTHER = re.compile(
    r"(?i)\b(?:news|updates|teaching|courses|service|awards|honou?rs|grants|funding|students|alumni|members|people"
    r"|team|experience|education|employment|activities|committees?|contact|comments|sponsors|credits|staff"
    r"|organi[sz]ers|speakers|vorträge)\b"
)
_PUBLISHED = re.compile(
    r"(?i)publi[ck]a|papers|articles|preprints|references|bibliograph|books|journal|theses"
    r"|monogra|bücher|aufsätze|herausgeber|schriften|veröffentlich"
)
_SPOKEN = re.compile(r"(?i)conference|talks|presentations")


def names_a_section(heading: str) -> bool:
    return any(kind.search(heading) for kind in (_OTHER, _PUBLISHED, _SPOKEN))


class PageSection:
    """Where the reading of a page has got to."""

    def __init__(self, page_heading: str) -> None:
        self.page_heading = page_heading
        self.year = 0
        self.is_elsewhere = False  # among news, people, courses and the like
        self.lists_works = False
        self._year_level = 0
        self._elsewhere_level = LINE_LEVEL

    def enter(self, heading: str, level: int) -> None:
        years = YEAR.findall(heading)
        if len(years) == 1 and len(heading) < 12:
            self.year, self._year_level = int(years[0]), level
        elif years or level <= self._year_level:
            self.year = 0
        if years:
            return
        is_about_works = bool(_PUBLISHED.search(heading)) or "conference" in heading.lower()
        self.lists_works = bool(_PUBLISHED.search(heading)) and not re.search("(?i)talks|presentations", heading)
        if level > self._elsewhere_level and not is_about_works:
            return  # a person's name under "People"
        self.is_elsewhere = bool(_OTHER.search(heading)) and not is_about_works
        self._elsewhere_level = level if self.is_elsewhere and _OTHER.fullmatch(heading) else LINE_LEVEL
