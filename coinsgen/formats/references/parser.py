"""From a printed reference to an entry, with a measure of how sure that is."""

import re
from collections.abc import Sequence
from itertools import groupby

from msgspec import Struct, structs

from coinsgen.formats.date_text import read_date
from coinsgen.formats.draft import Draft
from coinsgen.formats.entry_types import MEETING
from coinsgen.formats.name_text import NameList, read_names
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.references.features import QUOTED
from coinsgen.formats.references.labelling import Stretch, label
from coinsgen.formats.references.tokens import Face, Run, Token, tokenize
from coinsgen.formats.references.words import SMALL_WORDS
from coinsgen.model import Date, Diagnostics, Entry, Name, Origin, RichText, identifiers
from coinsgen.model.dates import is_forthcoming
from coinsgen.model.diagnostics import quoted
from coinsgen.model.text import squeeze

#: Below this, a parse is more likely to mislead than to help.
SURE_ENOUGH = 0.6
MAX_LENGTH = 10_000

#: "[12]", "3.", "(4)", "J7." or a bullet, before a reference.
LIST_LABEL = re.compile(
    r"\s*(?:\[[\w+ .-]{1,14}\]|\(\d{1,4}\)|[A-Z]{0,2}\d{1,3}[a-z]?[.)](?!\d)|\d{1,3}(?= [A-Z][a-z.])|[•·▪◦■●*§–-])\s*"
)
YEAR = re.compile(r"(?<![\w./–-])(?:1[5-9]|20)\d\d(?![\d/]|\.\d|[–-]\d{3})")

_CO_AUTHORS = re.compile(r"[(\[](?:joint(?:ly| work)? )?with [^()\[\]]+[)\]][.,]?", re.IGNORECASE)
_MEDIUM = re.compile(r"(?<=[\w?)]) ?\[[A-Z][A-Za-z /]{0,25}\]\.")
_PAIRS = {"(": ")", "[": "]", '"': '"', "“": "”", "‘": "’", "'": "'", "«": "»", "„": "“"}
_LEAD_IN = re.compile(
    r"^(?:(?:to appear|accepted|published|appeared|presented) (?:in|at|to|by)|in:?)\s+", re.IGNORECASE
)
_EDITOR_WORDS = re.compile(r"\(?\b(?:edited by|editors?|eds?|hrsg|dir)\b\.?\)?|^by\b", re.IGNORECASE)
_ASIDE = re.compile(r"\([^()]*\)|(?<=[^\W\d])\d+(?:,\d+)*|\s*(?:\.\.\.|…)")
_ET_AL = re.compile(r"\bet\.? al\b.*")
_NUMBER = re.compile(r"[A-Za-z]?\d+(?:[–/-]\d+)?[A-Za-z]?|\b[IVXLC]+\b")
_PAGES = re.compile(r"[A-Za-z]{0,2}\d+(?:\s*[‐–—-]+\s*[A-Za-z]{0,2}\d+)?")
# What styles add after a title to say what the work is: "[Article]", "[J]", "(2nd ed.)".
_DESCRIPTOR = re.compile(r"(?<=\S) ?\[[^\[\]]{1,30}\]$|(?<=\S),? \((?:[\w. ]+ ed(?:ition|\.)?)\)$")
_MAY_IDENTIFY = re.compile(r"10\.\d{4}|[Xx][Ii][Vv]|PMID|pubmed|ISBN")
_ANY_YEAR = re.compile(r"(?<!\d)(?:1[5-9]|20)\d\d(?!\d)")
_THESIS = re.compile(r"thes[ie]s|dissertation|\bph\.? ?d\b|thèse|\bdiss\b", re.IGNORECASE)


class Parsed(Struct, frozen=True):
    entry: Entry
    sureness: float  # that the title and the first author are right


def parse_reference(runs: Sequence[Run], origin: Origin, addresses: Sequence[str] = ()) -> Parsed:
    """`addresses` are the reference's links, which may hold its identifiers."""
    whole = "".join(run.text for run in runs)
    text, tokens = tokenize(_without_preliminaries(runs, whole))
    draft = Draft("", "document", origin, Diagnostics())
    draft.values |= find_identifiers(whole, addresses)
    if not tokens or len(text) > MAX_LENGTH:
        return Parsed(draft.finish(), 0.0)
    best: dict[str, Stretch] = {}
    stretches = label(text, tokens)
    for stretch in stretches:
        best.setdefault(stretch.label, stretch)
    if "title" in best:
        title = best["title"] = _as_marked(best["title"], stretches, text, tokens)
        if (author := best.get("author")) and author.first < title.first <= author.last:
            best["author"] = structs.replace(author, last=title.first - 1, sureness=title.sureness)
    elif "volume" not in best and (lone := next((name for name in ("container", "journal") if name in best), "")):
        best["title"] = best.pop(lone)  # with nothing inside it, it is the work itself
    found = {name: _text_of(text, tokens, stretch) for name, stretch in best.items()}
    dates = [_text_of(text, tokens, stretch) for stretch in stretches if stretch.label == "date"]
    _fill(draft, found, " ".join(_text_of(text, tokens, s) for s in stretches if s.label == "volume"))
    draft.values["date"] = _date(dates, text.replace(found.get("title", ""), ""))
    entry = draft.finish(is_vague=True)
    sureness = best["title"].sureness if "title" in best else 0.0
    if "author" in best:
        sureness = min(sureness, best["author"].sureness + 0.2) * (1.0 if _are_names(entry.authors) else 0.5)
    if sum(stretch.label == "title" and stretch.last - stretch.first > 2 for stretch in stretches) > 1:
        sureness *= 0.8
    return Parsed(entry, sureness)


def _as_marked(title: Stretch, stretches: list[Stretch], text: str, tokens: list[Token]) -> Stretch:
    """The title, trimmed or widened to the quotation marks, link or bold type that it nearly coincides with."""
    inside = ([i for i, token in enumerate(tokens) if q.start() < token.start < q.end()] for q in QUOTED.finditer(text))
    marked = [(indexes[0], indexes[-1], True) for indexes in inside if indexes]
    for face, members in groupby(range(len(tokens)), lambda index: tokens[index].face & (Face.BOLD | Face.LINK)):
        indexes = list(members)
        if face and len(indexes) > 1 and "\n" not in text[tokens[indexes[0]].start : tokens[indexes[-1]].end]:
            marked.append((indexes[0], indexes[-1], False))
    taken = {
        i for s in stretches if s.label in {"author", "date"} and s.sureness > 0.8 for i in range(s.first, s.last + 1)
    }
    for first, last, is_quoted in marked:
        shared = min(last, title.last) - max(first, title.first) + 1
        runs_on = last < title.last and text[tokens[last].end : tokens[last + 1].start].strip("\"”’'» ") in {"", ":"}
        is_near = (
            first <= title.first and shared >= (last - first + 1) * 0.6 and (not runs_on or (shared > 5 and is_quoted))
        )
        if is_near and taken.isdisjoint(range(first, last + 1)):
            is_exact = (first, last) == (title.first, title.last)
            return Stretch("title", first, last, max(title.sureness, 0.9 if is_exact else 0.7))
    return title


def _without_preliminaries(runs: Sequence[Run], text: str) -> list[Run]:
    """Blank the list's label, "[Review]" after a title, and "(with A. Venn)", which would pass for the authors."""
    for found in (LIST_LABEL.match(text), _CO_AUTHORS.search(text), _MEDIUM.search(text)):
        if found:
            stop = "." * (found.re is _MEDIUM)
            text = text[: found.start()] + stop.ljust(len(found[0])) + text[found.end() :]
    kept, position = [], 0
    for run in runs:
        kept.append(Run(text[position : position + len(run.text)], run.face))
        position += len(run.text)
    return kept


def find_identifiers(text: str, addresses: Sequence[str]) -> dict[str, str]:
    """Those in the text come first. Where links name several DOIs, none of them is surely the work's own."""
    if not _MAY_IDENTIFY.search(" ".join([text, *addresses])):
        return {}
    linked_dois = {doi.lower(): doi for address in addresses if (doi := identifiers.find_linked_doi(address))}
    pmid = re.search(r"(?:PMID:?\s*|pubmed(?:\.ncbi\.nlm\.nih\.gov)?/)(\d{4,9})", " ".join([text, *addresses]))
    isbn = re.search(r"ISBN(?:-1[03])?:?\s*([\dXx -]{10,17})", text)
    found = {
        "doi": identifiers.find_doi(text) or (next(iter(linked_dois.values())) if len(linked_dois) == 1 else ""),
        "arxiv": next(filter(None, map(identifiers.find_arxiv, (text, *addresses))), ""),
        "pmid": pmid[1] if pmid else "",
        "isbn": next(iter(identifiers.find_isbns(isbn[1])), "") if isbn else "",
    }
    return {name: value for name, value in found.items() if value}


def _text_of(text: str, tokens: list[Token], stretch: Stretch) -> str:
    """The stretch's words, with the punctuation that clings to its ends."""
    start, end = tokens[stretch.first].start, tokens[stretch.last].end
    while start and text[start - 1] in "([\"“‘'«„¿¡$#" and (start < 2 or not text[start - 2].isalnum()):
        start -= 1
    following = tokens[stretch.last + 1].start if stretch.last + 1 < len(tokens) else len(text)
    clinging = re.match(r"[^\s(\[]*(?: ?[?!»])?", text[end:following])
    return squeeze(text[start : end + (clinging.end() if clinging else 0)])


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


def read_people(text: str) -> NameList:
    text = _ET_AL.sub("et al.", squeeze(_ASIDE.sub(" ", _EDITOR_WORDS.sub(" ", _LEAD_IN.sub("", text)))))
    text = re.sub(
        r" (?:et|und|y|e) (?!al\b)(?=[A-Z]\.| ?[A-Z]{2})|(?<=[A-Z]\.) (?:et|und|y|e) (?!al\b)| &(?=\w)", " and ", text
    )
    text = re.sub(r"(?<=[^\W\d_][a-zà-ž])\.+$|(?<=[A-Z][A-Z])\.$|\.(?=\.)", "", text.strip(" ,;:("))
    return read_names(text.replace(" ,", ","), is_prose=True)


def _are_names(names: Sequence[Name]) -> bool:
    words = [word for name in names if not name.literal for word in f"{name.given} {name.family}".split()]
    has_forenames = any(name.given or name.literal or not name.family.isascii() for name in names)
    return has_forenames and len(words) <= len(names) * 4 and not any(word in SMALL_WORDS for word in words)


def _date(stretches: list[str], rest: str) -> Date:
    for text in stretches:
        if year := _ANY_YEAR.search(text):
            date = read_date(trim(text)).date
            return structs.replace(date, text="") if date.year == int(year[0]) and not date.end else Date(int(year[0]))
    years = YEAR.findall(rest) or _ANY_YEAR.findall(rest)[:1]
    return Date(int(years[-1])) if years else Date(text="in press") if is_forthcoming(rest) else Date()


def _fill(draft: Draft, found: dict[str, str], volume: str) -> None:
    values = draft.values
    for name, target in (("author", "authors"), ("editor", "editors")):
        if name in found:
            is_edited = name == "author" and re.search(r"\((?i:eds?|hrsg)\b|\b(?:eds?\.|editors?\b)", found[name])
            draft.add_names("editors" if is_edited else target, read_people(found[name]))
    journal, container = (
        trim(_LEAD_IN.sub("", found.get(name, "")).partition(" [")[0]) for name in ("journal", "container")
    )
    if "." in journal and found["journal"].rstrip(",;: ").endswith(".") and len(journal.split()[-1]) < 7:
        journal += "."  # the last of several abbreviations
    pages = _PAGES.search(found.get("pages", ""))
    texts = {
        **dict(zip(("volume", "issue"), _NUMBER.findall(volume), strict=False)),
        "pages": pages[0] if pages else "",
        "publisher": trim(found.get("publisher", "")),
        "place": trim(found.get("location", "")),
        "genre": trim(found.get("genre", "")) if not (journal or container) else "",
        "collection_title": trim(found.get("series", "")),
    }
    values |= {name: text for name, text in texts.items() if text}
    values["title"] = RichText(trim(_DESCRIPTOR.sub("", trim(found.get("title", "")))))
    values["container_title"] = RichText(container or journal)
    draft.type = _type_of(journal, container, values)


def _type_of(journal: str, container: str, values: dict[str, object]) -> str:
    if journal or container:
        if MEETING.search(container or journal) and not (journal and ("volume" in values or journal[1].isupper())):
            return "paper-conference"
        return "chapter" if container else "article-journal"
    genre = str(values.get("genre", ""))
    if _THESIS.search(genre):
        return "thesis"
    if "report" in genre.lower():
        return "report"
    return "book" if "publisher" in values or "place" in values or "isbn" in values else "document"


def read_text_references(documents: Sequence[Document], options: ReadOptions, diagnostics: Diagnostics) -> list[Entry]:
    """One reference a line."""
    (document,) = documents
    entries = []
    for number, line in enumerate(document.text.split("\n"), 1):
        if not line.strip():
            continue
        parsed = parse_reference([Run(squeeze(line))], Origin(document.file, number))
        entry = parsed.entry
        if parsed.sureness < SURE_ENOUGH:
            message = f"{quoted(line)} is hard to take apart, so check its entry; the whole line is in its source-text"
            diagnostics.warn("doubtful-reference", message, entry.origin)
            entry = structs.replace(entry, extra=(*entry.extra, ("source-text", squeeze(line))))
        entries.append(entry)
    return entries
