"""Repair UTF-8 that an editor read as cp1252 and saved again, which turns "é" into "Ã©"."""

import re

from msgspec import Struct

from coinsgen.utils.encodings import CP1252_CHARACTERS

# How cp1252 shows any byte of a UTF-8 character but the first.
_LATER_BYTE = f"[{re.escape(CP1252_CHARACTERS[0x80:0xC0])}]"
_GARBLED_CHARACTER = re.compile(
    rf"""
      [ÂÃÄÅÎ] {_LATER_BYTE}     # a Latin or Greek letter, or a common symbol: Ã© for é
    | â [€ˆ‰„] {_LATER_BYTE}    # punctuation or a mathematical symbol: â€“ for –
    | ï¬ {_LATER_BYTE}          # a ligature: ï¬‚ for ﬂ
    | â€ \?                     # punctuation whose last byte was lost
    """,
    re.VERBOSE,
)
_MARKS_THAT_END_A_WORD = "”’»–—…\xa0"


class GarbledCharacter(Struct, frozen=True):
    """One character that was encoded twice."""

    garbled: str  # such as "Ã©"
    intended: str  # such as "é"
    position: int  # in the text before the repair


def repair_double_encoding(text: str) -> tuple[str, GarbledCharacter | None]:
    """Return the repaired text, and the first character that was repaired, if there was any."""
    first: GarbledCharacter | None = None

    def repair(match: re.Match[str]) -> str:
        nonlocal first
        if _may_end_word_in_capitals(match):
            return match[0]
        intended = _intended_character(match)
        if first is None:
            first = GarbledCharacter(match[0], intended, match.start())
        return intended

    repaired = _GARBLED_CHARACTER.sub(repair, text)
    return repaired, first


def _may_end_word_in_capitals(match: re.Match[str]) -> bool:
    """Return whether the match may be correct text, like the last letter and the quotation mark of “IRMÃ”."""
    previous = match.string[max(match.start() - 1, 0) : match.start()]
    return previous.isupper() and match[0][1] in _MARKS_THAT_END_A_WORD and not _character_after(match).isalpha()


def _intended_character(match: re.Match[str]) -> str:
    if match[0].endswith("?"):
        # Java writes "?" for a byte that cp1252 lacks. Only two common characters end in such a byte.
        return "-" if _character_after(match).isalnum() else "”"
    return bytes(CP1252_CHARACTERS.index(character) for character in match[0]).decode("utf-8")


def _character_after(match: re.Match[str]) -> str:
    return match.string[match.end() : match.end() + 1]
