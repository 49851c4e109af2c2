"""Reading what qualifies a date: "ca. 1723", "1988–", "19XX" and "344 BCE", in EDTF or as people type them.

EDTF is the extension of ISO 8601 that biblatex and pandoc use.
"""

import re

from coinsgen.model import Date

_APPROXIMATION = re.compile(
    r"""\b (?: c\. | ca\.? | circa | approx\.? | about | around | um | vers | hacia ) [ ]? (?=\d|[^\W\d]+[ ]\d)
    | ^[~∼≈][ ]?                             # ~1723
    | (?<=[\dX]) [~?%]{1,2} (?=$|[/\]–-])    # EDTF's 1723~, 1723? and 1723%
    | (?<=\d) [ ]? \(\?\)                    # 1723 (?)""",
    re.VERBOSE | re.IGNORECASE,
)
_OPEN_END = re.compile(
    r"""(?: /(?:\.\.|open)                                           # EDTF's 1988/..
    | (?<=\d{4}) [ ]? [-–—]                                          # 1988–
    | [ ]? (?:[-–—]+|to) [ ]? (?:present|now|today|date|ongoing)     # 1988 to present
    )$""",
    re.VERBOSE | re.IGNORECASE,
)
# "../1997" or "/1997"
_OPEN_START = re.compile(r"(?:\.\.|unknown|open)?/(?=-?\d{4})")
# "1988/" or "1988-05~/"
_EDTF_WITHOUT_END = re.compile(r"-?\d{4}(?:-\d\d){0,2}[~?%]?/")
# EDTF's "19XX" and "199X", its earlier "199u", a catalogue's "19--" and "199-?", or "1990s".
# "20XX" and "202X" are left out, since people write them for a work that is not out yet.
_CENTURY_OR_DECADE = re.compile(r"(?P<century>1\d)(?:[Xxu?-]{2}|–)\??|(?P<decade>1\d\d|20[01])(?:[Xxu?-]\??|0['’]?s)")
# The end of "1999-XX" or "1999-05-XX".
_UNSPECIFIED_PARTS = re.compile(r"(?<=\d)(?:-(?:XX|xx|uu)){1,2}$")
# "344 BCE", "384–322 B.C.", "344 v. Chr.", "344 av. J.-C." or "344 a.C."
_BEFORE_COMMON_ERA = re.compile(
    r"""(?P<start>[1-9]\d{0,3}) (?: [ ]?[-–/][ ]? (?P<end>[1-9]\d{0,3}) )? [ ]?
    (?: B\.?[ ]?C\.?(?:[ ]?E\.?)? | v\.[ ]?Chr\.? | av\.[ ]?J\.?-?C\.? | a\.[ ]?C\.? )""",
    re.VERBOSE | re.IGNORECASE,
)
# "AD 79", "79 CE" or "79 n. Chr."
_COMMON_ERA = re.compile(r"A\.?D\.? ?(\d{1,4})|(\d{1,4}) ?(?:C\.?E\.?|A\.?D\.?|n\. ?Chr\.?)")
# "-344". With four digits it would be ISO 8601, which counts a year zero.
_SHORT_NEGATIVE_YEAR = re.compile(r"-[1-9]\d{0,2}")


def without_approximation(text: str) -> str:
    """Return a date without the words or signs that make it approximate or uncertain: "1723" for "ca. 1723"."""
    return _APPROXIMATION.sub("", text)


def without_open_end(text: str) -> str:
    """Return the start of a range that has not ended: "1988" for "1988–". Any other text stays as it is."""
    return _OPEN_END.sub("", text)


def without_open_start(text: str) -> str:
    """Return the end of a range that has no start: "1997" for "../1997". Any other text stays as it is."""
    match = _OPEN_START.match(text)
    return text[match.end() :] if match else text


def without_unspecified_parts(text: str) -> str:
    """Return a date without a month or day that EDTF leaves unspecified: "1999" for "1999-XX"."""
    return _UNSPECIFIED_PARTS.sub("", text)


def with_explicit_open_end(text: str) -> str:
    """Return "1988/.." for EDTF's "1988/". Only some formats mean that: in RIS a final slash says nothing."""
    return f"{text}.." if _EDTF_WITHOUT_END.fullmatch(text) else text


def read_period(text: str) -> Date | None:
    """Read a century or a decade, such as "19XX", as the range of its years. Return None for any other text."""
    match = _CENTURY_OR_DECADE.fullmatch(text.strip("[]"))
    if not match:
        return None
    digits = match["century"] or match["decade"]
    return Date(int(digits.ljust(4, "0")), end=Date(int(digits.ljust(4, "9"))))


def read_year_with_era(text: str) -> Date | None:
    """Read a year or a range of years that names its era, such as "344 BCE". Return None for any other text."""
    if _SHORT_NEGATIVE_YEAR.fullmatch(text):
        return Date(int(text))
    if match := _BEFORE_COMMON_ERA.fullmatch(text):
        end = Date(-int(match["end"])) if match["end"] else None
        return Date(-int(match["start"]), end=end)
    if match := _COMMON_ERA.fullmatch(text):
        return Date(int(match[1] or match[2]))
    return None
