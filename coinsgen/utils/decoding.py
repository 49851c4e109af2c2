"""Bytes to text, for every reader: Unicode in any form, legacy code pages, and files that mix them."""

import codecs
import re

from coinsgen.model import Diagnostics, Origin
from coinsgen.model.errors import InputError
from coinsgen.model.text import clean
from coinsgen.utils.encodings import guess_encoding

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARATION = re.compile(rb"^[%#].{0,30}?coding\s*[:=]\s*([\w-]+)", re.IGNORECASE | re.MULTILINE)
_FENCE = re.compile(r"(\s*)```(?:bib\w*|ya?ml|json|ris|csv|tsv|te?xt|)[ \t]*(?=\n)")
_UNDECODED = re.compile("[\udc80-\udcff]+")
_LINE_END = re.compile("\r\r\n|\r\n?|[\x85\u2028\u2029]")
_CONTROL_BYTES = bytes([*range(9), *range(14, 26), *range(28, 32)])
_ORDINARY_BYTES = bytes([9, 10, *range(32, 127)])
_NON_ASCII_LINE = re.compile(r"^[\t -~]*+[^\t\n -~].*", re.MULTILINE)

# Windows reads the five bytes that cp1252 leaves undefined as the control characters of that number.
_WESTERN = "".join(bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(256))
_TRAIL = f"[{re.escape(_WESTERN[0x80:0xC0])}]"
_TWICE_ENCODED = re.compile(f"[ÂÃÄÅÎ]{_TRAIL}|â[€ˆ‰„]{_TRAIL}|ï¬{_TRAIL}|â€\\?")


def decode(data: bytes, file: str, diagnostics: Diagnostics, encoding: str = "") -> str:
    """The file's text, composed, with "\\n" for every line end.

    `encoding` names the code page of any bytes that are not Unicode; without it, that is guessed.
    """
    return _unfenced(_decode(data, file, diagnostics, encoding))


def _unfenced(text: str) -> str:
    """Text copied from a README or a chat often comes with its Markdown code fence."""
    opening = _FENCE.match(text)
    if opening is None or not text.rstrip().endswith("\n```"):
        return text
    return opening[1] + text.rstrip()[opening.end() : -3]


def _decode(data: bytes, file: str, diagnostics: Diagnostics, encoding: str) -> str:
    if wide := detect_utf16_or_32(data):
        text = data.decode(wide, "replace")
    elif data.startswith(b"%PDF-") or len(data[:4096].translate(None, _CONTROL_BYTES)) < len(data[:4096]) * 0.95:
        raise InputError("not-text", "this is not a text file; export the references as text", Origin(file))
    elif not data.translate(None, _ORDINARY_BYTES):
        return data.decode("ascii")
    else:
        text = _decode_narrow(data.removeprefix(codecs.BOM_UTF8), file, diagnostics, encoding)
    text = _LINE_END.sub("\n", _undo_double_encoding(text, file, diagnostics))
    if "\ufffd" in text:
        message = "a character here was lost when the file was saved and shows as \ufffd; type it again"
        diagnostics.warn("lost-character", message, _origin(file, text, text.index("\ufffd")))
    return _NON_ASCII_LINE.sub(lambda line: clean(line[0]), text)


def detect_utf16_or_32(data: bytes, *, with_order: bool = False) -> str:
    """The name of the encoding if it is UTF-16 or UTF-32; else empty. `with_order` makes it keep the mark as text."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return f"{encoding}-{'le' if mark[0] == 0xFF else 'be'}" if with_order else encoding
    head = data[:2048]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return ""


def _decode_narrow(data: bytes, file: str, diagnostics: Diagnostics, encoding: str) -> str:
    text = data.decode("utf-8", "surrogateescape")
    first = _UNDECODED.search(text)
    if first is None:
        return text
    lines = data.splitlines(keepends=True)
    foreign = {number for number, line in enumerate(lines) if not line.isascii()}
    legacy = {number for number in foreign if not _is_utf8(lines[number])}
    code_page = encoding or _declared_encoding(data)
    if not code_page:
        code_page = guess_encoding(b"".join(lines[number] for number in sorted(legacy)))
        message = (
            f"this line is not UTF-8, so it and any like it were read as {code_page}; if letters look wrong, "
            "save the file as UTF-8 or name its code page with --encoding"
        )
        diagnostics.warn("guessed-encoding", message, _origin(file, text, first.start()))
    if codecs.lookup(code_page).name == "cp1252":
        # One line may hold both, as where a name was pasted into an older entry.
        return _UNDECODED.sub(lambda run: "".join(_WESTERN[ord(byte) - 0xDC00] for byte in run[0]), text)
    # In other code pages a short line can be valid UTF-8 by chance; only many such lines show a mixture.
    is_mixed = len(legacy) < len(foreign) * 0.85
    return "".join(
        line.decode("utf-8") if is_mixed and number not in legacy else line.decode(code_page, "replace")
        for number, line in enumerate(lines)
    )


def _is_utf8(line: bytes) -> bool:
    return _UNDECODED.search(line.decode("utf-8", "surrogateescape")) is None


def _declared_encoding(data: bytes) -> str:
    """The code page that JabRef or an editor noted at the top of the file."""
    declared = _DECLARATION.search(data[:1024])
    name = declared[1].decode() if declared else ""
    if not is_ascii_compatible(name) or codecs.lookup(name).name in {"utf-8", "ascii"}:
        return ""
    return "cp1252" if codecs.lookup(name).name == "iso8859-1" else name


def is_ascii_compatible(name: str) -> bool:
    """Whether Python knows the name as an encoding that extends ASCII."""
    try:
        return b"@a{\\x41}".decode(name, "replace") == "@a{\\x41}"
    except (LookupError, ValueError):
        return False


def _undo_double_encoding(text: str, file: str, diagnostics: Diagnostics) -> str:
    """Mend "Ã©" to "é": UTF-8 that some editor read as cp1252 and saved again."""

    def mend(found: re.Match[str]) -> str:
        # After a capital, "Ã”" and the like may be a word in capitals and its closing quote.
        if (
            text[found.start() - 1].isupper()
            and found[0][1] in "”’»–—…\xa0"
            and not text[found.end() : found.end() + 1].isalpha()
        ):
            return found[0]
        if found[0].endswith("?"):
            # Java writes "?" for a byte that cp1252 lacks. Of the characters that end in one, two are in use.
            mended = "-" if text[found.end() : found.end() + 1].isalnum() else "”"
        else:
            mended = bytes(_WESTERN.index(character) for character in found[0]).decode("utf-8")
        if diagnostics.is_first("double-encoding", "", file):
            message = f'"{found[0]}" is "{mended}" saved in the wrong encoding; it and any like it were mended'
            diagnostics.warn("double-encoding", message, _origin(file, text, found.start()))
        return mended

    return _TWICE_ENCODED.sub(mend, text)


def _origin(file: str, text: str, position: int) -> Origin:
    return Origin(file, len(_LINE_END.sub("\n", text[:position]).split("\n")))


def with_ordinary_spaces(text: str) -> str:
    """With ordinary spaces for the no-break and other ones that a web page or word processor leaves."""
    return re.sub("[\xa0\u2000-\u200a\u202f\u3000]", " ", text)
