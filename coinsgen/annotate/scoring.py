"""Judging how well a reference agrees with one entry of a bibliography."""

import re
from functools import lru_cache
from string import digits

from msgspec import Struct

from coinsgen.annotate.printed import MIN_SIMILARITY, FoundTitle, Printed, own_identifiers, words_of
from coinsgen.formats.references.cues import SMALL_WORDS
from coinsgen.model import Entry
from coinsgen.model.pages import page_bounds

#: Below this, a reference is left alone.
MIN_CONFIDENCE = 0.65

# What a page may leave off a title: a remark in brackets, or the subtitle.
_OPTIONAL_ENDINGS = (re.compile(r" [(\[][^()\[\]]*[)\]]$"), re.compile(r"(?:[:?] | [-–—] ).*"))
_SHORTENED_TITLE_DOUBT = 0.25
_PREPRINT_WORDS = frozenset({"arxiv", "biorxiv", "medrxiv", "preprint", "corr"})
_VENUE_FILLERS = SMALL_WORDS | {"and", "proceedings", "proc", "conference", "international", "journal", "annual"}
_VENUE_FILLERS |= {"ieee", "acm"}
_ACRONYM = re.compile(r"\b[A-Z]\w*[A-Z]\b")
# A title of fewer words may be any text's, and one of more words is hardly there by chance.
_SHORT_TITLE_WORDS = 3
_LONG_TITLE_WORDS = 6
# How much each fact counts when several entries have the title. Those below zero speak against an entry.
_RANK_WEIGHTS = {
    "DOI": 8.0,
    "PMID": 8.0,
    "ISBN": 2.0,
    "arXiv id": 2.0,
    "authors": 2.0,
    "first author": 0.5,
    "the page's author": 0.5,
    "no author to name": 0.0,
    "year": 1.0,
    "venue": 2.0,
    "volume": 1.0,
    "pages": 1.0,
    "other DOI": -4.0,
    "other year": -1.0,
    "other version": -2.0,
}
_NO_TITLE = FoundTitle(0.0, 0, 0, doubt=1.0)


class Match(Struct, frozen=True):
    """An entry that a reference may be."""

    entry: Entry
    confidence: float
    agreements: tuple[str, ...]  # such as "title" and "first author"
    rank: float  # of several entries that match, the highest is taken
    objection: str = ""  # the chief thing that speaks against it
    is_exact: bool = False  # its identifier is there, or its title letter for letter and set off on both sides


def score(entry: Entry, title: list[str], printed: Printed) -> Match | None:
    """Return how well a reference agrees with an entry whose title has these words, or None if it is another work."""
    found = _find_title(entry, title, printed)
    facts = _facts(entry, printed, printed.words[: found.start] + printed.words[found.end :])
    confidence = _confidence(set(facts), found, len(title))
    if not confidence:
        return None
    if len(title) < _SHORT_TITLE_WORDS and _stands_alone_with_its_authors(entry, found, printed):
        confidence = max(confidence, min(confidence + 0.15, 0.85))

    agreements = [fact for fact in facts if _RANK_WEIGHTS[fact] >= 0]
    # Of two titles that are both there, the longer is the reference's own.
    title_rank = found.similarity / 10 - found.doubt * 4 + (found.end - found.start) / 20
    return Match(
        entry,
        confidence,
        ("title", *agreements) if found.similarity else tuple(agreements),
        rank=title_rank + sum(_RANK_WEIGHTS[fact] for fact in facts),
        objection=_objection(facts, found) if confidence < MIN_CONFIDENCE else "",
        is_exact=(found.similarity == 100 and not found.doubt) or "DOI" in facts or "PMID" in facts,
    )


@lru_cache(maxsize=16384)
def last_word(name: str) -> str:
    """Return the word by which a surname is looked for: "tarn" for "van Tarn"."""
    return "".join(words_of(name)[-1:])


def _find_title(entry: Entry, title: list[str], printed: Printed) -> FoundTitle:
    """Return where the title stands in the reference, whole or without its ending."""
    found = printed.find_title(title) if title else _NO_TITLE
    if found.similarity >= MIN_SIMILARITY:
        return found._replace(doubt=printed.doubt_about(title, found))
    for ending in _OPTIONAL_ENDINGS:
        shorter = words_of(ending.sub("", entry.title.plain))
        if _SHORT_TITLE_WORDS <= len(shorter) < len(title):
            found = printed.find_title(shorter)
            if found.similarity >= MIN_SIMILARITY:
                return found._replace(doubt=_SHORTENED_TITLE_DOUBT + printed.doubt_about(title, found))
    return _NO_TITLE


def _stands_alone_with_its_authors(entry: Entry, found: FoundTitle, printed: Printed) -> bool:
    is_a_line = found.similarity == 100 and printed.is_a_line(found.start, found.end)
    named = [last_word(name.surname) in printed.words for name in entry.creators[:3]]
    return is_a_line and bool(named) and all(named)


def _facts(entry: Entry, printed: Printed, rest: list[str]) -> list[str]:
    """Return what speaks for the entry or against it, among the reference's words other than its title."""
    words, years = set(rest), printed.years_in(rest)
    words.update(word.lstrip(digits) for word in rest[:1] if not word.isdecimal())  # a label may touch the first name
    same_identifiers = [kind for kind, value in printed.identifiers if (kind, value) in own_identifiers(entry)]
    has_a_doi = any(kind == "DOI" and "arxiv" not in value for kind, value in printed.identifiers)
    are_named = [last_word(name.family or name.literal) in words for name in entry.creators[:20]]
    has_venue = _names_venue(entry, words)
    is_other_version = _PREPRINT_WORDS.isdisjoint(words) == (entry.type == "article")
    facts = {
        "authors": any(are_named),
        "first author": any(are_named[:1]),
        "the page's author": not any(are_named) and _is_by_page_owner(entry, printed.page_heading),
        "no author to name": not entry.creators,
        "year": entry.issued.year in years,
        "venue": has_venue,
        "volume": entry.volume.lower() in words,
        "pages": page_bounds(entry.pages)[0].lower() in words,
        "other DOI": entry.doi and has_a_doi and "DOI" not in same_identifiers,
        "other year": years and entry.issued.year and entry.issued.year not in years,
        "other version": is_other_version and not has_venue and (entry.container_title or entry.arxiv),
    }
    return same_identifiers + [name for name, holds in facts.items() if holds]


def _is_by_page_owner(entry: Entry, page_heading: str) -> bool:
    """Tell whether the page's heading names an author of the work. People leave their own name out of their lists."""
    words = words_of(page_heading)
    return any(last_word(name.family) in words for name in entry.creators)


def _names_venue(entry: Entry, words: set[str]) -> bool:
    """Tell whether the reference has most of the venue's name, abbreviated or not, or its initials."""
    name = entry.container_title.plain or entry.event_title or entry.publisher or ("arxiv" if entry.arxiv else "")
    spellings, acronyms = _venue_forms(name, entry.abbr)
    found = sum(not words.isdisjoint(forms) for forms in spellings)
    return bool(spellings) and (found >= min(len(spellings) * 0.6, 4) or not words.isdisjoint(acronyms))


@lru_cache(maxsize=4096)
def _venue_forms(name: str, badge: str) -> tuple[list[set[str]], set[str]]:
    """Return the abbreviations of each telling word in a venue's name, and the acronyms of the whole."""
    words = [word for word in words_of(name) if word not in _VENUE_FILLERS and not word[0].isdigit()]
    spellings = [{word, *(word[:length] for length in range(3, min(len(word), 9)))} for word in words]
    acronyms = {*map(str.lower, _ACRONYM.findall(f"{name} {badge}")), "".join(word[0] for word in words)}
    return spellings, {acronym for acronym in acronyms - _VENUE_FILLERS if len(acronym) > 2}


def _confidence(facts: set[str], title: FoundTitle, title_length: int) -> float:
    """Return how sure it is that the reference is the entry, or 0 if it surely is not."""
    if "DOI" in facts or "PMID" in facts:
        return 0.99 if title.similarity or "authors" in facts else 0.5
    if not title.similarity:
        # Some fields cite without titles.
        is_located = facts >= {"year", "volume", "pages", "venue"} or "arXiv id" in facts
        return 0.85 if is_located and "first author" in facts and "other DOI" not in facts else 0.0
    if title.doubt >= 1:
        return 0.0

    # A reference that has no reason to name an author must agree in something else.
    needs_no_author = facts & {"the page's author", "no author to name"} and facts & {"year", "venue"}
    details = facts & {"year", "venue", "volume", "pages", "arXiv id", "ISBN"}
    gains = {
        "the title alone": 0.5,
        "an author": 0.25 if "authors" in facts or needs_no_author else 0.0,
        "up to three details": 0.1 * min(len(details), 3),
        "a long title": 0.05 if title_length >= _LONG_TITLE_WORDS else 0.0,
    }
    losses = {
        "a short title": 0.15 if title_length < _SHORT_TITLE_WORDS else 0.0,
        "a title that runs on": 0.6 * title.doubt,
        "another spelling": (100 - title.similarity) / 60,
        "another DOI": 0.3 if "other DOI" in facts else 0.0,
        # In the same venue, another year is only that of the online edition.
        "another year": 0.25 if "other year" in facts and "venue" not in facts else 0.0,
        "another version": 0.1 if "other version" in facts else 0.0,
    }
    return max(min(sum(gains.values()) - sum(losses.values()), 0.98), 0.01)


def _objection(facts: list[str], title: FoundTitle) -> str:
    objections = {
        "only the identifier agrees": not title.similarity,
        "the title is longer or shorter here": title.doubt,
        "the DOI differs": "other DOI" in facts,
        "the year and the venue differ": "other year" in facts and "venue" not in facts,
        "one is a preprint and the other is not": "other version" in facts,
        "none of its authors is named": "authors" not in facts and "no author to name" not in facts,
        "the title is spelt otherwise": title.similarity < 100,
    }
    return next((text for text, holds in objections.items() if holds), "too little besides the title agrees")
