"""Telling the headings and totals of a list from its works, and keeping track of what the headings say."""

import re

from msgspec import Struct

from coinsgen.model.text import fold

# The words of headings are in English, German, French, Spanish, Portuguese, Italian and Dutch, without accents.
# Each type, and the words that name it.
_WORDS_FOR_TYPE = {
    "article": """articles journals artikel zeitschriftenartikel zeitschriftenaufsatze zeitschriftenbeitrage articulos
        artigos articoli artikelen journal revues revistas""",
    "book": "books monographs bucher monographien monografien livres ouvrages libros livros libri monografie boeken",
    "chapter": """chapters chapter sections buchkapitel buchbeitrage chapitres capitulos capitoli hoofdstukken
        boekhoofdstukken""",
    "conference": """conference conferences proceedings workshop workshops konferenzbeitrage tagungsbeitrage actes
        congres congresos congressos""",
    "thesis": "theses dissertations dissertationen abschlussarbeiten tesis teses tesi proefschriften",
    "report": "reports working berichte rapports informes relatorios rapporten",
    "preprint": "preprints",
    "patent": "patents patente brevets patentes brevetti",
    "talk": "talks presentations lectures posters keynotes vortrage",
    "dataset": "datasets",
    "software": "software",
}
_TYPE_FOR_WORD = {word: name for name, words in _WORDS_FOR_TYPE.items() for word in words.split()}
# Words that make a heading, but leave its type open.
_OPEN_WORDS = frozenset(
    """reviews abstracts editorials letters other others miscellaneous misc magazine newspaper popular media outreach
    volumes manuscripts rezensionen sonstiges sonstige sammelbande autres otros otras outros altro overige""".split()
)
# Words that make a heading, and agree with any type.
_GENERAL_WORDS = frozenset(
    """publications papers works outputs contributions items records entries publikationen veroffentlichungen aufsatze
    beitrage publicaciones publicacoes pubblicazioni publicaties""".split()
)
# Words that may stand beside those.
_FILLER_WORDS = frozenset(
    """and or in of the for to with from peer reviewed refereed non selected recent invited contributed international
    national original research scientific academic technical published edited authored full short oral book phd
    doctoral master masters s year number all earlier before older since article paper und mit
    begutachtete zeitschriften et de des dans d a avec comite lecture ouvrage livre y en e di su libro livro
    rivista n""".split()
)
_TOTAL_WORDS = frozenset(
    "total totals subtotal sum count summe gesamt insgesamt totale totaal итого всего 合计 合計".split()
)
_STATUSES = frozenset(
    {"in press", "forthcoming", "accepted", "submitted", "under review", "in review", "in preparation", "to appear"}
)
_HEADING_WORDS = _TYPE_FOR_WORD.keys() | _OPEN_WORDS | _GENERAL_WORDS
_KNOWN_WORDS = _HEADING_WORDS | _FILLER_WORDS | _TOTAL_WORDS | {"grand"}
# Words that make a year the end of a period: "Before 2010".
_PERIOD_WORDS = frozenset({"before", "earlier", "older", "since", "from", "to"})

_WORD_OR_NUMBER = re.compile(r"\d+|[^\W\d_]+")
_YEAR = re.compile(r"(?:19|20)\d\d")
# What numbers a heading: "2. ", "B) " or "IV. ".
_NUMBERING = re.compile(r"^(?:\d\d?|[A-Z]|[IVX]{1,4})[.)] ")
# A line that is set off as a heading, whatever its words: "--- Marsh project ---" or "Marsh project:".
_SET_OFF = re.compile(r"(?:--|==).*|.*:", re.DOTALL)
# A count or a sum, in any country's form: "1,204" or "12 %".
_AMOUNT = re.compile(r"[\d.,% ]+")
# No heading is longer, and most titles are, so they need not be looked at.
_MAX_LENGTH = 80


class Heading(Struct, frozen=True):
    """A row that is not a work."""

    text: str
    #: Whether it divides the list by time, and not by kind.
    is_period: bool = False
    #: What it plainly says of the works under it: a "year", a "status" or a "type".
    fields: dict[str, str] = {}


def read_heading(cells: list[str]) -> Heading | None:
    """Return the heading or total that the filled cells of a row make, or None if they may be a work."""
    texts = [cell for cell in dict.fromkeys(cells) if not _AMOUNT.fullmatch(cell)] or cells[:1]
    if len(texts) != 1 or len(texts[0]) > _MAX_LENGTH:
        return None
    (text,) = texts
    parts = _WORD_OR_NUMBER.findall(fold(_NUMBERING.sub("", text)))
    words = {part for part in parts if not part.isdecimal()}
    if words <= _KNOWN_WORDS and words & _TOTAL_WORDS:
        return Heading(text)
    amounts = set(cells) - {text}
    if amounts and (not words & _HEADING_WORDS or not words <= _KNOWN_WORDS or any(map(_YEAR.fullmatch, amounts))):
        return None  # only a plain heading may have a count beside it
    if " ".join(parts) in _STATUSES:
        return Heading(text, is_period=True, fields={"status": " ".join(parts)})
    years = [part for part in parts if _YEAR.fullmatch(part)]
    if not words <= _KNOWN_WORDS or not (years or words & _HEADING_WORDS):
        return Heading(text) if _SET_OFF.fullmatch(text) else None
    fields = {}
    is_span = any(f"{year}{dash}" in text for year in years for dash in "-–/")  # "2019/20"
    if len(years) == 1 and not is_span and not words & _PERIOD_WORDS:
        fields["year"] = years[0]
    if entry_type := _named_type(words):
        fields["type"] = entry_type
    return Heading(text, is_period=bool(years), fields=fields)


def _named_type(words: set[str]) -> str:
    """Return the one type that a heading's words name, or "" if they name none or several."""
    types = {_TYPE_FOR_WORD[word] for word in words if word in _TYPE_FOR_WORD}
    if words & _OPEN_WORDS:
        return ""
    if types == {"article", "conference"} and not words & {"and", "or", "journal", "journals"}:
        return "conference"  # "Conference articles"
    return types.pop() if len(types) == 1 else ""


class Outline:
    """The headings that the current row stands under.

    A heading is within another only if that was plain when it began: no work stood between the two.
    """

    def __init__(self) -> None:
        self._headings: list[Heading] = []
        self._follows_work = False

    def add(self, heading: Heading) -> None:
        """Start a section. That ends the last one of its kind, with any inside it."""
        kinds = [earlier.is_period for earlier in self._headings]
        if heading.is_period in kinds:
            del self._headings[kinds.index(heading.is_period) :]
        elif self._follows_work:
            self._headings.clear()
        self._headings.append(heading)
        self._follows_work = False

    def fields_for_work(self) -> dict[str, str]:
        """Return what the headings say of the next work."""
        self._follows_work = True
        return {name: value for heading in self._headings for name, value in heading.fields.items()}
