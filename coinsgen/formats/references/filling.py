"""From a reference's parts, as printed, to the fields of an entry."""

import re

from msgspec import structs

from coinsgen.formats.draft import Draft
from coinsgen.formats.references.forms import Parts
from coinsgen.formats.references.people import LEAD_IN, read_people
from coinsgen.formats.references.signs import ANY_YEAR, YEAR
from coinsgen.formats.values.dates import read_date
from coinsgen.formats.values.types import CONFERENCE_NAME
from coinsgen.model import Date, RichText
from coinsgen.model.dates import is_forthcoming

_PAIRS = {"(": ")", "[": "]", '"': '"', "“": "”", "‘": "’", "'": "'", "«": "»", "„": "“"}
_PAGES = re.compile(r"[A-Za-z]{0,2}\d+(?:\s*[‐–—-]+\s*[A-Za-z]{0,2}\d+)?")
# What styles add after a title to say what the work is: "[Article]", "[J]", "(2nd ed.)".
_DESCRIPTOR = re.compile(r"(?<=\S) ?\[[^\[\]]{1,30}\]$|(?<=\S),? \((?:[\w. ]+ ed(?:ition|\.)?)\)$")
_WORKING_PAPER = re.compile(r"(?:working|discussion) paper$", re.IGNORECASE)
_THESIS = re.compile(r"thes[ie]s|dissertation|\bph\.? ?d\b|thèse|\bdiss\b", re.IGNORECASE)


def trim(text: str) -> str:
    """A field without the marks that set it off from its neighbours."""
    while text := text.strip(" ,;:.|/–—-"):
        first, last = text[0], text[-1]
        if _PAIRS.get(first) == last and (first in "'‘" or last not in text[1:-1]):
            text = text[1:-1]
        elif first in _PAIRS and _PAIRS[first] not in text[1:]:
            text = text[1:]
        elif (openers := [o for o, closer in _PAIRS.items() if closer == last]) and not any(
            o in text[:-1] for o in openers
        ):
            text = text[:-1]
        else:
            break
    return text


def date_of(text: str, rest: str) -> Date:
    if year := ANY_YEAR.search(text):
        date = read_date(trim(text)).date
        return structs.replace(date, text="") if date.year == int(year[0]) and not date.end else Date(int(year[0]))
    years = YEAR.findall(rest) or ANY_YEAR.findall(rest)[:1]
    return Date(int(years[-1])) if years else Date(text="in press") if is_forthcoming(rest) else Date()


def fill(draft: Draft, found: Parts) -> None:
    values = draft.values
    for name, target in (("author", "authors"), ("editor", "editors")):
        if name in found:
            is_edited = name == "author" and re.search(r"\((?i:eds?|hrsg|hgg?)\b|\b(?:eds?\.|editors?\b)", found[name])
            draft.add_names("editors" if is_edited else target, read_people(found[name]))
    journal, container = (
        trim(LEAD_IN.sub("", found.get(name, "")).partition(" [")[0]) for name in ("journal", "container")
    )
    if "." in journal and found["journal"].rstrip(",;: ").endswith(".") and len(journal.split()[-1]) < 7:
        journal += "."  # the last of several abbreviations
    if _WORKING_PAPER.search(journal) and not found.get("pages"):
        values["number"] = found.get("volume", "")
        found, journal = found | {"type": "report", "genre": journal, "volume": ""}, ""
    pages = _PAGES.search(found.get("pages", ""))
    texts = {
        "volume": found.get("volume", ""),
        "issue": found.get("issue", ""),
        "pages": pages[0] if pages else "",
        "publisher": trim(found.get("publisher", "")),
        "place": trim(found.get("location", "")),
        "genre": trim(found.get("genre", "")) if not (journal or container) else "",
        "collection_title": trim(found.get("series", "")),
    }
    values |= {name: text for name, text in texts.items() if text}
    values["title"] = RichText(trim(_DESCRIPTOR.sub("", trim(found.get("title", "")))))
    values["container_title"] = RichText(container or journal)
    draft.type = found.get("type") or _type_of(journal, container, values)


def _type_of(journal: str, container: str, values: dict[str, object]) -> str:
    if journal or container:
        if CONFERENCE_NAME.search(container or journal) and not (
            journal and ("volume" in values or journal[1].isupper())
        ):
            return "paper-conference"
        return "chapter" if container else "article-journal"
    genre = str(values.get("genre", ""))
    if _THESIS.search(genre):
        return "thesis"
    if "report" in genre.lower():
        return "report"
    return "book" if "publisher" in values or "place" in values or "isbn" in values else "document"
