"""From the labelled words of a reference to the values of an entry."""

import re
from itertools import pairwise

from msgspec import structs

from coinsgen.formats.references.crf import Stretch
from coinsgen.formats.references.fields import Labelling
from coinsgen.formats.references.signs import ANY_YEAR
from coinsgen.formats.values.dates import read_date
from coinsgen.formats.values.types import CONFERENCE_NAME
from coinsgen.model import Date
from coinsgen.model.dates import is_forthcoming
from coinsgen.model.text import collapse_whitespace

_CLOSERS = dict(zip("([（“‘«„《「『\"'", ")]）”’»“》」』\"'", strict=True))
# What belongs to the last word of a field, although it is no letter: "Why?", "C++" or "C#".
_WORD_ENDING = re.compile(r"(?: ?[?!？！]+|[+#%*]+)?")
# Enough for the year in "(SOK 2020)", which the model may take for the date.
_MAX_DISTANCE_TO_CLOSER = 7
_PAGE_COUNT_WORDS = {"p", "pp", "pages", "s", "seiten", "с"}
_PAGES = re.compile(r"(?:[A-Za-z]{0,2}\d+|\b[ivxlc]+\b)(?:\s*[‐‑–—~-]+\s*(?:[A-Za-z]{0,2}\d+|[ivxlc]+\b))?")
# The longest word that is taken for an abbreviation, at the end of a journal's name that has others.
_MAX_ABBREVIATION = 6
# The letter by which GB/T 7714 tells the type of a work: "[J]".
_TYPE_MARK = re.compile(r"[\[［]([MCDRN])(?:/OL)?[\]］] ?(?:[.．]|//)")
_MARKED_TYPES = {"C": "paper-conference", "D": "thesis", "R": "report", "N": "article-newspaper"}
_REPORT = re.compile(r"(?i)\b(?:report|rep\b|rapport|bericht|informe|(?:working|discussion|white) paper)")


def text_in(labelling: Labelling, stretch: Stretch) -> str:
    """Return a stretch as it is printed, with the brackets and quotation marks that its words open or close."""
    text, tokens = labelling.text, labelling.tokens_in(stretch)
    start, end = tokens[0].start, tokens[-1].end
    end += len(found[0]) if (found := _WORD_ENDING.match(text, end)) else 0
    for _ in range(2):  # one pair may be inside another
        if start and (text[start - 1] in "¿¡#$" or _closes_what_opened(text[start - 1], text[start:end])):
            start -= 1
        if closer := _awaited_closer(text[start:end]):
            end = max(end, text.find(closer, end, end + _MAX_DISTANCE_TO_CLOSER) + 1)
    words = collapse_whitespace(text[start:end])
    is_abbreviated = "." in words and len(tokens[-1].word.folded) <= _MAX_ABBREVIATION and words[-1].isalpha()
    keeps_stop = is_abbreviated and (stretch.label == "journal" or tokens[-1].word.shape == "A")
    return f"{words}." if keeps_stop and text.startswith(".", end) else words


def _closes_what_opened(mark: str, words: str) -> bool:
    """Tell whether some words hold the closer of the mark before them, as in "(Re)thinking"."""
    closer = _CLOSERS.get(mark)
    if closer is None or mark in "'‘":  # a single quotation mark cannot be told from an apostrophe
        return False
    return words.count(closer) % 2 == 1 if closer == mark else words.count(closer) > words.count(mark)


def _awaited_closer(words: str) -> str:
    """Return the mark that closes the last bracket or quotation that is still open, or ""."""
    awaited = [""]
    for before, mark in pairwise(f" {words}"):
        if mark == awaited[-1]:
            awaited.pop()
        elif mark in _CLOSERS and (mark != "'" or before == " "):
            awaited.append(_CLOSERS[mark])
    return awaited[-1]


def number_in(labelling: Labelling, stretch: Stretch) -> str:
    """Return a volume, an issue or some pages, without the word that announces them."""
    tokens = labelling.tokens_in(stretch)
    numbers = [token for token in tokens if token.word.is_number or token.word.shape in {"AXI", "a9"}]
    if stretch.label == "pages":
        if numbers == tokens[:1] and tokens[-1].word.folded in _PAGE_COUNT_WORDS:
            return ""  # "420 pp." is the length of a book
        pages = _PAGES.search(labelling.text, (numbers or tokens)[0].start, tokens[-1].end)
        return pages[0] if pages else ""
    if not numbers:
        return ""
    last = numbers[-1] if stretch.label == "issue" else numbers[0]
    return labelling.text[numbers[0].start : last.end]


def find_date(labelling: Labelling) -> tuple[Date, float]:
    """Return the date of publication, and the probability that it is."""
    dates = [stretch for stretch in labelling.stretches if stretch.label == "date"]
    dated = [(stretch, year) for stretch in dates if (year := ANY_YEAR.search(text_in(labelling, stretch)))]
    if dated:
        stretch, year = dated[0]
        date = read_date(year.string).date
        date = structs.replace(date, text="", end=None) if date.year == int(year[0]) else Date(int(year[0]))
        # The model may doubt where the date ends, but a reference with one year leaves no doubt about that.
        return date, 1.0 if _years(labelling, labelling.stretches) == {date.year} else stretch.probability
    if any(is_forthcoming(text_in(labelling, s)) for s in labelling.stretches if s.label in {"date", "in", "other"}):
        return Date(text="in press"), 1.0
    # A conference's name may hold the only year. After "retrieved", a year is not the work's.
    is_accessed = any(token.word.cue == "access" for token in labelling.tokens)
    ignored = {"title", "other"} if is_accessed else {"title"}
    years = _years(labelling, [stretch for stretch in labelling.stretches if stretch.label not in ignored])
    return (Date(years.pop()), 0.9) if len(years) == 1 else (Date(), 0.0)


def _years(labelling: Labelling, stretches: list[Stretch]) -> set[int]:
    tokens = (token for stretch in stretches for token in labelling.tokens_in(stretch))
    return {int(labelling.text[token.start : token.start + 4]) for token in tokens if token.word.shape == "year"}


def type_of(labelling: Labelling, values: dict[str, object]) -> str:
    """Return the type of work that has these values."""
    mark = _TYPE_MARK.search(labelling.text)
    if mark and mark[1] in _MARKED_TYPES:
        return _MARKED_TYPES[mark[1]]
    if values.get("container_title"):
        return _type_by_container(labelling, values)
    genre = labelling.best("genre")
    if _REPORT.search(str(values.get("genre", ""))):
        return "report"
    if genre and any(token.word.cue == "thesis" for token in labelling.tokens_in(genre)):
        return "thesis"
    return "book" if mark or values.keys() & {"publisher", "place", "isbn", "editors"} else "document"


def _type_by_container(labelling: Labelling, values: dict[str, object]) -> str:
    name, container = str(values["container_title"]), labelling.best("journal", "container")
    assert container
    is_journal = container.label == "journal"
    if is_journal and "volume" in values:
        return "article-journal"
    names_event = not name.isascii() and any(token.word.cue == "event" for token in labelling.tokens_in(container))
    if CONFERENCE_NAME.search(name) or (names_event and not is_journal):
        return "paper-conference"
    if is_journal:
        return "article-journal"
    if values.keys() & {"editors", "publisher", "place"} or (labelling.best("in") and "pages" in values):
        return "chapter"
    if values.keys() & {"volume", "pages"}:
        return "article-journal"
    if "doi" not in values and any(
        token.word.shape == "url" or token.word.cue == "access" for token in labelling.tokens
    ):
        return "webpage"
    if isinstance(date := values.get("date"), Date) and date.day:
        return "article-newspaper"
    return "paper-conference" if labelling.best("in") else "article-journal"
