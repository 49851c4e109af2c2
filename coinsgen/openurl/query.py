"""From a query string, as sources really write it, to keys and decoded values."""

import html
import re
from contextlib import suppress
from urllib.parse import unquote, unquote_plus, unquote_to_bytes

from coinsgen.model.text import clean, collapse_whitespace
from coinsgen.openurl.context import Pair
from coinsgen.openurl.elements import LABELS
from coinsgen.openurl.repairs import Repairs

#: A referrer whose values are exact: what looks like a tag or an escape in them is the work's own text.
EXACT_REFERRER = ":coinsgen"

_ADDRESS = re.compile(r"(?:https?://|/|[\w./-]*(?=\?))[^?=]*\??", re.IGNORECASE)
_PROXY_TARGET = re.compile(r"q?url=(?=https?(?::|%3A))", re.IGNORECASE)
_ESCAPED_SEPARATOR = re.compile(r"&(?:amp(?:;|%3B)|#0?38;){1,4}(?=[\w.]+=)", re.IGNORECASE)
_OTHER_SEPARATOR = re.compile(r"\?(?=(?:sid|url_ver|ctx_ver|genre)=)")
_SEMICOLON = re.compile(rf";(?=(?:rft[._]\w+|sid|id|url_ver|{'|'.join(LABELS)})=)")
_KEY = re.compile(r"\?*[A-Za-z_][\w.<>:\[\]-]*")
_PROSE_KEY = re.compile(r"(?:rft\.)?(?:\w*title|au\w*|pub\w*|place|series|inst|source|creator|sid|pid)|rfr_id|\w+_dat")
_UNDECODED = re.compile("[\udc80-\udcff]")
_SECOND_ENCODING = re.compile(r"%(?:2[0-9A-F]|3[A-F]|[C-E][0-9A-F]%[89AB])", re.IGNORECASE)
_BACKSLASH_ESCAPE = re.compile(r'(?:(?:\\{1,2}|%)u[0-9a-fA-F]{4})+|\\{1,2}x[89a-fA-F][0-9a-fA-F]|(?<!\\)\\+"')
_MISREAD_UTF8 = re.compile("[ÃÂÅ][\x80-\xbf]|â€")
_ENTITY = re.compile(r"&(?: [lr][sd]quo|#\d{1,7}|#x[0-9a-fA-F]{1,6}|[A-Za-z]\w{1,30});")
_IMPRINT = re.compile(r"(?:title|pub|place)$")
_FINAL_MARK = re.compile(r"(?: [/:;]|,)$")
_TAG = re.compile(r"</?(?:i|b|em|strong|su[bp]|inf|italic|bold|sc|scp|span|font|p|br|mml:\w+)(?:\s[^<>]*)?/?>", re.I)


def read_query(text: str, repairs: Repairs) -> list[Pair]:
    pieces = _pieces(_query_of(text.strip(), repairs), repairs)
    is_latin1 = any(key == "ctx_enc" and "8859" in value for key, value in pieces)
    pairs = [(key, _decoded(value, is_latin1, repairs)) for key, value in pieces]
    if any(key in {"rfr_id", "sid"} and value.endswith(EXACT_REFERRER) for key, value in pairs):
        return pairs
    is_doubled = any(key in {"rft_val_fmt", "ctx_enc"} and "%3A" in value.upper() for key, value in pairs)
    return [(key, _decoded_again(key, value, is_doubled, repairs)) for key, value in pairs]


def _query_of(text: str, repairs: Repairs) -> str:
    """The query of an address, also of one behind a proxy. A "#" is taken as text, as sources mean it."""
    for _ in range(3):
        if address := _ADDRESS.match(text):
            text = text[address.end() :]
        if target := _PROXY_TARGET.match(text):
            text = text[target.end() :]
            text = unquote(text) if "?" not in text else text
        elif "=" not in text and "%3D" in text.upper().replace("%25", "%"):
            repairs.add("encoding", "the whole query was percent-encoded")
            text = unquote(text)
        else:
            break
    for pattern, fault in ((_ESCAPED_SEPARATOR, '"&amp;"'), (_OTHER_SEPARATOR, '"?"'), (_SEMICOLON, '";"')):
        if pattern.search(text):
            repairs.add("encoding", f'{fault} stood for "&" between keys')
            text = pattern.sub("&", text)
    return text


def _pieces(query: str, repairs: Repairs) -> list[Pair]:
    """Keys with their values still encoded. What cannot be a key is the rest of the value before it."""
    pieces: list[tuple[str, list[str]]] = []
    for piece in filter(None, query.split("&")):
        typed, equals, value = piece.partition("=")
        key = unquote_plus(typed)
        follows_prose = bool(pieces) and _PROSE_KEY.fullmatch(pieces[-1][0]) is not None
        is_word = not value and (not equals or key[:1].isupper()) and key.removeprefix("rft.") not in LABELS
        if pieces and (not _KEY.fullmatch(key) or (follows_prose and is_word)):
            repairs.add("encoding", f'a bare "&" was taken as part of {pieces[-1][0]}')
            pieces[-1][1].append(piece if value else typed)
        else:
            if key.startswith("?"):
                repairs.add("key", f'a stray "?" was removed from {key}')
            pieces.append((key.lstrip("?"), [value]))
    return [(key, "&".join(parts)) for key, parts in pieces]


def _decoded(value: str, is_latin1: bool, repairs: Repairs) -> str:
    data = unquote_to_bytes(value.replace("+", " ").encode("utf-8", "replace"))
    text = data.decode("utf-8", "surrogateescape")
    if not is_latin1 and _UNDECODED.search(text):
        repairs.add("encoding", "bytes that are not UTF-8 were read as Windows-1252")
    return _UNDECODED.sub(lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", "replace"), text)


def _decoded_again(key: str, value: str, is_doubled: bool, repairs: Repairs) -> str:
    if key == "url_ctx_val" or value.startswith(("http://", "https://")):
        return value
    is_identifier = key.endswith(("id", "doi"))
    if is_doubled or (" " not in value and _SECOND_ENCODING.search(value)):
        again = unquote(value) if is_identifier else unquote_plus(value)
        if again != value:
            repairs.add("encoding", "values were percent-encoded twice")
            value = again
    # Private data is opaque, and DOIs may hold what looks like a tag.
    return value if is_identifier or key.endswith("_dat") else plain_value(key, value, repairs)


def plain_value(key: str, value: str, repairs: Repairs) -> str:
    """The text without the escapes and markup of the systems that it came through."""
    steps = (
        ("backslash escapes", lambda text: _BACKSLASH_ESCAPE.sub(_unescaped, text)),
        ("UTF-8 read as Windows-1252", _reread),
        ("HTML entities", lambda text: _entities(_entities(text))),
        ("HTML tags", lambda text: _TAG.sub("", text)),
        ("a cataloguer's final punctuation", lambda text: _FINAL_MARK.sub("", text) if _IMPRINT.search(key) else text),
    )
    for fault, mend in steps:
        if (mended := mend(value)) != value:
            repairs.add("encoding", f"{key} held {fault}")
            value = mended
    return collapse_whitespace(clean(value))


def _entities(text: str) -> str:
    return _ENTITY.sub(lambda entity: html.unescape(entity[0].replace(" ", "")), text)


def _unescaped(found: re.Match[str]) -> str:
    if found[0].endswith('"'):
        return '"'
    if "x" in found[0]:
        return bytes.fromhex(found[0][-2:]).decode("cp1252", "replace")
    return bytes.fromhex(re.sub(r"[\\%u]", "", found[0])).decode("utf-16-be", "replace")


def _reread(text: str) -> str:
    if _MISREAD_UTF8.search(text):
        with suppress(UnicodeError):
            return text.encode("cp1252").decode("utf-8")
    return text
