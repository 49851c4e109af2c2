"""Removing from a value of an OpenURL the escapes and markup of the systems that it came through."""

import html
import re
from contextlib import suppress

from coinsgen.model.text import clean, collapse_whitespace
from coinsgen.openurl.repairs import Repairs

_BACKSLASH_ESCAPE = re.compile(
    r"""
      (?P<utf16> (?: (?: \\{1,2} | % ) u [0-9a-fA-F]{4} )+ )  # \u00e9 or %u00e9; one character may need two
    | \\{1,2} x (?P<byte> [89a-fA-F][0-9a-fA-F] )             # \xe9
    | (?<!\\) \\+ "                                           # \" (the look-behind scans a run of \ only once)
    """,
    re.VERBOSE,
)
# What UTF-8 looks like when it is read as Windows-1252: "Ã©" for "é", or "â€™" for "’".
_MISREAD_UTF8 = re.compile("[ÃÂÅ][\x80-\xbf]|â€")
# "&amp;", "&#233;" or "&#xe9;". A quotation mark may have a stray space, as in "& rsquo;".
_HTML_ENTITY = re.compile(r"&(?: [lr][sd]quo|#\d{1,7}|#x[0-9a-fA-F]{1,6}|[A-Za-z]\w{1,30});")
# The tags that publishers use in titles, such as "<i>" or "</mml:math>". Other text in angle brackets is kept.
_HTML_TAG = re.compile(
    r"</?(?:i|b|em|strong|su[bp]|inf|italic|bold|sc|scp|span|font|p|br|mml:\w+)(?:\s[^<>]*)?/?>", re.IGNORECASE
)
# What a catalogue record has between its parts, as in "Crime and punishment /" or "London :".
_CATALOGUE_PUNCTUATION = re.compile(r"(?: [/:;]|,)$")
_KEY_WITH_CATALOGUE_PUNCTUATION = re.compile(r"(?:title|pub|place)$")


def repair_text(key: str, value: str, repairs: Repairs) -> str:
    """Return a percent-decoded value as plain text on one line, and record each kind of thing that was removed."""
    steps = [
        ("backslash escapes", _decode_backslash_escapes),
        ("UTF-8 read as Windows-1252", _repair_misread_utf8),
        ("HTML entities", _decode_entities),
        ("HTML tags", _remove_tags),
    ]
    if _KEY_WITH_CATALOGUE_PUNCTUATION.search(key):
        steps.append(("a cataloguer's final punctuation", _remove_catalogue_punctuation))
    for problem, repair in steps:
        repaired = repair(value)
        if repaired != value:
            repairs.add("encoding", f"{key} held {problem}")
        value = repaired
    return collapse_whitespace(clean(value))


def _decode_backslash_escapes(text: str) -> str:
    return _BACKSLASH_ESCAPE.sub(_decode_escape, text)


def _decode_escape(escape: re.Match[str]) -> str:
    """Return the text that a match of _BACKSLASH_ESCAPE stands for."""
    if escape["utf16"]:
        hex_digits = re.sub(r"[\\%u]", "", escape["utf16"])
        return bytes.fromhex(hex_digits).decode("utf-16-be", "replace")
    if escape["byte"]:
        return bytes.fromhex(escape["byte"]).decode("cp1252", "replace")
    return '"'


def _repair_misread_utf8(text: str) -> str:
    """Turn "cafÃ©" into "café". The text is left as it is unless all of it can be read in that way."""
    if _MISREAD_UTF8.search(text):
        with suppress(UnicodeError):
            return text.encode("cp1252").decode("utf-8")
    return text


def _decode_entities(text: str) -> str:
    """Replace HTML entities by their characters, twice, since sources also send "&amp;eacute;"."""
    for _ in range(2):
        text = _HTML_ENTITY.sub(lambda entity: html.unescape(entity[0].replace(" ", "")), text)
    return text


def _remove_tags(text: str) -> str:
    return _HTML_TAG.sub("", text)


def _remove_catalogue_punctuation(text: str) -> str:
    return _CATALOGUE_PUNCTUATION.sub("", text)
