"""Labelled references set again the way publication pages set them.

The labelled strings come from the back of papers: initials, authors first, plain text. Pages spell names
out, often lead with the title, break lines, and use bold, italics and links. This teaches the model those.
"""

import re
from random import Random

from labelled import OTHER, Reference, field

from coinsgen.formats.references.filling import trim
from coinsgen.formats.references.people import read_people
from coinsgen.formats.references.tokens import Face
from coinsgen.formats.references.words import SMALL_WORDS
from coinsgen.model import Name
from coinsgen.model.dates import MONTHS

Styled = list[tuple[str, str, int]]  # label, text, face

_SYLLABLES = (
    "an bo chen da fei guo hao jia jun kai li lin ming na qi ran shu ta wei xin ya yu zhi ko mi ra vi su".split()
)
_NAME_FORMS = (
    ["{given} {family}"] * 6
    + ["{initials} {family}"] * 2
    + ["{family}, {initials}"] * 2
    + ["{family} {bare}", "{family}, {given}"]
)
_ORDERS = ["atvd"] * 4 + ["adtv"] * 2 + ["tavd"] * 5 + ["tadv", "tvda", "tvd", "atd"]
_REMARKS = """(Oral)|(Spotlight)|(to appear)|In press|Accepted|Best Paper Award|(acceptance rate: 21%)|(poster)|
*Equal contribution|[Article]|(in Chinese)|PMID: 2345678|arXiv:2101.01234|doi:10.5555/12345|URL: https://example.org/a|
Impact factor 3.2|(invited paper)|Cited by 12|PDF|Code|Abstract""".replace("\n", "").split("|")
_EVENTS = ["Conference on", "Workshop on", "Symposium on", "Transactions on", "Journal of", "Advances in"]
_EVENT_PREFIXES = [
    "",
    "",
    "International",
    "IEEE",
    "ACM",
    "Annual",
    "European",
    "12th International",
    "IEEE International",
]


class Restyler:
    def __init__(self, references: list[Reference], random: Random) -> None:
        self._random = random
        self._references = [reference for reference in references if len(field(reference, "title").split()) > 2]
        names = [name for reference in references for name in read_people(field(reference, "author")).names]
        self._families = sorted(
            {name.surname for name in names if re.fullmatch(r"[^\W\d]{2,}(?:[ -]\w+)?", name.surname)}
        )
        self._givens = sorted(
            {word for name in names for word in name.given.split()[:1] if re.fullmatch(r"[A-Z][^\W\d]{2,}", word)}
        )
        self._places = sorted({place for reference in references if (place := trim(field(reference, "location")))})
        self._containers = sorted({title for reference in references if (title := trim(field(reference, "container")))})

    def _chance(self, probability: float) -> bool:
        return self._random.random() < probability

    def make(self) -> Styled:
        pick = self._random.choice
        source = pick(self._references)
        order = pick(_ORDERS)
        is_stacked = self._chance(0.55 if order[0] == "t" else 0.15)
        title_face = pick([0, 0, 0, Face.BOLD, Face.LINK, Face.LINK, Face.ITALIC, Face.BOLD | Face.LINK])
        is_quoted = self._chance(0.2)
        is_mixed = self._chance(0.3) and bool(title_face)
        stop = pick([", ", ". "] if title_face or is_quoted or is_stacked or self._chance(0.25) else [". "])
        parts = {
            "a": self._authors(),
            "t": [("title", self._title(source, is_quoted), title_face)],
            "v": self._venue(source),
            "d": [("date", self._date(order), 0)],
        }
        styled: Styled = []
        for index, name in enumerate(order):
            if index and name == "d":
                styled.append((OTHER, " " if parts["d"][0][1][0] == "(" else pick([", ", ", ", " ", ". "]), 0))
            elif index and is_stacked:
                styled.append((OTHER, pick(["\n", "\n", "\n", stop.strip() + "\n"]), 0))
            elif index:
                is_marked = (title_face or is_quoted) and "t" in order[index - 1 : index + 1]
                stop = pick([", ", ". "]) if is_mixed else stop
                styled.append((OTHER, pick([" ", ": "]) if is_marked and self._chance(0.2) else stop, 0))
            styled += parts[name]
        if self._chance(0.25):
            styled.append((OTHER, pick([". ", " ", "\n"]) + pick(_REMARKS), pick([0, 0, Face.BOLD, Face.LINK])))
        return [*styled, (OTHER, pick([".", ""]), 0)]

    def _title(self, source: Reference, is_quoted: bool) -> str:
        title = trim(field(source, "title"))
        if self._chance(0.4):
            title = " ".join(word if word in SMALL_WORDS else word[:1].upper() + word[1:] for word in title.split())
        if ":" not in title and self._chance(0.12):
            title = f"{self._acronym() if self._chance(0.5) else self._invented() + self._invented()}: {title}"
        return self._random.choice(['"{}"', "“{}”", '"{},"', "‘{}’"]).format(title) if is_quoted else title

    def _invented(self) -> str:
        return "".join(self._random.choices(_SYLLABLES, k=self._random.choice([1, 2, 2, 3]))).title()

    def _acronym(self) -> str:
        return "".join(self._random.choices("ACDEILMNPRSTV", k=self._random.randint(3, 6)))

    def _authors(self) -> Styled:
        pick = self._random.choice
        form, count = pick(_NAME_FORMS), pick([1, 1, 2, 2, 3, 3, 4, 4, 5, 6, 8, 12])
        separator = pick([" and ", "; ", ", "]) if form == "{family}, {given}" else pick([", "] * 9 + ["; "])
        last_separator = pick([separator, " and ", ", and ", ", & "])
        face, own_face = pick([0] * 8 + [Face.ITALIC]), pick([0, 0, Face.BOLD, Face.ITALIC, Face.LINK])
        styled: Styled = []
        for index in range(count):
            given = pick(self._givens) if self._chance(0.6) else self._invented()
            name = Name(given=f"{given} {pick('ABEJKLMRS')}{pick(['.', '.', ''])}" if self._chance(0.25) else given)
            family = pick(self._families) if self._chance(0.8) else self._invented()
            text = form.format(
                given=name.given, family=family, initials=name.initials, bare=re.sub(r"\W", "", name.initials)
            )
            if index:
                styled.append(("author", last_separator if index == count - 1 else separator, face))
            styled.append(("author", text + "*" * self._chance(0.04), own_face if self._chance(0.35) else face))
        return styled

    def _venue(self, source: Reference) -> Styled:
        pick, number = self._random.choice, self._random.randint
        face, journal = pick([0, 0, Face.ITALIC, Face.ITALIC, Face.ITALIC, Face.BOLD]), trim(field(source, "journal"))
        if journal and self._chance(0.6):
            styled = [("journal", journal, face)]
            if self._chance(0.65):
                volume = pick(["{}", "{}({})", "{} ({})", "vol. {}, no. {}"]).format(number(1, 300), number(1, 12))
                styled += [(OTHER, pick([", ", " "]), 0), ("volume", volume, pick([0, 0, face]))]
        else:
            label, title = self._event()
            styled = [(label, pick(["", "", "In "]) if label == "container" else "", 0), (label, title, face)]
            if label == "container" and self._chance(0.3):
                styled += [(OTHER, ", ", 0), ("location", pick(self._places), 0)]
        if self._chance(0.6 if styled[-1][0] == "volume" else 0.2):
            first = number(1, 3000)
            pages = pick(["{}-{}", "{}–{}", "pp. {}–{}", "pages {}-{}"]).format(first, first + number(1, 30))
            styled += [(OTHER, ":" if pages[0] != "p" and self._chance(0.4) else ", ", 0), ("pages", pages, 0)]
        return styled

    def _event(self) -> tuple[str, str]:
        pick = self._random.choice
        if self._chance(0.1):
            return "journal", pick(["arXiv", "bioRxiv", "CoRR", "arXiv preprint", "medRxiv"])
        if self._chance(0.15):
            return "container", self._acronym() + pick(["", "", f" {self._random.randint(1990, 2029)}", " '21"])
        if self._chance(0.3):
            return "container", pick(self._containers)
        words = [word.title() for word in re.findall(r"[A-Za-z]{5,}", field(pick(self._references), "title"))][-4:]
        topic = " ".join([*words[:2], *(["and", *words[2:]] if words[2:] and self._chance(0.5) else [])]) or "Computing"
        if self._chance(0.15):
            return "container", topic + pick(["", f" - {self._acronym()} {self._random.randint(1990, 2029)}"])
        kind = pick(_EVENTS)
        title = f"{pick(_EVENT_PREFIXES)} {kind} {topic}".strip() + (
            f" ({self._acronym()})" if self._chance(0.45) else ""
        )
        if kind.startswith(("Journal", "Transactions")):
            return "journal", title
        return "container", pick(["", "", "Proceedings of the ", "Proc. "]) + title

    def _date(self, order: str) -> str:
        year = self._random.randint(1980, 2029)
        if self._chance(0.7 if order[1] == "d" else 0.15):
            return f"({year})"
        return f"{self._random.choice(MONTHS)} {year}" if self._chance(0.25) else str(year)
