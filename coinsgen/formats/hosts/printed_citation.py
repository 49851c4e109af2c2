"""Completing a work from its printed citation, when its title and its venue are known already."""

import re
from html import unescape

from msgspec import structs
from rapidfuzz import fuzz

from coinsgen.formats.records.hand_kept import without_markup
from coinsgen.formats.references import Face, Run, parse_reference
from coinsgen.model import Diagnostics, Entry
from coinsgen.model.diagnostics import quoted

# How alike, out of 100, some words of the citation must be to the known title or venue.
_MIN_SIMILARITY = 85
# Numbers that are less sure than this are left out. Such authors get a warning, and not only a note.
_SURE = 0.8
_DETAILS = ("authors", "more_authors", "editors", "volume", "issue", "pages", "publisher", "place", "doi", "pmid")
_QUOTATION_MARKS = " \"'“”‘’"


def completed_from_citation(entry: Entry, citation: str, diagnostics: Diagnostics) -> Entry:
    """Return the entry with the authors and numbers that the citation surely gives, and say who the authors are."""
    text = without_markup(unescape(citation))
    parsed = parse_reference(_with_known_parts(text, entry), entry.origin)
    sure = parsed.sure_entry()
    if sure.volume == str(entry.issued.year):
        sure = structs.replace(sure, volume="")  # the citation gives its year twice
    doubtful = {name for name in ("volume", "issue", "pages") if parsed.probabilities.get(name, 0) < _SURE}
    completed = structs.replace(
        entry,
        extra=(*(field for field in entry.extra if field[0] != "source-text"), ("source-text", text)),
        **{name: getattr(sure, name) for name in _DETAILS if name not in doubtful and not getattr(entry, name)},
    )
    if not entry.authors and (parsed.entry.authors or not parsed.entry.title):
        _report_authors(completed, parsed.probabilities.get("authors", 0.0), diagnostics)
    return completed


def _with_known_parts(text: str, entry: Entry) -> list[Run]:
    """Return the citation with its title in quotation marks, and its title and venue marked for the parser."""
    before, title, after = _cut_around(entry.title.plain, text)
    if not title:
        return [Run(text)]
    between, venue, rest = _cut_around(entry.container_title.plain, after.lstrip(f".,{_QUOTATION_MARKS}"))
    opening = Run(f"{before.rstrip(_QUOTATION_MARKS)} “")
    return [opening, Run(title, hint="title"), Run(f".” {between}"), Run(venue, Face.ITALIC, "container"), Run(rest)]


def _cut_around(part: str, text: str) -> tuple[str, str, str]:
    """Return the text before, in and after the words that are most like `part`. If none are, all of it comes first."""
    part = part.rstrip(".")
    found = fuzz.partial_ratio_alignment(_lower(part), _lower(text), score_cutoff=_MIN_SIMILARITY)
    if not part or found is None or len(part) > len(text):
        return text, "", ""
    start = len(re.sub(r"\w+$", "", text[: found.dest_start + 1]))
    end = len(text) - len(re.sub(r"^\w+", "", text[found.dest_end - 1 :]))
    start, end = min(start, found.dest_start), max(end, found.dest_end)
    return text[:start], text[start:end], text[end:]


def _lower(text: str) -> str:
    """Return the text in lower case, with its length unchanged."""
    return "".join(character.lower()[0] for character in text)


def _report_authors(entry: Entry, probability: float, diagnostics: Diagnostics) -> None:
    advice = "give them as `authors` to be sure"
    if not entry.authors:
        message = f"the authors could not be told from the citation; {advice}"
    else:
        names = quoted("; ".join(name.inverted for name in entry.authors))
        message = f"the authors were taken from the citation, as {names}; {advice}"
    report = diagnostics.note if probability >= _SURE else diagnostics.warn
    report("parsed-citation", message, entry.origin, entry.key)
