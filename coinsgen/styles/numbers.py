"""The numbers of volumes, issues and editions, and their labels."""

import re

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


def is_numeric(text: str) -> bool:
    """Return whether the text is numbers such as "2", "2b" or "2-4", and so takes a label."""
    return _NUMBER_LIST.fullmatch(text) is not None


def labelled(text: str, singular: str, plural: str = "") -> str:
    """Return the text after its label, as in "vol. 2" or "vols. 2–4". Empty text gets no label."""
    if not text:
        return ""
    label = plural if plural and _is_plural(text) else singular
    return f"{label} {curl_quotes(text)}"


def _is_plural(text: str) -> bool:
    """Return whether the text is a range or has several numbers."""
    return "–" in text or len(_NUMERAL.findall(text)) > 1


def labelled_if_numeric(text: str, singular: str, plural: str = "") -> str:
    """Return numbers after their label, as in "no. 3". Words such as "Special issue" need none."""
    if is_numeric(text):
        return labelled(text, singular, plural)
    return curl_quotes(text)


def normalised(text: str) -> str:
    """Return numbers without leading zeros and with an en dash: "3–4" for "03-04"."""
    return _LEADING_ZEROS.sub("", text).replace("-", "–")


def edition(text: str) -> str:
    """Return "2nd ed." for "2". An edition in words stays as it is."""
    if not is_numeric(text):
        return curl_quotes(text)
    ordinals = _WHOLE_NUMBER.sub(lambda match: _ordinal(match[0]), text)
    return f"{ordinals} ed."


def _ordinal(digits: str) -> str:
    """Return "1st" for "1" or "01", and "12th" for "12"."""
    digits = digits.lstrip("0") or "0"
    if digits.endswith(("11", "12", "13")):
        return f"{digits}th"
    return digits + _ORDINAL_SUFFIXES.get(digits[-1], "th")
