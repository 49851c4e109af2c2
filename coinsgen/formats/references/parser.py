"""From a printed reference to an entry, with a measure of how sure that is."""

import re
from collections.abc import Sequence

from msgspec import Struct, structs

from coinsgen.formats.date_text import read_date
from coinsgen.formats.draft import Draft
from coinsgen.formats.entry_types import MEETING
from coinsgen.formats.options import Document, ReadOptions
from coinsgen.formats.references.features import QUOTED
from coinsgen.formats.references.forms import VANCOUVER, Parts, read_form
from coinsgen.formats.references.labelling import Stretch, label
from coinsgen.formats.references.people import DITTO, LEAD_IN, are_names, read_people
from coinsgen.formats.references.tokens import Face, Run, Token, sliced, tokenize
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

_FORM_SURENESS = 0.9
# Takes the place of a dash while the reference is parsed, since the model expects a name there.
_STAND_IN = Name(family="Dittoson", given="A.")
_PLAIN_TITLE = "On the theory of tides"
_SET_OFF = Face.BOLD | Face.LINK
_CO_AUTHORS = re.compile(r"[(\[](?:joint(?:ly| work)? )?with [^()\[\]]+[)\]][.,]?", re.IGNORECASE)
_MEDIUM = re.compile(r"(?<=[\w?)]) ?\[[A-Z][A-Za-z /]{0,25}\]\.")
_PAIRS = {"(": ")", "[": "]", '"': '"', "“": "”", "‘": "’", "'": "'", "«": "»", "„": "“"}
_NUMBER = re.compile(r"[A-Za-z]?\d+(?:[–/-]\d+)?[A-Za-z]?|\b[IVXLC]+\b")
_PAGES = re.compile(r"[A-Za-z]{0,2}\d+(?:\s*[‐–—-]+\s*[A-Za-z]{0,2}\d+)?")
# What styles add after a title to say what the work is: "[Article]", "[J]", "(2nd ed.)".
_DESCRIPTOR = re.compile(r"(?<=\S) ?\[[^\[\]]{1,30}\]$|(?<=\S),? \((?:[\w. ]+ ed(?:ition|\.)?)\)$")
_MAY_IDENTIFY = re.compile(r"10\.\d{4}|[Xx][Ii][Vv]|PMID|pubmed|ISBN")
_ANY_YEAR = re.compile(r"(?<!\d)(?:1[5-9]|20)\d\d(?!\d)")
_WORKING_PAPER = re.compile(r"(?:working|discussion) paper$", re.IGNORECASE)
_THESIS = re.compile(r"thes[ie]s|dissertation|\bph\.? ?d\b|thèse|\bdiss\b", re.IGNORECASE)


class Parsed(Struct, frozen=True):
    entry: Entry
    sureness: float  # that the title and the first author are right
    is_by_rule: bool = False  # its style is one whose punctuation tells the parts


def parse_reference(
    runs: Sequence[Run], origin: Origin, addresses: Sequence[str] = (), previous: Sequence[Name] = ()
) -> Parsed:
    """`addresses` are the reference's links, which may hold its identifiers. A dash stands for `previous`."""
    whole = "".join(run.text for run in runs)
    draft = Draft("", "document", origin, Diagnostics())
    draft.values |= find_identifiers(whole, addresses)
    if len(whole) > MAX_LENGTH:
        return Parsed(draft.finish(), 0.0)
    if ditto := find_ditto(whole):
        is_stopped = whole.startswith(".", ditto.end())
        runs = _replaced(runs, 0, ditto.end() + is_stopped, _STAND_IN.inverted)
    elif numbering := LIST_LABEL.match(whole):
        runs = sliced(runs, numbering.end())
    text = "".join(run.text for run in runs).strip()
    form = read_form(text)
    found, sureness = (_completed(form), _FORM_SURENESS) if form else _labelled(runs)
    if not (form or found.keys() >= {"title", "author"}) and (headed := _under_its_title(runs, found.get("title", ""))):
        found, sureness = headed
    if not found:
        return Parsed(draft.finish(), 0.0)
    _fill(draft, found)
    draft.values["date"] = _date(found.get("date", ""), text.replace(found.get("title", ""), ""))
    if (
        "author" in found
        and not are_names(draft.values.get("authors", ()))
        and not (form and "editors" in draft.values)
    ):
        sureness *= 0.5
    for role in ("authors", "editors") if ditto else ():
        if (names := draft.values.get(role)) and _STAND_IN.family in names[0].inverted:
            draft.values[role] = (*previous, *names[1:]) if previous else ()
    draft.is_vague = True
    return Parsed(draft.finish(), sureness, is_by_rule=bool(form))


def find_ditto(text: str) -> re.Match[str] | None:
    text = text[:40]
    numbering = LIST_LABEL.match(text)
    return DITTO.match(text, len(text) - len(text.lstrip())) or (numbering and DITTO.match(text, numbering.end()))


def _completed(form: Parts) -> Parts:
    """What a rule left unread is labelled by the model, behind an opening that it cannot mistake."""
    if not (rest := form.get("rest")):
        return form
    found = _labelled([Run(f"A. Venn and M. Quill, “{_PLAIN_TITLE},” {squeeze(rest)}")])[0]
    if found.get("title", "").strip("“”, ") != _PLAIN_TITLE:
        return form
    return {name: text for name, text in found.items() if name != "author"} | form


def _under_its_title(runs: Sequence[Run], guess: str) -> tuple[Parts, float] | None:
    """A first line is the title if the authors follow it, and it is set off or is how the model's `guess` begins."""
    title, is_broken, rest = "".join(run.text for run in runs).partition("\n")
    is_set_off = all(run.face & _SET_OFF for run in sliced(runs, 0, len(title)) if run.text.strip())
    if not (is_broken and (is_set_off or guess.startswith(squeeze(title)))):
        return None
    found, sureness = _labelled([Run(_PLAIN_TITLE, Face.BOLD), *sliced(runs, len(title))])
    is_read = found.get("title") == _PLAIN_TITLE and "author" in found and squeeze(rest).startswith(found["author"])
    return (found | {"title": title}, min(sureness, 0.7)) if is_read else None


def _labelled(runs: Sequence[Run]) -> tuple[Parts, float]:
    """The parts as the model sees them, and how sure it is of the title and the authors."""
    whole = "".join(run.text for run in runs)
    placing = VANCOUVER.search(whole)
    if placing:
        runs = _replaced(runs, *placing.span(), f"{placing['year']};{placing['volume']}:{placing['pages']}")
    runs = _without_asides(runs)
    text, tokens = tokenize(runs)
    if not tokens:
        return {}, 0.0
    best: dict[str, Stretch] = {}
    stretches = label(text, tokens)
    for stretch in stretches:
        best.setdefault(stretch.label, stretch)
    doubt = 1.0
    if "title" in best:
        title = best["title"] = _as_marked(best["title"], stretches, text, tokens, runs)
        if (author := best.get("author")) and author.first < title.first <= author.last:
            best["author"] = structs.replace(author, last=title.first - 1, sureness=title.sureness)
    elif "volume" not in best and (lone := next((name for name in ("container", "journal") if name in best), "")):
        best["title"] = best.pop(lone)  # with nothing inside it, it is the work itself
        doubt = 1.0 if "publisher" in best or "location" in best else 0.5  # or the venue of a title that is elsewhere
    found = {name: _text_of(text, tokens, stretch) for name, stretch in best.items()}
    dates, volumes = ([_text_of(text, tokens, s) for s in stretches if s.label == name] for name in ("date", "volume"))
    found["date"] = next(filter(_ANY_YEAR.search, dates), "")
    found |= zip(("volume", "issue"), [*_NUMBER.findall(" ".join(volumes)), "", ""], strict=False)
    if placing:
        found |= {name: placing[name] or "" for name in ("date", "volume", "issue", "pages")}
    sureness = best["title"].sureness if "title" in best else 0.0
    if "author" in best:
        sureness = min(sureness, best["author"].sureness + 0.2)
    if sum(stretch.label == "title" and stretch.last - stretch.first > 2 for stretch in stretches) > 1:
        sureness *= 0.8
    return found, sureness * doubt


def _set_off(runs: Sequence[Run]) -> list[tuple[int, int]]:
    """Where each stretch of bold or linked text begins and ends. Punctuation parts two links; a space does not."""
    spans: list[tuple[int, int]] = []
    position = before = 0
    for run in runs:
        end, face = position + len(run.text), run.face & _SET_OFF
        if run.text.strip():
            if face:
                spans.append((spans.pop()[0] if face == before else position, end))
            before = face
        position = end
    return spans


def _as_marked(
    title: Stretch, stretches: list[Stretch], text: str, tokens: list[Token], runs: Sequence[Run]
) -> Stretch:
    """The title, trimmed or widened to the quotation marks, link or bold type that it nearly coincides with."""
    inside = ([i for i, token in enumerate(tokens) if q.start() < token.start < q.end()] for q in QUOTED.finditer(text))
    marked = [(indexes[0], indexes[-1], True) for indexes in inside if indexes]
    for start, end in _set_off(runs):
        indexes = [index for index, token in enumerate(tokens) if start <= token.start < end]
        if len(indexes) > 1 and "\n" not in text[tokens[indexes[0]].start : tokens[indexes[-1]].end]:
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


def _without_asides(runs: Sequence[Run]) -> Sequence[Run]:
    """Blank "[Review]" after a title, and "(with A. Venn)", which would pass for the authors."""
    text = "".join(run.text for run in runs)
    for found in filter(None, (_CO_AUTHORS.search(text), _MEDIUM.search(text))):
        runs = _replaced(runs, *found.span(), ("." * (found.re is _MEDIUM)).ljust(len(found[0])))
    return runs


def _replaced(runs: Sequence[Run], start: int, end: int, text: str) -> list[Run]:
    return [*sliced(runs, 0, start), Run(text), *sliced(runs, end)]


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


def _date(text: str, rest: str) -> Date:
    if year := _ANY_YEAR.search(text):
        date = read_date(trim(text)).date
        return structs.replace(date, text="") if date.year == int(year[0]) and not date.end else Date(int(year[0]))
    years = YEAR.findall(rest) or _ANY_YEAR.findall(rest)[:1]
    return Date(int(years[-1])) if years else Date(text="in press") if is_forthcoming(rest) else Date()


def _fill(draft: Draft, found: Parts) -> None:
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
    entries: list[Entry] = []
    for number, line in enumerate(document.text.split("\n"), 1):
        if not line.strip():
            continue
        previous = entries[-1].creators if entries else ()
        parsed = parse_reference([Run(squeeze(line))], Origin(document.file, number), previous=previous)
        entry = parsed.entry
        if parsed.sureness < SURE_ENOUGH:
            message = f"{quoted(line)} is hard to take apart, so check its entry; the whole line is in its source-text"
            diagnostics.warn("doubtful-reference", message, entry.origin)
            entry = structs.replace(entry, extra=(*entry.extra, ("source-text", squeeze(line))))
        entries.append(entry)
    return entries
