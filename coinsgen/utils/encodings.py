"""Guess the encoding of text that is not Unicode.

Statistical detectors need running prose. A bibliography in a Latin alphabet offers only a few accented names, on
which they often go wrong. So the Latin encodings are told apart by which one gives the most plausible words.
"""

import re

#: The character for each byte in cp1252. Like Windows, this reads the five undefined bytes as control characters.
CP1252_CHARACTERS = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))

_SAMPLE_BYTES = 200_000  # a larger sample would be slower and hardly more certain
# The most common comes first, and wins a tie.
_LATIN_ENCODINGS = ("cp1252", "cp1250", "mac_roman", "iso8859_2", "cp1254", "cp850")
_NON_LATIN_ENCODINGS = (
    "cp1251", "gb18030", "cp932", "cp949", "big5", "euc_jp", "koi8_r", "cp866", "cp1253", "cp1255", "cp1256",
)  # fmt: skip


def guess_encoding(data: bytes) -> str:
    """Return Python's name for the legacy encoding that the data most probably has, such as "cp1252"."""
    sample = data[:_SAMPLE_BYTES]
    if _looks_non_latin(sample) and (encoding := _guess_non_latin_encoding(sample)):
        return encoding
    return _guess_latin_encoding(sample)


_NON_ASCII_RUN = re.compile(rb"[\x80-\xff]+")
# Accented letters stand alone or in pairs among ASCII letters. Other scripts fill whole words with non-ASCII bytes.
_MAX_LATIN_RUN_LENGTH = 2
# The share of non-ASCII bytes that may be in longer runs. It allows for a few foreign titles in a Latin file.
_MAX_LATIN_LONG_RUN_SHARE = 0.3


def _looks_non_latin(sample: bytes) -> bool:
    run_lengths = [len(run) for run in _NON_ASCII_RUN.findall(sample)]
    bytes_in_long_runs = sum(length for length in run_lengths if length > _MAX_LATIN_RUN_LENGTH)
    return bytes_in_long_runs > sum(run_lengths) * _MAX_LATIN_LONG_RUN_SHARE


_NON_LATIN_PHRASE = re.compile(
    rb"""
    [\x80-\xff]
    (?: [\x40-\x7e]? [\x80-\xff]    # in East Asian encodings, a character's second byte may be in the ASCII range
      | [ ,.]+ [\x80-\xff]          # the next word
    )*
    [\x40-\x7a]?                    # the last character's second byte
    """,
    re.VERBOSE,
)
# How disorderly charset-normalizer may find the decoded text. Its default of 0.2 is meant for prose, not fragments.
_MAX_MESS_RATIO = 0.5


def _guess_non_latin_encoding(sample: bytes) -> str:
    """Return the encoding that a statistical detector finds in the non-Latin phrases alone, or ""."""
    from charset_normalizer import from_bytes

    phrases = b" ".join(_NON_LATIN_PHRASE.findall(sample))
    best = from_bytes(phrases, cp_isolation=list(_NON_LATIN_ENCODINGS), threshold=_MAX_MESS_RATIO).best()
    return "" if best is None else best.encoding


# A common letter or symbol in UTF-8, which a file may mix with its legacy encoding.
_UTF8_CHARACTER = re.compile(rb"[\xc2-\xd1][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]")
_LETTER = r"[^\W\d_]"
# What text looks like when it was decoded with the wrong Latin encoding.
_IMPLAUSIBLE_TEXT = re.compile(
    rf"""
      [\ufffd\x80-\x9f¤¦¨¬¯¸˘˙˚˛˝ˇˆ˜ƒ─-▓]                       # characters that references hardly ever have
    | (?<={_LETTER}) [¡-³µ-¶¹-¿×÷‚„…†‡‰‹›•™∂-≥] (?={_LETTER})   # a symbol inside a word
    | (?<=[a-z]) [À-ÖØ-ÞŁŚŠŽŹŻŒŸ]                               # an accented capital after a small letter
    | (?<=[a-z]) [³¹±¶¼¾] (?=[\s,}}])                           # a Polish or Czech last letter: Micha³ for Michał
    | (?<!{_LETTER}) [£¥¦©¬®¼] (?=[a-z])                        # or first letter: £ukasz for Łukasz
    | ø[áíì] | [a-z]ì | \bÈ[a-z] | è[áíkn][a-z]*[ýáí]           # Czech ř, ě, Č and č: Dvoøák for Dvořák
    | [a-z]ý[a-z]{{2}} | [aeiouý]þ                              # Turkish ı and ş: Iþýk for Işık
    | [a-z]ñs | ê(?=[bcdk\s])                                   # Polish ń and ę: Kamiñski for Kamiński
    | \b[ÐÑÒÓ]\b | (?<=\d)[ÐÑñ](?=\d)                           # dashes and quotation marks, Mac for Windows or back
    """,
    re.VERBOSE,
)


def _guess_latin_encoding(sample: bytes) -> str:
    """Return the Latin encoding that gives the least implausible text."""
    sample = _UTF8_CHARACTER.sub(b"a", sample)

    def count_implausible(encoding: str) -> int:
        return len(_IMPLAUSIBLE_TEXT.findall(sample.decode(encoding, "replace")))

    return min(_LATIN_ENCODINGS, key=count_implausible)
