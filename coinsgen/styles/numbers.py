"""The numbers of volumes, issues and editions, and their labels."""

import re

from coinsgen.styles.terms import Terms
from coinsgen.styles.typography import curl_quotes

#: Matches digits with any letters around them: "2", "2b", "S12".
_NUMBER = r"[^\W\d_]*\d+[^\W\d_]*"
#: Matches one or more such numbers: "2b", "2-4", "1, 3 & 5".
_NUMBER_LIST = re.compile(rf"{_NUMBER}(?:(?:\s*[,&–-]\s*|\s+){_NUMBER})*")
#: Matches one Arabic or Roman numeral: "12", "3.1", "xii".
_NUMERAL = re.compile(r"\d[\w:./]*|\b(?:[ivxlc]+|[IVXLC]+)\b")
_WHOLE_NUMBER = re.compile(r"\b[0-9]+\b")
#: Matches the zeros in "03-04", but not in "A03" or "03b".
_LEADING_ZEROS = re.compile(r"(?<![^\s,-])0+(?=[0-9]+(?![^\s,-]))")
_ORDINAL_SUFFIXES = {"1": "st", "2": "nd", "3": "rd"}
_ORDINAL_WORDS = "first second third fourth fifth sixth seventh eighth ninth tenth".split()
#: Matches an edition that is only a number or one word, in English or not: "2.", "2nd ed." or "second edition".
_EDITION = re.compile(r"(?:(?P<digits>[0-9]{1,4})(?:st|nd|rd|th|\.)?|(?P<word>[a-z]+))(?: ed\.?| edition)?")


def is_numeric(text: str) -> bool:
    """Return whether the text is numbers such as "2", "2b" or "2-4", and so takes a label."""
    return _NUMBER_LIST.fullmatch(text) is not None


def labelled(terms: Terms, text: str, singular: str, plural: str = "", *, capital: bool = False) -> str:
    """Return the text with one of the named terms, as in "vol. 2" or "vols. 2–4". Empty text gets no label."""
    if not text:
        return ""
    term = plural if plural and _is_plural(text) else singular
    return terms.fill(term, curl_quotes(text), capital=capital)


def _is_plural(text: str) -> bool:
    """Return whether the text is a range or has several numbers."""
    return "–" in text or len(_NUMERAL.findall(text)) > 1


def labelled_if_numeric(terms: Terms, text: str, singular: str, plural: str = "", *, capital: bool = False) -> str:
    """Return numbers after their label, as in "no. 3". Words such as "Special issue" need none."""
    if not text:
        return ""
    if is_numeric(text):
        return labelled(terms, text, singular, plural, capital=capital)
    return curl_quotes(text)


def normalised(text: str) -> str:
    """Return numbers without leading zeros and with an en dash: "3–4" for "03-04"."""
    return _LEADING_ZEROS.sub("", text).replace("-", "–")


def edition(terms: Terms, text: str) -> str:
    """Return "2nd ed." for "2". An edition in words stays as it is."""
    if not text:
        return ""
    if terms.local and (number := edition_number(text)):
        return terms.fill("edition", terms.local.ordinal(number))
    if not is_numeric(text):
        return curl_quotes(text)
    return terms.fill("edition", text if terms.local else _WHOLE_NUMBER.sub(lambda match: _ordinal(match[0]), text))


def edition_number(text: str) -> int:
    """Return 2 for "2", "2nd" or "Second edition", so that another language can word it. Any other text gives 0."""
    match = _EDITION.fullmatch(text.lower())
    if match is None:
        return 0
    if match["word"] in _ORDINAL_WORDS:
        return _ORDINAL_WORDS.index(match["word"]) + 1
    return int(match["digits"] or 0)


def _ordinal(digits: str) -> str:
    """Return "1st" for "1" or "01", and "12th" for "12"."""
    digits = digits.lstrip("0") or "0"
    if digits.endswith(("11", "12", "13")):
        return f"{digits}th"
    return digits + _ORDINAL_SUFFIXES.get(digits[-1], "th")
