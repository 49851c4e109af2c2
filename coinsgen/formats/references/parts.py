"""A reference's parts by the model's labels, put right where quotation marks or type faces know better."""

import re
from collections.abc import Sequence

from msgspec import structs

from coinsgen.formats.references.features import QUOTED
from coinsgen.formats.references.forms import VANCOUVER, Parts
from coinsgen.formats.references.labelling import Stretch, label
from coinsgen.formats.references.signs import ANY_YEAR
from coinsgen.formats.references.tokens import Face, Run, Token, replaced, text_of, tokenize
from coinsgen.model.text import collapse_whitespace

SET_OFF = Face.BOLD | Face.LINK
_CO_AUTHORS = re.compile(r"[(\[](?:joint(?:ly| work)? )?with [^()\[\]]+[)\]][.,]?", re.IGNORECASE)
_MEDIUM = re.compile(r"(?<=[\w?)]) ?\[[A-Z][A-Za-z /]{0,25}\]\.")
_NUMBER = re.compile(r"[A-Za-z]?\d+(?:[–/-]\d+)?[A-Za-z]?|\b[IVXLC]+\b")


def labelled_parts(runs: Sequence[Run]) -> tuple[Parts, float]:
    """The parts as the model sees them, and how sure it is of the title and the authors."""
    whole = text_of(runs)
    placing = VANCOUVER.search(whole)
    if placing:
        runs = replaced(runs, *placing.span(), f"{placing['year']};{placing['volume']}:{placing['pages']}")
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
    found = {name: _words_of(text, tokens, stretch) for name, stretch in best.items()}
    dates, volumes = ([_words_of(text, tokens, s) for s in stretches if s.label == name] for name in ("date", "volume"))
    found["date"] = next(filter(ANY_YEAR.search, dates), "")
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
        end, face = position + len(run.text), run.face & SET_OFF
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
    text = text_of(runs)
    for found in filter(None, (_CO_AUTHORS.search(text), _MEDIUM.search(text))):
        runs = replaced(runs, *found.span(), ("." if found.re is _MEDIUM else "").ljust(len(found[0])))
    return runs


def _words_of(text: str, tokens: list[Token], stretch: Stretch) -> str:
    """The stretch's words, with the punctuation that clings to its ends."""
    start, end = tokens[stretch.first].start, tokens[stretch.last].end
    while start and text[start - 1] in "([\"“‘'«„¿¡$#" and (start < 2 or not text[start - 2].isalnum()):
        start -= 1
    following = tokens[stretch.last + 1].start if stretch.last + 1 < len(tokens) else len(text)
    clinging = re.match(r"[^\s(\[]*(?: ?[?!»])?", text[end:following])
    return collapse_whitespace(text[start : end + (clinging.end() if clinging else 0)])
