"""What a line of a page seems to hold, judged quickly and by its shape alone."""

import re

from coinsgen.formats.references.people import DITTO
from coinsgen.formats.references.signs import LIST_LABEL, YEAR
from coinsgen.formats.references.words import LINK_WORDS, MONTH_WORDS, SMALL_WORDS, VENUE_WORDS

_UPPER = "A-ZÀ-ÞĀ-ſА-Я"
_INITIALS = rf"(?>(?:[{_UPPER}](?:\.-? ?|-| |(?=[{_UPPER}]?[{_UPPER}]?\b))){{1,4}})"
_NAME_WORD = rf"[{_UPPER}][^\W\d_]++(?>(?:['’-][^\W\d_]++)*)|[{_UPPER}]['’][^\W\d_]++"
_PARTICLE = r"(?:(?:van|von|der|den|de|del|della|di|da|du|dos|la|le|el|ten|ter) )*"
_SURNAME = rf"{_PARTICLE}(?:{_NAME_WORD})(?: (?:{_NAME_WORD}))??"
_ABBREVIATED = rf"{_INITIALS} ?{_SURNAME}|{_SURNAME}[*†‡]*,? {_INITIALS}(?![^\W\d_])"
_SPELT_OUT = rf"(?:{_NAME_WORD}) (?:(?:{_NAME_WORD}) |[{_UPPER}]\.? |\(\w+\) ){{0,2}}{_PARTICLE}(?:{_NAME_WORD})"
_NAME = re.compile(rf"(?:(?P<abbreviated>{_ABBREVIATED})|{_SPELT_OUT})[*†‡#+^\d]* ?(?=$|[,;.:(&\"“]| ?and\b| ?et al)")
_SEPARATOR = re.compile(r"\.?(?: ?\([^()]{1,20}\))?(?:[,;] ?(?:and |& )?| ?and | ?& )")
_INVERTED = re.compile(rf"(?:{_SURNAME}), (?:{_NAME_WORD})(?: [{_UPPER}]\.?)?(?=[.;:]| ?/| and |, and | \(|$)")
_BY = re.compile(r"(?i:(?:authors?:|by|\(?(?:joint )?(?:work )?with) )")
_WORD = re.compile(r"[^\W\d_]+")
_BIBTEX = re.compile(r"@\w+\s*\{[^,{}]{0,100},\s*\w+\s*=")
_CHINESE_STYLE = re.compile(r"[\[［][JMCDRN](?:/OL)?[\]］] ?(?:[.．]|//)|：《[^《》]+》")
_ABSTRACT = re.compile(r"(?i:abstract|summary|keywords|tl;?dr)\b ?[:.—–-]")
_SENTENCE_END = re.compile(r"[a-z]{3}[.!?] [A-Z][a-z]* [a-z]+ [a-z]+")
_NUMBERS = re.compile(r"\d+ ?\(\d+\)|\d[:,] ?\d+ ?[–-] ?\d|\bpp?\. ?\d|\bdoi\b|\barxiv\b", re.IGNORECASE)
_ALSO_NAMES = frozenset("a an ann april august jan jun june le may to".split())
_NOT_IN_NAMES = (VENUE_WORDS | SMALL_WORDS | MONTH_WORDS) - _ALSO_NAMES
_PROSE_WORDS = frozenset("we our is are was were this that these which it be has have can".split())
_FUNCTIONAL = LINK_WORDS | SMALL_WORDS


class Role:
    """Bits of an int. An IntFlag would cost more than the judging does."""

    NONE = 0  # a label, a row of links, or too little to tell
    NAMES = 1
    TITLE = 2
    VENUE = 4
    PROSE = 8
    BIBTEX = 16


WHOLE = Role.NAMES | Role.TITLE | Role.VENUE


def roles_of(text: str) -> int:
    if "@" in text and _BIBTEX.search(text):
        return Role.BIBTEX
    text = text[label.end() :] if not DITTO.match(text) and (label := LIST_LABEL.match(text)) else text
    if _CHINESE_STYLE.search(text) and re.search(r"(?:19|20)\d\d", text):
        return WHOLE
    names_end = ditto.end() if (ditto := DITTO.match(text)) else _names_end(text, 0)
    rest = text[names_end:]
    words = _WORD.findall(rest.lower())
    if not names_end and _is_prose(text, words):
        return Role.PROSE
    roles = Role.NAMES if names_end else Role.NONE
    if is_only_links(words) and not YEAR.search(rest):
        return roles
    venue_at = _venue_start(rest)
    title = rest[:venue_at]
    is_long = names_end and len(words) > 12
    if (
        is_long
        or len(_WORD.findall(title)) >= (2 if names_end else 3)
        or (not title.isascii() and " " not in title and len(title) > 6)
    ):
        roles |= Role.TITLE
        if not names_end and any(_names_end(rest, stop.end()) for stop in re.finditer(r"[.,?!\"”] ", title[:400])):
            roles |= Role.NAMES
    return roles | (Role.VENUE if venue_at < len(rest) else Role.NONE)


def is_only_links(words: list[str]) -> bool:
    return _FUNCTIONAL.issuperset(words)


def _is_prose(text: str, words: list[str]) -> bool:
    if _ABSTRACT.match(text):
        return True
    verbs = sum(word in _PROSE_WORDS for word in words) if len(words) > 25 else 0
    return verbs >= 4 or (verbs >= 2 and len(_SENTENCE_END.findall(text)) + (not YEAR.search(text)) >= 2)


def _names_end(text: str, start: int) -> int:
    """Where a list of names that begins at `start` ends; 0 if none does, or only what may as well be a title."""
    position = end = by.end() if (by := _BY.match(text, start)) else start
    count, is_sure = 0, bool(by)
    while (name := _NAME.match(text, position)) and _NOT_IN_NAMES.isdisjoint(_long_words(name[0])):
        count, end = count + 1, name.end()
        is_sure |= bool(name["abbreviated"])
        if not (separator := _SEPARATOR.match(text, end)):
            break
        position = separator.end()
    if not count:
        inverted = _INVERTED.match(text, start)
        return inverted.end() if inverted and not start and _NOT_IN_NAMES.isdisjoint(_long_words(inverted[0])) else 0
    if count == 1 and not is_sure and text.startswith(":", end) and len(text[start:end].split()) > 2:
        return 0  # a title in capitals, before its subtitle
    # One name spelt out counts only if something follows it on the line.
    return end if count > 1 or (not start and (is_sure or len(_WORD.findall(text, end)) > 3)) else 0


def _long_words(text: str) -> list[str]:
    return [word.lower() for word in _WORD.findall(text) if not word.isupper() or len(word) > 2]


def _venue_start(text: str) -> int:
    """Where the last part of a line begins, if that tells of a venue or a date; else the line's length."""
    starts = [0, *(stop.end() for stop in re.finditer(r"(?<=\w\w\w|..[)\]])[.?!,][\"”]? |[\"”],? ", text))]
    first_word = _WORD.search(text)
    if first_word and first_word[0] == "In" and YEAR.search(text):
        return 0
    for start, end in zip(starts, [*starts[1:], len(text)], strict=True):
        part = text[start:end]
        words = _WORD.findall(part.lower())
        if not words and not start:
            continue  # a year straight after the authors
        is_named = not VENUE_WORDS.isdisjoint(words) and (start or end < len(text) or _is_venue_alone(part, words))
        if is_named or _NUMBERS.search(part) or (YEAR.search(part) and (len(words) < 5 or start)):
            # A short name before a bare number or date is the venue's.
            earlier = [s for s in starts if s < start][-1:]
            is_bare = not set(words) - MONTH_WORDS - {"pp", "p", "vol", "pages", "volume"}
            return earlier[0] if is_bare and earlier and (earlier[0] or len(text[:start].split()) < 6) else start
    return max(len(text) - 1, 0) if YEAR.search(text[:12]) else len(text)


def _is_venue_alone(text: str, words: list[str]) -> bool:
    """A title may speak of science or a review too. A venue says so early, or has a date."""
    return bool(YEAR.search(text)) or any(
        word in VENUE_WORDS - {"review", "science", "advances", "nature"} for word in words[:3]
    )
