"""Splitting an OpenURL into keys and decoded values, despite the mistakes that real sources make in writing one."""

import re
from urllib.parse import unquote, unquote_plus, unquote_to_bytes

from coinsgen.openurl.context import Pair
from coinsgen.openurl.elements import LABELS
from coinsgen.openurl.repair_text import repair_text
from coinsgen.openurl.repairs import Repairs

# How the referrer of coinsgen's own OpenURLs ends. Their values are exact: what looks like a tag or an escape in
# them is the work's own text.
_OWN_REFERRER_SUFFIX = ":coinsgen"
# How many proxies and extra encodings around a query are undone. The limit keeps the time short for any input.
_MAX_WRAPPINGS = 3

# All that comes before a query: "https://example.edu/openurl?", "/openurl?" or "example.edu/openurl?".
_BASE_URL = re.compile(r"(?:https?://|/|[\w./-]*(?=\?))[^?=]*\??", re.IGNORECASE)
# The "url=" or "qurl=" with which a proxy's query names the real URL.
_PROXY_PARAMETER = re.compile(r"q?url=(?=https?(?::|%3A))", re.IGNORECASE)
# What sources write before a key in place of "&", and the pattern that finds it.
_WRONG_SEPARATORS = {
    # "&amp;volume=", also escaped several times over ("&amp;amp;") or as "&#38;"
    "&amp;": re.compile(r"&(?:amp(?:;|%3B)|#0?38;){1,4}(?=[\w.]+=)", re.IGNORECASE),
    # "?sid=", where a query was added to a URL that already had one
    "?": re.compile(r"\?(?=(?:sid|url_ver|ctx_ver|genre)=)"),
    # ";volume=", but only before a known key, since a title may have a semicolon
    ";": re.compile(rf";(?=(?:rft[._]\w+|sid|id|url_ver|{'|'.join(LABELS)})=)"),
}
# Anything that can be a key, such as "rft.atitle", "?sid" or "filter[type]".
_KEY = re.compile(r"\?*[A-Za-z_][\w.<>:\[\]-]*")
# A key whose value is free text, and so may well hold an "&": "rft.jtitle", "aucorp", "rft_dat" and the like.
_FREE_TEXT_KEY = re.compile(
    r"(?:rft\.)?(?:\w*title|au\w*|pub\w*|place|series|inst|source|creator|sid|pid)|rfr_id|\w+_dat"
)
# Python's "surrogateescape" turns each byte that is not UTF-8 into one of these characters.
_ESCAPED_BYTE = re.compile("[\udc80-\udcff]")
# An encoded space ("%20"), punctuation mark ("%3A") or UTF-8 letter ("%C3%A9") in a value that is already decoded.
_REMAINING_PERCENT_ESCAPE = re.compile(r"%(?:2[0-9A-F]|3[A-F]|[C-E][0-9A-F]%[89AB])", re.IGNORECASE)


def read_query(text: str, repairs: Repairs) -> list[Pair]:
    """Return the keys and decoded values of a URL or a bare query, and record each mistake that was repaired."""
    query = _repair_separators(_extract_query(text.strip(), repairs), repairs)
    encoded_pairs = _split_query(query, repairs)
    declares_latin1 = any(key == "ctx_enc" and "8859" in value for key, value in encoded_pairs)  # ISO-8859-1
    pairs = [(key, _percent_decode(value, declares_latin1, repairs)) for key, value in encoded_pairs]
    if any(key in {"rfr_id", "sid"} and value.endswith(_OWN_REFERRER_SUFFIX) for key, value in pairs):
        return pairs
    # These two keys always hold a ":". If that is still encoded, the whole query was encoded twice.
    is_encoded_twice = any(key in {"rft_val_fmt", "ctx_enc"} and "%3A" in value.upper() for key, value in pairs)
    return [(key, _finish_decoding(key, value, is_encoded_twice, repairs)) for key, value in pairs]


def _extract_query(text: str, repairs: Repairs) -> str:
    """Return the query of a URL, even of one that is behind a proxy or is percent-encoded as a whole.

    A "#" does not begin a fragment here, since sources mean it as text.
    """
    for _ in range(_MAX_WRAPPINGS):
        if base_url := _BASE_URL.match(text):
            text = text[base_url.end() :]
        if proxy_parameter := _PROXY_PARAMETER.match(text):
            text = text[proxy_parameter.end() :]
            if "?" not in text:  # the real URL is encoded
                text = unquote(text)
        elif _is_encoded_as_a_whole(text):
            repairs.add("encoding", "the whole query was percent-encoded")
            text = unquote(text)
        else:
            break
    return text


def _is_encoded_as_a_whole(text: str) -> bool:
    """Tell whether the text has no "=" but has one that is encoded once ("%3D") or twice ("%253D")."""
    return "=" not in text and "%3D" in text.upper().replace("%25", "%")


def _repair_separators(query: str, repairs: Repairs) -> str:
    """Put "&" in place of whatever else stands between the query's pairs."""
    for separator, pattern in _WRONG_SEPARATORS.items():
        if pattern.search(query):
            repairs.add("encoding", f'"{separator}" stood for "&" between keys')
            query = pattern.sub("&", query)
    return query


def _split_query(query: str, repairs: Repairs) -> list[Pair]:
    """Return the keys with their values still encoded. An "&" that no key follows stays in its value, as in "R&D"."""
    keys: list[str] = []
    value_parts: list[list[str]] = []  # for each key, the parts of its value between one "&" and the next
    for piece in filter(None, query.split("&")):
        raw_key, _, value = piece.partition("=")
        if keys and _continues_value(piece, previous_key=keys[-1]):
            repairs.add("encoding", f'a bare "&" was taken as part of {keys[-1]}')
            value_parts[-1].append(piece if value else raw_key)  # a final "=" is not part of the text
            continue
        key = unquote_plus(raw_key)
        if key.startswith("?"):
            repairs.add("key", f'a stray "?" was removed from {key}')
        keys.append(key.lstrip("?"))
        value_parts.append([value])
    return [(key, "&".join(parts)) for key, parts in zip(keys, value_parts, strict=True)]


def _continues_value(piece: str, previous_key: str) -> bool:
    """Tell whether the text after an "&" is more of the previous key's value, rather than a new pair."""
    raw_key, equals_sign, value = piece.partition("=")
    key = unquote_plus(raw_key)
    if not _KEY.fullmatch(key):
        return True
    if value or key.removeprefix("rft.") in LABELS or not _FREE_TEXT_KEY.fullmatch(previous_key):
        return False
    # What remains is one word after free text: the "T" of "AT&T", or "Shore=", to which some system added the "=".
    return not equals_sign or key[:1].isupper()


def _percent_decode(value: str, declares_latin1: bool, repairs: Repairs) -> str:
    """Decode a value as UTF-8, and any other byte as Windows-1252. That is a repair unless the query declares it."""
    data = unquote_to_bytes(value.replace("+", " ").encode("utf-8", "replace"))
    text = data.decode("utf-8", "surrogateescape")
    if not declares_latin1 and _ESCAPED_BYTE.search(text):
        repairs.add("encoding", "bytes that are not UTF-8 were read as Windows-1252")
    return _ESCAPED_BYTE.sub(_as_windows_1252, text)


def _as_windows_1252(escaped_byte: re.Match[str]) -> str:
    return escaped_byte[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")


def _finish_decoding(key: str, value: str, is_encoded_twice: bool, repairs: Repairs) -> str:
    """Take a value that was percent-decoded once, and undo any second encoding, escapes and markup in it."""
    # A nested ContextObject or a URL has escapes of its own, which must stay.
    if key == "url_ctx_val" or value.startswith(("http://", "https://")):
        return value
    is_identifier = key.endswith(("id", "doi"))
    looks_encoded = " " not in value and _REMAINING_PERCENT_ESCAPE.search(value)
    if is_encoded_twice or looks_encoded:
        decoded = unquote(value) if is_identifier else unquote_plus(value)  # an identifier's "+" is not a space
        if decoded != value:
            repairs.add("encoding", "values were percent-encoded twice")
        value = decoded
    # A DOI may hold what looks like a tag, and private data is opaque.
    if is_identifier or key.endswith("_dat"):
        return value
    return repair_text(key, value, repairs)
