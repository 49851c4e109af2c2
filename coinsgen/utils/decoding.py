"""Decode the bytes of a user's file: Unicode in any form, legacy encodings, and files that mix them."""

import codecs
import re

from coinsgen.model import Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.model.text import clean
from coinsgen.utils.double_encoding import repair_double_encoding
from coinsgen.utils.encodings import CP1252_CHARACTERS, guess_encoding

# Every kind of line end but "\n". A second conversion to Windows line ends leaves "\r\r\n".
_LINE_END = re.compile("\r\r\n|\r\n?|[\x85\u2028\u2029]")
_PLAIN_ASCII_BYTES = b"\t\n" + bytes(range(32, 127))


def decode(data: bytes, file: str, diagnostics: Diagnostics, encoding: str = "") -> str:
    r"""Return a file's text, with composed accents, no control characters, and "\n" for every line end.

    `file` is its name for messages. `encoding` applies to any bytes that are not Unicode; without it, their encoding
    is guessed. Guesses and repairs are reported as warnings, and a binary file raises `InputError`.
    """
    if _is_plain_ascii(data):
        text = data.decode("ascii")  # most files need none of the repairs, which are slow on a long text
    else:
        text = _repair_text(_decode_bytes(data, file, diagnostics, encoding), file, diagnostics)
    return _without_code_fence(text)


def _is_plain_ascii(data: bytes) -> bool:
    return not _is_pdf(data) and not data.translate(None, delete=_PLAIN_ASCII_BYTES)


def _decode_bytes(data: bytes, file: str, diagnostics: Diagnostics, encoding: str) -> str:
    if wide_encoding := detect_utf16_or_32(data):
        return data.decode(wide_encoding, "replace")
    if _is_pdf(data) or _has_many_control_bytes(data):
        raise InputError("not-text", "this is not a text file; export the references as text", Origin(file))
    return _decode_utf8_or_legacy(data.removeprefix(codecs.BOM_UTF8), file, diagnostics, encoding)


def _repair_text(text: str, file: str, diagnostics: Diagnostics) -> str:
    """Repair double encoding, line ends and invisible characters, and warn of what is beyond repair."""
    repaired, example = repair_double_encoding(text)
    if example and diagnostics.is_first_report("double-encoding", "", file):
        message = (
            f'"{example.garbled}" is "{example.intended}" saved in the wrong encoding; it and any like it were repaired'
        )
        diagnostics.warn("double-encoding", message, _origin_at(file, text, example.position))
    text = _LINE_END.sub("\n", repaired)
    if "\ufffd" in text:
        message = "a character here was lost when the file was saved and shows as \ufffd; type it again"
        diagnostics.warn("lost-character", message, _origin_at(file, text, text.index("\ufffd")))
    return clean(text)


def _origin_at(file: str, text: str, position: int) -> Origin:
    """Return the file and line of a position in a text that may have any kind of line end."""
    return Origin(file, _LINE_END.sub("\n", text[:position]).count("\n") + 1)


# The first line of a Markdown code block that holds references: ```bibtex
_OPENING_FENCE = re.compile(r"(?P<space>\s*)```(?:bib\w*|ya?ml|json|ris|csv|tsv|te?xt|)[ \t]*(?=\n)")


def _without_code_fence(text: str) -> str:
    """Remove the Markdown code fence around text that was copied from a README or a chat. Line numbers are kept."""
    opening = _OPENING_FENCE.match(text)
    if opening is None or not text.rstrip().endswith("\n```"):
        return text
    content = text.rstrip().removesuffix("```")[opening.end() :]
    return opening["space"] + content


def _is_pdf(data: bytes) -> bool:
    return data.startswith(b"%PDF-")


# Control characters, except white space, DOS's end-of-file mark and the escape that starts a terminal colour.
_CONTROL_BYTES = bytes([*range(9), *range(14, 26), *range(28, 32)])
_BINARY_SAMPLE_BYTES = 4096
# About a tenth of compressed data is control bytes. Text has at most a stray few.
_MIN_TEXT_SHARE = 0.95


def _has_many_control_bytes(data: bytes) -> bool:
    sample = data[:_BINARY_SAMPLE_BYTES]
    return len(sample.translate(None, delete=_CONTROL_BYTES)) < len(sample) * _MIN_TEXT_SHARE


# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_ENCODINGS_BY_MARK = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_UTF16_SAMPLE_BYTES = 2048
# In UTF-16, each ASCII character has a zero byte, always on the same side. These limits leave room for text that is
# mostly in another script, but not for binary data, whose zeros fall on both sides.
_MIN_ZERO_BYTE_SHARE = 1 / 8
_MAX_WRONG_SIDE_RATIO = 1 / 4


def detect_utf16_or_32(data: bytes, *, keeps_mark: bool = False) -> str:
    """Return the name of the data's encoding if that is UTF-16 or UTF-32, or else "".

    Data with a byte order mark gives a name such as "utf-16", which drops the mark in decoding. With `keeps_mark` it
    gives one such as "utf-16-le", which keeps the mark as a character, so that the same bytes can be written back.
    """
    for mark, encoding in _ENCODINGS_BY_MARK.items():
        if data.startswith(mark):
            return encoding if keeps_mark else encoding.rpartition("-")[0]
    sample = data[:_UTF16_SAMPLE_BYTES]
    even_zeros = sample[0::2].count(0)
    odd_zeros = sample[1::2].count(0)
    fewer, more = sorted((even_zeros, odd_zeros))
    if more > len(sample) * _MIN_ZERO_BYTE_SHARE and fewer < more * _MAX_WRONG_SIDE_RATIO:
        return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"
    return ""


# Python's "surrogateescape" stands for each byte that it cannot decode with the character U+DC00 plus that byte.
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
_ESCAPED_BYTE_OFFSET = 0xDC00


def _decode_utf8_or_legacy(data: bytes, file: str, diagnostics: Diagnostics, encoding: str) -> str:
    """Decode as UTF-8, and whatever is not UTF-8 in the legacy encoding that is given, declared or guessed."""
    text = data.decode("utf-8", "surrogateescape")
    first_escaped = _ESCAPED_BYTE.search(text)
    if first_escaped is None:
        return text
    lines = data.splitlines(keepends=True)
    encoding = encoding or _declared_encoding(data)
    if not encoding:
        encoding = guess_encoding(b"".join(line for line in lines if not _is_utf8(line)))
        message = (
            f"this line is not UTF-8, so it and any like it were read as {encoding}; if letters look wrong, "
            "save the file as UTF-8 or name its encoding with --encoding"
        )
        diagnostics.warn("guessed-encoding", message, _origin_at(file, text, first_escaped.start()))
    if codecs.lookup(encoding).name == "cp1252":
        # Byte by byte, since one line may hold both encodings, as where a name was pasted into an older entry.
        return _ESCAPED_BYTE.sub(lambda byte: CP1252_CHARACTERS[ord(byte[0]) - _ESCAPED_BYTE_OFFSET], text)
    return _decode_lines(lines, encoding)


# In a legacy encoding, a short line can be valid UTF-8 by chance. So a file is taken to mix the two only if less than
# this share of its non-ASCII lines is invalid as UTF-8.
_MIN_LEGACY_LINE_SHARE = 0.85


def _decode_lines(lines: list[bytes], legacy_encoding: str) -> str:
    """Decode lines in a legacy encoding. If many of them are valid UTF-8, decode those as UTF-8."""
    non_ascii_lines = [line for line in lines if not line.isascii()]
    legacy_lines = [line for line in non_ascii_lines if not _is_utf8(line)]
    is_mixed = len(legacy_lines) < len(non_ascii_lines) * _MIN_LEGACY_LINE_SHARE
    decoded = []
    for line in lines:
        if is_mixed and _is_utf8(line):
            decoded.append(line.decode("utf-8"))
        else:
            decoded.append(line.decode(legacy_encoding, "replace"))
    return "".join(decoded)


def _is_utf8(line: bytes) -> bool:
    try:
        line.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True


# A comment such as `% Encoding: Cp1252` or `# -*- coding: latin-1 -*-`.
_DECLARATION = re.compile(rb"^[%#].{0,30}?coding\s*[:=]\s*(?P<name>[\w-]+)", re.IGNORECASE | re.MULTILINE)
_HEADER_BYTES = 1024  # further down, such a comment is unlikely to be about the file


def _declared_encoding(data: bytes) -> str:
    """Return the legacy encoding that JabRef or an editor noted at the top of the file, or ""."""
    declaration = _DECLARATION.search(data[:_HEADER_BYTES])
    if declaration is None:
        return ""
    name = declaration["name"].decode()
    if not is_ascii_compatible(name):
        return ""
    standard_name = codecs.lookup(name).name
    if standard_name in {"utf-8", "ascii"}:
        return ""
    if standard_name == "iso8859-1":
        return "cp1252"  # the same, but with dashes and quotation marks in place of unused control characters
    return name


def is_ascii_compatible(name: str) -> bool:
    """Return whether Python knows the name as an encoding that extends ASCII."""
    sample = r"@a{\x41}"  # the backslash rules out codecs such as "unicode_escape"
    try:
        return sample.encode("ascii").decode(name, "replace") == sample
    except (LookupError, ValueError):
        return False


_UNUSUAL_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u3000]")


def with_ordinary_spaces(text: str) -> str:
    """Return the text with ordinary spaces for the no-break, narrow and wide ones that a word processor leaves."""
    return _UNUSUAL_SPACE.sub(" ", text)
