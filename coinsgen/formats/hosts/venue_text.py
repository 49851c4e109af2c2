"""Splitting the free text in which a host site gives a work's venue, often with its volume, pages and DOI."""

import re

from coinsgen.formats.records.markdown import read_markdown
from coinsgen.formats.values.types import CONFERENCE_NAME
from coinsgen.formats.values.venues import split_venue
from coinsgen.model import Entry, Origin
from coinsgen.model.identifiers import find_doi

# "https://doi.org/10.5555/x" or "doi: 10.5555/x", with the punctuation before it.
_ADDRESS = re.compile(r"[,.;]? *(?:https?://|doi: ?)\S+", re.IGNORECASE)
# What importers put before a conference: "In the proceedings of ", or the "In " of "In KNOT 2024".
_LEAD = re.compile(r"^In (?:the proceedings of |(?=\(?[A-Z]\w*[A-Z]))")
# "Journal of Brine, (14), 2, pp. 10--19", "Journal of Brine 14(2): e1002" or "Journal of Brine, vol. 14, no. 2"
_JOURNAL_AND_NUMBERS = re.compile(
    r"""(?P<venue> [^\W\d]\D{1,150}? ) [,.]?\ +
        (?:vol(?:ume)?\.?\ ?)? \(? (?P<volume>\d{1,3}) \)?
        (?: (?: \ ?\( | ,\ (?:no\.|issue)\ ? | ,\ (?=\w+,) ) (?P<issue> \d[\w–-]{0,8} ) \)? | ,\ \w+\ issue )?
        (?: [,:]\ ? (?:pp?\.?\ ?)? (?P<pages> [A-Z]{0,3}\d[\d.]*? (?:\ ?[-–]+\ ?[A-Z]?\d+)? ) )?
        \.?""",
    re.VERBOSE | re.IGNORECASE,
)
# A sign that the text has more than a name: a number that is no year or ordinal, or an editor.
_DETAIL = re.compile(r"\b\d{1,3}\b|\b(?:edited|eds?\.|hrsg|pp\.)", re.IGNORECASE)
# "*The Book of Rope*, edited by …" or "Chapter 3, in 'The Book of Rope', …"
_MARKED_NAME = re.compile(
    r"""(?: ^[*_] | \b[Ii]n:?\ [*_'"“] ) (?P<name>[^*_"”]+?) [*_'"”] (?: [,.]\ \S | \ \d )""", re.VERBOSE
)
# The parser expects a whole reference, so the venue is set after these words.
_OPENING = "Smith, J. (2020). “A study of the effects of water.” "
_MIN_PROBABILITY = 0.8
# In characters: what stands before a detail, such as ", pp. ", and what else may be passed over, such as a date.
_LABEL_LENGTH = 7
_SLACK = 20
_PARSED_DETAILS = ("editors", "volume", "issue", "pages", "publisher", "place")


def read_venue(markdown: str) -> dict[str, str]:
    """Return the standard fields in a venue's text. If it is split, all of it is also kept as `source-text`."""
    plain, urls = read_markdown(markdown, keep_emphasis=False)
    fields = {"doi": next(filter(None, map(find_doi, (plain, *urls))), "")}
    if urls and not fields["doi"]:
        fields["url-venue"] = urls[0]
    name = _LEAD.sub("", _ADDRESS.sub("", plain).strip())
    parts = _split(name, markdown)
    if parts and parts["venue"] != name:
        fields["source-text"] = plain
    return {field: value for field, value in (fields | (parts or {"venue": name})).items() if value}


def _split(text: str, markdown: str) -> dict[str, str]:
    """Return the parts of a venue, or nothing if it is only a name or its parts are in doubt."""
    if parts := split_venue(text):
        del parts["year"]
        return {"venue": parts.pop("journal"), **parts}
    if CONFERENCE_NAME.search(text) and "pp" not in text:
        return {}  # its numbers are an edition and some days
    if match := _JOURNAL_AND_NUMBERS.fullmatch(text):
        return match.groupdict("")
    marked = _MARKED_NAME.search(markdown)
    if not (marked or _DETAIL.search(text)):
        return {}
    return _parse(text, marked["name"] if marked else "")


def _parse(text: str, known_name: str) -> dict[str, str]:
    """Return the parts that the reference parser is sure of."""
    from coinsgen.formats.references import Face, Run, parse_reference  # slow to import, and often not needed

    before, name, after = text.partition(known_name) if known_name else (text, "", "")
    parsed = parse_reference([Run(_OPENING + before), Run(name, Face.ITALIC, "container"), Run(after)], Origin())
    sure = {field for field, probability in parsed.probabilities.items() if probability >= _MIN_PROBABILITY}
    details = {field: _text_of(parsed.entry, field) for field in _PARSED_DETAILS if field in sure}
    if known_name:
        return {"venue": known_name, **details}
    venue = parsed.entry.container_title.plain
    # Most of a longer text must be accounted for, or else the true name may be in what was passed over.
    accounted = len(venue) + sum(map(len, details.values())) + _LABEL_LENGTH * len(details)
    if (
        "container_title" in sure
        and details.keys() & {"editors", "volume", "pages"}
        and accounted >= len(text) - _SLACK
    ):
        return {"venue": venue, **details}
    return {}


def _text_of(entry: Entry, field: str) -> str:
    if field == "editors":
        return " and ".join(name.inverted for name in entry.editors)
    return str(getattr(entry, field))
