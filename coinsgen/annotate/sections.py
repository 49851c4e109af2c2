"""What a page's headings say of the text under them."""

from enum import IntEnum
from typing import NamedTuple

from coinsgen.annotate.lines import Line
from coinsgen.formats.references import Face
from coinsgen.formats.references.signs import ANY_YEAR
from coinsgen.model.text import comparable


class Topic(IntEnum):
    """What a heading announces, from the least likely to hold references to the most."""

    OTHER = 0  # such as news, people or grants
    TALKS = 1
    UNKNOWN = 2
    WORKS = 3


# How the words of a heading begin. The first topic that has one of its words is taken.
_STEMS = {
    Topic.WORKS: """publi papers article preprint referen bibliogr books chapters journal theses monogra proceedings
    reading cited sources notes endnotes footnotes literat bucher aufsatze herausgeber schriften veroffentlich quellen
    ouvrages livres chapitres libros livros artigos articulos articoli capitulos pubblica
    публикац литератур статьи труды 論文 论文 著書 著作 文献 文獻 参考 參考 業績 논문""",
    Topic.TALKS: """talks presentation seminars lectures colloqui posters vortrag interventions communications charlas
    palestras ponencias доклады 講演 発表 报告""",
    Topic.OTHER: """news updates blog posts events teaching courses service awards honor honour grants funding projects
    students alumni members people team staff experience education employment positions activities committee contact
    comments sponsors credits organi speakers program schedule software releases changelog aktuelles lehre preise
    mitarbeit lebenslauf actualites enseignement noticias premios новости 受賞 研究費 助成 新闻 获奖 项目""",
}
_STEMS_BY_TOPIC = {topic: tuple(stems.split()) for topic, stems in _STEMS.items()}
_MAX_HEADING_WORDS = 8
# The level of a heading that is not one of <h1> to <h6>.
_LINE_LEVEL = 7


class PageSection(NamedTuple):
    """Where on a page something stands."""

    page_heading: str = ""
    topic: Topic = Topic.UNKNOWN
    topic_level: int = _LINE_LEVEL  # of the heading that gave the topic
    year: int = 0  # from a heading such as "2020"
    year_level: int = 0
    number: int = 0  # how many headings are above it

    def after_heading(self, line: Line) -> "PageSection":
        """Return the section that a heading starts. One that says little leaves what a higher one said."""
        level = int(line.heading_tag[1]) if line.heading_tag[1:].isdecimal() else _LINE_LEVEL
        section = self._replace(number=self.number + 1)
        years = ANY_YEAR.findall(line.text)
        if len(years) == 1 and line.profile.length <= 3:
            section = section._replace(year=int(years[0]), year_level=level)
        elif years or level <= self.year_level:
            section = section._replace(year=0)
        topic = topic_of(line.text)
        if topic is not Topic.UNKNOWN or (level <= self.topic_level and not years):
            section = section._replace(topic=topic, topic_level=level)
        return section


def topic_of(heading: str) -> Topic:
    """Return what the words of a heading announce."""
    text = comparable(heading)
    words = text.split()
    for topic, stems in _STEMS_BY_TOPIC.items():
        if any(word.startswith(stems) for word in words):
            return topic
        if not text.isascii() and any(stem in text for stem in stems if len(stem) == 2):  # these have no spaces
            return topic
    return Topic.UNKNOWN


def looks_like_heading(line: Line) -> bool:
    """Tell whether a line would be a section's heading if it stood alone. A link in a menu would not."""
    profile = line.profile
    if not 0 < profile.length <= _MAX_HEADING_WORDS or (profile.whole_face & Face.LINK and not line.heading_tag):
        return False
    if line.heading_tag or profile.is_bare_year:
        return True
    is_set_off = profile.whole_face & Face.BOLD or line.text.isupper() or line.text.endswith(":")
    is_short_and_bare = profile.length <= 3 and not profile.numbers and not profile.ends_with_stop
    return bool(is_set_off or is_short_and_bare) and topic_of(line.text) is not Topic.UNKNOWN
