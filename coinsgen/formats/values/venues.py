"""Splitting a string that holds a journal's name together with its volume, pages and date, or a stray "In"."""

import re

from coinsgen.formats.values.types import CONFERENCE_NAME
from coinsgen.model import RichText

# "Journal of Brine, ": a name without digits, of bounded length so that long text fails quickly.
_JOURNAL = r"(?P<journal>[^\W\d]\D{1,150}?),? "
# "14", "vol. 14" or "14(2)"
_VOLUME = r"(?:[Vv]ol\.? ?)?(?P<volume>\d{1,4})(?: ?\((?P<issue>[\w–-]{1,9})\))?"
# "1183", "e12", "041101(R)" or "S12-S19"
_PAGES = r"(?P<pages>[A-Za-z]{0,3}\d[\w.]*?(?:\(R\))?(?: ?[-–]+ ?[A-Za-z]?\d+)?)"
_YEAR = r"(?P<year>(?:1[6-9]|20)\d\d)"
# "Journal of Brine 14(2), 1183 (2018)"
_YEAR_AT_END = re.compile(rf"{_JOURNAL}{_VOLUME}(?:[,:] ?(?:pp?\. ?)?{_PAGES})?(?:,? \(|, ){_YEAR}\)?\.?")
# "J. Brine 14 (2018) 1183"
_YEAR_BEFORE_PAGES = re.compile(rf"{_JOURNAL}(?P<volume>\d{{1,4}}) \({_YEAR}\),? {_PAGES}\.?")
# What follows the journal in "J Brine. 2018 May 28;14(2):1183-9. doi: ..."
_NLM_NUMBERS = re.compile(
    r"""\.[ ]
    (?P<date> \d{4}
        (?: [ ][A-Z][a-z]{2,5} (?:[ ]\d\d?)?   # May 28
            (?: -\w+ (?:[ ]\d\d?)? )?          # -Jun 3
        )?
    )
    (?: ; (?P<volume>[^():.]*) (?: \( (?P<issue>[^()]*) \) )? )?
    (?: : (?P<pages>\S+? (?:,[ ]\S+?)* ) )?
    (?: \.(?:[ ]|$) | $ )""",
    re.VERBOSE,
)
_EMPHASIS_TAG = re.compile(r"</?(?:b|strong|i|em)>")
# "In ", "In: " or "in the ", as copied from a printed reference.
_LEADING_IN = re.compile(r"[Ii]n(?:(?P<colon> ?: ?)| )(?:the )?(?=\S)")
# The second word of a title or remark that does begin with "In": "In Vitro Biology", "In Honor of…", "In press".
_WORD_AFTER_OWN_IN = re.compile(
    r"""(?: vitro | vivo | situ | silico | search | defen[cs]e | hono(?:u?r|rem) | memor(?:y|iam) | praise | pursuit
    | press | prep\w* | print | progress | review | revision | submission | practice | and )\b""",
    re.VERBOSE | re.IGNORECASE,
)
# Words that show the title of a collection: "The Oxford Handbook of Brine" or "Advances in Knots".
_COLLECTION_TITLE = re.compile(r"\b(?:handbook|encyclopa?edia|companion|advances|lecture notes)\b", re.IGNORECASE)


def without_leading_in(title: RichText, entry_type: str) -> RichText:
    """Return the title of a book or proceedings without the "In" that a style adds. "In Cold Water" keeps its own."""
    match = _LEADING_IN.match(title.plain)
    if not match:
        return title
    first, *others = title.nodes
    rest = title.plain[match.end() :]
    names_a_venue = entry_type == "paper-conference" or CONFERENCE_NAME.search(rest) or _COLLECTION_TITLE.search(rest)
    is_stray = match["colon"] or (names_a_venue and not _WORD_AFTER_OWN_IN.match(rest))
    if is_stray and isinstance(first, str) and first.startswith(match[0]):
        return RichText.of((first[match.end() :], *others))
    return title


def split_venue(text: str) -> dict[str, str]:
    """Split "Journal of Brine 14(2), 1183 (2018)" into `journal`, `volume`, `issue`, `pages` and `year`.

    Parts that are missing are left out. The result is empty unless the whole text has one of the usual forms.
    """
    plain = " ".join(_EMPHASIS_TAG.sub("", text).split())
    match = _YEAR_AT_END.fullmatch(plain) or _YEAR_BEFORE_PAGES.fullmatch(plain)
    if match is None:
        return {}
    parts = {name: value for name, value in match.groupdict().items() if value}
    if _volume_is_part_of_name(plain, parts):
        return {}
    return parts


def _volume_is_part_of_name(venue: str, parts: dict[str, str]) -> bool:
    """Return whether the supposed volume belongs to the name, as in "Knot Seminar 12, 2020" or "KNOT 2020, 1-9"."""
    volume = parts["volume"]
    if volume in parts["year"] and CONFERENCE_NAME.search(parts["journal"]):
        return True
    if "pages" in parts or "issue" in parts:
        return False
    looks_like_year = len(volume) == 4
    has_year_in_brackets = venue.endswith(")")
    return looks_like_year or not has_year_in_brackets


def split_nlm_citation(text: str) -> dict[str, str]:
    """Return the `date`, `volume`, `issue` and `pages` that a citation in PubMed's style gives, if any."""
    match = _NLM_NUMBERS.search(text)
    if match is None:
        return {}
    return {name: value.strip() for name, value in match.groupdict().items() if value}
